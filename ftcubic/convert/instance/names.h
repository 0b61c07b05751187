/* An instance's `name` table. */

#ifndef CONVERT_INSTANCE_NAMES_H_
#define CONVERT_INSTANCE_NAMES_H_

#include "convert/instance/style.h"

bool
cv_pin_names( const Place* place,
              const Style* style,
              const char*  postscript_name );

#endif /* CONVERT_INSTANCE_NAMES_H_ */
