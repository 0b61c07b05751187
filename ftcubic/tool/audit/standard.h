/* How a font stands to the Open Font Format's 5th edition, and to FreeType */
/* 2.15, which reads that.                                                  */

#ifndef TOOL_AUDIT_STANDARD_H_
#define TOOL_AUDIT_STANDARD_H_

#include "tool/font/fault_words.h"

#define TABLE_VARC FT_MAKE_TAG( 'V', 'A', 'R', 'C' )

enum
{
  MAX_LENIENCIES = 2
};

/* What this library forgives in the font and FreeType 2.15 does not. */
/* Returns how many.                                                  */
size_t
standard_leniencies( const Tool_Font*  font,
                     const Rule_Words* found[MAX_LENIENCIES] );

/* Says in `out` what the font has that is new in the 5th edition, and */
/* returns that; "" for nothing.                                       */
const char*
standard_needs( const Tool_Font* font, char* out, size_t size );

#endif /* TOOL_AUDIT_STANDARD_H_ */
