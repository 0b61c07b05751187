/* From pieces to chords, in equal steps of the parameter. */

#include "engine.h"


static FT_Int32
boolean_count_chords( const Boolean_Engine* engine,
                      const Boolean_Piece*  piece )
{
  Boolean_Curve part = boolean_curve_part( &engine->arcs[piece->arc].curve,
                                           piece->t[0], piece->t[1] );

  FT_Int32 square = boolean_curve_bulge( &part ) / BOOLEAN_FLATNESS;
  FT_Int32 root   = 0;

  /* The square is less than 2^26. */
  for ( FT_Int32 bit = square < 0x100 ? 0x8 : 0x1000; bit; bit /= 2 )
    if ( ( root + bit ) * ( root + bit ) <= square )
      root += bit;

  return root + 1;
}


/* No chord has length zero, and a piece without chords has no vertices. */
static void
boolean_flatten_piece( Boolean_Engine* engine,
                       FT_UInt32       index,
                       FT_Int32        num_chords )
{
  const Boolean_Piece* piece = engine->pieces + index;
  const Boolean_Curve  curve = engine->arcs[piece->arc].curve;

  FT_Int32        step   = ( piece->t[1] - piece->t[0] ) / num_chords;
  Boolean_Vertex* first  = engine->vertices + engine->num_vertices;
  Boolean_Vertex* last   = first;
  Boolean_Vertex  vertex = { piece->ends[0], piece->t[0], index & 0x7FFFFFFFU,
                             0 };

  *first = vertex;
  for ( FT_Int32 i = 1; i < num_chords; i++ )
  {
    vertex.t += step;
    vertex.at = boolean_curve_blossom( &curve, vertex.t, vertex.t, vertex.t );
    if ( !boolean_same( vertex.at, last->at ) )
      *++last = vertex;
  }

  vertex.t  = piece->t[1];
  vertex.at = piece->ends[1];
  if ( !boolean_same( vertex.at, last->at ) )
    last++;
  *last = vertex;

  if ( last > first )
    engine->num_vertices += (FT_UInt32)( last - first ) + 1;
}


FT_LOCAL_DEF( FT_Error )
boolean_flatten_pieces( Boolean_Engine* engine )
{
  Boolean_Job* job    = &engine->job;
  FT_Int32*    counts = BOOLEAN_NEW( job, FT_Int32, engine->num_pieces );
  FT_UInt64    total  = 0;

  if ( !counts )
    return job->error;

  for ( FT_UInt32 i = 0; i < engine->num_pieces; i++ )
  {
    const Boolean_Piece* piece = engine->pieces + i;

    counts[i] = piece->follows ? 0 : boolean_count_chords( engine, piece );
    total += (FT_UInt32)counts[i] + 1;
  }

  /* This pays for the later stages' passes over the vertices too. */
  boolean_job_spend( job, 12 * total );
  engine->vertices = BOOLEAN_NEW( job, Boolean_Vertex, total );
  if ( !engine->vertices )
    return job->error;

  for ( FT_UInt32 i = 0; i < engine->num_pieces; i++ )
    if ( counts[i] )
      boolean_flatten_piece( engine, i, counts[i] );

  return FT_Err_Ok;
}
