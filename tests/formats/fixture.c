#include "fixture.h"

#include "fontc.h"
#include "stock.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>
#include <freetype/ftmodapi.h>

/* The function of the library that the face belongs to. */
#define OF( face, function )                                                 \
  ( ( face )->glyph->library == stock ? STOCK( function ) : ( function ) )

typedef struct Owned_
{
  struct Owned_* next;
  void*          memory;
  FT_Cubic_Glyph description;

} Owned;

static Owned*     owned;
static FT_Library ours, stock;


static void*
own( void* memory, FT_Cubic_Glyph description )
{
  Owned* entry = malloc( sizeof *entry );

  if ( !entry || ( !memory && !description ) )
    abort();
  *entry = ( Owned ){ owned, memory, description };
  owned  = entry;
  return memory;
}


int
release_all( void** state )
{
  (void)state;

  for ( const Owned* entry = owned; entry; entry = entry->next )
    FT_Cubic_Done_Glyph( entry->description );

  FT_Done_FreeType( ours );
  STOCK( FT_Done_FreeType )( stock );
  ours = stock = NULL;

  while ( owned )
  {
    Owned* entry = owned;

    owned = entry->next;
    free( entry->memory );
    free( entry );
  }
  return 0;
}


void*
scratch( size_t size )
{
  return own( calloc( size + 1, 1 ), NULL );
}


char*
text( const char* format, ... )
{
  va_list arguments;
  size_t  size;
  char*   result;

  va_start( arguments, format );
  size = (size_t)vsnprintf( NULL, 0, format, arguments ) + 1;
  va_end( arguments );

  result = scratch( size );
  va_start( arguments, format );
  vsnprintf( result, size, format, arguments );
  va_end( arguments );
  return result;
}


char*
replaced( const char* source, const char* old_text, const char* new_text )
{
  char* result = NULL;

  for ( const char* found; ( found = strstr( source, old_text ) );
        source = found + strlen( old_text ) )
    result = text( "%s%.*s%s", result ? result : "", (int)( found - source ),
                   source, new_text );

  if ( !result )
    fail_msg( "the source lacks '%s'", old_text );
  return text( "%s%s", result ? result : "", source );
}


Blob
file_blob( const char* path )
{
  Blob blob;

  blob.data = own( read_file( path, &blob.size ), NULL );
  return blob;
}


char*
source_of( const char* name )
{
  return (char*)file_blob( text( OWN_FONT( "%s.txt" ), name ) ).data;
}


Blob
compile( const char* source )
{
  Fontc_Error error;
  Blob        blob;

  blob.data = fontc_compile( source, &blob.size, &error );
  if ( !blob.data )
    fail_msg( "%s", error.message );
  own( blob.data, NULL );
  return blob;
}


FT_Library
our_library( void )
{
  if ( !ours )
    assert_int_equal( FT_Init_FreeType( &ours ), 0 );
  return ours;
}


FT_Library
stock_library( void )
{
  if ( !stock )
    assert_int_equal( STOCK( FT_Init_FreeType )( &stock ), 0 );
  return stock;
}


void
set_interpreter( FT_UInt version )
{
  assert_int_equal( FT_Property_Set( our_library(), "truetype",
                                     "interpreter-version", &version ),
                    0 );
  assert_int_equal( STOCK( FT_Property_Set )( stock_library(), "truetype",
                                              "interpreter-version",
                                              &version ),
                    0 );
}


FT_Face
open_blob( Blob font, const char* reading )
{
  FT_Face face;

  assert_int_equal(
    open_memory_face( our_library(), font.data, font.size, reading, &face ),
    0 );
  return face;
}


FT_Face
open_stock_blob( Blob font )
{
  FT_Face face;

  assert_int_equal( STOCK( FT_New_Memory_Face )( stock_library(), font.data,
                                                 (FT_Long)font.size, 0,
                                                 &face ),
                    0 );
  return face;
}


FT_Face
open_source( const char* source, const char* reading )
{
  return open_blob( compile( source ), reading );
}


FT_Face
open_stock_source( const char* source )
{
  return open_stock_blob( compile( source ) );
}


void
set_size( FT_Face face, FT_UInt ppem )
{
  assert_int_equal( OF( face, FT_Set_Pixel_Sizes )( face, 0, ppem ), 0 );
}


void
set_axes( FT_Face face, double first, double second )
{
  FT_Fixed coordinates[] = { (FT_Fixed)( first * 0x10000 ),
                             (FT_Fixed)( second * 0x10000 ) };

  if ( FT_HAS_MULTIPLE_MASTERS( face ) )
    assert_int_equal(
      OF( face, FT_Set_Var_Blend_Coordinates )( face, 2, coordinates ), 0 );
}


FT_UInt
glyph_named( FT_Face face, const char* name )
{
  FT_UInt glyph = OF( face, FT_Get_Name_Index )( face, name );

  if ( !glyph )
    fail_msg( "%s has no glyph '%s'", face->family_name, name );
  return glyph;
}


FT_Error
try_load( FT_Face face, FT_UInt glyph, FT_Int32 flags )
{
  return OF( face, FT_Load_Glyph )( face, glyph, flags );
}


FT_GlyphSlot
load( FT_Face face, FT_UInt glyph, FT_Int32 flags )
{
  FT_Error error = try_load( face, glyph, flags );

  if ( error )
    fail_msg( "%s, glyph %u, flags 0x%x: error 0x%x", face->family_name,
              glyph, (unsigned)flags, (unsigned)error );
  return face->glyph;
}


FT_GlyphSlot
load_named( FT_Face face, const char* name, FT_Int32 flags )
{
  return load( face, glyph_named( face, name ), flags );
}


FT_Cubic_Glyph
describe( FT_Face face, const char* name, FT_Int32 flags )
{
  FT_Cubic_Glyph glyph;

  assert_int_equal(
    FT_Cubic_Load_Glyph( face, glyph_named( face, name ), flags, &glyph ),
    0 );
  own( NULL, glyph );
  return glyph;
}
