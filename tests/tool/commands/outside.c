/* The program on fonts that other tools wrote. */

#include "pictures.h"
#include "programs.h"

#define INTER SHARED_FONT( "Inter-cubic.ttf" )

static void
upper_case_twins_are_spaced_and_drawn_alike( void** state )
{
  static const char* const twins[] = { SHARED_FONT( "Inter-cubic.GLYF.ttf" ),
                                       SHARED_FONT( "Inter-hybrid.ttf" ) };

  (void)state;
  require_file( INTER );
  FTCUBIC( 0, "render", INTER, "AVATAR Toffee", "--font-size=40",
           "-olower.png" );
  for ( size_t i = 0; i < COUNT_OF( twins ); i++ )
  {
    FTCUBIC( 0, "render", twins[i], "AVATAR Toffee", "--font-size=40",
             "-oupper.png" );
    assert_true( same_bytes( "lower.png", "upper.png" ) );
    FTCUBIC( 0, "diff", INTER, twins[i], "--font-size=16" );
    FTCUBIC( 0, "check", "--strict", twins[i] );
  }
}

static void
inter_has_the_counts_that_fonttools_gives( void** state )
{
  (void)state;
  require_file( INTER );
  FTCUBIC( 0, "info", "--json", INTER );
  expect_json( printed_json(), "glyphs.total", "2548" );
  expect_json( printed_json(), "glyphs.cubic", "1851" );
}

static void
glyphs_past_65535_are_found( void** state )
{
  const char* font = SHARED_FONT( "many-glyphs.GLYF.ttf" );

  (void)state;
  require_file( font );
  FTCUBIC( 0, "outline", font, "A", "B", "C" );
  expect_in( printed, "# glyph 1000\nM" );
  expect_in( printed, "# glyph 69995\nM" );
  expect_in( printed, "# glyph 69999\nM" );
  FTCUBIC( 0, "render", font, "C", "-oc.png" );
  assert_true( measure_ink( "c.png" ).area > 0 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( upper_case_twins_are_spaced_and_drawn_alike ),
    cmocka_unit_test( inter_has_the_counts_that_fonttools_gives ),
    cmocka_unit_test( glyphs_past_65535_are_found ),
  };

  enter_scratch( "outside" );
  return RUN_TESTS( tests );
}
