/* A range of glyphs on a grid, each over a bar as long as its advance. */

#ifndef TOOL_BASELINE_GLYPH_SHEET_H_
#define TOOL_BASELINE_GLYPH_SHEET_H_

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

enum
{
  MAX_SHEET_COLUMNS = 16
};

/* The glyphs of a sheet that cannot be drawn. */
typedef struct Undrawn_
{
  bool     places[MAX_SHEET_COLUMNS * MAX_SHEET_COLUMNS];
  FT_Error error; /* of the first */

} Undrawn;

/* Fills in the sheet that starts at its glyph `first`, with cells that hold */
/* all ink.  Fails if a glyph is too large for any picture.                  */
bool
sheet_plan( Sheet*       sheet,
            Tool_Font*   font,
            const Style* style,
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

#endif /* TOOL_BASELINE_GLYPH_SHEET_H_ */
