/* ftcubic check. */

#include <stdlib.h>
#include <string.h>

#include "programs.h"

static void
sound_fonts_pass_strictly( void** state )
{
  (void)state;
  FTCUBIC( 0, "check", "--strict", CUBICA, OWN_FONT( "variable.ttf" ),
           OWN_FONT( "upper.ttf" ), OWN_FONT( "formulas.ttf" ),
           OWN_FONT( "formulas-variable.ttf" ), OWN_FONT( "layers.otf" ) );
  assert_int_equal( count_in( printed, " 0 errors, " ), 6 );
  assert_string_equal( complained, "" );
  FTCUBIC( 0, "check", "--strict", OWN_FONT( "variable.ttf" ),
           "--variations=wdth=200" );
}

static void
every_breach_has_a_line( void** state )
{
  (void)state;
  write_font( "bad.ttf", "format 1 glyph .notdef 500 glyph a 500 contour Z 0 "
                         "0 C 0 9 Z 9 9 contour Z 0 0 Q 0 9 C 5 9 9 9"
                         " glyph b 500 component a" );
  FTCUBIC( 1, "check", "bad.ttf" );
  expect_in( printed,
             "bad.ttf: glyph 1 (a), contour 0, point 1: error: a run of "
             "cubic controls has odd length [even-count]; add or remove" );
  expect_in( printed,
             "bad.ttf: glyph 1 (a), contour 1, point 5: error: quadratic and "
             "cubic controls meet in one run [homogeneous-run]; put" );
  expect_in( printed, "bad.ttf: glyph 2 (b): error: it uses glyph 1 (a)" );
  expect_in( printed, "bad.ttf: 3 glyphs, 3 errors, 0 warnings\n" );
  assert_int_equal( count_in( printed, "\n" ), 4 );

  FTCUBIC( 1, "check", "--json", "bad.ttf" );

  json_t* report = printed_json();

  expect_json( report, "version", "1" );
  expect_json( report, "fonts.0.glyph_count", "3" );
  expect_json( report, "fonts.0.errors", "3" );
  expect_json(
    report, "fonts.0.findings.1",
    "{\"severity\": \"error\", \"rule\": \"homogeneous-run\", "
    "\"table\": \"glyf\", \"glyph\": 1, \"name\": \"a\", \"component\": null,"
    " \"contour\": 1, \"point\": 5, \"message\": \"quadratic and "
    "cubic controls meet in one run\","
    " \"remedy\": \"put an on-curve point between them\"}" );
}

static void
the_knot_reading_is_mentioned_where_it_applies( void** state )
{
  (void)state;
  FTCUBIC( 1, "check", OWN_FONT( "bspline.ttf" ) );
  expect_in( printed, "use --cubic-outlines=bspline" );
  FTCUBIC( 0, "check", OWN_FONT( "bspline.ttf" ), "--cubic-outlines=bspline",
           "--strict" );

  write_font(
    "upper.ttf",
    "tables upper glyph .notdef 500 glyph a 500 contour Z 0 0 C 0 9 Z 9 9" );
  FTCUBIC( 1, "check", "upper.ttf" );
  expect_in( printed, "[even-count]" );
  expect_not_in( printed, "bspline" );
}

static void
expect_warning( const char* source, const char* line )
{
  write_font( "warn.ttf", source );
  FTCUBIC( 0, "check", "warn.ttf" );
  expect_in( printed, line );
  expect_in( printed, " 0 errors, 1 warning\n" );
  FTCUBIC( 1, "check", "warn.ttf", "--strict" );
}

static void
warnings_fail_only_a_strict_check( void** state )
{
  (void)state;
  expect_warning(
    DISC_FONT "format 0",
    "cubics in 1 glyph, first in glyph 1 (disc) [undeclared-cubics]" );
  expect_warning( DISC_FONT "contour Z 200 200 Z7 300 300 Z 300 200 overlap",
                  "contour 1, point 9: warning: an on-curve point has flag "
                  "bit 7 set [stray-bit]" );
  expect_warning( "glyph .notdef 500 contour Z 0 0 C 0 9 Z 9 9",
                  "is drawn as quadratic [even-count]" );
  expect_warning(
    DISC_FONT "box 100 0 900 801",
    "box is 100 0 900 801, but the points span 100 0 900 800 [header-box]" );
  expect_warning( DISC_FONT "box 50 0 900 800 bearing 100",
                  "box is 50 0 900 800, but the points span 100 0 900 800" );
  expect_warning(
    DISC_FONT "bearing 90",
    "left bearing is 90, but the glyph starts at 100 [left-bearing]" );
  expect_warning( DISC_FONT "bearing 90 tables upper", "left bearing is 90" );
  expect_warning(
    DISC_FONT "glyph b 1000 component disc offset 10 0 bearing 5",
    "(b): warning: the left bearing is 5, but the glyph starts at 110" );
}

static void
a_borrowed_bearing_is_blamed_on_its_owner( void** state )
{
  (void)state;
  expect_warning( DISC_FONT
                  "bearing 90 glyph b 1000 component disc use-my-metrics",
                  "(disc): warning: the left bearing" );
}

static void
the_box_of_the_curves_passes_too( void** state )
{
  (void)state;
  write_font( "tight.ttf", "format 1 glyph .notdef 500 contour Z 0 0 C 0 400 "
                           "300 400 Z 300 0 box 0 0 300 300" );
  FTCUBIC( 0, "check", "--strict", "tight.ttf" );
}

static void
a_flip_at_one_size_is_found( void** state )
{
  (void)state;
  expect_warning( DISC_FONT "instructions MPPEM 23 EQ IF 2 FLIPPT EIF",
                  "first at 23 pixels per em [hinting-flip]" );
  expect_warning( DISC_FONT
                  "glyph b 1000 component disc instructions 2 FLIPPT",
                  "glyph 2 (b), contour 0" );
}

static void
malformed_formulas_are_errors( void** state )
{
  (void)state;
  FTCUBIC( 1, "check", OWN_FONT( "formulas-invalid.ttf" ),
           OWN_FONT( "layers-invalid.otf" ) );
  expect_in( printed, "(last-lacks), component 2: error: only some "
                      "components have a composer [mixed-composers]" );
  expect_in( printed, "(holds-formula), component 1: error: an ordinary "
                      "composite has a formula" );
  expect_in( printed, "(formula-of-itself): error" );
  assert_int_equal( count_in( printed, "[layer-count]" ), 3 );
  assert_int_equal( count_in( printed, "[composer-range]" ), 5 );
  assert_int_equal( count_in( printed, "[layer-arguments]" ), 1 );
  expect_not_in( printed, "(good)" );
}

static void
an_unreadable_file_does_not_stop_the_others( void** state )
{
  (void)state;
  FTCUBIC( 2, "check", "--json", "absent.ttf", CUBICA );
  expect_one_line( "absent.ttf" );
  expect_json( printed_json(), "fonts.0.error",
               "\"absent.ttf: No such file or directory\"" );
  expect_json( printed_json(), "fonts.1.findings", "[]" );
}

static void
a_glyph_name_stays_text( void** state )
{
  static const char name[] = "\033[2J\"<a>&\n";

  size_t size;

  (void)state;
  write_font( "name.ttf", "format 1 glyph .notdef 500 glyph NNNNNNNNNN 500 "
                          "contour Z 0 0 C 0 9 Z 9 9" );

  uint8_t* font = read_file( "name.ttf", &size );

  for ( size_t i = 0; i + 10 <= size; i++ )
    if ( memcmp( font + i, "NNNNNNNNNN", 10 ) == 0 )
      memcpy( font + i, name, sizeof name - 1 );
  write_bytes( "name.ttf", font, size );
  free( font );

  FTCUBIC( 1, "check", "name.ttf" );
  expect_in( printed, "glyph 1 (\\x1B[2J\"<a>&\\x0A)" );
  FTCUBIC( 1, "check", "name.ttf", "--json" );
  expect_json( printed_json(), "fonts.0.findings.0.name",
               "\"\\u001b[2J\\\"<a>&\\n\"" );
  FTCUBIC( 1, "inspect", "name.ttf", "gid1", "-Osvg", "-o-" );
  expect_in( printed, "</svg>" );
  expect_not_in( printed, "<a>" );
}

/* Where a table's record is in the directory of a plain font. */
static uint8_t*
table_record( uint8_t* font, const char* tag )
{
  uint8_t* record = font + 12;

  while ( memcmp( record, tag, 4 ) != 0 )
    record += 16;
  return record;
}

static void
cubics_lost_to_woff2_are_missed( void** state )
{
  (void)state;
  write_font( "web.ttf", DISC_FONT );
  RUN( "woff2_compress", "web.ttf" );
  FTCUBIC( 1, "check", "--strict", "web.woff2" );
  expect_in( printed, "WOFF2's 'glyf' transform" );
  expect_in( printed, "[lost-cubics]; compress the original again" );

  /* Unpacking does not bring them back. */
  RUN( "woff2_decompress", "web.woff2" );
  FTCUBIC( 1, "check", "--strict", "web.ttf" );
  expect_in( printed, "[lost-cubics]" );

  write_font( "web.ttf", DISC_FONT );
  RUN( "/usr/bin/python3", "-m", "fontTools.ttLib.woff2", "compress",
       "--no-glyf-transform", "web.ttf", "-o", "web.woff2" );
  write_font( "plain.ttf", "glyph .notdef 500 contour Z 0 0 Q 0 9 Z 9 9" );
  RUN( "woff2_compress", "plain.ttf" );
  write_font( "unused.ttf",
              "format 1 glyph .notdef 500 contour Z 0 0 0 9 9 9" );
  FTCUBIC( 0, "check", "--strict", "web.woff2", "plain.woff2", "unused.ttf" );
}

static void
both_halves_of_a_hybrid_are_checked( void** state )
{
  size_t size;

  (void)state;
  write_font( "both.ttf",
              "tables hybrid glyph .notdef 500 glyph a 500" DISC_CONTOUR
              "bearing 90 twin 500 component a" );
  FTCUBIC( 1, "check", "both.ttf" );
  expect_in( printed, "both.ttf, 'GLYF': glyph 1 (a): warning: the left" );
  expect_in( printed, "both.ttf, 'glyf': glyph 1 (a): error: " );
  expect_in( printed, "both.ttf: 2 glyphs, 1 error, 1 warning\n" );
  FTCUBIC( 1, "check", "both.ttf", "--json" );
  expect_json( printed_json(), "fonts.0.findings.0.table", "\"GLYF\"" );
  expect_json( printed_json(), "fonts.0.findings.1.table", "\"glyf\"" );

  uint8_t* font = read_file( OWN_FONT( "hybrid.ttf" ), &size );

  table_record( font, "loca" )[3] = 'b';
  write_bytes( "both.ttf", font, size );
  free( font );
  FTCUBIC( 1, "check", "both.ttf" );
  expect_in( printed, "both.ttf, 'glyf': error: stock FreeType cannot open" );
}

static void
a_damaged_loca_is_read_as_freetype_reads_it( void** state )
{
  size_t size;

  (void)state;
  write_font( "loca.ttf",
              "format 1 glyph .notdef 500" DISC_CONTOUR
              "glyph disc 1000" DISC_CONTOUR "box 100 0 900 801" );

  uint8_t*       font   = read_file( "loca.ttf", &size );
  const uint8_t* record = table_record( font, "loca" );
  const size_t   length = record[15];

  /* FreeType takes a last glyph that ends before its start to fill 'glyf'. */
  memset( font + ( record[10] << 8 | record[11] ) + length / 3 * 2, 0,
          length / 3 );
  write_bytes( "loca.ttf", font, size );
  free( font );
  FTCUBIC( 0, "check", "loca.ttf" );
  expect_in( printed, "(disc): warning: the header's box is 100 0 900 801" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( sound_fonts_pass_strictly ),
    cmocka_unit_test( every_breach_has_a_line ),
    cmocka_unit_test( the_knot_reading_is_mentioned_where_it_applies ),
    cmocka_unit_test( warnings_fail_only_a_strict_check ),
    cmocka_unit_test( a_borrowed_bearing_is_blamed_on_its_owner ),
    cmocka_unit_test( the_box_of_the_curves_passes_too ),
    cmocka_unit_test( a_flip_at_one_size_is_found ),
    cmocka_unit_test( malformed_formulas_are_errors ),
    cmocka_unit_test( an_unreadable_file_does_not_stop_the_others ),
    cmocka_unit_test( a_glyph_name_stays_text ),
    cmocka_unit_test( cubics_lost_to_woff2_are_missed ),
    cmocka_unit_test( both_halves_of_a_hybrid_are_checked ),
    cmocka_unit_test( a_damaged_loca_is_read_as_freetype_reads_it ),
  };

  enter_scratch( "check" );
  return RUN_TESTS( tests );
}
