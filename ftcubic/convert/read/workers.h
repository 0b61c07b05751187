/* Working on every glyph of a source, on as many threads as were asked for. */
/* Glyphs are dealt into slots, a batch at a time, in a way that does not    */
/* depend on the threads.  So neither does the result, nor an error.         */

#ifndef CONVERT_READ_WORKERS_H_
#define CONVERT_READ_WORKERS_H_

#include "convert/read/source.h"

#define NUM_SLOTS 64

typedef struct Glyph_Work_
{
  /* On any thread, for each glyph of a slot in turn.  `source` and its job */
  /* are the thread's own, and that job keeps no notes.                     */
  bool ( *work )( void* user, Source* source, size_t slot, uint32_t glyph );

  /* Then on the caller's thread, for the slots in order.  May be NULL. */
  bool ( *gather )( void* user, size_t slot, uint32_t first, uint32_t end );

  void* user;
  bool  is_pass; /* each glyph is one of the job's steps */

} Glyph_Work;

bool
cv_for_each_glyph( const Source* source, const Glyph_Work* work );

#endif /* CONVERT_READ_WORKERS_H_ */
