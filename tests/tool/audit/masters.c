/* What `check` finds only at a variable font's masters. */

#include "programs.h"

#define VARIABLE                                                             \
  "axis wght 100 400 900 axis wdth 50 100 100 glyph .notdef 500 glyph a 600" \
  " contour Z 100 0 100 400 500 400 500 0 "

/* The composer is 7 at the default, and 9 at the master. */
#define LAYERS                                                               \
  "tables cff2 axis wght 400 400 900 region wght 1 glyph .notdef 500"        \
  " glyph a 600 charstring 0 0 rmoveto 90 90 -90 hlineto endlayer"           \
  " 9 9 rmoveto 90 90 -90 hlineto endlayer 7 2 1 blend boolcomp"

static void
a_formula_that_fails_at_a_master_is_an_error( void** state )
{
  (void)state;
  write_font( "font.otf", LAYERS );
  FTCUBIC( 1, "check", "font.otf" );
  expect_in( printed, "glyph 1 (a), at wght=900: error: " );
  expect_in( printed, "[composer-range]" );
  FTCUBIC( 1, "check", "--json", "font.otf" );
  expect_json( printed_json(), "fonts.0.errors", "1" );
  expect_json( printed_json(), "fonts.0.findings.0.location",
               "\"wght=900\"" );
}

static void
a_chosen_location_is_the_only_one_checked( void** state )
{
  (void)state;
  write_font( "font.ttf", VARIABLE "deltas wght 1 0: 32767 0" );
  FTCUBIC( 0, "check", "--strict", "font.ttf", "--variations=wght=100" );
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, "the box passes what 16 bits hold in 1 glyph, first in "
                      "glyph 1 (a) at wght=900 [master-range]" );
}

static void
an_error_at_the_default_is_told_once( void** state )
{
  (void)state;
  write_font( "font.ttf",
              VARIABLE "deltas wght 1 0: 9 0 deltas wght -1 0: 9 0"
                       " format 1 glyph b 600"
                       " contour Z 0 0 C 0 9 Z 9 9" );
  FTCUBIC( 1, "check", "font.ttf" );
  expect_in( printed, " 1 error, 0 warnings\n" );
}

static void
expect_advice( const char* source, const char* words )
{
  write_font( "font.ttf", source );
  FTCUBIC( 0, "check", "--strict", "font.ttf" );
  FTCUBIC( 1, "check", "--pedantic", "font.ttf" );
  expect_in( printed, words );
  expect_in( printed, " 0 errors, 1 warning\n" );
}

static void
expect_nothing( const char* source )
{
  write_font( "font.ttf", source );
  FTCUBIC( 0, "check", "--pedantic", "font.ttf" );
}

static void
clipping_that_only_a_master_has_is_found( void** state )
{
  (void)state;
  expect_advice( VARIABLE "deltas wght -1 wdth -1 0: 0 450",
                 "(a) at wght=100,wdth=50 [master-clipping]" );
  expect_nothing( VARIABLE "deltas wght -1 wdth -1 0: 0 400" );
  expect_nothing( VARIABLE "deltas wght 1 0: 0 450 patch OS/2 74 \"012c\"" );
}

static void
a_moving_origin_is_found_beside_hvar( void** state )
{
  (void)state;
  expect_advice( VARIABLE "hvar mapped deltas wght 1 left: 30 0",
                 "(a) at wght=900 [master-metrics]" );
  expect_nothing( VARIABLE "hvar none deltas wght 1 left: 30 0" );
  expect_nothing( VARIABLE "hvar mapped deltas wght 1 advance: 30 0" );
}

static void
an_overlap_that_only_a_master_has_is_found( void** state )
{
  (void)state;
  expect_advice( VARIABLE "contour Z 100 500 100 600 500 600 500 500"
                          " deltas wdth -1 4: 0 -150",
                 "(a) at wdth=50 [overlap-flag]" );
}

static void
variations_that_freetype_refuses_get_a_warning( void** state )
{
  (void)state;
  write_font( "font.ttf", VARIABLE "deltas wght 1 0: 9 0"
                                   " patch gvar 0 \"0007\"" );
#if FREETYPE_MINOR < 14
  /* This release reads them as it opens the font. */
  REFUSED( "broken table", "check", "font.ttf" );
#else
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, "warning: FreeType cannot read the font's variations" );
#endif
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_formula_that_fails_at_a_master_is_an_error ),
    cmocka_unit_test( a_chosen_location_is_the_only_one_checked ),
    cmocka_unit_test( an_error_at_the_default_is_told_once ),
    cmocka_unit_test( clipping_that_only_a_master_has_is_found ),
    cmocka_unit_test( a_moving_origin_is_found_beside_hvar ),
    cmocka_unit_test( an_overlap_that_only_a_master_has_is_found ),
    cmocka_unit_test( variations_that_freetype_refuses_get_a_warning ),
  };

  enter_scratch( "audit-masters" );
  return RUN_TESTS( tests );
}
