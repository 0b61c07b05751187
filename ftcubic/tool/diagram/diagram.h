/* One glyph enlarged, with its points, a heading and a legend. */

#ifndef TOOL_DIAGRAM_DIAGRAM_H_
#define TOOL_DIAGRAM_DIAGRAM_H_

#include "tool/diagram/subject.h"

bool
diagram_draw( Painter* painter, Diagram* diagram, Area area );

#endif /* TOOL_DIAGRAM_DIAGRAM_H_ */
