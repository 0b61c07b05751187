#include "convert/model/shape.h"

#include <stdlib.h>

void
cv_shape_free( Shape* shape )
{
  free( shape->regions.items );
  free( shape->flags.items );
  free( shape->values.items );
  free( shape->ends.items );
  free( shape->given.items );
  memset( shape, 0, sizeof *shape );
}

static bool
check_size( Job* job, size_t points, size_t regions )
{
  if ( regions > MAX_GLYPH_REGIONS )
    return FAIL( job, "a glyph varies in more than %d regions",
                 MAX_GLYPH_REGIONS );
  if ( points * regions > MAX_GLYPH_DELTAS )
    return FAIL( job, "a glyph's points times its regions are more than %d",
                 MAX_GLYPH_DELTAS );
  return true;
}

void
cv_shape_cut( Shape* shape, size_t count )
{
  shape->flags.count  = count;
  shape->values.count = shape->given.count = count * layers_of( shape );
}

void
cv_shape_drop_phantoms( Shape* shape )
{
  shape->ends.count -= NUM_PHANTOMS;
  cv_shape_cut( shape, shape->flags.count - NUM_PHANTOMS );
}

bool
cv_shape_start( Job* job, Shape* shape, const Region_List* regions )
{
  shape->regions.count = shape->ends.count = 0;
  shape->has_given                         = false;
  cv_shape_cut( shape, 0 );

  for ( size_t i = 0; regions && i < regions->count; i++ )
    if ( !APPEND( job, shape->regions, regions->items[i] ) )
      return false;
  return check_size( job, 0, shape->regions.count );
}

static bool
make_room( Job* job, Shape* shape, size_t points )
{
  return check_size( job, points, shape->regions.count ) &&
         RESERVE( job, shape->flags, points ) &&
         RESERVE( job, shape->values, points * layers_of( shape ) ) &&
         RESERVE( job, shape->given, points * layers_of( shape ) );
}

Point*
cv_shape_add( Job* job, Shape* shape, uint8_t flag )
{
  const size_t point = shape->flags.count;

  if ( !make_room( job, shape, point + 1 ) )
    return NULL;

  cv_shape_cut( shape, point + 1 );
  shape->flags.items[point] = flag;
  memset( given_of( shape, point ), 0, layers_of( shape ) * sizeof( bool ) );
  return memset( row_of( shape, point ), 0,
                 layers_of( shape ) * sizeof( Point ) );
}

bool
cv_shape_add_row( Job* job, Shape* shape, uint8_t flag, const Point* row )
{
  Point* added = cv_shape_add( job, shape, flag );

  if ( added )
    memcpy( added, row, layers_of( shape ) * sizeof *row );
  return added;
}

bool
cv_shape_close( Job* job, Shape* shape )
{
  const size_t first =
    shape->ends.count ? shape->ends.items[shape->ends.count - 1] : 0;

  return first == shape->flags.count ||
         APPEND( job, shape->ends, shape->flags.count );
}

bool
cv_shape_add_lone( Job* job, Shape* shape, size_t count )
{
  for ( size_t i = 0; i < count; i++ )
    if ( !cv_shape_add( job, shape, POINT_ON_CURVE ) ||
         !cv_shape_close( job, shape ) )
      return false;
  return true;
}

bool
cv_shape_spread( Job*               job,
                 Shape*             shape,
                 const Shape*       plain,
                 const Region_List* regions )
{
  if ( !cv_shape_start( job, shape, regions ) ||
       !make_room( job, shape, plain->flags.count ) )
    return false;

  for ( size_t c = 0, p = 0; c < plain->ends.count; c++ )
  {
    for ( ; p < plain->ends.items[c]; p++ )
    {
      cv_shape_add( job, shape, plain->flags.items[p] );
      *row_of( shape, p ) = *row_of( plain, p );
    }
    if ( !cv_shape_close( job, shape ) )
      return false;
  }
  return true;
}

/* 0 if the region is not among the shape's sorted ones. */
static size_t
find_layer( const Shape* shape, uint32_t region )
{
  size_t low = 0, high = shape->regions.count;

  while ( low < high )
  {
    const size_t middle = ( low + high ) / 2;

    if ( shape->regions.items[middle] == region )
      return middle + 1;
    if ( shape->regions.items[middle] < region )
      low = middle + 1;
    else
      high = middle;
  }
  return 0;
}

Point
cv_shape_delta( const Shape* shape, size_t point, uint32_t region )
{
  const size_t layer = find_layer( shape, region );

  return layer ? row_of( shape, point )[layer] : ( Point ){ 0, 0 };
}

static bool
moves( const Shape* shape, size_t layer )
{
  for ( size_t p = 0; p < shape->flags.count; p++ )
    if ( !is_zero( row_of( shape, p )[layer] ) )
      return true;
  return false;
}

static bool
list_moving( Job* job, const Shape* shape, Region_List* list )
{
  for ( size_t i = 0; shape && i < shape->regions.count; i++ )
    if ( moves( shape, i + 1 ) &&
         !APPEND( job, *list, shape->regions.items[i] ) )
      return false;
  return true;
}

/* Gathered shapes are many and last long, so a new one has no room to grow. */
#define ALLOCATE_IF_NEW( job, array, total )                                 \
  ( ( array ).items || ( ( array ).capacity = ( total ),                     \
                         ( array ).items    = cv_allocate(                   \
                              job, total, sizeof *( array ).items ) ) )

static bool
allocate_exactly( Job* job, Shape* shape, size_t points, size_t contours )
{
  return check_size( job, points, shape->regions.count ) &&
         ALLOCATE_IF_NEW( job, shape->flags, points ) &&
         ALLOCATE_IF_NEW( job, shape->values, points * layers_of( shape ) ) &&
         ALLOCATE_IF_NEW( job, shape->given, points * layers_of( shape ) ) &&
         ALLOCATE_IF_NEW( job, shape->ends, contours );
}

/* Layers of one region add up. */
static bool
append( Job* job, Shape* shape, const Shape* from )
{
  const size_t first = shape->flags.count;

  if ( !from->flags.count )
    return true;
  if ( !make_room( job, shape, first + from->flags.count ) )
    return false;

  for ( size_t p = 0; p < from->flags.count; p++ )
    cv_shape_add( job, shape, from->flags.items[p] );
  for ( size_t c = 0; c < from->ends.count; c++ )
    if ( !APPEND( job, shape->ends, first + from->ends.items[c] ) )
      return false;

  for ( size_t i = 0; i < layers_of( from ); i++ )
  {
    const size_t layer =
      i ? find_layer( shape, from->regions.items[i - 1] ) : 0;

    if ( i && ( !layer || !moves( from, i ) ) )
      continue;
    for ( size_t p = 0; p < from->flags.count; p++ )
    {
      Point* value = row_of( shape, first + p ) + layer;

      *value = plus( *value, row_of( from, p )[i] );
      given_of( shape, first + p )[layer] = given_of( from, p )[i];
    }
  }
  return true;
}

bool
cv_shape_gather( Job*         job,
                 Shape*       shape,
                 const Shape* first,
                 const Shape* second )
{
  if ( !cv_shape_start( job, shape, NULL ) ||
       !list_moving( job, first, &shape->regions ) )
    return false;

  const size_t listed = shape->regions.count;

  /* What two tuples of one region infer, one tuple does not. */
  cv_sort_numbers( &shape->regions );
  shape->has_given = first->has_given && shape->regions.count == listed;

  if ( !list_moving( job, second, &shape->regions ) )
    return false;
  cv_sort_numbers( &shape->regions );
  return allocate_exactly(
           job, shape,
           first->flags.count + ( second ? second->flags.count : 0 ),
           first->ends.count + ( second ? second->ends.count : 0 ) ) &&
         append( job, shape, first ) &&
         ( !second || append( job, shape, second ) );
}

bool
cv_shape_is_midway( const Shape* shape, Range contour, size_t steps )
{
  const size_t  before = around( contour, steps + contour.count - 1 );
  const size_t  point  = around( contour, steps );
  const size_t  after  = around( contour, steps + 1 );
  const uint8_t flag   = shape->flags.items[before];

  if ( shape->flags.items[point] != POINT_ON_CURVE ||
       flag == POINT_ON_CURVE || flag != shape->flags.items[after] )
    return false;

  for ( size_t i = 0; i < layers_of( shape ); i++ )
    if ( !is_near( row_of( shape, point )[i],
                   mix( row_of( shape, before )[i], row_of( shape, after )[i],
                        0.5 ) ) )
      return false;
  return true;
}

/* A point of `shape`, or the middle of two, in as many layers as `out` has. */
static bool
add_middle(
  Job* job, Shape* out, uint8_t flag, const Shape* shape, size_t a, size_t b )
{
  Point* row = cv_shape_add( job, out, flag );

  for ( size_t i = 0; row && i < layers_of( out ); i++ )
    row[i] = mix( row_of( shape, a )[i], row_of( shape, b )[i], 0.5 );
  return row;
}

bool
cv_shape_spell_out(
  Job* job, Shape* out, const Shape* shape, Range contour, uint8_t implied )
{
  const uint8_t* flags = shape->flags.items;
  size_t         start = 0, controls = 0;

  while ( start < contour.count &&
          flags[contour.first + start] != POINT_ON_CURVE )
    start++;

  for ( size_t i = 0; i <= contour.count; i++ )
  {
    const size_t before = around( contour, start + i + contour.count - 1 );
    const size_t point  = around( contour, start + i );

    if ( flags[point] == POINT_ON_CURVE )
      controls = 0;
    else if ( !i || controls == ( flags[before] == POINT_CUBIC ? 2U : 1U ) )
    {
      if ( !add_middle( job, out, POINT_ON_CURVE | implied, shape, before,
                        point ) )
        return false;
      controls = 0;
    }

    if ( flags[point] != POINT_ON_CURVE && i == contour.count )
      break;
    controls += flags[point] != POINT_ON_CURVE;
    if ( !add_middle( job, out, flags[point], shape, point, point ) )
      return false;
  }
  return true;
}

bool
cv_shape_draw( Job* job, const Shape* shape, Shape* scratch, Path* path )
{
  path_clear( path );
  for ( size_t c = 0; c < shape->ends.count; c++ )
  {
    if ( !cv_shape_start( job, scratch, NULL ) ||
         !cv_shape_spell_out( job, scratch, shape, contour_of( shape, c ),
                              0 ) )
      return false;

    const Point* p = scratch->values.items;

    for ( size_t from = 0, to = 1; to < scratch->flags.count; to++ )
      if ( scratch->flags.items[to] == POINT_ON_CURVE )
      {
        const Segment segment = { p[from], p[from + 1], p[to - 1], p[to],
                                  (int)( to - from ) };

        if ( !cv_path_add( job, path, &segment ) )
          return false;
        from = to;
      }
    if ( !cv_path_close( job, path ) )
      return false;
  }
  return true;
}
