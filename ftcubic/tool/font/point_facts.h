/* Facts about a glyph's points. */

#ifndef TOOL_FONT_POINT_FACTS_H_
#define TOOL_FONT_POINT_FACTS_H_

#include "tool/font/glyph_lookup.h"
#include "tool/font/path.h"

/* Whether any point has this FT_CURVE_TAG_XXX. */
bool
outline_has_tag( const FT_Outline* outline, int tag );

/* The point `step` places along the contour from `point`, wrapping. */
int
contour_step( const FT_Outline* outline, int contour, int point, int step );

typedef void ( *Point_Visitor )( Point point, void* user );

/* Counts the on-curve points that the font does not store, and shows each */
/* to `visit` unless that is NULL.  The glyph must be in the slot.         */
size_t
implied_points( const Tool_Font* font,
                FT_Cubic_Glyph   description,
                Point_Visitor    visit,
                void*            user );

#endif /* TOOL_FONT_POINT_FACTS_H_ */
