/* ftcubic info. */

#include "programs.h"

static void
glyphs_and_points_are_counted_by_kind( void** state )
{
  (void)state;
  write_font( "kinds.ttf", DISC_FONT
              "format 3 cvt 1"
              " glyph straight 1 contour Z 0 0 0 9 9 9 instructions IUP[0]"
              " glyph quadratic 1 contour Z 0 0 Q 0 9 9 9 9 0"
              " glyph mixed 1 contour Z 0 0 Q 0 9 Z 5 9 C 9 9 9 5"
              " glyph composite 1 component disc component mixed"
              " glyph formula 1 component disc composer 7"
              " glyph invalid 1 contour Z 0 0 C 0 9 Z 9 9" );
  FTCUBIC( 0, "info", "--json", "kinds.ttf" );

  json_t* facts = printed_json();

  expect_json( facts, "family", "\"Disc\"" );
  expect_json( facts, "units_per_em", "1000" );
  expect_json(
    facts, "outlines",
    "{\"table\": \"glyf\", \"format\": 3, \"cubic_flag\": "
    "\"declared\", \"formulas_allowed\": true, \"hybrid\": false}" );
  expect_json( facts, "glyphs",
               "{\"total\": 8, \"empty\": 1, \"straight\": 1, \"quadratic\": "
               "1, \"cubic\": 1, \"mixed\": 1, \"composite\": 1, "
               "\"formula\": 1, \"invalid\": 1}" );
  expect_json( facts, "points",
               "{\"stored\": 23, \"on_curve\": 8, \"quadratic\": 4, "
               "\"cubic\": 11, \"implied\": 6}" );
  expect_json( facts, "hinting",
               "{\"instructed_glyphs\": 1, \"tables\": [\"cvt\"]}" );

  FTCUBIC( 0, "info", "kinds.ttf" );
  expect_in( printed, "glyf, format 3, cubics declared, formulas allowed\n" );
  expect_in( printed,
             "23 stored (8 on-curve, 4 quadratic, 11 cubic), 6 implied\n" );
  expect_in( printed, "formula          1\n" );
  expect_in( printed, "head            54 bytes\n" );
}

static void
the_reading_is_told( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", "--json", DEJAVU );
  expect_json( printed_json(), "outlines.cubic_flag", "\"detect\"" );
  FTCUBIC( 0, "info", OWN_FONT( "undeclared.ttf" ) );
  expect_in( printed, "glyf, format 0, cubics not declared\n" );
  FTCUBIC( 0, "info", OWN_FONT( "undeclared.ttf" ),
           "--cubic-outlines=declared" );
  expect_in( printed, "bit 7 ignored\n" );
  expect_in( printed, " 0 cubic)" );
  FTCUBIC( 0, "info", OWN_FONT( "bspline.ttf" ), "--cubic-outlines=bspline" );
  expect_in( printed, "B-spline knots" );
}

static void
upper_case_tables_are_known( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", "--json", OWN_FONT( "upper.ttf" ) );
  expect_json( printed_json(), "outlines.table", "\"GLYF\"" );
  expect_json( printed_json(), "outlines.hybrid", "false" );
  expect_json( printed_json(), "glyphs.composite", "2" );
  expect_json( printed_json(), "axes",
               "[{\"tag\": \"wght\", \"minimum\": 400.0, \"default\": 400.0, "
               "\"maximum\": 900.0}]" );
  FTCUBIC( 0, "info", OWN_FONT( "hybrid.ttf" ) );
  expect_in( printed, "hybrid: has both glyf and GLYF" );
  expect_in( printed, "MAXP            33 bytes" );
}

static void
charstring_fonts_are_counted_too( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", "--json", OWN_FONT( "layers-invalid.otf" ) );
  expect_json( printed_json(), "outlines.table", "\"CFF2\"" );
  expect_json( printed_json(), "outlines.format", "null" );
  expect_json( printed_json(), "glyphs.formula", "1" );
  expect_json( printed_json(), "glyphs.invalid", "9" );
}

static void
a_path_that_is_not_utf8_stays_text( void** state )
{
  (void)state;
  write_font( "caf\xE9.ttf", DISC_FONT );
  FTCUBIC( 0, "info", "--json", "caf\xE9.ttf" );
  expect_json( printed_json(), "file", "\"caf\\\\xE9.ttf\"" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( glyphs_and_points_are_counted_by_kind ),
    cmocka_unit_test( the_reading_is_told ),
    cmocka_unit_test( upper_case_tables_are_known ),
    cmocka_unit_test( charstring_fonts_are_counted_too ),
    cmocka_unit_test( a_path_that_is_not_utf8_stays_text ),
  };

  enter_scratch( "info" );
  return RUN_TESTS( tests );
}
