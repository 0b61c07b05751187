/* The two ways from stored points to an ordinary outline, in which two     */
/* cubic controls lie between on-curve points and none starts a contour.    */
/*                                                                          */
/* Both rewrite the glyph loader's base outline, which must hold no marked  */
/* on-curve point, and keep the contours' numbers.                          */

#ifndef FTCUBIC_NORMALIZE_H_
#define FTCUBIC_NORMALIZE_H_

#include "driver.h"

/* For contours that obey the rules and imply `num_implied` points in all. */
FT_LOCAL( FT_Error )
cubic_insert_implied( FT_GlyphLoader gloader, FT_UInt32 num_implied );

/* Where `cubic_insert_implied` will put each of the stored points. */
FT_LOCAL( void )
cubic_map_implied( const FT_Outline* stored, FT_Int32* outline_index );

/* For B-spline knots.  `outline_index` may be NULL. */
FT_LOCAL( FT_Error )
cubic_expand_knots( FT_GlyphLoader gloader, FT_Int32* outline_index );

#endif /* FTCUBIC_NORMALIZE_H_ */
