/* From the bytes of a simple glyph to finished contours, in one pass. */

#ifndef FTCUBIC_DECODE_H_
#define FTCUBIC_DECODE_H_

#include "driver.h"

typedef struct Cubic_Placement_
{
  FT_Bool   scaled;
  FT_Vector scale;  /* 16.16, if `scaled` */
  FT_Vector offset; /* added after scaling */

} Cubic_Placement;


/* Append to the loader's base outline the glyph whose contour ends start */
/* at `p`.  If anything is amiss with it, returns FALSE and leaves the    */
/* loader in need of rewinding.  `CUBIC_OVERRUN` bytes after `limit` must */
/* be readable.                                                           */
FT_LOCAL( FT_Bool )
cubic_decode_simple( FT_GlyphLoader         gloader,
                     const Cubic_Placement* placement,
                     FT_Int32               num_contours,
                     const FT_Byte*         p,
                     const FT_Byte*         limit );

#endif /* FTCUBIC_DECODE_H_ */
