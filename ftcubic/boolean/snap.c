/* Snap rounding.                                                           */
/*                                                                          */
/* A grid point's cell is the square of the points that round to it.  A     */
/* cell is hot if it holds a vertex or a crossing, and every chord is bent  */
/* through the centre of each hot cell that it passes.  The resulting       */
/* chords are equal or meet only at their ends, provided that all of this   */
/* is computed exactly.                                                     */
/*                                                                          */
/* The search works on runs, chords in a row that head into one quadrant.   */
/* Any part of a run has the box of its two ends, and none meets itself.    */

#include "boxtree.h"
#include "engine.h"

typedef struct Boolean_Snapper_
{
  Boolean_Job*    job;
  Boolean_Vertex* vertices;
  Boolean_List    runs;      /* first vertex, last vertex */
  Boolean_List    crossings; /* point */
  Boolean_List    bends;     /* chord and distance along it, point */
  Boolean_Tree    tree;      /* of the runs */

} Boolean_Snapper;

/* A range of vertices. */
typedef struct Boolean_Run_
{
  FT_UInt32 first, last;

} Boolean_Run;

/* Each of two runs is halved at most 32 times. */
#define BOOLEAN_RUN_STACK ( 2 * 32 + 1 )


static Boolean_Run
boolean_get_run( const Boolean_Snapper* snapper, FT_UInt32 index )
{
  Boolean_Run run = { (FT_UInt32)snapper->runs.items[index].key,
                      (FT_UInt32)snapper->runs.items[index].value };

  return run;
}


static inline Boolean_Box
boolean_run_box( const Boolean_Snapper* snapper, Boolean_Run run )
{
  return boolean_box_of( snapper->vertices[run.first].at,
                         snapper->vertices[run.last].at );
}


/* The last vertex of the run that starts at `first`. */
static FT_UInt32
boolean_run_end( const Boolean_Vertex* v, FT_UInt32 first, FT_UInt32 count )
{
  /* Each is negative once a chord has headed that way. */
  FT_Int32  left = 0, right = 0, down = 0, up = 0;
  FT_UInt32 piece = v[first].piece;

  const Boolean_Vertex* next = v + first + 1;

  for ( ; next < v + count && next->piece == piece; next++ )
  {
    FT_Int32 x = next->at.x - next[-1].at.x;
    FT_Int32 y = next->at.y - next[-1].at.y;

    left |= x;
    right |= -x;
    down |= y;
    up |= -y;
    if ( ( ( left & right ) | ( down & up ) ) < 0 )
      break;
  }

  return (FT_UInt32)( next - v ) - 1;
}


static FT_Error
boolean_find_runs( Boolean_Snapper* snapper, const Boolean_Engine* engine )
{
  const Boolean_Vertex* v     = engine->vertices;
  FT_UInt32             count = engine->num_vertices;
  FT_UInt32             first = 0;
  Boolean_Box*          boxes;

  boolean_list_reserve( snapper->job, &snapper->runs,
                        engine->num_pieces + engine->num_pieces / 2 );

  while ( first < count )
  {
    FT_UInt32 last = boolean_run_end( v, first, count );

    if ( last > first )
      boolean_list_add( snapper->job, &snapper->runs, first, last );
    first = last > first ? last : first + 1;
  }

  boxes = BOOLEAN_NEW( snapper->job, Boolean_Box, snapper->runs.count );
  if ( !boxes )
    return snapper->job->error;

  for ( FT_UInt32 i = 0; i < snapper->runs.count; i++ )
    boxes[i] = boolean_run_box( snapper, boolean_get_run( snapper, i ) );

  return boolean_tree_build( snapper->job, &snapper->tree, boxes,
                             snapper->runs.count );
}


/* If a chord passes the cell of `point`, see that it has a node there. */
static inline FT_Bool
boolean_snap_to( Boolean_Snapper* snapper,
                 FT_UInt32        chord,
                 Boolean_Point    point )
{
  Boolean_Vertex* v = snapper->vertices + chord;
  Boolean_Point   a = v[0].at;
  Boolean_Point   b = v[1].at;
  FT_Int64        side;

  if ( !boolean_box_holds( boolean_box_of( a, b ), point ) )
    return 0;

  /* Halves round up, so of a cell's corners only the lower left is in it. */
  side = 2 * boolean_side( a, b, point );
  if ( boolean_abs( side ) >= boolean_span( a, b ) &&
       side != ( b.x - a.x ) - ( b.y - a.y ) )
    return 0;

  if ( boolean_same( a, point ) )
    v[0].is_node = 1;
  else if ( boolean_same( b, point ) )
    v[1].is_node = 1;
  else
    boolean_list_add( snapper->job, &snapper->bends,
                      (FT_UInt64)chord << 32 |
                        (FT_UInt32)boolean_span( a, point ),
                      boolean_point_key( point ) );

  return 1;
}


/* `from + ( to - from ) * part / whole`, rounded half up, for              */
/* `0 < part < whole`.  The product has up to 90 bits, so it is divided bit */
/* by bit as it is built.                                                   */
static FT_Int32
boolean_exact_mix( FT_Int32 from, FT_Int32 to, FT_Int64 part, FT_Int64 whole )
{
  FT_Int32 length   = (FT_Int32)boolean_abs( to - from );
  FT_Int32 quotient = 0;
  FT_Int64 rest     = 0;

  if ( to < from )
    part = whole - part;

  if ( whole >> 33 == 0 )
  {
    quotient = (FT_Int32)( length * part / whole );
    rest     = length * part % whole;
  }
  else
    for ( FT_Int32 bit = BOOLEAN_GRID_SIZE; bit; bit /= 2 )
    {
      FT_Int32 carry;

      rest  = 2 * rest + ( length & bit ? part : 0 );
      carry = ( rest >= whole ) + ( rest >= 2 * whole );
      rest -= carry * whole;
      quotient = 2 * quotient + carry;
    }

  return boolean_min( from, to ) + quotient + ( 2 * rest >= whole );
}


static FT_Bool
boolean_opposite( FT_Int64 a, FT_Int64 b )
{
  return ( a < 0 && b > 0 ) || ( a > 0 && b < 0 );
}


static void
boolean_compare_chords( Boolean_Snapper* snapper, FT_UInt32 a, FT_UInt32 b )
{
  Boolean_Vertex* p = snapper->vertices + a;
  Boolean_Vertex* q = snapper->vertices + b;

  FT_Int64 before = boolean_side( q[0].at, q[1].at, p[0].at );
  FT_Int64 after  = boolean_side( q[0].at, q[1].at, p[1].at );

  snapper->job->work += 8;

  for ( FT_UInt32 i = 0; i < 2; i++ )
  {
    if ( boolean_snap_to( snapper, b, p[i].at ) )
      p[i].is_node = 1;
    if ( boolean_snap_to( snapper, a, q[i].at ) )
      q[i].is_node = 1;
  }

  if ( boolean_opposite( before, after ) &&
       boolean_opposite( boolean_side( p[0].at, p[1].at, q[0].at ),
                         boolean_side( p[0].at, p[1].at, q[1].at ) ) )
  {
    FT_Int64      part  = boolean_abs( before );
    FT_Int64      whole = part + boolean_abs( after );
    Boolean_Point point = {
      boolean_exact_mix( p[0].at.x, p[1].at.x, part, whole ),
      boolean_exact_mix( p[0].at.y, p[1].at.y, part, whole ) };

    snapper->job->work += 64;
    boolean_list_add( snapper->job, &snapper->crossings,
                      boolean_point_key( point ), 0 );
  }
}


/* Whether the boxes have only one point in common, an end of both runs. */
/* That is how most runs meet the next, and it needs no snapping.        */
static FT_Bool
boolean_runs_only_join( const Boolean_Snapper* snapper,
                        Boolean_Run            a,
                        Boolean_Run            b )
{
  const Boolean_Vertex* v = snapper->vertices;

  Boolean_Point from  = v[a.first].at;
  Boolean_Point joint = v[a.last].at;
  Boolean_Point to    = v[b.last].at;

  return b.first == a.last + 1 && boolean_same( joint, v[b.first].at ) &&
         (FT_Int64)( from.x - joint.x ) * ( to.x - joint.x ) <= 0 &&
         (FT_Int64)( from.y - joint.y ) * ( to.y - joint.y ) <= 0;
}


/* The size of a run's box, or 0 if the run cannot be halved. */
static inline FT_Int32
boolean_run_size( Boolean_Run run, Boolean_Box box )
{
  return run.last - run.first > 1 ? boolean_box_size( box ) : 0;
}


/* Halve the larger run until the boxes part or two chords are left. */
static void
boolean_compare_runs( Boolean_Snapper* snapper, Boolean_Run a, Boolean_Run b )
{
  Boolean_Run stack[BOOLEAN_RUN_STACK][2];
  FT_UInt32   depth = 0;

  stack[depth][0]   = a;
  stack[depth++][1] = b;

  /* The boxes of a pair on the stack meet. */
  while ( depth-- )
  {
    const Boolean_Run* pair = stack[depth];

    Boolean_Box boxes[2] = { boolean_run_box( snapper, pair[0] ),
                             boolean_run_box( snapper, pair[1] ) };
    FT_Int32    sizes[2] = { boolean_run_size( pair[0], boxes[0] ),
                             boolean_run_size( pair[1], boxes[1] ) };
    FT_Bool     larger   = sizes[1] > sizes[0];

    snapper->job->work += 6;
    a = pair[larger];
    b = pair[!larger];

    if ( sizes[larger] )
    {
      FT_UInt32   middle    = ( a.first + a.last ) / 2;
      Boolean_Run halves[2] = { { a.first, middle }, { middle, a.last } };

      for ( FT_UInt32 i = 0; i < 2; i++ )
        if ( boolean_boxes_meet( boolean_run_box( snapper, halves[i] ),
                                 boxes[!larger] ) )
        {
          stack[depth][0]   = halves[i];
          stack[depth++][1] = b;
        }
    }
    else
      boolean_compare_chords( snapper, a.first, b.first );
  }
}


/* Snap chords to one another's vertices, and list their crossings. */
static FT_Error
boolean_find_crossings( Boolean_Snapper* snapper )
{
  Boolean_Job*        job  = snapper->job;
  const Boolean_Tree* tree = &snapper->tree;

  for ( FT_UInt32 i = 0; i < snapper->runs.count; i++ )
  {
    Boolean_Run a = boolean_get_run( snapper, tree->slots[i] );
    FT_UInt32   count =
      boolean_tree_find( job, tree, tree->boxes[0][i], i + 1 );

    for ( FT_UInt32 n = 0; n < count && !boolean_job_spend( job, 2 ); n++ )
    {
      Boolean_Run b = boolean_get_run( snapper, tree->found[n] );

      if ( !boolean_runs_only_join( snapper, a, b ) &&
           !boolean_runs_only_join( snapper, b, a ) )
        boolean_compare_runs( snapper, a, b );
    }

    if ( boolean_job_spend( job, 1 ) )
      break;
  }

  return job->error;
}


/* Snap a run to a point in its box. */
static void
boolean_snap_run( Boolean_Snapper* snapper,
                  Boolean_Run      run,
                  Boolean_Point    point )
{
  const Boolean_Vertex* v = snapper->vertices;

  /* The distance from the start grows along a run.  Only a chord whose */
  /* ends bracket the point's distance can have the point in its box.   */
  Boolean_Point start    = v[run.first].at;
  FT_Int32      distance = boolean_span( start, point );

  while ( run.last - run.first > 1 )
  {
    FT_UInt32 middle = ( run.first + run.last ) / 2;

    if ( boolean_span( start, v[middle].at ) <= distance )
      run.first = middle;
    else
      run.last = middle;
    snapper->job->work += 2;
  }

  boolean_snap_to( snapper, run.first, point );
}


static FT_Error
boolean_snap_to_crossings( Boolean_Snapper* snapper )
{
  Boolean_Job*  job       = snapper->job;
  Boolean_List* crossings = &snapper->crossings;

  boolean_list_sort( job, crossings );

  for ( FT_UInt32 i = 0; i < crossings->count && !job->error; i++ )
  {
    Boolean_Point point = boolean_key_point( crossings->items[i].key );
    FT_UInt32     count;

    if ( i && crossings->items[i].key == crossings->items[i - 1].key )
      continue;

    count = boolean_tree_find( job, &snapper->tree,
                               boolean_box_of( point, point ), 0 );
    for ( FT_UInt32 n = 0; n < count; n++ )
      boolean_snap_run(
        snapper, boolean_get_run( snapper, snapper->tree.found[n] ), point );

    boolean_job_spend( job, 4 * (FT_UInt64)count );
  }

  return job->error;
}


/* Give the engine new vertices, with the sorted bends among them. */
static FT_Error
boolean_insert_bends( Boolean_Engine* engine, const Boolean_List* bends )
{
  const Boolean_Vertex* old    = engine->vertices;
  FT_UInt32             copied = 0;
  FT_UInt32             count  = 0;

  Boolean_Vertex* vertices = BOOLEAN_NEW(
    &engine->job, Boolean_Vertex, engine->num_vertices + bends->count );

  if ( !vertices )
    return engine->job.error;

  for ( FT_UInt32 i = 0; i < bends->count; i++ )
  {
    FT_UInt64      key   = bends->items[i].key;
    FT_UInt32      chord = (FT_UInt32)( key >> 32 );
    Boolean_Vertex bend  = old[chord];

    if ( i && key == bends->items[i - 1].key )
      continue;

    while ( copied <= chord )
      vertices[count++] = old[copied++];

    bend.t += (FT_Int32)( (FT_Int64)( key & 0xFFFFFFFFU ) *
                          ( old[chord + 1].t - bend.t ) /
                          boolean_span( bend.at, old[chord + 1].at ) );
    bend.at      = boolean_key_point( bends->items[i].value );
    bend.is_node = 1;

    vertices[count++] = bend;
  }

  while ( copied < engine->num_vertices )
    vertices[count++] = old[copied++];

  engine->vertices     = vertices;
  engine->num_vertices = count;

  return FT_Err_Ok;
}


FT_LOCAL_DEF( FT_Error )
boolean_snap_chords( Boolean_Engine* engine )
{
  Boolean_Snapper snapper;

  FT_ZERO( &snapper );
  snapper.job      = &engine->job;
  snapper.vertices = engine->vertices;

  if ( boolean_find_runs( &snapper, engine ) ||
       boolean_find_crossings( &snapper ) ||
       boolean_snap_to_crossings( &snapper ) ||
       boolean_list_sort( &engine->job, &snapper.bends ) )
    return engine->job.error;

  return snapper.bends.count ? boolean_insert_bends( engine, &snapper.bends )
                             : FT_Err_Ok;
}
