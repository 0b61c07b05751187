/* The numbers that describe an instance as a whole. */

#ifndef CONVERT_INSTANCE_FIELDS_H_
#define CONVERT_INSTANCE_FIELDS_H_

#include "convert/instance/style.h"

/* Apply `MVAR`, and state the weight, width, slant and linked style. */
bool
cv_pin_fields( const Place* place, const Style* style );

#endif /* CONVERT_INSTANCE_FIELDS_H_ */
