/* What a cubic font must draw, worked out without our loader.  Stock     */
/* FreeType ignores bit 7, so it says where each stored point lands and   */
/* whether hinting left it on the curve.  A second font, whose on-curve   */
/* points are the first one's points with bit 7, says which those are.    */

#ifndef TESTS_FORMATS_MODEL_H_
#define TESTS_FORMATS_MODEL_H_

#include "compare.h"

typedef struct
{
  FT_Face places, marks;

} Model;

Model
model_of( const char* source );

/* The stored points of a glyph, with bit 7 in their tags. */
FT_Outline
model_stored( Model model, FT_UInt glyph, FT_Int32 flags );

/* The same with the implied points of cubics.  A contour may still start */
/* on a control.                                                          */
FT_Outline
model_drawn( const FT_Outline* stored );

/* In every setting, each glyph of `face` has the model's shape, metrics, */
/* drop-out modes, stored points and point numbers.                       */
void
assert_follows_model( FT_Face face, Model model );

#endif /* TESTS_FORMATS_MODEL_H_ */
