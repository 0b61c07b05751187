/* Eight bytes side by side in a word, the first in its low byte. */

#ifndef FTCUBIC_LANES_H_
#define FTCUBIC_LANES_H_

#include "driver.h"

/* How far past the end of its data a loop over words may reach. */
#define CUBIC_OVERRUN 8

/* The low bit of every lane. */
#define LANES ( ~(FT_UInt64)0 / 0xFF )


/* The low bits of the first `count` lanes, which is one or more. */
static inline FT_UInt64
lanes_first( FT_Long count )
{
  return LANES >> 8 * ( 8 - FT_MIN( count, 8 ) );
}


/* The sum must be below 256. */
static inline FT_Long
lanes_sum( FT_UInt64 word )
{
  return (FT_Long)( word * LANES >> 56 );
}


/* Compilers make one instruction of each of these two. */
static inline FT_UInt64
lanes_load( const FT_Byte* p )
{
  return (FT_UInt64)p[0] | (FT_UInt64)p[1] << 8 | (FT_UInt64)p[2] << 16 |
         (FT_UInt64)p[3] << 24 | (FT_UInt64)p[4] << 32 |
         (FT_UInt64)p[5] << 40 | (FT_UInt64)p[6] << 48 |
         (FT_UInt64)p[7] << 56;
}


static inline void
lanes_store( FT_Byte* p, FT_UInt64 word )
{
  p[0] = (FT_Byte)word;
  p[1] = (FT_Byte)( word >> 8 );
  p[2] = (FT_Byte)( word >> 16 );
  p[3] = (FT_Byte)( word >> 24 );
  p[4] = (FT_Byte)( word >> 32 );
  p[5] = (FT_Byte)( word >> 40 );
  p[6] = (FT_Byte)( word >> 48 );
  p[7] = (FT_Byte)( word >> 56 );
}

#endif /* FTCUBIC_LANES_H_ */
