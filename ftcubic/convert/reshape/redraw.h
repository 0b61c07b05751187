/* Replacing the outlines by ones in the curves asked for. */

#ifndef CONVERT_RESHAPE_REDRAW_H_
#define CONVERT_RESHAPE_REDRAW_H_

#include "convert/read/glyph_set.h"

bool
cv_redraw_glyphs( Glyph_Set* set, Convert_Curves curves );

/* Says nothing for no glyph. */
void
cv_note_lost_instructions( Job* job, size_t glyphs );

#endif /* CONVERT_RESHAPE_REDRAW_H_ */
