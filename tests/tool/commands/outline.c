/* ftcubic outline. */

#include "programs.h"

static void
a_path_has_the_implied_points( void** state )
{
  (void)state;
  write_font( "odd.ttf",
              "format 1 glyph .notdef 500 glyph a 600 U+0061 contour Z 0 0 C "
              "0 100 50 200 151 200 200 100 Z 200 0 Q 100 -50" );
  FTCUBIC( 0, "outline", "odd.ttf", "a" );
  assert_string_equal( printed, "# glyph 1 (a)\nM0 0 C0 100 50 200 100.5 200 "
                                "C151 200 200 100 200 0 Q100 -50 0 0 Z\n" );
  FTCUBIC( 0, "outline", "odd.ttf", "a", "--points" );
  expect_in( printed, "contour 0\n    0        0        0  on-curve\n    1   "
                      "     0      100  cubic\n" );
  expect_in( printed, "    6      100      -50  quadratic\n" );
  FTCUBIC( 0, "outline", "odd.ttf", "a", "--cubic-outlines=off" );
  expect_in( printed, "M0 0 Q0 100 25 150 " );
  FTCUBIC( 0, "outline", "odd.ttf", "a", "--points",
           "--cubic-outlines=bspline" );
  assert_int_equal( count_in( printed, "knot" ), 4 );
}

static void
sizes_and_axes_move_the_points( void** state )
{
  (void)state;
  FTCUBIC( 0, "outline", "disc.ttf", "o", "--font-size=125" );
  expect_in( printed, "C12.5 77.625 34.875 100 62.5 100" );
  FTCUBIC( 0, "outline", OWN_FONT( "variable.ttf" ), "o", "--points",
           "--variations=wght=900" );
  expect_in( printed, "    3      630      396  cubic" );
}

static void
a_glyph_has_many_spellings( void** state )
{
  (void)state;
  write_font( "names.ttf", "glyph .notdef 1 glyph one 1 U+0032 glyph eacute "
                           "1 U+00E9 glyph leaf 1 U+1F343 fill-to 13 1" );
  FTCUBIC( 0, "outline", "names.ttf", "\xC3\xA9", "U+00E9", "u+e9", "eacute",
           "gid2", "02" );
  assert_int_equal( count_in( printed, "# glyph 2 (eacute)" ), 6 );
  FTCUBIC( 0, "outline", "names.ttf", "2", "\xF0\x9F\x8D\x83", ".notdef",
           "12" );
  expect_in( printed, "# glyph 1 (one)\n\n# glyph 3 (leaf)\n\n# glyph 0 "
                      "(.notdef)\n\n# glyph 12" );
}

static void
a_missing_glyph_gets_one_line( void** state )
{
  (void)state;
  REFUSED( "no glyph for 'x' (U+0078)", "outline", "disc.ttf", "x" );
  REFUSED( "no glyph for U+FFFFFFFF6F", "outline", "disc.ttf",
           "U+FFFFFFFF6F" );
  REFUSED( "no glyph named 'ring'", "outline", "disc.ttf", "ring" );
  REFUSED( "no glyph named ''", "outline", "disc.ttf", "" );
  REFUSED( "ids run from 0 to 1", "outline", "disc.ttf", "gid2" );
  REFUSED( "ids run from 0 to 1", "outline", "disc.ttf", "gid4294967297" );
  REFUSED( "for the id, write gid1", "outline", "disc.ttf", "1", "o" );
  expect_in( printed, "# glyph 1 (disc)" );
}

static void
an_invalid_glyph_still_has_points( void** state )
{
  (void)state;
  FTCUBIC( 1, "outline", OWN_FONT( "invalid.ttf" ), "second-contour",
           "--points" );
  expect_in( printed, "contour 1\n" );
  expect_one_line( "odd length at contour 1, point 8" );
}

static void
formulas_are_spelled_out( void** state )
{
  (void)state;
  FTCUBIC( 0, "outline", OWN_FONT( "formulas.ttf" ), "1", "2", "3", "4", "5",
           "6", "7", "N", "a" );
  expect_in( printed, "(one)\n# formula: tile cut-from disc\nM" );
  expect_in( printed, "(two)\n# formula: tile minus disc\n" );
  expect_in( printed, "(three)\n# formula: tile xor disc\n" );
  expect_in( printed, "(four)\n# formula: tile intersect disc\n" );
  expect_in( printed, "(five)\n# formula: tile replaced-by disc\n" );
  expect_in( printed, "(six)\n# formula: tile ignoring disc\n" );
  expect_in( printed, "(seven)\n# formula: tile union disc\n" );
  expect_in( printed,
             "# formula: tile minus ((disc minus disc) union star)\n" );
  expect_in( printed, "(A.plain)\nM" );

  FTCUBIC( 0, "outline", OWN_FONT( "layers.otf" ), "M" );
  expect_in( printed, "# formula: layer1 minus (layer2 minus layer3)\n" );

  write_font( "void.ttf",
              DISC_FONT "format 3 glyph void 1 component disc composer 2" );
  FTCUBIC( 0, "outline", "void.ttf", "void" );
  expect_in( printed, "# formula: nothing minus disc\n\n" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_path_has_the_implied_points ),
    cmocka_unit_test( sizes_and_axes_move_the_points ),
    cmocka_unit_test( a_glyph_has_many_spellings ),
    cmocka_unit_test( a_missing_glyph_gets_one_line ),
    cmocka_unit_test( an_invalid_glyph_still_has_points ),
    cmocka_unit_test( formulas_are_spelled_out ),
  };

  enter_scratch( "outline" );
  write_font( "disc.ttf", DISC_FONT );
  return RUN_TESTS( tests );
}
