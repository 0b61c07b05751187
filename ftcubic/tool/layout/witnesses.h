/* For each rule of a lookup, sequences of glyphs that it applies to. */

#ifndef TOOL_LAYOUT_WITNESSES_H_
#define TOOL_LAYOUT_WITNESSES_H_

#include "tool/layout/lookups.h"

typedef struct Witness_Search_
{
  Lookups* lookups;

  /* A contextual rule takes a set of glyphs at each place, and one place is */
  /* varied at a time: only its first input and small sets, unless this is set. */
  bool vary_contexts;
  bool passes_over[PAIR_KINDS];
  bool has_enough; /* `found` may set it, to end the search soon */

  /* `value` is the feature's, which picks an alternate. */
  void ( *found )( void*          user,
                   const int32_t* glyphs,
                   size_t         count,
                   uint32_t       value );
  void* user;

} Witness_Search;

void
witnesses_find( const Witness_Search* search, unsigned lookup );

#endif /* TOOL_LAYOUT_WITNESSES_H_ */
