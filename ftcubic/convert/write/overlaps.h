/* Setting the overlap flag on exactly the glyphs that need it. */

#ifndef CONVERT_WRITE_OVERLAPS_H_
#define CONVERT_WRITE_OVERLAPS_H_

#include "convert/write/tables.h"

/* Judges the halves that were not kept as the assembled file draws them, at */
/* the default and at every master, and assembles it again if a flag changes. */
bool
cv_flag_overlaps( Half* halves, size_t count, Tables* out );

#endif /* CONVERT_WRITE_OVERLAPS_H_ */
