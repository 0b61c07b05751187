/* Finding what is wrong with a font's glyphs. */

#ifndef TOOL_AUDIT_AUDIT_H_
#define TOOL_AUDIT_AUDIT_H_

#include "tool/font/fault_words.h"

/* A number that does not apply is -1. */
typedef struct Finding_
{
  bool        is_error;
  Rule_Words  words;
  int32_t     glyph;
  Place       place;
  const char* table; /* of the outlines that were being checked */

} Finding;

typedef void ( *Finding_Visitor )( const Finding* finding, void* user );

/* Visits the findings in the order of their glyphs, and last those about */
/* the whole font.  A hybrid's 'GLYF' comes first, and then its 'glyf'. */
bool
audit_font( Tool_Font* font, Finding_Visitor visit, void* user );

#endif /* TOOL_AUDIT_AUDIT_H_ */
