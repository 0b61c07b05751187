/* The viewer's keys.  They are ftgrid's on the enlarged glyph and ftview's */
/* elsewhere, where those programs have one.                                */

#ifndef TOOL_VIEWER_KEYS_H_
#define TOOL_VIEWER_KEYS_H_

#include "tool/viewer/state.h"

/* A key is a character, or a name such as "Up" or "F3". */
void
viewer_key( Viewer* viewer, const char* key );

/* Presses keys in turn, with names in angle brackets: "4<Up>P". */
bool
viewer_replay( Viewer* viewer, const char* keys );

#endif /* TOOL_VIEWER_KEYS_H_ */
