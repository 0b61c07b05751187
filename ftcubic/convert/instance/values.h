/* A value in `GPOS` that is 0 at the default may have deltas but no field.  */
/* HarfBuzz's subsetter would drop them.                                     */

#ifndef CONVERT_INSTANCE_VALUES_H_
#define CONVERT_INSTANCE_VALUES_H_

#include "convert/read/source.h"

/* Turn the offset of each such value's deltas into the value itself. */
bool
cv_pin_bare_values( Source* source );

#endif /* CONVERT_INSTANCE_VALUES_H_ */
