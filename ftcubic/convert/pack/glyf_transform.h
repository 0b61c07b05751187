/* WOFF 2's form of `glyf` and `loca`, which compresses better. */

#ifndef CONVERT_PACK_GLYF_TRANSFORM_H_
#define CONVERT_PACK_GLYF_TRANSFORM_H_

#include "convert/pack/font_file.h"

typedef struct Transformed_Glyf_
{
  Bytes bytes;

  /* The file must say this exactly: FreeType cuts `glyf` off there. */
  size_t decoded_size;

} Transformed_Glyf;

/* `out` stays empty if the font has no `glyf` or would lose by the form; */
/* the report then says what.                                             */
void
cv_transform_glyf( Job* job, Span font, Transformed_Glyf* out );

#endif /* CONVERT_PACK_GLYF_TRANSFORM_H_ */
