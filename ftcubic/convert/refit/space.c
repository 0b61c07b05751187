/* The regions' edges cut the design space into boxes.  In each, a scalar is */
/* linear along every axis, and so a vector's length is greatest in a        */
/* corner.  All axes together would have too many corners, so regions that   */
/* share no axis are put in separate groups, whose effects add up.           */
/*                                                                           */
/* A group that is still too large is split all the same.  Its parts are     */
/* then taken to be independent, which can only overstate a length.          */

#include "convert/refit/space.h"

#include <stdlib.h>

/* This keeps the work in proportion to the regions. */
#define CORNERS_PER_REGION 32

#define BIAS ( F2DOT14_ONE + 1 ) /* makes an edge positive */

typedef struct Axis_
{
  size_t users; /* among the regions being grouped */
  Range  edges;

} Axis;

typedef struct Builder_
{
  Job*     job;
  Space*   space;
  size_t   num_axes;
  Axis*    axes;
  int16_t* place;
  Numbers  edges;
  Numbers  sorted;

} Builder;

static const Tent*
tents_in( const Builder* b, const Column* column )
{
  return tents_of( b->space->regions,
                   b->space->list.items[column->layer - 1] );
}

static int
clipped( int edge )
{
  return edge < -F2DOT14_ONE  ? -F2DOT14_ONE
         : edge > F2DOT14_ONE ? F2DOT14_ONE
                              : edge;
}

static bool
add_edge( Builder* b, int edge )
{
  return APPEND( b->job, b->sorted, (uint32_t)( clipped( edge ) + BIAS ) );
}

/* Where a scalar jumps, both sides are edges. */
static bool
add_edges( Builder* b, Tent tent )
{
  const bool crosses = tent.start < 0 && tent.end > 0;

  return !tent.peak ||
         ( add_edge( b, tent.start ) && add_edge( b, tent.peak ) &&
           add_edge( b, tent.end ) &&
           ( tent.start < tent.peak || add_edge( b, tent.peak - 1 ) ) &&
           ( tent.end > tent.peak || add_edge( b, tent.peak + 1 ) ) &&
           ( !crosses || ( add_edge( b, -1 ) && add_edge( b, 1 ) ) ) );
}

/* Returns how many corners the edges make. */
static double
find_edges( Builder* b, const Column* columns, size_t count )
{
  double corners = 1;

  b->edges.count = 0;
  for ( size_t a = 0; a < b->num_axes; a++ )
  {
    /* A region alone is at its strongest in one place. */
    b->sorted.count = 0;
    add_edge( b, count == 1 ? tents_in( b, columns )[a].peak : 0 );
    for ( size_t i = 0; count > 1 && i < count; i++ )
      add_edges( b, tents_in( b, columns + i )[a] );
    cv_sort_numbers( &b->sorted );

    b->axes[a].edges = ( Range ){ b->edges.count, b->sorted.count };
    for ( size_t i = 0; i < b->sorted.count; i++ )
      if ( !APPEND( b->job, b->edges, b->sorted.items[i] ) )
        return 0;
    corners = smaller( corners * (double)b->sorted.count, INT32_MAX );
  }
  return corners;
}

static bool
add_corner( Builder* b )
{
  Space* space = b->space;

  for ( size_t a = 0; a < b->num_axes; a++ )
    if ( !APPEND( b->job, space->places, b->place[a] ) )
      return false;
  space->corners++;
  return APPEND( b->job, space->owners, 0 );
}

static double
scalar_at( const Builder* b, const Column* column, const int16_t* place )
{
  return cv_scalar( b->space->regions,
                    b->space->list.items[column->layer - 1], place );
}

/* Those in which no region counts are the default again. */
static bool
add_corners( Builder* b, const Column* columns, size_t count, size_t total )
{
  double overlap = 0;

  for ( size_t n = 0; n < total; n++ )
  {
    double sum = 0;

    for ( size_t a = 0, rest = n; a < b->num_axes; a++ )
    {
      const Range edges = b->axes[a].edges;

      b->place[a] =
        (int16_t)( (int)b->edges.items[edges.first + rest % edges.count] -
                   BIAS );
      rest /= edges.count;
    }

    for ( size_t i = 0; i < count; i++ )
      sum += scalar_at( b, columns + i, b->place );
    overlap = larger( overlap, sum );
    if ( ( sum > 0 && !add_corner( b ) ) ||
         !cv_spend( b->job, 1 + ( count + 8 ) * b->num_axes / 128 ) )
      return false;
  }

  b->space->overlap += overlap;
  return true;
}

static bool
is_peak( const Builder* b, const Column* column, const int16_t* place )
{
  for ( size_t a = 0; a < b->num_axes; a++ )
    if ( place[a] != tents_in( b, column )[a].peak )
      return false;
  return true;
}

/* Counts in `owners`, for now, the regions at each corner. */
static bool
add_shares( Builder* b, Column* column, Range corners )
{
  Space* space = b->space;

  column->shares.first = space->shares.count;
  for ( size_t c = corners.first; c < corners.first + corners.count; c++ )
  {
    const int16_t* place = space->places.items + c * b->num_axes;
    const Share    share = { c, scalar_at( b, column, place ) };

    if ( share.scalar == 0 )
      continue;
    if ( !APPEND( b->job, space->shares, share ) )
      return false;
    if ( is_peak( b, column, place ) )
      column->peak = c;
    column->shares.count++;
    space->owners.items[c]++;
  }
  return cv_spend( b->job, column->shares.count );
}

/* A region comes after those that count at its peak, so that its delta can */
/* make up for their rounding.                                              */
static int
compare_columns( const void* left, const void* right )
{
  const Column *a = left, *b = right;

  if ( a->rivals != b->rivals )
    return a->rivals < b->rivals ? -1 : 1;
  return a->layer < b->layer ? -1 : 1;
}

static bool
add_group( Builder* b, Column* columns, size_t count, size_t total )
{
  Space* space = b->space;
  Group  group = { { (size_t)( columns - space->columns.items ), count },
                   { space->corners, 0 } };

  if ( !add_corners( b, columns, count, total ) )
    return false;
  group.corners.count = space->corners - group.corners.first;

  for ( size_t i = 0; i < count; i++ )
    if ( !add_shares( b, columns + i, group.corners ) )
      return false;
  for ( size_t i = 0; i < count; i++ )
    columns[i].rivals = space->owners.items[columns[i].peak];
  qsort( columns, count, sizeof *columns, compare_columns );

  memset( space->owners.items + group.corners.first, 0,
          group.corners.count * sizeof( size_t ) );
  for ( size_t i = 0; i < count; i++ )
    if ( columns[i].peak )
      space->owners.items[columns[i].peak] = group.columns.first + i;
  return APPEND( b->job, space->groups, group );
}

static void
swap_columns( Column* a, Column* b )
{
  const Column other = *a;

  *a = *b;
  *b = other;
}

/* Move to the front, after the first `taken`, the regions that use an axis. */
static size_t
take_users(
  const Builder* b, Column* columns, size_t count, size_t taken, size_t axis )
{
  for ( size_t i = taken; i < count; i++ )
    if ( tents_in( b, columns + i )[axis].peak )
      swap_columns( columns + i, columns + taken++ );
  return taken;
}

/* Likewise all that are linked to the first by shared axes. */
static size_t
take_linked( Builder* b, Column* columns, size_t count )
{
  size_t taken = 1;

  for ( size_t a = 0; a < b->num_axes; a++ )
    b->axes[a].users = 0;

  for ( size_t i = 0; i < taken; i++ )
    for ( size_t a = 0; a < b->num_axes; a++ )
      if ( tents_in( b, columns + i )[a].peak && !b->axes[a].users++ )
        taken = take_users( b, columns, count, taken, a );
  return taken;
}

/* Split off the users of the least used axis, or else half. */
static size_t
take_some( const Builder* b, Column* columns, size_t count )
{
  size_t axis = 0, fewest = count;

  for ( size_t a = 0; a < b->num_axes; a++ )
    if ( b->axes[a].users && b->axes[a].users < fewest )
    {
      axis   = a;
      fewest = b->axes[a].users;
    }
  return fewest < count ? take_users( b, columns, count, 0, axis )
                        : count / 2;
}

static bool
add_groups( Builder* b, Column* columns, size_t count )
{
  while ( count )
  {
    size_t       taken   = take_linked( b, columns, count );
    const double corners = find_edges( b, columns, taken );

    if ( b->job->failed || !cv_spend( b->job, count * b->num_axes / 8 ) )
      return false;

    if ( corners > CORNERS_PER_REGION * (double)taken
           ? !add_groups( b, columns, taken = take_some( b, columns, taken ) )
           : !add_group( b, columns, taken, (size_t)corners ) )
      return false;
    columns += taken;
    count -= taken;
  }
  return true;
}

bool
cv_space_build( Space*             space,
                const Regions*     regions,
                const Region_List* list )
{
  Job*    job = regions->job;
  Builder b   = { .job      = job,
                  .space    = space,
                  .num_axes = regions->num_axes,
                  .axes = cv_allocate( job, regions->num_axes, sizeof( Axis ) ),
                  .place =
                    cv_allocate( job, regions->num_axes, sizeof( int16_t ) ) };
  bool    ok  = b.axes && b.place && add_corner( &b );

  space->regions = regions;
  for ( size_t i = 0; ok && i < list->count; i++ )
    ok = APPEND( job, space->list, list->items[i] ) &&
         APPEND( job, space->columns, ( ( Column ){ .layer = i + 1 } ) );
  ok = ok && add_groups( &b, space->columns.items, list->count );

  free( b.axes );
  free( b.place );
  free( b.edges.items );
  free( b.sorted.items );
  return ok;
}

void
cv_space_free( Space* space )
{
  free( space->list.items );
  free( space->groups.items );
  free( space->columns.items );
  free( space->shares.items );
  free( space->places.items );
  free( space->owners.items );
}
