/* Composite glyphs: their records, their order and their geometry. */

#ifndef CONVERT_READ_COMPONENTS_H_
#define CONVERT_READ_COMPONENTS_H_

#include "convert/read/glyph_set.h"

bool
cv_read_components( Glyph_Set* set, Glyph* glyph, Span data );

/* Fill in `order` and `totals`; refuse cycles and runaway nesting. */
bool
cv_order_glyphs( Glyph_Set* set );

/* For a component that is placed by an offset. */
Placement
cv_placement( const Component* component );

/* The glyph itself, or the component whose metrics it uses. */
const Glyph*
cv_metrics_glyph( const Glyph_Set* set, const Glyph* glyph );

#endif /* CONVERT_READ_COMPONENTS_H_ */
