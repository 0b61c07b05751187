/* ftcubic diff.  At 10 pixels per em, 100 units are one pixel. */

#include "pictures.h"
#include "programs.h"

#define NOTDEF "format 1 glyph .notdef 500 "
#define BAR( name, top )                                                     \
  " glyph " #name " 500 contour Z 100 0 100 " #top " 400 " #top " 400 0 "

#define DIFF( status, ... )                                                  \
  FTCUBIC( status, "diff", "--font-size=10", "old.ttf", __VA_ARGS__ )

static void
glyphs_are_matched_by_name( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF BAR( c, 700 ) BAR( a, 500 ) BAR( b, 600 ) );
  DIFF( 0, "new.ttf", "--hinting=none,native", "--antialias=gray,mono,lcd" );
  assert_string_equal( printed, "0 of 4 glyphs differ\n" );
}

static void
glyphs_without_names_are_matched_by_id( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF BAR( x, 500 ) BAR( y, 600 ) "drop post" );
  DIFF( 1, "new.ttf" );
  assert_string_equal(
    printed, "glyph 3 (c): only in old.ttf\n1 of 4 glyphs differs\n" );
}

static void
the_worst_comes_first( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF BAR( a, 525 ) BAR( b, 800 ) BAR( c, 700 ) );
  DIFF( 1, "new.ttf" );
  assert_string_equal(
    printed,
    "glyph 2 (b): 6 pixels off by up to 255 at 10 px, hinting none, gray\n"
    "glyph 1 (a): 3 pixels off by up to 64 at 10 px, hinting none, gray\n"
    "2 of 4 glyphs differ\n" );
  DIFF( 1, "new.ttf", "--tolerance=63" );
  expect_in( printed, "(a)" );
  DIFF( 1, "new.ttf", "--tolerance=64" );
  expect_not_in( printed, "(a)" );
  DIFF( 1, "new.ttf", "--antialias=mono" );
  expect_not_in( printed, "(a)" );
}

static void
advances_failures_and_new_glyphs_count( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF
              "glyph a 550 contour Z 100 0 100 500 400 500 400 0 glyph b 500 "
              "contour Z 0 0 C 0 9 Z 9 9" BAR( c, 700 ) BAR( d, 100 ) );
  DIFF( 1, "new.ttf", "-oall.svg" );
  assert_string_equal(
    printed,
    "glyph 2 (b): cannot be drawn from new.ttf at 10 px, hinting none, gray\n"
    "glyph 4 (d): only in new.ttf\n"
    "glyph 1 (a): advance +0.50 px at 10 px, hinting none, gray\n"
    "3 of 5 glyphs differ\n" );
}

static void
the_picture_has_both_glyphs_side_by_side( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF BAR( a, 500 ) BAR( b, 800 ) BAR( c, 700 ) );
  DIFF( 1, "new.ttf", "-odiff.png" );

  /* 18 and 24 pixels, each enlarged 18 times. */
  assert_int_equal( count_colour( "diff.png", 0xFF000000 ),
                    ( 18 + 24 ) * 18 * 18 );
  DIFF( 0, "old.ttf", "-osame.png" );
  assert_int_equal( count_colour( "same.png", 0xFF000000 ), 0 );
}

static void
a_conversion_passes_with_the_tolerance_in_the_help( void** state )
{
  static const char* const fonts[] = {
    SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" ),
    SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" ) };

  (void)state;
  FTCUBIC( 0, "diff", "--help" );
  expect_in( printed, "diff Font.otf Font.ttf --tolerance=64\n" );
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
  {
    FTCUBIC( 0, "convert", fonts[i], "--to=cubic", "-onew.ttf" );
    FTCUBIC( 0, "diff", fonts[i], "new.ttf", "--tolerance=64" );
  }
}

static void
an_axis_applies_to_the_font_that_has_it( void** state )
{
  (void)state;
  write_font(
    "new.ttf",
    "axis wght 400 400 900 " NOTDEF BAR(
      a, 300 ) "deltas wght 1 0: 0 0  0 200  0 200  0 0" BAR( b, 600 )
      BAR( c, 700 ) );
  DIFF( 1, "new.ttf" );
  DIFF( 0, "new.ttf", "--variations=wght=900" );
  FTCUBIC( 0, "diff", "new.ttf", "old.ttf", "--variations=wght=900" );
  DIFF( 2, "new.ttf", "--variations=wght=900,opsz=9" );
  expect_one_line( "no axis 'opsz'; the fonts given have wght" );
  DIFF( 2, "old.ttf", "--variations=wght=900" );
  expect_one_line( "no axis 'wght'; the fonts given have none" );
}

#define LETTERS                                                              \
  NOTDEF BAR( a, 500 ) BAR( b, 600 )                                         \
    BAR( c, 700 ) "glyph space 300 U+0020 "                                  \
                  "map U+0061 a map U+0062 b "

static void
the_words_that_differ_are_listed( void** state )
{
  (void)state;
  write_font( "one.ttf", LETTERS "kern a b -100" );
  write_font( "two.ttf", LETTERS "ascent 915" );
  write_text( "words.txt", "ba ab\n\tab  a abab\n" );
  FTCUBIC( 1, "diff", "one.ttf", "two.ttf", "--font-size=10",
           "--text-file=words.txt" );
  expect_in(
    printed,
    "\n\"ab\": 12 pixels off by up to 255, advance +1.00 px at 10 px, "
    "hinting none, gray\n2 of 4 words differ\n" );
  expect_in( printed, "\"abab\": " );
  FTCUBIC( 0, "diff", "one.ttf", "two.ttf", "--text=ab ba",
           "--features=-kern" );
  FTCUBIC( 0, "diff", "one.ttf", "one.ttf", "--text=az" );
  expect_in( complained, "no glyph for U+007A" );
  REFUSED( "no words", "diff", "one.ttf", "two.ttf", "--text= " );
  REFUSED( "go with --text", "diff", "one.ttf", "two.ttf",
           "--features=smcp" );
}

/* Only a run that goes leftwards has the pair in the order of the table. */
static void
words_are_shaped_in_runs( void** state )
{
  (void)state;
  write_font( "one.ttf", LETTERS "map U+05D0 b map U+05D1 c" );
  write_font( "two.ttf", LETTERS "map U+05D0 b map U+05D1 c kern c b -100" );
  FTCUBIC( 1, "diff", "one.ttf", "two.ttf", "--text=a\xD7\x90\xD7\x91" );
  FTCUBIC( 0, "diff", "one.ttf", "two.ttf", "--text=a\xD7\x90\xD7\x91",
           "--direction=ltr" );
}

static void
json_has_every_case( void** state )
{
  (void)state;
  write_font( "new.ttf", NOTDEF BAR( a, 500 ) BAR( b, 800 ) BAR( d, 700 ) );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--font-size=10,20", "--json" );

  json_t* report = printed_json();

  expect_json( report, "counts.glyph", "3" );
  expect_json( report, "compared.glyphs", "5" );
  expect_json( report, "compared.match", "\"name\"" );
  expect_json( report, "findings.0.cases.0.only_in", "\"new\"" );
  expect_json( report, "findings.2.new_glyph", "2" );
  expect_json( report, "findings.2.cases.0.font_size", "20.0" );
  expect_json( report, "findings.2.cases.0.pixels", "24" );
  expect_json( report, "findings.2.cases.1.pixels", "6" );
  assert_int_equal( json_array_size( json_object_get( report, "notes" ) ),
                    1 );
  REFUSED( "cannot both", "diff", "old.ttf", "new.ttf", "--json", "-o-" );
  REFUSED( "use .html", "diff", "old.ttf", "new.ttf", "-oreport.doc" );
}

static void
a_glyph_too_large_to_draw_is_a_limit( void** state )
{
  (void)state;
  write_font( "one.ttf",
              NOTDEF "glyph a 500 contour Z 0 0 0 2000 2000 2000 2000 0" );
  write_font( "two.ttf",
              NOTDEF "glyph a 500 contour Z 0 0 0 2000 2000 2001 2000 0" );
  REFUSED( "the limit is", "diff", "one.ttf", "two.ttf", "--font-size=3000",
           "--antialias=lcd" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( glyphs_are_matched_by_name ),
    cmocka_unit_test( glyphs_without_names_are_matched_by_id ),
    cmocka_unit_test( the_worst_comes_first ),
    cmocka_unit_test( advances_failures_and_new_glyphs_count ),
    cmocka_unit_test( the_picture_has_both_glyphs_side_by_side ),
    cmocka_unit_test( a_conversion_passes_with_the_tolerance_in_the_help ),
    cmocka_unit_test( an_axis_applies_to_the_font_that_has_it ),
    cmocka_unit_test( the_words_that_differ_are_listed ),
    cmocka_unit_test( words_are_shaped_in_runs ),
    cmocka_unit_test( json_has_every_case ),
    cmocka_unit_test( a_glyph_too_large_to_draw_is_a_limit ),
  };

  enter_scratch( "diff" );
  write_font( "old.ttf", NOTDEF BAR( a, 500 ) BAR( b, 600 ) BAR( c, 700 ) );
  return RUN_TESTS( tests );
}
