/* The project's fonts, each with a reading that puts it to use. */

#ifndef TESTS_HARDENING_SAMPLES_H_
#define TESTS_HARDENING_SAMPLES_H_

#include <stdio.h>

#include "support.h"

typedef struct
{
  const char* path;
  const char* reading;
} Sample;

enum
{
  NUM_SAMPLES = 11
};

extern const Sample samples[NUM_SAMPLES];

/* A number that changes with the slot's outline and bitmap. */
uint64_t
slot_digest( const FT_GlyphSlotRec* slot );

/* A font being written as text: print to `text`, then open it. */
typedef struct
{
  FILE*      text;
  char*      source;
  size_t     size;
  uint8_t*   data;
  FT_Library library;
  FT_Face    face;
} Draft;

void
draft_begin( Draft* draft, const char* start );

FT_Face
draft_open( Draft* draft, const char* reading );

void
draft_free( Draft* draft );

#endif /* TESTS_HARDENING_SAMPLES_H_ */
