/* WOFF 2's form of `glyf` and `loca`, which compresses better. */

#ifndef CONVERT_PACK_GLYF_TRANSFORM_H_
#define CONVERT_PACK_GLYF_TRANSFORM_H_

#include "convert/pack/font_file.h"

/* `out` stays empty if the font has no `glyf` or would lose by the form; */
/* the report then says what.                                             */
void
cv_transform_glyf( Job* job, Span font, Bytes* out );

#endif /* CONVERT_PACK_GLYF_TRANSFORM_H_ */
