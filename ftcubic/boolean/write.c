/* From contours of curves to an outline. */

#include "engine.h"

#undef FT_COMPONENT
#define FT_COMPONENT outline


static FT_Vector
boolean_from_grid( const Boolean_Engine* engine, Boolean_Point point )
{
  FT_Vector v = { engine->origin.x + ( point.x >> engine->shift ),
                  engine->origin.y + ( point.y >> engine->shift ) };

  return v;
}


/* Whether the point between curve `a` and its successor `b` was implied */
/* and still can be.                                                     */
static FT_Bool
boolean_joint_is_implied( const Boolean_Engine* engine,
                          const Boolean_Path*   path,
                          FT_UInt32             a,
                          FT_UInt32             b )
{
  FT_Vector joint, middle;

  if ( !( path->marks[a] & BOOLEAN_MARK_IMPLIED_END ) ||
       !( path->marks[b] & BOOLEAN_MARK_IMPLIED_START ) )
    return 0;

  joint  = boolean_from_grid( engine, path->curves[b].p[0] );
  middle = boolean_implied_point(
    boolean_from_grid( engine, path->curves[a].p[1] ),
    boolean_from_grid( engine, path->curves[b].p[1] ) );

  return joint.x == middle.x && joint.y == middle.y;
}


/* Count the points and contours, and store them if `outline` is given. */
static void
boolean_put_points( const Boolean_Engine* engine,
                    const Boolean_Path*   path,
                    FT_Outline*           outline,
                    FT_UInt32*            anum_points,
                    FT_UInt32*            anum_contours )
{
  static const FT_Byte control_tags[4] = { 0, 0, FT_CURVE_TAG_CONIC,
                                           FT_CURVE_TAG_CUBIC };

  FT_UInt32 num_points   = 0;
  FT_UInt32 num_contours = 0;

  for ( FT_UInt32 first = 0, last = 0; first < path->num_curves;
        first = ++last )
  {
    while ( !( path->marks[last] & BOOLEAN_MARK_LAST ) )
      last++;

    for ( FT_UInt32 c = first, before = last; c <= last; before = c++ )
    {
      const Boolean_Curve* curve = path->curves + c;

      for ( FT_UInt32 i = boolean_joint_is_implied( engine, path, before, c );
            i < curve->degree; i++, num_points++ )
        if ( outline )
        {
          outline->points[num_points] =
            boolean_from_grid( engine, curve->p[i] );
          outline->tags[num_points] =
            i ? control_tags[curve->degree] : FT_CURVE_TAG_ON;
        }
    }

    if ( outline )
      outline->contours[num_contours] = (FT_UShort)( num_points - 1 );
    num_contours++;
  }

  *anum_points   = num_points;
  *anum_contours = num_contours;
}


FT_LOCAL_DEF( FT_Error )
boolean_write_outline( Boolean_Engine*     engine,
                       const Boolean_Path* path,
                       FT_Outline*         outline )
{
  FT_Memory  memory = engine->job.memory;
  FT_Error   error  = FT_Err_Ok;
  FT_Outline result;
  FT_UInt32  num_points, num_contours;

  boolean_put_points( engine, path, NULL, &num_points, &num_contours );
  if ( num_points > FT_OUTLINE_POINTS_MAX ||
       num_contours > FT_OUTLINE_CONTOURS_MAX )
    return boolean_job_exceed( &engine->job, "points in an outline" );
  if ( !num_points )
    return FT_Err_Ok;

  FT_ZERO( &result );
  if ( FT_QALLOC( result.points, num_points * sizeof( *result.points ) ) ||
       FT_QALLOC( result.tags, num_points * sizeof( *result.tags ) ) ||
       FT_QALLOC( result.contours,
                  num_contours * sizeof( *result.contours ) ) )
  {
    FT_FREE( result.points );
    FT_FREE( result.tags );
    return error;
  }

  boolean_put_points( engine, path, &result, &num_points, &num_contours );
  result.n_points   = (FT_UShort)num_points;
  result.n_contours = (FT_UShort)num_contours;
  *outline          = result;

  return FT_Err_Ok;
}
