/* Drawing shaped text. */

#ifndef TOOL_DRAW_TYPESET_H_
#define TOOL_DRAW_TYPESET_H_

#include "tool/text/shaping.h"
#include "tool/draw/raster.h"

/* Draws the layout with its corner at `corner`.  Glyphs that fail are */
/* left out; the result is the first of them, or NULL.                 */
const Placed_Glyph*
typeset_draw( cairo_t*      cr,
              Tool_Font*    font,
              const Style*  style,
              const Layout* layout,
              Point         corner,
              Colour        colour );

typedef struct Page_Options_
{
  Colour  foreground;
  Colour  background;
  int32_t margin;

} Page_Options;

/* Opens a canvas that holds the lines and all their ink, and draws them. */
/* STATUS_FINDING means that a glyph failed and is left out; after        */
/* STATUS_TROUBLE the canvas is closed.                                   */
Exit_Status
typeset_page( Canvas*             canvas,
              int                 format,
              Tool_Font*          font,
              const Style*        style,
              const Layout*       layout,
              const Page_Options* page );

/* Says in one line what the font has in colour that the page leaves out. */
void
typeset_report_colour( Tool_Font*    font,
                       const Style*  style,
                       const Layout* layout );

#endif /* TOOL_DRAW_TYPESET_H_ */
