/* Single curves that break converters, and random ones. */

#include <stdio.h>
#include <string.h>

#include <freetype/ftbbox.h>
#include <freetype/ftoutln.h>

#include "distance.h"

#define CUBIC_GLYPH "format 1" NOTDEF "glyph a 1000 "
#define CFF_GLYPH   "tables cff2" NOTDEF "glyph a 1000 charstring "

/* With every kind of curves, coarse and as fine as is always possible. */
static void
assert_converts( const char* source )
{
  static const double tolerances[] = { CONVERT_SAFE_TOLERANCE, 1, 5 };

  Font font = font_from_text( source );

  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
    for ( size_t i = 0; i < COUNT_OF( tolerances ); i++ )
    {
      Font result =
        convert_faithfully( &font, OPTIONS( curves, tolerances[i] ) );

      if ( curves == CONVERT_TO_QUADRATIC )
        assert_int_equal( short_at( table_of( &result, "head" ), 52 ), 0 );
      font_free( &result );
    }
  font_free( &font );
}

/* The contour may start anywhere in `kinds`.  Returns the deviation. */
static double
assert_becomes( const char*     source,
                Convert_Options options,
                const char*     kinds )
{
  Font   font      = font_from_text( source );
  Font   result    = convert_faithfully( &font, options );
  double deviation = result.report.deviation;
  char   twice[64];

  snprintf( twice, sizeof( twice ), "%s%s", kinds, kinds );
  assert_int_equal( strlen( point_kinds( &result, 1 ) ), strlen( kinds ) );
  assert_non_null( strstr( twice, point_kinds( &result, 1 ) ) );
  font_free( &result );
  font_free( &font );
  return deviation;
}

static void
the_measure_sees_a_known_distance( void** state )
{
  /* The top of the arch is at 3/4 of the controls' height. */
  Font arch =
    font_from_text( CUBIC_GLYPH "contour Z 0 0 C 0 40 1000 40 Z 1000 0" );
  Font     line = font_from_text( CUBIC_GLYPH "contour Z 0 0 1000 0" );
  uint32_t glyph;

  (void)state;
  assert_float_equal( font_distance( &arch, &line, &glyph ), 30,
                      DISTANCE_ERROR );
  assert_float_equal( font_distance( &line, &arch, &glyph ), 30,
                      DISTANCE_ERROR );
  assert_int_equal( glyph, 1 );
  font_free( &arch );
  font_free( &line );
}

static void
inflected_cubic( void** state )
{
  (void)state;
  assert_converts( CUBIC_GLYPH
                   "contour Z 858 -113 C 739 -68 624 -31 Z 533 0 900 200" );
}

static void
cusps_and_loops( void** state )
{
  (void)state;
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 600 600 0 600 Z 600 0" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 900 600 -300 600 Z 600 0" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C -500 700 500 700" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 300 300 300 300" );
}

static void
controls_on_their_end_points( void** state )
{
  (void)state;
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 0 0 300 500 Z 600 0" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 300 500 600 0 Z 600 0" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 600 0 0 0 Z 600 0 0 -90" );
  assert_becomes( CUBIC_GLYPH "contour Z 0 0 C 0 0 70 500 Z 70 500 600 0",
                  TO( QUADRATIC ), "ZZZ" );
}

static void
parallel_tangents_and_straight_pieces( void** state )
{
  (void)state;
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 0 400 600 400 Z 600 0" );
  assert_converts( CUBIC_GLYPH "contour Z 0 0 C 300 0 300 400 Z 600 400" );

  /* Straight, but it runs past both ends, so it is not the chord. */
  assert_converts( CUBIC_GLYPH
                   "contour Z 0 0 C -900 0 1500 0 Z 600 0 0 -90" );
}

static void
four_equal_points( void** state )
{
  const char* source =
    CUBIC_GLYPH "contour Z 0 0  9 500 C 9 500  9 500 Z 9 500  600 0 "
                "contour Z 70 70 C 70 70 70 70 Z 70 70";

  (void)state;
  assert_converts( source );
  assert_becomes( source, TO( CUBIC ), "ZZZ" );
}

static void
quadratic_contour_with_no_point_on_it( void** state )
{
  /* Its implied points are on half units. */
  const char* source =
    NOTDEF "glyph a 600 contour Q 50 0  50 501  551 501  551 0";

  (void)state;
  assert_converts( source );
  assert_true( assert_becomes( source, TO( QUADRATIC ), "QQQQ" ) == 0 );
  assert_true( assert_becomes( source, TO( MIXED ), "QQQQ" ) == 0 );
  assert_becomes( source, TO( CUBIC ), "CCCCCCCC" );
}

static void
no_point_at_the_extreme( void** state )
{
  /* The curve reaches x = 100, its controls x = 0.  `hmtx` names the former. */
  Font font =
    font_from_text( "tables cff2" NOTDEF "glyph a 1000 bearing 100 "
                    "charstring 400 0 rmoveto -400 100 0 400 400 100 "
                    "rrcurveto" );

  (void)state;
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result = convert_faithfully(
      &font, OPTIONS( curves, CONVERT_DEFAULT_TOLERANCE ) );
    FT_BBox ink;

    assert_int_equal( FT_Load_Glyph( result.face, 1, FT_LOAD_NO_SCALE ), 0 );
    FT_Outline_Get_BBox( &result.face->glyph->outline, &ink );
    assert_in_range( ink.xMin, 99, 101 );
    assert_int_equal( ink.xMax, 400 );
    font_free( &result );
  }
  font_free( &font );
}

static void
fractional_coordinates( void** state )
{
  Font font =
    font_from_text( CFF_GLYPH "10.9 -20.1 rmoveto 500 300 -500 hlineto" );
  Font  result = convert_faithfully( &font, TO( CUBIC ) );
  Table glyph  = glyph_bytes( &result, "glyf", 1 );

  /* Cutting the fractions off would give 10 and -21. */
  (void)state;
  assert_int_equal( short_at( glyph, 2 ), 11 );
  assert_int_equal( short_at( glyph, 4 ), -20 );
  assert_float_equal( result.report.deviation, 0.1414, 0.003 );
  assert_int_equal( result.report.deviation_glyph, 1 );
  font_free( &result );
  font_free( &font );

  /* The short line and the gap at the end vanish if fractions are cut. */
  assert_converts( CFF_GLYPH "0.05 0.05 rmoveto 0.9 0.9 rlineto "
                             "300.5 0 200 150.25 0 300.75 rrcurveto "
                             "-250 0 -250.5 -200 0 -251 rrcurveto" );
}

static void
whole_cubics_are_kept_and_turned_clockwise( void** state )
{
  /* Anticlockwise, with four joints that are midway between controls. */
  const char* source =
    CFF_GLYPH "300 0 rmoveto 138 112 112 138  138 -112 112 -138 "
              "-138 -112 -112 -138  -138 112 -112 138 hvcurveto";

  Font font   = font_from_text( source );
  Font result = convert_faithfully( &font, WITHIN( 0, CUBIC ) );

  (void)state;
  assert_string_equal( point_kinds( &result, 1 ), "CCCCCCCC" );
  assert_int_equal( FT_Load_Glyph( result.face, 1, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal(
    FT_Outline_Get_Orientation( &result.face->glyph->outline ),
    FT_ORIENTATION_TRUETYPE );
  font_free( &result );
  font_free( &font );

  /* The first joint is implied, and the others miss by a unit. */
  assert_becomes( CUBIC_GLYPH "contour Z 0 300 C 0 400 200 600 Z 300 600 "
                              "C 401 600 600 400 Z 600 300 C 600 199 0 200",
                  WITHIN( 0, CUBIC ), "ZCCCCZCC" );
}

static void
exact_changes_of_degree( void** state )
{
  const char* cubic = CUBIC_GLYPH "contour Z 0 0 C 400 600 800 600 Z 1200 0";

  (void)state;
  assert_becomes( cubic, WITHIN( 0, QUADRATIC ), "ZQZ" );
  assert_becomes( cubic, WITHIN( 0, MIXED ), "ZQZ" );
  assert_becomes( cubic, WITHIN( 0, CUBIC ), "ZCCZ" );
  assert_becomes( NOTDEF "glyph a 600 contour Z 0 0 Q 300 600 Z 600 0",
                  WITHIN( 0, CUBIC ), "ZCCZ" );
}

static void
neighbours_merge_unless_they_meet_at_a_corner( void** state )
{
  /* The curve 0 0, 0 552, 448 1000, 1000 1000, divided in four. */
  const char* smooth = NOTDEF "glyph a 1000 contour Z 0 0 "
                              "Q 0 207  157 571  429 843  793 1000 "
                              "Z 1000 1000  1000 0";

  (void)state;
  assert_becomes( smooth, TO( CUBIC ), "ZCCZZ" );
  assert_becomes( smooth, TO( MIXED ), "ZCCZZ" );
  assert_becomes( NOTDEF "glyph a 1000 contour Z 0 0 Q 0 300 Z 300 300 "
                         "Q 600 150 Z 600 0",
                  WITHIN( 200, CUBIC ), "ZCCZCCZ" );
}

static void
mixed_takes_the_smaller_form_of_each_curve( void** state )
{
  (void)state;
  assert_becomes( CUBIC_GLYPH "contour Z 0 0 C 400 600 800 600 Z 1200 0 "
                              "C 900 -900 -300 -900",
                  TO( MIXED ), "ZQZCC" );
}

static void
curves_too_large_for_even_division( void** state )
{
  (void)state;
  assert_converts( CUBIC_GLYPH "contour Z -16000 -16000 C 16000 -16000 "
                               "-16000 16000 Z 16000 16000" );
  assert_converts( CUBIC_GLYPH "contour Z -16000 -16000 C 16000 16000 "
                               "-16000 16000 Z 16000 -16000" );
}

static void
tolerance_finer_than_the_grid( void** state )
{
  Font halves =
    font_from_text( CFF_GLYPH "0.5 0.5 rmoveto 90 90 -90 hlineto" );
  Font small = font_from_text( "em 64" NOTDEF "glyph a 60 "
                               "contour Z 0 0 Q 0 41 41 41 Z 40 0" );
  Font arch =
    font_from_text( CUBIC_GLYPH "contour Z 0 0 C 0 400 600 400 Z 600 0" );
  Font result = convert_faithfully( &small, TO( CUBIC ) );

  (void)state;
  assert_true( result.report.tolerance == CONVERT_SAFE_TOLERANCE );
  font_free( &result );

  result = convert_faithfully( &arch, WITHIN( 0.2, QUADRATIC ) );
  assert_refused( &halves, WITHIN( 0.7, CUBIC ),
                  "glyph 1 cannot be put on the grid" );
  assert_refused( &arch, WITHIN( 0, QUADRATIC ), "0.75" );
  assert_refused( &arch, WITHIN( -2, QUADRATIC ), "between" );

  font_free( &result );
  font_free( &arch );
  font_free( &small );
  font_free( &halves );
}

/* Small ranges make coincident points, cusps and straight pieces common. */
static void
random_contours( void** state )
{
  static const uint32_t ranges[] = { 4, 12, 60, 400, 3000 };

  static char source[1 << 16];
  uint64_t    seed = 5;
  char*       end  = source + sprintf( source, "format 1" NOTDEF );

  (void)state;
  for ( int glyph = 0; glyph < 200; glyph++ )
  {
    uint32_t range = ranges[glyph % COUNT_OF( ranges )];

    end += sprintf( end, "glyph g%d 500 contour Z %u 0 ", glyph, 2 * range );
    for ( int run = 0; run < 3; run++ )
    {
      bool     cubic = random_below( &seed, 2 );
      uint32_t count = ( 1 + random_below( &seed, 3 ) ) * ( cubic ? 2 : 1 );

      for ( uint32_t i = 0; i <= count; i++ )
      {
        uint32_t x = random_below( &seed, range );

        end += sprintf( end, "%s %u %u ",
                        i == count ? "Z"
                        : cubic    ? "C"
                                   : "Q",
                        x, random_below( &seed, range ) );
      }
    }
  }
  assert_converts( source );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( the_measure_sees_a_known_distance ),
    cmocka_unit_test( inflected_cubic ),
    cmocka_unit_test( cusps_and_loops ),
    cmocka_unit_test( controls_on_their_end_points ),
    cmocka_unit_test( parallel_tangents_and_straight_pieces ),
    cmocka_unit_test( four_equal_points ),
    cmocka_unit_test( quadratic_contour_with_no_point_on_it ),
    cmocka_unit_test( no_point_at_the_extreme ),
    cmocka_unit_test( fractional_coordinates ),
    cmocka_unit_test( whole_cubics_are_kept_and_turned_clockwise ),
    cmocka_unit_test( exact_changes_of_degree ),
    cmocka_unit_test( neighbours_merge_unless_they_meet_at_a_corner ),
    cmocka_unit_test( mixed_takes_the_smaller_form_of_each_curve ),
    cmocka_unit_test( curves_too_large_for_even_division ),
    cmocka_unit_test( tolerance_finer_than_the_grid ),
    cmocka_unit_test( random_contours ),
  };

  return RUN_TESTS( tests );
}
