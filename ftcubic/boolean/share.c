/* Shared edges.                                                           */
/*                                                                         */
/* An arc and a rounded part of it would flatten to chords that weave      */
/* through one another and leave a string of slivers.  So they are matched */
/* while they are still curves.  A shared stretch starts and stops at an   */
/* end of one of the two arcs; that tells it from a tangent, which is left */
/* alone.  Arcs are divided at those ends, and pieces that have the same   */
/* ends and the same course become twins.                                  */
/*                                                                         */
/* An end that comes near a curve without sharing anything pins the chords */
/* to the curve there, so that it is on the same side of both.             */

#include "boxtree.h"
#include "engine.h"

/* In grid steps: an end this near to a curve is taken to touch it. */
#define BOOLEAN_TOUCH_DISTANCE 12

/* An end of one arc that lies on another, with its parameter on both. */
typedef struct Boolean_Contact_
{
  Boolean_Point at;
  FT_Int32      t[2];

} Boolean_Contact;


/* Whether two curves that have their ends in common take the same course. */
static FT_Bool
boolean_curves_coincide( Boolean_Engine* engine, const Boolean_Curve* pair )
{
  return boolean_curve_match( pair, pair + 1 ) ||
         boolean_is_sliver( &engine->job, pair, 2, engine->reach );
}


/* Find up to four contacts at different points. */
static FT_UInt32
boolean_find_contacts( Boolean_Engine*    engine,
                       const Boolean_Box* boxes,
                       const FT_UInt32*   pair,
                       Boolean_Contact*   contacts )
{
  FT_UInt32 count = 0;
  FT_UInt32 found = 0;

  for ( FT_UInt32 i = 0; i < 4; i++ )
  {
    FT_UInt32            own   = i / 2;
    const Boolean_Curve* curve = &engine->arcs[pair[own]].curve;
    Boolean_Point        at    = curve->p[i % 2 ? curve->degree : 0];
    FT_UInt32            n     = 0;

    if ( !boolean_box_holds( boxes[pair[1 - own]], at ) )
      continue;

    while ( n < count && !boolean_same( contacts[n].at, at ) )
      n++;
    if ( n == count )
    {
      contacts[n].at         = at;
      contacts[n].t[1 - own] = -1;
      count++;
    }
    contacts[n].t[own] = i % 2 ? BOOLEAN_T_END : 0;
  }

  for ( FT_UInt32 i = 0; i < count; i++ )
  {
    Boolean_Contact contact = contacts[i];
    FT_UInt32       other   = contact.t[1] < 0;

    if ( contact.t[other] < 0 )
      contact.t[other] =
        boolean_curve_locate( &engine->job, &engine->arcs[pair[other]].curve,
                              contact.at, engine->reach );
    if ( contact.t[other] >= 0 )
      contacts[found++] = contact;
  }

  return found;
}


/* Whether the arcs share the stretch between two contacts. */
static FT_Bool
boolean_stretch_is_shared( Boolean_Engine*        engine,
                           const FT_UInt32*       pair,
                           const Boolean_Contact* from,
                           const Boolean_Contact* to )
{
  Boolean_Curve parts[2];

  /* Between neighbouring points any two arcs look alike. */
  if ( boolean_span( from->at, to->at ) <= 2 << engine->shift )
    return 0;

  for ( FT_UInt32 i = 0; i < 2; i++ )
    parts[i] = boolean_curve_part( &engine->arcs[pair[i]].curve, from->t[i],
                                   to->t[i] );

  return boolean_curves_coincide( engine, parts );
}


static void
boolean_add_pin( Boolean_Engine* engine,
                 FT_UInt32       arc,
                 FT_Int32        t,
                 Boolean_Point   end )
{
  const Boolean_Curve* curve = &engine->arcs[arc].curve;
  Boolean_Point        foot  = boolean_curve_blossom( curve, t, t, t );

  if ( boolean_span( foot, end ) <= BOOLEAN_TOUCH_DISTANCE )
    foot = end;

  if ( curve->degree > 1 )
    boolean_list_add( &engine->job, &engine->pins,
                      boolean_place_key( arc, t ),
                      boolean_point_key( foot ) );
}


static FT_Bool
boolean_arc_leads_to( const Boolean_Arc* a, const Boolean_Arc* b )
{
  return a->contour == b->contour &&
         boolean_same( a->curve.p[a->curve.degree], b->curve.p[0] );
}


/* Whether two arcs share anything.  Where they must be divided is added to */
/* `cuts`, with the arc and parameter as key and the point as value.        */
static FT_Bool
boolean_compare_arcs( Boolean_Engine*    engine,
                      const Boolean_Box* boxes,
                      const FT_UInt32*   pair,
                      Boolean_List*      cuts )
{
  const Boolean_Arc* a = engine->arcs + pair[0];
  const Boolean_Arc* b = engine->arcs + pair[1];

  Boolean_Contact contacts[4];
  FT_UInt32       count;
  FT_UInt32       used = 0;

  if ( boolean_curve_match( &a->curve, &b->curve ) )
    return 1;

  /* However fine a contour's own tip is, it is no shared edge. */
  if ( boolean_arc_leads_to( a, b ) || boolean_arc_leads_to( b, a ) )
    return 0;

  count = boolean_find_contacts( engine, boxes, pair, contacts );

  for ( FT_UInt32 i = 1; i < count; i++ )
    for ( FT_UInt32 j = 0; j < i; j++ )
      if ( boolean_stretch_is_shared( engine, pair, contacts + j,
                                      contacts + i ) )
        used |= 1U << i | 1U << j;

  for ( FT_UInt32 i = 0; i < count; i++ )
    for ( FT_UInt32 side = 0; side < 2; side++ )
    {
      FT_Int32 t = contacts[i].t[side];

      if ( t == 0 || t == BOOLEAN_T_END )
        continue;

      if ( used >> i & 1 )
        boolean_list_add( &engine->job, cuts,
                          boolean_place_key( pair[side], t ),
                          boolean_point_key( contacts[i].at ) );
      else
        boolean_add_pin( engine, pair[side], t, contacts[i].at );
    }

  return used != 0;
}


/* Whether any arcs share anything. */
static FT_Bool
boolean_find_shared( Boolean_Engine* engine, Boolean_List* cuts )
{
  Boolean_Job* job    = &engine->job;
  Boolean_Box* boxes  = BOOLEAN_NEW( job, Boolean_Box, engine->num_arcs );
  FT_Bool      shared = 0;
  Boolean_Tree tree;

  if ( !boxes )
    return 0;

  for ( FT_UInt32 i = 0; i < engine->num_arcs; i++ )
    boxes[i] = boolean_curve_box( &engine->arcs[i].curve, engine->reach );
  if ( boolean_tree_build( job, &tree, boxes, engine->num_arcs ) )
    return 0;

  for ( FT_UInt32 i = 0; i < engine->num_arcs; i++ )
  {
    FT_UInt32 count =
      boolean_tree_find( job, &tree, tree.boxes[0][i], i + 1 );

    for ( FT_UInt32 n = 0; n < count; n++ )
    {
      FT_UInt32 pair[2] = { tree.slots[i], tree.found[n] };

      shared |= boolean_compare_arcs( engine, boxes, pair, cuts );
      if ( boolean_job_spend( job, 8 ) )
        return 0;
    }

    if ( boolean_job_spend( job, 1 ) )
      return 0;
  }

  return shared;
}


static void
boolean_divide_arcs( Boolean_Engine* engine, const Boolean_List* cuts )
{
  FT_UInt32 next = 0;

  for ( FT_UInt32 i = 0; i < engine->num_arcs; i++ )
  {
    Boolean_Arc*  arc   = engine->arcs + i;
    Boolean_Point end   = arc->curve.p[arc->curve.degree];
    Boolean_Piece piece = {
      i, { 0, 0 }, { arc->curve.p[0], end }, BOOLEAN_NONE, 1, 0 };

    for ( ; next < cuts->count && cuts->items[next].key >> 32 == i; next++ )
    {
      piece.t[1]    = boolean_key_parameter( cuts->items[next].key );
      piece.ends[1] = boolean_key_point( cuts->items[next].value );
      if ( boolean_same( piece.ends[0], piece.ends[1] ) )
        continue;

      engine->pieces[engine->num_pieces++] = piece;

      arc->divided  = 1;
      piece.t[0]    = piece.t[1];
      piece.ends[0] = piece.ends[1];
    }

    piece.t[1]    = BOOLEAN_T_END;
    piece.ends[1] = end;

    engine->pieces[engine->num_pieces++] = piece;
  }
}


/* 1 if two pieces coincide, -1 if they do in reverse, or else 0. */
static FT_Int32
boolean_compare_pieces( Boolean_Engine*      engine,
                        const Boolean_Piece* a,
                        const Boolean_Piece* b )
{
  FT_UInt32     start = !boolean_same( a->ends[0], b->ends[0] );
  Boolean_Curve parts[2];

  if ( !boolean_same( a->ends[0], b->ends[start] ) ||
       !boolean_same( a->ends[1], b->ends[1 - start] ) )
    return 0;

  engine->job.work += 16;
  parts[0] =
    boolean_curve_part( &engine->arcs[a->arc].curve, a->t[0], a->t[1] );
  parts[1] =
    boolean_curve_part( &engine->arcs[b->arc].curve, b->t[0], b->t[1] );

  /* The ends of a loop do not tell its direction. */
  if ( boolean_same( a->ends[0], a->ends[1] ) )
    return boolean_curve_match( parts, parts + 1 );

  if ( !boolean_curves_coincide( engine, parts ) )
    return 0;

  return start ? -1 : 1;
}


/* The longest arc leads, so that it stays whole where the result has it. */
/* Of equally long ones, the first does.                                  */
static FT_UInt64
boolean_piece_rank( const Boolean_Engine* engine, const Boolean_Piece* piece )
{
  const Boolean_Curve* curve = &engine->arcs[piece->arc].curve;

  return (FT_UInt64)( 2 * BOOLEAN_GRID_SIZE -
                      boolean_span( curve->p[0], curve->p[curve->degree] ) );
}


static FT_Error
boolean_pair_twins( Boolean_Engine* engine )
{
  Boolean_Job*   job    = &engine->job;
  Boolean_Piece* pieces = engine->pieces;
  Boolean_List   order  = { NULL, 0, 0 };

  if ( boolean_list_reserve( job, &order, engine->num_pieces ) )
    return job->error;

  /* Sort by rank within groups whose ends have the same sum. */
  for ( FT_UInt32 i = 0; i < engine->num_pieces; i++ )
    boolean_list_add( job, &order, boolean_piece_rank( engine, pieces + i ),
                      i );
  if ( boolean_list_sort( job, &order ) )
    return job->error;

  for ( FT_UInt32 i = 0; i < order.count; i++ )
  {
    const Boolean_Point* ends = pieces[order.items[i].value].ends;

    order.items[i].key =
      boolean_point_key( ends[0] ) + boolean_point_key( ends[1] );
  }
  if ( boolean_list_sort( job, &order ) )
    return job->error;

  for ( FT_UInt32 i = 0; i < order.count; i++ )
  {
    Boolean_Piece* leader = pieces + order.items[i].value;

    for ( FT_UInt32 j = i + 1; !leader->follows && j < order.count &&
                               order.items[j].key == order.items[i].key;
          j++ )
    {
      Boolean_Piece* twin = pieces + order.items[j].value;
      FT_Int32       direction =
        twin->follows ? 0 : boolean_compare_pieces( engine, leader, twin );

      if ( boolean_job_spend( job, 2 ) )
        return job->error;

      if ( direction )
      {
        twin->follows     = 1;
        twin->direction   = direction;
        twin->next_twin   = leader->next_twin;
        leader->next_twin = (FT_UInt32)order.items[j].value;
      }
    }
  }

  return FT_Err_Ok;
}


FT_LOCAL_DEF( FT_Error )
boolean_share_arcs( Boolean_Engine* engine )
{
  Boolean_List cuts   = { NULL, 0, 0 };
  FT_Bool      shared = boolean_find_shared( engine, &cuts );

  boolean_list_sort( &engine->job, &engine->pins );
  boolean_list_sort( &engine->job, &cuts );
  engine->pieces =
    BOOLEAN_NEW( &engine->job, Boolean_Piece, engine->num_arcs + cuts.count );
  if ( !engine->pieces )
    return engine->job.error;

  boolean_divide_arcs( engine, &cuts );

  return shared ? boolean_pair_twins( engine ) : FT_Err_Ok;
}
