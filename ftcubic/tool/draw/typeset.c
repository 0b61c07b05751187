#include "tool/draw/typeset.h"

#include <math.h>

#include "tool/draw/brush.h"

/* Returns the first glyph that fails, with the cause in `failure`. */
static const Placed_Glyph*
paint_glyphs( cairo_t*      cr,
              Tool_Font*    font,
              const Style*  style,
              const Layout* layout,
              Point         corner,
              Colour        colour,
              Art_Failure*  failure )
{
  const Placed_Glyph* failed = NULL;

  for ( size_t i = 0; i < layout->count; i++ )
  {
    const Placed_Glyph* glyph  = &layout->glyphs[i];
    const Point         origin = { corner.x + glyph->origin.x,
                                   corner.y + glyph->origin.y };
    const Artwork       art = artwork_choose( font, glyph->id, style->size );
    const Art_Failure   result =
      brush_paint( cr, font, style, &art, origin, colour );

    if ( result.error && !failed )
    {
      failed   = glyph;
      *failure = result;
    }
  }
  return failed;
}

const Placed_Glyph*
typeset_draw( cairo_t*      cr,
              Tool_Font*    font,
              const Style*  style,
              const Layout* layout,
              Point         corner,
              Colour        colour )
{
  Art_Failure failure;

  return paint_glyphs( cr, font, style, layout, corner, colour, &failure );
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
  size_t parts   = 0;

  for ( size_t i = 0; i < layout->count; i++ )
  {
    const Point   origin = layout->glyphs[i].origin;
    const Artwork art =
      artwork_choose( font, layout->glyphs[i].id, style->size );
    const Art_Extent ink = brush_measure( font, style, &art );

    parts += ink.parts;
    if ( parts > MAX_TEXT_GLYPHS )
      return FAIL( "the text has more than the limit of %d colour layers",
                   MAX_TEXT_GLYPHS );
    if ( !ink.inked )
      continue;
    painted += ink.work;
    low->x  = fmin( low->x, floor( origin.x + ink.low.x ) );
    low->y  = fmin( low->y, floor( origin.y + ink.low.y ) );
    high->x = fmax( high->x, origin.x + ink.high.x );
    high->y = fmax( high->y, origin.y + ink.high.y );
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
  Art_Failure  failure;

  *canvas = ( Canvas ){ 0 };
  if ( !image_size_is_allowed( high.x + margins, high.y + margins ) ||
       !include_ink( font, style, layout, &low, &high ) ||
       !canvas_open( canvas, format, high.x - low.x + margins,
                     high.y - low.y + margins, page->background ) )
    return STATUS_TROUBLE;

  const Point       corner = { page->margin - low.x, page->margin - low.y };
  const Exit_Status status =
    paint_glyphs( canvas->cr, font, style, layout, corner, page->foreground,
                  &failure )
      ? brush_report( font, style, failure )
      : STATUS_OK;

  if ( status == STATUS_TROUBLE )
    canvas_close( canvas );
  return status;
}

void
typeset_report_colour( Tool_Font*    font,
                       const Style*  style,
                       const Layout* layout )
{
  Art_Notes notes = { .undrawn = 0 };
  char      text[LINE_SIZE];

  for ( size_t i = 0; i < layout->count; i++ )
  {
    const Artwork art =
      artwork_choose( font, layout->glyphs[i].id, style->size );

    notes_add( &notes, &art );
  }
  if ( *notes_text( &notes, font, "--color", text ) )
    report( "%s: %s", font->path, text );
}
