/* What each code of a point means, as tables that the compiler fills in. */

#ifndef FTCUBIC_CODES_H_
#define FTCUBIC_CODES_H_

#include "flags.h"

#define CUBIC_BIT( n ) ( (FT_UInt64)1 << ( n ) )

/* A delta is read without a branch: `mask` keeps its bytes, the first one */
/* lowest, and `factor` moves its value, signed, into the top 16 bits.     */
typedef struct Code_Axis_
{
  FT_Offset size[NUM_CODES];
  FT_UInt64 mask[NUM_CODES];
  FT_UInt64 factor[NUM_CODES];

} Code_Axis;

#define CODE_SIZE( code, is_short, same )                                    \
  ( ( code ) & ( is_short ) ? 1 : ( code ) & ( same ) ? 0 : 2 )
#define CODE_MASK( code, is_short, same )                                    \
  ( CUBIC_BIT( 8 * CODE_SIZE( code, is_short, same ) ) - 1 )
#define CODE_FACTOR( code, is_short, positive )                              \
  ( !( ( code ) & ( is_short ) ) ? CUBIC_BIT( 56 ) + CUBIC_BIT( 40 )         \
    : ( code ) & ( positive )    ? CUBIC_BIT( 48 )                           \
                                 : 0 - CUBIC_BIT( 48 ) )
#define CODE_TAG( code, on, cubic )                                          \
  ( ( ( code ) & ( on ) ? FT_CURVE_TAG_ON : 0 ) |                            \
    ( ( code ) & ( cubic ) ? FT_CURVE_TAG_CUBIC : 0 ) )

#define CODE_EACH_4( F, n, a, b )                                            \
  F( n, a, b ), F( ( n ) + 1, a, b ), F( ( n ) + 2, a, b ),                  \
    F( ( n ) + 3, a, b )
#define CODE_EACH_16( F, n, a, b )                                           \
  CODE_EACH_4( F, n, a, b ), CODE_EACH_4( F, ( n ) + 4, a, b ),              \
    CODE_EACH_4( F, ( n ) + 8, a, b ), CODE_EACH_4( F, ( n ) + 12, a, b )
#define CODE_EACH( F, a, b )                                                 \
  {                                                                          \
    CODE_EACH_16( F, 0, a, b ), CODE_EACH_16( F, 16, a, b ),                 \
      CODE_EACH_16( F, 32, a, b ), CODE_EACH_16( F, 48, a, b )               \
  }
#define CODE_AXIS( is_short, same )                                          \
  {                                                                          \
    CODE_EACH( CODE_SIZE, is_short, same ),                                  \
      CODE_EACH( CODE_MASK, is_short, same ),                                \
      CODE_EACH( CODE_FACTOR, is_short, same )                               \
  }

static const struct
{
  Code_Axis x;
  Code_Axis y;
  FT_Byte   tag[NUM_CODES];

} code_table = { CODE_AXIS( POINT_X_SHORT, POINT_X_SAME ),
                 CODE_AXIS( POINT_Y_SHORT, POINT_Y_SAME ),
                 CODE_EACH( CODE_TAG, POINT_ON_CURVE, CODE_CUBIC ) };

#endif /* FTCUBIC_CODES_H_ */
