/* From the edges that bound the result to contours of stretches of arcs. */

#include "engine.h"

typedef struct Boolean_Tracer_
{
  Boolean_Engine*  engine;
  FT_UInt32*       next;    /* for each edge; `BOOLEAN_NONE` once traced */
  FT_Bool*         entered; /* whether an edge is some edge's next */
  Boolean_Stretch* contour; /* the one being traced */

} Boolean_Tracer;


/* The vertex at which the result enters (0) or leaves (1) an edge. */
static const Boolean_Vertex*
boolean_edge_vertex( const Boolean_Engine* engine,
                     FT_UInt32             index,
                     FT_Bool               leaving )
{
  const Boolean_Edge* edge = engine->edges + index;

  return engine->vertices + edge->vertices[edge->start != leaving];
}


/* The edge with which the result goes on along the same arc, if any. */
static FT_UInt32
boolean_edge_sequel( const Boolean_Engine* engine, FT_UInt32 index )
{
  const Boolean_Edge*   edges  = engine->edges;
  FT_UInt32             sequel = edges[index].start ? index - 1 : index + 1;
  const Boolean_Vertex *a, *b;

  if ( sequel >= engine->num_edges || !edges[sequel].kept ||
       edges[sequel].start != edges[index].start )
    return BOOLEAN_NONE;

  a = boolean_edge_vertex( engine, index, 1 );
  b = boolean_edge_vertex( engine, sequel, 0 );

  return a->t == b->t && boolean_same( a->at, b->at ) &&
             engine->pieces[a->piece].arc == engine->pieces[b->piece].arc
           ? sequel
           : BOOLEAN_NONE;
}


/* An arc that is only touched goes straight on.  Elsewhere the sharpest   */
/* right turn keeps apart the shapes that meet in a point.  As many edges  */
/* leave a node as arrive, so there always is one to take.                 */
static FT_Error
boolean_link_edges( Boolean_Tracer* tracer )
{
  Boolean_Engine*     engine = tracer->engine;
  const Boolean_Edge* edges  = engine->edges;

  FT_ARRAY_ZERO( tracer->entered, engine->num_edges );

  for ( FT_UInt32 e = 0; e < engine->num_edges; e++ )
  {
    tracer->next[e] =
      edges[e].kept ? boolean_edge_sequel( engine, e ) : BOOLEAN_NONE;
    if ( tracer->next[e] != BOOLEAN_NONE )
      tracer->entered[tracer->next[e]] = 1;
  }

  for ( FT_UInt32 e = 0; e < engine->num_edges; e++ )
  {
    FT_UInt32 end = 2 * e + !edges[e].start;

    if ( !edges[e].kept || tracer->next[e] != BOOLEAN_NONE )
      continue;

    do
    {
      if ( boolean_job_spend( &engine->job, 1 ) )
        return engine->job.error;
      end = edges[end / 2].around[end % 2];

    } while ( !edges[end / 2].kept || edges[end / 2].start != end % 2 ||
              tracer->entered[end / 2] );

    tracer->next[e]          = end / 2;
    tracer->entered[end / 2] = 1;
  }

  return FT_Err_Ok;
}


/* The stretch between two vertices.  It is taken from the leader's arc, */
/* unless it is only part of that and the whole of a twin's.             */
static Boolean_Stretch
boolean_make_stretch( const Boolean_Engine* engine,
                      const Boolean_Vertex* from,
                      const Boolean_Vertex* to )
{
  const Boolean_Piece* piece   = engine->pieces + from->piece;
  FT_Bool              forward = from->t < to->t;
  Boolean_Stretch      stretch = {
         piece->arc, { from->t, to->t }, { from->at, to->at }, 0 };

  if ( !engine->arcs[piece->arc].divided || from->t == to->t ||
       from->t != piece->t[!forward] || to->t != piece->t[forward] ||
       !boolean_same( from->at, piece->ends[!forward] ) ||
       !boolean_same( to->at, piece->ends[forward] ) )
    return stretch;

  while ( piece->next_twin != BOOLEAN_NONE )
  {
    piece = engine->pieces + piece->next_twin;
    if ( !engine->arcs[piece->arc].divided )
    {
      stretch.arc  = piece->arc;
      stretch.t[0] = forward == ( piece->direction > 0 ) ? 0 : BOOLEAN_T_END;
      stretch.t[1] = BOOLEAN_T_END - stretch.t[0];
      break;
    }
  }

  return stretch;
}


/* Trace the contour whose lowest edge is `lowest`; count its stretches. */
static FT_UInt32
boolean_trace_contour( Boolean_Tracer* tracer, FT_UInt32 lowest )
{
  const Boolean_Engine* engine = tracer->engine;
  FT_UInt32             count  = 0;

  /* No stretch goes on from the lowest edge to a lower one. */
  FT_UInt32 start =
    engine->edges[lowest].start ? tracer->next[lowest] : lowest;
  FT_UInt32 first = start;
  FT_UInt32 edge  = start;

  while ( tracer->next[edge] != BOOLEAN_NONE )
  {
    FT_UInt32 next = tracer->next[edge];

    tracer->next[edge] = BOOLEAN_NONE;
    if ( next != boolean_edge_sequel( engine, edge ) )
    {
      tracer->contour[count] =
        boolean_make_stretch( engine, boolean_edge_vertex( engine, first, 0 ),
                              boolean_edge_vertex( engine, edge, 1 ) );
      tracer->contour[count].next = next == start ? 0 : count + 1;
      first                       = next;
      count++;
    }
    edge = next;
  }

  return count;
}


/* An untouched contour keeps its first point, whichever way it runs. */
static FT_UInt32
boolean_choose_start( const Boolean_Stretch* contour, FT_UInt32 count )
{
  FT_UInt32 best = BOOLEAN_NONE;

  for ( FT_UInt32 i = 0; i < count; i++ )
    if ( contour[i].next != BOOLEAN_NONE &&
         ( best == BOOLEAN_NONE || contour[i].arc < contour[best].arc ||
           ( contour[i].arc == contour[best].arc &&
             contour[i].t[0] < contour[best].t[0] ) ) )
      best = i;

  return contour[best].t[0] < contour[best].t[1] ? best : contour[best].next;
}


FT_LOCAL_DEF( FT_Error )
boolean_trace_contours( Boolean_Engine* engine, Boolean_Path* path )
{
  Boolean_Job*   job      = &engine->job;
  FT_UInt32      num_kept = 0;
  Boolean_Tracer tracer;

  for ( FT_UInt32 e = 0; e < engine->num_edges; e++ )
    num_kept += engine->edges[e].kept;

  tracer.engine    = engine;
  tracer.next      = BOOLEAN_NEW( job, FT_UInt32, engine->num_edges );
  tracer.entered   = BOOLEAN_NEW( job, FT_Bool, engine->num_edges );
  tracer.contour   = BOOLEAN_NEW( job, Boolean_Stretch, num_kept );
  path->curves     = BOOLEAN_NEW( job, Boolean_Curve, num_kept );
  path->marks      = BOOLEAN_NEW( job, FT_Byte, num_kept );
  path->num_curves = 0;
  if ( boolean_job_spend( job, 32 * (FT_UInt64)num_kept ) ||
       boolean_link_edges( &tracer ) )
    return job->error;

  for ( FT_UInt32 e = 0; e < engine->num_edges && !job->error; e++ )
    if ( tracer.next[e] != BOOLEAN_NONE )
    {
      FT_UInt32 count = boolean_trace_contour( &tracer, e );

      boolean_skip_detours( engine, tracer.contour, count );
      boolean_finish_contour( engine, tracer.contour,
                              boolean_choose_start( tracer.contour, count ),
                              path );
    }

  return job->error;
}
