/* Taking a variable font to each of its masters. */

#ifndef TOOL_AUDIT_TOUR_H_
#define TOOL_AUDIT_TOUR_H_

#include "tool/audit/finding.h"

typedef enum Tour_Result_
{
  TOUR_FAILED,
  TOUR_COMPLETE,
  TOUR_CUT_SHORT, /* by a limit */
  TOUR_REFUSED    /* FreeType cannot read the variations */

} Tour_Result;

/* Whether the font is variable and at its default location. */
bool
tour_is_due( const Tool_Font* font );

/* Calls `stop` at each master, with the auditor's location set, and comes  */
/* back to the default.  `companion`, unless NULL, is another face with the */
/* same axes: it goes along, and its own masters are visited too.           */
Tour_Result
tour_masters( Auditor*   auditor,
              Tool_Font* companion,
              bool ( *stop )( void* user ),
              void* user );

#endif /* TOOL_AUDIT_TOUR_H_ */
