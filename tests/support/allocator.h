/* An allocator that counts, and fails on demand. */

#ifndef TESTS_ALLOCATOR_H_
#define TESTS_ALLOCATOR_H_

#include <freetype/freetype.h>

typedef struct Allocator_
{
  long   requests;
  long   failing_request; /* counted from 1; 0 for none */
  long   live_blocks;
  size_t live_bytes;
  size_t total_bytes;

} Allocator;

struct FT_MemoryRec_
allocator_memory( Allocator* allocator );

/* With the default modules.  `memory` must outlive the library, which is */
/* freed with `FT_Done_Library`.                                          */
FT_Library
library_with_memory( FT_Memory memory );

#endif /* TESTS_ALLOCATOR_H_ */
