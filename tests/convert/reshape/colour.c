/* Colour and bitmap glyphs stay where they were. */

#include <stdlib.h>

#include <hb.h>

#include "fontc.h"
#include "harness.h"

#define SQUARE " contour Z 100 50  100 550  600 550  600 50 "
#define ROUND  " contour Q 100 300  300 700  700 300  300 -100 "

/* Glyphs 1 to 4 have the layer 5. */
#define LAYERS                                                               \
  " table COLR \"0000 0004 0000000e 00000026 0001 0001 0000 0001 0002 0000 " \
  "0001"                                                                     \
  " 0003 0000 0001 0004 0000 0001 0005 0000\""

#define PAINTS                                                               \
  " table COLR \"0001 0000 00000000 00000000 0000 00000022 00000000 "        \
  "00000000"                                                                 \
  " 00000000 00000000 00000004 0001 0000001c 0002 0000001c 0003 0000001c"    \
  " 0004 0000001c 02 0000 4000\""

#define DOCUMENTS                                                            \
  " table \"SVG \" \"0000 0000000a 00000000 0001 0001 0004 0000000e "        \
  "00000001 00\""

#define RED_DOT                                                              \
  "0000 0000 706e6720 89504e47 0d0a1a0a 0000000d 49484452 00000001 00000001" \
  " 08060000 001f15c4 89000000 0d494441 54789c63 f8cfc0f0 1f000500 01ff8999" \
  " 3d1d0000 00004945 4e44ae42 6082"

/* Of three glyphs, the last has a bitmap at 100 pixels. */
#define BITMAP                                                               \
  " table sbix \"0001 0001 00000001 0000000c 0064 0048"                      \
  " 00000014 00000014 00000014 00000062 " RED_DOT "\""

static void
assert_same_extents( const Font* a, const Font* b, hb_codepoint_t glyph )
{
  hb_glyph_extents_t extents[2];

  for ( int i = 0; i < 2; i++ )
  {
    hb_font_t* shaper = new_shaper( i ? b : a );

    assert_true( hb_font_get_glyph_extents( shaper, glyph, extents + i ) );
    hb_font_destroy( shaper );
  }
  assert_true( extents[0].width > 0 );
  assert_memory_equal( extents, extents + 1, sizeof *extents );
}

#define BASES                                                                \
  NOTDEF "glyph line 600 contour Z 50 -100  650 700 "                        \
         "glyph dots 600 contour Z 50 -100 contour Z 650 700 "               \
         "glyph moved 600 bearing 130" ROUND                                 \
         "glyph both 600 component layer offset 10 20 "                      \
         "glyph layer 600" ROUND

static void
base_glyphs_keep_their_boxes( void** state )
{
  static const char* const sources[] = { BASES LAYERS, BASES PAINTS,
                                         BASES DOCUMENTS };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
    for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
    {
      Font font = font_from_text( sources[i] );
      Font result =
        convert( &font, OPTIONS( curves, 1, .tables = CONVERT_TABLES_HYBRID,
                                 .remove_overlaps = i == 1 ) );

      for ( hb_codepoint_t glyph = 1; glyph <= 4; glyph++ )
      {
        assert_same_extents( &font, &result, glyph );
        assert_memory_equal( glyph_bytes( &result, "GLYF", glyph ).data + 2,
                             glyph_bytes( &result, "glyf", glyph ).data + 2,
                             8 );
      }
      font_free( &result );
      font_free( &font );
    }
}

static FT_Vector
bitmap_corner( const uint8_t* data, size_t size )
{
  FT_Library library;
  FT_Face    face;
  FT_Vector  corner;

  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  assert_int_equal( open_memory_face( library, data, size, NULL, &face ), 0 );
  assert_int_equal( FT_Select_Size( face, 0 ), 0 );
  assert_int_equal( FT_Load_Glyph( face, 2, FT_LOAD_COLOR ), 0 );
  assert_int_equal( face->glyph->format, FT_GLYPH_FORMAT_BITMAP );
  corner = ( FT_Vector ){ face->glyph->bitmap_left, face->glyph->bitmap_top };
  FT_Done_FreeType( library );
  return corner;
}

static void
bitmaps_stay_in_place( void** state )
{
  static const char* const sources[] = {
    NOTDEF "glyph a 600" SQUARE "glyph copy 600" SQUARE    BITMAP,
    NOTDEF "glyph a 600 glyph round 600 bearing 200" ROUND BITMAP,
    NOTDEF "glyph a 600 glyph dot 600 contour Z 300 400" BITMAP,
    NOTDEF "glyph a 600" SQUARE
           "glyph flattened 600 component a component a offset 50 50" BITMAP,
    "tables cff" NOTDEF "glyph a 600 glyph b 600 charstring 200 300 rmoveto "
    "100 100 -100 hlineto" BITMAP };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
  {
    const Convert_Options options = TO( CUBIC, .remove_overlaps = true );
    Convert_Result        result;
    Fontc_Error           error;
    size_t                size;
    uint8_t*              data = fontc_compile( sources[i], &size, &error );

    assert_non_null( data );
    if ( !convert_font( data, size, &options, &result ) )
      fail_msg( "%zu: %s", i, result.error );

    const FT_Vector before = bitmap_corner( data, size );
    const FT_Vector after  = bitmap_corner( result.data, result.size );

    assert_int_equal( after.x, before.x );
    assert_int_equal( after.y, before.y );
    assert_check_passes( result.data, result.size, true );
    free( result.data );
    free( data );
  }
}

/* FreeType hides the outlines of a font with `CBDT`. */
static void
strikes_are_copied( void** state )
{
  static const char source[] =
    NOTDEF "glyph a 600" ROUND
           "table CBLC \"0003 0000 00000000\" table CBDT \"0003 0000\" "
           "table EBLC \"0002 0000 00000000\" table EBDT \"0002 0000\"";
  static const char* const tags[] = { "CBLC", "CBDT", "EBLC", "EBDT" };

  const Convert_Options options = TO( CUBIC );
  Convert_Result        result;
  Fontc_Error           error;
  Font                  font = { 0 };

  (void)state;
  font.data = fontc_compile( source, &font.size, &error );
  assert_true( convert_font( font.data, font.size, &options, &result ) );
  for ( size_t i = 0; i < COUNT_OF( tags ); i++ )
    assert_same_table(
      &font, &( Font ){ .data = result.data, .size = result.size }, tags[i] );
  assert_true( result.report.after.points > 0 );
  free( result.data );
  free( font.data );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( base_glyphs_keep_their_boxes ),
    cmocka_unit_test( bitmaps_stay_in_place ),
    cmocka_unit_test( strikes_are_copied ) };

  return RUN_TESTS( tests );
}
