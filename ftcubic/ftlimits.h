/* Every limit of the library and the program.  All lie far above real use. */

#ifndef FTCUBIC_FTLIMITS_H_
#define FTCUBIC_FTLIMITS_H_

#include "boolean/limits.h"

/* A glyph past one of these fails to load. */

/* Points after normalization: all that an `FT_Outline` can count. */
#define CUBIC_MAX_POINTS FT_OUTLINE_POINTS_MAX

/* Components at all levels of a composite. */
#define CUBIC_MAX_COMPONENTS 16384

/* Formulas within formulas. */
#define CUBIC_MAX_FORMULA_NESTING 64

#endif /* FTCUBIC_FTLIMITS_H_ */
