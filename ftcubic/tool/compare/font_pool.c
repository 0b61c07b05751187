#include "tool/compare/font_pool.h"

bool
font_pool_open( Font_Pool*       pool,
                const Tool_Font* opened,
                const Locations* locations,
                size_t           workers )
{
  *pool = ( Font_Pool ){ opened, locations, workers,
                         allocate( workers, sizeof( Tool_Font ) ) };
  return pool->twins != NULL;
}

Tool_Font*
font_pool_get( const Font_Pool* pool, size_t worker, size_t location )
{
  Tool_Font* twin = &pool->twins[worker];

  if ( ( !twin->face && !font_open_twin( twin, pool->opened ) ) ||
       !location_go_to( &pool->locations->items[location], twin,
                        pool->opened ) )
    return NULL;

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
  pool->twins = NULL;
}
