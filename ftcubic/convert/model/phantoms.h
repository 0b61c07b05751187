/* The deltas of phantom points.  `HVAR` and `VVAR` have the last word on */
/* advances, so that readers who ignore them get the same.               */

#ifndef CONVERT_MODEL_PHANTOMS_H_
#define CONVERT_MODEL_PHANTOMS_H_

#include "convert/model/shape.h"

typedef struct Metric_Reader_
{
  Job*       job;
  Span       tables[2]; /* by direction */
  Item_Store stores[2];
  bool       origins_follow_tops;
  bool       has_own_phantoms;

  /* Working memory, kept from glyph to glyph. */
  Region_List columns;
  Region_List regions;
  Points      deltas; /* NUM_PHANTOMS for each of `regions` */
  Shape       unsorted;

} Metric_Reader;

/* `reader` starts zeroed, and is closed whether this succeeds or not. */
bool
cv_metric_reader_open( Metric_Reader*   reader,
                       Regions*         regions,
                       const Glyph_Set* set );

void
cv_metric_reader_close( Metric_Reader* reader );

/* A TrueType `outline` still ends with its own phantoms. */
bool
cv_read_phantoms( Metric_Reader* reader,
                  uint32_t       glyph,
                  const Shape*   outline,
                  Shape*         phantoms );

/* The first of the points that are highest at the default. */
size_t
cv_top_point( const Shape* outline );

#endif /* CONVERT_MODEL_PHANTOMS_H_ */
