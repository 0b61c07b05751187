/* Composites old and new, packing, metrics, formulas and overlaps. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "distance.h"

#define LETTER " contour Z 0 0 C 0 330 170 500 Z 500 500 C 500 170 330 0 "
#define SQUARE " contour Z 0 0  0 400  400 400  400 0 "

static void
shifted_copies_become_composites( void** state )
{
  Font font = font_from_text(
    "format 1 glyph .notdef 500" LETTER
    /* A letter under an accent, before either is defined. */
    "glyph both 600 contour Z 200 600 300 750 400 750 250 600 "
    "  contour Z 10 0 C 10 330 180 500 Z 510 500 C 510 170 340 0 "
    "glyph letter 600" LETTER
    "glyph accent 0 contour Z -300 0 -200 150 -100 150 -250 0 "
    /* The contour starts elsewhere. */
    "glyph moved 900 contour Z 800 507 C 800 177 630 7 Z 300 7 "
    "  C 300 337 470 507 "
    "glyph near 600 contour Z 0 0 C 0 330 171 500 Z 500 500 C 500 170 330 0 "
    "glyph extra 600" LETTER "contour Z 0 600 0 700 90 600 "
    "glyph twice 600" LETTER LETTER );

  (void)state;
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result = convert_faithfully(
      &font, OPTIONS( curves, CONVERT_DEFAULT_TOLERANCE ) );

    assert_string_equal( components_text( &result, 0 ), "" );
    assert_string_equal( components_text( &result, 1 ), "2 3" );
    assert_string_equal( components_text( &result, 4 ), "2" );
    assert_string_equal( components_text( &result, 6 ), "" );
    assert_string_equal( components_text( &result, 7 ), "2 2" );
    if ( curves == CONVERT_TO_CUBIC )
    {
      assert_string_equal( components_text( &result, 5 ), "" );
      assert_int_equal( result.report.shifted_copies, 3 );
      assert_int_equal( result.report.before.points, 59 );
      assert_int_equal( result.report.after.points, 31 );
    }
    font_free( &result );
  }
  font_free( &font );
}

static void
contours_of_a_copy_move_together( void** state )
{
  Font font = font_from_text(
    NOTDEF "glyph frame 500" SQUARE "contour Z 50 50 300 50 300 300 50 300 "
           "glyph other 500" SQUARE "contour Z 51 50 301 50 301 300 51 300" );
  Font result = convert_faithfully( &font, TO( QUADRATIC ) );

  (void)state;
  assert_int_equal( result.report.shifted_copies, 0 );
  font_free( &result );
  font_free( &font );
}

static void
bearings_that_move_glyphs_move_their_points( void** state )
{
  Font font = font_from_text(
    "format 1" NOTDEF "glyph a 600 bearing 70" LETTER "glyph b 700" LETTER
    "glyph c 800 bearing -30" LETTER
    "glyph d 900 bearing 5 component a scale -1 1 component c offset 0 9 "
    "glyph e 100 component b component c use-my-metrics" );
  Font result = convert_faithfully( &font, WITHIN( 0, CUBIC ) );

  (void)state;
  assert_string_equal( components_text( &result, 2 ), "" );
  assert_string_equal( components_text( &result, 4 ), "1 3" );
  assert_string_equal( components_text( &result, 5 ), "2 3" );
  assert_int_equal( short_at( glyph_bytes( &result, "glyf", 1 ), 2 ), 70 );
  font_free( &result );
  font_free( &font );
}

static void
composites_stay_composites( void** state )
{
  Font font = font_from_file( OWN_FONT( "composite.ttf" ) );

  (void)state;
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result = convert_faithfully( &font, OPTIONS( curves, 1.5 ) );

    for ( const char* c = "ABCDEFGHIJ"; *c; c++ )
    {
      FT_UInt glyph  = FT_Get_Char_Index( font.face, (FT_ULong)*c );
      char*   before = strdup( components_text( &font, glyph ) );

      assert_string_not_equal( before, "" );
      assert_string_equal( components_text( &result, glyph ), before );
      free( before );
    }
    assert_true( has_note( &result, "point numbers that placed" ) );

    assert_int_equal( FT_Load_Char( result.face, 'I', FT_LOAD_NO_HINTING ),
                      0 );
    assert_true( result.face->glyph->outline.flags & FT_OUTLINE_OVERLAP );
    font_free( &result );
  }
  font_free( &font );
}

static void
magnified_components_keep_the_tolerance( void** state )
{
  Font font = font_from_text(
    "format 1" NOTDEF "glyph a 600 contour Z 0 0 C 0 400 600 400 Z 600 0 "
    "glyph big 900 component a scale 1.9 "
    "glyph huge 900 component big scale 1.9 "
    "glyph vast 900 component huge scale 1.9" );
  Font coarse = convert_faithfully( &font, WITHIN( 8, QUADRATIC ) );
  Font fine   = convert_faithfully( &font, TO( QUADRATIC ) );

  (void)state;
  assert_string_equal( components_text( &coarse, 4 ), "3" );
  assert_false( has_note( &coarse, "composite simple" ) ||
                has_note( &coarse, "composites simple" ) );
  assert_true( has_note( &fine, "composite simple" ) ||
               has_note( &fine, "composites simple" ) );
  font_free( &fine );
  font_free( &coarse );
  font_free( &font );
}

static void
a_component_that_is_a_hole_stays_one( void** state )
{
  Font font = font_from_text(
    NOTDEF "glyph block 500" SQUARE
           "glyph hole 500 contour Z 50 50 300 50 300 300 50 300 "
           "glyph frame 500 component block component hole" );
  Font result = convert_faithfully( &font, TO( CUBIC ) );

  (void)state;
  assert_int_equal( FT_Load_Glyph( result.face, 2, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal(
    FT_Outline_Get_Orientation( &result.face->glyph->outline ),
    FT_ORIENTATION_POSTSCRIPT );
  font_free( &result );
  font_free( &font );
}

static void
flags_and_deltas_are_packed( void** state )
{
  static const uint8_t expected[] = { 0,    1,    0,    0, 0,
                                      0,    1,    144,  0, 255, /* header */
                                      0,    5,    0,    0, /* end, no code */
                                      0x31, 0x35, 0x3F, 2, 0x21, /* flags */
                                      10,   20,   30,   1, 84,   /* x */
                                      249,  1,    2,    3 };     /* y */

  Font  font = font_from_text( NOTDEF "glyph a 500 contour Z 30 252  60 255 "
                                       "400 255  0 0  0 249  10 250" );
  Font  result = convert_faithfully( &font, TO( QUADRATIC ) );
  Table bytes  = glyph_bytes( &result, "glyf", 1 );

  (void)state;
  assert_int_equal( bytes.size, sizeof( expected ) );
  assert_memory_equal( bytes.data, expected, sizeof( expected ) );
  font_free( &result );
  font_free( &font );
}

/* Glyphs that all differ, and take more bytes as quadratics. */
static Font
font_of_many_curves( int glyphs )
{
  char* source = malloc( 100 + 200 * (size_t)glyphs );
  char* end    = source;
  Font  font;

  assert_non_null( source );
  end += sprintf( end, "format 1 loca short" NOTDEF );
  for ( int i = 0; i < glyphs; i++ )
    end +=
      sprintf( end,
               "glyph g%d 500 contour Z 0 0 C 3000 %d -900 4000 Z 3000 0 "
               "C 900 -4000 500 -4000 ",
               i, 3000 + i );
  font = font_from_text( source );
  free( source );
  return font;
}

static void
glyf_outgrows_short_loca( void** state )
{
  Font font      = font_of_many_curves( 1500 );
  Font cubic     = convert( &font, TO( CUBIC ) );
  Font quadratic = convert_faithfully( &font, TO( QUADRATIC ) );
  Font hybrid =
    convert( &font, TO( CUBIC, .tables = CONVERT_TABLES_HYBRID ) );

  (void)state;
  assert_true( quadratic.report.after.bytes > 2 * (size_t)UINT16_MAX );
  assert_int_equal( short_at( table_of( &cubic, "head" ), 50 ), 0 );
  assert_int_equal( short_at( table_of( &quadratic, "head" ), 50 ), 1 );
  assert_int_equal( short_at( table_of( &hybrid, "head" ), 50 ), 1 );
  font_free( &hybrid );
  font_free( &quadratic );
  font_free( &cubic );
  font_free( &font );
}

static void
empty_fonts_convert( void** state )
{
  Font font = font_from_text( "tables cff2" NOTDEF "glyph space 200 U+0020" );
  Font result = convert_faithfully( &font, TO( QUADRATIC ) );

  (void)state;
  assert_int_equal( result.report.after.points, 0 );
  assert_sanitizer_accepts( &result );
  font_free( &result );
  font_free( &font );
}

static long
vertical_origin( const Font* font, FT_UInt glyph )
{
  const FT_Glyph_Metrics* metrics = &font->face->glyph->metrics;

  assert_int_equal( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( metrics->vertAdvance, 900 );
  return metrics->horiBearingY + metrics->vertBearingY;
}

/* The controls are at y = 400, and those of the quadratics are lower. */
#define ARCH_CHARSTRING                                                      \
  " vertical 900 150 charstring 0 0 rmoveto 0 400 600 0 0 -400 rrcurveto "

static void
vertical_origins_stay( void** state )
{
  static const struct
  {
    const char* source;
    long        origins[2];

  } cases[] = {
    { "format 1" NOTDEF "glyph a 600 vertical 900 150 "
      "contour Z 0 0 C 0 400 600 400 Z 600 0 "
      "glyph b 600 vertical 900 20 component a offset 0 7",
      { 550, 427 } },
    { "tables cff2" NOTDEF "glyph a 600" ARCH_CHARSTRING
      "glyph b 600" ARCH_CHARSTRING,
      { 550, 550 } },
    { "tables cff2" NOTDEF "glyph a 600" ARCH_CHARSTRING
      "glyph b 600" ARCH_CHARSTRING
      "table VORG \"0001 0000 0370 0001 0002 0320\"",
      { 880, 800 } },
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
    for ( int tables = 0; tables <= CONVERT_TABLES_UPPER; tables++ )
    {
      Font font = font_from_text( cases[i].source );
      Font result =
        convert_faithfully( &font, TO( QUADRATIC, .tables = tables ) );

      assert_int_equal( vertical_origin( &result, 1 ), cases[i].origins[0] );
      assert_int_equal( vertical_origin( &result, 2 ), cases[i].origins[1] );
      assert_null( table_of( &result, "VORG" ).data );
      font_free( &result );
      font_free( &font );
    }
}

static void
metrics_are_summed_up( void** state )
{
  Font font = font_from_text(
    NOTDEF "glyph a 350" SQUARE "glyph b 900 component a offset -20 0 "
           "glyph c 900 component b offset 0 -5 component a offset 300 0 "
           "patch hhea 10 \"0000 0000 0000 0000\"" );
  Font  result = convert_faithfully( &font, TO( CUBIC ) );
  Table hhea   = table_of( &result, "hhea" ),
        maxp   = table_of( &result, "maxp" );

  (void)state;
  assert_int_equal( short_at( hhea, 10 ), 900 );
  assert_int_equal( short_at( hhea, 12 ), -20 );
  assert_int_equal( short_at( hhea, 14 ), -50 );
  assert_int_equal( short_at( hhea, 16 ), 700 );
  assert_int_equal( short_at( hhea, 34 ), 3 );
  assert_int_equal( short_at( maxp, 28 ), 2 );
  assert_int_equal( short_at( maxp, 30 ), 2 );
  assert_int_equal( short_at( table_of( &result, "head" ), 38 ), -5 );
  font_free( &result );
  font_free( &font );
}

static void
knots_become_plain_curves( void** state )
{
  Font file = font_from_text(
    "format 1" NOTDEF
    "glyph ring 600 contour C 0 0  0 500  300 700  500 500  500 0 "
    "glyph mixed 600 contour Z 0 0 C 0 400 Q 200 700 C 500 500 Z 500 0 "
    "glyph both 1200 component ring component mixed offset 600 0" );
  Font knots = font_read_as( &file, "bspline" );

  (void)state;
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result =
      convert_faithfully( &knots, OPTIONS( curves, CONVERT_DEFAULT_TOLERANCE,
                                           .reading = "bspline" ) );

    font_free( &result );
  }
  assert_refused( &file, TO( CUBIC ), "does not load" );
  assert_refused( &file, TO( KEEP, .reading = "bspline" ), "B-spline knots" );
  font_free( &knots );
  font_free( &file );
}

static void
the_reading_decides_what_is_cubic( void** state )
{
  Font file   = font_from_file( OWN_FONT( "undeclared.ttf" ) );
  Font plain  = font_read_as( &file, "declared" );
  Font cubics = convert_faithfully( &file, WITHIN( 0, MIXED ) );
  Font none =
    convert_faithfully( &plain, WITHIN( 0, MIXED, .reading = "declared" ) );

  (void)state;
  assert_int_equal( short_at( table_of( &cubics, "head" ), 52 ), 1 );
  assert_string_equal( point_kinds( &none, 1 ), "QQQQQQQQ QQQQQQQQ" );
  font_free( &none );
  font_free( &cubics );
  font_free( &plain );
  font_free( &file );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( shifted_copies_become_composites ),
    cmocka_unit_test( contours_of_a_copy_move_together ),
    cmocka_unit_test( bearings_that_move_glyphs_move_their_points ),
    cmocka_unit_test( composites_stay_composites ),
    cmocka_unit_test( magnified_components_keep_the_tolerance ),
    cmocka_unit_test( a_component_that_is_a_hole_stays_one ),
    cmocka_unit_test( flags_and_deltas_are_packed ),
    cmocka_unit_test( glyf_outgrows_short_loca ),
    cmocka_unit_test( empty_fonts_convert ),
    cmocka_unit_test( vertical_origins_stay ),
    cmocka_unit_test( metrics_are_summed_up ),
    cmocka_unit_test( knots_become_plain_curves ),
    cmocka_unit_test( the_reading_decides_what_is_cubic ),
  };

  return RUN_TESTS( tests );
}
