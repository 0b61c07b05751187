#include "tool/draw/raster.h"

#include <math.h>

#include <freetype/ftoutln.h>

static int
smaller( int a, int b )
{
  return a < b ? a : b;
}

static int
larger( int a, int b )
{
  return a > b ? a : b;
}

static bool
box_is_empty( Pixel_Box box )
{
  return box.left >= box.right || box.top >= box.bottom;
}

Pixel_Box
box_union( Pixel_Box a, Pixel_Box b )
{
  if ( box_is_empty( a ) || box_is_empty( b ) )
    return box_is_empty( a ) ? b : a;
  return ( Pixel_Box ){ smaller( a.left, b.left ), smaller( a.top, b.top ),
                        larger( a.right, b.right ),
                        larger( a.bottom, b.bottom ) };
}

bool
box_contains( Pixel_Box box, int x, int y )
{
  return x >= box.left && x < box.right && y >= box.top && y < box.bottom;
}

FT_Error
glyph_load( Tool_Font* font, FT_UInt glyph, const Style* style )
{
  const FT_Error error = style_apply( style, font );
  const FT_Int32 flags = FT_IS_SCALABLE( font->face )
                           ? style_load_flags( style )
                           : FT_LOAD_BITMAP_METRICS_ONLY;

  return error ? error : FT_Load_Glyph( font->face, glyph, flags );
}

double
glyph_advance( Tool_Font* font, FT_UInt glyph, const Style* style )
{
  return glyph_load( font, glyph, style )
           ? 0
           : font_pixel_scale( font ) * (double)font->face->glyph->advance.x /
               64;
}

bool
raster_is_too_large( const FT_Bitmap* bitmap )
{
  return (double)bitmap->width * bitmap->rows > MAX_IMAGE_PIXELS;
}

/* Newer FreeType refuses a glyph that is large for the face's size.  Our */
/* own limit, which has a message, is checked already.                    */
static FT_Error
render_any_width( FT_Face face, FT_Render_Mode mode )
{
  FT_Size_Metrics*      metrics = &face->size->metrics;
  const FT_Size_Metrics real    = *metrics;

  metrics->x_ppem = metrics->y_ppem = UINT16_MAX;

  const FT_Error error = FT_Render_Glyph( face->glyph, mode );

  *metrics = real;
  return error;
}

FT_Error
raster_render( Raster*      raster,
               Tool_Font*   font,
               const Style* style,
               FT_Pos       shift )
{
  FT_GlyphSlot     slot   = font->face->glyph;
  const FT_Bitmap* bitmap = &slot->bitmap;

  *raster = ( Raster ){ .bitmap = bitmap };
  if ( slot->format != FT_GLYPH_FORMAT_OUTLINE )
    return FT_Err_Ok;

  /* Loading has already worked out the bitmap's size. */
  if ( raster_is_too_large( bitmap ) )
    return FT_Err_Raster_Overflow;
  FT_Outline_Translate( &slot->outline, shift, 0 );

  const FT_Error error =
    font->legacy ? FT_Render_Glyph( slot, style_render_mode( style ) )
                 : render_any_width( font->face, style_render_mode( style ) );

  if ( error )
    return error;

  const int width =
    (int)bitmap->width / ( bitmap->pixel_mode == FT_PIXEL_MODE_LCD ? 3 : 1 );
  const int height =
    (int)bitmap->rows / ( bitmap->pixel_mode == FT_PIXEL_MODE_LCD_V ? 3 : 1 );

  if ( bitmap->buffer )
    raster->box =
      ( Pixel_Box ){ slot->bitmap_left, -slot->bitmap_top,
                     slot->bitmap_left + width, height - slot->bitmap_top };
  raster->advance = slot->advance.x;
  return FT_Err_Ok;
}

FT_Error
raster_load( Raster*      raster,
             Tool_Font*   font,
             FT_UInt      glyph,
             const Style* style,
             FT_Pos       shift )
{
  const FT_Error error = glyph_load( font, glyph, style );

  *raster = ( Raster ){ .bitmap = &font->face->glyph->bitmap };
  return error ? error : raster_render( raster, font, style, shift );
}

void
raster_ink( const Raster* raster, int x, int y, uint8_t ink[3] )
{
  const Pixel_Box* box = &raster->box;

  ink[0] = ink[1] = ink[2] = 0;
  if ( !box_contains( *box, x, y ) )
    return;

  const uint8_t*  pixels = raster->bitmap->buffer;
  const ptrdiff_t pitch  = raster->bitmap->pitch;

  x -= box->left;
  y -= box->top;
  for ( int i = 0; i < 3; i++ )
    switch ( raster->bitmap->pixel_mode )
    {
    case FT_PIXEL_MODE_MONO:
      ink[i] = pixels[y * pitch + x / 8] & 0x80 >> x % 8 ? 255 : 0;
      break;
    case FT_PIXEL_MODE_LCD:
      ink[i] = pixels[y * pitch + 3 * x + i];
      break;
    case FT_PIXEL_MODE_LCD_V:
      ink[i] = pixels[( 3 * y + i ) * pitch + x];
      break;
    default:
      ink[i] = pixels[y * pitch + x];
    }
}

uint32_t*
image_row( cairo_surface_t* image, int y )
{
  void* row = cairo_image_surface_get_data( image ) +
              (ptrdiff_t)y * cairo_image_surface_get_stride( image );

  return row;
}

/* Porter and Duff's `over` with an alpha for each channel, which LCD */
/* bitmaps need and cairo does not offer.                             */
static uint32_t
blend( uint32_t pixel, const uint8_t ink[3], Colour colour )
{
  const uint32_t source      = colour >> 8 | 0xFF000000U;
  const int      strongest   = larger( ink[0], larger( ink[1], ink[2] ) );
  const uint32_t coverage[4] = { ink[2], ink[1], ink[0],
                                 (uint32_t)strongest };
  uint32_t       result      = 0;

  for ( unsigned i = 0; i < 4; i++ )
  {
    const uint32_t alpha = ( coverage[i] * ( colour & 0xFF ) + 127 ) / 255;
    const uint32_t over  = source >> 8 * i & 0xFF;
    const uint32_t under = pixel >> 8 * i & 0xFF;

    result |= ( over * alpha + under * ( 255 - alpha ) + 127 ) / 255 << 8 * i;
  }
  return result;
}

void
raster_paint( const Raster* raster, cairo_t* cr, int x, int y, Colour colour )
{
  cairo_surface_t* image = cairo_get_target( cr );
  double           left, top, right, bottom;

  if ( cairo_status( cr ) != CAIRO_STATUS_SUCCESS )
    return;
  cairo_clip_extents( cr, &left, &top, &right, &bottom );
  cairo_user_to_device( cr, &left, &top );
  cairo_user_to_device( cr, &right, &bottom );

  const Pixel_Box area = {
    larger( x + raster->box.left, (int)lround( left ) ),
    larger( y + raster->box.top, (int)lround( top ) ),
    smaller( x + raster->box.right, (int)lround( right ) ),
    smaller( y + raster->box.bottom, (int)lround( bottom ) ) };

  cairo_surface_flush( image );
  for ( int row = area.top; row < area.bottom; row++ )
  {
    uint32_t* pixels = image_row( image, row );

    for ( int column = area.left; column < area.right; column++ )
    {
      uint8_t ink[3];

      raster_ink( raster, column - x, row - y, ink );
      if ( ink[0] | ink[1] | ink[2] )
        pixels[column] = blend( pixels[column], ink, colour );
    }
  }
  cairo_surface_mark_dirty( image );
}
