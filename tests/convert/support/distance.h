/* How far apart two fonts are, by other means than the converter's: both */
/* are flattened, and every vertex of each looks for the other's edges.   */

#ifndef TESTS_CONVERT_DISTANCE_H_
#define TESTS_CONVERT_DISTANCE_H_

#include "harness.h"

/* In font units: what flattening and FreeType's rounding may add. */
#define DISTANCE_ERROR 0.05

/* The largest Hausdorff distance between glyphs of the same id, and that  */
/* id.  Advances must be equal.  Charstrings without formulas are drawn by */
/* HarfBuzz, which keeps their fractions.                                  */
double
font_distance( const Font* a, const Font* b, uint32_t* glyph );

#endif /* TESTS_CONVERT_DISTANCE_H_ */
