/* Chords can cross where their curves only touch.  The traced contour then */
/* leaves an arc for a moment, or cuts the tip off a cusp.  Such a detour   */
/* is never farther from the arc than chords are, and is taken back here.   */

#include "engine.h"

/* The most stretches that a detour has. */
#define BOOLEAN_MAX_DETOUR 3


/* What is left of a stretch's arc before (0) or after (1) it, from the */
/* stretch outwards.                                                    */
static Boolean_Stretch
boolean_stretch_rest( const Boolean_Engine*  engine,
                      const Boolean_Stretch* stretch,
                      FT_Bool                after )
{
  const Boolean_Curve* curve  = &engine->arcs[stretch->arc].curve;
  FT_Bool              to_end = ( stretch->t[0] < stretch->t[1] ) == after;

  Boolean_Stretch rest = {
    stretch->arc,
    { stretch->t[after], to_end ? BOOLEAN_T_END : 0 },
    { stretch->ends[after], curve->p[to_end ? curve->degree : 0] },
    0 };

  return rest;
}


/* Whether a curve makes steady progress in the direction from `a` to `b`. */
static FT_Bool
boolean_curve_advances( const Boolean_Curve* curve,
                        Boolean_Point        a,
                        Boolean_Point        b )
{
  FT_Int64 x     = b.x - a.x;
  FT_Int64 y     = b.y - a.y;
  FT_Int64 slack = (FT_Int64)BOOLEAN_FLATNESS * boolean_span( a, b );

  for ( const Boolean_Point* p = curve->p; p < curve->p + curve->degree; p++ )
    if ( x * ( p[1].x - p->x ) + y * ( p[1].y - p->y ) <= -slack )
      return 0;

  return 1;
}


/* Find the way from one stretch to another along their own arcs.  Return */
/* the number of its parts: 1 on one arc, 2 on arcs that join, or else 0. */
static FT_UInt32
boolean_find_gap( const Boolean_Engine*  engine,
                  const Boolean_Stretch* from,
                  const Boolean_Stretch* to,
                  Boolean_Stretch*       gap )
{
  if ( engine->arcs[from->arc].contour != engine->arcs[to->arc].contour )
    return 0;

  gap[0] = boolean_stretch_rest( engine, from, 1 );
  gap[1] = boolean_stretch_rest( engine, to, 0 );

  if ( from->arc != to->arc )
  {
    if ( gap[0].t[0] == gap[0].t[1] && gap[1].t[0] == gap[1].t[1] )
      return 0;
    return boolean_same( gap[0].ends[1], gap[1].ends[1] ) ? 2 : 0;
  }

  if ( gap[0].t[1] == gap[1].t[1] ||
       ( gap[0].t[1] ? from->t[1] > to->t[0] : from->t[1] < to->t[0] ) )
    return 0;

  gap[0].t[1]    = to->t[0];
  gap[0].ends[1] = to->ends[0];

  return 1;
}


/* If what lies between two stretches is a detour, take it back. */
static FT_Bool
boolean_skip_detour( Boolean_Engine*  engine,
                     Boolean_Stretch* contour,
                     Boolean_Stretch* from,
                     Boolean_Stretch* to )
{
  Boolean_Stretch gap[2];
  Boolean_Curve   loop[2 + BOOLEAN_MAX_DETOUR];
  FT_UInt32       parts  = boolean_find_gap( engine, from, to, gap );
  FT_UInt32       count  = 0;
  FT_Bool         is_tip = contour + from->next == to;

  if ( !parts )
    return 0;

  /* A tip that two arcs share was removed on purpose. */
  if ( is_tip &&
       ( engine->arcs[from->arc].divided || engine->arcs[to->arc].divided ) )
    return 0;

  /* The result may run through a loop in the gap the other way round. */
  for ( ; count < parts; count++ )
  {
    const Boolean_Point ends[2] = { from->ends[1], to->ends[0] };

    loop[count] = boolean_stretch_curve( engine, gap + count );
    if ( !is_tip && !boolean_curve_advances( loop + count, ends[count],
                                             ends[1 - count] ) )
      return 0;
  }

  for ( FT_UInt32 i = from->next; contour + i != to; i = contour[i].next )
    loop[count++] = boolean_stretch_curve( engine, contour + i );
  if ( !boolean_is_sliver(
         &engine->job, loop, count,
         boolean_min( 2 * BOOLEAN_FLATNESS, engine->reach ) ) )
    return 0;

  while ( contour + from->next != to )
  {
    Boolean_Stretch* skipped = contour + from->next;

    from->next    = skipped->next;
    skipped->next = BOOLEAN_NONE;
  }

  if ( parts == 1 )
  {
    from->t[1]    = to->t[1];
    from->ends[1] = to->ends[1];
    from->next    = to->next;
    to->next      = BOOLEAN_NONE;
  }
  else
  {
    from->t[1]    = gap[0].t[1];
    to->t[0]      = gap[1].t[1];
    from->ends[1] = to->ends[0] = gap[0].ends[1];
  }

  return 1;
}


/* Skip a detour that follows `from`, if there is one. */
static FT_Bool
boolean_skip_next_detour( Boolean_Engine*  engine,
                          Boolean_Stretch* contour,
                          Boolean_Stretch* from )
{
  Boolean_Stretch* to = contour + from->next;

  for ( FT_UInt32 n = 0; n <= BOOLEAN_MAX_DETOUR && to != from; n++ )
  {
    if ( boolean_job_spend( &engine->job, 4 ) )
      break;
    if ( boolean_skip_detour( engine, contour, from, to ) )
      return 1;
    if ( !boolean_stretch_is_cut( to ) )
      break;
    to = contour + to->next;
  }

  return 0;
}


FT_LOCAL_DEF( void )
boolean_skip_detours( Boolean_Engine*  engine,
                      Boolean_Stretch* contour,
                      FT_UInt32        count )
{
  for ( FT_UInt32 i = 0; i < count; i++ )
    while ( contour[i].next != BOOLEAN_NONE &&
            ( boolean_stretch_is_cut( contour + i ) ||
              boolean_stretch_is_cut( contour + contour[i].next ) ) &&
            boolean_skip_next_detour( engine, contour, contour + i ) )
      continue;
}
