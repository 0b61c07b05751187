#include "pictures.h"

#include <math.h>
#include <string.h>

#include "support.h"

cairo_surface_t*
open_picture( const char* path )
{
  cairo_surface_t* picture = cairo_image_surface_create_from_png( path );

  if ( cairo_surface_status( picture ) )
    fail_msg( "%s is not a PNG file", path );
  return picture;
}

uint32_t
picture_pixel( cairo_surface_t* picture, int x, int y )
{
  const ptrdiff_t offset =
    (ptrdiff_t)y * cairo_image_surface_get_stride( picture ) +
    4 * (ptrdiff_t)x;
  uint32_t pixel;

  memcpy( &pixel, cairo_image_surface_get_data( picture ) + offset, 4 );
  return cairo_image_surface_get_format( picture ) == CAIRO_FORMAT_RGB24
           ? pixel | 0xFF000000U
           : pixel;
}

Ink
measure_ink( const char* path )
{
  cairo_surface_t* picture = open_picture( path );
  Ink              ink = { .width = cairo_image_surface_get_width( picture ),
                           .height = cairo_image_surface_get_height( picture ) };

  ink.left = ink.width;
  ink.top  = ink.height;
  for ( int y = 0; y < ink.height; y++ )
    for ( int x = 0; x < ink.width; x++ )
    {
      const uint32_t pixel = picture_pixel( picture, x, y ) & 0xFFFFFF;
      const uint32_t green = pixel >> 8 & 0xFF;

      ink.area += ( 255 - green ) / 255.0;
      ink.grays += green != 0 && green != 255;
      ink.tinted += pixel != green * 0x010101;
      if ( green > 127 )
        continue;
      ink.left   = x < ink.left ? x : ink.left;
      ink.top    = y < ink.top ? y : ink.top;
      ink.right  = x < ink.right ? ink.right : x + 1;
      ink.bottom = y + 1;
    }
  cairo_surface_destroy( picture );
  return ink;
}

long
count_colour( const char* path, uint32_t colour )
{
  cairo_surface_t* picture = open_picture( path );
  const int        width   = cairo_image_surface_get_width( picture );
  long             count   = 0;

  for ( int y = cairo_image_surface_get_height( picture ); y-- > 0; )
    for ( int x = 0; x < width; x++ )
      count += picture_pixel( picture, x, y ) == colour;
  cairo_surface_destroy( picture );
  return count;
}

void
expect_near( double actual, double expected, double slack )
{
  if ( !( fabs( actual - expected ) <= slack * fabs( expected ) ) )
    fail_msg( "%g is not within %g%% of %g", actual, 100 * slack, expected );
}
