/* Fonts that other software wrote. */

#include <freetype/ftmm.h>

#include "distance.h"

#define UPPER .tables = CONVERT_TABLES_UPPER

static Font
shared_font( const char* path )
{
  require_file( path );
  return font_from_file( path );
}

static void
assert_smaller( const char* path, Convert_Options options )
{
  Font baseline = shared_font( path );
  Font font =
    font_from_file( SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" ) );
  Font result = convert( &font, options );

  assert_true( 10 * table_of( &result, "glyf" ).size <=
               6 * table_of( &baseline, "glyf" ).size );
  font_free( &result );
  font_free( &font );
  font_free( &baseline );
}

static void
inter_is_smaller_than_from_fonttools( void** state )
{
  (void)state;
  assert_smaller( SHARED_FONT( "Inter-cubic.ttf" ), TO( CUBIC ) );
  assert_smaller( SHARED_FONT( "Inter-quadratic.ttf" ), TO( QUADRATIC ) );
}

static void
twins_convert_to_each_other( void** state )
{
  Font lower = shared_font( SHARED_FONT( "NotoSans-VF-cubic.subset.ttf" ) );
  Font upper =
    shared_font( SHARED_FONT( "NotoSans-VF-cubic.subset.GLYF.ttf" ) );
  Font raised  = convert( &lower, TO( KEEP, UPPER ) );
  Font lowered = convert( &upper, TO( KEEP ) );

  FT_Face  faces[] = { lower.face, upper.face, raised.face, lowered.face };
  FT_Fixed bold    = 700 << 16;

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( faces ); i++ )
    assert_int_equal( FT_Set_Var_Design_Coordinates( faces[i], 1, &bold ),
                      0 );

  assert_same_rendering( &raised, &upper );
  assert_same_rendering( &lowered, &lower );
  assert_int_equal( short_at( table_of( &lowered, "head" ), 52 ), 1 );
  font_free( &lowered );
  font_free( &raised );
  font_free( &upper );
  font_free( &lower );
}

static void
outside_fonts_become_quadratic( void** state )
{
  static const char* const paths[] = {
    SHARED_FONT( "dot-cubic.ttf" ), SHARED_FONT( "cubic_glyf.ttf" ),
    SHARED_FONT( "Inter-mixed.ttf" ), SHARED_FONT( "Inter-hybrid.ttf" ),
    SHARED_FONT( "many-glyphs.GLYF.ttf" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    Font font   = shared_font( paths[i] );
    Font result = convert_faithfully( &font, TO( QUADRATIC, UPPER ) );

    font_free( &result );
    font_free( &font );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( inter_is_smaller_than_from_fonttools ),
    cmocka_unit_test( twins_convert_to_each_other ),
    cmocka_unit_test( outside_fonts_become_quadratic ),
  };

  return RUN_TESTS( tests );
}
