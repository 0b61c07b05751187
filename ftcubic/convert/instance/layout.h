/* An instance's layout tables. */

#ifndef CONVERT_INSTANCE_LAYOUT_H_
#define CONVERT_INSTANCE_LAYOUT_H_

#include "convert/instance/place.h"

/* Apply the deltas and conditions in `GDEF`, `GSUB`, `GPOS` and `BASE`. */
bool
cv_pin_layout( const Place* place );

#endif /* CONVERT_INSTANCE_LAYOUT_H_ */
