/* Every cubic glyph is checked at every load, so the check takes eight     */
/* tags at a time, one in each byte of a word, and never branches on one.   */
/* Saying where a rule is broken is a slower job, done only when one is.    */

#include "rules.h"
#include "lanes.h"


/* Eight tags, the first in the low byte, with zeros from `limit` on. */
static inline FT_UInt64
rules_load_tags( const FT_Byte* tags, const FT_Byte* limit )
{
  FT_UInt64 word = 0;


  if ( limit - tags >= 8 )
    return lanes_load( tags );

  while ( limit > tags )
    word = word << 8 | *--limit;

  return word;
}


FT_LOCAL_DEF( FT_UInt32 )
cubic_scan_contours( const FT_Outline* outline,
                     const FT_Byte*    limit,
                     FT_Int32          contour,
                     FT_Int32          end,
                     FT_UInt32*        anum_implied )
{
  const FT_Byte* tags = outline->tags + cubic_first_point( outline, contour );

  FT_UInt64 marked_on   = 0;
  FT_UInt64 breaches    = 0;
  FT_UInt32 off_start   = 0;
  FT_UInt32 num_implied = 0;


  for ( ; contour < end; contour++ )
  {
    const FT_Byte* last = outline->tags + outline->contours[contour];

    /* No run crosses a start that is on the curve, so contours with such */
    /* starts are scanned as one.                                         */
    if ( *tags & FT_CURVE_TAG_ON )
      while ( contour + 1 < end && last[1] & FT_CURVE_TAG_ON )
        last = outline->tags + outline->contours[++contour];

    /* A contour is closed, but the counting of controls starts afresh. */
    FT_UInt64 tag_before = *last;
    FT_UInt64 odd_before = 0;
    FT_Int32  left;

    off_start |= FT_CURVE_TAG( *tags ) == FT_CURVE_TAG_CUBIC;

    for ( left = (FT_Int32)( last - tags ) + 1; left > 0; left -= 8 )
    {
      const FT_UInt64 lanes = lanes_first( left );

      /* In each lane, bit 0 says `on the curve` and bit 1 `cubic`. */
      const FT_UInt64 these    = rules_load_tags( last + 1 - left, limit );
      const FT_UInt64 previous = these << 8 | tag_before;

      const FT_UInt64 controls = these >> 1 & ~these & lanes;
      const FT_UInt64 both_off = ~( these | previous ) & lanes;

      /* Multiplying gives each lane the number of controls up to it.  All */
      /* runs are even if that is odd only on a control, never after one.  */
      const FT_UInt64 odd = ( controls + odd_before ) * LANES & LANES;

      marked_on |= these >> 1 & these & lanes;
      breaches |=
        ( odd & ~controls ) | ( ( these ^ previous ) >> 1 & both_off );

      /* A point is implied where a pair starts right after a control. */
      num_implied += (FT_UInt32)lanes_sum( odd & both_off );

      tag_before = these >> 56;
      odd_before = odd >> 56;
    }

    breaches |= odd_before;
    tags = last + 1;
  }

  if ( !breaches )
    *anum_implied += num_implied;

  return ( marked_on ? CUBIC_FOUND_MARKED_ON : 0 ) |
         ( breaches ? CUBIC_FOUND_BREACH : 0 ) |
         ( off_start ? CUBIC_FOUND_OFF_START : 0 );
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
