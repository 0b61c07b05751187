/* One font open in our FreeType and in stock, kept in the same state. */

#ifndef TESTS_LIBRARY_PAIR_H_
#define TESTS_LIBRARY_PAIR_H_

#include "support.h"

#define VARIABLE_FONT SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" )

typedef struct
{
  FT_Library library, stock_library;
  FT_Face    face, stock_face;
} Pair;

/* The data must outlive the pair. */
Pair
pair_open( const uint8_t* data, size_t size, FT_UInt interpreter );

void
pair_close( Pair* pair );

void
pair_set_size( Pair* pair, FT_UInt ppem );

/* Put every axis at `position`, from -1 to 1 in 16.16. */
void
pair_set_axes( Pair* pair, FT_Fixed position );

/* Load the glyph in both, and fail unless the results are identical. */
FT_Error
pair_assert_same( Pair* pair, FT_UInt glyph, FT_Int32 flags );

#endif /* TESTS_LIBRARY_PAIR_H_ */
