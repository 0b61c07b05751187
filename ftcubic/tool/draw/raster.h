/* Glyph bitmaps, exactly as FreeType renders them. */

#ifndef TOOL_DRAW_RASTER_H_
#define TOOL_DRAW_RASTER_H_

#include "tool/draw/canvas.h"
#include "tool/font/style.h"

/* Pixels from `left` up to `right` and from `top` down to `bottom`. */
typedef struct Pixel_Box_
{
  int left, top, right, bottom;

} Pixel_Box;

/* The smallest box around both; an empty one counts for nothing. */
Pixel_Box
box_union( Pixel_Box a, Pixel_Box b );

bool
box_contains( Pixel_Box box, int x, int y );

/* A view of the bitmap in a glyph slot, good until the next load.  Its */
/* coordinates start at the glyph's origin, with y going down.          */
typedef struct Raster_
{
  const FT_Bitmap* bitmap;
  Pixel_Box        box;
  FT_Pos           advance;

} Raster;

/* Loads a glyph's outline into the slot. */
FT_Error
glyph_load( Tool_Font* font, FT_UInt glyph, const Style* style );

/* In pixels; 0 if the glyph does not load.  Loads into the slot. */
double
glyph_advance( Tool_Font* font, FT_UInt glyph, const Style* style );

/* Past MAX_IMAGE_PIXELS, with a pixel of an LCD bitmap counted thrice. */
bool
raster_is_too_large( const FT_Bitmap* bitmap );

/* Renders what `glyph_load` left in the slot, moved right by `shift` 64ths */
/* of a pixel.  The raster is empty after an error, and without outlines.   */
FT_Error
raster_render( Raster*      raster,
               Tool_Font*   font,
               const Style* style,
               FT_Pos       shift );

/* Both steps. */
FT_Error
raster_load( Raster*      raster,
             Tool_Font*   font,
             FT_UInt      glyph,
             const Style* style,
             FT_Pos       shift );

/* The ink on a pixel's red, green and blue; none outside the box. */
void
raster_ink( const Raster* raster, int x, int y, uint8_t ink[3] );

/* Paints onto an image surface, within cairo's clip and ignoring its */
/* matrix, with the glyph's origin at (`x`, `y`).                     */
void
raster_paint(
  const Raster* raster, cairo_t* cr, int x, int y, Colour colour );

/* A row of an image surface, as 0xAARRGGBB. */
uint32_t*
image_row( cairo_surface_t* image, int y );

#endif /* TOOL_DRAW_RASTER_H_ */
