/* The marks and lines of a glyph diagram.  Each differs from the others in */
/* shape or dashes, not only in colour.                                     */

#ifndef TOOL_DIAGRAM_SYMBOLS_H_
#define TOOL_DIAGRAM_SYMBOLS_H_

#include "tool/draw/label.h"

/* In the legend's order. */
typedef enum Mark_
{
  MARK_ON_CURVE,
  MARK_QUADRATIC,
  MARK_CUBIC,
  MARK_KNOT,
  MARK_IMPLIED,
  MARK_FAULT,
  MARK_DIRECTION,

  LINE_HANDLE,
  LINE_POLYGON,
  LINE_OUTLINE,
  LINE_HINTED,
  LINE_UNHINTED,
  LINE_OPERAND,
  LINE_HOME,
  LINE_MOVE,
  LINE_CONTROL_BOX,
  LINE_EXACT_BOX,
  LINE_METRIC,

  MARK_COUNT

} Mark;

const char*
mark_name( Mark mark );

Colour
mark_colour( Mark mark );

/* How far a MARK_XXX reaches from its centre. */
double
mark_radius( Mark mark );

/* Draws a MARK_XXX, turned by `angle`. */
void
mark_draw( cairo_t* cr, Mark mark, Point centre, double angle );

/* Strokes cairo's path as a LINE_XXX. */
void
mark_stroke( cairo_t* cr, Mark line );

/* Adds an arrow to cairo's path. */
void
trace_arrow( cairo_t* cr, Point from, Point to );

/* Draws a mark or a piece of line for a legend. */
void
mark_sample( cairo_t* cr, Mark mark, Point centre );

#endif /* TOOL_DIAGRAM_SYMBOLS_H_ */
