/* Reads cubic tags as the knots of a B-spline and writes Bezier arcs.      */
/*                                                                          */
/* Each knot becomes up to three points, which depend on its two neighbours */
/* only.  The conversion runs twice, first to count and then to write.      */

#include "normalize.h"

typedef struct Knot_
{
  FT_Vector at;
  FT_Byte   tag;

} Knot;


typedef struct Spline_
{
  /* The stored points; `x` of a vector in `knot_tags` is a tag. */
  const FT_Vector* knots;
  const FT_Vector* knot_tags;

  FT_Outline* outline; /* NULL while counting */
  FT_Int32    num_points;

} Spline;


static Knot
spline_knot( const Spline* spline, FT_Int32 n )
{
  Knot knot;

  knot.at  = spline->knots[n];
  knot.tag = (FT_Byte)FT_CURVE_TAG( spline->knot_tags[n].x );

  return knot;
}


static void
spline_emit( Spline* spline, FT_Vector point, FT_Byte tag )
{
  if ( spline->outline )
  {
    spline->outline->points[spline->num_points] = point;
    spline->outline->tags[spline->num_points]   = tag;
  }
  spline->num_points++;
}


/* The point that is `sixths` of the way from a neighbour to a knot. */
static FT_Vector
spline_mix( Knot from, Knot to, FT_Long sixths )
{
  FT_Vector point;

  point.x = ADD_LONG(
    from.at.x, FT_MulDiv( SUB_LONG( to.at.x, from.at.x ), sixths, 6 ) );
  point.y = ADD_LONG(
    from.at.y, FT_MulDiv( SUB_LONG( to.at.y, from.at.y ), sixths, 6 ) );

  return point;
}


/* Whether the knot's own position is a point of the outline. */
static FT_Bool
spline_keeps_knot( Knot before, Knot knot, Knot after )
{
  if ( knot.tag != FT_CURVE_TAG_CUBIC )
    return FT_BOOL( knot.tag == FT_CURVE_TAG_ON );

  return FT_BOOL(
    ( before.tag == FT_CURVE_TAG_ON && after.tag == FT_CURVE_TAG_CUBIC ) ||
    ( before.tag == FT_CURVE_TAG_CUBIC && after.tag == FT_CURVE_TAG_ON ) );
}


static void
spline_emit_cubic_knot( Spline* spline, Knot before, Knot knot, Knot after )
{
  FT_Vector in, out;


  if ( before.tag == FT_CURVE_TAG_ON && after.tag == FT_CURVE_TAG_ON )
  {
    spline_emit( spline, spline_mix( before, knot, 4 ), FT_CURVE_TAG_CUBIC );
    spline_emit( spline, spline_mix( after, knot, 4 ), FT_CURVE_TAG_CUBIC );
    return;
  }

  in  = spline_mix( before, knot, before.tag == FT_CURVE_TAG_CUBIC ? 4 : 2 );
  out = spline_mix( after, knot, after.tag == FT_CURVE_TAG_CUBIC ? 4 : 2 );

  spline_emit( spline, in, FT_CURVE_TAG_CUBIC );
  spline_emit( spline, cubic_midpoint( in, out ), FT_CURVE_TAG_ON );
  spline_emit( spline, out, FT_CURVE_TAG_CUBIC );
}


/* The control on one side of a conic knot; a cubic neighbour needs none. */
static void
spline_emit_conic_side( Spline* spline, Knot neighbour, Knot knot )
{
  if ( neighbour.tag != FT_CURVE_TAG_CUBIC )
    spline_emit(
      spline,
      spline_mix( neighbour, knot, neighbour.tag == FT_CURVE_TAG_ON ? 4 : 5 ),
      FT_CURVE_TAG_CUBIC );
}


static void
spline_emit_conic_knot( Spline* spline, Knot before, Knot knot, Knot after )
{
  spline_emit_conic_side( spline, before, knot );
  spline_emit_conic_side( spline, after, knot );

  /* Of two conic knots, the first emits the point between them. */
  if ( after.tag == FT_CURVE_TAG_CONIC )
    spline_emit( spline, cubic_midpoint( knot.at, after.at ),
                 FT_CURVE_TAG_ON );
}


/* Bring the contour just written into the form of an ordinary outline. */
/* Returns by how many places its points have moved up, with wrapping.  */
static FT_Int32
spline_tidy_contour( FT_Vector* points, FT_Byte* tags, FT_Int32 count )
{
  FT_Int32 turns = 0;
  FT_Int32 n;


  /* A lone control between two on-curve points is a conic one. */
  for ( n = 0; n < count; n++ )
    if ( tags[n] == FT_CURVE_TAG_CUBIC &&
         tags[( n + count - 1 ) % count] == FT_CURVE_TAG_ON &&
         tags[( n + 1 ) % count] == FT_CURVE_TAG_ON )
      tags[n] = FT_CURVE_TAG_CONIC;

  /* An on-curve point is at most two turns away. */
  for ( ; tags[0] != FT_CURVE_TAG_ON && turns < 2; turns++ )
  {
    const FT_Vector point = points[count - 1];
    const FT_Byte   tag   = tags[count - 1];

    FT_ARRAY_MOVE( points + 1, points, count - 1 );
    FT_ARRAY_MOVE( tags + 1, tags, count - 1 );
    points[0] = point;
    tags[0]   = tag;
  }

  return turns;
}


static void
spline_convert_contour( Spline*   spline,
                        FT_Int32  first,
                        FT_Int32  last,
                        FT_Int32* outline_index )
{
  FT_Outline*    outline   = spline->outline;
  const FT_Int32 start     = spline->num_points;
  FT_Bool        is_spline = FALSE;
  FT_Int32       count, turns, n;


  for ( n = first; n <= last; n++ )
    if ( spline_knot( spline, n ).tag == FT_CURVE_TAG_CUBIC )
      is_spline = TRUE;

  for ( n = first; n <= last; n++ )
  {
    const Knot before = spline_knot( spline, n > first ? n - 1 : last );
    const Knot knot   = spline_knot( spline, n );
    const Knot after  = spline_knot( spline, n < last ? n + 1 : first );

    const FT_Bool kept =
      FT_BOOL( !is_spline || spline_keeps_knot( before, knot, after ) );

    if ( outline_index )
      outline_index[n] = kept ? spline->num_points : CUBIC_NONE;

    if ( kept )
      spline_emit( spline, knot.at, knot.tag );
    else if ( knot.tag == FT_CURVE_TAG_CUBIC )
      spline_emit_cubic_knot( spline, before, knot, after );
    else
      spline_emit_conic_knot( spline, before, knot, after );
  }

  if ( !outline )
    return;

  count = spline->num_points - start;
  turns = is_spline ? spline_tidy_contour( outline->points + start,
                                           outline->tags + start, count )
                    : 0;

  outline->tags[start] |=
    (FT_Byte)( spline->knot_tags[first].x & CUBIC_SCAN_MODE_BITS );

  for ( n = first; outline_index && n <= last; n++ )
    if ( outline_index[n] != CUBIC_NONE )
      outline_index[n] = start + ( outline_index[n] - start + turns ) % count;
}


/* Count the points, or write them too if `target` is given. */
static FT_Int32
spline_convert( FT_GlyphLoader gloader,
                FT_Outline*    target,
                FT_Int32*      outline_index )
{
  const FT_Outline* stored = &gloader->base.outline;

  Spline   spline;
  FT_Int32 first = 0;
  FT_Int32 contour;


  spline.knots      = gloader->base.extra_points;
  spline.knot_tags  = gloader->base.extra_points2;
  spline.outline    = target;
  spline.num_points = 0;

  for ( contour = 0; contour < stored->n_contours; contour++ )
  {
    const FT_Int32 last = stored->contours[contour];

    spline_convert_contour( &spline, first, last, outline_index );
    if ( target )
      target->contours[contour] = (FT_UShort)( spline.num_points - 1 );
    first = last + 1;
  }

  return spline.num_points;
}


FT_LOCAL_DEF( FT_Error )
cubic_expand_knots( FT_GlyphLoader gloader, FT_Int32* outline_index )
{
  FT_Outline* outline = &gloader->base.outline;
  FT_Int32    num_points, n;
  FT_Error    error;


  /* Hinting is over, so its two scratch arrays can hold the knots.  They */
  /* keep their contents when the loader grows.                           */
  for ( n = 0; n < outline->n_points; n++ )
  {
    gloader->base.extra_points[n]    = outline->points[n];
    gloader->base.extra_points2[n].x = outline->tags[n];
  }

  num_points = spline_convert( gloader, NULL, NULL );

  error = FT_GLYPHLOADER_CHECK_POINTS(
    gloader, FT_MAX( num_points - outline->n_points, 0 ), 0 );
  if ( error )
    return error;

  outline->n_points =
    (FT_UShort)spline_convert( gloader, outline, outline_index );

  return FT_Err_Ok;
}
