/* Arrays that grow.  They start zeroed, and `items` is to be freed. */

#ifndef TOOL_BASE_ARRAY_H_
#define TOOL_BASE_ARRAY_H_

#include <stdlib.h>

#include "tool/base/messages.h"

#define ARRAY_OF( Type )                                                     \
  struct                                                                     \
  {                                                                          \
    Type*  items;                                                            \
    size_t count, capacity;                                                  \
  }

/* Makes room for `more` items; false if there is no memory. */
#define ARRAY_RESERVE( array, more )                                         \
  ( ( array )->count + ( more ) <= ( array )->capacity ||                    \
    ( ( array )->items = array_grown(                                        \
        ( array )->items, &( array )->capacity, ( array )->count + ( more ), \
        sizeof *( array )->items ),                                          \
      ( array )->count + ( more ) <= ( array )->capacity ) )

#define ARRAY_ADD( array, ... )                                              \
  ( ARRAY_RESERVE( array, 1 ) &&                                             \
    ( ( array )->items[( array )->count++] = ( __VA_ARGS__ ), true ) )

#define ARRAY_SORT( array, order )                                           \
  ( ( array )->count > 1 ? qsort( ( array )->items, ( array )->count,        \
                                  sizeof *( array )->items, order )          \
                         : (void)0 )

/* Negative, zero or positive, for an order of numbers of any type. */
#define ORDER( a, b ) ( ( ( a ) > ( b ) ) - ( ( a ) < ( b ) ) )

/* Without memory it reports that, and leaves `items` and `capacity` alone. */
void*
array_grown( void* items, size_t* capacity, size_t wanted, size_t size );

/* A formatted line, to be freed; NULL on failure. */
char*
text_made( const char* format, ... ) PRINTF_LIKE( 1 );

#endif /* TOOL_BASE_ARRAY_H_ */
