#include "draft.h"

#include <stdlib.h>

void
draft_begin( Draft* draft )
{
  draft->file = open_memstream( &draft->bytes, &draft->size );
  assert_non_null( draft->file );
}

void
draft_repeat( Draft* draft, const char* text, size_t count )
{
  while ( count-- )
    fputs( text, draft->file );
}

void
draft_end( Draft* draft )
{
  assert_int_equal( fclose( draft->file ), 0 );
}

uint8_t*
draft_font( Draft* draft, size_t* size )
{
  draft_end( draft );

  uint8_t* font = font_from_source( draft->bytes, size );

  free( draft->bytes );
  return font;
}

Own_Face
draft_open( Draft* draft, const char* reading )
{
  size_t   size;
  uint8_t* font = draft_font( draft, &size );

  return own_face_open( font, size, reading );
}
