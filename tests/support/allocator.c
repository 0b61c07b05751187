#include "allocator.h"

#include <malloc.h>
#include <stdlib.h>

#include <freetype/ftmodapi.h>

static void*
counted_realloc( FT_Memory memory, long old_size, long size, void* block )
{
  Allocator* allocator = memory->user;

  if ( ++allocator->requests == allocator->failing_request )
    return NULL;

  allocator->live_blocks += block == NULL;
  allocator->total_bytes += size > old_size ? (size_t)( size - old_size ) : 0;

  allocator->live_bytes -= malloc_usable_size( block );
  block = realloc( block, (size_t)size );
  allocator->live_bytes += malloc_usable_size( block );
  return block;
}

static void*
counted_alloc( FT_Memory memory, long size )
{
  return counted_realloc( memory, 0, size, NULL );
}

static void
counted_free( FT_Memory memory, void* block )
{
  Allocator* allocator = memory->user;

  allocator->live_blocks -= block != NULL;
  allocator->live_bytes -= malloc_usable_size( block );
  free( block );
}

struct FT_MemoryRec_
allocator_memory( Allocator* allocator )
{
  return ( struct FT_MemoryRec_ ){ allocator, counted_alloc, counted_free,
                                   counted_realloc };
}

FT_Library
library_with_memory( FT_Memory memory )
{
  FT_Library library;

  if ( FT_New_Library( memory, &library ) )
    abort();
  FT_Add_Default_Modules( library );
  return library;
}
