/* Simple glyphs are drawn and fitted anew.  Composites stay composites     */
/* unless that would change their shape; then they are treated likewise.    */

#include "convert/reshape/redraw.h"

#include <stdlib.h>

#include "convert/read/components.h"
#include "convert/reshape/copies.h"
#include "convert/reshape/slots.h"
#include "convert/reshape/store.h"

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
                    !cv_combine( redraw, index, &redraw->path, &redraw->other,
                                 FT_CUBIC_INK_BOTH ) ||
                    redraw->result.ends.count ) )
      return true;

    if ( !cv_append_path( redraw->job, &redraw->path, &redraw->other ) )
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

  if ( deviation > cv_tolerance_of( redraw, index ) + 1e-9 )
    return false;

  if ( redraw->job->options->remove_overlaps &&
       components_overlap( redraw, index ) )
    return false;

  redraw->plans[index].deviation = deviation;
  return true;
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

  return !redraw->job->failed && cv_redraw_simple( redraw, index );
}

void
cv_note_lost_instructions( Job* job, size_t glyphs )
{
  if ( glyphs )
    cv_note( job, "Removed the instructions of %zu glyph%s%s.", glyphs,
             plural( glyphs ),
             job->options->curves == CONVERT_TO_KEEP ? " in 'glyf'" : "" );
}

static bool
redraw_all( Redraw* redraw )
{
  Glyph_Set*      set    = redraw->set;
  Convert_Report* report = &redraw->job->result->report;
  size_t          hinted = 0;

  find_magnifications( redraw );
  take_over_shifts( redraw );
  if ( !cv_redraw_simple_glyphs( redraw ) )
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

  cv_note_lost_instructions( redraw->job, hinted );
  if ( redraw->num_formulas )
    cv_note( redraw->job, "Resolved %zu formula%s to plain outlines.",
             redraw->num_formulas, plural( redraw->num_formulas ) );
  if ( redraw->num_flattened )
    cv_note( redraw->job,
             "Made %zu composite%s simple, because of overlaps or to keep "
             "the tolerance.",
             redraw->num_flattened, plural( redraw->num_flattened ) );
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
  cv_redraw_free( &redraw );
  return ok;
}
