/* A contour is fitted by finding the cheapest way round it.  Each joint of */
/* the source can be stored, implied by the controls beside it, or merged   */
/* away.  Each step between joints is a line, a curve with rounded          */
/* controls, a spline for a cubic, or a cubic for several quadratics.  A    */
/* step counts only if it is within tolerance, and costs the bytes it adds. */

#include "convert/curves/fit.h"

#include <limits.h>
#include <stdlib.h>

#include "convert/curves/degree.h"

/* More quadratics than this take more points than the cubic does. */
#define MAX_MIXED_PIECES 2

#define UNREACHED UINT_MAX

typedef enum Form_
{
  STORED,
  IMPLIED_BY_QUADRATICS,
  IMPLIED_BY_CUBICS,
  NUM_FORMS

} Form;

/* The cheapest way found to a joint in one form. */
typedef struct Arrival_
{
  bool     possible;
  Point    at;
  Point    last_stored;
  unsigned bytes;
  double   deviation;

  /* The last step: where it began, and its segments among the candidates. */
  struct Arrival_* previous;
  size_t           first;
  size_t           count;

} Arrival;

typedef struct Joint_
{
  Arrival forms[NUM_FORMS];

} Joint;

void
cv_fitter_free( Fitter* fitter )
{
  free( fitter->contour.items );
  free( fitter->candidates.items );
  free( fitter->joints.items );
}

/* The degree that a segment has if it stays one segment, or 0. */
static int
direct_degree( const Fitter* fitter, const Segment* s )
{
  if ( s->degree == 2 && fitter->curves == CONVERT_TO_CUBIC )
    return 3;
  if ( s->degree == 3 && fitter->curves == CONVERT_TO_QUADRATIC )
    return 0;
  return s->degree;
}

static Segment
with_grid_controls( const Segment* s, int degree, Point from, Point to )
{
  Cubic cubic;

  if ( degree == 1 )
    return line_segment( from, to );
  if ( degree == 2 )
    return quadratic_segment( from, on_grid( s->first ), to );

  cubic = raised( s );
  return ( Segment ){ from, on_grid( cubic.p[1] ), on_grid( cubic.p[2] ), to,
                      3 };
}

/* Whether the source has its joint midway between two like controls. */
static bool
is_midway( const Segment* before, const Segment* after )
{
  return before->degree > 1 && before->degree == after->degree &&
         square( minus( mix( before->last, after->first, 0.5 ),
                        after->from ) ) < 1e-3;
}

static bool
can_merge( const Fitter* fitter, const Segment* before, const Segment* after )
{
  return fitter->curves != CONVERT_TO_QUADRATIC && before->degree == 2 &&
         after->degree == 2 && cv_is_smooth( before, after );
}

/* The leftmost of the joints most likely to be stored.  The choice goes by */
/* shape alone, so that copies of a contour come out alike.                 */
static size_t
choose_start( const Fitter* fitter, const Segment* segments, size_t count )
{
  size_t best      = 0;
  int    best_rank = -1;

  for ( size_t i = 0; i < count; i++ )
  {
    const Segment* before = segments + ( i ? i : count ) - 1;

    Point p = segments[i].from, q = segments[best].from;
    int   rank = is_midway( before, segments + i )           ? 0
                 : can_merge( fitter, before, segments + i ) ? 1
                                                             : 2;

    if ( rank > best_rank ||
         ( rank == best_rank &&
           ( p.x < q.x || ( p.x == q.x && p.y < q.y ) ) ) )
    {
      best      = i;
      best_rank = rank;
    }
  }
  return best;
}

static void
prepare_joints( Fitter* fitter )
{
  const Segment* contour = fitter->contour.items;
  size_t         count   = fitter->contour.count;

  for ( size_t i = 0; i <= count; i++ )
  {
    const Segment* before = contour + ( i ? i : count ) - 1;
    const Segment* after  = contour + ( i < count ? i : 0 );
    Arrival*       forms  = fitter->joints.items[i].forms;
    int            degree = direct_degree( fitter, after );

    forms[STORED].possible = true;
    forms[STORED].at = forms[STORED].last_stored = on_grid( after->from );

    forms[IMPLIED_BY_QUADRATICS].possible = false;
    forms[IMPLIED_BY_CUBICS].possible     = false;

    if ( degree > 1 && count > 1 && is_midway( before, after ) )
    {
      Arrival* implied =
        forms + ( degree == 2 ? IMPLIED_BY_QUADRATICS : IMPLIED_BY_CUBICS );
      Segment in =
        with_grid_controls( before, degree, before->from, before->to );
      Segment out =
        with_grid_controls( after, degree, after->from, after->to );

      implied->possible    = true;
      implied->at          = mix( in.last, out.first, 0.5 );
      implied->last_stored = in.last;
    }
  }
}

static unsigned
step_to( Point* pen, Point p )
{
  unsigned bytes = delta_bytes( p.x - pen->x, p.y - pen->y );

  *pen = p;
  return bytes;
}

/* Offer the candidates from `first` on as a step; drop them if it loses. */
static void
offer( Fitter*      fitter,
       Arrival*     from,
       Arrival*     to,
       bool         store_end,
       size_t       first,
       const Gauge* gauge )
{
  Segments* candidates = &fitter->candidates;
  Point     pen        = from->last_stored;
  unsigned  bytes      = from->bytes;

  for ( size_t i = first; i < candidates->count; i++ )
  {
    const Segment* s = candidates->items + i;

    if ( s->degree > 1 )
      bytes += step_to( &pen, s->first );
    if ( s->degree > 2 )
      bytes += step_to( &pen, s->last );
  }
  if ( store_end )
    bytes += step_to( &pen, to->at );

  if ( bytes > to->bytes ||
       ( bytes == to->bytes && gauge->deviation >= to->deviation ) )
  {
    candidates->count = first;
    return;
  }

  to->bytes     = bytes;
  to->deviation = gauge->deviation;
  to->previous  = from;
  to->first     = first;
  to->count     = candidates->count - first;
}

/* A gauge for one step, which carries on from the steps before it. */
static Gauge
gauge_after( const Gauge* gauge, const Arrival* from )
{
  return ( Gauge ){ gauge->tolerance, gauge->floor, from->deviation };
}

static bool
is_unchanged( const Segment* a, const Segment* b )
{
  return a->degree == b->degree && same( a->from, b->from ) &&
         same( a->first, b->first ) && same( a->last, b->last ) &&
         same( a->to, b->to );
}

static void
step_directly( Fitter* fitter, const Gauge* gauge, size_t i, Arrival* from )
{
  const Segment* source = fitter->contour.items + i;
  int            degree = direct_degree( fitter, source );

  for ( int form = STORED; degree && form < NUM_FORMS; form++ )
  {
    Arrival* to = fitter->joints.items[i + 1].forms + form;
    Segment  candidate;
    Gauge    step = gauge_after( gauge, from );

    if ( !to->possible )
      continue;

    candidate = with_grid_controls( source, degree, from->at, to->at );
    if ( !is_unchanged( &candidate, source ) )
    {
      Cubic curve = raised( source );

      if ( !cv_chain_fits( &step, &candidate, 1, NULL, &curve ) )
        continue;
    }

    if ( APPEND( fitter->job, fitter->candidates, candidate ) )
      offer( fitter, from, to, form == STORED, fitter->candidates.count - 1,
             &step );
  }
}

static void
step_by_lowering( Fitter* fitter, const Gauge* gauge, size_t i )
{
  Arrival*  from  = fitter->joints.items[i].forms + STORED;
  Arrival*  to    = fitter->joints.items[i + 1].forms + STORED;
  Segments* out   = &fitter->candidates;
  size_t    first = out->count;
  Cubic     curve = raised( fitter->contour.items + i );
  Gauge     step  = gauge_after( gauge, from );

  if ( fitter->curves == CONVERT_TO_MIXED
         ? cv_divide_evenly( fitter->job, &step, &curve, from->at, to->at,
                             MAX_MIXED_PIECES, out )
         : cv_lower_cubic( fitter->job, &step, &curve, from->at, to->at,
                           out ) )
    offer( fitter, from, to, true, first, &step );
}

static void
step_by_merging( Fitter* fitter, const Gauge* gauge, size_t i )
{
  const Segment* chain    = fitter->contour.items + i;
  Arrival*       from     = fitter->joints.items[i].forms + STORED;
  int            failures = 0;

  for ( size_t count = 2;
        count <= MAX_CHAIN && i + count <= fitter->contour.count &&
        failures < MAX_MERGE_FAILURES &&
        can_merge( fitter, chain + count - 2, chain + count - 1 );
        count++ )
  {
    Arrival* to   = fitter->joints.items[i + count].forms + STORED;
    Gauge    step = gauge_after( gauge, from );
    Segment  merged;

    failures++;
    if ( cv_merge_quadratics( &step, chain, count, from->at, to->at,
                              &merged ) &&
         APPEND( fitter->job, fitter->candidates, merged ) )
    {
      offer( fitter, from, to, true, fitter->candidates.count - 1, &step );
      failures = 0;
    }
  }
}

/* The cheapest way round that starts and ends in `form`, or NULL. */
static const Arrival*
search( Fitter* fitter, const Gauge* gauge, int form )
{
  Joint* joints = fitter->joints.items;
  size_t count  = fitter->contour.count;

  if ( !joints->forms[form].possible )
    return NULL;

  for ( size_t i = 0; i <= count; i++ )
    for ( int k = STORED; k < NUM_FORMS; k++ )
      joints[i].forms[k].bytes = UNREACHED;

  fitter->candidates.count      = 0;
  joints->forms[form].bytes     = 0;
  joints->forms[form].deviation = gauge->deviation;
  joints->forms[form].previous  = NULL;

  for ( size_t i = 0; i < count && !fitter->job->failed; i++ )
  {
    int degree = fitter->contour.items[i].degree;

    for ( int k = STORED; k < NUM_FORMS; k++ )
      if ( joints[i].forms[k].bytes != UNREACHED )
        step_directly( fitter, gauge, i, joints[i].forms + k );

    if ( joints[i].forms[STORED].bytes == UNREACHED )
      continue;

    if ( degree == 2 )
      step_by_merging( fitter, gauge, i );
    if ( degree == 3 && fitter->curves != CONVERT_TO_CUBIC )
      step_by_lowering( fitter, gauge, i );

    /* One glyph of huge curves could take long and fill the memory. */
    if ( ++fitter->steps % 256 == 0 && cv_in_time( fitter->job ) &&
         joints[i].forms[STORED].bytes > 5 * MAX_GLYPH_POINTS )
      cv_set_error( fitter->job, "a contour needs more points than TrueType "
                                 "allows; try a larger tolerance" );
  }

  return fitter->job->failed || joints[count].forms[form].bytes == UNREACHED
           ? NULL
           : joints[count].forms + form;
}

static bool
emit( Fitter* fitter, const Arrival* end, Point origin, Path* fitted )
{
  Segments* way   = &fitter->contour; /* the source is no longer needed */
  size_t    total = 0;

  for ( const Arrival* a = end; a->previous; a = a->previous )
    total += a->count;
  if ( !RESERVE( fitter->job, *way, total ) )
    return false;

  way->count = total;
  for ( const Arrival* a = end; a->previous; a = a->previous )
    for ( size_t i = a->count; i-- > 0; )
      way->items[--total] =
        shifted_segment( fitter->candidates.items + a->first + i, origin );

  for ( size_t i = 0; i < way->count; i++ )
    if ( !cv_path_add( fitter->job, fitted, way->items + i ) )
      return false;
  return cv_path_close( fitter->job, fitted );
}

static bool
fit_contour( Fitter*        fitter,
             Gauge*         gauge,
             const Segment* segments,
             size_t         count,
             Path*          fitted )
{
  size_t start  = choose_start( fitter, segments, count );
  Point  origin = on_grid( segments[start].from );

  const Arrival* end      = NULL;
  unsigned       fewest   = UNREACHED;
  int            cheapest = STORED, searched = STORED;

  if ( !RESERVE( fitter->job, fitter->contour, count ) ||
       !RESERVE( fitter->job, fitter->joints, count + 1 ) )
    return false;

  /* Working from its own origin, a shifted copy gets the same rounding. */
  fitter->contour.count = count;
  for ( size_t i = 0; i < count; i++ )
    fitter->contour.items[i] = shifted_segment(
      segments + ( start + i < count ? start + i : start + i - count ),
      times( origin, -1 ) );
  prepare_joints( fitter );

  for ( int form = STORED; form < NUM_FORMS; form++ )
    if ( fitter->joints.items->forms[form].possible )
    {
      end      = search( fitter, gauge, form );
      searched = form;
      if ( end && end->bytes <= fewest )
      {
        fewest   = end->bytes;
        cheapest = form;
      }
    }

  if ( cheapest != searched )
    end = search( fitter, gauge, cheapest );
  if ( !end )
    return false;

  gauge->deviation = end->deviation;
  return emit( fitter, end, origin, fitted );
}

bool
cv_fit_path( Fitter* fitter, Gauge* gauge, const Path* path, Path* fitted )
{
  path_clear( fitted );

  for ( size_t c = 0; c < path->ends.count; c++ )
  {
    size_t start = contour_start( path, c );

    if ( !fit_contour( fitter, gauge, path->segments.items + start,
                       path->ends.items[c] - start, fitted ) )
      return false;

    /* The caller refuses such a glyph, so the rest would be wasted. */
    if ( fitted->segments.count > MAX_GLYPH_POINTS )
      break;
  }
  return true;
}
