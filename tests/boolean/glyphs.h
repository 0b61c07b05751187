/* Real glyphs to use as operands. */

#ifndef TESTS_BOOLEAN_GLYPHS_H_
#define TESTS_BOOLEAN_GLYPHS_H_

#include "support.h"

enum
{
  DEJAVU,
  INTER_VARIABLE,
  INTER,
  CANTARELL,
  GARAMOND,
  GARAMOND_ITALIC,
  NUM_FACES
};

extern FT_Library library;
extern FT_Face    faces[NUM_FACES];

/* A group's setup and teardown. */
int
open_faces( void** state );

int
close_faces( void** state );

/* An unhinted outline that lasts until the face's next load.  At 0 ppem it */
/* is in font units.                                                        */
const FT_Outline*
load_outline( FT_Face face, FT_UInt glyph, FT_UInt ppem );

#endif /* TESTS_BOOLEAN_GLYPHS_H_ */
