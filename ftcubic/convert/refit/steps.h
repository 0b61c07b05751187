/* The ways from one joint of a varying contour to a later one.  Controls */
/* are rounded before a step is measured, and no way depends on the       */
/* tolerance, so a larger one never closes any.                           */

#ifndef CONVERT_REFIT_STEPS_H_
#define CONVERT_REFIT_STEPS_H_

#include "convert/refit/match.h"

typedef struct Stepper_
{
  Job*   job;
  Match  match;
  double tolerance;

  Shape exact;    /* the contour, spelled out */
  Shape grid;     /* the same, rounded */
  Shape controls; /* of steps; each that succeeds adds its own */

} Stepper;

/* These return the deviation, with the widest gap in `match.worst`; or else */
/* more than the tolerance.  `point` is where the step begins in `exact`.    */

/* The fewest quadratics for a cubic, at most `most`, or a line. */
double
cv_step_down( Stepper* stepper, size_t point, size_t most );

/* One cubic for `count` quadratics. */
double
cv_step_up( Stepper* stepper, size_t point, size_t count );

/* Whether the two quadratics that meet at a point may become one cubic. */
bool
cv_step_is_smooth( Stepper* stepper, size_t point );

#endif /* CONVERT_REFIT_STEPS_H_ */
