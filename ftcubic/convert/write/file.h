/* The last steps, from finished tables to the file. */

#ifndef CONVERT_WRITE_FILE_H_
#define CONVERT_WRITE_FILE_H_

#include "convert/write/tables.h"

/* `cv_assemble`, with what a rasterizer must be told about new outlines: */
/* dropout control, smoothing and overlap flags.                          */
bool
cv_write_file( Half* halves, size_t count, Tables* out );

#endif /* CONVERT_WRITE_FILE_H_ */
