#include "tool/draw/enlarged_pixels.h"

#include <math.h>

uint32_t
raster_pixel( int x, int y, const void* raster )
{
  uint8_t ink[3];

  raster_ink( raster, x, y, ink );
  return WHITE_PIXEL -
         ( (uint32_t)ink[0] << 16 | (uint32_t)ink[1] << 8 | ink[2] );
}

static int
clamped( double value, int low, int high )
{
  return (int)fmax( low, fmin( high, value ) );
}

void
pixels_draw( cairo_t*     cr,
             Pixel_Box    box,
             Point        origin,
             double       zoom,
             Pixel_Source source,
             const void*  user )
{
  double left, top, right, bottom;

  cairo_clip_extents( cr, &left, &top, &right, &bottom );
  box = ( Pixel_Box ){
    clamped( floor( ( left - origin.x ) / zoom ), box.left, box.right ),
    clamped( floor( ( top - origin.y ) / zoom ), box.top, box.bottom ),
    clamped( ceil( ( right - origin.x ) / zoom ), box.left, box.right ),
    clamped( ceil( ( bottom - origin.y ) / zoom ), box.top, box.bottom ) };

  /* Pixels smaller than the picture's are sampled. */
  const int step = clamped( 1 / zoom, 1, MAX_IMAGE_SIDE );

  for ( int y = box.top; y < box.bottom; y += step )
    for ( int x = box.left, end; x < box.right; x = end )
    {
      const uint32_t pixel = source( x, y, user );

      end = x + step;
      while ( end < box.right && source( end, y, user ) == pixel )
        end += step;
      if ( pixel == WHITE_PIXEL )
        continue;

      /* Whole coordinates leave no seams between neighbours. */
      left = round( origin.x + x * zoom );
      top  = round( origin.y + y * zoom );
      set_colour( cr, pixel << 8 | 0xFF );
      cairo_rectangle( cr, left, top, round( origin.x + end * zoom ) - left,
                       round( origin.y + ( y + step ) * zoom ) - top );
      cairo_fill( cr );
    }
}
