#include "convert/model/regions.h"

#include <stdlib.h>

#define LONG_WORDS 0x8000U

static bool
same_region( const void* user, uint32_t a, uint32_t b )
{
  const Regions* regions = user;

  return !memcmp( tents_of( regions, a ), tents_of( regions, b ),
                  regions->num_axes * sizeof( Tent ) );
}

void
cv_regions_start( Regions* regions, Job* job, size_t num_axes )
{
  *regions =
    ( Regions ){ .job       = job,
                 .num_axes  = num_axes,
                 .catalogue = { .same = same_region, .user = regions } };
}

void
cv_regions_free( Regions* regions )
{
  free( regions->tents.items );
  free( regions->catalogue.entries );
}

Tent*
cv_draft_region( Regions* regions )
{
  const size_t used = regions->count * regions->num_axes;

  return cv_spend( regions->job, 1 + regions->num_axes / 4 ) &&
             RESERVE( regions->job, regions->tents, used + regions->num_axes )
           ? regions->tents.items + used
           : NULL;
}

bool
cv_number_region( Regions* regions, Region_List* list )
{
  uint32_t number = regions->count;
  Tent*    tents  = regions->tents.items + number * regions->num_axes;
  uint64_t hash   = 0;

  for ( Tent* tent = tents; tent < tents + regions->num_axes; tent++ )
  {
    if ( !tent->peak )
      *tent = plain_tent( 0 );
    hash = hash_in( hash, (uint64_t)(uint16_t)tent->start << 32 |
                            (uint64_t)(uint16_t)tent->peak << 16 |
                            (uint16_t)tent->end );
  }

  if ( !cv_look_up( regions->job, &regions->catalogue, hash, &number ) )
    return false;
  regions->count += number == regions->count;
  return APPEND( regions->job, *list, number );
}

double
cv_tent_height( Tent tent, int coordinate )
{
  if ( !tent.peak || coordinate == tent.peak )
    return 1;
  if ( !coordinate || coordinate <= tent.start || coordinate >= tent.end )
    return 0;
  return coordinate < tent.peak
           ? (double)( coordinate - tent.start ) / ( tent.peak - tent.start )
           : (double)( tent.end - coordinate ) / ( tent.end - tent.peak );
}

double
cv_scalar( const Regions* regions, uint32_t region, const int16_t* location )
{
  const Tent* tents  = tents_of( regions, region );
  double      scalar = 1;

  for ( size_t a = 0; scalar != 0 && a < regions->num_axes; a++ )
    scalar *= cv_tent_height( tents[a], location[a] );
  return scalar;
}

static int
compare_numbers( const void* left, const void* right )
{
  const uint32_t a = *(const uint32_t*)left, b = *(const uint32_t*)right;

  return ( a > b ) - ( a < b );
}

void
cv_sort_numbers( Numbers* list )
{
  size_t kept = 1;

  if ( list->count < 2 )
    return;

  qsort( list->items, list->count, sizeof *list->items, compare_numbers );
  for ( size_t i = 1; i < list->count; i++ )
    if ( list->items[i] != list->items[kept - 1] )
      list->items[kept++] = list->items[i];
  list->count = kept;
}

/* A store ignores an axis on which a region makes no sense. */
static Tent
read_tent( Span list, size_t at )
{
  const Tent tent = { get_s16( list, at ), get_s16( list, at + 2 ),
                      get_s16( list, at + 4 ) };

  return tent.start > tent.peak || tent.peak > tent.end ||
             ( tent.start < 0 && tent.end > 0 )
           ? plain_tent( 0 )
           : tent;
}

bool
cv_store_open( Item_Store* store, Regions* regions, Span table )
{
  const Span   list  = span_from( table, get_uint( table, 2, 4 ) );
  const size_t count = get_u16( list, 2 );
  const size_t size  = 6 * regions->num_axes;

  store->table = table;
  if ( get_u16( table, 0 ) != 1 || !span_has( list, 4, count * size ) ||
       ( count && get_u16( list, 0 ) != regions->num_axes ) )
    return false;

  for ( size_t i = 0; i < count; i++ )
  {
    Tent* tents = cv_draft_region( regions );

    if ( !tents )
      return false;
    for ( size_t a = 0; a < regions->num_axes; a++ )
      tents[a] = read_tent( list, 4 + i * size + 6 * a );
    if ( !cv_number_region( regions, &store->regions ) )
      return false;
  }
  return true;
}

bool
cv_store_subtable( Job*              job,
                   const Item_Store* store,
                   size_t            index,
                   Span*             subtable,
                   Region_List*      list )
{
  const size_t offset = get_uint( store->table, 8 + 4 * index, 4 );
  const Span   data   = span_from( store->table, offset );
  const size_t count  = get_u16( data, 4 );

  *subtable   = data;
  list->count = 0;
  if ( index >= get_u16( store->table, 6 ) || !offset ||
       !span_has( data, 6, 2 * count ) || !cv_spend( job, count ) )
    return false;

  for ( size_t i = 0; i < count; i++ )
  {
    const size_t column = get_u16( data, 6 + 2 * i );

    if ( column >= store->regions.count ||
         !APPEND( job, *list, store->regions.items[column] ) )
      return false;
  }
  return true;
}

static double
signed_at( Span data, size_t at, size_t width )
{
  const double value = get_uint( data, at, width );
  const double range = ldexp( 1, 8 * (int)width );

  if ( !span_has( data, at, width ) )
    return NAN;
  return value < range / 2 ? value : value - range;
}

double
cv_store_cell( Span subtable, size_t row, size_t column )
{
  const size_t count = get_u16( subtable, 4 );
  const size_t words = get_u16( subtable, 2 ) & ~LONG_WORDS;
  const size_t unit  = get_u16( subtable, 2 ) & LONG_WORDS ? 2 : 1;
  const size_t units =
    row * ( count + words ) + column + ( column < words ? column : words );

  return row < get_u16( subtable, 0 )
           ? signed_at( subtable, 6 + 2 * count + unit * units,
                        column < words ? 2 * unit : unit )
           : 0;
}
