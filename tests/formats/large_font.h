/* The glyphs of upper.txt moved up by 65,536, so that an id that loses its */
/* high bits names a decoy or an empty filler.                              */

#ifndef TESTS_FORMATS_LARGE_FONT_H_
#define TESTS_FORMATS_LARGE_FONT_H_

#include "compare.h"

enum
{
  SHIFT          = 0x10000,
  FILLER_ADVANCE = 333
};

/* The ids in upper.txt. */
enum
{
  O = 1,
  DOT,
  ODOT,
  LEAF,
  SPRIG,
  COUNT
};

const char*
large_source( void );

/* `more` is appended to the source. */
Blob
large_font( const char* more );

/* The same font without decoys and fillers. */
FT_Face
open_small( const char* more );

/* Another font, with `MAXP` beside the outlines that `tables` names.  Its */
/* `A` is glyph 70,000 of 70,002: 500 high, with an advance of 750.        */
Blob
large_font_with_outlines( const char* tables );

#endif /* TESTS_FORMATS_LARGE_FONT_H_ */
