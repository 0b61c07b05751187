/* Which edges bound the result.                                            */
/*                                                                          */
/* A line sweeps over the nodes in the order of their keys, as if tilted a  */
/* little so that no edge is parallel to it.  Edges do not cross, so those  */
/* on the line keep their order, and each new edge has a known region under */
/* it.  The region above becomes a child of that one: their winding numbers */
/* differ by just this edge.  A walk through the tree of regions then finds */
/* the formula's value in all of them with a single set of winding numbers. */

#include "engine.h"

#undef FT_COMPONENT
#define FT_COMPONENT outline

/* What the sweep knows of an edge. */
typedef struct Boolean_Track_
{
  FT_UInt32 vertex; /* the last that the line is known to have passed */
  FT_UInt32 below;  /* regions; `BOOLEAN_NONE` for a repeat of an edge */
  FT_UInt32 above;
  FT_Bool   left; /* the end that the line meets first */

} Boolean_Track;

/* Region 0 is the outside, and region `e + 1` is above edge `e`. */
typedef struct Boolean_Region_
{
  FT_UInt32 parent;
  FT_UInt32 child;
  FT_UInt32 sibling;
  FT_Bool   ink;

} Boolean_Region;

typedef struct Boolean_Sweep_
{
  Boolean_Engine* engine;
  Boolean_Track*  tracks;
  Boolean_Region* regions;
  FT_UInt32*      active; /* the edges on the line, upwards */
  FT_UInt32       num_active;
  FT_UInt32*      fresh; /* the edges that start at this node, upwards */
  FT_UInt32       num_fresh;

} Boolean_Sweep;


/* Make nodes of the ends of pieces and of turns; count the edges. */
static FT_UInt32
boolean_mark_nodes( Boolean_Vertex* v, FT_UInt32 count )
{
  FT_UInt32 num_edges = 0;
  FT_UInt32 i         = 0;

  while ( i < count )
  {
    FT_UInt32 piece   = v[i].piece;
    FT_UInt64 key     = boolean_point_key( v[i].at );
    FT_Int    heading = -1;

    for ( ; i + 1 < count && v[i + 1].piece == piece; i++ )
    {
      FT_UInt64 next = boolean_point_key( v[i + 1].at );

      if ( v[i].is_node || heading != ( key < next ) )
      {
        v[i].is_node = 1;
        heading      = key < next;
        num_edges++;
      }
      key = next;
    }
    v[i++].is_node = 1;
  }

  return num_edges;
}


/* Make the edges, and list their ends by position. */
static FT_Error
boolean_make_edges( Boolean_Sweep* sweep, Boolean_List* ends )
{
  Boolean_Engine* engine = sweep->engine;
  Boolean_Job*    job    = &engine->job;
  Boolean_Vertex* v      = engine->vertices;
  FT_UInt32       count  = boolean_mark_nodes( v, engine->num_vertices );
  FT_UInt32       first  = 0;

  boolean_job_spend( job, 48 * (FT_UInt64)count );
  engine->edges  = BOOLEAN_NEW( job, Boolean_Edge, count );
  sweep->tracks  = BOOLEAN_NEW( job, Boolean_Track, count );
  sweep->regions = BOOLEAN_NEW( job, Boolean_Region, count + 1 );
  sweep->active  = BOOLEAN_NEW( job, FT_UInt32, count );
  sweep->fresh   = BOOLEAN_NEW( job, FT_UInt32, count );
  if ( boolean_list_reserve( job, ends, 2 * count ) )
    return job->error;

  FT_ARRAY_ZERO( sweep->regions, count + 1 );
  engine->num_edges = count;

  for ( FT_UInt32 e = 0; e < count; e++ )
  {
    Boolean_Edge*  edge  = engine->edges + e;
    Boolean_Track* track = sweep->tracks + e;
    Boolean_Item*  items = ends->items + 2 * e;
    FT_UInt32      last;

    if ( v[first].piece != v[first + 1].piece )
      first++;
    last = first + 1;
    while ( !v[last].is_node )
      last++;

    edge->vertices[0] = first;
    edge->vertices[1] = last;
    for ( FT_UInt32 i = 0; i < 2; i++ )
    {
      items[i].key   = boolean_point_key( v[edge->vertices[i]].at );
      items[i].value = 2 * e + i;
    }

    track->left   = items[1].key < items[0].key;
    track->vertex = edge->vertices[track->left];
    track->below  = BOOLEAN_NONE;
    track->above  = BOOLEAN_NONE;

    first = last;
  }
  ends->count = 2 * count;

  return boolean_list_sort( job, ends );
}


/* The far end of an edge's current chord. */
static inline Boolean_Point
boolean_track_ahead( const Boolean_Sweep* sweep, FT_UInt32 edge )
{
  const Boolean_Track* track = sweep->tracks + edge;

  return sweep->engine
    ->vertices[track->left ? track->vertex - 1 : track->vertex + 1]
    .at;
}


/* How many of the active edges pass under `node`. */
static FT_UInt32
boolean_count_below( Boolean_Sweep* sweep, Boolean_Point node )
{
  FT_UInt64 key  = boolean_point_key( node );
  FT_UInt32 low  = 0;
  FT_UInt32 high = sweep->num_active;

  while ( low < high )
  {
    FT_UInt32      middle = ( low + high ) / 2;
    FT_UInt32      edge   = sweep->active[middle];
    Boolean_Track* track  = sweep->tracks + edge;

    while ( boolean_point_key( boolean_track_ahead( sweep, edge ) ) < key )
      track->vertex = track->left ? track->vertex - 1 : track->vertex + 1;

    if ( boolean_side( sweep->engine->vertices[track->vertex].at,
                       boolean_track_ahead( sweep, edge ), node ) > 0 )
      low = middle + 1;
    else
      high = middle;
  }

  return low;
}


/* Positive if edge `b` leaves `node` above edge `a`; 0 if they are equal. */
static FT_Int64
boolean_compare_edges( const Boolean_Sweep* sweep,
                       Boolean_Point        node,
                       FT_UInt32            a,
                       FT_UInt32            b )
{
  return boolean_side( node, boolean_track_ahead( sweep, a ),
                       boolean_track_ahead( sweep, b ) );
}


static void
boolean_add_fresh( Boolean_Sweep* sweep, Boolean_Point node, FT_UInt32 edge )
{
  FT_UInt32* fresh = sweep->fresh;
  FT_UInt32  i     = sweep->num_fresh++;

  for ( ; i && boolean_compare_edges( sweep, node, fresh[i - 1], edge ) < 0;
        i-- )
    fresh[i] = fresh[i - 1];
  fresh[i] = edge;

  sweep->engine->job.work += 2 * ( sweep->num_fresh - i );
}


/* Stack regions on `region`, one for each fresh edge.  Of equal edges only */
/* the first stays, with the region above the last.                         */
static void
boolean_open_regions( Boolean_Sweep* sweep,
                      Boolean_Point  node,
                      FT_UInt32      region )
{
  FT_UInt32* fresh = sweep->fresh;
  FT_UInt32  count = 0;

  for ( FT_UInt32 i = 0; i < sweep->num_fresh; i++ )
  {
    FT_UInt32 edge = fresh[i];

    if ( !count ||
         boolean_compare_edges( sweep, node, fresh[count - 1], edge ) )
    {
      fresh[count++]            = edge;
      sweep->tracks[edge].below = region;
    }

    sweep->regions[edge + 1].parent  = region;
    sweep->regions[edge + 1].sibling = sweep->regions[region].child;
    sweep->regions[region].child     = edge + 1;

    region                                = edge + 1;
    sweep->tracks[fresh[count - 1]].above = region;
  }

  sweep->num_fresh = count;
}


/* Counterclockwise around a node come the fresh edges upwards, and then */
/* those that stop there downwards.                                      */
static void
boolean_link_around( Boolean_Sweep*   sweep,
                     const FT_UInt32* stopping,
                     FT_UInt32        num_stopping )
{
  FT_UInt32  first = BOOLEAN_NONE;
  FT_UInt32* link  = &first;
  FT_UInt32  total = sweep->num_fresh + num_stopping;

  for ( FT_UInt32 i = 0; i < total; i++ )
  {
    FT_Bool   stops = i >= sweep->num_fresh;
    FT_UInt32 edge  = stops ? stopping[total - 1 - i] : sweep->fresh[i];
    FT_UInt32 end   = sweep->tracks[edge].left != stops;

    *link = 2 * edge + end;
    link  = sweep->engine->edges[edge].around + end;
  }

  *link = first;
}


/* Move the line past a node, at which `count` ends lie. */
static FT_Error
boolean_pass_node( Boolean_Sweep*      sweep,
                   const Boolean_Item* ends,
                   FT_UInt32           count )
{
  Boolean_Job*   job          = &sweep->engine->job;
  Boolean_Track* tracks       = sweep->tracks;
  Boolean_Point  node         = boolean_key_point( ends->key );
  FT_UInt32      num_below    = boolean_count_below( sweep, node );
  FT_UInt32*     place        = sweep->active + num_below;
  FT_UInt32      num_stopping = 0;
  FT_UInt32      num_above;

  sweep->num_fresh = 0;
  for ( FT_UInt32 i = 0; i < count; i++ )
  {
    FT_UInt32 edge = (FT_UInt32)( ends[i].value / 2 );

    if ( ends[i].value % 2 == tracks[edge].left )
      boolean_add_fresh( sweep, node, edge );
    else if ( tracks[edge].below != BOOLEAN_NONE )
      num_stopping++;

    if ( boolean_job_spend( job, 1 ) )
      return job->error;
  }

  FT_ASSERT( num_below + num_stopping <= sweep->num_active );
  num_above = sweep->num_active - num_below - num_stopping;

  /* Where one edge only takes over from another, no region is new. */
  if ( num_stopping == 1 && sweep->num_fresh == 1 )
  {
    tracks[*sweep->fresh].below = tracks[*place].below;
    tracks[*sweep->fresh].above = tracks[*place].above;
  }
  else
    boolean_open_regions( sweep, node,
                          num_below ? tracks[place[-1]].above : 0 );

  boolean_link_around( sweep, place, num_stopping );

  if ( sweep->num_fresh != num_stopping )
  {
    FT_ARRAY_MOVE( place + sweep->num_fresh, place + num_stopping,
                   num_above );
    job->work += num_above / 32;
  }
  for ( FT_UInt32 i = 0; i < sweep->num_fresh; i++ )
    place[i] = sweep->fresh[i];
  sweep->num_active = num_below + sweep->num_fresh + num_above;

  return FT_Err_Ok;
}


/* Cross an edge upwards (1) or downwards (-1). */
static void
boolean_cross_edge( Boolean_Sweep* sweep, FT_UInt32 edge, FT_Int32 way )
{
  Boolean_Engine* engine = sweep->engine;
  FT_UInt32 index = engine->vertices[engine->edges[edge].vertices[0]].piece;

  if ( sweep->tracks[edge].left )
    way = -way;

  while ( index != BOOLEAN_NONE )
  {
    const Boolean_Piece* piece = engine->pieces + index;

    boolean_formula_wind( &engine->job, &engine->formula,
                          engine->arcs[piece->arc].term,
                          way * piece->direction );
    index = piece->next_twin;
  }
}


static FT_Error
boolean_ink_regions( Boolean_Sweep* sweep )
{
  Boolean_Engine* engine  = sweep->engine;
  Boolean_Region* regions = sweep->regions;
  FT_UInt32       region  = 0;

  while ( !boolean_job_spend( &engine->job, 2 ) )
  {
    FT_UInt32 child = regions[region].child;

    if ( child )
    {
      regions[region].child = regions[child].sibling;
      boolean_cross_edge( sweep, child - 1, 1 );
      regions[child].ink = engine->formula.ink;
      region             = child;
    }
    else if ( region )
    {
      boolean_cross_edge( sweep, region - 1, -1 );
      region = regions[region].parent;
    }
    else
      break;
  }

  return engine->job.error;
}


FT_LOCAL_DEF( FT_Error )
boolean_sweep_edges( Boolean_Engine* engine )
{
  Boolean_Sweep sweep;
  Boolean_List  ends = { NULL, 0, 0 };

  FT_ZERO( &sweep );
  sweep.engine = engine;

  if ( boolean_make_edges( &sweep, &ends ) )
    return engine->job.error;

  for ( FT_UInt32 first = 0, next = 0; first < ends.count; first = next )
  {
    while ( next < ends.count &&
            ends.items[next].key == ends.items[first].key )
      next++;
    if ( boolean_pass_node( &sweep, ends.items + first, next - first ) )
      return engine->job.error;
  }

  if ( boolean_ink_regions( &sweep ) )
    return engine->job.error;

  for ( FT_UInt32 e = 0; e < engine->num_edges; e++ )
  {
    const Boolean_Track* track = sweep.tracks + e;
    Boolean_Edge*        edge  = engine->edges + e;

    edge->kept =
      track->below != BOOLEAN_NONE &&
      sweep.regions[track->below].ink != sweep.regions[track->above].ink;
    edge->start =
      edge->kept && track->left != sweep.regions[track->above].ink;
  }

  return FT_Err_Ok;
}
