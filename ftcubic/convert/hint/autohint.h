/* Instructions for a finished font, from ttfautohint. */

#ifndef CONVERT_HINT_AUTOHINT_H_
#define CONVERT_HINT_AUTOHINT_H_

#include "convert/hint/stand_in.h"

/* They serve any font that has the same glyph tables.  Starts zeroed. */
typedef struct Hints_
{
  Span     font;    /* the hinted stand-in; empty for an unknown script */
  void*    memory;  /* which `font` lies in */
  Doubles* doubles; /* where in it each glyph's instructions are */

} Hints;

/* Fails in a build without the library. */
bool
cv_can_hint( Job* job );

/* `tolerance` is that of the conversion.  `hints` is to be freed whether */
/* this succeeds or not.                                                  */
bool
cv_find_hints( Job* job, Span font, double tolerance, Hints* hints );

void
cv_free_hints( Hints* hints );

#endif /* CONVERT_HINT_AUTOHINT_H_ */
