#include "arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef union Block_
{
  union Block_* next;
  long double   alignment;

} Block;


void
arena_fail( Arena* arena, int line, const char* format, ... )
{
  char*   message = arena->error->message;
  size_t  size    = sizeof arena->error->message;
  int     used    = line ? snprintf( message, size, "line %d: ", line ) : 0;
  va_list arguments;

  va_start( arguments, format );
  vsnprintf( message + used, size - (size_t)used, format, arguments );
  va_end( arguments );
  longjmp( arena->on_failure, 1 );
}


void*
arena_alloc( Arena* arena, size_t size )
{
  Block* block = calloc( 1, sizeof *block + size );

  if ( !block )
    arena_fail( arena, 0, "out of memory" );

  block->next   = arena->blocks;
  arena->blocks = block;
  return block + 1;
}


/* A list's capacity is implied: the next power of two. */
void*
arena_grow( Arena* arena, void* items, size_t count, size_t item_size )
{
  void* larger;

  if ( items && ( count & ( count - 1 ) ) )
    return items;

  larger = arena_alloc( arena, MAX( 2 * count, 1 ) * item_size );
  if ( items )
    memcpy( larger, items, count * item_size );
  return larger;
}


void
arena_free( Arena* arena )
{
  while ( arena->blocks )
  {
    Block* block = arena->blocks;

    arena->blocks = block->next;
    free( block );
  }
}


void
put( Arena* arena, Bytes* out, const char* widths, ... )
{
  va_list arguments;

  va_start( arguments, widths );
  for ( ; *widths; widths++ )
  {
    uint32_t value = (uint32_t)va_arg( arguments, int );

    for ( int byte = *widths - '1'; byte >= 0; byte-- )
      *APPEND( arena, *out ) = (uint8_t)( value >> ( 8 * byte ) );
  }
  va_end( arguments );
}


void
put_data( Arena* arena, Bytes* out, const void* data, size_t size )
{
  for ( size_t i = 0; i < size; i++ )
    *APPEND( arena, *out ) = ( (const uint8_t*)data )[i];
}


void
put_bytes( Arena* arena, Bytes* out, Bytes bytes )
{
  put_data( arena, out, bytes.items, bytes.count );
}


void
put_padding( Arena* arena, Bytes* out, size_t multiple )
{
  while ( out->count % multiple )
    put( arena, out, "1", 0 );
}


void
put_search_hints( Arena* arena, Bytes* out, int count, int item_size )
{
  int log = 0;

  while ( 2 << log <= count )
    log++;
  put( arena, out, "222", item_size << log, log,
       item_size * ( count - ( 1 << log ) ) );
}
