/* A range of glyphs on a grid, each over a bar as long as its advance. */

#ifndef TOOL_COMPARE_GLYPH_SHEET_H_
#define TOOL_COMPARE_GLYPH_SHEET_H_

#include "tool/draw/raster.h"

/* Stored baselines depend on how a sheet is drawn. */
typedef struct Sheet_
{
  int       first, count, columns;
  Pixel_Box cell; /* around each glyph's origin */

} Sheet;

/* The most glyphs on one sheet. */
int
sheet_capacity( const Style* style );

/* The glyphs that cannot be drawn, in one style or more. */
typedef struct Undrawn_
{
  bool*  glyphs; /* one for each in the font */
  size_t count;

  /* The first that was met. */
  FT_UInt  glyph;
  Style    style;
  FT_Error error;

} Undrawn;

/* The sheet that starts at glyph `first`, with cells that hold all ink. */
Sheet
sheet_plan( Tool_Font*   font,
            const Style* style,
            int          first,
            Undrawn*     undrawn );

/* Opens the canvas.  A glyph that does not load gets a tinted cell. */
bool
sheet_draw( Canvas*      canvas,
            const Sheet* sheet,
            Tool_Font*   font,
            const Style* style );

/* Where on the canvas the glyph at a position of the sheet is. */
Pixel_Box
sheet_cell( const Sheet* sheet, int position );

#endif /* TOOL_COMPARE_GLYPH_SHEET_H_ */
