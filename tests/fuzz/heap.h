/* FreeType's memory while fuzzing.                                         */
/*                                                                          */
/* One damaged point count makes the loader ask for megabytes, and ASan     */
/* maps each such block afresh, which takes longer than many whole runs.    */
/* These blocks come from a ring that stays mapped, and are guarded alike.  */

#ifndef TESTS_FUZZ_HEAP_H_
#define TESTS_FUZZ_HEAP_H_

#include <stdbool.h>

#include <freetype/freetype.h>

FT_Memory
heap_memory( void );

/* LeakSanitizer cannot see the ring's blocks. */
bool
heap_ring_is_empty( void );

#endif /* TESTS_FUZZ_HEAP_H_ */
