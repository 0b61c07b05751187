/* Seeded cubic fonts whose glyphs are packed in every way that `glyf` allows. */

#ifndef TESTS_LIBRARY_RANDOM_FONT_H_
#define TESTS_LIBRARY_RANDOM_FONT_H_

#include "support.h"

typedef enum
{
  RANDOM_QUADRATIC, /* no point has bit 7                          */
  RANDOM_CUBIC,     /* within the rules                            */
  RANDOM_ANYTHING   /* broken rules, loops and transforms included */
} Random_Kind;

/* A font that declares cubics, to be freed with `free`. */
uint8_t*
random_font( uint64_t* seed, Random_Kind kind, size_t* size );

#endif /* TESTS_LIBRARY_RANDOM_FONT_H_ */
