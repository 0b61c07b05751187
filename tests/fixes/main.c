/* Usage: test-fixes [CASE] */

#include <stdlib.h>
#include <unistd.h>

#include <freetype/ftmodapi.h>

#include "allocator.h"
#include "fixes.h"

/* Some faults are loops without end. */
#define PATIENCE_SECONDS 60

Cost
cost_of_loading( void* font, size_t size, FT_UInt glyph, FT_Int32 flags )
{
  Allocator            allocator = { 0 };
  struct FT_MemoryRec_ memory    = allocator_memory( &allocator );
  FT_Library           library   = library_with_memory( &memory );
  FT_Face              face;
  FT_Error error = open_memory_face( library, font, size, NULL, &face );

  if ( !error && FT_IS_SCALABLE( face ) )
    error = FT_Set_Pixel_Sizes( face, 0, 16 );
  if ( !error )
    error = FT_Load_Glyph( face, glyph, flags );
  FT_Done_Library( library );
  free( font );
  return ( Cost ){ error, allocator.total_bytes };
}

#define LIST_CASE( name ) cmocka_unit_test( name ),

int
main( int argc, char** argv )
{
  const struct CMUnitTest tests[] = { FIXES( LIST_CASE ) };

  if ( argc > 1 )
    cmocka_set_test_filter( argv[1] );
  alarm( PATIENCE_SECONDS );
  return RUN_TESTS( tests );
}
