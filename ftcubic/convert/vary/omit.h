/* Choosing the deltas that are left to be inferred. */

#ifndef CONVERT_VARY_OMIT_H_
#define CONVERT_VARY_OMIT_H_

#include "convert/vary/tuples.h"

/* Starts zeroed but for the first two. */
typedef struct Omitter_
{
  Job*                job;
  const Tuple_Format* format;

  /* Working memory, kept from glyph to glyph. */
  ARRAY_OF( struct Link_ ) links;
  ARRAY_OF( bool ) best;
  Bytes trial;

} Omitter;

void
cv_omitter_free( Omitter* omitter );

/* Replace `bytes` by the smallest tuples found for `shape`, and leave that */
/* as readers will have it.  If it knows its given deltas, they stay.  Else */
/* they are all whole, and in each layer a point may be inferred within its */
/* `allowances`, or exactly if that is NULL.  Fails as `cv_put_tuples`.     */
bool
cv_omit_deltas( Omitter*      omitter,
                Shape*        shape,
                const double* allowances,
                Bytes*        bytes );

#endif /* CONVERT_VARY_OMIT_H_ */
