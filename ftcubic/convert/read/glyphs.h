/* What the source's tables say about each glyph, short of its points. */

#ifndef CONVERT_READ_GLYPHS_H_
#define CONVERT_READ_GLYPHS_H_

#include "convert/read/glyph_set.h"

/* `set` starts zeroed, and is freed whether this succeeds or not. */
bool
cv_glyphs_read( Glyph_Set* set, Source* source );

void
cv_glyphs_free( Glyph_Set* set );

/* A glyph's bytes in the source, perhaps with padding. */
Span
cv_glyph_data( const Source* source, uint32_t glyph );

#endif /* CONVERT_READ_GLYPHS_H_ */
