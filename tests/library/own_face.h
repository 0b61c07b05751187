/* A face with a library of its own, on bytes that it owns. */

#ifndef TESTS_LIBRARY_OWN_FACE_H_
#define TESTS_LIBRARY_OWN_FACE_H_

#include "support.h"

typedef struct
{
  FT_Library library;
  FT_Face    face;
  uint8_t*   data;
  size_t     size;
} Own_Face;

/* The font that `fontc` makes of `source`, to be freed with `free`. */
uint8_t*
font_from_source( const char* source, size_t* size );

/* Takes over `data`, which came from `malloc`.  The font must open, */
/* with `reading` as for `open_memory_face`. */
Own_Face
own_face_open( uint8_t* data, size_t size, const char* reading );

Own_Face
own_face_compile( const char* source );

void
own_face_close( Own_Face* own );

#endif /* TESTS_LIBRARY_OWN_FACE_H_ */
