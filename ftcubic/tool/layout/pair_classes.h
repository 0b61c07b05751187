/* Sorting glyphs into classes that positioning cannot tell apart, so that   */
/* one pair of each two classes stands for millions.                         */

#ifndef TOOL_LAYOUT_PAIR_CLASSES_H_
#define TOOL_LAYOUT_PAIR_CLASSES_H_

#include "tool/layout/lookups.h"

enum
{
  NO_CLASS = -1
};

/* A signature is a hash of all that is known of an item; 0 for nothing. */
uint64_t
signature_with( uint64_t signature, uint64_t fact );

typedef struct Classes_
{
  int32_t* of_item;    /* NO_CLASS for a signature of 0 */
  int32_t* first_item; /* of each class, in rising order */
  size_t   count;

} Classes;

/* They are to be freed either way. */
bool
classes_of_signatures( Classes*        classes,
                       const uint64_t* signatures,
                       size_t          count );

void
classes_free( Classes* classes );

typedef struct Pair_Signatures_
{
  uint64_t* sides[2]; /* of each glyph, as a pair's first and its second */
  hb_set_t* loners;   /* the glyphs that may move without a neighbour */

} Pair_Signatures;

/* Adds what a kind's subtables in these lookups tell of each glyph. */
void
pair_signatures_add( Pair_Signatures* signatures,
                     Prober*          prober,
                     Pair_Kind        kind,
                     const hb_set_t*  chosen );

/* The same for `kern` and `kerx`. */
void
pair_signatures_add_legacy( Pair_Signatures* signatures, Prober* prober );

#endif /* TOOL_LAYOUT_PAIR_CLASSES_H_ */
