/* Labels in pictures.  They are set in Cubica, which is built in, so they */
/* look the same whatever fonts a machine has.                             */

#ifndef TOOL_DRAW_LABEL_H_
#define TOOL_DRAW_LABEL_H_

#include "tool/draw/canvas.h"
#include "tool/font/font.h"
#include "tool/font/path.h"

#define COLOUR_TEXT  0x1C2430FFU
#define COLOUR_QUIET 0x66707CFFU
#define COLOUR_RULE  0xD5DAE0FFU
#define COLOUR_PANEL 0xF4F6F8FFU
#define COLOUR_ALERT 0xC81E1EFFU
#define COLOUR_FOCUS 0x1565C0FFU

typedef struct Area_
{
  double x, y, width, height;

} Area;

bool
area_contains( Area area, Point point );

/* Its drawing is in device coordinates: cairo's matrix must be the identity. */
typedef struct Painter_
{
  cairo_t*  cr;
  Tool_Font letters;

} Painter;

bool
painter_open( Painter* painter, cairo_t* cr );

void
painter_close( Painter* painter );

void
fill_area( cairo_t* cr, Area area, Colour colour );

/* Saves cairo's state and clips; end with `cairo_restore`. */
void
push_clip( cairo_t* cr, Area area );

typedef struct Label_Style_
{
  double size;
  Colour colour;
  double align; /* the share of the label left of its anchor: 0, 0.5 or 1 */
  double room;  /* a longer label ends in an ellipsis; 0 for no limit */

} Label_Style;

double
label_width( Painter* painter, double size, const char* text );

/* Draws one line with its baseline at `anchor`, and returns its width.  A */
/* character that Cubica lacks is spelled as <U+XXXX>.                     */
double
label_draw(
  Painter* painter, Label_Style style, Point anchor, const char* format, ... )
  PRINTF_LIKE( 4 );

#endif /* TOOL_DRAW_LABEL_H_ */
