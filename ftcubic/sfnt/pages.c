/* For `madvise`. */
#define _DEFAULT_SOURCE

#include "sfnt/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#define LEAST_SIZE ( (size_t)4 << 20 )

void
pages_prefer_large( void* block, size_t size )
{
#ifdef MADV_HUGEPAGE
  if ( !block || size < LEAST_SIZE )
    return;

  /* From the page's start, since `realloc` cannot move a split mapping. */
  const size_t before = (uintptr_t)block % (size_t)sysconf( _SC_PAGESIZE );

  (void)madvise( (char*)block - before, before + size, MADV_HUGEPAGE );
#else
  (void)block;
  (void)size;
#endif
}
