/* From a contour of stretches to curves whose points are whole units, */
/* without what rounding crushes.                                      */

#include "engine.h"

#define BOOLEAN_MARK_TOUCHED ( BOOLEAN_MARK_CUT | BOOLEAN_MARK_DIVIDED )

/* In reaches: no thicker contour loses its area by rounding. */
#define BOOLEAN_MAX_TWIST 8


static Boolean_Point
boolean_round_point( const Boolean_Engine* engine, Boolean_Point point )
{
  FT_Int32 unit = 1 << engine->shift;

  point.x = ( point.x + unit / 2 ) & -unit;
  point.y = ( point.y + unit / 2 ) & -unit;

  return point;
}


/* Whether a curve ends where it starts and holds no more than a speck. */
static FT_Bool
boolean_curve_is_void( const Boolean_Engine* engine,
                       const Boolean_Curve*  curve )
{
  const Boolean_Point* p = curve->p;

  if ( !boolean_same( p[0], p[curve->degree] ) )
    return 0;

  /* A loop's area is 3/20 of this cross product. */
  return curve->degree < 3 ||
         boolean_abs( boolean_side( p[0], p[1], p[2] ) ) >>
           2 * engine->shift < 7;
}


/* Try to replace curve `a` and its successor `b` by less.  Return how many */
/* curves are left: both, only `a`, or none.                                */
static FT_UInt32
boolean_fuse_curves( Boolean_Path* contour, FT_UInt32 a, FT_UInt32 b )
{
  Boolean_Curve*       first  = contour->curves + a;
  const Boolean_Curve* second = contour->curves + b;

  if ( boolean_curve_match( first, second ) < 0 )
    return 0;

  /* Lines that overlapped end to end make one. */
  if ( first->degree == 1 && second->degree == 1 &&
       contour->marks[a] & BOOLEAN_MARK_TOUCHED &&
       contour->marks[b] & BOOLEAN_MARK_TOUCHED &&
       !boolean_side( first->p[0], first->p[1], second->p[1] ) )
  {
    first->p[1] = second->p[1];
    contour->marks[a] |= BOOLEAN_MARK_CUT;
    return 1;
  }

  return 2;
}


/* Round a curve, and add what is left of it to the contour. */
static void
boolean_add_rounded( const Boolean_Engine*  engine,
                     Boolean_Path*          contour,
                     Boolean_Curve          curve,
                     const Boolean_Stretch* stretch )
{
  const Boolean_Arc* arc      = engine->arcs + stretch->arc;
  FT_Bool            backward = stretch->t[1] < stretch->t[0];
  FT_UInt32          index    = contour->num_curves;
  FT_UInt            marks    = 0;

  for ( FT_UInt32 i = 0; i <= curve.degree; i++ )
    curve.p[i] = boolean_round_point( engine, curve.p[i] );

  if ( boolean_curve_is_void( engine, &curve ) )
    return;

  if ( arc->implied[backward] )
    marks |= BOOLEAN_MARK_IMPLIED_START;
  if ( arc->implied[!backward] )
    marks |= BOOLEAN_MARK_IMPLIED_END;
  if ( arc->divided )
    marks |= BOOLEAN_MARK_DIVIDED;
  if ( boolean_stretch_is_cut( stretch ) )
    marks |= BOOLEAN_MARK_CUT;

  contour->curves[index] = curve;
  contour->marks[index]  = (FT_Byte)marks;
  contour->num_curves =
    index ? index - 1 + boolean_fuse_curves( contour, index - 1, index ) : 1;
}


/* Fuse curves across the contour's start. */
static void
boolean_close_contour( Boolean_Path* contour )
{
  FT_UInt32 first = 0;
  FT_UInt32 end   = contour->num_curves;

  while ( end - first >= 2 )
  {
    FT_UInt32 left = boolean_fuse_curves( contour, end - 1, first );

    if ( left == 2 )
      break;
    first++;
    end -= 1 - left;
  }

  contour->num_curves = end - first;
  if ( first )
  {
    FT_ARRAY_MOVE( contour->curves, contour->curves + first, end - first );
    FT_ARRAY_MOVE( contour->marks, contour->marks + first, end - first );
  }
}


/* Whether a contour has area, which rounding can flatten or twist away.   */
/* By Green's theorem the area is a weighted sum over the pairs of points  */
/* of each curve.  Wrapping around does no harm to a test for zero.        */
static FT_Bool
boolean_has_area( const Boolean_Engine* engine, const Boolean_Path* contour )
{
  /* By degree, for the pairs 0-1, 0-2, 1-2, 0-3, 1-3 and 2-3. */
  static const FT_Byte weights[3][6] = {
    { 30 }, { 20, 10, 20 }, { 18, 9, 9, 3, 9, 18 } };

  FT_UInt64 area = 0;

  for ( FT_UInt32 c = 0; c < contour->num_curves; c++ )
  {
    const Boolean_Curve* curve  = contour->curves + c;
    const FT_Byte*       weight = weights[curve->degree - 1];

    for ( FT_UInt32 j = 1; j <= curve->degree; j++ )
      for ( FT_UInt32 i = 0; i < j; i++ )
        area +=
          *weight++ * (FT_UInt64)( boolean_side( contour->curves->p[0],
                                                 curve->p[i], curve->p[j] ) >>
                                   2 * engine->shift );
  }

  return area != 0;
}


/* Whether a corner lies on a curve other than its own two. */
static FT_Bool
boolean_meets_itself( Boolean_Engine* engine, const Boolean_Path* contour )
{
  FT_UInt32 count = contour->num_curves;

  for ( FT_UInt32 c = 0; c < count; c++ )
    for ( FT_UInt32 n = 1; n + 1 < count; n++ )
      if ( boolean_curve_locate(
             &engine->job, contour->curves + ( c + n ) % count,
             contour->curves[c].p[0], engine->reach ) >= 0 )
        return 1;

  return 0;
}


/* No area is not enough: those of a shape and a hole that meet in a point */
/* can cancel.                                                             */
static FT_Bool
boolean_is_crushed( Boolean_Engine* engine, const Boolean_Path* contour )
{
  FT_UInt64 count = contour->num_curves;

  return !boolean_has_area( engine, contour ) &&
         ( boolean_job_spend( &engine->job, 8 * count * count ) ||
           !boolean_meets_itself( engine, contour ) ||
           boolean_is_thin( &engine->job, contour->curves,
                            contour->num_curves,
                            BOOLEAN_MAX_TWIST * engine->reach ) );
}


FT_LOCAL_DEF( void )
boolean_finish_contour( Boolean_Engine*        engine,
                        const Boolean_Stretch* stretches,
                        FT_UInt32              start,
                        Boolean_Path*          path )
{
  Boolean_Job*   job     = &engine->job;
  Boolean_Curve* curves  = path->curves + path->num_curves;
  Boolean_Path   contour = { curves, path->marks + path->num_curves, 0 };
  FT_Bool        cut     = 0;
  FT_UInt32      count   = 0;

  for ( FT_UInt32 i = start; !count || i != start; i = stretches[i].next )
  {
    curves[count++] = boolean_stretch_curve( engine, stretches + i );
    cut |= boolean_stretch_is_cut( stretches + i );
  }

  /* A thin contour that was in the input stays.  One that cutting made is */
  /* examined twice, as rounding can make it thicker or thinner.           */
  if ( boolean_job_spend( job, 1 ) ||
       ( cut && boolean_is_sliver( job, curves, count, engine->reach ) ) )
    return;

  for ( FT_UInt32 n = 0, i = start; n < count; n++, i = stretches[i].next )
    boolean_add_rounded( engine, &contour, curves[n], stretches + i );
  boolean_close_contour( &contour );

  if ( boolean_is_crushed( engine, &contour ) ||
       ( cut && boolean_is_sliver( job, curves, contour.num_curves,
                                   engine->reach ) ) )
    return;

  path->num_curves += contour.num_curves;
  path->marks[path->num_curves - 1] |= BOOLEAN_MARK_LAST;
}
