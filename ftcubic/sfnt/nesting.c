/* Arcs are halved until their boxes part, or a line through their joint   */
/* parts them.  If all do, each contour is a simple loop, and one point of */
/* it tells which others it lies in.                                       */

#include "sfnt/nesting.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include <freetype/ftoutln.h>

#define MAX_ARCS     1024
#define MAX_HALVINGS 24
#define MAX_STEPS    200000

typedef struct Spot_
{
  double x, y;

} Spot;

/* A cubic, whatever its degree was, and the box of its points. */
typedef struct Arc_
{
  Spot p[4];
  Spot low, high;

} Arc;

typedef struct Loop_
{
  uint16_t first, end; /* of arcs */

} Loop;

typedef struct Figure_
{
  Arc      arcs[MAX_ARCS];
  uint16_t next[MAX_ARCS]; /* in the arc's loop */
  Loop     loops[MAX_ARCS];
  uint16_t num_arcs, num_loops;
  Spot     pen;
  long     steps;

} Figure;

static Spot
between( Spot a, Spot b, double t )
{
  return ( Spot ){ a.x + ( b.x - a.x ) * t, a.y + ( b.y - a.y ) * t };
}

static bool
same( Spot a, Spot b )
{
  return a.x == b.x && a.y == b.y;
}

static Arc
new_arc( Spot a, Spot b, Spot c, Spot d )
{
  Arc arc = { { a, b, c, d }, a, a };

  for ( const Spot* p = arc.p + 1; p < arc.p + 4; p++ )
  {
    arc.low.x  = p->x < arc.low.x ? p->x : arc.low.x;
    arc.low.y  = p->y < arc.low.y ? p->y : arc.low.y;
    arc.high.x = p->x > arc.high.x ? p->x : arc.high.x;
    arc.high.y = p->y > arc.high.y ? p->y : arc.high.y;
  }
  return arc;
}

static void
halve( const Arc* arc, Arc halves[2] )
{
  const Spot* p = arc->p;
  const Spot  a = between( p[0], p[1], 0.5 ), b = between( p[1], p[2], 0.5 ),
             c = between( p[2], p[3], 0.5 );
  const Spot d = between( a, b, 0.5 ), e = between( b, c, 0.5 );

  halves[0] = new_arc( p[0], a, d, between( d, e, 0.5 ) );
  halves[1] = new_arc( halves[0].p[3], e, c, p[3] );
}

static int
add_arc( Figure* figure, Spot first, Spot last, Spot to )
{
  const Arc arc = new_arc( figure->pen, first, last, to );

  if ( same( arc.low, arc.high ) )
    return 0;
  if ( figure->num_arcs == MAX_ARCS )
    return 1;

  Loop* loop = figure->loops + figure->num_loops - 1;

  if ( loop->end > loop->first )
    figure->next[loop->end - 1] = loop->end;
  figure->next[loop->end] = loop->first;
  figure->arcs[loop->end] = arc;
  figure->num_arcs        = ++loop->end;
  figure->pen             = to;
  return 0;
}

static Spot
spot( const FT_Vector* v )
{
  return ( Spot ){ (double)v->x, (double)v->y };
}

static int
move_to( const FT_Vector* to, void* user )
{
  Figure* figure = user;

  if ( figure->num_loops == MAX_ARCS )
    return 1;
  figure->loops[figure->num_loops++] =
    ( Loop ){ figure->num_arcs, figure->num_arcs };
  figure->pen = spot( to );
  return 0;
}

static int
line_to( const FT_Vector* to, void* user )
{
  const Spot from = ( (const Figure*)user )->pen;

  return add_arc( user, between( from, spot( to ), 0.25 ),
                  between( from, spot( to ), 0.75 ), spot( to ) );
}

static int
conic_to( const FT_Vector* control, const FT_Vector* to, void* user )
{
  const Spot from = ( (const Figure*)user )->pen;

  return add_arc( user, between( from, spot( control ), 2.0 / 3 ),
                  between( spot( to ), spot( control ), 2.0 / 3 ),
                  spot( to ) );
}

static int
cubic_to( const FT_Vector* first,
          const FT_Vector* last,
          const FT_Vector* to,
          void*            user )
{
  return add_arc( user, spot( first ), spot( last ), spot( to ) );
}

static bool
boxes_meet( const Arc* a, const Arc* b )
{
  return ( a->low.x <= b->high.x ) & ( b->low.x <= a->high.x ) &
         ( a->low.y <= b->high.y ) & ( b->low.y <= a->high.y );
}

static double
span_of( const Arc* arc )
{
  return arc->high.x - arc->low.x + arc->high.y - arc->low.y;
}

static bool
may_meet( Figure* figure, const Arc* a, const Arc* b, int depth )
{
  Arc halves[2];

  if ( !boxes_meet( a, b ) )
    return false;
  if ( depth == MAX_HALVINGS || ++figure->steps > MAX_STEPS )
    return true;

  const bool a_is_larger = span_of( a ) > span_of( b );
  const Arc* other       = a_is_larger ? b : a;

  halve( a_is_larger ? a : b, halves );
  return may_meet( figure, halves, other, depth + 1 ) ||
         may_meet( figure, halves + 1, other, depth + 1 );
}

static double
progress( Spot from, Spot to, Spot along )
{
  return ( to.x - from.x ) * along.x + ( to.y - from.y ) * along.y;
}

static Spot
heading( const Arc* arc )
{
  const Spot chord = { arc->p[3].x - arc->p[0].x, arc->p[3].y - arc->p[0].y };
  const double size = sqrt( chord.x * chord.x + chord.y * chord.y );

  return size > 0 ? ( Spot ){ chord.x / size, chord.y / size } : chord;
}

static bool
runs_along( const Arc* arc, Spot along )
{
  const Spot* p = arc->p;

  return progress( p[0], p[1], along ) >= 0 &&
         progress( p[1], p[2], along ) >= 0 &&
         progress( p[2], p[3], along ) >= 0 &&
         progress( p[0], p[3], along ) > 0;
}

/* The same for an arc and the one after it, but for their joint. */
static bool
may_meet_again( Figure* figure, const Arc* a, const Arc* b, int depth )
{
  const Spot in = heading( a ), out = heading( b );
  const Spot along = { in.x + out.x, in.y + out.y };
  Arc        before[2], after[2];

  if ( runs_along( a, along ) && runs_along( b, along ) )
    return false;
  if ( depth == MAX_HALVINGS / 2 )
    return true;

  halve( a, before );
  halve( b, after );
  return may_meet( figure, before, b, depth ) ||
         may_meet( figure, before + 1, after + 1, depth ) ||
         may_meet_again( figure, before + 1, after, depth + 1 );
}

static bool
may_loop( Figure* figure, const Arc* arc, int depth )
{
  Arc halves[2];

  if ( runs_along( arc, heading( arc ) ) )
    return false;

  halve( arc, halves );
  return depth == 4 || may_loop( figure, halves, depth + 1 ) ||
         may_loop( figure, halves + 1, depth + 1 ) ||
         may_meet_again( figure, halves, halves + 1, 0 );
}

static bool
any_may_meet( Figure* figure )
{
  const Arc* arcs = figure->arcs;

  for ( size_t i = 0; i < figure->num_arcs; i++ )
  {
    const size_t next = figure->next[i];

    if ( may_loop( figure, arcs + i, 0 ) ||
         may_meet_again( figure, arcs + i, arcs + next, 0 ) )
      return true;

    for ( size_t j = 0; j < i; j++ )
      if ( boxes_meet( arcs + i, arcs + j ) && j != next &&
           figure->next[j] != i && may_meet( figure, arcs + i, arcs + j, 0 ) )
        return true;
  }
  return false;
}

/* How often an arc passes upwards to the right of a point that is not on it. */
static int
crossings( const Arc* arc, Spot p, int depth )
{
  Arc halves[2];

  if ( p.y < arc->low.y || p.y >= arc->high.y || p.x > arc->high.x )
    return 0;
  if ( p.x < arc->low.x || depth == MAX_HALVINGS )
    return ( arc->p[3].y > p.y ) - ( arc->p[0].y > p.y );

  halve( arc, halves );
  return crossings( halves, p, depth + 1 ) +
         crossings( halves + 1, p, depth + 1 );
}

/* 1 for a simple loop that runs anticlockwise, else -1. */
static int
sense_of( const Figure* figure, const Loop* loop )
{
  double area = 0;

  for ( size_t i = loop->first; i < loop->end; i++ )
  {
    const Spot* p = figure->arcs[i].p;

    area += ( p[1].y - p[0].y ) *
              ( 10 * p[0].x + 6 * p[1].x + 3 * p[2].x + p[3].x ) +
            ( p[2].y - p[1].y ) *
              ( 4 * p[0].x + 6 * p[1].x + 6 * p[2].x + 4 * p[3].x ) +
            ( p[3].y - p[2].y ) *
              ( p[0].x + 3 * p[1].x + 6 * p[2].x + 10 * p[3].x );
  }
  return area > 0 ? 1 : -1;
}

static bool
is_doubled( const Figure* figure, const Loop* loop )
{
  int around = 0;

  for ( size_t i = 0; i < figure->num_arcs; i++ )
    if ( i < loop->first || i >= loop->end )
      around +=
        crossings( figure->arcs + i, figure->arcs[loop->first].p[0], 0 );
  return around != 0 && abs( around + sense_of( figure, loop ) ) > 1;
}

Nesting
sfnt_nesting( FT_Outline* outline )
{
  /* Doubling keeps implied points exact. */
  static const FT_Outline_Funcs funcs = { move_to,  line_to, conic_to,
                                          cubic_to, 1,       0 };

  Figure figure;

  figure.num_arcs = figure.num_loops = 0;
  figure.steps                       = 0;
  if ( FT_Outline_Decompose( outline, &funcs, &figure ) ||
       any_may_meet( &figure ) )
    return NESTING_UNSURE;

  for ( const Loop* loop = figure.loops;
        loop < figure.loops + figure.num_loops; loop++ )
    if ( loop->end > loop->first && is_doubled( &figure, loop ) )
      return NESTING_DOUBLED;
  return NESTING_CLEAN;
}
