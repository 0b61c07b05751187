/* What FreeType's allocation macros call, under the names that the build */
/* gives them here.                                                       */

#include <freetype/freetype.h>
#include <freetype/internal/ftmemory.h>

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
