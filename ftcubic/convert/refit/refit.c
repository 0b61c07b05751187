/* As for a static glyph, a contour is fitted by finding the cheapest way    */
/* round it from joint to joint.  Here a step counts only if it is within    */
/* tolerance at every location, and its cost is its points: each has deltas. */

#include "convert/refit/refit.h"

#include <stdlib.h>

#include "convert/curves/degree.h"

/* Marks, in a contour that is spelled out, what the source does not store. */
#define IMPLIED 0x02U

#define UNREACHED SIZE_MAX

/* The cheapest way found to a point on the curve. */
typedef struct Stop_
{
  size_t points;
  double worst; /* deviation on the whole way */

  /* The last step. */
  size_t from;
  double deviation;
  Range  controls;

} Stop;

void
cv_refitter_free( Refitter* refitter )
{
  free( refitter->stepper.match.memory.items );
  cv_shape_free( &refitter->stepper.exact );
  cv_shape_free( &refitter->stepper.grid );
  cv_shape_free( &refitter->stepper.controls );
  cv_shape_free( &refitter->result );
  cv_shape_free( &refitter->way );
  free( refitter->bounds.items );
  free( refitter->location.items );
  free( refitter->stops.items );
  free( refitter->places.items );
  free( refitter->misses.items );
  free( refitter->way_bounds.items );
}

static uint8_t
flag_at( const Refitter* refitter, size_t point )
{
  return refitter->stepper.exact.flags.items[point];
}

static size_t
last_point( const Refitter* refitter )
{
  return refitter->stepper.exact.flags.count - 1;
}

/* Of the segment that begins at a point. */
static size_t
degree_at( const Refitter* refitter, size_t point )
{
  const uint8_t next = flag_at( refitter, point + 1 );

  return next & POINT_ON_CURVE ? 1 : next == POINT_CUBIC ? 3 : 2;
}

static int16_t*
place_of( const Refitter* refitter, size_t point )
{
  return refitter->places.items + point * refitter->location.count;
}

/* Offer the controls from `first` on as a step; drop them if it loses. */
static void
offer(
  Refitter* refitter, size_t from, size_t to, size_t first, double deviation )
{
  Stepper*     stepper = &refitter->stepper;
  const Stop*  start   = refitter->stops.items + from;
  Stop*        old     = refitter->stops.items + to;
  const size_t count   = stepper->controls.flags.count - first;
  const Stop   stop    = { start->points + count + 1,
                           larger( start->worst, deviation ),
                           from,
                           deviation,
                           { first, count } };

  if ( !( deviation <= stepper->tolerance ) || stop.points > old->points ||
       ( stop.points == old->points && stop.worst >= old->worst ) )
  {
    cv_shape_cut( &stepper->controls, first );
    return;
  }

  *old = stop;
  if ( deviation > refitter->deviation )
    cv_locate( stepper->match.space, stepper->match.worst,
               place_of( refitter, to ) );
}

/* Round a point into `grid`, and leave its error as the match's worst gap. */
static double
round_point( Stepper* stepper, size_t point )
{
  Point* row = row_of( &stepper->grid, point );

  memcpy( row, row_of( &stepper->exact, point ),
          layers_of( &stepper->grid ) * sizeof *row );
  cv_round_row( stepper->match.space, row, stepper->match.worst );
  return cv_reach( stepper->match.space, stepper->match.worst, 0 );
}

/* A contour with no point on the curve can stay so if it is one step. */
static bool
is_loop( const Refitter* refitter, size_t from, size_t to )
{
  return from == 0 && to == last_point( refitter ) &&
         flag_at( refitter, 0 ) & IMPLIED;
}

/* The same points, as far as the next that the source stores.  A curve */
/* moves no further than they do.                                       */
static void
step_directly( Refitter* refitter, size_t from )
{
  Stepper*      stepper = &refitter->stepper;
  const double* misses  = refitter->misses.items;
  const size_t  first   = stepper->controls.flags.count;
  size_t        to = from + 1, worst = to;

  for ( ; to < last_point( refitter ) &&
          flag_at( refitter, to ) != POINT_ON_CURVE;
        to++ )
  {
    if ( flag_at( refitter, to ) & IMPLIED )
      continue;
    if ( misses[to] > misses[worst] )
      worst = to;
    if ( !cv_shape_add_row( stepper->job, &stepper->controls,
                            flag_at( refitter, to ),
                            row_of( &stepper->grid, to ) ) )
      return;
  }

  if ( !is_loop( refitter, from, to ) )
  {
    worst = misses[from] > misses[worst] ? from : worst;
    worst = misses[to] > misses[worst] ? to : worst;
  }
  if ( misses[worst] > refitter->deviation )
    round_point( stepper, worst );
  offer( refitter, from, to, first, misses[worst] );
}

static void
step_by_merging( Refitter* refitter, size_t from )
{
  Stepper* stepper  = &refitter->stepper;
  int      failures = 0;

  for ( size_t count = 1, to = from + 2;; count++, to += 2 )
  {
    const size_t first = stepper->controls.flags.count;

    if ( count > 1 || refitter->curves == CONVERT_TO_CUBIC )
    {
      const double deviation = cv_step_up( stepper, from, count );

      failures =
        count == 1 || deviation <= stepper->tolerance ? 0 : failures + 1;
      offer( refitter, from, to, first, deviation );
    }

    if ( count == MAX_CHAIN || failures == MAX_MERGE_FAILURES ||
         to == last_point( refitter ) || degree_at( refitter, to ) != 2 ||
         !cv_step_is_smooth( stepper, to ) )
      return;
  }
}

static void
step_from( Refitter* refitter, size_t from )
{
  const Convert_Curves curves = refitter->curves;
  const size_t         degree = degree_at( refitter, from );

  if ( !( degree == 2 && curves == CONVERT_TO_CUBIC ) &&
       !( degree == 3 && curves == CONVERT_TO_QUADRATIC ) )
    step_directly( refitter, from );

  if ( degree == 2 && curves != CONVERT_TO_QUADRATIC )
    step_by_merging( refitter, from );

  /* Two quadratics have as many points as the cubic. */
  if ( degree == 3 && curves != CONVERT_TO_CUBIC )
  {
    const size_t first = refitter->stepper.controls.flags.count;

    offer( refitter, from, from + 3, first,
           cv_step_down( &refitter->stepper, from,
                         curves == CONVERT_TO_MIXED ? 1 : MAX_PIECES ) );
  }
}

static bool
prepare( Refitter* refitter, const Shape* shape, Range contour )
{
  Stepper* stepper = &refitter->stepper;
  Job*     job     = stepper->job;

  if ( !cv_shape_start( job, &stepper->exact, &shape->regions ) ||
       !cv_shape_start( job, &stepper->grid, &shape->regions ) ||
       !cv_shape_start( job, &stepper->controls, &shape->regions ) ||
       !cv_shape_start( job, &refitter->way, &shape->regions ) ||
       !cv_shape_spell_out( job, &stepper->exact, shape, contour, IMPLIED ) )
    return false;

  const size_t count = stepper->exact.flags.count;

  if ( !RESERVE( job, refitter->stops, count ) ||
       !RESERVE( job, refitter->misses, count ) ||
       !RESERVE( job, refitter->places, count * refitter->location.count ) )
    return false;

  for ( size_t p = 0; p < count; p++ )
  {
    if ( !cv_shape_add( job, &stepper->grid, 0 ) )
      return false;
    refitter->misses.items[p] = round_point( stepper, p );
    refitter->stops.items[p]  = ( Stop ){ .points = p ? UNREACHED : 0 };
  }
  return true;
}

static bool
add_to_way( Refitter* refitter, uint8_t flag, const Point* row, double bound )
{
  Job* job = refitter->stepper.job;

  return cv_shape_add_row( job, &refitter->way, flag, row ) &&
         APPEND( job, refitter->way_bounds, bound );
}

/* Turn each stop's `from` round, to name the next stop instead. */
static void
link_forwards( Stop* stops, size_t last )
{
  for ( size_t at = last, next = last;; )
  {
    const size_t before = stops[at].from;

    stops[at].from = next;
    if ( !at )
      return;
    next = at;
    at   = before;
  }
}

static bool
follow_way( Refitter* refitter )
{
  const Stepper* stepper = &refitter->stepper;
  Stop*          stops   = refitter->stops.items;
  const size_t   last    = last_point( refitter );

  link_forwards( stops, last );
  refitter->way_bounds.count = 0;

  for ( size_t from = 0; from < last; from = stops[from].from )
  {
    const size_t to    = stops[from].from;
    const Stop*  step  = stops + to;
    const Range  range = step->controls;

    if ( step->deviation > refitter->deviation )
    {
      refitter->deviation = step->deviation;
      memcpy( refitter->location.items, place_of( refitter, to ),
              refitter->location.count * sizeof( int16_t ) );
    }

    const bool stays_loop =
      is_loop( refitter, from, to ) && range.count &&
      stepper->controls.flags.items[range.first] == flag_at( refitter, 1 );

    if ( !stays_loop &&
         !add_to_way(
           refitter, POINT_ON_CURVE, row_of( &stepper->grid, from ),
           larger( step->deviation, stops[from ? from : last].deviation ) ) )
      return false;

    for ( size_t i = range.first; i < range.first + range.count; i++ )
      if ( !add_to_way( refitter, stepper->controls.flags.items[i],
                        row_of( &stepper->controls, i ), step->deviation ) )
        return false;
  }
  return true;
}

/* A joint that is midway in every layer goes.  The controls beside it then */
/* shape the curves on both sides.                                          */
static bool
emit( Refitter* refitter )
{
  Job*          job     = refitter->stepper.job;
  const Shape*  way     = &refitter->way;
  const double* bounds  = refitter->way_bounds.items;
  const Range   contour = { 0, way->flags.count };

  for ( size_t p = 0; p < contour.count; p++ )
  {
    const size_t beside[] = { around( contour, p + contour.count - 1 ),
                              around( contour, p + 1 ) };
    double       bound    = bounds[p];

    if ( cv_shape_is_midway( way, contour, p ) )
      continue;
    for ( size_t i = 0; i < COUNT_OF( beside ); i++ )
      if ( cv_shape_is_midway( way, contour, beside[i] ) )
        bound = larger( bound, bounds[beside[i]] );

    if ( !cv_shape_add_row( job, &refitter->result, way->flags.items[p],
                            row_of( way, p ) ) ||
         !APPEND( job, refitter->bounds, bound ) )
      return false;
  }
  return cv_shape_close( job, &refitter->result );
}

static bool
refit_contour( Refitter* refitter, const Shape* shape, Range contour )
{
  Job* job = refitter->stepper.job;

  if ( !prepare( refitter, shape, contour ) )
    return false;

  const Stop* stops = refitter->stops.items;

  for ( size_t p = 0; p < last_point( refitter ) && !job->failed; p++ )
    if ( stops[p].points != UNREACHED &&
         ( p % 64 != 63 || cv_in_time( job ) ) )
      step_from( refitter, p );

  return !job->failed && stops[last_point( refitter )].points != UNREACHED &&
         follow_way( refitter ) && emit( refitter );
}

bool
cv_refit( Refitter* refitter, const Space* space, const Shape* shape )
{
  Job* job = refitter->stepper.job;

  refitter->deviation    = 0;
  refitter->bounds.count = 0;
  if ( !cv_match_start( job, &refitter->stepper.match, space ) ||
       !cv_shape_start( job, &refitter->result, &shape->regions ) ||
       !RESERVE( job, refitter->location, space->regions->num_axes ) )
    return false;
  refitter->location.count = space->regions->num_axes;

  for ( size_t c = 0; c < shape->ends.count; c++ )
    if ( !refit_contour( refitter, shape, contour_of( shape, c ) ) ||
         ( c % 64 == 63 && !cv_in_time( job ) ) )
      return false;
  return true;
}
