#include "convert/reshape/simple.h"

#include <freetype/ftoutln.h>

#include "convert/read/glyphs.h"
#include "convert/reshape/store.h"

#define UNION                                                                \
  ( FT_CUBIC_INK_BOTH | FT_CUBIC_INK_BACKGROUND | FT_CUBIC_INK_ARGUMENT )

double
cv_tolerance_of( const Redraw* redraw, uint32_t index )
{
  double tolerance = redraw->tolerance;

  return larger( tolerance / redraw->plans[index].magnification,
                 smaller( tolerance, CONVERT_SAFE_TOLERANCE ) );
}

bool
cv_combine( Redraw*     redraw,
            uint32_t    index,
            const Path* background,
            const Path* argument,
            uint32_t    composer )
{
  FT_Error error;

  path_clear( &redraw->result );
  error = cv_path_combine( redraw->job, redraw->set->source->library,
                           background, argument, composer, &redraw->result );
  if ( error )
    return FAIL( redraw->job,
                 "the overlaps of glyph %u cannot be removed (FreeType error "
                 "0x%02X)",
                 (unsigned)index, (unsigned)error );
  return true;
}

bool
cv_append_path( Job* job, Path* path, const Path* more )
{
  for ( size_t c = 0; c < more->ends.count; c++ )
  {
    for ( size_t i = contour_start( more, c ); i < more->ends.items[c]; i++ )
      if ( !cv_path_add( job, path, more->segments.items + i ) )
        return false;
    if ( !cv_path_close( job, path ) )
      return false;
  }
  return true;
}

/* Draw the glyph into `redraw->path`, ready for fitting. */
static bool
draw_simple( Redraw* redraw, uint32_t index )
{
  static const Path nothing;

  Glyph_Set* set   = redraw->set;
  Glyph*     glyph = set->glyphs + index;
  Path*      path  = &redraw->path;
  Drawing    drawing;

  if ( !cv_draw( set->source, index, path, &drawing ) )
    return false;

  redraw->num_formulas += glyph->is_formula || drawing.is_formula;
  if ( !is_truetype( set->source ) )
    set->before.points += drawing.num_points;

  if ( set->origins_follow_tops )
  {
    Point low, high;

    cv_path_box( path, &low, &high );
    glyph->slack[VERTICAL] +=
      (int32_t)nearest( larger( INT16_MIN, smaller( high.y, INT16_MAX ) ) );
  }


  if ( redraw->job->options->remove_overlaps )
  {
    if ( !cv_combine( redraw, index, path, &nothing, UNION ) )
      return false;

    path_clear( path );
    return cv_append_path( redraw->job, path, &redraw->result );
  }

  /* A component may run the other way to cut a hole in its neighbour. */
  if ( !glyph->is_component )
    cv_path_make_clockwise( path );
  return true;
}

/* The box of the glyph just drawn, contours without ink included. */
static Box
source_box( const Source* source, const Glyph* glyph )
{
  FT_BBox box;

  if ( is_truetype( source ) && !source->is_instance )
    return glyph->box;

  FT_Outline_Get_CBox( &source->face->glyph->outline, &box );

  const Point low =
    on_grid( from_outline_units( &( FT_Vector ){ box.xMin, box.yMin } ) );
  const Point high =
    on_grid( from_outline_units( &( FT_Vector ){ box.xMax, box.yMax } ) );

  return ( Box ){ (int32_t)larger( low.x, INT16_MIN ),
                  (int32_t)larger( low.y, INT16_MIN ),
                  (int32_t)smaller( high.x, INT16_MAX ),
                  (int32_t)smaller( high.y, INT16_MAX ) };
}

static bool
store_coloured( Redraw* redraw, uint32_t index )
{
  Glyph_Set*    set        = redraw->set;
  Glyph*        glyph      = set->glyphs + index;
  const Source* source     = set->source;
  const Box     box        = source_box( source, glyph );
  const bool    has_points = source->face->glyph->outline.n_points > 0;
  const bool    was_simple =
    is_truetype( source ) &&
    cv_glyph_header( cv_glyph_data( source, index ) ).contours > 0;

  if ( !cv_store_path( set, index, &redraw->result ) ||
       ( has_points && !cv_store_box( set, index, box ) ) )
    return false;

  /* This corner moves the bitmap, so it is kept even if points lie beyond. */
  if ( glyph->has_sbix && has_points )
  {
    const Box corner =
      was_simple ? ( Box ){ box.x_min, box.y_min, box.x_min, box.y_min }
                 : ( Box ){ 0, 0, 0, 0 };

    if ( !cv_store_box( set, index, corner ) )
      return false;
    glyph->box.x_min = corner.x_min;
    glyph->box.y_min = corner.y_min;
  }
  return true;
}

bool
cv_redraw_simple( Redraw* redraw, uint32_t index )
{
  Glyph_Set* set   = redraw->set;
  Glyph*     glyph = set->glyphs + index;
  Plan*      plan  = redraw->plans + index;
  Gauge      gauge = { cv_tolerance_of( redraw, index ), 0, 0 };
  Point      low, high;

  if ( !draw_simple( redraw, index ) )
    return false;

  /* This also keeps the arithmetic of fitting in range. */
  cv_path_box( &redraw->path, &low, &high );
  if ( smaller( low.x, low.y ) < INT16_MIN ||
       larger( high.x, high.y ) > INT16_MAX )
    return FAIL( redraw->job, "glyph %u is too large for TrueType",
                 (unsigned)index );

  gauge.floor = redraw->floor / plan->magnification;
  if ( !cv_fit_path( &redraw->fitter, &gauge, &redraw->path,
                     &redraw->result ) )
    return FAIL( redraw->job,
                 "glyph %u cannot be put on the grid of whole font units "
                 "within a tolerance of %g; %g is always possible",
                 (unsigned)index, gauge.tolerance, CONVERT_SAFE_TOLERANCE );

  redraw->floor     = larger( redraw->floor, gauge.deviation );
  plan->deviation   = gauge.deviation;
  glyph->has_digest = true;
  glyph->digest     = cv_path_digest( &redraw->result );
  return glyph->keeps_box ? store_coloured( redraw, index )
                          : cv_store_path( set, index, &redraw->result );
}

void
cv_redraw_free( Redraw* redraw )
{
  cv_fitter_free( &redraw->fitter );
  cv_path_free( &redraw->path );
  cv_path_free( &redraw->other );
  cv_path_free( &redraw->result );
}
