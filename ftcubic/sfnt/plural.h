/* Counting things in messages. */

#ifndef SFNT_PLURAL_H_
#define SFNT_PLURAL_H_

#include <stddef.h>

/* "" for one, else "s". */
static inline const char*
plural( size_t count )
{
  return count == 1 ? "" : "s";
}

#endif /* SFNT_PLURAL_H_ */
