/* A font or its source, written piece by piece. */

#ifndef TESTS_LIBRARY_DRAFT_H_
#define TESTS_LIBRARY_DRAFT_H_

#include <stdio.h>

#include "own_face.h"

/* Print to `file`.  A draft must not move until it has ended. */
typedef struct
{
  FILE*  file;
  char*  bytes;
  size_t size;
} Draft;

void
draft_begin( Draft* draft );

void
draft_repeat( Draft* draft, const char* text, size_t count );

/* Completes `size` and `bytes`, which is to be freed with `free`. */
void
draft_end( Draft* draft );

/* Ends a draft of `fontc` source, and gives the font, to be freed. */
uint8_t*
draft_font( Draft* draft, size_t* size );

/* The same, opened as `own_face_open` does. */
Own_Face
draft_open( Draft* draft, const char* reading );

#endif /* TESTS_LIBRARY_DRAFT_H_ */
