/* Reading `gvar` and `GVAR`, and inferring the deltas that they leave out. */

#ifndef CONVERT_MODEL_DELTAS_H_
#define CONVERT_MODEL_DELTAS_H_

#include "convert/model/shape.h"
#include "sfnt/gvar.h"

/* Starts zeroed but for the first two. */
typedef struct Delta_Reader_
{
  Regions* regions;
  Gvar     gvar;

  /* Working memory, kept from glyph to glyph. */
  Region_List list;
  Numbers     numbers[2]; /* of points: the shared ones, and a tuple's own */
  Points      deltas;

} Delta_Reader;

/* The table that moves the source's points; empty if there is none. */
Gvar
cv_source_gvar( const Source* source );

void
cv_delta_reader_free( Delta_Reader* reader );

/* Make `shape` the points of `plain`, phantoms included, with a layer for */
/* each of the glyph's tuples.                                             */
bool
cv_read_deltas( Delta_Reader* reader,
                uint32_t      glyph,
                const Shape*  plain,
                Shape*        shape );

/* One coordinate's delta, from those of two points that have theirs. */
static inline double
inferred_along( double at, double a, double b, double of_a, double of_b )
{
  if ( a == b )
    return of_a == of_b ? of_a : 0;
  if ( a < b ? at <= a : at >= a )
    return of_a;
  if ( a < b ? at >= b : at <= b )
    return of_b;
  return of_a + ( at - a ) * ( of_b - of_a ) / ( b - a );
}

/* The same for a layer of the row `at`. */
static inline Point
inferred( const Point* at, const Point* a, const Point* b, size_t layer )
{
  return ( Point ){
    inferred_along( at->x, a->x, b->x, a[layer].x, b[layer].x ),
    inferred_along( at->y, a->y, b->y, a[layer].y, b[layer].y ) };
}

/* Replace every delta that is not given by what a reader makes of it. */
void
cv_infer_deltas( Shape* shape );

#endif /* CONVERT_MODEL_DELTAS_H_ */
