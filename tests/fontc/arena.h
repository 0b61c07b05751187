/* Memory that lives as long as one compilation, and the way out of it. */

#ifndef FONTC_ARENA_H_
#define FONTC_ARENA_H_

#include <setjmp.h>
#include <stdbool.h>

#include "fontc.h"

typedef struct Arena_
{
  union Block_* blocks;
  Fontc_Error*  error;
  jmp_buf       on_failure;

} Arena;

#define LIST( type )                                                         \
  struct                                                                     \
  {                                                                          \
    type*  items;                                                            \
    size_t count;                                                            \
  }

/* A pointer to a new, zeroed last item.  Earlier items may move. */
#define APPEND( arena, list )                                                \
  ( ( list ).items = arena_grow( arena, ( list ).items, ( list ).count,      \
                                 sizeof *( list ).items ),                   \
    &( list ).items[( list ).count++] )

/* The head of a `for` loop over pointers to a list's items. */
#define EACH( type, item, list )                                             \
  type* item = ( list ).items; /* NOLINT(bugprone-macro-parentheses) */      \
  ( item ) && ( item ) < ( list ).items + ( list ).count;                    \
  ( item )++

#define LENGTH( array ) ( sizeof( array ) / sizeof *( array ) )
#define MIN( a, b )     ( ( a ) < ( b ) ? ( a ) : ( b ) )
#define MAX( a, b )     ( ( a ) > ( b ) ? ( a ) : ( b ) )

typedef LIST( uint8_t ) Bytes;

/* Ends the compilation.  `line` is 0 if no one line is to blame. */
__attribute__( ( noreturn, format( printf, 3, 4 ) ) ) void
arena_fail( Arena* arena, int line, const char* format, ... );

__attribute__( ( returns_nonnull ) ) void*
arena_alloc( Arena* arena, size_t size );

__attribute__( ( returns_nonnull ) ) void*
arena_grow( Arena* arena, void* items, size_t count, size_t item_size );

void
arena_free( Arena* arena );

/* Appends big-endian numbers.  Each digit of `widths` is the size in bytes */
/* of one argument, which is an `int`.                                      */
void
put( Arena* arena, Bytes* out, const char* widths, ... );

void
put_data( Arena* arena, Bytes* out, const void* data, size_t size );

void
put_bytes( Arena* arena, Bytes* out, Bytes bytes );

void
put_padding( Arena* arena, Bytes* out, size_t multiple );

/* The three fields that precede an array meant for binary search. */
void
put_search_hints( Arena* arena, Bytes* out, int count, int item_size );

#endif /* FONTC_ARENA_H_ */
