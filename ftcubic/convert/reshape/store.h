/* From fitted paths to stored points, and the boxes around them. */

#ifndef CONVERT_RESHAPE_STORE_H_
#define CONVERT_RESHAPE_STORE_H_

#include "convert/read/glyph_set.h"

/* Give a glyph the box with these corners, rounded, if TrueType can. */
bool
cv_set_box( Glyph_Set* set, uint32_t glyph, Point low, Point high );

/* Make `glyph` the simple glyph that draws a fitted path. */
bool
cv_store_path( Glyph_Set* set, uint32_t glyph, const Path* fitted );

/* Widen the box of the glyph just stored to `box`, with contours of one */
/* point in the corners that its own points do not reach.                */
bool
cv_store_box( Glyph_Set* set, uint32_t glyph, Box box );

/* Compute the boxes of a redrawn set's composites. */
bool
cv_measure_composites( Glyph_Set* set );

#endif /* CONVERT_RESHAPE_STORE_H_ */
