/* Judges of a result that share no code with the engine. */

#ifndef TESTS_BOOLEAN_ORACLE_H_
#define TESTS_BOOLEAN_ORACLE_H_

#include "scene.h"

/* Work the formula on the operands' pixels, drawn by FreeType with all     */
/* coordinates times `zoom`, and compare.  A pixel is wrong if no operand   */
/* covers it only in part, and the result's winding number is not one turn  */
/* clockwise where the formula has ink and zero elsewhere.  Return NULL, or */
/* the place of a square of wrong pixels with sides of `thickness`.         */
const char*
find_wrong_pixels( FT_Library   library,
                   const Scene* scene,
                   int          zoom,
                   int          thickness );

/* Return NULL, or what is wrong: bad tags, an arc of no length, or a */
/* contour without area.                                              */
const char*
find_degeneracy( const FT_Outline* outline );

/* The exact area; clockwise contours count as positive. */
double
outline_area( const FT_Outline* outline );

#endif /* TESTS_BOOLEAN_ORACLE_H_ */
