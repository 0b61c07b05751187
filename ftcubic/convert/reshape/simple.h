/* Drawing one glyph anew, as a simple glyph. */

#ifndef CONVERT_RESHAPE_SIMPLE_H_
#define CONVERT_RESHAPE_SIMPLE_H_

#include "convert/curves/fit.h"
#include "convert/read/glyph_set.h"

/* What is known of a glyph while its set is redrawn. */
typedef struct Plan_
{
  double shift; /* what FreeType adds to its x coordinates in the source */
  double magnification; /* the largest with which a composite shows it */
  double deviation;

} Plan;

typedef struct Redraw_
{
  Glyph_Set* set;
  Job*       job;
  Plan*      plans;
  Fitter     fitter;
  Path       path;
  Path       other;
  Path       result;
  double     tolerance;
  double     floor; /* see `Gauge` */
  size_t     num_formulas;
  size_t     num_flattened;

} Redraw;

/* Finer for a magnified glyph, as far as the grid is sure to allow. */
double
cv_tolerance_of( const Redraw* redraw, uint32_t index );

/* Into `redraw->result`.  An error names the glyph `index`. */
bool
cv_combine( Redraw*     redraw,
            uint32_t    index,
            const Path* background,
            const Path* argument,
            uint32_t    composer );

bool
cv_append_path( Job* job, Path* path, const Path* more );

/* Draw, fit and store a glyph. */
bool
cv_redraw_simple( Redraw* redraw, uint32_t index );

/* Frees the working memory, but not the plans. */
void
cv_redraw_free( Redraw* redraw );

#endif /* CONVERT_RESHAPE_SIMPLE_H_ */
