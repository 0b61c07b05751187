/* Every new control is the same blend of old points in all layers.  So it  */
/* varies as they do, and a tangent that is kept is kept everywhere.  The   */
/* blend is chosen at one corner, or by least squares over a few.           */

#include "convert/refit/steps.h"

#include "convert/curves/degree.h"

#define TUNING_ROUNDS 2

static void
load( const Stepper* stepper,
      const Shape*   shape,
      size_t         point,
      Point*         points,
      size_t         index )
{
  cv_expand( stepper->match.space, row_of( shape, point ),
             nth_point( &stepper->match, points, index ) );
}

static Cubic
layer_of_cubic( const Shape* shape, size_t point, size_t layer )
{
  return ( Cubic ){ { row_of( shape, point )[layer],
                      row_of( shape, point + 1 )[layer],
                      row_of( shape, point + 2 )[layer],
                      row_of( shape, point + 3 )[layer] } };
}

/* Put a point of the chain midway between its neighbours. */
static void
imply( Match* match, size_t index )
{
  const size_t stride = match->space->corners;
  Point*       middle = nth_point( match, match->chain, index );

  for ( size_t c = 0; c < stride; c++ )
    middle[c] = mix( ( middle - stride )[c], middle[stride + c], 0.5 );
}

/* Round the last control, and make it a point of the match. */
static void
settle( Stepper* stepper, Point* points, size_t index )
{
  const size_t last = stepper->controls.flags.count - 1;

  cv_round_row( stepper->match.space, row_of( &stepper->controls, last ),
                stepper->match.gap );
  load( stepper, &stepper->controls, last, points, index );
}

/* The control is where the end tangents meet.  In other layers than that of */
/* `model` this holds as far as the tangents keep their directions.          */
static Point
single_control( const Cubic* model, const Cubic* c )
{
  const int   first = same( model->p[1], model->p[0] ) ? 2 : 1;
  const int   last  = same( model->p[2], model->p[3] ) ? 1 : 2;
  const Point start = minus( model->p[first], model->p[0] );
  const Point end   = minus( model->p[last], model->p[3] );
  const Point chord = minus( model->p[3], model->p[0] );

  const double turn = cross( start, end );

  if ( fabs( turn ) <= 1e-3 * length( start ) * length( end ) ||
       cross( chord, end ) / turn <= 0 || cross( chord, start ) / turn <= 0 )
    return cv_spline_control( c, 0, 1 );

  const Point a = mix( c->p[0], c->p[first], cross( chord, end ) / turn );
  const Point b = mix( c->p[3], c->p[last], cross( chord, start ) / turn );

  return plus( a, times( start, cross( minus( b, a ), end ) / turn ) );
}

/* How much longer than even division's the end handles should be. */
static void
tune_chain( Match* match, size_t count, double factors[2] )
{
  for ( size_t c = 0; c < match->space->corners; c++ )
  {
    const Cubic curve = cv_match_cubic( match, c );

    match->chain[c]                                = curve.p[0];
    nth_point( match, match->chain, 2 * count )[c] = curve.p[3];
    for ( size_t i = 0; i < count; i++ )
      nth_point( match, match->chain, 2 * i + 1 )[c] =
        cv_spline_control( &curve, i, count );
  }
  for ( size_t i = 1; i < count; i++ )
    imply( match, 2 * i );
  cv_match_tune( match, false, factors );
}

/* No pieces stands for a line. */
static double
divide( Stepper* stepper, size_t point, const Cubic* model, size_t count )
{
  Match*       match      = &stepper->match;
  const size_t pieces     = count ? count : 1;
  double       factors[2] = { 1, 1 };

  cv_match_align( match, pieces, NULL );
  if ( count > 1 )
    tune_chain( match, count, factors );

  for ( size_t i = 0; i < count; i++ )
  {
    Point* row = cv_shape_add( stepper->job, &stepper->controls, 0 );

    if ( !row )
      return INFINITY;
    for ( size_t layer = 0; layer < layers_of( &stepper->exact ); layer++ )
    {
      const Cubic c = layer_of_cubic( &stepper->exact, point, layer );

      row[layer] = count == 1 ? single_control( model, &c )
                              : cv_spline_control( &c, i, count );
      if ( i == 0 )
        row[layer] = mix( c.p[0], row[layer], factors[0] );
      else if ( i == count - 1 )
        row[layer] = mix( c.p[3], row[layer], factors[1] );
    }
    settle( stepper, match->chain, 2 * i + 1 );
    if ( i > 0 )
      imply( match, 2 * i );
  }

  load( stepper, &stepper->grid, point, match->chain, 0 );
  load( stepper, &stepper->grid, point + 3, match->chain, 2 * pieces );
  if ( !count )
    imply( match, 1 );
  return cv_match_distance( match, stepper->tolerance );
}

/* With more pieces than this, only rounding is left of the error. */
static size_t
enough_pieces( Match* match )
{
  for ( size_t c = 0; c < match->space->corners; c++ )
  {
    const Cubic curve = cv_match_cubic( match, c );

    match->gap[c] = minus( minus( curve.p[3], curve.p[0] ),
                           times( minus( curve.p[2], curve.p[1] ), 3 ) );
  }
  return (size_t)smaller(
    4 + cbrt( 2 * cv_reach( match->space, match->gap, INFINITY ) ),
    MAX_PIECES );
}

double
cv_step_down( Stepper* stepper, size_t point, size_t most )
{
  Match*       match = &stepper->match;
  const size_t mark  = stepper->controls.flags.count;

  for ( size_t i = 0; i < 4; i++ )
    load( stepper, &stepper->exact, point + i, match->cubic, i );

  const size_t enough = enough_pieces( match );
  const Cubic  model =
    cv_match_cubic( match, cv_match_widest( match, match->cubic, 4 ) );

  for ( size_t count = !cv_is_straight( &model );
        count <= most && count <= enough && !stepper->job->failed; count++ )
  {
    const double deviation = divide( stepper, point, &model, count );

    if ( deviation <= stepper->tolerance )
      return deviation;
    cv_shape_cut( &stepper->controls, mark );
  }
  return INFINITY;
}

/* Also gives `chain` the pieces at the corner to go by. */
static void
load_chain( Stepper* stepper, size_t point, size_t count, Segment* chain )
{
  Match* match = &stepper->match;

  for ( size_t i = 0; i <= 2 * count; i++ )
    load( stepper, &stepper->exact, point + i, match->chain, i );

  const size_t corner = cv_match_widest( match, match->chain, 2 * count + 1 );

  for ( size_t i = 0; i < count; i++ )
    chain[i] = cv_match_piece( match, i, corner );
}

bool
cv_step_is_smooth( Stepper* stepper, size_t point )
{
  Segment pair[2];

  load_chain( stepper, point - 2, 2, pair );
  return cv_is_smooth( pair, pair + 1 );
}

/* The cubic whose handles are multiples of the chain's first and last. */
static void
tune_cubic( Match* match, double factors[2] )
{
  const size_t last = 2 * match->pieces;

  for ( size_t c = 0; c < match->space->corners; c++ )
  {
    const Point from = match->chain[c];
    const Point to   = nth_point( match, match->chain, last )[c];

    match->cubic[c] = from;
    nth_point( match, match->cubic, 1 )[c] =
      mix( from, nth_point( match, match->chain, 1 )[c], factors[0] );
    nth_point( match, match->cubic, 2 )[c] =
      mix( to, nth_point( match, match->chain, last - 1 )[c], factors[1] );
    nth_point( match, match->cubic, 3 )[c] = to;
  }
  for ( int i = 0; i < TUNING_ROUNDS; i++ )
    cv_match_tune( match, true, factors );
}

double
cv_step_up( Stepper* stepper, size_t point, size_t count )
{
  Match*       match = &stepper->match;
  const Shape* exact = &stepper->exact;
  const size_t mark  = stepper->controls.flags.count;
  const size_t end   = point + 2 * count;
  Segment      chain[MAX_CHAIN];
  double       ends[MAX_CHAIN];

  load_chain( stepper, point, count, chain );
  if ( !cv_guess_ends( chain, count, ends ) ||
       ( count > 1 && ends[count - 2] >= 1 ) )
    return INFINITY;

  /* Exact for one quadratic, or if the chain came from even division. */
  double factors[2] = { 2 / ( 3 * ends[0] ),
                        2 / ( 3 * ( count > 1 ? 1 - ends[count - 2] : 1 ) ) };

  cv_match_align( match, count, ends );
  if ( count > 1 )
    tune_cubic( match, factors );

  for ( size_t i = 0; i < 2; i++ )
  {
    Point* row =
      cv_shape_add( stepper->job, &stepper->controls, POINT_CUBIC );

    if ( !row )
      return INFINITY;
    for ( size_t layer = 0; layer < layers_of( exact ); layer++ )
      row[layer] =
        mix( row_of( exact, i ? end : point )[layer],
             row_of( exact, i ? end - 1 : point + 1 )[layer], factors[i] );
    settle( stepper, match->cubic, 1 + i );
  }

  load( stepper, &stepper->grid, point, match->cubic, 0 );
  load( stepper, &stepper->grid, end, match->cubic, 3 );

  const double deviation = cv_match_distance( match, stepper->tolerance );

  if ( !( deviation <= stepper->tolerance ) )
    cv_shape_cut( &stepper->controls, mark );
  return deviation;
}
