/* The quick ways to a difference give what rendering both glyphs gives. */

#include "programs.h"
#include "tool/compare/gray_difference.h"

#define GARAMOND( name )                                                     \
  SYSTEM_FONT( "opentype/ebgaramond/EBGaramond" name ".otf" )

static const Style styles[] = { { 7.3, HINTING_NONE, ANTIALIAS_GRAY },
                                { 16, HINTING_NONE, ANTIALIAS_GRAY },
                                { 16, HINTING_NATIVE, ANTIALIAS_GRAY },
                                { 61, HINTING_NONE, ANTIALIAS_GRAY } };

static void
expect_same_difference( Outline_Source sources[2],
                        size_t         place,
                        const Style*   style )
{
  const int      tolerance = (int)place % 3 * 40;
  Loaded_Outline loaded[2];
  Raster         rasters[2];
  Difference     quick;

  for ( int i = 0; i < 2; i++ )
    assert_false(
      outline_source_load( &sources[i], place, style, &loaded[i] ) );
  assert_true(
    gray_difference( sources[0].font->library, loaded, tolerance, &quick ) );
  for ( int i = 0; i < 2; i++ )
  {
    assert_false( raster_load( &rasters[i], sources[i].font,
                               (FT_UInt)sources[i].glyphs[place].id, style,
                               0 ) );
    assert_int_equal( loaded[i].advance, rasters[i].advance );
  }

  const Difference usual =
    sources_compare( ( Pixel_Box[] ){ rasters[0].box, rasters[1].box },
                     raster_pixel, &rasters[0], &rasters[1], tolerance );

  assert_int_equal( quick.levels, usual.levels );
  assert_int_equal( quick.pixels, usual.pixels );
}

static void
expect_same_differences( const char* first, const char* second )
{
  Tool_Font      fonts[2];
  Outline_Source sources[2];
  uint64_t       seed = 19;

  for ( int i = 0; i < 2; i++ )
  {
    assert_true( font_open( &fonts[i], i ? second : first,
                            &( Face_Options ){ .index = 0 } ) );
    outline_source_open( &sources[i], &fonts[i], styles, COUNT_OF( styles ) );
    for ( int j = 0; j < MAX_SOURCE_GLYPHS; j++ )
      outline_source_add(
        &sources[i],
        (int32_t)random_below( &seed, (uint32_t)fonts[i].face->num_glyphs ) );
  }
  assert_true( sources[0].keeps );
  for ( size_t style = 0; style < COUNT_OF( styles ); style++ )
    for ( size_t place = 0; place < MAX_SOURCE_GLYPHS; place++ )
      expect_same_difference( sources, place, &styles[style] );
  for ( int i = 0; i < 2; i++ )
  {
    outline_source_close( &sources[i] );
    font_close( &fonts[i] );
  }
}

static void
rescaled_charstrings_have_freetypes_pixels( void** state )
{
  (void)state;
  expect_same_differences( GARAMOND( "12-Italic" ),
                           GARAMOND( "08-Regular" ) );
  expect_same_differences( SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" ),
                           DEJAVU );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( rescaled_charstrings_have_freetypes_pixels ),
  };

  return RUN_TESTS( tests );
}
