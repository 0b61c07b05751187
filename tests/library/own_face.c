#include "own_face.h"

#include <stdlib.h>

#include "fontc.h"

uint8_t*
font_from_source( const char* source, size_t* size )
{
  Fontc_Error error;
  uint8_t*    data = fontc_compile( source, size, &error );

  if ( !data )
    fail_msg( "%s", error.message );
  return data;
}

Own_Face
own_face_open( uint8_t* data, size_t size, const char* reading )
{
  Own_Face own = { .data = data, .size = size };

  assert_int_equal( FT_Init_FreeType( &own.library ), 0 );
  assert_int_equal(
    open_memory_face( own.library, data, size, reading, &own.face ), 0 );
  return own;
}

Own_Face
own_face_compile( const char* source )
{
  size_t   size;
  uint8_t* data = font_from_source( source, &size );

  return own_face_open( data, size, NULL );
}

void
own_face_close( Own_Face* own )
{
  assert_int_equal( FT_Done_FreeType( own->library ), 0 );
  free( own->data );
}
