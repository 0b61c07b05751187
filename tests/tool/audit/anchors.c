/* Anchors and carets that name points which `FT_Outline` renumbers. */

#include "programs.h"

/* Glyph 3 is quadratic; in glyph 5 only the points after 2 are renumbered. */
#define GLYPHS                                                               \
  DISC_FONT "glyph uncovered 1000" DISC_CONTOUR                              \
            "glyph plain 500 contour Z 0 0 Q 0 90 90 90 90 0"                \
            " glyph copy 1000 component disc"                                \
            " glyph late 500 contour Z 0 0 C 0 40 20 90 70 90 90 40 Z 90 0 "

/* The mark is glyph 1; the bases are 3 to 5, in two ranges. */
#define MARK_TO_BASE( mark, base )                                           \
  GLYPHS "table GPOS \"00010000 000a 000c 000e  0000  0000  0001 0004"       \
         "0004 0000 0001 0008  0001 000c 0012 0001 0022 0030"                \
         "0001 0001 0001  0002 0002  0003 0003 0000  0004 0005 0001"         \
         "0001 0000 0006" mark "0003 0008 0008 0008" base "\""

#define PLAIN           " 0001 0000 0000 0000 "
#define AT_POINT( hex ) " 0002 0000 0000 " hex " "

static void
only_renumbered_points_are_named( void** state )
{
  (void)state;
  write_font( "font.ttf", MARK_TO_BASE( PLAIN, AT_POINT( "0002" ) ) );
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, "glyph 4 (copy), point 2: warning: an anchor in 'GPOS' "
                      "names this point" );
  expect_in( printed, " 0 errors, 1 warning\n" );

  write_font( "font.ttf",
              MARK_TO_BASE( AT_POINT( "0001" ), AT_POINT( "0003" ) ) );
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, "glyph 1 (disc), point 1: " );
  expect_in( printed, "glyph 5 (late), point 3: " );
  assert_int_equal( count_in( printed, "[point-anchor]" ), 3 );
}

static void
a_point_that_no_reading_has_is_harmless( void** state )
{
  (void)state;
  write_font( "font.ttf", MARK_TO_BASE( AT_POINT( "0063" ), PLAIN ) );
  FTCUBIC( 0, "check", "--strict", "font.ttf" );

  /* Eight are stored, and the outline has twelve. */
  write_font( "font.ttf", MARK_TO_BASE( AT_POINT( "0009" ), PLAIN ) );
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
}

static void
carets_and_baselines_are_found_too( void** state )
{
  (void)state;
  write_font( "font.ttf",
              GLYPHS "table GDEF \"00010000 0000 0000 000c 0000"
                     "0008 0002 0010 0010  0001 0002 0002 0003"
                     "0001 0004  0002 0003\""
                     " table BASE \"00010000 0008 0000  0004 000a"
                     "0001 726f6d6e  0001 6c61746e 0008  0006 0000 0000"
                     "0000 0001 0006  0002 0000 0001 0003\"" );
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, "(disc), point 3: warning: a baseline in 'BASE'" );
  expect_in( printed, "(uncovered), point 3: warning: a caret in 'GDEF'" );
  expect_in( printed, "[point-caret]" );
  expect_in( printed, " 0 errors, 2 warnings\n" );
}

static void
the_converter_leaves_none( void** state )
{
  (void)state;
  write_font( "font.ttf",
              MARK_TO_BASE( AT_POINT( "0001" ), AT_POINT( "0003" ) ) );
  FTCUBIC( 0, "convert", "font.ttf", "--to=cubic", "-ofont.ttf" );
  FTCUBIC( 0, "check", "--strict", "font.ttf" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( only_renumbered_points_are_named ),
    cmocka_unit_test( a_point_that_no_reading_has_is_harmless ),
    cmocka_unit_test( carets_and_baselines_are_found_too ),
    cmocka_unit_test( the_converter_leaves_none ),
  };

  enter_scratch( "audit-anchors" );
  return RUN_TESTS( tests );
}
