/* Finding what is wrong with a font. */

#ifndef TOOL_AUDIT_AUDIT_H_
#define TOOL_AUDIT_AUDIT_H_

#include "tool/audit/finding.h"

/* Visits the findings in the order of their glyphs, then those at each     */
/* master, and last those about the whole font.  A hybrid's 'GLYF' comes    */
/* first, then its 'glyf', and then how the two differ.  A font that is not */
/* at its default location is checked where it is, and at no master.        */
bool
audit_font( Tool_Font* font, Finding_Visitor visit, void* user );

#endif /* TOOL_AUDIT_AUDIT_H_ */
