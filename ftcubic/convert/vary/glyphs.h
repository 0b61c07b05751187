/* New points and tuples for one varying glyph. */

#ifndef CONVERT_VARY_GLYPHS_H_
#define CONVERT_VARY_GLYPHS_H_

#include "convert/model/model.h"
#include "convert/refit/refit.h"
#include "convert/vary/omit.h"

typedef struct Outcome_
{
  Shape    shape; /* as readers will have it */
  Bytes    tuples;
  double   deviation;
  int16_t* location; /* of the deviation, if there is any */

  /* If the tolerance cannot be met, one that can; and then nothing else. */
  double needed;

} Outcome;

/* What a thread needs.  Starts zeroed but for what its parts ask. */
typedef struct Workshop_
{
  Refitter refitter;
  Omitter  omitter;
  Outcome  other;

} Workshop;

void
cv_outcome_free( Outcome* outcome );

void
cv_workshop_free( Workshop* workshop );

/* `space` is that of a simple glyph's regions, and NULL for a composite.  A */
/* tolerance that turns out to be needed stays in the workshop.              */
bool
cv_remake_glyph( Workshop*            workshop,
                 uint32_t             index,
                 const Varying_Glyph* glyph,
                 const Space*         space,
                 Outcome*             outcome );

#endif /* CONVERT_VARY_GLYPHS_H_ */
