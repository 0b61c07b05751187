/* The glyphs that colour tables give a picture. */

#ifndef CONVERT_READ_COLOUR_H_
#define CONVERT_READ_COLOUR_H_

#include "convert/read/glyph_set.h"

/* Set `keeps_box` and `has_sbix`. */
bool
cv_read_colour_glyphs( Glyph_Set* set );

#endif /* CONVERT_READ_COLOUR_H_ */
