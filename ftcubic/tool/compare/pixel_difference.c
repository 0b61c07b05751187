#include "tool/compare/pixel_difference.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sfnt/span.h"
#include "tool/base/files.h"

static bool
parse_tolerance( const Option* option, const char* text, void* field )
{
  return parse_integer( option, text, 0, 254, field );
}

const Option tolerance_options[] = {
  { "tolerance", 0, "LEVELS",
    "how far a pixel may be off, of 255 (default: 0)", parse_tolerance, 0 },
  { 0 } };

uint32_t
box_area( Pixel_Box box )
{
  return (uint32_t)fmin( UINT32_MAX, ( (double)box.right - box.left ) *
                                       ( (double)box.bottom - box.top ) );
}

/* The change from `a` to `b` in the channel that changes most. */
static int
pixel_change( uint32_t a, uint32_t b )
{
  int most = 0;

  for ( unsigned shift = 0; shift < 24; shift += 8 )
  {
    const int change =
      (int)( b >> shift & 0xFF ) - (int)( a >> shift & 0xFF );

    if ( abs( change ) > abs( most ) )
      most = change;
  }
  return most;
}

static void
difference_add( Difference* difference,
                uint32_t    a,
                uint32_t    b,
                int         tolerance )
{
  const int levels = a == b ? 0 : abs( pixel_change( a, b ) );

  if ( levels > difference->levels )
    difference->levels = levels;
  difference->pixels += levels > tolerance;
}

/* Walks each box by itself, since the two may lie far apart. */
Difference
sources_compare( const Pixel_Box boxes[2],
                 Pixel_Source    source,
                 const void*     a,
                 const void*     b,
                 int             tolerance )
{
  Difference difference = { 0, 0 };

  for ( int side = 0; side < 2; side++ )
    for ( int y = boxes[side].top; y < boxes[side].bottom; y++ )
      for ( int x = boxes[side].left; x < boxes[side].right; x++ )
        if ( side == 0 || !box_contains( boxes[0], x, y ) )
          difference_add( &difference, source( x, y, a ), source( x, y, b ),
                          tolerance );
  return difference;
}

uint32_t
difference_pixel( uint32_t a, uint32_t b, int tolerance )
{
  const int change = pixel_change( a, b );

  if ( abs( change ) <= tolerance )
    return 0x010101U * ( 255 - ( 255 - ( a >> 8 & 0xFF ) ) / 8 );

  /* Even one level must show, and lost ink stays lighter than gained ink. */
  const uint32_t depth = (uint32_t)abs( change ) / 4;

  return change > 0 ? 0xFFB070U - 0x000101U * depth
                    : 0x4060D0U - 0x010101U * depth;
}

typedef struct Source_
{
  const uint8_t* next;
  size_t         left;

} Source;

static cairo_status_t
read_bytes( void* user, unsigned char* data, unsigned size )
{
  Source* source = user;

  if ( size > source->left )
    return CAIRO_STATUS_READ_ERROR;
  memcpy( data, source->next, size );
  source->next += size;
  source->left -= size;
  return CAIRO_STATUS_SUCCESS;
}

/* cairo allocates whatever size a header asks for. */
static bool
has_plausible_header( const uint8_t* bytes, size_t size )
{
  return size >= 24 && memcmp( bytes + 12, "IHDR", 4 ) == 0 &&
         (double)get_uint( ( Span ){ bytes, size }, 16, 4 ) *
             get_uint( ( Span ){ bytes, size }, 20, 4 ) <=
           MAX_IMAGE_PIXELS;
}

cairo_surface_t*
image_read( const char* path )
{
  size_t   size;
  uint8_t* bytes  = file_read( path, 4 * (size_t)MAX_IMAGE_PIXELS, &size );
  Source   source = { bytes, size };
  cairo_surface_t* image = NULL;

  if ( !bytes )
    return NULL;
  if ( has_plausible_header( bytes, size ) )
    image = cairo_image_surface_create_from_png_stream( read_bytes, &source );
  free( bytes );

  if ( image && !cairo_surface_status( image ) &&
       ( cairo_image_surface_get_format( image ) == CAIRO_FORMAT_RGB24 ||
         cairo_image_surface_get_format( image ) == CAIRO_FORMAT_ARGB32 ) )
    return image;
  cairo_surface_destroy( image );
  report( "%s: not a readable PNG image", path );
  return NULL;
}

static Pixel_Box
image_box( cairo_surface_t* image )
{
  return ( Pixel_Box ){ 0, 0, cairo_image_surface_get_width( image ),
                        cairo_image_surface_get_height( image ) };
}

Pixel_Box
images_box( cairo_surface_t* a, cairo_surface_t* b )
{
  return box_union( image_box( a ), image_box( b ) );
}

typedef struct Row_
{
  const uint32_t* pixels;
  int             width;

} Row;

static Row
row_of( cairo_surface_t* image, int y )
{
  const Pixel_Box box = image_box( image );

  return y < box.bottom ? ( Row ){ image_row( image, y ), box.right }
                        : ( Row ){ NULL, 0 };
}

static uint32_t
pixel_of( Row row, int x )
{
  return row.pixels && x < row.width ? row.pixels[x] & WHITE_PIXEL
                                     : WHITE_PIXEL;
}

Difference
images_compare( cairo_surface_t* a,
                cairo_surface_t* b,
                Pixel_Box        area,
                int              tolerance )
{
  Difference difference = { 0, 0 };

  cairo_surface_flush( a );
  cairo_surface_flush( b );
  for ( int y = area.top; y < area.bottom; y++ )
  {
    const Row row_a = row_of( a, y ), row_b = row_of( b, y );

    for ( int x = area.left; x < area.right; x++ )
      difference_add( &difference, pixel_of( row_a, x ), pixel_of( row_b, x ),
                      tolerance );
  }
  return difference;
}

bool
images_save_difference( cairo_surface_t* a,
                        cairo_surface_t* b,
                        int              tolerance,
                        const char*      path )
{
  const Pixel_Box box = images_box( a, b );
  Canvas          canvas;

  if ( !canvas_open( &canvas, FORMAT_PNG, box.right, box.bottom,
                     COLOUR_WHITE ) )
    return false;
  cairo_surface_flush( canvas.surface );
  for ( int y = 0; y < box.bottom; y++ )
  {
    const Row row_a = row_of( a, y ), row_b = row_of( b, y );
    uint32_t* out = image_row( canvas.surface, y );

    for ( int x = 0; x < box.right; x++ )
      out[x] = difference_pixel( pixel_of( row_a, x ), pixel_of( row_b, x ),
                                 tolerance );
  }
  cairo_surface_mark_dirty( canvas.surface );

  const bool saved = canvas_save( &canvas, path );

  canvas_close( &canvas );
  return saved;
}
