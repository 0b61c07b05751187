/* A variable font's glyphs, over the whole of its design space. */

#ifndef CONVERT_MODEL_MODEL_H_
#define CONVERT_MODEL_MODEL_H_

#include "convert/model/shape.h"

typedef struct Varying_Glyph_
{
  Shape shape;    /* of a composite: its components' offsets */
  Shape phantoms; /* only their deltas count */

} Varying_Glyph;

/* What is constant, such as the components' matrices, stays in `set`. */
typedef struct Model_
{
  Glyph_Set*     set;
  Regions        regions;
  Varying_Glyph* glyphs;

} Model;

/* How much each layer counts.  A location has `plain` 1 and its scalars. */
typedef struct Blend_
{
  double        plain;
  const double* scalars; /* by region; NULL stands for `only` alone */
  uint32_t      only;

} Blend;

/* Whether the source has outlines with deltas, and axes for them. */
bool
cv_outlines_vary( const Source* source );

/* `model` starts zeroed and must not move.  It is freed whether this */
/* succeeds or not.                                                   */
bool
cv_model_read( Model* model, Glyph_Set* set );

void
cv_model_free( Model* model );

/* By region, whether anything moves in it.  To be freed; NULL on failure. */
bool*
cv_regions_in_use( const Model* model );

Point
cv_blend_point( const Shape* shape, size_t point, const Blend* blend );

/* Append a glyph's stored points, those of all its components in turn. */
bool
cv_blend_glyph( Job*         job,
                const Model* model,
                uint32_t     glyph,
                const Blend* blend,
                Points*      points );

/* Make `shape` the simple glyph that a composite amounts to. */
bool
cv_flatten( const Model* model, uint32_t glyph, Shape* shape );

#endif /* CONVERT_MODEL_MODEL_H_ */
