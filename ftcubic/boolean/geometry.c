/* Cutting, bounding and comparing curves. */

#include "geometry.h"

/* A curve that bulges no more than this is measured as its chord. */
#define BOOLEAN_FLAT_BULGE 8

/* Halving quarters the bulge, so 14 times flatten any curve on the grid. */
#define BOOLEAN_MAX_HALVINGS 16

#define BOOLEAN_HUG_SAMPLES 5

/* A longer loop is not examined, which would take quadratic time. */
#define BOOLEAN_MAX_SLIVER_CURVES 64


FT_LOCAL_DEF( Boolean_Curve )
boolean_curve_part( const Boolean_Curve* curve, FT_Int32 t0, FT_Int32 t1 )
{
  Boolean_Curve part = *curve;

  if ( t0 == 0 && t1 == BOOLEAN_T_END )
    return part;

  for ( FT_UInt32 i = 0; i <= curve->degree; i++ )
    if ( boolean_abs( t1 - t0 ) == BOOLEAN_T_END )
      part.p[i] = curve->p[t0 ? curve->degree - i : i];
    else
      part.p[i] = boolean_curve_blossom( curve, i > 2 ? t1 : t0,
                                         i > 1 ? t1 : t0, i > 0 ? t1 : t0 );

  return part;
}


FT_LOCAL_DEF( FT_Int32 )
boolean_curve_bulge( const Boolean_Curve* curve )
{
  FT_Int32 bend = 0;

  for ( FT_UInt32 i = 1; i < curve->degree; i++ )
  {
    const Boolean_Point* p = curve->p + i;

    FT_Int32 x = (FT_Int32)boolean_abs( p[-1].x - 2 * p->x + p[1].x );
    FT_Int32 y = (FT_Int32)boolean_abs( p[-1].y - 2 * p->y + p[1].y );

    /* At least the length of the second difference. */
    bend = boolean_max( bend, boolean_max( x, y ) + boolean_min( x, y ) / 2 );
  }

  return curve->degree == 3 ? bend / 4 * 3 : bend / 4;
}


FT_LOCAL_DEF( FT_Int )
boolean_curve_match( const Boolean_Curve* a, const Boolean_Curve* b )
{
  FT_Bool forwards  = a->degree == b->degree;
  FT_Bool backwards = forwards;

  for ( FT_UInt32 i = 0; i <= a->degree && ( forwards || backwards ); i++ )
  {
    forwards  = forwards && boolean_same( a->p[i], b->p[i] );
    backwards = backwards && boolean_same( a->p[i], b->p[a->degree - i] );
  }

  return backwards ? -1 : forwards;
}


/* The parameter of the point of a chord that is nearest to `point`. */
static FT_Int32
boolean_project( Boolean_Point a, Boolean_Point b, Boolean_Point point )
{
  FT_Int64 x     = b.x - a.x;
  FT_Int64 y     = b.y - a.y;
  FT_Int64 along = x * ( point.x - a.x ) + y * ( point.y - a.y );
  FT_Int64 whole = x * x + y * y;

  if ( along <= 0 )
    return 0;
  if ( along >= whole )
    return BOOLEAN_T_END;

  while ( whole >> 33 )
  {
    along >>= 2;
    whole >>= 2;
  }

  return (FT_Int32)( ( along << BOOLEAN_T_BITS ) / whole );
}


/* A quick test that is true of every point within `reach` of the curve: it */
/* is near the box of the points, and near their band along the chord.      */
static FT_Bool
boolean_curve_may_reach( const Boolean_Curve* curve,
                         Boolean_Point        point,
                         FT_Int32             reach )
{
  Boolean_Point a = curve->p[0];
  Boolean_Point b = curve->p[curve->degree];
  FT_Int64      side, excess;

  if ( !boolean_box_holds( boolean_curve_box( curve, reach ), point ) )
    return 0;

  side   = boolean_side( a, b, point );
  excess = boolean_abs( side ) - (FT_Int64)reach * boolean_span( a, b );

  for ( FT_UInt32 i = 1; i < curve->degree; i++ )
  {
    FT_Int64 control = boolean_side( a, b, curve->p[i] );

    if ( excess <= ( side < 0 ? -control : control ) )
      return 1;
  }

  return excess <= 0;
}


/* Turn a curve into its first half, and store its second. */
static void
boolean_curve_halve( Boolean_Curve* curve, Boolean_Curve* second )
{
  Boolean_Point* p = second->p;

  *second = *curve;
  for ( FT_UInt32 level = 1; level <= curve->degree; level++ )
  {
    /* Rounding up and down in turn keeps the errors from adding up. */
    for ( FT_UInt32 i = 0; i + level <= curve->degree; i++ )
    {
      p[i].x = ( p[i].x + p[i + 1].x + (FT_Int32)( level & 1 ) ) >> 1;
      p[i].y = ( p[i].y + p[i + 1].y + (FT_Int32)( level & 1 ) ) >> 1;
    }
    curve->p[level] = p[0];
  }
}


FT_LOCAL_DEF( FT_Int32 )
boolean_curve_locate( Boolean_Job*         job,
                      const Boolean_Curve* curve,
                      Boolean_Point        point,
                      FT_Int32             reach )
{
  Boolean_Curve stack[BOOLEAN_MAX_HALVINGS];
  FT_UInt32     depth   = 0;
  Boolean_Curve part    = *curve;
  FT_Int64      nearest = (FT_Int64)reach * reach + 1;
  FT_Int32      found   = -1;
  FT_Int32      start   = 0;
  FT_Int32      length  = BOOLEAN_T_END;

  for ( ;; )
  {
    job->work += 8;
    if ( boolean_curve_may_reach( &part, point, reach ) )
    {
      Boolean_Point foot;
      FT_Int32      t;
      FT_Int64      x, y;

      if ( boolean_curve_bulge( &part ) > BOOLEAN_FLAT_BULGE &&
           length > BOOLEAN_T_END >> BOOLEAN_MAX_HALVINGS )
      {
        boolean_curve_halve( &part, stack + depth++ );
        length /= 2;
        continue;
      }

      t    = boolean_project( part.p[0], part.p[part.degree], point );
      foot = boolean_mix_points( part.p[0], part.p[part.degree], t );
      x    = foot.x - point.x;
      y    = foot.y - point.y;
      if ( x * x + y * y < nearest )
      {
        nearest = x * x + y * y;
        found   = boolean_mix( start, start + length, t );
      }
    }

    if ( !depth )
      break;

    /* A second half is as long as the lowest bit of its start. */
    part = stack[--depth];
    start += length;
    length = start & -start;
  }

  return found;
}


/* Whether `curves[index]` stays within `reach` of the other curves. */
static FT_Bool
boolean_curve_hugs( Boolean_Job*         job,
                    const Boolean_Curve* curves,
                    FT_UInt32            count,
                    FT_UInt32            index,
                    FT_Int32             reach )
{
  /* In eighths of the parameter, the most telling first. */
  static const FT_Byte samples[BOOLEAN_HUG_SAMPLES] = { 4, 1, 7, 3, 5 };

  for ( FT_UInt32 i = 0; i < BOOLEAN_HUG_SAMPLES; i++ )
  {
    FT_Int32      t     = BOOLEAN_T_END / 8 * samples[i];
    Boolean_Point point = boolean_curve_blossom( curves + index, t, t, t );
    FT_UInt32     other = 0;

    while ( other < count &&
            ( other == index || boolean_curve_locate( job, curves + other,
                                                      point, reach ) < 0 ) )
      other++;

    if ( other == count )
      return 0;
  }

  return 1;
}


FT_LOCAL_DEF( FT_Bool )
boolean_is_thin( Boolean_Job*         job,
                 const Boolean_Curve* curves,
                 FT_UInt32            count,
                 FT_Int32             reach )
{
  for ( FT_UInt32 i = 0; i < count; i++ )
    if ( !boolean_curve_hugs( job, curves, count, i, reach ) )
      return 0;

  return 1;
}


FT_LOCAL_DEF( FT_Bool )
boolean_is_sliver( Boolean_Job*         job,
                   const Boolean_Curve* curves,
                   FT_UInt32            count,
                   FT_Int32             reach )
{
  return count <= BOOLEAN_MAX_SLIVER_CURVES &&
         boolean_is_thin( job, curves, count, reach );
}
