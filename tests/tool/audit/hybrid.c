/* How `check` compares the halves of a hybrid. */

#include "programs.h"

#define START  "tables hybrid glyph .notdef 500 glyph a 600 "
#define SQUARE " contour Z 100 0 100 400 500 400 500 0 "
#define AXIS   " axis wght 400 400 900 "

static void
expect_alike( const char* source )
{
  write_font( "both.ttf", source );
  FTCUBIC( 0, "check", "--strict", "both.ttf" );
}

static void
expect_unlike( const char* source, const char* words )
{
  write_font( "both.ttf", source );
  FTCUBIC( 1, "check", "--strict", "both.ttf" );
  expect_in( printed, words );
  expect_in( printed, " 0 errors, 1 warning\n" );
}

static void
an_edge_may_move_a_little( void** state )
{
  (void)state;
  expect_alike( START SQUARE
                "twin 600 contour Z 105 5 105 405 505 405 505 5" );
  expect_unlike( START SQUARE
                 "twin 600 contour Z 100 0 100 413 500 413 500 0",
                 "only 'glyf' has ink [hybrid-shape]" );
  expect_unlike( START SQUARE
                 "twin 600 contour Z 100 0 100 400 487 400 487 0",
                 "only 'GLYF' has ink [hybrid-shape]" );
}

static void
it_is_the_ink_that_counts( void** state )
{
  (void)state;
  expect_alike( START SQUARE "twin 600 overlap"
                             " contour Z 100 0 100 400 350 400 350 0"
                             " contour Z 250 0 250 400 500 400 500 0" );
  expect_unlike( START SQUARE "contour Z 200 100 400 100 400 300 200 300"
                              " twin 600 overlap" SQUARE
                              "contour Z 200 100 200 300 400 300 400 100",
                 "near 200,100 only 'glyf' has ink" );
  expect_unlike( START SQUARE "twin 600", "only 'GLYF' has ink" );
  expect_unlike( START "twin 600" SQUARE "glyph b 600" SQUARE,
                 "only 'glyf' has ink" );

  /* A hairline, and the same as a gap. */
  expect_unlike( START SQUARE "twin 600" SQUARE
                              "contour Z 100 500 100 505 500 505 500 500",
                 "[hybrid-shape]" );
  expect_unlike( START SQUARE "twin 600" SQUARE
                              "contour Z 200 100 400 100 400 105 200 105",
                 "[hybrid-shape]" );
}

static void
a_vast_glyph_is_compared_too( void** state )
{
  (void)state;
  expect_unlike( START "em 16 contour Z 0 0 0 30000 30000 30000 twin 600"
                       " contour Z 0 0 30000 30000 30000 0",
                 "[hybrid-shape]" );
}

static void
advances_must_be_equal( void** state )
{
  (void)state;
  expect_unlike(
    START SQUARE "twin 601" SQUARE,
    "(a): warning: its advance is 600, but 601 in the lower-case "
    "tables [hybrid-advance]" );
  expect_unlike( START SQUARE "vertical 900 0 twin 600" SQUARE
                              "vertical 950 0",
                 "its vertical advance is 900, but 950" );
}

static void
so_must_the_glyph_counts( void** state )
{
  (void)state;
  expect_unlike( START SQUARE "glyph b 600 patch maxp 4 \"0002\"",
                 "it has 3 glyphs, but 'glyf' has 2 [hybrid-glyph-count]" );
}

static void
the_masters_of_both_halves_are_visited( void** state )
{
  (void)state;
  expect_alike( START AXIS SQUARE "deltas wght 1 1: 0 90 twin 600" SQUARE
                                  "deltas wght 1 1: 0 90" );
  expect_unlike( START AXIS SQUARE "deltas wght 1 1: 0 90 twin 600" SQUARE,
                 "(a), at wght=900: warning: its shape" );
  expect_unlike( START AXIS SQUARE "twin 600" SQUARE
                                   "deltas wght 0.5 between 0 1 1: 0 90",
                 "(a), at wght=650: warning: its shape" );
  expect_unlike( START AXIS SQUARE
                 "deltas wght 1 advance: 40 0 twin 600" SQUARE,
                 "at wght=900: warning: its advance is 640, but 600" );
}

static void
the_converters_hybrids_are_alike( void** state )
{
  (void)state;
  FTCUBIC( 0, "convert",
           SYSTEM_FONT( "opentype/cantarell/Cantarell-Thin.otf" ),
           "--to=cubic", "--tables=hybrid", "--tolerance=4", "-oboth.ttf" );
  FTCUBIC( 0, "check", "--strict", "both.ttf" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( an_edge_may_move_a_little ),
    cmocka_unit_test( it_is_the_ink_that_counts ),
    cmocka_unit_test( a_vast_glyph_is_compared_too ),
    cmocka_unit_test( advances_must_be_equal ),
    cmocka_unit_test( so_must_the_glyph_counts ),
    cmocka_unit_test( the_masters_of_both_halves_are_visited ),
    cmocka_unit_test( the_converters_hybrids_are_alike ),
  };

  enter_scratch( "audit-hybrid" );
  return RUN_TESTS( tests );
}
