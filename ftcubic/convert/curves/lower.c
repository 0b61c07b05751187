/* From one cubic to quadratics: even division, then the same between */
/* inflections, then the longest pieces that fit one at a time.       */

#include "convert/curves/degree.h"

/* Controls this near the chord make a cubic a line. */
#define STRAIGHT 0.25

/* A piece this short of any cubic that TrueType can hold is flat to within */
/* what CONVERT_SAFE_TOLERANCE leaves after rounding.                       */
#define SHORTEST_PIECE ( 1.0 / 8192 )

#define SHRINK 0.85

bool
cv_is_straight( const Cubic* c )
{
  Point  chord = minus( c->p[3], c->p[0] );
  double first = cross( chord, minus( c->p[1], c->p[0] ) );
  double last  = cross( chord, minus( c->p[2], c->p[0] ) );

  return larger( first * first, last * last ) <=
         STRAIGHT * STRAIGHT * square( chord );
}

/* The control of a quadratic with the cubic's start velocity (`bias` 0), */
/* its end velocity (1), or a blend.  All agree without a cubic term.     */
static Point
blended_control( const Cubic* c, double bias )
{
  return mix( mix( c->p[0], c->p[1], 1.5 ), mix( c->p[3], c->p[2], 1.5 ),
              bias );
}

/* Where the end tangents meet, if they do so ahead of both ends. */
static Point
single_control( const Cubic* c )
{
  Point start = minus( c->p[same( c->p[1], c->p[0] ) ? 2 : 1], c->p[0] );
  Point end   = minus( c->p[same( c->p[2], c->p[3] ) ? 1 : 2], c->p[3] );
  Point chord = minus( c->p[3], c->p[0] );

  double turn = cross( start, end );

  if ( fabs( turn ) > 1e-6 && cross( chord, end ) / turn > 0 &&
       cross( chord, start ) / turn > 0 )
    return plus( c->p[0], times( start, cross( chord, end ) / turn ) );
  return blended_control( c, 0.5 );
}

Point
cv_spline_control( const Cubic* curve, size_t index, size_t count )
{
  const double at = (double)index, n = (double)count;
  const Cubic  part = cv_section( curve, at / n, ( at + 1 ) / n );

  return blended_control( &part, count > 1 ? at / ( n - 1 ) : 0.5 );
}

static void
divide(
  const Cubic* curve, Point from, Point to, size_t count, Segment* pieces )
{
  for ( size_t i = 0; i < count; i++ )
  {
    const Point control =
      on_grid( count == 1 ? single_control( curve )
                          : cv_spline_control( curve, i, count ) );

    if ( i > 0 )
      from = pieces[i - 1].to = mix( pieces[i - 1].last, control, 0.5 );
    pieces[i] = quadratic_segment( from, control, to );
  }
}

static bool
try_line( Job*         job,
          Gauge*       gauge,
          const Cubic* curve,
          Point        from,
          Point        to,
          Segments*    out )
{
  Segment line = line_segment( from, to );

  return cv_chain_fits( gauge, &line, 1, NULL, curve ) &&
         APPEND( job, *out, line );
}

bool
cv_divide_evenly( Job*         job,
                  Gauge*       gauge,
                  const Cubic* curve,
                  Point        from,
                  Point        to,
                  size_t       max_pieces,
                  Segments*    out )
{
  if ( cv_is_straight( curve ) &&
       try_line( job, gauge, curve, from, to, out ) )
    return true;

  if ( !RESERVE( job, *out, out->count + max_pieces ) )
    return false;

  for ( size_t count = 1; count <= max_pieces; count++ )
  {
    Segment* pieces = out->items + out->count;

    divide( curve, from, to, count, pieces );
    if ( cv_chain_fits( gauge, pieces, count, NULL, curve ) )
    {
      out->count += count;
      return true;
    }
  }
  return false;
}

static bool
take_longest_pieces( Job*         job,
                     Gauge*       gauge,
                     const Cubic* curve,
                     Point        from,
                     Point        to,
                     Segments*    out )
{
  double start = 0;
  double reach = 1;

  while ( start < 1 )
  {
    double end  = smaller( start + reach, 1 );
    Cubic  part = cv_section( curve, start, end );
    Point  stop = end < 1 ? on_grid( part.p[3] ) : to;

    if ( cv_divide_evenly( job, gauge, &part, from, stop, 1, out ) ||
         try_line( job, gauge, &part, from, stop, out ) )
    {
      reach = 4 * ( end - start );
      start = end;
      from  = stop;
    }
    else if ( job->failed || end - start < SHORTEST_PIECE )
      return false;
    else
      reach = SHRINK * ( end - start );
  }
  return true;
}

/* The parameters inside the curve where it stops turning, in order. */
static size_t
find_inflections( const Cubic* curve, double found[2] )
{
  const Point* p = curve->p;

  Point d1 = minus( p[1], p[0] );
  Point d2 = minus( minus( p[2], p[1] ), d1 );
  Point d3 = minus( minus( p[3], p[0] ), times( minus( p[2], p[1] ), 3 ) );

  double a = cross( d2, d3 ), b = cross( d1, d3 ), c = cross( d1, d2 );
  double discriminant = b * b - 4 * a * c;
  double q, roots[2];
  size_t count = 0;

  if ( discriminant < 0 )
    return 0;

  q        = -0.5 * ( b + copysign( sqrt( discriminant ), b ) );
  roots[0] = a != 0 ? q / a : -1;
  roots[1] = q != 0 && discriminant > 0 ? c / q : -1;

  for ( int i = 0; i < 2; i++ )
  {
    double t = ( i ? larger : smaller )( roots[0], roots[1] );

    if ( t > 0.01 && t < 0.99 )
      found[count++] = t;
  }
  return count;
}

bool
cv_lower_cubic( Job*         job,
                Gauge*       gauge,
                const Cubic* curve,
                Point        from,
                Point        to,
                Segments*    out )
{
  double cuts[4] = { 0 };
  size_t count, mark = out->count;
  Point  start = from;
  bool   ok    = true;

  if ( cv_divide_evenly( job, gauge, curve, from, to, MAX_CHAIN, out ) )
    return true;

  count           = find_inflections( curve, cuts + 1 );
  cuts[count + 1] = 1;

  for ( size_t i = 0; count && ok && i <= count; i++ )
  {
    Cubic part = cv_section( curve, cuts[i], cuts[i + 1] );
    Point stop = i < count ? on_grid( part.p[3] ) : to;

    ok = cv_divide_evenly( job, gauge, &part, start, stop, MAX_CHAIN, out ) ||
         take_longest_pieces( job, gauge, &part, start, stop, out );
    start = stop;
  }
  if ( count && ok )
    return true;

  /* With a fine tolerance an inflection may be too far from the grid. */
  out->count = mark;
  return take_longest_pieces( job, gauge, curve, from, to, out );
}
