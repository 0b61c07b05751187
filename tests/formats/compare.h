/* Comparisons of faces and glyphs, over the ways to load them. */

#ifndef TESTS_FORMATS_COMPARE_H_
#define TESTS_FORMATS_COMPARE_H_

#include "fixture.h"

typedef struct
{
  FT_Int32 flags;
  FT_UInt  ppem;
  double   axes[2];

} Setting;

/* Unscaled, unhinted and bytecode loads at several sizes and axis values. */
extern const Setting settings[];
extern const size_t  setting_count;

void
apply_setting( FT_Face face, const Setting* setting );

/* The same error, or the same outline, metrics and bitmap. */
void
assert_same_glyph(
  FT_Face a, FT_UInt glyph_a, FT_Face b, FT_UInt glyph_b, FT_Int32 flags );

/* The same for every `step`th glyph, in every setting and autohinted. */
void
assert_same_glyphs( FT_Face a, FT_Face b, FT_UInt step );

/* The tags as letters, with a space between contours: "ZCCZ QQQQ". */
char*
kinds_of( const FT_Outline* outline );

/* The points as source text: "contour Z 0 0 C 10 20 ...". */
char*
contours_of( const FT_Outline* outline );

/* A contour's first point, or the number of points if it is past the last. */
int
contour_start( const FT_Outline* outline, int contour );

void
assert_fault( FT_Cubic_Glyph glyph,
              FT_UInt32      position,
              FT_Cubic_Fault expected );

/* A list that ends in a zero, as those of variation sequences do. */
#define assert_list( actual, ... )                                           \
  do                                                                         \
  {                                                                          \
    const FT_UInt32  expected[] = { __VA_ARGS__, 0 };                        \
    const FT_UInt32* list       = ( actual );                                \
                                                                             \
    assert_non_null( list );                                                 \
    assert_memory_equal( list, expected, sizeof expected );                  \
  } while ( 0 )

#endif /* TESTS_FORMATS_COMPARE_H_ */
