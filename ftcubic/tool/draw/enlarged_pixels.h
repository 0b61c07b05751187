/* Bitmaps enlarged, each pixel a square. */

#ifndef TOOL_DRAW_ENLARGED_PIXELS_H_
#define TOOL_DRAW_ENLARGED_PIXELS_H_

#include "tool/font/path.h"
#include "tool/draw/raster.h"

#define WHITE_PIXEL 0xFFFFFFU

/* A pixel as 0xRRGGBB. */
typedef uint32_t ( *Pixel_Source )( int x, int y, const void* user );

/* The pixel of a `Raster` drawn black on white. */
uint32_t
raster_pixel( int x, int y, const void* raster );

/* Draws the pixels of `box` that are not white, each `zoom` wide, with the */
/* corner of pixel (0, 0) at `origin`.                                      */
void
pixels_draw( cairo_t*     cr,
             Pixel_Box    box,
             Point        origin,
             double       zoom,
             Pixel_Source source,
             const void*  user );

#endif /* TOOL_DRAW_ENLARGED_PIXELS_H_ */
