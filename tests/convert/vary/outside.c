/* Variable fonts that other software wrote. */

#include <string.h>

#include "variation.h"

#define HYBRID .tables = CONVERT_TABLES_HYBRID

/* Of the larger fonts' glyphs; each location has other ones. */
#define STRIDE 61

static Font
outside_font( const char* path )
{
  require_file( path );
  return font_from_file( path );
}

static double
outline_bytes( const Font* font )
{
  return (double)( table_of( font, "glyf" ).size +
                   table_of( font, "gvar" ).size );
}

/* Returns the deviation of the cubics. */
static double
assert_rivals_the_foundry( const char* path, const char* foundrys_path )
{
  Font font    = outside_font( path );
  Font foundry = outside_font( foundrys_path );
  Font cubic   = vary_faithfully( &font, TO( CUBIC ), STRIDE );
  Font hybrid  = vary_faithfully( &font, TO( CUBIC, HYBRID ), STRIDE );

  assert_true( outline_bytes( &cubic ) <= 1.05 * outline_bytes( &foundry ) );
  assert_true( outline_bytes( &hybrid ) <= 1.15 * outline_bytes( &foundry ) );
  assert_sanitizer_accepts( &hybrid );
  font_free( &hybrid );
  font_free( &cubic );
  font_free( &foundry );
  font_free( &font );
  return cubic.report.deviation;
}

/* A few of its glyphs have fractions. */
static void
source_sans( void** state )
{
  (void)state;
  assert_true(
    assert_rivals_the_foundry( SHARED_FONT( "SourceSans3VF-Upright.otf" ),
                               SHARED_FONT( "SourceSans3VF-Upright.ttf" ) ) <
    CONVERT_SAFE_TOLERANCE );
}

static void
source_code( void** state )
{
  (void)state;
  assert_true( assert_rivals_the_foundry(
                 SHARED_FONT( "SourceCodeVF-Upright.otf" ),
                 SHARED_FONT( "SourceCodeVF-Upright.ttf" ) ) == 0 );
}

static void
inter_becomes_cubic_and_smaller( void** state )
{
  Font font =
    outside_font( SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" ) );
  Font result = vary_faithfully( &font, TO( CUBIC ), STRIDE );

  (void)state;
  assert_true( outline_bytes( &result ) < outline_bytes( &font ) );
  font_free( &result );
  font_free( &font );
}

static void
small_fonts_in_every_direction( void** state )
{
  static const char* const paths[] = {
    SHARED_FONT( "AdobeVFPrototype_vsindex.otf" ),
    SHARED_FONT( "Amstelvar-avar2.subset.ttf" ),
    SHARED_FONT( "NotoSans-VF-cubic.subset.ttf" ),
    SHARED_FONT( "NotoSans-VF-cubic.subset.GLYF.ttf" ),
    SHARED_FONT( "NotoSansCJK-VF.abc.otf" ),
    SHARED_FONT( "unicode/TestGVAR-Composite-Missing.ttf" ),
    SHARED_FONT( "unicode/TestGVAREight.ttf" ),
    SHARED_FONT( "unicode/TestGVARNine.ttf" ),
    SHARED_FONT( "unicode/TestHVAROne.otf" ),
    SHARED_FONT( "unicode/Zycon.ttf" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    Font           font   = outside_font( paths[i] );
    const uint32_t stride = font.face->num_glyphs > 10 ? 5 : 1;
    Font           cubic  = vary_faithfully( &font, TO( CUBIC ), stride );
    Font mixed = vary_faithfully( &font, TO( MIXED, HYBRID ), stride );

    if ( table_of( &font, "CFF2" ).data )
      assert_true( cubic.report.deviation == 0 );
    if ( strstr( paths[i], "avar2" ) )
      assert_non_null(
        strstr( cubic.report.deviation_location, "normalized" ) );
    font_free( &mixed );
    font_free( &cubic );
    font_free( &font );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( source_sans ),
    cmocka_unit_test( source_code ),
    cmocka_unit_test( inter_becomes_cubic_and_smaller ),
    cmocka_unit_test( small_fonts_in_every_direction ),
  };

  return RUN_TESTS( tests );
}
