/* Simple glyphs are drawn and fitted anew.  Composites stay composites     */
/* unless that would change their shape; then they are treated likewise.    */

#include "convert/reshape/redraw.h"

#include <stdlib.h>

#include <freetype/ftoutln.h>

#include "convert/curves/fit.h"
#include "convert/read/components.h"
#include "convert/read/glyphs.h"
#include "convert/read/workers.h"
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
  double     tolerance;
  double     floor; /* see `Gauge` */
  size_t     num_formulas;
  size_t     num_flattened;

} Redraw;

/* Simple glyphs are stored in a slot's own arrays, and moved over in order. */
typedef struct Slot_
{
  Redraw    redraw;
  Glyph_Set set;
  Range     room; /* that waits for its points in the whole set */

} Slot;

typedef struct Slots_
{
  Redraw* whole;
  Slot    items[NUM_SLOTS];

} Slots;

static double
stretch( const Component* component )
{
  const Placement placement = cv_placement( component );

  return cv_stretch( &placement );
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
  double tolerance = redraw->tolerance;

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
  {
    set->glyphs[i].slack[HORIZONTAL] = 0;
    set->glyphs[i].box.x_min += (int32_t)redraw->plans[i].shift;
    set->glyphs[i].box.x_max += (int32_t)redraw->plans[i].shift;
  }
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

  if ( redraw->job->options->remove_overlaps &&
       components_overlap( redraw, index ) )
    return false;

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

    path_clear( path );
    return append_path( redraw->job, path, &redraw->result );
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

static void
free_working_memory( Redraw* redraw )
{
  cv_fitter_free( &redraw->fitter );
  cv_path_free( &redraw->path );
  cv_path_free( &redraw->other );
  cv_path_free( &redraw->result );
}

/* Left to the slot's next thread, since new memory is slow to touch. */
static void
hand_over_points( Slot* slot, Glyph_Set* set )
{
  if ( !slot->room.count )
    return;
  memcpy( set->points.items + slot->room.first, slot->set.points.items,
          slot->room.count * sizeof( Stored_Point ) );
  slot->room.count = 0;
}

static bool
redraw_in_slot( void* user, Source* source, size_t number, uint32_t index )
{
  Slots* slots = user;
  Slot*  slot  = slots->items + number;

  hand_over_points( slot, slots->whole->set );
  slot->set.source = source;
  slot->set.job = slot->redraw.job = slot->redraw.fitter.job = source->job;
  slot->redraw.floor = larger( slot->redraw.floor, slots->whole->floor );

  return slot->set.glyphs[index].components.count ||
         redraw_simple( &slot->redraw, index );
}

static bool
gather_slot( void* user, size_t number, uint32_t first, uint32_t end )
{
  Slots*     slots = user;
  Redraw*    whole = slots->whole;
  Glyph_Set* set   = whole->set;
  Glyph_Set* part  = &slots->items[number].set;

  if ( !cv_spend( set->job, part->points.count ) ||
       !RESERVE( set->job, set->points,
                 set->points.count + part->points.count ) ||
       !RESERVE( set->job, set->contours,
                 set->contours.count + part->contours.count ) )
    return false;

  for ( uint32_t i = first; i < end; i++ )
    set->glyphs[i].contours.first += set->contours.count;
  for ( size_t i = 0; i < part->contours.count; i++ )
    set->contours.items[set->contours.count++] =
      ( Range ){ set->points.count + part->contours.items[i].first,
                 part->contours.items[i].count };

  slots->items[number].room =
    ( Range ){ set->points.count, part->points.count };
  set->points.count += part->points.count;
  part->points.count = part->contours.count = 0;
  whole->floor = larger( whole->floor, slots->items[number].redraw.floor );
  return true;
}

static bool
redraw_simple_glyphs( Redraw* redraw )
{
  Glyph_Set* set   = redraw->set;
  Slots*     slots = cv_allocate( set->job, 1, sizeof *slots );

  if ( !slots )
    return false;

  slots->whole = redraw;
  for ( Slot* slot = slots->items; slot < slots->items + NUM_SLOTS; slot++ )
  {
    slot->set =
      ( Glyph_Set ){ .count               = set->count,
                     .glyphs              = set->glyphs,
                     .origins_follow_tops = set->origins_follow_tops };
    slot->redraw     = *redraw;
    slot->redraw.set = &slot->set;
  }

  const bool ok = cv_for_each_glyph(
    set->source,
    &( Glyph_Work ){ redraw_in_slot, gather_slot, slots, true } );

  for ( Slot* slot = slots->items; slot < slots->items + NUM_SLOTS; slot++ )
  {
    hand_over_points( slot, set );
    set->has_cubics |= slot->set.has_cubics;
    set->before.points += slot->set.before.points;
    redraw->num_formulas += slot->redraw.num_formulas;
    free( slot->set.points.items );
    free( slot->set.contours.items );
    free_working_memory( &slot->redraw );
  }
  free( slots );
  return ok;
}

static bool
redraw_composite( Redraw* redraw, uint32_t index )
{
  Glyph*       glyph = redraw->set->glyphs + index;
  const Glyph* model = cv_metrics_glyph( redraw->set, glyph );

  glyph->instructions = ( Span ){ NULL, 0 };

  if ( !glyph->is_formula )
  {
    if ( stays_composite( redraw, index ) )
      return true;
    redraw->num_flattened++;
  }

  /* The advances stay its own, which is what shapers read. */
  glyph->slack[VERTICAL]  = model->slack[VERTICAL];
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
  if ( !redraw_simple_glyphs( redraw ) )
    return false;

  for ( uint32_t n = 0; n < set->count; n++ )
  {
    uint32_t index = set->order[n];

    if ( set->glyphs[index].components.count &&
         ( !redraw_composite( redraw, index ) ||
           !cv_in_time( redraw->job ) ) )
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
    .set       = set,
    .job       = set->job,
    .plans     = cv_allocate( set->job, set->count, sizeof( Plan ) ),
    .fitter    = { .job = set->job, .curves = curves },
    .tolerance = set->job->result->report.tolerance,
  };

  bool ok = redraw.plans && cv_spares_varc( set->source ) &&
            redraw_all( &redraw ) && cv_share_copies( set ) &&
            cv_order_glyphs( set ) && cv_measure_composites( set );

  free( redraw.plans );
  free_working_memory( &redraw );
  return ok;
}
