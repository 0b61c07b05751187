#include "tool/draw/canvas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <cairo-pdf.h>
#include <cairo-svg.h>

#include "tool/base/files.h"
#include "ftlimits.h"

const Option output_options[] = {
  { "output-file", 'o', "FILE", "the picture to write; - is stdout",
    parse_string, offsetof( Output_Options, path ) },
  { "output-format", 'O', FORMAT_CHOICES,
    "its format (default: by the file's extension)", parse_choice_text,
    offsetof( Output_Options, format ) },
  { 0 } };

bool
output_format( const Output_Options* options, int* format )
{
  char name[ITEM_SIZE];

  if ( !options->path )
    return FAIL( "name the picture to write with -o, such as -o out.png" );

  const char* dot    = strrchr( path_base_name( options->path ), '.' );
  const char* wanted = options->format ? options->format
                       : dot           ? dot + 1
                                       : "png";

  for ( *format = 0; *choice_name( FORMAT_CHOICES, *format, name );
        ++*format )
    if ( strcasecmp( name, wanted ) == 0 )
      return true;
  return FAIL( "%s: cannot write this format; use .png, .svg or .pdf",
               options->path );
}

bool
parse_colour( const Option* option, const char* text, void* field )
{
  const char*  digits = text + ( *text == '#' );
  const size_t length = strspn( digits, "0123456789abcdefABCDEF" );

  if ( digits[length] || ( length != 6 && length != 8 ) )
    return FAIL( "--%s takes rrggbb or rrggbbaa in hexadecimal, not '%s'",
                 option->name, text );

  const Colour value = (Colour)strtoul( digits, NULL, 16 );

  *(Colour*)field = length == 6 ? value << 8 | 0xFF : value;
  return true;
}

void
set_colour( cairo_t* cr, Colour colour )
{
  cairo_set_source_rgba(
    cr, ( colour >> 24 ) / 255.0, ( colour >> 16 & 0xFF ) / 255.0,
    ( colour >> 8 & 0xFF ) / 255.0, ( colour & 0xFF ) / 255.0 );
}

static cairo_status_t
gather( void* user, const unsigned char* data, unsigned size )
{
  const Canvas* canvas = user;

  return fwrite( data, 1, size, canvas->stream ) == size
           ? CAIRO_STATUS_SUCCESS
           : CAIRO_STATUS_NO_MEMORY;
}

/* Points to a pixel: 1, unless common viewers would not open the page. */
static double
page_scale( const Canvas* canvas )
{
  return canvas->format == FORMAT_PDF
           ? fmin( 1, MAX_PDF_SIDE / fmax( canvas->width, canvas->height ) )
           : 1;
}

static cairo_surface_t*
create_surface( Canvas* canvas, bool opaque )
{
  const double     scale = page_scale( canvas );
  cairo_surface_t* surface;

  switch ( canvas->format )
  {
  case FORMAT_SVG:
    surface = cairo_svg_surface_create_for_stream(
      gather, canvas, canvas->width, canvas->height );
    cairo_svg_surface_set_document_unit( surface, CAIRO_SVG_UNIT_PX );
    return surface;
  case FORMAT_PDF:
    surface = cairo_pdf_surface_create_for_stream(
      gather, canvas, fmin( MAX_PDF_SIDE, scale * canvas->width ),
      fmin( MAX_PDF_SIDE, scale * canvas->height ) );
    cairo_surface_set_device_scale( surface, scale, scale );
    return surface;
  default:
    return cairo_image_surface_create( opaque ? CAIRO_FORMAT_RGB24
                                              : CAIRO_FORMAT_ARGB32,
                                       canvas->width, canvas->height );
  }
}

bool
image_size_is_allowed( double width, double height )
{
  return ( width <= MAX_IMAGE_SIDE && height <= MAX_IMAGE_SIDE &&
           width * height <= MAX_IMAGE_PIXELS ) ||
         FAIL( "the picture would be %.0f x %.0f pixels; the limits are %d a "
               "side and %d in all",
               width, height, MAX_IMAGE_SIDE, MAX_IMAGE_PIXELS );
}

bool
canvas_open(
  Canvas* canvas, int format, double width, double height, Colour background )
{
  *canvas = ( Canvas ){ .format = format };
  width   = fmax( 1, ceil( width ) );
  height  = fmax( 1, ceil( height ) );
  if ( !image_size_is_allowed( width, height ) )
    return false;

  canvas->width  = (int)width;
  canvas->height = (int)height;
  canvas->stream = open_memstream( &canvas->bytes, &canvas->size );
  if ( canvas->stream )
  {
    canvas->surface = create_surface( canvas, ( background & 0xFF ) == 0xFF );
    canvas->cr      = cairo_create( canvas->surface );
    set_colour( canvas->cr, background );
    cairo_paint( canvas->cr );
    if ( cairo_status( canvas->cr ) == CAIRO_STATUS_SUCCESS )
      return true;
  }
  canvas_close( canvas );
  report_no_memory();
  return false;
}

bool
canvas_save( Canvas* canvas, const char* path )
{
  cairo_status_t status = cairo_status( canvas->cr );

  if ( !status && canvas->format == FORMAT_PNG )
    status =
      cairo_surface_write_to_png_stream( canvas->surface, gather, canvas );
  else if ( !status )
  {
    cairo_surface_finish( canvas->surface );
    status = cairo_surface_status( canvas->surface );
  }
  if ( !status && fflush( canvas->stream ) != 0 )
    status = CAIRO_STATUS_NO_MEMORY;
  if ( status )
    return FAIL( "cannot draw %s: %s", path,
                 cairo_status_to_string( status ) );
  if ( !file_write( path, canvas->bytes, canvas->size ) )
    return false;
  if ( page_scale( canvas ) < 1 )
    report( "%s: the page is scaled to %.1f%%, since PDF viewers open at "
            "most %d points a side",
            path, 100 * page_scale( canvas ), MAX_PDF_SIDE );
  return true;
}

void
canvas_close( Canvas* canvas )
{
  cairo_destroy( canvas->cr );
  cairo_surface_destroy( canvas->surface );
  if ( canvas->stream )
    fclose( canvas->stream );
  free( canvas->bytes );
  *canvas = ( Canvas ){ 0 };
}
