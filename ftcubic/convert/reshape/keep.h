/* Taking over points and instructions as they are. */

#ifndef CONVERT_RESHAPE_KEEP_H_
#define CONVERT_RESHAPE_KEEP_H_

#include "convert/read/glyph_set.h"

bool
cv_keep_glyphs( Glyph_Set* set, bool upper_case );

#endif /* CONVERT_RESHAPE_KEEP_H_ */
