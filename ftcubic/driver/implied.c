/* Inserts the on-curve points that lie between pairs of cubic controls.    */
/*                                                                          */
/* Points only ever move towards the end, so the work is done in place from */
/* the back.  A contour that starts on a cubic control gets the on-curve    */
/* point before that control as its start: either the one implied between   */
/* its last and first points, or its last point itself.                     */

#include "lanes.h"
#include "normalize.h"

#define IS_CONTROL( tag ) ( FT_CURVE_TAG( tag ) == FT_CURVE_TAG_CUBIC )


static void
implied_move( FT_Vector* points,
              FT_Byte*   tags,
              FT_Int32   first,
              FT_Int32   last,
              FT_Int32   shift )
{
  FT_ARRAY_MOVE( points + first + shift, points + first, last + 1 - first );
  FT_ARRAY_MOVE( tags + first + shift, tags + first, last + 1 - first );
}


/* The last point that starts three controls in a row within 0 to `last`, */
/* looking no further back than it takes to pass `first`.  Else negative. */
static FT_Int32
implied_find_triple( const FT_Byte* tags, FT_Int32 first, FT_Int32 last )
{
  for ( ; last >= first + 2; last -= 6 )
  {
    FT_UInt64 word = 0;
    FT_Int32  n;


    if ( last >= 7 )
      word = lanes_load( tags + last - 7 );
    else
      for ( n = 0; n <= last; n++ )
        word = word >> 8 | (FT_UInt64)tags[n] << 56;

    word = word >> 1 & ~word & LANES;
    word &= word >> 8 & word >> 16;
    if ( !word )
      continue;

    /* Fill the lanes below the last that is set, and count them. */
    word |= word >> 8;
    word |= word >> 16;
    word |= word >> 32;
    return last - 8 + (FT_Int32)lanes_sum( word );
  }

  return -1;
}


/* Move the points `first` to `last` up by `shift`, which includes the room */
/* for the points implied among them.  Returns the shift of `first`.        */
static inline FT_Int32
implied_spread( FT_Vector* points,
                FT_Byte*   tags,
                FT_Int32   first,
                FT_Int32   last,
                FT_Int32   shift )
{
  while ( shift > 0 )
  {
    /* Runs are even, so a third control from the end ends another pair. */
    const FT_Int32 n = implied_find_triple( tags, first, last );


    if ( n < first )
    {
      implied_move( points, tags, first, last, shift );
      break;
    }

    implied_move( points, tags, n + 1, last, shift );
    points[n + shift] = cubic_midpoint( points[n], points[n + shift + 1] );
    tags[n + shift]   = FT_CURVE_TAG_ON;

    shift--;
    last = n;
  }

  return shift;
}


/* As `implied_spread`, for a whole contour that starts on a control. */
static FT_Int32
implied_spread_and_restart( FT_Vector* points,
                            FT_Byte*   tags,
                            FT_Int32   first,
                            FT_Int32   last,
                            FT_Int32   shift )
{
  const FT_Byte scan_mode = tags[first] & CUBIC_SCAN_MODE_BITS;

  FT_Vector start;
  FT_Byte   start_tag;


  tags[first] ^= scan_mode;

  if ( IS_CONTROL( tags[last] ) )
  {
    start     = cubic_midpoint( points[last], points[first] );
    start_tag = FT_CURVE_TAG_ON;
    shift     = implied_spread( points, tags, first, last, shift );
  }
  else
  {
    start     = points[last];
    start_tag = tags[last];
    shift     = implied_spread( points, tags, first, last - 1, shift + 1 );
  }

  shift--;
  points[first + shift] = start;
  tags[first + shift]   = start_tag | scan_mode;

  return shift;
}


FT_LOCAL_DEF( FT_Error )
cubic_insert_implied( FT_GlyphLoader gloader, FT_UInt32 num_implied )
{
  FT_Outline* outline = &gloader->base.outline;
  FT_Int32    shift   = (FT_Int32)num_implied;
  FT_Int32    contour;
  FT_Error    error;


  error = FT_GLYPHLOADER_CHECK_POINTS( gloader, num_implied, 0 );
  if ( error )
    return error;

  for ( contour = outline->n_contours - 1; contour >= 0; contour-- )
  {
    const FT_Int32 first = cubic_first_point( outline, contour );
    const FT_Int32 last  = outline->contours[contour];

    outline->contours[contour] = (FT_UShort)( last + shift );

    if ( IS_CONTROL( outline->tags[first] ) )
      shift = implied_spread_and_restart( outline->points, outline->tags,
                                          first, last, shift );
    else if ( shift > 0 )
      shift =
        implied_spread( outline->points, outline->tags, first, last, shift );
  }

  outline->n_points = (FT_UShort)( outline->n_points + num_implied );

  return FT_Err_Ok;
}


FT_LOCAL_DEF( void )
cubic_map_implied( const FT_Outline* stored, FT_Int32* outline_index )
{
  const FT_Byte* tags = stored->tags;
  FT_Int32       next = 0;
  FT_Int32       contour;


  for ( contour = 0; contour < stored->n_contours; contour++ )
  {
    const FT_Int32 first = cubic_first_point( stored, contour );
    FT_Int32       last  = stored->contours[contour];
    FT_Int32       run   = 0;
    FT_Int32       n;

    if ( IS_CONTROL( tags[first] ) )
    {
      if ( !IS_CONTROL( tags[last] ) )
        outline_index[last--] = next;
      next++;
    }

    for ( n = first; n <= last; n++ )
    {
      run = IS_CONTROL( tags[n] ) ? run + 1 : 0;
      if ( run > 2 && run % 2 == 1 )
        next++;

      outline_index[n] = next++;
    }
  }
}
