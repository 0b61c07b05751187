/* The rules that the tags of a cubic contour must obey. */

#ifndef FTCUBIC_RULES_H_
#define FTCUBIC_RULES_H_

#include "driver.h"

/* What a look at a glyph's tags can find. */
#define CUBIC_FOUND_BIT_7     0x01U /* any point with bit 7           */
#define CUBIC_FOUND_MARKED_ON 0x02U /* an on-curve point with bit 7   */
#define CUBIC_FOUND_BREACH    0x04U /* an odd or mixed run            */
#define CUBIC_FOUND_OFF_START 0x08U /* a cubic control in first place */

/* Which of the last three there are from `contour` to before `end`.      */
/* Unless there is a breach, their implied points are added to the count. */
/* The array of tags, used or not, may be read up to `limit`.             */
FT_LOCAL( FT_UInt32 )
cubic_scan_contours( const FT_Outline* outline,
                     const FT_Byte*    limit,
                     FT_Int32          contour,
                     FT_Int32          end,
                     FT_UInt32*        anum_implied );

/* Whether `rule`, one of the three for points, is broken at `point`.  */
/* `run` counts the cubic controls in a row that end there.            */
FT_LOCAL( FT_Bool )
cubic_point_breaks( FT_Cubic_Rule  rule,
                    const FT_Byte* first,
                    const FT_Byte* last,
                    const FT_Byte* point,
                    FT_UInt32      run );

#endif /* FTCUBIC_RULES_H_ */
