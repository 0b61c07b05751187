/* One glyph's bytes, as `gvar` and `GVAR` hold them. */

#ifndef CONVERT_VARY_TUPLES_H_
#define CONVERT_VARY_TUPLES_H_

#include "convert/model/deltas.h"

/* What all glyphs of a table have in common. */
typedef struct Tuple_Format_
{
  const Regions* regions;
  size_t         width; /* see `Gvar` */
  uint16_t* shared;     /* by region: its tuple's number, or TUPLE_HAS_PEAK */

} Tuple_Format;

/* The bytes that a layer's given deltas take with their point numbers, or */
/* those that all its deltas would.                                        */
size_t
cv_layer_size(
  Job* job, const Shape* shape, size_t layer, bool all, Bytes* scratch );

/* Replace `bytes` by the given deltas of `shape`, phantoms included.  False, */
/* with no error recorded, if the format cannot hold them.                    */
bool
cv_put_tuples( Job*                job,
               const Tuple_Format* format,
               const Shape*        shape,
               Bytes*              bytes );

#endif /* CONVERT_VARY_TUPLES_H_ */
