/* A font in a library whose allocations are counted. */

#ifndef TESTS_HARDENING_TRIAL_H_
#define TESTS_HARDENING_TRIAL_H_

#include "allocator.h"
#include "samples.h"

typedef struct
{
  Allocator            allocator;
  struct FT_MemoryRec_ memory;
  FT_Library           library;
  const Sample*        sample;
  uint8_t*             data;
  size_t               size;
} Trial;

void
trial_begin( Trial* trial, const Sample* sample );

/* Frees the faces too, and fails if any block is left. */
void
trial_end( Trial* trial );

FT_Error
trial_try_open( Trial* trial, FT_Face* face );

/* A new face at 20 ppem. */
FT_Face
trial_open( Trial* trial );

#endif /* TESTS_HARDENING_TRIAL_H_ */
