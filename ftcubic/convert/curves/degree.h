/* Changing the degree of curves.  Controls are rounded to the grid before */
/* a result is measured, and the caller names the ends it must have.       */

#ifndef CONVERT_CURVES_DEGREE_H_
#define CONVERT_CURVES_DEGREE_H_

#include "convert/curves/curve.h"

/* Longer chains are not merged after this many failures in a row. */
#define MAX_MERGE_FAILURES 2

/* Sliding along the curve does not change its shape.  It counts just */
/* enough to keep the equations solvable on straight chains.          */
#define SLIDE_WEIGHT 1e-3

/* Whether the controls lie all but on the chord. */
bool
cv_is_straight( const Cubic* curve );

/* One of the controls of `count` quadratics that divide a cubic evenly. */
Point
cv_spline_control( const Cubic* curve, size_t index, size_t count );

/* Append the fewest quadratics, at most `max_pieces`, that even division */
/* gives, or a line if the cubic is straight.  Their joints are implied.  */
bool
cv_divide_evenly( Job*         job,
                  Gauge*       gauge,
                  const Cubic* curve,
                  Point        from,
                  Point        to,
                  size_t       max_pieces,
                  Segments*    out );

/* The same with every fallback.  It always finds an answer if the */
/* tolerance is CONVERT_SAFE_TOLERANCE or more.                    */
bool
cv_lower_cubic( Job*         job,
                Gauge*       gauge,
                const Cubic* curve,
                Point        from,
                Point        to,
                Segments*    out );

/* Whether two quadratics join smoothly enough to become one cubic. */
bool
cv_is_smooth( const Segment* before, const Segment* after );

/* Parameters that give a chain the same speed on both sides of each joint. */
bool
cv_guess_ends( const Segment* chain, size_t count, double* ends );

/* One cubic for 2 to MAX_CHAIN quadratics that join smoothly. */
bool
cv_merge_quadratics( Gauge*         gauge,
                     const Segment* chain,
                     size_t         count,
                     Point          from,
                     Point          to,
                     Segment*       merged );

#endif /* CONVERT_CURVES_DEGREE_H_ */
