/* A variable font's glyphs at one location, as if they were static. */

#ifndef CONVERT_READ_INSTANCE_H_
#define CONVERT_READ_INSTANCE_H_

#include "convert/read/glyph_set.h"

/* Replace the default's metrics.  Composites become simple glyphs, for their */
/* parts have moved; the search for copies makes most of them again.          */
bool
cv_read_instance( Glyph_Set* set );

#endif /* CONVERT_READ_INSTANCE_H_ */
