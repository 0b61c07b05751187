/* How far apart two fonts are, by other means than the converter's: both */
/* are flattened, and every vertex of each looks for the other's edges.   */

#ifndef TESTS_CONVERT_DISTANCE_H_
#define TESTS_CONVERT_DISTANCE_H_

#include <hb.h>

#include "harness.h"

/* In font units: what flattening and FreeType's rounding may add. */
#define DISTANCE_ERROR 0.05

/* HarfBuzz if there is a `font`; else FreeType, at 64 times font units. */
typedef struct Drawer_
{
  hb_font_t* font;
  FT_Face    face;
  bool       is_stock;

} Drawer;

/* The Hausdorff distance, or `least` if that is more. */
double
glyph_distance( const Drawer* a,
                const Drawer* b,
                uint32_t      glyph,
                double        least );

/* The largest Hausdorff distance between glyphs of the same id, and that  */
/* id.  Advances must be equal.  Charstrings without formulas are drawn by */
/* HarfBuzz, which keeps their fractions.                                  */
double
font_distance( const Font* a, const Font* b, uint32_t* glyph );

#endif /* TESTS_CONVERT_DISTANCE_H_ */
