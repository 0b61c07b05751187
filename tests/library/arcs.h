/* Outlines as lists of arcs, so that shapes can be compared whatever their */
/* points are called and wherever their contours start.                     */

#ifndef TESTS_LIBRARY_ARCS_H_
#define TESTS_LIBRARY_ARCS_H_

#include "support.h"

typedef struct
{
  double x, y;
} Point;

typedef struct
{
  int32_t contour;
  int32_t degree;
  Point   points[4];
} Arc;

typedef struct
{
  Arc*    arcs;
  size_t  count;
  int32_t contour;
  Point   start, pen;
} Arcs;

/* Drawing.  An arc with no extent is dropped, and contours close by */
/* themselves.                                                       */
void
arcs_move( Arcs* arcs, Point to );

void
arcs_add( Arcs* arcs, int32_t degree, const Point* rest );

void
arcs_close( Arcs* arcs );

void
arcs_free( Arcs* arcs );

/* Coordinates are divided by `unit`. */
Arcs
arcs_from_outline( FT_Outline* outline, double unit );

/* Absolute SVG path data, up to the end of the line. */
Arcs
arcs_from_path( const char* path );

bool
arcs_match( const Arcs* a, const Arcs* b, double tolerance );

#endif /* TESTS_LIBRARY_ARCS_H_ */
