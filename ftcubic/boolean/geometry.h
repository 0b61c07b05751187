/* Points, boxes and Bezier curves on the working grid.                  */
/*                                                                       */
/* Grid coordinates lie between 0 and 2^29, so a difference fits 32 bits */
/* and a sum of a few products of differences fits 64.                   */

#ifndef FTCUBIC_BOOLEAN_GEOMETRY_H_
#define FTCUBIC_BOOLEAN_GEOMETRY_H_

#include "job.h"

#define BOOLEAN_GRID_SIZE 0x20000000L

/* A curve's parameter runs from 0 to `BOOLEAN_T_END`. */
#define BOOLEAN_T_BITS 30
#define BOOLEAN_T_END  ( (FT_Int32)1 << BOOLEAN_T_BITS )

typedef struct Boolean_Point_
{
  FT_Int32 x, y;

} Boolean_Point;

/* The borders belong to the box. */
typedef struct Boolean_Box_
{
  FT_Int32 x_min, y_min, x_max, y_max;

} Boolean_Box;

/* A line, conic or cubic, from `p[0]` to `p[degree]`. */
typedef struct Boolean_Curve_
{
  Boolean_Point p[4];
  FT_UInt32     degree;

} Boolean_Curve;


static inline FT_Int32
boolean_min( FT_Int32 a, FT_Int32 b )
{
  return a < b ? a : b;
}


static inline FT_Int32
boolean_max( FT_Int32 a, FT_Int32 b )
{
  return a > b ? a : b;
}


static inline FT_Int64
boolean_abs( FT_Int64 a )
{
  return a < 0 ? -a : a;
}


static inline FT_Bool
boolean_same( Boolean_Point a, Boolean_Point b )
{
  return a.x == b.x && a.y == b.y;
}


/* Keys order points from left to right, and then upwards. */
static inline FT_UInt64
boolean_point_key( Boolean_Point a )
{
  return (FT_UInt64)(FT_UInt32)a.x << 32 | (FT_UInt32)a.y;
}


static inline Boolean_Point
boolean_key_point( FT_UInt64 key )
{
  Boolean_Point a = { (FT_Int32)( key >> 32 ),
                      (FT_Int32)( key & 0xFFFFFFFFU ) };

  return a;
}


/* The distance along the axes. */
static inline FT_Int32
boolean_span( Boolean_Point a, Boolean_Point b )
{
  return (FT_Int32)( boolean_abs( b.x - a.x ) + boolean_abs( b.y - a.y ) );
}


/* Positive if `c` is to the left of the line from `a` to `b`. */
static inline FT_Int64
boolean_side( Boolean_Point a, Boolean_Point b, Boolean_Point c )
{
  return (FT_Int64)( b.x - a.x ) * ( c.y - a.y ) -
         (FT_Int64)( b.y - a.y ) * ( c.x - a.x );
}


/* The value at `t` on the way from `a` to `b`; never outside them. */
static inline FT_Int32
boolean_mix( FT_Int32 a, FT_Int32 b, FT_Int32 t )
{
  return a + (FT_Int32)( ( (FT_Int64)( b - a ) * t + BOOLEAN_T_END / 2 ) >>
                         BOOLEAN_T_BITS );
}


static inline Boolean_Point
boolean_mix_points( Boolean_Point a, Boolean_Point b, FT_Int32 t )
{
  Boolean_Point c = { boolean_mix( a.x, b.x, t ),
                      boolean_mix( a.y, b.y, t ) };

  return c;
}


static inline Boolean_Box
boolean_box_of( Boolean_Point a, Boolean_Point b )
{
  Boolean_Box box = { boolean_min( a.x, b.x ), boolean_min( a.y, b.y ),
                      boolean_max( a.x, b.x ), boolean_max( a.y, b.y ) };

  return box;
}


static inline Boolean_Box
boolean_box_union( Boolean_Box a, Boolean_Box b )
{
  Boolean_Box box = {
    boolean_min( a.x_min, b.x_min ), boolean_min( a.y_min, b.y_min ),
    boolean_max( a.x_max, b.x_max ), boolean_max( a.y_max, b.y_max ) };

  return box;
}


static inline FT_Int32
boolean_box_size( Boolean_Box box )
{
  return ( box.x_max - box.x_min ) + ( box.y_max - box.y_min );
}


static inline FT_Bool
boolean_boxes_meet( Boolean_Box a, Boolean_Box b )
{
  /* One test of four signs is quicker than four unpredictable branches. */
  return ( ( b.x_max - a.x_min ) | ( a.x_max - b.x_min ) |
           ( b.y_max - a.y_min ) | ( a.y_max - b.y_min ) ) >= 0;
}


static inline FT_Bool
boolean_box_holds( Boolean_Box box, Boolean_Point a )
{
  return boolean_boxes_meet( box, boolean_box_of( a, a ) );
}


/* The box of the points, grown by `margin`. */
static inline Boolean_Box
boolean_curve_box( const Boolean_Curve* curve, FT_Int32 margin )
{
  const Boolean_Point* p = curve->p;

  Boolean_Box box = boolean_box_union(
    boolean_box_of( p[0], p[1] ),
    boolean_box_of( p[curve->degree - 1], p[curve->degree] ) );

  box.x_min -= margin;
  box.y_min -= margin;
  box.x_max += margin;
  box.y_max += margin;

  return box;
}


/* De Casteljau's construction with a parameter for each level; a curve */
/* uses the last `degree` of them.  Equal ones give a point on it.      */
static inline Boolean_Point
boolean_curve_blossom( const Boolean_Curve* curve,
                       FT_Int32             r,
                       FT_Int32             s,
                       FT_Int32             t )
{
  Boolean_Point a = curve->p[0];
  Boolean_Point b = curve->p[1];

  if ( curve->degree > 1 )
  {
    Boolean_Point c = curve->p[2];

    if ( curve->degree > 2 )
    {
      a = boolean_mix_points( a, b, r );
      b = boolean_mix_points( b, c, r );
      c = boolean_mix_points( c, curve->p[3], r );
    }
    a = boolean_mix_points( a, b, s );
    b = boolean_mix_points( b, c, s );
  }

  return boolean_mix_points( a, b, t );
}


/* The part from `t0` to `t1`, which runs backwards if `t1` is smaller. */
FT_LOCAL( Boolean_Curve )
boolean_curve_part( const Boolean_Curve* curve, FT_Int32 t0, FT_Int32 t1 );

/* A bound on how far the curve is from its chord at equal parameters. */
/* With `n` equal steps of the parameter it falls by `n * n`.          */
FT_LOCAL( FT_Int32 )
boolean_curve_bulge( const Boolean_Curve* curve );

/* 1 if the curves have the same points, -1 if in reverse, or else 0. */
FT_LOCAL( FT_Int )
boolean_curve_match( const Boolean_Curve* a, const Boolean_Curve* b );

/* The parameter nearest to `point`, or -1 if that is beyond `reach`. */
FT_LOCAL( FT_Int32 )
boolean_curve_locate( Boolean_Job*         job,
                      const Boolean_Curve* curve,
                      Boolean_Point        point,
                      FT_Int32             reach );

/* Whether a loop of curves, in any order and direction, is nowhere thicker */
/* than `reach`.  This is judged at a few points of each curve.             */
FT_LOCAL( FT_Bool )
boolean_is_sliver( Boolean_Job*         job,
                   const Boolean_Curve* curves,
                   FT_UInt32            count,
                   FT_Int32             reach );

/* The same for any number of curves, in a time that grows with its square. */
FT_LOCAL( FT_Bool )
boolean_is_thin( Boolean_Job*         job,
                 const Boolean_Curve* curves,
                 FT_UInt32            count,
                 FT_Int32             reach );

#endif /* FTCUBIC_BOOLEAN_GEOMETRY_H_ */
