/* Anchors and carets that name a point which `FT_Outline` has elsewhere. */

#ifndef TOOL_AUDIT_ANCHORS_H_
#define TOOL_AUDIT_ANCHORS_H_

#include "tool/audit/finding.h"

bool
anchors_check( const Auditor* auditor );

#endif /* TOOL_AUDIT_ANCHORS_H_ */
