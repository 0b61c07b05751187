/* Replacing a variable font's outlines and deltas by ones in the curves */
/* asked for.  docs/variable.md describes the result and the method.     */

#ifndef CONVERT_VARY_VARY_H_
#define CONVERT_VARY_VARY_H_

#include "convert/model/model.h"

typedef struct Varied_
{
  Model model; /* of the result; its `set` is NULL for a static font */

  /* The parts of `gvar` or `GVAR`. */
  Bytes   shared_tuples;
  Bytes   tuples;
  size_t* ends; /* by glyph, in `tuples`; all even */

  /* If the tolerance cannot be met: the least found that can, and the */
  /* glyph that needs it.  Nothing else is of use then.                */
  double   needed;
  uint32_t needy_glyph;

} Varied;

/* `varied` starts zeroed and must not move.  It is freed, before `set`, */
/* whether this succeeds or not.                                         */
bool
cv_vary_glyphs( Varied*        varied,
                Glyph_Set*     set,
                Convert_Curves curves,
                bool           upper_case );

void
cv_varied_free( Varied* varied );

#endif /* CONVERT_VARY_VARY_H_ */
