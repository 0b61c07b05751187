#include "tool/draw/typeset.h"

#include <math.h>

#include <freetype/ftbbox.h>

#include "tool/font/fault_words.h"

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

  /* Too far off for any of its ink to reach an image. */
  if ( fabs( origin.x ) > 4 * MAX_IMAGE_SIDE ||
       fabs( origin.y ) > 4 * MAX_IMAGE_SIDE )
    return FT_Err_Ok;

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

const Placed_Glyph*
typeset_draw( cairo_t*      cr,
              Tool_Font*    font,
              const Style*  style,
              const Layout* layout,
              Point         corner,
              Colour        colour )
{
  const bool pixels = cairo_surface_get_type( cairo_get_target( cr ) ) ==
                      CAIRO_SURFACE_TYPE_IMAGE;
  const Placed_Glyph* failed = NULL;

  for ( size_t i = 0; i < layout->count; i++ )
  {
    const Placed_Glyph* glyph  = &layout->glyphs[i];
    const Point         origin = { corner.x + glyph->origin.x,
                                   corner.y + glyph->origin.y };
    const FT_Error      error  = ( pixels ? draw_pixels : draw_path )(
      cr, font, style, glyph->id, origin, colour );

    if ( error && !failed )
      failed = glyph;
  }
  return failed;
}

/* Widens the box between `low` and `high` to hold all the ink.  Fails if */
/* glyphs pile up so that painting them would take too long.              */
static bool
include_ink( Tool_Font*    font,
             const Style*  style,
             const Layout* layout,
             Point*        low,
             Point*        high )
{
  double painted = 0;

  for ( size_t i = 0; i < layout->count; i++ )
  {
    const Point origin  = layout->glyphs[i].origin;
    FT_Outline* outline = &font->face->glyph->outline;
    FT_BBox     box;

    if ( glyph_load( font, layout->glyphs[i].id, style ) ||
         outline->n_points == 0 || FT_Outline_Get_BBox( outline, &box ) )
      continue;
    painted += ( (double)box.xMax - (double)box.xMin ) / 64 *
               ( (double)box.yMax - (double)box.yMin ) / 64;
    low->x  = fmin( low->x, floor( origin.x + (double)box.xMin / 64 ) );
    low->y  = fmin( low->y, floor( origin.y - (double)box.yMax / 64 ) );
    high->x = fmax( high->x, origin.x + (double)box.xMax / 64 );
    high->y = fmax( high->y, origin.y - (double)box.yMin / 64 );
  }
  return painted <= MAX_PAINTED_PIXELS ||
         FAIL( "the glyphs' boxes add up to %.0f pixels; the limit is %d",
               painted, MAX_PAINTED_PIXELS );
}

Exit_Status
typeset_page( Canvas*             canvas,
              int                 format,
              Tool_Font*          font,
              const Style*        style,
              const Layout*       layout,
              const Page_Options* page )
{
  const double margins = 2.0 * page->margin;
  Point        low = { 0, 0 }, high = { layout->width, layout->height };

  *canvas = ( Canvas ){ 0 };
  if ( !image_size_is_allowed( high.x + margins, high.y + margins ) ||
       !include_ink( font, style, layout, &low, &high ) ||
       !canvas_open( canvas, format, high.x - low.x + margins,
                     high.y - low.y + margins, page->background ) )
    return STATUS_TROUBLE;

  const Point         corner = { page->margin - low.x, page->margin - low.y };
  const Placed_Glyph* failed =
    typeset_draw( canvas->cr, font, style, layout, corner, page->foreground );

  if ( failed )
    report_glyph_failure( font, failed->id, style, FT_Err_Raster_Overflow );
  return failed ? STATUS_FINDING : STATUS_OK;
}
