/* The fractions of a charstring's coordinates, which FreeType drops. */

#ifndef CONVERT_READ_FRACTIONS_H_
#define CONVERT_READ_FRACTIONS_H_

#include "convert/base/table_list.h"
#include "convert/curves/path.h"

typedef struct Fractions_
{
  Job*             job;
  const Tables*    tables;
  hb_font_t*       font; /* NULL until opened */
  hb_draw_funcs_t* draw_funcs;
  Path             exact;

} Fractions;

/* `fractions` starts zeroed and must not move.  It borrows `tables`, and */
/* is closed whether this succeeds or not.                                */
bool
cv_fractions_open( Fractions*    fractions,
                   Job*          job,
                   const Tables* tables,
                   uint32_t      num_glyphs );

void
cv_fractions_close( Fractions* fractions );

/* Put back what `path`, the glyph as FreeType drew it, has lost. */
bool
cv_restore_fractions( Fractions* fractions, uint32_t glyph, Path* path );

#endif /* CONVERT_READ_FRACTIONS_H_ */
