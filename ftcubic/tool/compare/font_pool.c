#include "tool/compare/font_pool.h"

bool
font_pool_open( Font_Pool*       pool,
                const Tool_Font* opened,
                const Locations* locations,
                size_t           workers )
{
  *pool = ( Font_Pool ){ opened, locations, workers,
                         allocate( workers, sizeof( Tool_Font ) ),
                         allocate( workers, sizeof( size_t ) ) };
  return pool->twins && pool->places;
}

Tool_Font*
font_pool_get( const Font_Pool* pool, size_t worker, size_t location )
{
  Tool_Font* twin = &pool->twins[worker];

  /* Without the layer `fixes`, a face that is moved keeps those metrics */
  /* that have no delta there.                                           */
  if ( !twin->face || pool->places[worker] != location )
  {
    font_close( twin );
    pool->places[worker] = location;
    if ( !font_open_twin( twin, pool->opened ) ||
         !location_go_to( &pool->locations->items[location], twin ) )
      return NULL;
  }

  /* Instructions can leave state for later glyphs, until a size is set. */
  twin->char_size = 0;
  return twin;
}

void
font_pool_close( Font_Pool* pool )
{
  for ( size_t i = 0; pool->twins && i < pool->workers; i++ )
    font_close( &pool->twins[i] );
  free( pool->twins );
  free( pool->places );
  *pool = ( Font_Pool ){ .twins = NULL };
}
