/* Making a variable source a static one, at the location asked for. */

#ifndef CONVERT_INSTANCE_PIN_H_
#define CONVERT_INSTANCE_PIN_H_

#include "convert/read/source.h"

/* Moves the face, and rewrites or removes the tables that vary or name it. */
/* Does nothing unless the options give a location.                         */
bool
cv_pin_instance( Source* source );

#endif /* CONVERT_INSTANCE_PIN_H_ */
