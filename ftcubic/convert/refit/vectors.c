#include "convert/refit/vectors.h"

/* With several groups a length is found along these and their opposites. */
static const Point directions[] = {
  { 1, 0 },
  { 0.9238795325112867, 0.3826834323650898 },
  { 0.7071067811865476, 0.7071067811865476 },
  { 0.3826834323650898, 0.9238795325112867 },
  { 0, 1 },
  { -0.3826834323650898, 0.9238795325112867 },
  { -0.7071067811865476, 0.7071067811865476 },
  { -0.9238795325112867, 0.3826834323650898 } };

static const Point along_x = { 1, 0 }, along_y = { 0, 1 };

/* No vector is further from one of them than the angle with this cosine. */
#define LEAST_COSINE 0.98078528

/* How far a vector goes along a direction, and against it. */
typedef struct Interval_
{
  double low, high;

} Interval;

static void
widen( Interval* interval, double value )
{
  interval->low  = smaller( interval->low, value );
  interval->high = larger( interval->high, value );
}

void
cv_expand( const Space* space, const Point* row, Point* corners )
{
  for ( size_t c = 0; c < space->corners; c++ )
    corners[c] = row[0];

  for ( size_t i = 0; i < space->columns.count; i++ )
  {
    const Column* column = space->columns.items + i;
    const Point   delta  = row[column->layer];

    for ( size_t k = 0; k < column->shares.count; k++ )
    {
      const Share* share = space->shares.items + column->shares.first + k;

      corners[share->corner] =
        plus( corners[share->corner], times( delta, share->scalar ) );
    }
  }
}

/* Add what one group can add to the default along a direction. */
static void
add_group( Interval* sum, Range group, const Point* corners, Point direction )
{
  Interval own = { 0, 0 };

  for ( size_t c = group.first; c < group.first + group.count; c++ )
    widen( &own, dot( minus( corners[c], corners[0] ), direction ) );
  sum->low += own.low;
  sum->high += own.high;
}

static double
furthest( const Space* space, const Point* corners, Point* towards )
{
  double most = -1;

  for ( size_t d = 0; d < COUNT_OF( directions ); d++ )
  {
    const double start = dot( corners[0], directions[d] );
    Interval     sum   = { start, start };

    for ( size_t g = 0; g < space->groups.count; g++ )
      add_group( &sum, space->groups.items[g].corners, corners,
                 directions[d] );

    if ( larger( sum.high, -sum.low ) > most )
    {
      most     = larger( sum.high, -sum.low );
      *towards = times( directions[d], sum.high == most ? 1 : -1 );
    }
  }
  return most / LEAST_COSINE;
}

static size_t
longest( const Space* space, const Point* corners )
{
  size_t best = 0;
  double most = square( corners[0] );

  for ( size_t c = 1; c < space->corners; c++ )
    if ( square( corners[c] ) > most )
    {
      best = c;
      most = square( corners[c] );
    }
  return best;
}

double
cv_reach( const Space* space, const Point* corners, double enough )
{
  Interval x = { corners->x, corners->x }, y = { corners->y, corners->y };
  Point    towards;

  if ( space->groups.count < 2 )
    return length( corners[longest( space, corners )] );

  for ( size_t g = 0; g < space->groups.count; g++ )
  {
    add_group( &x, space->groups.items[g].corners, corners, along_x );
    add_group( &y, space->groups.items[g].corners, corners, along_y );
  }

  const double box =
    length( ( Point ){ larger( x.high, -x.low ), larger( y.high, -y.low ) } );

  return box <= enough ? box
                       : smaller( box, furthest( space, corners, &towards ) );
}

void
cv_locate( const Space* space, const Point* corners, int16_t* location )
{
  const size_t axes    = space->regions->num_axes;
  Point        towards = corners[longest( space, corners )];

  if ( space->groups.count > 1 )
    furthest( space, corners, &towards );

  memset( location, 0, axes * sizeof *location );
  for ( size_t g = 0; g < space->groups.count; g++ )
  {
    const Range group = space->groups.items[g].corners;
    size_t      best  = 0;

    for ( size_t c = group.first; c < group.first + group.count; c++ )
      if ( dot( minus( corners[c], corners[best] ), towards ) > HAIR )
        best = c;
    for ( size_t a = 0; a < axes; a++ )
      if ( space->places.items[best * axes + a] )
        location[a] = space->places.items[best * axes + a];
  }
}

/* The worst error that a column leaves if it adds `miss`.  Corners that a */
/* later column can put right do not count.                                */
static double
worst_error( const Space* space,
             size_t       index,
             const Point* errors,
             Point        axis,
             Interval     others,
             double       miss )
{
  const Range shares = space->columns.items[index].shares;
  double      worst  = 0;

  for ( size_t k = shares.first; k < shares.first + shares.count; k++ )
  {
    const Share  share = space->shares.items[k];
    const double error =
      dot( errors[share.corner], axis ) + miss * share.scalar;

    if ( space->owners.items[share.corner] <= index )
      worst =
        larger( worst, larger( error + others.high, -error - others.low ) );
  }
  return worst;
}

/* Halves go up whatever the noise, so that equal coordinates stay equal. */
static double
rounded( double value )
{
  return nearest( value + HAIR );
}

/* Returns what is to be added to one coordinate of a column's delta. */
static double
choose_miss( const Space* space,
             size_t       index,
             const Point* errors,
             Point        axis,
             Interval     others,
             double       exact )
{
  const double plain = rounded( exact );
  const double at_peak =
    dot( errors[space->columns.items[index].peak], axis );
  const double tries[] = { rounded( exact - at_peak ),
                           fabs( plain - exact ) <= HAIR
                             ? plain
                             : plain + copysign( 1, exact - plain ) };

  double best = plain;
  double least =
    worst_error( space, index, errors, axis, others, plain - exact );

  for ( size_t i = 0; i < COUNT_OF( tries ); i++ )
  {
    const double error =
      tries[i] == best
        ? least
        : worst_error( space, index, errors, axis, others, tries[i] - exact );

    if ( error < least - HAIR )
    {
      best  = tries[i];
      least = error;
    }
  }
  return best - exact;
}

static bool
snap_if_whole( Point* row, size_t layers )
{
  for ( size_t i = 0; i < layers; i++ )
    if ( !is_near( row[i], on_grid( row[i] ) ) )
      return false;
  for ( size_t i = 0; i < layers; i++ )
    row[i] = on_grid( row[i] );
  return true;
}

void
cv_round_row( const Space* space, Point* row, Point* errors )
{
  const bool  whole     = snap_if_whole( row, space->list.count + 1 );
  const Point first     = { rounded( row->x ), rounded( row->y ) };
  Interval    others[2] = { { 0, 0 }, { 0, 0 } };

  for ( size_t c = 0; c < space->corners; c++ )
    errors[c] = minus( first, *row );
  *row = first;

  for ( size_t g = 0; !whole && g < space->groups.count; g++ )
  {
    const Group group = space->groups.items[g];

    for ( size_t i = group.columns.first;
          i < group.columns.first + group.columns.count; i++ )
    {
      const Column* column = space->columns.items + i;
      Point*        delta  = row + column->layer;
      const Point   miss   = { choose_miss( space, i, errors, along_x,
                                            others[HORIZONTAL], delta->x ),
                               choose_miss( space, i, errors, along_y,
                                            others[VERTICAL], delta->y ) };

      *delta = on_grid( plus( *delta, miss ) );
      for ( size_t k = 0; k < column->shares.count; k++ )
      {
        const Share share = space->shares.items[column->shares.first + k];

        errors[share.corner] =
          plus( errors[share.corner], times( miss, share.scalar ) );
      }
    }

    add_group( others + HORIZONTAL, group.corners, errors, along_x );
    add_group( others + VERTICAL, group.corners, errors, along_y );
  }
}
