/* Checking that FreeType draws a glyph set from the finished file. */

#ifndef CONVERT_WRITE_VERIFY_H_
#define CONVERT_WRITE_VERIFY_H_

#include "convert/write/tables.h"

/* As `cv_source_open`, for a file that was written from `set`. */
bool
cv_open_written( Source*          written,
                 const Glyph_Set* set,
                 Span             file,
                 const char*      reading );

bool
cv_verify( const Half* half, Span file, const char* reading );

#endif /* CONVERT_WRITE_VERIFY_H_ */
