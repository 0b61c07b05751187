/* Input with the standard's other tables. */

#include <stdio.h>
#include <stdlib.h>

#include "harness.h"

#define TWO_GLYPHS                                                           \
  NOTDEF "glyph a 600 U+0041 U+0042 contour Z 0 0  0 300  500 300  500 0 "   \
         "glyph b 700 contour Z 0 0  0 100  200 100  200 0 "

#define CHARSTRING                                                           \
  NOTDEF "glyph a 600 charstring 10.75 0 rmoveto 100 100 -100 hlineto "      \
         "vertical 1000 0 "

static void
dmap_is_merged_for_old_software( void** state )
{
  Font font =
    font_from_text( TWO_GLYPHS "dmap U+0041 b dmap U+0043 b dmap U+1F600 a "
                               "map14 U+0042 U+FE00 b map14 U+0042 U+FE01 "
                               "default dmap14 U+0043 U+FE00 a" );

  (void)state;
  for ( int tables = CONVERT_TABLES_LOWER; tables <= CONVERT_TABLES_HYBRID;
        tables++ )
  {
    const bool upper  = tables == CONVERT_TABLES_UPPER;
    Font       result = convert( &font, TO( QUADRATIC, .tables = tables ) );
    Font       reader = font_read_as( &result, upper ? "auto" : "off" );

    assert_int_equal( FT_Get_Char_Index( reader.face, 'A' ), 2 );
    assert_int_equal( FT_Get_Char_Index( reader.face, 'B' ), 1 );
    assert_int_equal( FT_Get_Char_Index( reader.face, 'C' ), 2 );
    assert_int_equal( FT_Get_Char_Index( reader.face, 'D' ), 0 );
    assert_int_equal( FT_Get_Char_Index( reader.face, 0x1F600 ), 1 );
    assert_int_equal( FT_Face_GetCharVariantIndex( reader.face, 'B', 0xFE00 ),
                      2 );
    assert_int_equal( FT_Face_GetCharVariantIndex( reader.face, 'B', 0xFE01 ),
                      1 );
    assert_int_equal( FT_Face_GetCharVariantIndex( reader.face, 'C', 0xFE00 ),
                      1 );
    assert_int_equal( has_note( &result, "DMAP" ), !upper );
    if ( !upper )
      assert_sanitizer_accepts( &result );
    font_free( &reader );
    font_free( &result );
  }
  font_free( &font );
}

/* Runs, gaps and scattered glyphs, from few to more than format 4 holds. */
static void
any_set_of_characters_survives_the_merge( void** state )
{
  enum
  {
    LAST = 0x10100
  };

  char*    source = test_malloc( 32 * LAST );
  uint8_t* wanted = test_malloc( LAST );

  (void)state;
  for ( uint64_t gap = 2; gap < 3000; gap *= 6 )
  {
    uint64_t seed = gap;
    char*    end =
      source + sprintf( source, TWO_GLYPHS "fill-to 99 500 glyph z 500 " );

    for ( uint32_t c = 0x100, glyph = 1; c < LAST; c++ )
    {
      const bool runs =
        c > 0x100 && wanted[c - 1] && random_below( &seed, 4 );

      glyph     = runs ? glyph % 99 + 1 : 1 + random_below( &seed, 99 );
      wanted[c] = ( c < 0xD800 || c > 0xDFFF ) && c != 0xFFFF &&
                      ( runs || !random_below( &seed, (uint32_t)gap ) )
                    ? glyph
                    : 0;
      if ( wanted[c] )
        end += sprintf( end, "dmap13 U+%04X U+%04X %u ", c, c, glyph );
    }

    Font font     = font_from_text( source );
    Font result   = convert( &font, TO( KEEP ) );
    bool is_whole = gap > 2;

    /* The last is format 12, and the first format 4. */
    for ( uint32_t c = 0x100; c < LAST; c++ )
      assert_int_equal( FT_Get_Char_Index( result.face, c ), wanted[c] );
    assert_int_equal( FT_Set_Charmap( result.face, result.face->charmaps[0] ),
                      0 );
    for ( uint32_t c = 0x100; c < ( is_whole ? 0xFFFF : 0x4000 ); c++ )
      assert_int_equal( FT_Get_Char_Index( result.face, c ), wanted[c] );
    assert_sanitizer_accepts( &result );
    font_free( &result );
    font_free( &font );
  }
  test_free( wanted );
  test_free( source );
}

static void
upper_case_metrics_count_beside_any_outlines( void** state )
{
  static const char* const sources[] = {
    "metrics upper" TWO_GLYPHS,
    "metrics both" NOTDEF "glyph a 600 contour Z 0 0 0 9 9 9 twin 300",
    "tables cff metrics upper" CHARSTRING,
    "tables cff2 metrics upper" CHARSTRING };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
  {
    Font font   = font_from_text( sources[i] );
    Font result = convert( &font, TO( CUBIC ) );

    assert_int_equal( FT_Load_Glyph( result.face, 1, FT_LOAD_NO_SCALE ), 0 );
    assert_int_equal( result.face->glyph->advance.x, 600 );
    assert_int_equal( result.face->glyph->metrics.horiBearingX,
                      i < 2 ? 0 : 11 );
    assert_null( table_of( &result, "HMTX" ).data );
    font_free( &result );
    font_free( &font );
  }
}

static void
wide_vertical_origins_are_read( void** state )
{
  Font font =
    font_from_text( "tables cff" CHARSTRING
                    "table VORG \"0002 0000 0370 000001 000001 0258\"" );
  Font result = convert( &font, TO( CUBIC ) );

  (void)state;
  assert_int_equal( FT_Load_Glyph( result.face, 1, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( result.face->glyph->metrics.vertBearingY, 600 - 100 );
  font_free( &result );
  font_free( &font );
}

static void
a_collection_is_read_by_its_second_list( void** state )
{
  Font font   = font_from_text( "collection 1.1 face first" TWO_GLYPHS
                                "face second tables upper" NOTDEF
                                "glyph a 777 contour Z 0 0 0 9 9 9" );
  Font result = convert_faithfully( &font, TO( CUBIC ) );

  (void)state;
  assert_int_equal( result.face->num_glyphs, 2 );
  assert_int_equal( number_at( table_of( &result, "hmtx" ), 4, 2 ), 777 );
  font_free( &result );
  font_free( &font );
}

static void
varc_is_only_ever_copied( void** state )
{
  Font font = font_from_text(
    TWO_GLYPHS "axis wght 100 400 900 table VARC \"00010000\"" );
  Font       fixed = font_from_text( TWO_GLYPHS "table VARC \"00010000\"" );
  const long location        = 700L << 16;
  const Convert_Options keep = TO( KEEP );
  Convert_Result        result;

  (void)state;
  assert_refused( &fixed, TO( CUBIC ), "VARC" );
  assert_refused( &font, TO( CUBIC, .location = &location, .num_axes = 1 ),
                  "VARC" );
  assert_true( convert_font( font.data, font.size, &keep, &result ) );
  assert_same_table(
    &font, &( Font ){ .data = result.data, .size = result.size }, "VARC" );
  free( result.data );
  font_free( &fixed );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( dmap_is_merged_for_old_software ),
    cmocka_unit_test( any_set_of_characters_survives_the_merge ),
    cmocka_unit_test( upper_case_metrics_count_beside_any_outlines ),
    cmocka_unit_test( wide_vertical_origins_are_read ),
    cmocka_unit_test( a_collection_is_read_by_its_second_list ),
    cmocka_unit_test( varc_is_only_ever_copied ) };

  return RUN_TESTS( tests );
}
