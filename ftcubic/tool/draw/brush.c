#include "tool/draw/brush.h"

#include <math.h>

#include <freetype/ftbbox.h>
#include <freetype/ftbitmap.h>
#include <freetype/ftcolor.h>

#include "tool/font/fault_words.h"

/* One outline of a glyph's artwork: its own, or one of its layers. */
typedef struct Layer_
{
  FT_UInt  glyph;
  FT_UInt  entry; /* in the palette; UINT16_MAX for the text's colour */
  unsigned count; /* so far */
  FT_LayerIterator iterator;

} Layer;

/* `layer` starts zeroed. */
static bool
next_layer( FT_Face face, const Artwork* art, Layer* layer )
{
  layer->count++;
  if ( art->kind == ART_LAYERS )
    return FT_Get_Color_Glyph_Layer( face, art->glyph, &layer->glyph,
                                     &layer->entry, &layer->iterator ) &&
           layer->iterator.num_layers <= MAX_COLOUR_LAYERS;
  layer->glyph = art->glyph;
  layer->entry = UINT16_MAX;
  return art->kind == ART_OUTLINE && layer->count == 1;
}

static void
include_box( Art_Extent* extent, Point low, Point high )
{
  if ( !extent->inked )
  {
    extent->low  = low;
    extent->high = high;
  }
  extent->inked = true;
  extent->low =
    ( Point ){ fmin( extent->low.x, low.x ), fmin( extent->low.y, low.y ) };
  extent->high = ( Point ){ fmax( extent->high.x, high.x ),
                            fmax( extent->high.y, high.y ) };
  extent->work += ( high.x - low.x ) * ( high.y - low.y );
}

static void
include_outline( Art_Extent* extent, FT_Outline* outline )
{
  FT_BBox box;

  if ( outline->n_points > 0 && !FT_Outline_Get_BBox( outline, &box ) )
    include_box( extent,
                 ( Point ){ (double)box.xMin / 64, -(double)box.yMax / 64 },
                 ( Point ){ (double)box.xMax / 64, -(double)box.yMin / 64 } );
}

/* From the selected strike's pixels to the picture's. */
static double
bitmap_scale( FT_Face strikes, const Style* style )
{
  return style->size / fmax( 1, strikes->size->metrics.y_ppem );
}

static void
include_bitmap( Art_Extent* extent, FT_Face strikes, const Style* style )
{
  const FT_GlyphSlot slot  = strikes->glyph;
  const double       scale = bitmap_scale( strikes, style );
  const Point low = { scale * slot->bitmap_left, -scale * slot->bitmap_top };

  include_box( extent, low,
               ( Point ){ low.x + scale * slot->bitmap.width,
                          low.y + scale * slot->bitmap.rows } );
  extent->work += (double)slot->bitmap.width * slot->bitmap.rows;
}

static void
include_stand_in( Art_Extent*  extent,
                  Tool_Font*   font,
                  const Style* style,
                  FT_UInt      glyph )
{
  const double advance = glyph_advance( font, glyph, style );
  const double width   = advance > 0 ? advance : style->size / 2;

  include_box( extent, ( Point ){ 0.1 * width, -0.7 * style->size },
               ( Point ){ 0.9 * width, 0 } );
}

Art_Extent
brush_measure( Tool_Font* font, const Style* style, const Artwork* art )
{
  Art_Extent extent = { .inked = false };
  Layer      layer  = { .count = 0 };

  while ( next_layer( font->face, art, &layer ) )
    if ( !glyph_load( font, layer.glyph, style ) )
      include_outline( &extent, &font->face->glyph->outline );
  extent.parts = layer.count > 1 ? layer.count - 1 : 1;
  if ( art->kind == ART_BITMAP && !artwork_load_bitmap( font, art, false ) )
    include_bitmap( &extent, font->strikes, style );
  else if ( art->kind == ART_STAND_IN )
    include_stand_in( &extent, font, style, art->glyph );
  return extent;
}

static bool
is_image( cairo_t* cr )
{
  return cairo_surface_get_type( cairo_get_target( cr ) ) ==
         CAIRO_SURFACE_TYPE_IMAGE;
}

static FT_Error
draw_pixels( cairo_t*     cr,
             Tool_Font*   font,
             const Style* style,
             FT_UInt      glyph,
             Point        origin,
             Colour       colour )
{
  const bool   snap = style_snaps( style );
  const double x    = snap ? round( origin.x ) : floor( origin.x );
  Raster       raster;

  const FT_Error error = raster_load(
    &raster, font, glyph, style, snap ? 0 : lround( ( origin.x - x ) * 64 ) );

  raster_paint( &raster, cr, (int)x, (int)lround( origin.y ), colour );
  return error;
}

static FT_Error
draw_path( cairo_t*     cr,
           Tool_Font*   font,
           const Style* style,
           FT_UInt      glyph,
           Point        origin,
           Colour       colour )
{
  const FT_Error error = glyph_load( font, glyph, style );

  if ( !error )
  {
    set_colour( cr, colour );
    path_append( cr, &font->face->glyph->outline, origin, 1 );
    cairo_fill( cr );
  }
  return error;
}

static Colour
palette_colour( const FT_Color* palette, FT_UInt entry, Colour otherwise )
{
  if ( !palette || entry == UINT16_MAX )
    return otherwise;
  return (Colour)palette[entry].red << 24 |
         (Colour)palette[entry].green << 16 |
         (Colour)palette[entry].blue << 8 | palette[entry].alpha;
}

static Art_Failure
paint_layers( cairo_t*       cr,
              Tool_Font*     font,
              const Style*   style,
              const Artwork* art,
              Point          origin,
              Colour         colour )
{
  Art_Failure failure = { FT_Err_Ok, art->glyph };
  Layer       layer   = { .count = 0 };
  FT_Color*   palette = NULL;

  if ( art->kind == ART_LAYERS )
    failure.error = FT_Palette_Select(
      font->face, (FT_UShort)font->colours.palette, &palette );
  while ( next_layer( font->face, art, &layer ) )
  {
    const FT_Error error = ( is_image( cr ) ? draw_pixels : draw_path )(
      cr, font, style, layer.glyph, origin,
      palette_colour( palette, layer.entry, colour ) );

    if ( error && !failure.error )
      failure = ( Art_Failure ){ error, layer.glyph };
  }

  /* FreeType ends early at a layer whose glyph or colour does not exist. */
  if ( !failure.error && layer.count <= layer.iterator.num_layers )
    failure.error = layer.iterator.num_layers > MAX_COLOUR_LAYERS
                      ? FT_Err_Array_Too_Large
                      : FT_Err_Invalid_Table;
  return failure;
}

/* Both FreeType's colours and cairo's are premultiplied. */
static cairo_surface_t*
colour_image( const FT_Bitmap* bitmap )
{
  cairo_surface_t* image = cairo_image_surface_create(
    CAIRO_FORMAT_ARGB32, (int)bitmap->width, (int)bitmap->rows );

  for ( int y = 0; y < cairo_image_surface_get_height( image ); y++ )
  {
    const uint8_t* in  = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
    uint32_t*      out = image_row( image, y );

    for ( unsigned x = 0; x < bitmap->width; x++, in += 4 )
      out[x] = (uint32_t)in[3] << 24 | (uint32_t)in[2] << 16 |
               (uint32_t)in[1] << 8 | in[0];
  }
  return image;
}

/* Empty if memory runs out. */
static cairo_surface_t*
mask_image( FT_Library library, const FT_Bitmap* bitmap )
{
  FT_Bitmap levels;

  FT_Bitmap_Init( &levels );

  const bool converted =
    !FT_Bitmap_Convert( library, bitmap, &levels, 1 ) && levels.num_grays > 1;
  cairo_surface_t* image =
    cairo_image_surface_create( CAIRO_FORMAT_ARGB32, (int)levels.width,
                                converted ? (int)levels.rows : 0 );

  for ( int y = 0; y < cairo_image_surface_get_height( image ); y++ )
  {
    const uint8_t* in  = levels.buffer + (ptrdiff_t)y * levels.pitch;
    uint32_t*      out = image_row( image, y );

    for ( unsigned x = 0; x < levels.width; x++ )
      out[x] = in[x] * 255U / ( levels.num_grays - 1U ) << 24;
  }
  FT_Bitmap_Done( library, &levels );
  return image;
}

/* Colour is scaled smoothly; the pixels of other strikes stay squares. */
static void
paint_slot_bitmap( cairo_t* cr, FT_GlyphSlot slot, double scale )
{
  const FT_Bitmap* bitmap   = &slot->bitmap;
  const bool       coloured = bitmap->pixel_mode == FT_PIXEL_MODE_BGRA;
  cairo_surface_t* image =
    coloured ? colour_image( bitmap ) : mask_image( slot->library, bitmap );

  cairo_surface_mark_dirty( image );

  cairo_pattern_t* pattern = cairo_pattern_create_for_surface( image );

  cairo_pattern_set_extend( pattern, CAIRO_EXTEND_PAD );
  cairo_pattern_set_filter( pattern, coloured || scale < 1
                                       ? CAIRO_FILTER_GOOD
                                       : CAIRO_FILTER_NEAREST );
  cairo_scale( cr, scale, scale );
  cairo_translate( cr, slot->bitmap_left, -slot->bitmap_top );
  cairo_rectangle( cr, 0, 0, bitmap->width, bitmap->rows );
  cairo_clip( cr );
  if ( coloured )
  {
    cairo_set_source( cr, pattern );
    cairo_paint( cr );
  }
  else
    cairo_mask( cr, pattern );
  cairo_pattern_destroy( pattern );
  cairo_surface_destroy( image );
}

static FT_Error
paint_bitmap( cairo_t*       cr,
              Tool_Font*     font,
              const Style*   style,
              const Artwork* art,
              Point          origin )
{
  const FT_GlyphSlot slot  = font->strikes->glyph;
  FT_Error           error = artwork_load_bitmap( font, art, false );

  /* A few bytes of PNG can ask for gigabytes. */
  if ( !error && raster_is_too_large( &slot->bitmap ) )
    error = FT_Err_Array_Too_Large;
  if ( !error )
    error = artwork_load_bitmap( font, art, true );
  if ( error || slot->format != FT_GLYPH_FORMAT_BITMAP ||
       !slot->bitmap.buffer )
    return error;
  if ( is_image( cr ) )
    origin = ( Point ){ round( origin.x ), round( origin.y ) };
  cairo_translate( cr, origin.x, origin.y );
  paint_slot_bitmap( cr, slot, bitmap_scale( font->strikes, style ) );
  return FT_Err_Ok;
}

static void
paint_stand_in( cairo_t* cr, Art_Extent extent, Point origin, double size )
{
  const double thickness = size / 32, dash = size / 10;

  cairo_rectangle( cr, origin.x + extent.low.x + thickness / 2,
                   origin.y + extent.low.y + thickness / 2,
                   extent.high.x - extent.low.x - thickness,
                   extent.high.y - extent.low.y - thickness );
  cairo_set_line_width( cr, thickness );
  cairo_set_dash( cr, &dash, 1, 0 );
  cairo_stroke( cr );
}

Art_Failure
brush_paint( cairo_t*       cr,
             Tool_Font*     font,
             const Style*   style,
             const Artwork* art,
             Point          origin,
             Colour         colour )
{
  Art_Failure failure = { FT_Err_Ok, art->glyph };

  /* Too far off for any of its ink to reach a picture. */
  if ( fabs( origin.x ) > 4 * MAX_IMAGE_SIDE ||
       fabs( origin.y ) > 4 * MAX_IMAGE_SIDE )
    return failure;
  if ( art->kind == ART_OUTLINE || art->kind == ART_LAYERS )
    return paint_layers( cr, font, style, art, origin, colour );

  cairo_save( cr );
  set_colour( cr, colour );
  if ( art->kind == ART_BITMAP )
    failure.error = paint_bitmap( cr, font, style, art, origin );
  else if ( art->kind == ART_STAND_IN )
    paint_stand_in( cr, brush_measure( font, style, art ), origin,
                    style->size );
  cairo_restore( cr );
  return failure;
}

Exit_Status
brush_report( Tool_Font* font, const Style* style, Art_Failure failure )
{
  const FT_Bitmap* bitmap = &font->face->glyph->bitmap;
  char             title[TITLE_SIZE], text[ITEM_SIZE];

  /* A fault of the outline itself comes first. */
  if ( font->legacy || glyph_load( font, failure.glyph, style ) ||
       ( failure.error != FT_Err_Raster_Overflow &&
         failure.error != FT_Err_Array_Too_Large ) )
  {
    report_glyph_failure( font, failure.glyph, style, failure.error );
    return STATUS_FINDING;
  }

  glyph_title( font, failure.glyph, title );
  if ( failure.error == FT_Err_Array_Too_Large )
    report( "%s: %s is past the limit of %d colour layers, or of %d pixels "
            "in a bitmap",
            font->path, title, MAX_COLOUR_LAYERS, MAX_IMAGE_PIXELS );
  else if ( raster_is_too_large( bitmap ) )
    report( "%s: %s at %s needs a bitmap of %u x %u samples; the limit is %d "
            "in all",
            font->path, title, style_text( style, text ), bitmap->width,
            bitmap->rows, MAX_IMAGE_PIXELS );
  else
    report( "%s: %s at %s needs a bitmap of %u x %u samples, which is past "
            "a limit of FreeType's rasterizer",
            font->path, title, style_text( style, text ), bitmap->width,
            bitmap->rows );
  return STATUS_TROUBLE;
}
