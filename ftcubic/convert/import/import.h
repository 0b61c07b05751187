/* PostScript fonts that are not OpenType, made so. */

#ifndef CONVERT_IMPORT_IMPORT_H_
#define CONVERT_IMPORT_IMPORT_H_

#include "convert/base/bytes.h"

/* For Type 1 and bare CFF, `font` gets an OpenType font with the same glyph */
/* numbers, and `format` the name of the format.  Any other file leaves both */
/* alone, and is the converter's to take or refuse.  `afm` may be empty.     */
bool
cv_import( Job*         job,
           Span         file,
           long         face_index,
           Span         afm,
           Bytes*       font,
           const char** format );

#endif /* CONVERT_IMPORT_IMPORT_H_ */
