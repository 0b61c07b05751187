/* Faces compiled from text, in our FreeType and in the stock one. */

#ifndef TESTS_FORMATS_FIXTURE_H_
#define TESTS_FORMATS_FIXTURE_H_

#include "support.h"

#define UNHINTED ( FT_LOAD_NO_HINTING | FT_LOAD_NO_AUTOHINT )
#define BYTECODE FT_LOAD_NO_AUTOHINT

/* A case that starts with no libraries, and releases what it made. */
#define CASE( function ) cmocka_unit_test_teardown( function, release_all )

int
release_all( void** state );

/* Everything returned below lasts until `release_all`. */

typedef struct
{
  uint8_t* data;
  size_t   size;

} Blob;

void*
scratch( size_t size );

__attribute__( ( format( printf, 1, 2 ) ) ) char*
text( const char* format, ... );

/* Every occurrence is replaced, and there must be one. */
char*
replaced( const char* source, const char* old_text, const char* new_text );

/* The source of a font in fonts/, by its name without the extension. */
char*
source_of( const char* name );

Blob
file_blob( const char* path );

Blob
compile( const char* source );

FT_Library
our_library( void );

FT_Library
stock_library( void );

/* For both libraries. */
void
set_interpreter( FT_UInt version );

/* `reading` is a value of `cubic-outlines`, or NULL. */
FT_Face
open_blob( Blob font, const char* reading );

FT_Face
open_stock_blob( Blob font );

FT_Face
open_source( const char* source, const char* reading );

FT_Face
open_stock_source( const char* source );

/* The functions below take a face of either library. */

void
set_size( FT_Face face, FT_UInt ppem );

/* Normalized coordinates of the first two axes, as far as there are any. */
void
set_axes( FT_Face face, double first, double second );

/* The glyph must exist. */
FT_UInt
glyph_named( FT_Face face, const char* name );

FT_Error
try_load( FT_Face face, FT_UInt glyph, FT_Int32 flags );

/* The glyph must load. */
FT_GlyphSlot
load( FT_Face face, FT_UInt glyph, FT_Int32 flags );

FT_GlyphSlot
load_named( FT_Face face, const char* name, FT_Int32 flags );

/* Our library only. */
FT_Cubic_Glyph
describe( FT_Face face, const char* name, FT_Int32 flags );

#endif /* TESTS_FORMATS_FIXTURE_H_ */
