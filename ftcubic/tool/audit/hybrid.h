/* Whether the two halves of a hybrid are the same font. */

#ifndef TOOL_AUDIT_HYBRID_H_
#define TOOL_AUDIT_HYBRID_H_

#include "tool/audit/finding.h"

/* The auditor has the half in 'GLYF'. */
bool
hybrid_compare( Auditor* auditor, Tool_Font* fallback );

#endif /* TOOL_AUDIT_HYBRID_H_ */
