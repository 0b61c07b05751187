/* A point or vector over a whole space: as a row of layers, or as its value */
/* at each corner.                                                           */

#ifndef CONVERT_REFIT_VECTORS_H_
#define CONVERT_REFIT_VECTORS_H_

#include "convert/refit/space.h"

/* From layers to corners. */
void
cv_expand( const Space* space, const Point* row, Point* corners );

/* No location makes the vector longer than this.  Below `enough` it may be */
/* a rough bound.                                                           */
double
cv_reach( const Space* space, const Point* corners, double enough );

/* The normalized location where it is longest. */
void
cv_locate( const Space* space, const Point* corners, int16_t* location );

/* Make a row whole numbers, so that the errors add up as little as may be. */
/* Fills `errors` by corner.                                                */
void
cv_round_row( const Space* space, Point* row, Point* errors );

#endif /* CONVERT_REFIT_VECTORS_H_ */
