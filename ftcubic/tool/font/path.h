/* An outline as lines and curves, in pixels with y going up. */

#ifndef TOOL_FONT_PATH_H_
#define TOOL_FONT_PATH_H_

#include <cairo.h>
#include <freetype/freetype.h>

typedef struct Point_
{
  double x, y;

} Point;

/* `verb` is SVG's M, L, Q, C or Z; `points` holds the `count` it takes. */
typedef void ( *Path_Visitor )( char         verb,
                                const Point* points,
                                int          count,
                                void*        user );

/* Visits as much of the outline as is well formed. */
void
path_walk( FT_Outline* outline, Path_Visitor visit, void* user );

/* Adds the outline to cairo's path, with its origin at `origin` and y */
/* turned down.                                                        */
void
path_append( cairo_t* cr, FT_Outline* outline, Point origin, double scale );

/* From 26.6 to pixels. */
Point
point_of( FT_Vector vector );

double
point_distance( Point a, Point b );

/* The point a fraction `t` of the way from `a` to `b`. */
Point
point_between( Point a, Point b, double t );

#endif /* TOOL_FONT_PATH_H_ */
