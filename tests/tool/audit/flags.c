/* What `check` says of overlap flags and USE_MY_METRICS. */

#include "programs.h"
#include "tool/base/messages.h"

#define BARS                                                                 \
  "glyph .notdef 500 glyph flat 500 contour Z 0 200 0 300 500 300 500 200"   \
  " glyph tall 300 contour Z 200 0 200 500 300 500 300 0 "
#define CROSS                                                                \
  " contour Z 0 200 0 300 500 300 500 200"                                   \
  " contour Z 200 0 200 500 300 500 300 0 "

static void
overlaps_get_one_finding_for_the_font( void** state )
{
  (void)state;
  write_font( "font.ttf",
              BARS "glyph plus 500" CROSS "glyph flagged 500 overlap" CROSS
                   "glyph parts 500 component flat component tall"
                   " glyph flagged-parts 500 overlap"
                   " component flat component tall"
                   " glyph apart 500 component flat"
                   " component flat offset 0 200"
                   " glyph heir 500 component flagged" );
  FTCUBIC( 0, "check", "--strict", "font.ttf" );
  expect_in( printed,
             "font.ttf: warning: contours overlap without an overlap "
             "flag in 2 glyphs, first in glyph 3 (plus) "
             "[overlap-flag]" );
  FTCUBIC( 1, "check", "--pedantic", "--json", "font.ttf" );

  json_t* report = printed_json();

  expect_json( report, "fonts.0.warnings", "1" );
  expect_json( report, "fonts.0.findings.0.glyphs", "[3, 5]" );
  expect_json( report, "fonts.0.findings.0.advisory", "true" );
}

static void
the_search_ends_at_a_hundred_glyphs( void** state )
{
  char source[8192] = BARS;

  (void)state;
  for ( int i = 0; i < 120; i++ )
    append( source, sizeof source,
            " glyph g%d 500 component flat component tall", i );
  write_font( "font.ttf", source );
  FTCUBIC( 0, "check", "font.ttf" );
  expect_in( printed, " in 100 or more glyphs, first in glyph 3 (g0)" );
  expect_in( printed, " 0 errors, 1 warning\n" );
}

static void
formulas_and_charstrings_need_no_flag( void** state )
{
  (void)state;
  write_font( "font.ttf", BARS "format 2 glyph plus 500 component flat "
                               "composer 7 component tall composer 7" );
  write_font( "font.otf",
              "tables cff glyph .notdef 500 charstring 0 0 rmoveto"
              " 90 90 -90 hlineto 40 -40 rmoveto 90 90 -90 hlineto" );
  FTCUBIC( 0, "check", "--pedantic", "font.ttf", "font.otf" );
}

static void
a_borrowed_advance_must_be_that_of_hmtx( void** state )
{
  (void)state;
  write_font( "font.ttf",
              BARS "glyph same 300 component tall use-my-metrics"
                   " glyph own 700 component tall"
                   " glyph odd 700 component same use-my-metrics" );
  FTCUBIC( 0, "check", "--strict", "font.ttf" );
  FTCUBIC( 1, "check", "--pedantic", "font.ttf" );
  expect_in( printed, "glyph 5 (odd): warning: its advance is 700, but "
                      "USE_MY_METRICS gives it the 300 of glyph 2 (tall) "
                      "[use-my-metrics]" );
  expect_in( printed, " 0 errors, 1 warning\n" );
}

static void
the_metrics_in_use_are_the_ones_judged( void** state )
{
  (void)state;
  write_font( "font.ttf", BARS "metrics both glyph b 300 component tall"
                               " use-my-metrics twin 700" );
  FTCUBIC( 0, "check", "--pedantic", "font.ttf" );
  FTCUBIC( 1, "check", "--pedantic", "font.ttf", "--cubic-outlines=off" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( overlaps_get_one_finding_for_the_font ),
    cmocka_unit_test( the_search_ends_at_a_hundred_glyphs ),
    cmocka_unit_test( formulas_and_charstrings_need_no_flag ),
    cmocka_unit_test( a_borrowed_advance_must_be_that_of_hmtx ),
    cmocka_unit_test( the_metrics_in_use_are_the_ones_judged ),
  };

  enter_scratch( "audit-flags" );
  return RUN_TESTS( tests );
}
