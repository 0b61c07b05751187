/* The committed fonts match their sources, and bad sources are explained. */

#include "fontc.h"
#include "support.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>


static void
check_font( const char* path )
{
  char        source_path[FILENAME_MAX];
  size_t      source_size, committed_size, size;
  char*       source;
  uint8_t *   committed, *font;
  Fontc_Error error;

  snprintf( source_path, sizeof source_path, "%.*stxt",
            (int)strlen( path ) - 3, path );
  source    = (char*)read_file( source_path, &source_size );
  committed = read_file( path, &committed_size );
  font      = fontc_compile( source, &size, &error );

  if ( !font )
    fail_msg( "%s: %s", source_path, error.message );
  else if ( size != committed_size || memcmp( font, committed, size ) != 0 )
    fail_msg( "%s is out of date: build the target update-fonts", path );

  free( font );
  free( committed );
  free( source );
}


static void
fonts_match_their_sources( void** state )
{
  glob_t fonts, sources;

  (void)state;
  assert_int_equal( glob( OWN_FONT( "*.[ot]t[fc]" ), 0, NULL, &fonts ), 0 );
  assert_int_equal( glob( OWN_FONT( "*.txt" ), 0, NULL, &sources ), 0 );
  assert_int_equal( fonts.gl_pathc, sources.gl_pathc );

  for ( size_t i = 0; i < fonts.gl_pathc; i++ )
    check_font( fonts.gl_pathv[i] );

  globfree( &fonts );
  globfree( &sources );
}


static void
errors_name_the_line( void** state )
{
  static const char* const cases[][2] = {
    { "", "line 1: expected a glyph, found the end" },
    { "# note\ncontour", "line 2: expected a statement, found 'contour'" },
    { "glyph a 1\n\ncontour Z 0 x", "line 3: expected a number, found 'x'" },
    { "glyph a 1.5", "line 1: expected a whole number, found '1.5'" },
    { "glyph a 65536", "line 1: 65536 is not from 0 to 65535" },
    { "glyph a 1\ncomponent b\n", "line 2: no glyph is named 'b'" },
    { "family \"a\nglyph a 1", "line 1: the string does not end" },
    { "loca wide", "line 1: 'wide' is not one of: short long" },
    { "glyph a 1\ndrop GLYF", "line 2: the font has no such table" },
    { "glyph a 1 patch head 54 \"00\"",
      "line 1: the table has only 54 bytes" },
    { "glyph a 1 bytes \"0\"",
      "line 1: expected pairs of hexadecimal digits, found '0'" },
    { "glyph a 1 deltas wght 1", "line 1: expected an axis, found 'wght'" },
    { "axis wght 0 0 1 glyph a 1 deltas wght 1 2: 0 0\n1: 0 0",
      "line 2: point numbers must rise" },
    { "collection 1.1 glyph a 1", "line 1: expected a face, found 'glyph'" },
    { "glyph a 1 face", "line 1: expected a statement, found 'face'" },
    { "fill-to 65536 0", "so many glyphs need upper-case tables" },
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    Fontc_Error error;
    size_t      size;

    assert_null( fontc_compile( cases[i][0], &size, &error ) );
    assert_string_equal( error.message, cases[i][1] );
  }
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( fonts_match_their_sources ),
    cmocka_unit_test( errors_name_the_line ),
  };

  return RUN_TESTS( tests );
}
