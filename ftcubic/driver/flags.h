/* Unpacking the flags of a simple glyph. */

#ifndef FTCUBIC_FLAGS_H_
#define FTCUBIC_FLAGS_H_

#include "driver.h"

/* A point's code is its flags, with bit 7 in the place of `POINT_REPEAT`. */
#define CODE_CUBIC POINT_REPEAT
#define NUM_CODES  64

/* Turn the flags at `p` into `count` codes, and find the two runs of      */
/* coordinates.  Returns FALSE unless all of that ends by `limit`.  Both   */
/* the font's bytes and the codes need `CUBIC_OVERRUN` bytes after them.   */
FT_LOCAL( FT_Bool )
cubic_unpack_flags( const FT_Byte*  p,
                    const FT_Byte*  limit,
                    FT_Byte*        codes,
                    FT_Long         count,
                    const FT_Byte** ax_data,
                    const FT_Byte** ay_data );

#endif /* FTCUBIC_FLAGS_H_ */
