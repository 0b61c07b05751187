#include "allocator.h"

#include <stdlib.h>

#include <freetype/internal/ftmemory.h>


static void*
counted_alloc( FT_Memory memory, long size )
{
  Allocator* allocator = memory->user;

  if ( ++allocator->requests == allocator->failing_request )
    return NULL;

  allocator->live_blocks++;
  allocator->total_bytes += (size_t)size;

  return malloc( (size_t)size );
}


static void
counted_free( FT_Memory memory, void* block )
{
  Allocator* allocator = memory->user;

  allocator->live_blocks--;
  free( block );
}


struct FT_MemoryRec_
allocator_memory( Allocator* allocator )
{
  struct FT_MemoryRec_ memory = { allocator, counted_alloc, counted_free,
                                  NULL };

  return memory;
}


/* What FreeType's allocation macros call, under the names that the build */
/* gives them here.                                                       */

FT_Pointer
counted_mem_qalloc( FT_Memory memory, FT_Long size, FT_Error* p_error )
{
  void* block = memory->alloc( memory, size );

  *p_error = block ? FT_Err_Ok : FT_Err_Out_Of_Memory;

  return block;
}


void
counted_mem_free( FT_Memory memory, const void* P )
{
  if ( P )
    memory->free( memory, (void*)P );
}
