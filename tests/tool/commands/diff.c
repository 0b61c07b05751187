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
  };

  enter_scratch( "diff" );
  write_font( "old.ttf", NOTDEF BAR( a, 500 ) BAR( b, 600 ) BAR( c, 700 ) );
  return RUN_TESTS( tests );
}
