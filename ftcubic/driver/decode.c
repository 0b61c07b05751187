/* The flags are unpacked into the far end of the array of tags.  One loop  */
/* then reads each point, places it and checks its tag against the two      */
/* before.  It leaves its straight path only to insert an implied point.    */

#include <freetype/internal/ftstream.h>

#include "../ftlimits.h"

#include "codes.h"
#include "decode.h"
#include "flags.h"
#include "lanes.h"

/* FreeType refuses a glyph with this many. */
#define TOO_MANY_CONTOURS 0xFFF


/* The last three tags, two bits each, and those that an outline may have. */
#define TRIPLE( a, b, c )                                                    \
  ( FT_CURVE_TAG_##a << 4 | FT_CURVE_TAG_##b << 2 | FT_CURVE_TAG_##c )
#define AFTER_ON( a )                                                        \
  ( CUBIC_BIT( TRIPLE( a, ON, ON ) ) | CUBIC_BIT( TRIPLE( a, ON, CONIC ) ) | \
    CUBIC_BIT( TRIPLE( a, ON, CUBIC ) ) )
#define AFTER_CONIC( a )                                                     \
  ( CUBIC_BIT( TRIPLE( a, CONIC, ON ) ) |                                    \
    CUBIC_BIT( TRIPLE( a, CONIC, CONIC ) ) )
#define ORDINARY_TRIPLES                                                     \
  ( AFTER_ON( ON ) | AFTER_ON( CONIC ) | AFTER_ON( CUBIC ) |                 \
    AFTER_CONIC( ON ) | AFTER_CONIC( CONIC ) |                               \
    CUBIC_BIT( TRIPLE( ON, CUBIC, CUBIC ) ) |                                \
    CUBIC_BIT( TRIPLE( CUBIC, CUBIC, ON ) ) )

#define LAST_TRIPLE( history ) ( (history)&63 )
#define IS_ORDINARY( history )                                               \
  ( ORDINARY_TRIPLES >> LAST_TRIPLE( history ) & 1 )


typedef struct Decoder_
{
  const FT_Byte* code;
  const FT_Byte* x_data;
  const FT_Byte* y_data;
  FT_Vector      position; /* in font units; with the offset, if unscaled */

  FT_Vector* point; /* the next to write */
  FT_Byte*   tag;

} Decoder;


static inline FT_Pos
decode_delta( const FT_Byte** data, const Code_Axis* axis, FT_Offset code )
{
  const FT_UInt64 bytes = lanes_load( *data ) & axis->mask[code];


  *data += axis->size[code];
  return (FT_Pos)( (FT_Int64)( bytes * axis->factor[code] ) >> 48 );
}


static inline void
decode_point( Decoder* d, const Cubic_Placement* placement, FT_Offset code )
{
  d->position.x += decode_delta( &d->x_data, &code_table.x, code );
  d->position.y += decode_delta( &d->y_data, &code_table.y, code );

  if ( placement->scaled )
  {
    d->point->x = ADD_LONG( FT_MulFix( d->position.x, placement->scale.x ),
                            placement->offset.x );
    d->point->y = ADD_LONG( FT_MulFix( d->position.y, placement->scale.y ),
                            placement->offset.y );
  }
  else
    *d->point = d->position;
}


/* Returns FALSE just after a point that an outline cannot have as it is. */
static inline FT_Bool
decode_ordinary( Decoder*               d,
                 const Cubic_Placement* placement,
                 const FT_Byte*         end,
                 FT_Offset*             history )
{
  do
  {
    const FT_Offset code = *d->code++;
    const FT_Byte   tag  = code_table.tag[code];

    decode_point( d, placement, code );
    d->point++;
    *d->tag++ = tag;

    *history = *history * 4 + tag;
    if ( !IS_ORDINARY( *history ) )
      return FALSE;

  } while ( d->code < end );

  return TRUE;
}


static inline FT_Bool
decode_contour( Decoder*               d,
                const Cubic_Placement* placement,
                const FT_Byte*         end )
{
  const FT_Byte first_tag = code_table.tag[*d->code];
  FT_Vector*    start     = d->point;
  FT_Offset     history   = TRIPLE( ON, ON, ON );


  /* Keep a place for the on-curve point before a first control. */
  *d->tag = FT_CURVE_TAG_ON;
  d->tag += first_tag == FT_CURVE_TAG_CUBIC;
  d->point += first_tag == FT_CURVE_TAG_CUBIC;

  while ( !decode_ordinary( d, placement, end, &history ) )
  {
    if ( LAST_TRIPLE( history ) != TRIPLE( CUBIC, CUBIC, CUBIC ) ||
         d->code == end )
      return FALSE;

    /* The third control starts a pair, so a point is implied before it. */
    d->point[0]  = d->point[-1];
    d->point[-1] = cubic_midpoint( d->point[-2], d->point[0] );
    d->tag[-1]   = FT_CURVE_TAG_ON;
    d->tag[0]    = FT_CURVE_TAG_CUBIC;

    d->point++;
    d->tag++;
    history = TRIPLE( CUBIC, ON, CUBIC );
  }

  if ( first_tag != FT_CURVE_TAG_CUBIC )
    return IS_ORDINARY( history * 4 + first_tag );

  /* The start is implied after a closing pair, or else is the last point. */
  if ( LAST_TRIPLE( history ) == TRIPLE( ON, CUBIC, CUBIC ) )
  {
    *start = cubic_midpoint( d->point[-1], start[1] );
    return TRUE;
  }

  *start = *--d->point;
  return FT_BOOL( *--d->tag == FT_CURVE_TAG_ON );
}


FT_LOCAL_DEF( FT_Bool )
cubic_decode_simple( FT_GlyphLoader         gloader,
                     const Cubic_Placement* placement,
                     FT_Int32               num_contours,
                     const FT_Byte*         p,
                     const FT_Byte*         limit )
{
  const Cubic_Placement place   = *placement;
  FT_Outline*           outline = &gloader->base.outline;
  const FT_Byte*        ends    = p;

  FT_Long  num_points, num_instructions, lead, room;
  FT_Byte* codes;
  Decoder  d;


  if ( num_contours >= TOO_MANY_CONTOURS || limit - p < 2 * num_contours + 2 )
    return FALSE;

  p += 2 * num_contours - 2;
  num_points       = FT_NEXT_USHORT( p ) + 1;
  num_instructions = FT_NEXT_USHORT( p );
  if ( num_instructions > limit - p )
    return FALSE;
  p += num_instructions;

  /* Tags must not catch up with the codes.  A contour gains at most a point */
  /* for every two, and one more for a while if it has to be restarted.      */
  lead = num_points / 2 + 1;
  room = lead + num_points + CUBIC_OVERRUN;
  if ( outline->n_points + room > CUBIC_MAX_POINTS ||
       FT_GLYPHLOADER_CHECK_POINTS( gloader, room, num_contours ) )
    return FALSE;

  d.point      = outline->points + outline->n_points;
  d.tag        = outline->tags + outline->n_points;
  codes        = d.tag + lead;
  d.code       = codes;
  d.position.x = place.scaled ? 0 : place.offset.x;
  d.position.y = place.scaled ? 0 : place.offset.y;

  if ( !cubic_unpack_flags( p, limit, codes, num_points, &d.x_data,
                            &d.y_data ) )
    return FALSE;

  if ( *p & POINT_OVERLAP )
    outline->flags |= FT_OUTLINE_OVERLAP;

  for ( ; num_contours > 0; num_contours-- )
  {
    const FT_Long last = FT_NEXT_USHORT( ends );

    if ( last < d.code - codes || last >= num_points ||
         !decode_contour( &d, &place, codes + last + 1 ) )
      return FALSE;

    outline->n_points = (FT_UShort)( d.tag - outline->tags );
    outline->contours[outline->n_contours++] = outline->n_points - 1;
  }

  return TRUE;
}
