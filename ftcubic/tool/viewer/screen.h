/* What the viewer shows in each mode. */

#ifndef TOOL_VIEWER_SCREEN_H_
#define TOOL_VIEWER_SCREEN_H_

#include "tool/viewer/state.h"

/* Opens a canvas of the screen's size and draws on it. */
bool
viewer_draw( Viewer* viewer, Canvas* canvas );

/* Saves the screen as a PNG. */
void
viewer_save( Viewer* viewer );

#endif /* TOOL_VIEWER_SCREEN_H_ */
