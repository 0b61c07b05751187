/* An allocator that counts, and fails on demand. */

#ifndef TESTS_BOOLEAN_ALLOCATOR_H_
#define TESTS_BOOLEAN_ALLOCATOR_H_

#include <freetype/freetype.h>

typedef struct Allocator_
{
  long   requests;
  long   failing_request; /* counted from 1; 0 for none */
  long   live_blocks;
  size_t total_bytes;

} Allocator;

/* It has no `realloc`. */
struct FT_MemoryRec_
allocator_memory( Allocator* allocator );

#endif /* TESTS_BOOLEAN_ALLOCATOR_H_ */
