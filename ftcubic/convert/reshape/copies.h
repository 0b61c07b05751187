/* Making composites of glyphs that consist of other glyphs. */

#ifndef CONVERT_RESHAPE_COPIES_H_
#define CONVERT_RESHAPE_COPIES_H_

#include "convert/read/glyph_set.h"

bool
cv_share_copies( Glyph_Set* set );

#endif /* CONVERT_RESHAPE_COPIES_H_ */
