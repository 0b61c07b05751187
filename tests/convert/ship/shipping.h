/* Calls of `ship_font` for the tests in this folder. */

#ifndef TESTS_CONVERT_SHIPPING_H_
#define TESTS_CONVERT_SHIPPING_H_

#include <stdlib.h>
#include <string.h>

#include <freetype/ftmodapi.h>

#include "convert/ship/ship.h"
#include "harness.h"

/* These tests run programs, and work in the scratch folders of those. */
#undef SCRATCH_DIR
#include "programs.h"

#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )
#define GARAMOND  SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Regular.otf" )
#define INTER     SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" )

#define HYBRID .tables = CONVERT_TABLES_HYBRID
#define UPPER  .tables = CONVERT_TABLES_UPPER

/* One face, with any further fields by name. */
#define SHIP( face, ... )                                                    \
  ( ( Ship_Options ){ .faces = &face, .num_faces = 1, __VA_ARGS__ } )

#define HINTED( face ) SHIP( face, .hint = true )

/* It must succeed.  The report has the notes of the stages round the rest. */
static inline Font
ship( const Font* font, Ship_Options options )
{
  Ship_Result result;
  Font        shipped;

  if ( !ship_font( ( Span ){ font->data, font->size }, &options, &result ) )
    fail_msg( "%s", result.file.error );

  shipped = font_from_memory( result.file.data, result.file.size, NULL );
  shipped.report = result.file.report;

  result.file.data = NULL;
  ship_result_free( &result );
  return shipped;
}

static inline void
assert_not_shipped( const Font*  font,
                    Ship_Options options,
                    const char*  words )
{
  Ship_Result result;

  assert_false(
    ship_font( ( Span ){ font->data, font->size }, &options, &result ) );
  assert_null( result.file.data );
  if ( !strstr( result.file.error, words ) )
    fail_msg( "the message was: %s", result.file.error );
  ship_result_free( &result );
}

static inline void
assert_same_bytes( const Font* a, const Font* b )
{
  assert_int_equal( a->size, b->size );
  assert_memory_equal( a->data, b->data, a->size );
}

static inline void
require_hinting( void )
{
  if ( !FTCUBIC_HINTING )
    skip_because( "the build has no libttfautohint" );
}

/* The printable ASCII of a large font, which is also left in ascii.otf. */
static inline Font
ascii_of( const char* path )
{
  require_file( path );
  RUN( "hb-subset", path, "--unicodes=20-7E", "--glyph-names",
       "--notdef-outline", "-o", "ascii.otf" );
  return font_from_file( "ascii.otf" );
}

/* The same bytes, run by version 35 or 40 of the interpreter. */
static inline Font
font_run_by( const Font* font, const char* reading, FT_UInt version )
{
  Font copy = font_read_as( font, reading );

  FT_Done_Face( copy.face );
  assert_int_equal( FT_Property_Set( copy.library, "truetype",
                                     "interpreter-version", &version ),
                    0 );
  assert_int_equal( open_memory_face( copy.library, copy.data, copy.size,
                                      reading, &copy.face ),
                    0 );
  return copy;
}

#endif /* TESTS_CONVERT_SHIPPING_H_ */
