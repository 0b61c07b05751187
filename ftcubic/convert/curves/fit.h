/* Putting a path on the grid, in the curves asked for and few bytes. */

#ifndef CONVERT_CURVES_FIT_H_
#define CONVERT_CURVES_FIT_H_

#include "convert/curves/path.h"

typedef struct Fitter_
{
  Job*           job;
  Convert_Curves curves;
  size_t         steps;

  /* Working memory, kept from glyph to glyph. */
  Segments contour;
  Segments candidates;
  ARRAY_OF( struct Joint_ ) joints;

} Fitter;

/* What storing a point at this offset from the one before takes. */
static inline unsigned
delta_bytes( double dx, double dy )
{
  return 1U + ( dx != 0 ) + ( fabs( dx ) > 255 ) + ( dy != 0 ) +
         ( fabs( dy ) > 255 );
}

void
cv_fitter_free( Fitter* fitter );

/* In `fitted` all controls are on the grid, and so is every joint but     */
/* those midway between two controls of one degree.  False, with no error  */
/* recorded, if the tolerance cannot be met.                               */
bool
cv_fit_path( Fitter* fitter, Gauge* gauge, const Path* path, Path* fitted );

#endif /* CONVERT_CURVES_FIT_H_ */
