/* Surveying and comparing layouts at every location, on several threads. */

#ifndef TOOL_COMPARE_LAYOUTS_H_
#define TOOL_COMPARE_LAYOUTS_H_

#include "tool/compare/findings.h"
#include "tool/compare/font_pool.h"

typedef struct Layouts_
{
  const Font_Pool*  pool; /* NULL for those that a baseline recorded */
  const Repertoire* repertoire;
  const Scripts*    scripts;
  Survey*           surveys; /* by location */
  size_t            count;

} Layouts;

/* Makes room for the surveys, all zero.  It is to be freed either way. */
bool
layouts_start( Layouts* layouts, size_t locations );

/* Surveys `count` fonts that have been started.  `vary_contexts` finds more, */
/* but is too much to store.                                                  */
bool
layouts_take( Layouts* layouts, size_t count, bool vary_contexts );

/* One task of that, for a caller that has others to run beside it. */
bool
layouts_take_at( const Layouts* layouts,
                 size_t         worker,
                 size_t         location,
                 bool           vary_contexts );

/* Whether no limit cut a survey short, and what to say if one did. */
bool
layouts_are_whole( const Layouts* layouts );

#define LAYOUT_TRUNCATED                                                     \
  "some layout rules are past the limits, and are left out"

/* Adds the findings of every kind before CHANGE_GLYPH. */
bool
layouts_compare( const Layouts   layouts[2],
                 const Matching* matching,
                 Findings*       findings );

void
layouts_free( Layouts* layouts );

#endif /* TOOL_COMPARE_LAYOUTS_H_ */
