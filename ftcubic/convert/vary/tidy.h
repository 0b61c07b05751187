/* The direction and the first point of a varying glyph's contours. */

#ifndef CONVERT_VARY_TIDY_H_
#define CONVERT_VARY_TIDY_H_

#include "convert/model/model.h"

/* Changes the numbers of points, but neither curves nor inferred deltas. */
bool
cv_tidy_contours( Model* model );

#endif /* CONVERT_VARY_TIDY_H_ */
