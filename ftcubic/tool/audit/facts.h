/* What a font holds, as the JSON of `ftcubic info`. */

#ifndef TOOL_AUDIT_FACTS_H_
#define TOOL_AUDIT_FACTS_H_

#include "tool/base/json.h"
#include "tool/font/font.h"

/* NULL on failure. */
json_t*
facts_gather( Tool_Font* font );

#endif /* TOOL_AUDIT_FACTS_H_ */
