/* The quick way to the difference of two outlines in gray.  Its pixels are */
/* those of `FT_Render_Glyph`.                                              */

#ifndef TOOL_COMPARE_GRAY_DIFFERENCE_H_
#define TOOL_COMPARE_GRAY_DIFFERENCE_H_

#include "tool/compare/outline_source.h"
#include "tool/compare/pixel_difference.h"

/* False if they are to be rendered the usual way, such as for their size. */
/* Either way the outlines may have moved.                                 */
bool
gray_difference( FT_Library     library,
                 Loaded_Outline loaded[2],
                 int            tolerance,
                 Difference*    difference );

#endif /* TOOL_COMPARE_GRAY_DIFFERENCE_H_ */
