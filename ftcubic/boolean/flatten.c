/* From pieces to chords, in equal steps of the parameter. */

#include "engine.h"

/* One coordinate of a conic or cubic, by rising powers of the parameter. */
typedef struct Boolean_Polynomial_
{
  FT_Int64 c[4];

} Boolean_Polynomial;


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


static Boolean_Polynomial
boolean_curve_polynomial( const Boolean_Curve* curve, FT_Bool vertical )
{
  FT_Int64           d[4]   = { 0, 0, 0, 0 };
  FT_UInt32          degree = curve->degree;
  Boolean_Polynomial polynomial;

  for ( FT_UInt32 i = 0; i <= degree; i++ )
    d[i] = vertical ? curve->p[i].y : curve->p[i].x;

  polynomial.c[0] = d[0];
  polynomial.c[1] = degree * ( d[1] - d[0] );
  polynomial.c[2] = ( degree == 3 ? 3 : 1 ) * ( d[2] - 2 * d[1] + d[0] );
  polynomial.c[3] = degree == 3 ? d[3] - 3 * ( d[2] - d[1] ) - d[0] : 0;

  return polynomial;
}


/* Half the work of de Casteljau's construction, but it can leave the grid. */
static inline FT_Int32
boolean_evaluate( const Boolean_Polynomial* polynomial, FT_Int32 t )
{
  const FT_Int64* c     = polynomial->c;
  FT_Int64        value = c[2] + ( c[3] * t >> BOOLEAN_T_BITS );

  value = c[1] + ( value * t >> BOOLEAN_T_BITS );
  value = c[0] + ( ( value * t + BOOLEAN_T_END / 2 ) >> BOOLEAN_T_BITS );

  return boolean_max( (FT_Int32)value, 0 );
}


/* Put a vertex after `last` unless it is in the same place. */
static inline Boolean_Vertex*
boolean_add_vertex( Boolean_Vertex* last, Boolean_Point at, FT_Int32 t )
{
  if ( boolean_same( at, last->at ) )
    return last;

  last[1]    = *last;
  last[1].at = at;
  last[1].t  = t;

  return last + 1;
}


/* Add the pins on `arc` before `limit`; `*next` is the first unused one. */
static inline Boolean_Vertex*
boolean_add_pins( const Boolean_List* pins,
                  FT_UInt32*          next,
                  FT_UInt32           arc,
                  FT_Int32            limit,
                  Boolean_Vertex*     last )
{
  for ( ; *next < pins->count &&
          pins->items[*next].key < boolean_place_key( arc, limit );
        ++*next )
  {
    const Boolean_Item* pin = pins->items + *next;

    if ( pin->key > boolean_place_key( arc, last->t ) )
      last = boolean_add_vertex( last, boolean_key_point( pin->value ),
                                 boolean_key_parameter( pin->key ) );
  }

  return last;
}


/* No chord has length zero, and a piece without chords has no vertices. */
static void
boolean_flatten_piece( Boolean_Engine* engine,
                       FT_UInt32       index,
                       FT_Int32        num_chords,
                       FT_UInt32*      next_pin )
{
  const Boolean_Piece piece = engine->pieces[index];
  const Boolean_List  pins  = engine->pins;

  Boolean_Vertex  start = { piece.ends[0], piece.t[0], index & 0x7FFFFFFFU,
                            0 };
  Boolean_Vertex* first = engine->vertices + engine->num_vertices;
  Boolean_Vertex* last  = first;

  *first = start;

  if ( num_chords > 1 )
  {
    const Boolean_Curve* curve = &engine->arcs[piece.arc].curve;
    Boolean_Polynomial   x     = boolean_curve_polynomial( curve, 0 );
    Boolean_Polynomial   y     = boolean_curve_polynomial( curve, 1 );
    FT_Int32             step  = ( piece.t[1] - piece.t[0] ) / num_chords;

    for ( FT_Int32 i = 1; i < num_chords; i++ )
    {
      FT_Int32      t  = piece.t[0] + i * step;
      Boolean_Point at = { boolean_evaluate( &x, t ),
                           boolean_evaluate( &y, t ) };

      /* A pin replaces a vertex that would be close to it. */
      last =
        boolean_add_pins( &pins, next_pin, piece.arc, t + step / 8, last );
      if ( last->t < t - step / 8 )
        last = boolean_add_vertex( last, at, t );
    }
  }

  last    = boolean_add_pins( &pins, next_pin, piece.arc, piece.t[1], last );
  last    = boolean_add_vertex( last, piece.ends[1], piece.t[1] );
  last->t = piece.t[1];

  if ( last > first )
    engine->num_vertices += (FT_UInt32)( last - first ) + 1;
}


FT_LOCAL_DEF( FT_Error )
boolean_flatten_pieces( Boolean_Engine* engine )
{
  Boolean_Job* job      = &engine->job;
  FT_Int32*    counts   = BOOLEAN_NEW( job, FT_Int32, engine->num_pieces );
  FT_UInt64    total    = engine->pins.count;
  FT_UInt32    next_pin = 0;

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
      boolean_flatten_piece( engine, i, counts[i], &next_pin );

  return FT_Err_Ok;
}
