/* The path operators of charstrings, on all layers at once. */

#ifndef CONVERT_MODEL_PEN_H_
#define CONVERT_MODEL_PEN_H_

#include "convert/model/shape.h"

typedef struct Pen_
{
  Job*     job;
  uint32_t glyph;
  Shape*   shape;
  size_t   layers;

  double* operands; /* `layers` numbers for each */
  size_t  count;

  Point* at; /* a row */
  bool   is_drawing;
  size_t contour; /* its first point */

} Pen;

static inline double*
operand( const Pen* pen, size_t index )
{
  return pen->operands + index * pen->layers;
}

static inline bool
cv_pen_fault( const Pen* pen, const char* what )
{
  return FAIL( pen->job, "the charstring of glyph %u %s",
               (unsigned)pen->glyph, what );
}

/* These record any error in the job.  Other operators do nothing. */
void
cv_pen_draw( Pen* pen, unsigned code );

void
cv_pen_close( Pen* pen );

#endif /* CONVERT_MODEL_PEN_H_ */
