/* From the operands' contours to arcs on the grid. */

#include "engine.h"

#undef FT_COMPONENT
#define FT_COMPONENT outline

/* A unit has 256 grid steps, or fewer if the outline would not fit. */
#define BOOLEAN_FINEST_SHIFT 8


static FT_UInt32
boolean_contour_start( const FT_Outline* outline, FT_UInt32 contour )
{
  return contour ? (FT_UInt32)outline->contours[contour - 1] + 1 : 0;
}


static FT_Bool
boolean_contours_are_valid( const FT_Outline* outline )
{
  FT_UInt32 count = (FT_UInt32)outline->n_contours;

  if ( count && !( outline->contours && outline->points && outline->tags ) )
    return 0;

  for ( FT_UInt32 i = 0; i < count; i++ )
    if ( (FT_UInt32)outline->contours[i] <
           boolean_contour_start( outline, i ) ||
         outline->contours[i] >= outline->n_points )
      return 0;

  return 1;
}


static FT_Error
boolean_choose_grid( Boolean_Engine* engine, const FT_Outline* outline )
{
  FT_UInt32 count =
    boolean_contour_start( outline, (FT_UInt32)outline->n_contours );
  Boolean_Box box = { 0, 0, 0, 0 };
  FT_Int32    size;

  for ( FT_UInt32 i = 0; i < count; i++ )
  {
    FT_Vector     v = outline->points[i];
    Boolean_Point point;

    if ( v.x < -BOOLEAN_MAX_COORDINATE || v.x > BOOLEAN_MAX_COORDINATE ||
         v.y < -BOOLEAN_MAX_COORDINATE || v.y > BOOLEAN_MAX_COORDINATE )
      return boolean_job_exceed( &engine->job, "coordinates" );

    point.x = (FT_Int32)v.x;
    point.y = (FT_Int32)v.y;
    box     = i ? boolean_box_union( box, boolean_box_of( point, point ) )
                : boolean_box_of( point, point );
  }

  size = boolean_max( box.x_max - box.x_min, box.y_max - box.y_min );

  engine->origin.x = box.x_min;
  engine->origin.y = box.y_min;
  engine->shift    = BOOLEAN_FINEST_SHIFT;
  while ( size > BOOLEAN_GRID_SIZE >> engine->shift )
    engine->shift--;
  engine->reach = ( 13 << engine->shift ) / 16;

  return FT_Err_Ok;
}


static Boolean_Point
boolean_to_grid( const Boolean_Engine* engine, FT_Vector v )
{
  Boolean_Point point = {
    (FT_Int32)( v.x - engine->origin.x ) << engine->shift,
    (FT_Int32)( v.y - engine->origin.y ) << engine->shift };

  return point;
}


/* Add the arc unless it is a mere point. */
static void
boolean_add_arc( Boolean_Engine* engine, const Boolean_Arc* arc )
{
  for ( FT_UInt32 i = 1; i <= arc->curve.degree; i++ )
    if ( !boolean_same( arc->curve.p[0], arc->curve.p[i] ) )
    {
      engine->arcs[engine->num_arcs++] = *arc;
      break;
    }
}


/* Read a contour as `FT_Outline_Decompose` does, but return 0 for all runs */
/* of tags that break the rules of `FT_Outline`.                            */
static FT_Bool
boolean_read_contour( Boolean_Engine*   engine,
                      const FT_Outline* outline,
                      FT_UInt32         contour,
                      FT_UInt32         term )
{
  FT_UInt32 first = boolean_contour_start( outline, contour );
  FT_UInt32 last  = (FT_UInt32)outline->contours[contour];

  const FT_Vector* points = outline->points;
  FT_Int           tag    = FT_CURVE_TAG( outline->tags[first] );
  FT_Int           before = FT_CURVE_TAG( outline->tags[last] );
  FT_UInt32        i      = first;
  Boolean_Arc      arc;

  FT_ZERO( &arc );
  arc.term    = term;
  arc.contour = engine->num_arcs;

  /* Find the start, and the point after it. */
  if ( tag == FT_CURVE_TAG_ON )
  {
    arc.curve.p[0] = boolean_to_grid( engine, points[first] );
    i              = first == last ? first : first + 1;
  }
  else if ( tag == FT_CURVE_TAG_CONIC && before == FT_CURVE_TAG_ON )
    arc.curve.p[0] = boolean_to_grid( engine, points[last] );
  else if ( tag == FT_CURVE_TAG_CONIC && before == FT_CURVE_TAG_CONIC )
  {
    arc.curve.p[0] = boolean_to_grid(
      engine, boolean_implied_point( points[last], points[first] ) );
    arc.implied[0] = 1;
  }
  else
    return 0;

  for ( FT_UInt32 n = first; n <= last; n++ )
  {
    FT_UInt32 next  = i == last ? first : i + 1;
    FT_Int    after = FT_CURVE_TAG( outline->tags[next] );

    tag = FT_CURVE_TAG( outline->tags[i] );

    arc.curve.p[++arc.curve.degree] = boolean_to_grid( engine, points[i] );
    arc.implied[1] = tag == FT_CURVE_TAG_CONIC && after == tag;

    if ( arc.implied[1] )
      arc.curve.p[++arc.curve.degree] = boolean_to_grid(
        engine, boolean_implied_point( points[i], points[next] ) );

    if ( arc.implied[1] || tag == FT_CURVE_TAG_ON )
    {
      boolean_add_arc( engine, &arc );
      arc.curve.p[0]   = arc.curve.p[arc.curve.degree];
      arc.curve.degree = 0;
      arc.implied[0]   = arc.implied[1];
    }
    else if ( tag == FT_CURVE_TAG_CUBIC && arc.curve.degree == 1 )
    {
      if ( after != FT_CURVE_TAG_CUBIC )
        return 0;
    }
    else if ( after != FT_CURVE_TAG_ON ||
              ( tag != FT_CURVE_TAG_CONIC && tag != FT_CURVE_TAG_CUBIC ) )
      return 0;

    i = next;
  }

  return 1;
}


FT_LOCAL_DEF( FT_Error )
boolean_read_arcs( Boolean_Engine*     engine,
                   const FT_Outline*   layers,
                   const Boolean_Term* terms,
                   FT_UInt32           num_terms )
{
  Boolean_Job* job          = &engine->job;
  FT_UInt32    num_contours = (FT_UInt32)layers->n_contours;
  FT_UInt64    num_points   = 0;

  if ( !boolean_contours_are_valid( layers ) )
    return FT_THROW( Invalid_Outline );

  for ( const Boolean_Term* term = terms; term < terms + num_terms; term++ )
  {
    if ( term->composer || !term->num_contours )
      continue;

    if ( term->first_contour > num_contours ||
         term->num_contours > num_contours - term->first_contour )
      return FT_THROW( Invalid_Argument );

    num_points += boolean_contour_start( layers, term->first_contour +
                                                   term->num_contours ) -
                  boolean_contour_start( layers, term->first_contour );
  }

  if ( boolean_choose_grid( engine, layers ) ||
       boolean_job_spend( job, 32 * num_points ) )
    return job->error;

  engine->arcs = BOOLEAN_NEW( job, Boolean_Arc, num_points );
  if ( !engine->arcs )
    return job->error;

  for ( FT_UInt32 i = 0; i < num_terms; i++ )
    for ( FT_UInt32 n = 0; !terms[i].composer && n < terms[i].num_contours;
          n++ )
    {
      FT_UInt32 contour = terms[i].first_contour + n;

      if ( !boolean_read_contour( engine, layers, contour, i ) )
      {
        FT_TRACE1( ( "boolean_resolve: bad tags in contour %u\n", contour ) );
        return FT_THROW( Invalid_Outline );
      }
    }

  return FT_Err_Ok;
}
