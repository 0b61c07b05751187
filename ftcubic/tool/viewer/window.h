/* The viewer in an X11 window. */

#ifndef TOOL_VIEWER_WINDOW_H_
#define TOOL_VIEWER_WINDOW_H_

#include "tool/viewer/state.h"

/* Shows the viewer in a window until the user quits. */
bool
window_run( Viewer* viewer );

#endif /* TOOL_VIEWER_WINDOW_H_ */
