/* Redrawing all of a set's simple glyphs, on threads. */

#ifndef CONVERT_RESHAPE_SLOTS_H_
#define CONVERT_RESHAPE_SLOTS_H_

#include "convert/reshape/simple.h"

bool
cv_redraw_simple_glyphs( Redraw* redraw );

#endif /* CONVERT_RESHAPE_SLOTS_H_ */
