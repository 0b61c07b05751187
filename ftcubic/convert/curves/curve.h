/* Bezier arithmetic in font units, and the distance between curves. */

#ifndef CONVERT_CURVES_CURVE_H_
#define CONVERT_CURVES_CURVE_H_

#include <math.h>

#include "convert/base/job.h"

typedef struct Point_
{
  double x;
  double y;

} Point;

/* `first` and `last` are the points next to the two ends, whatever the */
/* degree: a quadratic has its control in both, a line its other ends.  */
typedef struct Segment_
{
  Point from;
  Point first;
  Point last;
  Point to;
  int   degree;

} Segment;

typedef ARRAY_OF( Segment ) Segments;

typedef struct Cubic_
{
  Point p[4];

} Cubic;

/* Accepts or rejects approximations, and remembers the worst accepted. */
typedef struct Gauge_
{
  double tolerance;
  double floor;     /* deviations below this need not be told apart */
  double deviation; /* an upper bound */

} Gauge;

/* The most segments that are compared with one cubic. */
#define MAX_CHAIN 16

static inline Point
plus( Point a, Point b )
{
  return ( Point ){ a.x + b.x, a.y + b.y };
}

static inline Point
minus( Point a, Point b )
{
  return ( Point ){ a.x - b.x, a.y - b.y };
}

static inline Point
times( Point a, double factor )
{
  return ( Point ){ a.x * factor, a.y * factor };
}

static inline Point
mix( Point a, Point b, double t )
{
  return plus( a, times( minus( b, a ), t ) );
}

static inline double
dot( Point a, Point b )
{
  return a.x * b.x + a.y * b.y;
}

static inline double
cross( Point a, Point b )
{
  return a.x * b.y - a.y * b.x;
}

static inline double
square( Point a )
{
  return dot( a, a );
}

static inline double
length( Point a )
{
  return sqrt( square( a ) );
}

static inline bool
same( Point a, Point b )
{
  return a.x == b.x && a.y == b.y;
}

static inline double
larger( double a, double b )
{
  return a > b ? a : b;
}

static inline double
smaller( double a, double b )
{
  return a < b ? a : b;
}

/* Halves go up, so that shifted copies round alike. */
static inline double
nearest( double value )
{
  return floor( value + 0.5 );
}

static inline Point
on_grid( Point a )
{
  return ( Point ){ nearest( a.x ), nearest( a.y ) };
}

static inline Segment
line_segment( Point from, Point to )
{
  return ( Segment ){ from, to, from, to, 1 };
}

static inline Segment
quadratic_segment( Point from, Point control, Point to )
{
  return ( Segment ){ from, control, control, to, 2 };
}

static inline Segment
shifted_segment( const Segment* s, Point by )
{
  return ( Segment ){ plus( s->from, by ), plus( s->first, by ),
                      plus( s->last, by ), plus( s->to, by ), s->degree };
}

/* The same curve, with the same parameter, as a cubic. */
static inline Cubic
raised( const Segment* s )
{
  double reach = s->degree / 3.0;

  if ( s->degree == 3 )
    return ( Cubic ){ { s->from, s->first, s->last, s->to } };
  return ( Cubic ){ { s->from, mix( s->from, s->first, reach ),
                      mix( s->to, s->last, reach ), s->to } };
}

static inline Point
point_at( const Cubic* c, double t )
{
  double s = 1 - t;

  return plus(
    plus( times( c->p[0], s * s * s ), times( c->p[1], 3 * s * s * t ) ),
    plus( times( c->p[2], 3 * s * t * t ), times( c->p[3], t * t * t ) ) );
}

static inline Point
velocity_at( const Cubic* c, double t )
{
  double s = 1 - t;

  return plus( plus( times( minus( c->p[1], c->p[0] ), 3 * s * s ),
                     times( minus( c->p[2], c->p[1] ), 6 * s * t ) ),
               times( minus( c->p[3], c->p[2] ), 3 * t * t ) );
}

/* The part of a cubic between two parameters. */
Cubic
cv_section( const Cubic* curve, double from, double to );

/* The parameter in [low, high], near `guess`, that comes closest to `p`. */
double
cv_project(
  const Cubic* curve, Point p, double guess, double low, double high );

/* Whether a chain of segments and a cubic provably stay within tolerance */
/* of each other.  Segment `i` ends near the cubic's parameter `ends[i]`; */
/* NULL stands for even division.                                         */
bool
cv_chain_fits( Gauge*         gauge,
               const Segment* chain,
               size_t         count,
               const double*  ends,
               const Cubic*   curve );

#endif /* CONVERT_CURVES_CURVE_H_ */
