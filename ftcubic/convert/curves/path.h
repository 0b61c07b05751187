/* A glyph as closed contours of explicit segments, in font units. */

#ifndef CONVERT_CURVES_PATH_H_
#define CONVERT_CURVES_PATH_H_

#include <freetype/freetype.h>

#include "convert/curves/curve.h"

/* FreeType draws for us at this multiple of font units, where the halves */
/* of implied points are exact.                                           */
#define OUTLINE_SCALE 64

typedef struct Path_
{
  Segments segments;
  ARRAY_OF( size_t ) ends; /* for each contour, one past its last segment */

} Path;

/* x' = xx x + xy y + offset.x, and likewise for y. */
typedef struct Placement_
{
  double xx, xy, yx, yy;
  Point  offset;

} Placement;

static inline Point
placed( const Placement* m, Point p )
{
  return ( Point ){ m->xx * p.x + m->xy * p.y + m->offset.x,
                    m->yx * p.x + m->yy * p.y + m->offset.y };
}

static inline Point
from_outline_units( const FT_Vector* v )
{
  return ( Point ){ (double)v->x / OUTLINE_SCALE,
                    (double)v->y / OUTLINE_SCALE };
}

static inline void
path_clear( Path* path )
{
  path->segments.count = 0;
  path->ends.count     = 0;
}

static inline size_t
contour_start( const Path* path, size_t contour )
{
  return contour ? path->ends.items[contour - 1] : 0;
}

void
cv_path_free( Path* path );

/* Segments that are a single point are left out. */
bool
cv_path_add( Job* job, Path* path, const Segment* segment );

/* End the contour, with a line if it is open.  Empty ones are left out. */
bool
cv_path_close( Job* job, Path* path );

/* Append an outline drawn at OUTLINE_SCALE. */
bool
cv_path_add_outline( Job* job, Path* path, FT_Outline* outline );

/* Append the combination of two paths; see FT_Cubic_Combine_Outlines. */
FT_Error
cv_path_combine( Job*        job,
                 FT_Library  library,
                 const Path* background,
                 const Path* argument,
                 uint32_t    composer,
                 Path*       result );

void
cv_path_place( Path* path, const Placement* m );

/* The most that a placement lengthens any vector. */
double
cv_stretch( const Placement* m );

/* Positive if the contours, taken together, run anticlockwise. */
double
cv_path_area( const Path* path );

/* Reverse all contours if, taken together, they run anticlockwise. */
void
cv_path_make_clockwise( Path* path );

/* The corners of the box around all points; both zero for an empty path. */
void
cv_path_box( const Path* path, Point* low, Point* high );

/* Equal for paths with the same segments in any order. */
uint64_t
cv_path_digest( const Path* path );

#endif /* CONVERT_CURVES_PATH_H_ */
