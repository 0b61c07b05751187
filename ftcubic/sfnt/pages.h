/* Asking the system for large pages. */

#ifndef SFNT_PAGES_H_
#define SFNT_PAGES_H_

#include <stddef.h>

/* For a fresh block that is about to be filled.  Where small pages come one */
/* by one, that is most of the time it takes to read or copy a large font,   */
/* and other threads cannot share it.  Does nothing for a small block.       */
void
pages_prefer_large( void* block, size_t size );

#endif /* SFNT_PAGES_H_ */
