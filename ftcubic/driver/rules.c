/* Every cubic glyph is checked at every load, so the check is an automaton */
/* that takes one shift a point and never branches on a tag.  Saying where  */
/* a rule is broken is a separate, slower job, done only when one is.       */

#include "rules.h"


FT_LOCAL_DEF( FT_UInt32 )
cubic_find_marks( const FT_Outline* outline )
{
  const FT_UInt64 cubic_bits = ~(FT_UInt64)0 / 0xFF * FT_CURVE_TAG_CUBIC;

  const FT_Byte* tag       = outline->tags;
  FT_UInt32      count     = outline->n_points;
  FT_UInt64      controls  = 0;
  FT_UInt64      marked_on = 0;


  for ( ; count >= 8; count -= 8, tag += 8 )
  {
    FT_UInt64 eight;

    ft_memcpy( &eight, tag, 8 );
    controls |= eight & ~( eight << 1 );
    marked_on |= eight & ( eight << 1 );
  }

  for ( ; count > 0; count--, tag++ )
  {
    const FT_UInt64 one = *tag;

    controls |= one & ~( one << 1 );
    marked_on |= one & ( one << 1 );
  }

  return ( controls & cubic_bits ? CUBIC_FOUND_CONTROL : 0 ) |
         ( marked_on & cubic_bits ? CUBIC_FOUND_MARKED_ON : 0 );
}


/* A state is the position of its five bits in a row of the table. */
enum
{
  AFTER_ON      = 0,
  AFTER_CONIC   = 5,
  AFTER_PAIR    = 10,
  IN_FIRST_PAIR = 15,
  IN_LATER_PAIR = 20, /* so an implied point has just been passed */
  BROKEN        = 25,

  STATE_MASK = 31
};

#define TRANSITIONS( after_on, after_conic, after_pair, in_pair )            \
  ( (FT_UInt32)( after_on ) << AFTER_ON |                                    \
    (FT_UInt32)( after_conic ) << AFTER_CONIC |                              \
    (FT_UInt32)( after_pair ) << AFTER_PAIR |                                \
    (FT_UInt32)( in_pair ) << IN_FIRST_PAIR |                                \
    (FT_UInt32)( in_pair ) << IN_LATER_PAIR | (FT_UInt32)BROKEN << BROKEN )


FT_LOCAL_DEF( FT_UInt32 )
cubic_scan_contour( const FT_Byte* first,
                    const FT_Byte* last,
                    FT_UInt32*     anum_implied )
{
  /* Both are indexed by tag: conic, on, cubic, marked on. */
  static const FT_UInt32 next_states[4] = {
    TRANSITIONS( AFTER_CONIC, AFTER_CONIC, BROKEN, BROKEN ),
    TRANSITIONS( AFTER_ON, AFTER_ON, AFTER_ON, BROKEN ),
    TRANSITIONS( IN_FIRST_PAIR, BROKEN, IN_LATER_PAIR, AFTER_PAIR ),
    TRANSITIONS( AFTER_ON, AFTER_ON, AFTER_ON, BROKEN ) };
  static const FT_Byte closing_states[4] = { AFTER_CONIC, AFTER_ON,
                                             AFTER_PAIR, AFTER_ON };

  /* The contour is closed, so it begins in the state that it must end in. */
  const FT_UInt32 closing     = closing_states[FT_CURVE_TAG( *last )];
  FT_UInt32       state       = closing;
  FT_UInt32       num_implied = 0;
  const FT_Byte*  tag;


  for ( tag = first; tag <= last; tag++ )
  {
    state = next_states[FT_CURVE_TAG( *tag )] >> state & STATE_MASK;
    num_implied += state == IN_LATER_PAIR;
  }

  if ( state != closing )
    return CUBIC_FOUND_BREACH;

  *anum_implied += num_implied;

  return FT_CURVE_TAG( *first ) == FT_CURVE_TAG_CUBIC ? CUBIC_FOUND_OFF_START
                                                      : 0;
}


FT_LOCAL_DEF( FT_Bool )
cubic_point_breaks( FT_Cubic_Rule  rule,
                    const FT_Byte* first,
                    const FT_Byte* last,
                    const FT_Byte* point,
                    FT_UInt32      run )
{
  const FT_Byte tag = cubic_plain_tag( *point );
  const FT_Byte previous =
    cubic_plain_tag( point > first ? point[-1] : *last );


  switch ( rule )
  {
  case FT_CUBIC_RULE_EVEN_COUNT:
    return FT_BOOL(
      run % 2 == 1 &&
      ( point == last || FT_CURVE_TAG( point[1] ) != FT_CURVE_TAG_CUBIC ) );

  case FT_CUBIC_RULE_HOMOGENEOUS_RUN:
    return FT_BOOL( tag != FT_CURVE_TAG_ON && previous != FT_CURVE_TAG_ON &&
                    tag != previous );

  default:
    return FT_BOOL( FT_CURVE_TAG( *point ) == CUBIC_TAG_MARKED_ON );
  }
}
