/* From several quadratics to one cubic.  The end tangents are kept, which */
/* leaves the lengths of the two handles to find by least squares.         */

#include "convert/curves/degree.h"

/* Quadratics are not merged across a turn of more than 11 degrees. */
#define SMOOTH_COSINE 0.98

#define SAMPLES_PER_PIECE 3
#define ROUNDS            3

typedef struct Sample_
{
  Point  at;
  double t; /* on the cubic */

} Sample;

bool
cv_is_smooth( const Segment* before, const Segment* after )
{
  const Point in  = minus( before->to, before->last );
  const Point out = minus( after->first, after->from );

  return dot( in, out ) > SMOOTH_COSINE * length( in ) * length( out );
}

bool
cv_guess_ends( const Segment* chain, size_t count, double* ends )
{
  double share = 1;

  ends[0] = 1;
  for ( size_t i = 1; i < count; i++ )
  {
    double before = length( minus( chain[i - 1].to, chain[i - 1].last ) );

    if ( before == 0 )
      return false;
    share *= length( minus( chain[i].first, chain[i].from ) ) / before;
    ends[i] = ends[i - 1] + share;
  }

  for ( size_t i = 0; i < count; i++ )
    ends[i] /= ends[count - 1];
  return true;
}

/* One Gauss-Newton step on the handles, as multiples of `arms`. */
static bool
improve( Cubic* curve, const Point arms[2], Sample* samples, size_t count )
{
  double aa = 0, ab = 0, bb = 0, ar = 0, br = 0, determinant;

  for ( Sample* sample = samples; sample < samples + count; sample++ )
  {
    double t = cv_project( curve, sample->at, sample->t, 0, 1 );

    Point along = velocity_at( curve, t );
    Point a     = times( arms[0], 3 * ( 1 - t ) * ( 1 - t ) * t );
    Point b     = times( arms[1], 3 * ( 1 - t ) * t * t );
    Point rest  = minus( sample->at, point_at( curve, t ) );

    double weight = 1 / ( square( along ) + 1e-9 );
    double a_off = cross( along, a ), b_off = cross( along, b );
    double rest_off = cross( along, rest );

    aa += weight * a_off * a_off + SLIDE_WEIGHT * dot( a, a );
    ab += weight * a_off * b_off + SLIDE_WEIGHT * dot( a, b );
    bb += weight * b_off * b_off + SLIDE_WEIGHT * dot( b, b );
    ar += weight * a_off * rest_off + SLIDE_WEIGHT * dot( a, rest );
    br += weight * b_off * rest_off + SLIDE_WEIGHT * dot( b, rest );
    sample->t = t;
  }

  determinant = aa * bb - ab * ab;
  if ( !( determinant > 1e-12 ) )
    return false;

  curve->p[1] = plus( curve->p[1],
                      times( arms[0], ( ar * bb - br * ab ) / determinant ) );
  curve->p[2] = plus( curve->p[2],
                      times( arms[1], ( br * aa - ar * ab ) / determinant ) );
  return true;
}

static bool
is_storable( Point p )
{
  return fabs( p.x ) <= INT16_MAX && fabs( p.y ) <= INT16_MAX;
}

bool
cv_merge_quadratics( Gauge*         gauge,
                     const Segment* chain,
                     size_t         count,
                     Point          from,
                     Point          to,
                     Segment*       merged )
{
  const Segment* final = chain + count - 1;

  Point  arms[2] = { minus( chain->first, chain->from ),
                     minus( final->last, final->to ) };
  double ends[MAX_CHAIN];
  Sample samples[MAX_CHAIN * SAMPLES_PER_PIECE];
  size_t num_samples = 0;
  Cubic  curve;

  if ( count < 2 || !cv_guess_ends( chain, count, ends ) ||
       ends[count - 2] >= 1 )
    return false;

  for ( size_t i = 0; i < count; i++ )
  {
    Cubic  piece = raised( chain + i );
    double start = i ? ends[i - 1] : 0;

    for ( int k = 1; k <= SAMPLES_PER_PIECE; k++ )
    {
      double t = (double)k / SAMPLES_PER_PIECE;

      samples[num_samples++] =
        ( Sample ){ point_at( &piece, t ), start + t * ( ends[i] - start ) };
    }
  }

  /* Exact if the chain came from even division. */
  curve = ( Cubic ){
    { from, plus( from, times( arms[0], 2 / ( 3 * ends[0] ) ) ),
      plus( to, times( arms[1], 2 / ( 3 * ( 1 - ends[count - 2] ) ) ) ),
      to } };

  for ( int i = 0; i < ROUNDS; i++ )
    if ( !improve( &curve, arms, samples, num_samples - 1 ) )
      break;

  if ( !is_storable( curve.p[1] ) || !is_storable( curve.p[2] ) ||
       dot( minus( curve.p[1], from ), arms[0] ) < 0 ||
       dot( minus( curve.p[2], to ), arms[1] ) < 0 )
    return false;

  curve.p[1] = on_grid( curve.p[1] );
  curve.p[2] = on_grid( curve.p[2] );
  for ( size_t i = 0; i < count; i++ )
    ends[i] = samples[( i + 1 ) * SAMPLES_PER_PIECE - 1].t;

  *merged = ( Segment ){ from, curve.p[1], curve.p[2], to, 3 };
  return cv_chain_fits( gauge, chain, count, ends, &curve );
}
