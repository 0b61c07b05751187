/* The result, or the error, is the same on any number of threads. */

#include <stdio.h>
#include <stdlib.h>

#include "harness.h"

static void
assert_same_on_any_threads( const Font*     font,
                            Convert_Options options,
                            bool            succeeds )
{
  Convert_Result one, several;

  assert_int_equal( convert_font( font->data, font->size, &options, &one ),
                    succeeds );
  for ( options.jobs = 2; options.jobs <= 5; options.jobs += 3 )
  {
    assert_int_equal(
      convert_font( font->data, font->size, &options, &several ), succeeds );
    assert_string_equal( several.error, one.error );
    assert_int_equal( several.size, one.size );
    assert_memory_equal( several.data, one.data, one.size );
    assert_true( several.report.deviation == one.report.deviation );
    assert_int_equal( several.report.deviation_glyph,
                      one.report.deviation_glyph );
    free( several.data );
  }
  free( one.data );
}

static void
real_fonts_give_the_same_bytes( void** state )
{
  Font inter =
    font_from_file( SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" ) );
  Font sans = font_from_file(
    SYSTEM_FONT( "truetype/liberation/LiberationSans-Regular.ttf" ) );

  (void)state;
  assert_same_on_any_threads(
    &inter, TO( CUBIC, .tables = CONVERT_TABLES_HYBRID ), true );
  assert_same_on_any_threads( &sans, TO( MIXED, .remove_overlaps = true ),
                              true );
  assert_same_on_any_threads( &inter, WITHIN( 0.1, QUADRATIC ), false );
  font_free( &sans );
  font_free( &inter );
}

static void
the_first_bad_glyph_is_named( void** state )
{
  char  source[4096];
  char* end = source + sprintf( source, "format 1" NOTDEF );

  (void)state;
  for ( int glyph = 1023; glyph < 1400; glyph += 33 )
    end +=
      sprintf( end, "fill-to %d 500 glyph g%d 500 contour Z 0 0 C 5 5 Z 9 0 ",
               glyph, glyph );

  Font font = font_from_text( source );

  assert_refused( &font, TO( CUBIC, .jobs = 5 ), "glyph 1023 " );
  assert_same_on_any_threads( &font, TO( CUBIC ), false );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( real_fonts_give_the_same_bytes ),
    cmocka_unit_test( the_first_bad_glyph_is_named ) };

  return RUN_TESTS( tests );
}
