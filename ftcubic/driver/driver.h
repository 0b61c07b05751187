/* What the driver's files share. */

#ifndef FTCUBIC_DRIVER_H_
#define FTCUBIC_DRIVER_H_

#include <freetype/ftoutln.h>
#include <freetype/internal/ftcalc.h>
#include <freetype/internal/ftdebug.h>
#include <freetype/internal/ftobjs.h>
#include <freetype/internal/tttypes.h>

#include "../ftglyf.h"

#undef FT_COMPONENT
#define FT_COMPONENT cubic

/* The speed layer gives a face an allocator that reuses freed blocks. */
#ifndef FT_FACE_SCRATCH
#define FT_FACE_SCRATCH( face ) FT_FACE_MEMORY( face )
#endif

/* The standard layer teaches FreeType's loaders the upper-case tables. */
#ifndef TT_READS_UPPER_CASE_TABLES
#define TT_READS_UPPER_CASE_TABLES 0
#endif

#define TAG_DMAP FT_MAKE_TAG( 'D', 'M', 'A', 'P' )

/* Stands for a contour, point, component or glyph that does not apply. */
#define CUBIC_NONE ( -1 )

/* A contour's first tag holds its drop-out mode in these bits. */
#define CUBIC_SCAN_MODE_BITS ( 0xE0 | FT_CURVE_TAG_HAS_SCANMODE )

/* Until normalization a tag has a fourth value: an on-curve point with */
/* bit 7, which instructions can flip into a cubic control.             */
#define CUBIC_TAG_MARKED_ON ( FT_CURVE_TAG_ON | FT_CURVE_TAG_CUBIC )


/* The tag that the point has for everyone but the interpreter. */
static inline FT_Byte
cubic_plain_tag( FT_Byte tag )
{
  return (FT_Byte)( tag & FT_CURVE_TAG_ON ? FT_CURVE_TAG_ON
                                          : FT_CURVE_TAG( tag ) );
}


static inline FT_Int32
cubic_first_point( const FT_Outline* outline, FT_Int32 contour )
{
  return contour ? outline->contours[contour - 1] + 1 : 0;
}


/* Rounds down, so that moving a glyph cannot change its shape, and never */
/* overflows.                                                             */
static inline FT_Vector
cubic_midpoint( FT_Vector a, FT_Vector b )
{
  FT_Vector middle;

  middle.x = ( a.x & b.x ) + ( ( a.x ^ b.x ) >> 1 );
  middle.y = ( a.y & b.y ) + ( ( a.y ^ b.y ) >> 1 );

  return middle;
}

#endif /* FTCUBIC_DRIVER_H_ */
