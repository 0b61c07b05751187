/* Checking that FreeType draws a glyph set from the finished file. */

#ifndef CONVERT_WRITE_VERIFY_H_
#define CONVERT_WRITE_VERIFY_H_

#include "convert/read/glyph_set.h"

bool
cv_verify( const Glyph_Set* set, Span file, const char* reading );

#endif /* CONVERT_WRITE_VERIFY_H_ */
