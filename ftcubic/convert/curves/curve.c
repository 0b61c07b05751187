/* The distance between two cubics is bounded, not sampled.  Their        */
/* difference is a cubic too, so it stays in the hull of its own control  */
/* points.  Where that bound is too loose, one curve is halved, the other */
/* is cut at its nearest point, and the halves are compared in turn.  The */
/* result bounds the Frechet distance, and so the distance from any point */
/* of either curve to the other.                                          */

#include "convert/curves/curve.h"

#define MAX_HALVINGS     8
#define PROJECTION_STEPS 2

/* How far a measured deviation may lie above the true one. */
#define PRECISION 0.002

/* Rounding error in exact conversions, which a tolerance of 0 must allow. */
#define NOISE 1e-7

Cubic
cv_section( const Cubic* curve, double from, double to )
{
  double third = ( to - from ) / 3;
  Point  start = point_at( curve, from );
  Point  end   = point_at( curve, to );

  return ( Cubic ){
    { start, plus( start, times( velocity_at( curve, from ), third ) ),
      minus( end, times( velocity_at( curve, to ), third ) ), end } };
}

double
cv_project(
  const Cubic* curve, Point p, double guess, double low, double high )
{
  double t   = larger( low, smaller( guess, high ) );
  Point  gap = minus( p, point_at( curve, t ) );

  for ( int i = 0; i < PROJECTION_STEPS; i++ )
  {
    Point  velocity = velocity_at( curve, t );
    double along    = dot( gap, velocity );
    double next;
    Point  next_gap;

    /* The gap is all but square to the curve, or the curve stands still. */
    if ( along * along <= 1e-4 * square( velocity ) )
      break;

    next     = larger( low, smaller( t + along / square( velocity ), high ) );
    next_gap = minus( p, point_at( curve, next ) );
    if ( square( next_gap ) >= square( gap ) )
      break;

    t   = next;
    gap = next_gap;
  }
  return t;
}

static void
split( const Cubic* curve, double t, Cubic halves[2] )
{
  Point a  = mix( curve->p[0], curve->p[1], t );
  Point b  = mix( curve->p[1], curve->p[2], t );
  Point c  = mix( curve->p[2], curve->p[3], t );
  Point ab = mix( a, b, t );
  Point bc = mix( b, c, t );
  Point on = mix( ab, bc, t );

  halves[0] = ( Cubic ){ { curve->p[0], a, ab, on } };
  halves[1] = ( Cubic ){ { on, bc, c, curve->p[3] } };
}

static double
larger_gap( const Cubic* a, const Cubic* b, int i, int j )
{
  return sqrt( larger( square( minus( a->p[i], b->p[i] ) ),
                       square( minus( a->p[j], b->p[j] ) ) ) );
}

/* An upper bound, refined until it is `enough` or known to pass `limit`. */
static double
distance(
  const Cubic* a, const Cubic* b, double enough, double limit, int halvings )
{
  double ends  = larger_gap( a, b, 0, 3 );
  double inner = larger_gap( a, b, 1, 2 );

  /* The two inner points never have more than 3/4 of the weight. */
  double bound = larger( ends, 0.25 * ends + 0.75 * inner );
  double first, second;
  Cubic  a_halves[2], b_halves[2];

  if ( bound <= enough || ends > limit || !halvings ||
       bound <= smaller( ends + PRECISION, limit ) )
    return bound;

  split( a, 0.5, a_halves );
  split( b, cv_project( b, a_halves[1].p[0], 0.5, 0.02, 0.98 ), b_halves );

  first = distance( a_halves, b_halves, enough, limit, halvings - 1 );
  if ( first > limit )
    return bound;

  second = distance( a_halves + 1, b_halves + 1, larger( enough, first ),
                     limit, halvings - 1 );
  return smaller( bound, larger( first, second ) );
}

bool
cv_chain_fits( Gauge*         gauge,
               const Segment* chain,
               size_t         count,
               const double*  ends,
               const Cubic*   curve )
{
  double limit = gauge->tolerance + NOISE;
  double worst = gauge->deviation;
  double cuts[MAX_CHAIN + 1];

  cuts[0] = 0;
  for ( size_t i = 1; i < count; i++ )
  {
    double guess = ends ? ends[i - 1] : (double)i / (double)count;

    cuts[i] = cv_project( curve, chain[i].from, guess, cuts[i - 1], 1 );
    if ( square( minus( chain[i].from, point_at( curve, cuts[i] ) ) ) >
         limit * limit )
      return false;
  }
  cuts[count] = 1;

  for ( size_t i = 0; i < count; i++ )
  {
    Cubic piece = raised( chain + i );
    Cubic part =
      count == 1 ? *curve : cv_section( curve, cuts[i], cuts[i + 1] );
    double enough = larger( gauge->floor, worst ) + NOISE;
    double bound  = distance( &piece, &part, limit, limit, MAX_HALVINGS );

    if ( !( bound <= limit ) )
      return false;
    if ( bound > enough )
      bound = smaller(
        bound, distance( &piece, &part, enough, limit, MAX_HALVINGS ) );
    if ( bound > NOISE )
      worst = larger( worst, smaller( bound, gauge->tolerance ) );
  }

  gauge->deviation = worst;
  return true;
}
