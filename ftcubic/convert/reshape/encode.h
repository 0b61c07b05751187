/* One glyph's bytes, as `glyf` and `GLYF` hold them. */

#ifndef CONVERT_RESHAPE_ENCODE_H_
#define CONVERT_RESHAPE_ENCODE_H_

#include "convert/read/glyph_set.h"

void
cv_put_glyph( const Glyph_Set* set, uint32_t index, Bytes* bytes );

#endif /* CONVERT_RESHAPE_ENCODE_H_ */
