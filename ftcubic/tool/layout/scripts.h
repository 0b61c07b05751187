/* The scripts that a font is made for, and to which each glyph belongs. */

#ifndef TOOL_LAYOUT_SCRIPTS_H_
#define TOOL_LAYOUT_SCRIPTS_H_

#include "tool/layout/repertoire.h"

enum
{
  /* Of digits, punctuation, most marks, and what several scripts share. */
  ANY_SCRIPT = UINT8_MAX
};

typedef struct Scripts_
{
  hb_script_t list[ANY_SCRIPT]; /* Latin first, then by size; never empty */
  size_t      count;
  uint8_t*    of_glyph; /* an index, or ANY_SCRIPT; to be freed */

} Scripts;

/* A glyph without a character has the script of those it can replace. */
bool
scripts_find( Scripts*          scripts,
              const Repertoire* repertoire,
              hb_face_t*        tables );

/* That of the first glyph that has one, or ANY_SCRIPT. */
uint8_t
scripts_of_glyphs( const Scripts* scripts,
                   const int32_t* glyphs,
                   size_t         count );

bool
script_runs_leftwards( hb_script_t script );

#endif /* TOOL_LAYOUT_SCRIPTS_H_ */
