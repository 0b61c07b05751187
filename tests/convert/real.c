/* Debian's fonts, judged by the independent distance, ots-sanitize and */
/* hb-shape.                                                            */

#include <stdlib.h>
#include <string.h>

#include "distance.h"

#define TEXT                                                                 \
  "AVATAR To fi ffl office 1/2 \xC3\x85ngstr\xC3\xB6m "                      \
  "q\xCC\x81x\xCC\xA3\xCC\x88 \xCE\xB1\xCE\xB2 \xD0\x96\xD1\x83\xD0\xBA"

static char*
shaped( const Font* font )
{
  font_save( font, SCRATCH( "shaped.ttf" ) );
  return output_of( "LC_ALL=C.UTF-8 hb-shape --font-funcs=ot '%s' '%s'",
                    SCRATCH( "shaped.ttf" ), TEXT );
}

static void
assert_shapes_as( const Font* font, const char* expected )
{
  char* text = shaped( font );

  assert_string_equal( text, expected );
  free( text );
}

static void
assert_converts( const char* path, bool whole_cubics )
{
  Font  font     = font_from_file( path );
  char* expected = shaped( &font );

  Font cubic     = convert_faithfully( &font, TO( CUBIC ) );
  Font mixed     = convert_faithfully( &font, TO( MIXED ) );
  Font quadratic = convert( &font, TO( QUADRATIC ) );
  Font hybrid =
    convert( &font, TO( CUBIC, .tables = CONVERT_TABLES_HYBRID ) );
  Font back = convert_faithfully( &cubic, TO( QUADRATIC ) );

  uint32_t glyph;
  double   measured = font_distance( &font, &quadratic, &glyph );

  /* The report is neither too low nor just the tolerance. */
  assert_float_equal( measured, quadratic.report.deviation, DISTANCE_ERROR );
  assert_true( quadratic.report.deviation <=
               font.face->units_per_EM / 1000.0 );
  assert_int_equal( cubic.report.deviation == 0, whole_cubics );

  assert_true( mixed.report.after.bytes < cubic.report.after.bytes );
  assert_true( mixed.report.after.bytes < quadratic.report.after.bytes );
  assert_int_equal( hybrid.report.after.points, cubic.report.after.points );
  assert_int_equal( hybrid.report.fallback.points,
                    quadratic.report.after.points );
  assert_same_table( &quadratic, &hybrid, "hmtx" );

  assert_sanitizer_accepts( &quadratic );
  assert_sanitizer_accepts( &hybrid );
  assert_sanitizer_accepts( &back );

  assert_non_null( strstr( expected, "=0+" ) );
  assert_shapes_as( &cubic, expected );
  assert_shapes_as( &mixed, expected );
  assert_shapes_as( &quadratic, expected );
  assert_shapes_as( &hybrid, expected );

  free( expected );
  font_free( &back );
  font_free( &hybrid );
  font_free( &quadratic );
  font_free( &mixed );
  font_free( &cubic );
  font_free( &font );
}

#define INTER SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" )

static void
inter( void** state )
{
  (void)state;
  assert_converts( INTER, true );
}

static void
cantarell( void** state )
{
  (void)state;
  assert_converts( SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" ),
                   true );
}

static void
garamond( void** state )
{
  (void)state;
  assert_converts(
    SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Regular.otf" ), false );
}

static void
dejavu( void** state )
{
  (void)state;
  assert_converts( SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ), false );
}

static void
round_trips_come_to_rest( void** state )
{
  Font font      = font_from_file( INTER );
  Font cubic     = convert( &font, TO( CUBIC ) );
  Font quadratic = convert( &cubic, TO( QUADRATIC ) );
  Font raised    = convert_faithfully( &quadratic, TO( CUBIC ) );
  Font twice     = convert( &font, TO( CUBIC ) );
  Font again     = convert( &cubic, WITHIN( 0, CUBIC ) );

  (void)state;
  assert_int_equal( twice.size, cubic.size );
  assert_memory_equal( twice.data, cubic.data, cubic.size );
  assert_same_table( &cubic, &again, "glyf" );

  /* Merging finds the designer's cubics again, or fewer. */
  assert_true( raised.report.after.points <=
               cubic.report.after.points + cubic.report.after.points / 50 );

  font_free( &again );
  font_free( &twice );
  font_free( &raised );
  font_free( &quadratic );
  font_free( &cubic );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( inter ),
    cmocka_unit_test( cantarell ),
    cmocka_unit_test( garamond ),
    cmocka_unit_test( dejavu ),
    cmocka_unit_test( round_trips_come_to_rest ),
  };

  return RUN_TESTS( tests );
}
