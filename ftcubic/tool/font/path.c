#include "tool/font/path.h"

#include <math.h>
#include <stdbool.h>

#include <freetype/ftoutln.h>

Point
point_of( FT_Vector vector )
{
  return ( Point ){ (double)vector.x / 64, (double)vector.y / 64 };
}

double
point_distance( Point a, Point b )
{
  return hypot( a.x - b.x, a.y - b.y );
}

Point
point_between( Point a, Point b, double t )
{
  return ( Point ){ a.x + ( b.x - a.x ) * t, a.y + ( b.y - a.y ) * t };
}

typedef struct Walk_
{
  Path_Visitor visit;
  void*        user;
  bool         open;

} Walk;

static int
emit( Walk* walk, char verb, const FT_Vector* const* vectors, int count )
{
  Point points[3] = { { 0, 0 } };

  for ( int i = 0; i < count; i++ )
    points[i] = point_of( *vectors[i] );
  walk->visit( verb, points, count, walk->user );
  return 0;
}

static void
close_contour( Walk* walk )
{
  if ( walk->open )
    emit( walk, 'Z', NULL, 0 );
}

static int
on_move( const FT_Vector* to, void* user )
{
  Walk* walk = user;

  close_contour( walk );
  walk->open = true;
  return emit( walk, 'M', &to, 1 );
}

static int
on_line( const FT_Vector* to, void* user )
{
  return emit( user, 'L', &to, 1 );
}

static int
on_conic( const FT_Vector* control, const FT_Vector* to, void* user )
{
  return emit( user, 'Q', ( const FT_Vector*[] ){ control, to }, 2 );
}

static int
on_cubic( const FT_Vector* first,
          const FT_Vector* second,
          const FT_Vector* to,
          void*            user )
{
  return emit( user, 'C', ( const FT_Vector*[] ){ first, second, to }, 3 );
}

void
path_walk( FT_Outline* outline, Path_Visitor visit, void* user )
{
  static const FT_Outline_Funcs functions = { on_move,  on_line, on_conic,
                                              on_cubic, 0,       0 };

  Walk walk = { visit, user, false };

  (void)FT_Outline_Decompose( outline, &functions, &walk );
  close_contour( &walk );
}

typedef struct Pen_
{
  cairo_t* cr;
  Point    origin;
  double   scale;
  Point    position;

} Pen;

static void
draw_segment( char verb, const Point* points, int count, void* user )
{
  Pen*  pen  = user;
  Point p[3] = { { 0, 0 } };

  if ( verb == 'Z' )
  {
    cairo_close_path( pen->cr );
    return;
  }
  for ( int i = 0; i < count; i++ )
    p[i] = ( Point ){ pen->origin.x + points[i].x * pen->scale,
                      pen->origin.y - points[i].y * pen->scale };

  const Point end = p[count - 1];

  if ( verb == 'Q' )
  {
    p[1] = point_between( end, p[0], 2.0 / 3 );
    p[0] = point_between( pen->position, p[0], 2.0 / 3 );
  }
  if ( verb == 'M' )
    cairo_move_to( pen->cr, end.x, end.y );
  else if ( verb == 'L' )
    cairo_line_to( pen->cr, end.x, end.y );
  else
    cairo_curve_to( pen->cr, p[0].x, p[0].y, p[1].x, p[1].y, end.x, end.y );
  pen->position = end;
}

void
path_append( cairo_t* cr, FT_Outline* outline, Point origin, double scale )
{
  Pen pen = { cr, origin, scale, origin };

  path_walk( outline, draw_segment, &pen );
}
