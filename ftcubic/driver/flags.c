/* No processor can guess which flags repeat, so these loops take a word of */
/* flags at a time and branch on none of them.                              */

#include "flags.h"
#include "lanes.h"


/* Returns the end of the packed flags, or NULL if they are wrong. */
static const FT_Byte*
flags_expand( const FT_Byte* p,
              const FT_Byte* limit,
              FT_Byte*       flags,
              FT_Long        left )
{
  while ( left > 0 && p < limit )
  {
    const FT_UInt64 word    = lanes_load( p );
    const FT_UInt64 lanes   = lanes_first( left );
    const FT_UInt64 repeats = word / POINT_REPEAT & lanes;

    /* Take flags up to the first that repeats, and then its copies. */
    const FT_Long taken  = lanes_sum( lanes & ( repeats ^ ( repeats - 1 ) ) );
    const FT_Byte flag   = p[taken - 1];
    const FT_Long repeat = repeats != 0;
    const FT_Long copies = p[taken] & -repeat;

    p += taken + repeat;
    left -= taken + copies;
    if ( left < 0 )
      break;

    lanes_store( flags, word );
    flags += taken;

    lanes_store( flags, flag * LANES );
    if ( copies > 8 )
      FT_MEM_SET( flags, flag, copies );
    flags += copies;
  }

  return left ? NULL : p;
}


FT_LOCAL_DEF( FT_Bool )
cubic_unpack_flags( const FT_Byte*  p,
                    const FT_Byte*  limit,
                    FT_Byte*        codes,
                    FT_Long         count,
                    const FT_Byte** ax_data,
                    const FT_Byte** ay_data )
{
  FT_Long x_size = 0;
  FT_Long y_size = 0;


  p = flags_expand( p, limit, codes, count );
  if ( !p )
    return FALSE;

  /* Fill the last word with points that take no bytes. */
  lanes_store( codes + count, ( POINT_X_SAME | POINT_Y_SAME ) * LANES );

  for ( ; count > 0; count -= 8, codes += 8 )
  {
    const FT_UInt64 word = lanes_load( codes );

    /* A delta has one byte if short, else none if the same, else two. */
    const FT_UInt64 wide = ~( word | word >> 3 );

    x_size += lanes_sum( ( word >> 1 & LANES ) + ( wide & 2 * LANES ) );
    y_size += lanes_sum( ( word >> 2 & LANES ) + ( wide >> 1 & 2 * LANES ) );

    lanes_store( codes, ( word & ( NUM_CODES - 1 - POINT_REPEAT ) * LANES ) |
                          ( word >> 4 & CODE_CUBIC * LANES ) );
  }

  if ( x_size + y_size > limit - p )
    return FALSE;

  *ax_data = p;
  *ay_data = p + x_size;
  return TRUE;
}
