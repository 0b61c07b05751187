/* Simple glyphs are drawn and fitted anew.  Composites stay composites     */
/* unless that would change their shape; then they are treated likewise.    */

#include "convert/reshape/redraw.h"

#include <stdlib.h>

#include "convert/curves/fit.h"
#include "convert/read/components.h"
#include "convert/reshape/copies.h"
#include "convert/reshape/store.h"

#define UNION                                                                \
  ( FT_CUBIC_INK_BOTH | FT_CUBIC_INK_BACKGROUND | FT_CUBIC_INK_ARGUMENT )

/* What is known of a glyph while its set is redrawn. */
typedef struct Plan_
{
  double shift; /* what FreeType adds to its x coordinates in the source */
  double magnification; /* the largest with which a composite shows it */
  double deviation;

} Plan;

typedef struct Redraw_
{
  Glyph_Set* set;
  Job*       job;
  Plan*      plans;
  Fitter     fitter;
  Path       path;
  Path       other;
  Path       result;
  size_t     num_formulas;
  size_t     num_flattened;

} Redraw;

/* The most that a component's matrix lengthens any vector. */
static double
stretch( const Component* component )
{
  Placement m = cv_placement( component );

  double most = 0.5 * ( length( ( Point ){ m.xx + m.yy, m.yx - m.xy } ) +
                        length( ( Point ){ m.xx - m.yy, m.yx + m.xy } ) );

  /* A rotation is stored with this much error. */
  return fabs( most - 1 ) < 1.0 / F2DOT14_ONE ? 1 : most;
}

static void
find_magnifications( Redraw* redraw )
{
  const Glyph_Set* set = redraw->set;

  for ( uint32_t n = set->count; n-- > 0; )
  {
    const Glyph*     glyph      = set->glyphs + set->order[n];
    const Component* components = components_of( set, glyph );
    Plan*            whole      = redraw->plans + set->order[n];

    whole->magnification = larger( whole->magnification, 1 );
    for ( size_t i = 0; !glyph->is_formula && i < glyph->components.count;
          i++ )
    {
      Plan* part = redraw->plans + components[i].glyph;

      part->magnification =
        larger( part->magnification,
                whole->magnification * stretch( components + i ) );
    }
  }
}

/* Finer for a magnified glyph, as far as the grid is sure to allow. */
static double
tolerance_of( const Redraw* redraw, uint32_t index )
{
  double tolerance = redraw->job->result->report.tolerance;

  return larger( tolerance / redraw->plans[index].magnification,
                 smaller( tolerance, CONVERT_SAFE_TOLERANCE ) );
}

/* A left bearing that disagrees with the box moves a glyph in FreeType but */
/* not in every renderer.  In the result the points have moved instead.     */
static void
take_over_shifts( Redraw* redraw )
{
  Glyph_Set* set = redraw->set;

  for ( uint32_t i = 0; i < set->count; i++ )
    redraw->plans[i].shift =
      cv_metrics_glyph( set, set->glyphs + i )->slack[HORIZONTAL];
  for ( uint32_t i = 0; i < set->count; i++ )
    set->glyphs[i].slack[HORIZONTAL] = 0;
}

/* Give a component the plain offset nearest to where it was drawn.  Returns */
/* by how much that misses, which is infinite if there is no such offset.    */
static double
place_by_offset( Redraw* redraw, uint32_t index, Component* component )
{
  Source*   source = redraw->set->source;
  Placement matrix = cv_placement( component );

  /* One point, as drawn in the composite and in the component alone. */
  Point target =
    plus( matrix.offset, ( Point ){ redraw->plans[index].shift, 0 } );
  Point own = { redraw->plans[component->glyph].shift, 0 };
  Point offset;

  if ( component->flags & COMPONENT_OFFSET )
  {
    if ( redraw->plans[index].shift == 0 && own.x == 0 )
      return 0;
  }
  else if ( cv_in_time( redraw->job ) &&
            cv_stored_point( source, index, (size_t)component->args[0],
                             &target ) &&
            cv_stored_point( source, component->glyph,
                             (size_t)component->args[1], &own ) )
    cv_note( redraw->job,
             "Removed the point numbers that placed components." );
  else
    return INFINITY;

  matrix.offset = ( Point ){ 0, 0 };
  offset        = minus( target, placed( &matrix, own ) );
  if ( fabs( offset.x ) > INT16_MAX || fabs( offset.y ) > INT16_MAX )
    return INFINITY;

  component->args[0] = (int32_t)nearest( offset.x );
  component->args[1] = (int32_t)nearest( offset.y );
  component->flags &= (uint16_t)~COMPONENT_SCALED_OFFSET;
  component->flags |= COMPONENT_OFFSET;
  return length( minus( offset, on_grid( offset ) ) );
}

static bool
combine( Redraw*     redraw,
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

static bool
append_path( Job* job, Path* path, const Path* more )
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

/* Also true after an error. */
static bool
components_overlap( Redraw* redraw, uint32_t index )
{
  Glyph_Set*       set        = redraw->set;
  const Glyph*     glyph      = set->glyphs + index;
  const Component* components = components_of( set, glyph );

  path_clear( &redraw->path );
  for ( size_t i = 0; i < glyph->components.count; i++ )
  {

    Placement placement = cv_placement( components + i );
    Drawing   drawing;

    if ( !cv_draw( set->source, components[i].glyph, &redraw->other,
                   &drawing ) )
      return true;


    cv_path_place( &redraw->other, &placement );
    if ( i > 0 && ( !cv_in_time( redraw->job ) ||
                    !combine( redraw, index, &redraw->path, &redraw->other,
                              FT_CUBIC_INK_BOTH ) ||
                    redraw->result.ends.count ) )
      return true;

    if ( !append_path( redraw->job, &redraw->path, &redraw->other ) )
      return true;
  }
  return false;
}

static bool
stays_composite( Redraw* redraw, uint32_t index )
{
  Glyph_Set* set        = redraw->set;
  Glyph*     glyph      = set->glyphs + index;
  Component* components = components_of( set, glyph );
  double     deviation  = 0;

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    double miss = place_by_offset( redraw, index, components + i );


    deviation = larger(
      deviation, miss + stretch( components + i ) *
                          redraw->plans[components[i].glyph].deviation );
  }

  if ( deviation > tolerance_of( redraw, index ) + 1e-9 )
    return false;

  if ( redraw->job->options->remove_overlaps )
  {
    if ( components_overlap( redraw, index ) )
      return false;
    for ( size_t i = 0; i < glyph->components.count; i++ )
      components[i].flags &= (uint16_t)~COMPONENT_OVERLAP;
  }

  redraw->plans[index].deviation = deviation;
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

  glyph->overlaps = drawing.overlaps;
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
    if ( !combine( redraw, index, path, &nothing, UNION ) )
      return false;

    glyph->overlaps = false;
    path_clear( path );
    return append_path( redraw->job, path, &redraw->result );
  }

  /* A component may run the other way to cut a hole in its neighbour. */
  if ( !glyph->is_component )
    cv_path_make_clockwise( path );
  return true;
}

static bool
redraw_simple( Redraw* redraw, uint32_t index )
{
  Glyph_Set* set   = redraw->set;
  Glyph*     glyph = set->glyphs + index;
  Plan*      plan  = redraw->plans + index;
  Gauge      gauge = { tolerance_of( redraw, index ), 0, 0 };
  Point      low, high;

  if ( !draw_simple( redraw, index ) )
    return false;

  /* This also keeps the arithmetic of fitting in range. */
  cv_path_box( &redraw->path, &low, &high );
  if ( smaller( low.x, low.y ) < INT16_MIN ||
       larger( high.x, high.y ) > INT16_MAX )
    return FAIL( redraw->job, "glyph %u is too large for TrueType",
                 (unsigned)index );

  gauge.floor = redraw->job->result->report.deviation / plan->magnification;
  if ( !cv_fit_path( &redraw->fitter, &gauge, &redraw->path,
                     &redraw->result ) )
    return FAIL( redraw->job,
                 "glyph %u cannot be put on the grid of whole font units "
                 "within a tolerance of %g; %g is always possible",
                 (unsigned)index, gauge.tolerance, CONVERT_SAFE_TOLERANCE );

  plan->deviation   = gauge.deviation;
  glyph->has_digest = true;
  glyph->digest     = cv_path_digest( &redraw->result );
  return cv_store_path( set, index, &redraw->result );
}

static bool
redraw_glyph( Redraw* redraw, uint32_t index )
{
  Glyph*       glyph = redraw->set->glyphs + index;
  const Glyph* model = cv_metrics_glyph( redraw->set, glyph );

  glyph->instructions = ( Span ){ NULL, 0 };

  if ( glyph->components.count && !glyph->is_formula )
  {
    if ( stays_composite( redraw, index ) )
      return true;
    redraw->num_flattened++;
  }

  for ( int d = HORIZONTAL; d <= VERTICAL; d++ )
  {
    glyph->advance[d] = model->advance[d];
    glyph->slack[d]   = model->slack[d];
  }
  glyph->components.count = 0;

  return !redraw->job->failed && redraw_simple( redraw, index );
}

static bool
redraw_all( Redraw* redraw )
{
  Glyph_Set*      set    = redraw->set;
  Convert_Report* report = &redraw->job->result->report;
  size_t          hinted = 0;

  find_magnifications( redraw );
  take_over_shifts( redraw );

  for ( uint32_t n = 0; n < set->count; n++ )
  {
    uint32_t index = set->order[n];

    if ( !redraw_glyph( redraw, index ) || !cv_step( redraw->job ) )
      return false;

    hinted += set->glyphs[index].has_instructions;
    if ( redraw->plans[index].deviation > report->deviation )
    {
      report->deviation       = redraw->plans[index].deviation;
      report->deviation_glyph = index;
    }
  }

  if ( hinted )
    cv_note(
      redraw->job, "Removed the instructions of %zu glyph(s)%s.", hinted,
      redraw->job->options->curves == CONVERT_TO_KEEP ? " in 'glyf'" : "" );
  if ( redraw->num_formulas )
    cv_note( redraw->job, "Resolved %zu formula(s) to plain outlines.",
             redraw->num_formulas );
  if ( redraw->num_flattened )
    cv_note( redraw->job,
             "Made %zu composite(s) simple, because of overlaps or to keep "
             "the tolerance.",
             redraw->num_flattened );
  return true;
}

bool
cv_redraw_glyphs( Glyph_Set* set, Convert_Curves curves )
{
  Redraw redraw = {
    .set    = set,
    .job    = set->job,
    .plans  = cv_allocate( set->job, set->count, sizeof( Plan ) ),
    .fitter = { .job = set->job, .curves = curves },
  };

  bool ok = redraw.plans && redraw_all( &redraw ) && cv_share_copies( set ) &&
            cv_order_glyphs( set ) && cv_measure_composites( set );

  free( redraw.plans );
  cv_fitter_free( &redraw.fitter );
  cv_path_free( &redraw.path );
  cv_path_free( &redraw.other );
  cv_path_free( &redraw.result );
  return ok;
}
