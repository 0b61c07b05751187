#include "tool/compare/picture.h"

#include <math.h>

#include "tool/draw/brush.h"
#include "tool/draw/typeset.h"

/* How far from their origins glyphs are looked for, in ems. */
#define REACH 1.75

const Style sample_style = { 64, HINTING_NONE, ANTIALIAS_GRAY };

uint32_t
picture_pixel_at( int x, int y, const void* user )
{
  const Picture*  picture = user;
  const Pixel_Box box     = picture->box;

  return box_contains( box, x, y )
           ? picture->pixels[( y - box.top ) * ( box.right - box.left ) + x -
                             box.left]
           : WHITE_PIXEL;
}

static bool
fill( Picture* picture, Pixel_Box box, Pixel_Source source, const void* user )
{
  uint32_t* next = allocate( box_area( box ), sizeof *next );

  *picture = ( Picture ){ .pixels = next };
  if ( !next )
    return false;
  picture->box = box;
  for ( int y = box.top; y < box.bottom; y++ )
    for ( int x = box.left; x < box.right; x++ )
      *next++ = source( x, y, user );
  return true;
}

bool
glyph_is_within_limits( Tool_Font* font, FT_UInt glyph, const Style* style )
{
  const Art_Failure overflow = { FT_Err_Raster_Overflow, glyph };
  Raster            raster;

  return glyph_load( font, glyph, style ) ||
         raster_load( &raster, font, glyph, style, 0 ) != overflow.error ||
         brush_report( font, style, overflow ) != STATUS_TROUBLE;
}

bool
picture_of_glyph( Picture*     picture,
                  Tool_Font*   font,
                  int32_t      glyph,
                  const Style* style )
{
  Raster     raster = { .bitmap = NULL };
  const bool failed = glyph != NO_GLYPH &&
                      raster_load( &raster, font, (FT_UInt)glyph, style, 0 );
  const bool done = fill( picture, raster.box, raster_pixel, &raster );

  picture->advance = raster.advance;
  picture->failed  = failed;
  return done;
}

typedef struct Image_View_
{
  const uint32_t* origin;
  ptrdiff_t       stride;

} Image_View;

static uint32_t
view_pixel( int x, int y, const void* user )
{
  const Image_View* view = user;

  return view->origin[y * view->stride + x] & WHITE_PIXEL;
}

static Pixel_Box
ink_within( cairo_surface_t* image, Pixel_Box area )
{
  const int width  = cairo_image_surface_get_width( image );
  const int height = cairo_image_surface_get_height( image );
  Pixel_Box ink    = { 0, 0, 0, 0 };

  for ( int y = area.top; y < area.bottom && y < height; y++ )
  {
    const uint32_t* row   = image_row( image, y );
    int             left  = area.left;
    int             right = area.right < width ? area.right : width;

    while ( left < right && ( row[left] & WHITE_PIXEL ) == WHITE_PIXEL )
      left++;
    while ( left < right && ( row[right - 1] & WHITE_PIXEL ) == WHITE_PIXEL )
      right--;
    if ( left < right )
      ink = box_union( ink, ( Pixel_Box ){ left, y, right, y + 1 } );
  }
  return ink;
}

bool
picture_of_image(
  Picture* picture, cairo_surface_t* image, Pixel_Box area, int x, int y )
{
  cairo_surface_flush( image );

  const Pixel_Box  ink  = ink_within( image, area );
  const Image_View view = { image_row( image, 0 ),
                            cairo_image_surface_get_stride( image ) / 4 };

  if ( !fill( picture, ink, view_pixel, &view ) )
    return false;
  if ( box_area( ink ) > 0 )
    picture->box = ( Pixel_Box ){ ink.left - x, ink.top - y, ink.right - x,
                                  ink.bottom - y };
  return true;
}

/* `origin` is the point of the layout that becomes the picture's. */
static bool
picture_of_layout( Picture*     picture,
                   Tool_Font*   font,
                   const Style* style,
                   Layout*      layout,
                   Point        origin,
                   double       width )
{
  const double reach = ceil( REACH * style->size );
  Point        low = { 0, 0 }, high = { width, 0 };
  Canvas       canvas;

  /* Rounding must not depend on where the font puts its first baseline. */
  for ( size_t i = 0; i < layout->count; i++ )
  {
    Point* at = &layout->glyphs[i].origin;

    *at  = ( Point ){ at->x - origin.x, at->y - origin.y };
    low  = ( Point ){ fmin( low.x, at->x ), fmin( low.y, at->y ) };
    high = ( Point ){ fmax( high.x, at->x ), fmax( high.y, at->y ) };
  }

  const Point corner = { reach - floor( low.x ), reach - floor( low.y ) };

  if ( !canvas_open( &canvas, FORMAT_PNG, corner.x + high.x + reach,
                     corner.y + high.y + reach, COLOUR_WHITE ) )
    return false;

  const Placed_Glyph* failed =
    typeset_draw( canvas.cr, font, style, layout, corner, COLOUR_BLACK );
  const bool done =
    ( !failed || glyph_is_within_limits( font, failed->id, style ) ) &&
    picture_of_image( picture, canvas.surface,
                      ( Pixel_Box ){ 0, 0, canvas.width, canvas.height },
                      (int)corner.x, (int)corner.y );

  picture->failed  = failed != NULL;
  picture->advance = lround( width * 64 );
  canvas_close( &canvas );
  return done;
}

bool
drawing_of_text_is_given( const Shape_Options* shape,
                          const Face_Options*  face )
{
  return shape->features || shape->direction || shape->script ||
         shape->language || face->colours.always || face->colours.palette;
}

bool
picture_of_text( Picture*             picture,
                 Tool_Font*           font,
                 const Style*         style,
                 const Shape_Options* options,
                 const char*          text )
{
  Layout layout;

  if ( !layout_text( &layout, font, style, options, text ) )
    return false;

  const bool   vertical = shape_is_vertical( options );
  const double ascent   = (double)font->face->size->metrics.ascender / 64;
  const bool   done     = picture_of_layout(
          picture, font, style, &layout,
    vertical ? ( Point ){ layout.width / 2, 0 } : ( Point ){ 0, ascent },
    vertical ? 0 : layout.width );

  if ( vertical )
    picture->advance = lround( layout.height * 64 );
  layout_free( &layout );
  return done;
}

bool
picture_of_sample( Picture*      picture,
                   Tool_Font*    font,
                   const Sample* sample,
                   int32_t       em )
{
  /* A wild number in the font is to make a poor picture, not a failure. */
  const double far   = 8 * sample_style.size;
  const double scale = sample_style.size / em;
  Placed_Glyph glyphs[MAX_SAMPLE_GLYPHS];
  Layout       layout = { .glyphs = glyphs, .count = sample->count };
  double       pen    = 0;

  for ( size_t i = 0; i < sample->count; i++ )
  {
    const Sample_Glyph* glyph = &sample->glyphs[i];
    const FT_UInt       id    = (FT_UInt)glyph->glyph;
    const double        advance =
      glyph->stays ? 0 : glyph_advance( font, id, &sample_style );

    glyphs[i] = ( Placed_Glyph ){
      .id     = id,
      .origin = { pen + fmax( -far, fmin( far, glyph->x * scale ) ),
                  fmax( -far, fmin( far, -scale * glyph->y ) ) } };
    pen += fmax( -far, fmin( far, advance + glyph->room * scale ) );
  }
  if ( !picture_of_layout( picture, font, &sample_style, &layout,
                           ( Point ){ 0, 0 }, pen ) )
    return false;
  if ( sample->count > 0 && sample->glyphs[0].stays )
    picture->advance = 0;
  picture->has_rule = sample->has_rule;
  picture->rule     = fmax( -far, fmin( far, sample->rule * scale ) );
  return true;
}

Difference
pictures_compare( const Picture pictures[2], int tolerance )
{
  const Pixel_Box boxes[2] = { pictures[OLD].box, pictures[NEW].box };

  return sources_compare( boxes, picture_pixel_at, &pictures[OLD],
                          &pictures[NEW], tolerance );
}

void
pictures_free( Picture pictures[2] )
{
  for ( int side = OLD; side <= NEW; side++ )
  {
    free( pictures[side].pixels );
    pictures[side] = ( Picture ){ .pixels = NULL };
  }
}
