/* Putting a varying glyph on the grid, in the curves asked for. */

#ifndef CONVERT_REFIT_REFIT_H_
#define CONVERT_REFIT_REFIT_H_

#include "convert/refit/steps.h"

typedef ARRAY_OF( double ) Lengths;

/* Starts zeroed but for `curves`, and the stepper's job and tolerance. */
typedef struct Refitter_
{
  Convert_Curves curves;
  Stepper        stepper;

  /* The last glyph.  Whole numbers in every layer. */
  Shape   result;
  Lengths bounds; /* by point: the deviation of the curves that it shapes */
  double  deviation;
  ARRAY_OF( int16_t ) location; /* of that deviation */

  /* Working memory, kept from glyph to glyph. */
  ARRAY_OF( struct Stop_ ) stops;
  ARRAY_OF( int16_t ) places;
  Lengths misses;
  Lengths way_bounds;
  Shape   way;

} Refitter;

void
cv_refitter_free( Refitter* refitter );

/* `space` is that of the shape's regions.  False, with no error recorded, */
/* if the tolerance cannot be met.                                         */
bool
cv_refit( Refitter* refitter, const Space* space, const Shape* shape );

#endif /* CONVERT_REFIT_REFIT_H_ */
