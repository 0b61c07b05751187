/* Measuring and showing how pixels differ. */

#ifndef TOOL_COMPARE_PIXEL_DIFFERENCE_H_
#define TOOL_COMPARE_PIXEL_DIFFERENCE_H_

#include "tool/draw/enlarged_pixels.h"

/* --tolerance, for an `int32_t`. */
extern const Option tolerance_options[];

/* How many pixels a box has, or UINT32_MAX if more. */
uint32_t
box_area( Pixel_Box box );

typedef struct Difference_
{
  int    levels; /* the most that any pixel is off, of 255 */
  size_t pixels; /* how many are off by more than the tolerance */

} Difference;

/* Pixels are 0xRRGGBB, dark ink on white, and white outside their box. */
Difference
sources_compare( const Pixel_Box boxes[2],
                 Pixel_Source    source,
                 const void*     a,
                 const void*     b,
                 int             tolerance );

/* How a pixel looks in a picture of differences: pale where `a` and `b` */
/* agree, orange where `b` has lost ink and dark blue where it gained. */
uint32_t
difference_pixel( uint32_t a, uint32_t b, int tolerance );

/* Reads a PNG file into an image surface; NULL on failure. */
cairo_surface_t*
image_read( const char* path );

/* The box around both images. */
Pixel_Box
images_box( cairo_surface_t* a, cairo_surface_t* b );

/* What lies outside an image counts as white. */
Difference
images_compare( cairo_surface_t* a,
                cairo_surface_t* b,
                Pixel_Box        area,
                int              tolerance );

bool
images_save_difference( cairo_surface_t* a,
                        cairo_surface_t* b,
                        int              tolerance,
                        const char*      path );

#endif /* TOOL_COMPARE_PIXEL_DIFFERENCE_H_ */
