/* Sixty levels of components, each twice as large and as far as can be. */

#ifndef TESTS_LIBRARY_EXTREME_FONT_H_
#define TESTS_LIBRARY_EXTREME_FONT_H_

#include "support.h"

/* With a `composer` the levels are formulas.  To be freed with `free`. */
uint8_t*
extreme_font( int32_t composer, size_t* size );

#endif /* TESTS_LIBRARY_EXTREME_FONT_H_ */
