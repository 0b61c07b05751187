#include "convert/instance/deltas.h"

#include <stdlib.h>

bool
cv_layout_deltas_open( Layout_Deltas* deltas,
                       const Source*  source,
                       const char*    name,
                       size_t         field )
{
  const Span   table = source_table( source, name );
  const size_t axes  = source->location.count;

  *deltas = ( Layout_Deltas ){
    .location = cv_allocate( source->job, axes, sizeof( int16_t ) ) };
  cv_regions_start( &deltas->regions, source->job, axes );
  for ( size_t i = 0; deltas->location && i < axes; i++ )
    deltas->location[i] = (int16_t)( source->location.items[i] / 4 );

  return deltas->location &&
         ( cv_store_open( &deltas->store, &deltas->regions,
                          span_from( table, get_uint( table, field, 4 ) ) ) ||
           FAIL( source->job, "the deltas in '%s' are damaged", name ) );
}

void
cv_layout_deltas_close( Layout_Deltas* deltas )
{
  cv_regions_free( &deltas->regions );
  free( deltas->store.regions.items );
  free( deltas->columns.items );
  free( deltas->location );
}

int32_t
cv_layout_delta( Layout_Deltas* deltas, Span device )
{
  double sum = 0;
  Span   subtable;

  if ( !is_variation_index( device ) ||
       !cv_store_subtable( deltas->regions.job, &deltas->store,
                           get_u16( device, 0 ), &subtable,
                           &deltas->columns ) )
    return 0;

  for ( size_t i = 0; i < deltas->columns.count; i++ )
    sum += cv_store_cell( subtable, get_u16( device, 2 ), i ) *
           cv_scalar( &deltas->regions, deltas->columns.items[i],
                      deltas->location );
  if ( isnan( sum ) )
    return 0;
  return (int32_t)nearest( larger( INT16_MIN, smaller( sum, INT16_MAX ) ) );
}
