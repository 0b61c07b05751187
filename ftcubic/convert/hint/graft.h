/* Putting instructions into a finished font. */

#ifndef CONVERT_HINT_GRAFT_H_
#define CONVERT_HINT_GRAFT_H_

#include "convert/hint/autohint.h"

/* `font` with `hints` in place of its own, loaded back and compared. */
bool
cv_graft_hints( Job* job, Span font, const Hints* hints, Bytes* hinted );

#endif /* CONVERT_HINT_GRAFT_H_ */
