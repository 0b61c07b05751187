/* Changes to a TrueType font's bytes in place, made without FreeType. */

#ifndef TESTS_LIBRARY_GLYF_H_
#define TESTS_LIBRARY_GLYF_H_

#include "support.h"

uint8_t*
sfnt_table( uint8_t* font, const char* tag, size_t* size );

/* A copy of the font that ends with `length` bytes of a table and `padding` */
/* zeros, to be freed with `free`.                                           */
uint8_t*
sfnt_move_to_end( uint8_t*    font,
                  size_t      size,
                  const char* tag,
                  size_t      length,
                  size_t      padding );

/* Declare cubics, and set bit 7 on every even run of off-curve points that */
/* the rules and the flags' repeat counts allow.  Returns how many points   */
/* have become cubic controls.                                              */
size_t
mark_even_runs_cubic( uint8_t* font );

#endif /* TESTS_LIBRARY_GLYF_H_ */
