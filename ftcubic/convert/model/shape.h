/* The stored points of a glyph that varies.  Each point is a row of layers: */
/* its default position, then its delta for each of the glyph's regions.     */
/* Whatever is linear can be done to all layers alike.                       */
/*                                                                           */
/* As in `gvar`, component offsets and phantom points are points too, each   */
/* in a contour of its own.                                                  */

#ifndef CONVERT_MODEL_SHAPE_H_
#define CONVERT_MODEL_SHAPE_H_

#include "convert/model/regions.h"

/* Values this close differ only by the noise of arithmetic. */
#define HAIR 1e-7

enum
{
  PHANTOM_LEFT,
  PHANTOM_RIGHT,
  PHANTOM_TOP,
  PHANTOM_BOTTOM,
  NUM_PHANTOMS
};

typedef ARRAY_OF( Point ) Points;

typedef struct Shape_
{
  Region_List regions;
  Bytes       flags; /* POINT_ON_CURVE, POINT_CUBIC or 0 */
  Points      values;
  ARRAY_OF( size_t ) ends; /* for each contour, one past its last point */

  /* Like `values`: those that are stored, the others being inferred. */
  ARRAY_OF( bool ) given;
  bool has_given;

} Shape;

static inline size_t
layers_of( const Shape* shape )
{
  return shape->regions.count + 1;
}

static inline Point*
row_of( const Shape* shape, size_t point )
{
  return shape->values.items + point * layers_of( shape );
}

static inline bool*
given_of( const Shape* shape, size_t point )
{
  return shape->given.items + point * layers_of( shape );
}

static inline Range
contour_of( const Shape* shape, size_t contour )
{
  const size_t first = contour ? shape->ends.items[contour - 1] : 0;

  return ( Range ){ first, shape->ends.items[contour] - first };
}

/* The point `steps` after a contour's first, going round. */
static inline size_t
around( Range contour, size_t steps )
{
  while ( contour.count && steps >= contour.count )
    steps -= contour.count;
  return contour.first + steps;
}

static inline bool
is_near( Point a, Point b )
{
  return fabs( a.x - b.x ) <= HAIR && fabs( a.y - b.y ) <= HAIR;
}

static inline bool
is_zero( Point a )
{
  return is_near( a, ( Point ){ 0, 0 } );
}

static inline bool
same_row( const Point* a, const Point* b, size_t layers )
{
  for ( size_t i = 0; i < layers; i++ )
    if ( !is_near( a[i], b[i] ) )
      return false;
  return true;
}

/* Leaves it zeroed, as a shape starts. */
void
cv_shape_free( Shape* shape );

/* Make it empty, with these regions; NULL stands for none. */
bool
cv_shape_start( Job* job, Shape* shape, const Region_List* regions );

/* Add a point, all zero, and return its row or NULL.  Other rows may move. */
Point*
cv_shape_add( Job* job, Shape* shape, uint8_t flag );

/* The same with the values of a row from elsewhere. */
bool
cv_shape_add_row( Job* job, Shape* shape, uint8_t flag, const Point* row );

/* Keep only the first `count` points; no contour may end after them. */
void
cv_shape_cut( Shape* shape, size_t count );

void
cv_shape_drop_phantoms( Shape* shape );

/* End the contour, unless it is empty. */
bool
cv_shape_close( Job* job, Shape* shape );

/* Add points that are all zero, each as a contour. */
bool
cv_shape_add_lone( Job* job, Shape* shape, size_t count );

/* Make `shape` the default of `plain`, with no deltas yet in `regions`. */
bool
cv_shape_spread( Job*               job,
                 Shape*             shape,
                 const Shape*       plain,
                 const Region_List* regions );

/* Make `shape` the contours of `first` and then any of `second`.  Its */
/* regions are sorted, and are only those in which something moves.    */
bool
cv_shape_gather( Job*         job,
                 Shape*       shape,
                 const Shape* first,
                 const Shape* second );

/* A point's delta in a region, if the regions are sorted. */
Point
cv_shape_delta( const Shape* shape, size_t point, uint32_t region );

/* Whether a point is midway between two like controls in all layers. */
bool
cv_shape_is_midway( const Shape* shape, Range contour, size_t steps );

/* Append a contour with every implied point written out and marked with */
/* `implied`.  It starts on the curve, and ends with that point again.   */
bool
cv_shape_spell_out(
  Job* job, Shape* out, const Shape* shape, Range contour, uint8_t implied );

/* Replace `path` by the default outline. */
bool
cv_shape_draw( Job* job, const Shape* shape, Shape* scratch, Path* path );

#endif /* CONVERT_MODEL_SHAPE_H_ */
