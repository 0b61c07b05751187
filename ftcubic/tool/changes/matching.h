/* Which glyph of one font stands for which of another. */

#ifndef TOOL_CHANGES_MATCHING_H_
#define TOOL_CHANGES_MATCHING_H_

#include "tool/layout/prober.h"

#define MATCH_CHOICES "name|id|character"

enum
{
  MATCH_USUAL = -1, /* by name if both fonts name every glyph, else by id */
  MATCH_NAME,
  MATCH_ID,
  MATCH_CHARACTER,

  /* By name, and what that leaves by id: a glyph may move or be renamed. */
  MATCH_NAME_THEN_ID
};

/* Arrays of two go by these. */
enum
{
  OLD,
  NEW
};

typedef struct Glyph_Pair_
{
  int32_t glyphs[2]; /* NO_GLYPH where a font lacks it */

} Glyph_Pair;

typedef struct Matching_
{
  int               method; /* never MATCH_USUAL */
  const Repertoire* repertoires[2];

  /* Every glyph of both fonts, sorted.  One with several characters can be */
  /* in several pairs.                                                      */
  ARRAY_OF( Glyph_Pair ) pairs;
  int32_t*
    partner[2]; /* by glyph: the first in the other font, or NO_GLYPH */

  /* How often a length is rounded again on its way to the location compared. */
  int roundings;

} Matching;

/* Only MATCH_CHARACTER needs `probers`.  It is to be freed either way. */
bool
matching_make( Matching*        matching,
               int              method,
               const Repertoire repertoires[2],
               Prober           probers[2] );

/* Puts the partners of one side's glyphs in `out`; false if one has none. */
bool
matching_carry( const Matching* matching,
                int             side,
                const int32_t*  glyphs,
                size_t          count,
                int32_t*        out );

bool
matching_has( const Matching* matching,
              int32_t         old_glyph,
              int32_t         new_glyph );

void
matching_free( Matching* matching );

#endif /* TOOL_CHANGES_MATCHING_H_ */
