/* Judges a formula's outline by working the formula on pixels. */

#ifndef TESTS_FORMATS_PIXELS_H_
#define TESTS_FORMATS_PIXELS_H_

#include "compare.h"

/* `formula` is in postfix order.  A digit is a composer.  `+N` is an       */
/* operand made of the next N contours of `plain`, which holds the same     */
/* glyph with all its operands side by side.                                */
/*                                                                          */
/* In every setting, the glyph of `face` must have the ink that the formula */
/* leaves, metrics that describe it, and the advance of the plain glyph.    */
void
assert_draws_formula( FT_Face     face,
                      FT_Face     plain,
                      const char* glyph,
                      const char* formula );

/* The same at the faces' present size and axis values. */
void
assert_draws_formula_now( FT_Face     face,
                          FT_Face     plain,
                          const char* glyph,
                          const char* formula,
                          FT_Int32    flags );

/* A description's terms, written as above with `:NAME` after an operand */
/* that comes from a component.                                          */
char*
terms_of( FT_Face face, FT_Cubic_Glyph glyph );

/* The glyph fails to load, and its first fault is of this rule. */
const FT_Cubic_Fault*
assert_rejected( FT_Face face, const char* glyph, FT_Cubic_Rule rule );

#endif /* TESTS_FORMATS_PIXELS_H_ */
