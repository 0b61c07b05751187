/* Each place on the chain is paired with one on the cubic, in the same way */
/* at every location.  The gap between a pair is then linear in the         */
/* regions' scalars, so the corners bound it.  Pairing by the nearest point */
/* at each corner would bound nothing in between.                           */
/*                                                                          */
/* Between two knots the pairing is linear and the gap is a cubic, which    */
/* stays in the hull of its control points.                                 */

#include "convert/refit/match.h"

#include "convert/curves/degree.h"

/* The corners that guide the pairing and the handles. */
#define MAX_WITNESSES 4

#define FIRST_KNOTS 4

/* A curve that all but stands still must not throw a parameter far. */
#define LONGEST_SLIDE 0.125

/* Of a quadratic's three points, then of the cubic's four. */
typedef struct Weights_
{
  double chain[3];
  double cubic[4];

} Weights;

bool
cv_match_start( Job* job, Match* match, const Space* space )
{
  match->space = space;
  if ( !RESERVE( job, match->memory,
                 ( 2 * MAX_PIECES + 7 ) * space->corners ) )
    return false;

  match->worst = match->memory.items;
  match->gap   = nth_point( match, match->worst, 1 );
  match->cubic = nth_point( match, match->gap, 1 );
  match->chain = nth_point( match, match->cubic, 4 );
  return true;
}

static size_t
count_witnesses( const Match* match )
{
  return match->space->corners < MAX_WITNESSES ? match->space->corners
                                               : MAX_WITNESSES;
}

static size_t
witness( const Match* match, size_t index )
{
  return match->space->corners <= MAX_WITNESSES
           ? index
           : index * ( match->space->corners - 1 ) / ( MAX_WITNESSES - 1 );
}

size_t
cv_match_widest( const Match* match, Point* points, size_t count )
{
  size_t best = 0;
  double most = 0;

  for ( size_t w = 0; w < count_witnesses( match ); w++ )
  {
    const size_t corner = witness( match, w );
    double       sum    = 0;

    for ( size_t i = 1; i < count; i++ )
      sum += square( minus( nth_point( match, points, i )[corner],
                            nth_point( match, points, i - 1 )[corner] ) );
    if ( sum > most )
    {
      best = corner;
      most = sum;
    }
  }
  return best;
}

Cubic
cv_match_cubic( const Match* match, size_t corner )
{
  const size_t stride = match->space->corners;
  const Point* p      = match->cubic + corner;

  return ( Cubic ){ { p[0], p[stride], p[2 * stride], p[3 * stride] } };
}

Segment
cv_match_piece( const Match* match, size_t piece, size_t corner )
{
  const size_t stride = match->space->corners;
  const Point* p      = match->chain + 2 * piece * stride + corner;

  return quadratic_segment( p[0], p[stride], p[2 * stride] );
}

void
cv_match_align( Match* match, size_t pieces, const double* ends )
{
  double start = 0;

  match->pieces   = pieces;
  match->knots    = FIRST_KNOTS;
  match->along[0] = 0;
  for ( size_t i = 0; i < pieces; i++ )
  {
    const double end = ends ? ends[i] : (double)( i + 1 ) / (double)pieces;

    for ( size_t k = 1; k <= FIRST_KNOTS; k++ )
      match->along[i * FIRST_KNOTS + k] =
        start + ( end - start ) * (double)k / FIRST_KNOTS;
    start = end;
  }
  match->along[pieces * FIRST_KNOTS] = 1;
}

/* The piece that a knot is in, and its parameter there. */
static size_t
piece_of( const Match* match, size_t knot, double* t )
{
  const size_t piece = knot ? ( knot - 1 ) / match->knots : 0;

  *t = (double)( knot - piece * match->knots ) / (double)match->knots;
  return piece;
}

static Point
chain_at( const Match* match, size_t piece, double t, size_t corner )
{
  const Segment s = cv_match_piece( match, piece, corner );

  return mix( mix( s.from, s.first, t ), mix( s.first, s.to, t ), t );
}

/* One step of each knot to where it is nearest, for all witnesses at once. */
static void
slide( Match* match )
{
  const size_t count = count_witnesses( match );
  Cubic        curves[MAX_WITNESSES];

  for ( size_t w = 0; w < count; w++ )
    curves[w] = cv_match_cubic( match, witness( match, w ) );

  for ( size_t knot = 1; knot < match->pieces * match->knots; knot++ )
  {
    double*      u    = match->along + knot;
    double       pull = 0, speed = HAIR, t;
    const size_t piece = piece_of( match, knot, &t );

    for ( size_t w = 0; w < count; w++ )
    {
      const Point velocity = velocity_at( curves + w, *u );

      pull += dot( minus( chain_at( match, piece, t, witness( match, w ) ),
                          point_at( curves + w, *u ) ),
                   velocity );
      speed += square( velocity );
    }
    *u += larger( -LONGEST_SLIDE, smaller( pull / speed, LONGEST_SLIDE ) );
    *u = larger( 0, smaller( *u, 1 ) );
  }
}

/* How much the chain's first control weighs; its next joint is implied. */
static double
first_weight( size_t piece, double t )
{
  return piece == 0   ? t * ( 2 - 1.5 * t )
         : piece == 1 ? 0.5 * ( 1 - t ) * ( 1 - t )
                      : 0;
}

/* Least squares for two unknowns. */
typedef struct Equations_
{
  double aa, ab, bb, ar, br;

} Equations;

/* Moving by multiples of `a` and `b` is to cover `rest`, across `along`. */
static void
add_equation( Equations* e, Point a, Point b, Point rest, Point along )
{
  const double weight = 1 / ( square( along ) + HAIR );
  const double a_off = cross( along, a ), b_off = cross( along, b );
  const double rest_off = cross( along, rest );

  e->aa += weight * a_off * a_off + SLIDE_WEIGHT * dot( a, a );
  e->ab += weight * a_off * b_off + SLIDE_WEIGHT * dot( a, b );
  e->bb += weight * b_off * b_off + SLIDE_WEIGHT * dot( b, b );
  e->ar += weight * a_off * rest_off + SLIDE_WEIGHT * dot( a, rest );
  e->br += weight * b_off * rest_off + SLIDE_WEIGHT * dot( b, rest );
}

static void
stretch_handle( const Match* match,
                const Point* end,
                Point*       control,
                double       by )
{
  for ( size_t c = 0; c < match->space->corners; c++ )
    control[c] = mix( end[c], control[c], by );
}

void
cv_match_tune( Match* match, bool moves_cubic, double factors[2] )
{
  Point*       moving  = moves_cubic ? match->cubic : match->chain;
  const size_t last    = moves_cubic ? 3 : 2 * match->pieces;
  Point*       ends[2] = { moving, nth_point( match, moving, last ) };
  Point*       tips[2] = { nth_point( match, moving, 1 ),
                           nth_point( match, moving, last - 1 ) };
  Equations    e       = { 0 };

  slide( match );
  for ( size_t w = 0; w < count_witnesses( match ); w++ )
  {
    const size_t c     = witness( match, w );
    const Cubic  curve = cv_match_cubic( match, c );

    for ( size_t knot = 1; knot < match->pieces * match->knots; knot++ )
    {
      const double u = match->along[knot];
      double       t;
      const size_t piece = piece_of( match, knot, &t );

      const double a = moves_cubic ? -3 * ( 1 - u ) * ( 1 - u ) * u
                                   : first_weight( piece, t );
      const double b = moves_cubic
                         ? -3 * ( 1 - u ) * u * u
                         : first_weight( match->pieces - 1 - piece, 1 - t );

      add_equation(
        &e, times( minus( tips[0][c], ends[0][c] ), a ),
        times( minus( tips[1][c], ends[1][c] ), b ),
        minus( point_at( &curve, u ), chain_at( match, piece, t, c ) ),
        velocity_at( &curve, u ) );
    }
  }

  /* A handle of no length stays as it is. */
  e.aa += HAIR;
  e.bb += HAIR;

  const double determinant = e.aa * e.bb - e.ab * e.ab;
  const double changes[2]  = { e.ar * e.bb - e.br * e.ab,
                               e.br * e.aa - e.ar * e.ab };

  for ( int i = 0; determinant > 0 && i < 2; i++ )
  {
    const double by =
      larger( 0.5, smaller( 1 + changes[i] / determinant, 2 ) );

    stretch_handle( match, ends[i], tips[i], by );
    factors[i] *= by;
  }
}

/* The point at `t` and `u`, moved on at its speed for `dt` and `du`. */
static Weights
weights_at( double t, double dt, double u, double du )
{
  const double s = 1 - t, v = 1 - u;

  return ( Weights ){
    { s * ( s - 2 * dt ), 2 * ( s * t + ( s - t ) * dt ),
      t * ( t + 2 * dt ) },
    { v * v * ( v - 3 * du ), 3 * v * ( v * u + ( v - 2 * u ) * du ),
      3 * u * ( v * u + ( 2 * v - u ) * du ), u * u * ( u + 3 * du ) } };
}

/* The gap's reach.  It becomes `worst` if that passes `*widest`. */
static double
probe( Match* match, size_t piece, Weights w, double* widest )
{
  const size_t n   = match->space->corners;
  const Point* a   = nth_point( match, match->chain, 2 * piece );
  const Point* b   = match->cubic;
  Point*       gap = match->gap;

  for ( size_t c = 0; c < n; c++ )
    gap[c] = minus(
      plus( plus( times( a[c], w.chain[0] ), times( a[n + c], w.chain[1] ) ),
            times( a[2 * n + c], w.chain[2] ) ),
      plus( plus( times( b[c], w.cubic[0] ), times( b[n + c], w.cubic[1] ) ),
            plus( times( b[2 * n + c], w.cubic[2] ),
                  times( b[3 * n + c], w.cubic[3] ) ) ) );

  const double reach = cv_reach( match->space, gap, *widest );

  if ( reach > *widest )
  {
    *widest      = reach;
    match->gap   = match->worst;
    match->worst = gap;
  }
  return reach;
}

/* False if the knots themselves are too far apart. */
static bool
measure( Match* match, double limit, double* bound )
{
  const size_t  count = match->pieces * match->knots;
  const double* u     = match->along;
  const double  step  = 1 / (double)match->knots;
  double        at_knots[COUNT_OF( match->along )];
  double        widest = -1, t;

  *bound = INFINITY;
  for ( size_t k = 0; k <= count; k++ )
  {
    const size_t piece = piece_of( match, k, &t );

    at_knots[k] = probe( match, piece, weights_at( t, 0, u[k], 0 ), &widest );
    if ( !( at_knots[k] <= limit ) )
      return false;
  }

  *bound = widest;
  for ( size_t k = 1; k <= count && *bound <= limit; k++ )
  {
    const size_t piece = piece_of( match, k, &t );
    const double du    = ( u[k] - u[k - 1] ) / 3;
    const double first = probe(
      match, piece, weights_at( t - step, step / 3, u[k - 1], du ), &widest );
    const double last =
      probe( match, piece, weights_at( t, -step / 3, u[k], -du ), &widest );

    /* The two inner points never have more than 3/4 of the weight. */
    *bound = larger( *bound, 0.25 * larger( at_knots[k - 1], at_knots[k] ) +
                               0.75 * larger( first, last ) );
  }
  return true;
}

static void
double_knots( Match* match )
{
  for ( size_t k = match->pieces * match->knots; k > 0; k-- )
  {
    match->along[2 * k]     = match->along[k];
    match->along[2 * k - 1] = ( match->along[k - 1] + match->along[k] ) / 2;
  }
  match->knots *= 2;
}

double
cv_match_distance( Match* match, double limit )
{
  double bound;

  slide( match );
  if ( match->pieces == 1 )
    slide( match );

  while ( measure( match, limit + HAIR, &bound ) && bound > limit + HAIR &&
          match->knots < MAX_KNOTS )
  {
    double_knots( match );
    slide( match );
  }
  return bound <= HAIR           ? 0
         : bound <= limit + HAIR ? smaller( bound, limit )
                                 : bound;
}
