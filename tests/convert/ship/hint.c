/* --hint: what it writes, what it leaves alone, and what it refuses. */

#include <stdio.h>

#include <freetype/ftoutln.h>

#include "shipping.h"

#define BAR( low, high )                                                     \
  " contour Z 50 " #low " 50 " #high " 450 " #high " 450 " #low " "

/* Enough of the Latin script for a stem width and the x-height. */
#define LATIN                                                                \
  "format 1" NOTDEF "glyph o 1000 U+006F" DISC_CONTOUR                       \
  "glyph z 500 U+007A" BAR( 0, 75 ) BAR( 705, 780 )

static FT_BBox
hinted_box( const Font* font, FT_ULong character, FT_UInt size )
{
  FT_BBox box;

  assert_int_equal( FT_Set_Pixel_Sizes( font->face, 0, size ), 0 );
  assert_int_equal( FT_Load_Char( font->face, character,
                                  FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC ),
                    0 );
  FT_Outline_Get_CBox( &font->face->glyph->outline, &box );
  return box;
}

/* Round letters overshoot flat ones by a fraction of a pixel, until hinted. */
static void
assert_heights_are_snapped( const Font* font, const char* reading )
{
  for ( FT_UInt version = 35; version <= 40; version += 5 )
  {
    Font run = font_run_by( font, reading, version );

    for ( FT_UInt size = 9; size <= 20; size++ )
    {
      const FT_Pos height = hinted_box( &run, 'z', size ).yMax;

      assert_int_equal( height % 64, 0 );
      for ( const char* letter = "oces"; *letter; letter++ )
      {
        assert_int_equal( hinted_box( &run, *letter, size ).yMax, height );
        assert_int_equal( hinted_box( &run, *letter, size ).yMin, 0 );
      }
    }
    font_free( &run );
  }
}

static void
every_kind_of_font_is_hinted( void** state )
{
  (void)state;
  require_hinting();

  Font font = ascii_of( CANTARELL );

  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
    for ( int tables = 0; tables <= CONVERT_TABLES_HYBRID; tables++ )
    {
      Convert_Options face   = OPTIONS( curves, 1, .tables = tables );
      Font            hinted = ship( &font, HINTED( face ) );

      assert_heights_are_snapped( &hinted, "auto" );
      assert_check_passes( hinted.data, hinted.size, true );
      assert_int_equal(
        !!strchr(
          point_kinds( &hinted, FT_Get_Char_Index( hinted.face, 'o' ) ),
          'C' ),
        curves != CONVERT_TO_QUADRATIC );
      if ( tables == CONVERT_TABLES_HYBRID )
      {
        assert_heights_are_snapped( &hinted, "off" );
        assert_sanitizer_accepts( &hinted );
      }
      font_free( &hinted );
    }
  font_free( &font );
}

/* ttfautohint starts a FreeType of its own, which reads the environment. */
static void
the_bytes_are_the_same_each_time( void** state )
{
  (void)state;
  require_hinting();

  Font font  = ascii_of( CANTARELL );
  Font first = ship( &font, HINTED( TO( CUBIC, HYBRID ) ) );

  RUN( "env",
       "FREETYPE_PROPERTIES=truetype:cubic-outlines=bspline "
       "truetype:interpreter-version=35",
       PROGRAM, "convert", "ascii.otf", "--to=cubic", "--tables=hybrid",
       "--hint", "-o", "again.ttf" );

  Font again = font_from_file( "again.ttf" );

  assert_same_bytes( &first, &again );

  /* The dates in `head` are the source's, not today's. */
  assert_memory_equal( table_of( &first, "head" ).data + 20,
                       table_of( &font, "head" ).data + 20, 16 );
  font_free( &again );
  font_free( &first );
  font_free( &font );
}

static void
kept_points_get_new_instructions( void** state )
{
  (void)state;
  require_hinting();

  Font font =
    font_from_text( LATIN " glyph up 500 U+005A component z offset 10 "
                          "37 instructions SVTCA[0] "
                          "table LTSH \"00 00 00 00\"" );
  Font hinted = ship( &font, HINTED( TO( KEEP ) ) );

  assert_string_equal( point_kinds( &hinted, 1 ), "CCCCCCCC" );
  assert_null( table_of( &hinted, "LTSH" ).data );
  assert_true( has_note( &hinted, "Removed 'LTSH'" ) );

  /* 0.44 pixels up would blur the part's edges again. */
  assert_int_equal( hinted_box( &hinted, 'Z', 12 ).yMin, 0 );
  assert_int_equal( hinted_box( &hinted, 'Z', 12 ).yMax % 64, 0 );
  font_free( &hinted );
  font_free( &font );
}

static void
glyphs_left_unhinted_are_counted( void** state )
{
  char source[40000] = LATIN
    " glyph star 500 U+2605" BAR( 30, 90 ) "glyph saw 500 U+0077 contour Z";
  size_t used = strlen( source );

  (void)state;
  require_hinting();
  for ( int i = 0; i < 2001; i++ )
    used += (size_t)sprintf( source + used, " %d %d", i, i % 2 * 90 );

  Font font   = font_from_text( source );
  Font hinted = ship( &font, HINTED( TO( KEEP ) ) );

  assert_true(
    has_note( &hinted, "1 glyph unhinted, first glyph 3, as of no script" ) );
  assert_true( has_note(
    &hinted, "1 glyph unhinted, first glyph 4, as too intricate" ) );
  assert_int_equal( hinted_box( &hinted, 'z', 12 ).yMax % 64, 0 );
  assert_int_equal( hinted_box( &hinted, 0x2605, 12 ).yMin, 23 );
  font_free( &hinted );
  font_free( &font );
}

/* Under the script `latn`, the feature `jp78` leads from glyph 3 to 4. */
#define OLD_FORMS                                                            \
  " table GSUB \"00 01 00 00 00 0A 00 1E 00 2C\""                            \
  " \"00 01 6C 61 74 6E 00 08 00 04 00 00 00 00 FF FF 00 01 00 00\""         \
  " \"00 01 6A 70 37 38 00 08 00 00 00 01 00 00\""                           \
  " \"00 01 00 04 00 01 00 00 00 01 00 08\""                                 \
  " \"00 01 00 06 00 01 00 01 00 01 00 03\""

static void
a_variant_has_the_script_of_its_character( void** state )
{
  static const char* const sources[] = {
    LATIN "glyph a 500 U+0061 glyph b 500 U+E000" BAR( 30, 90 ) OLD_FORMS,
    LATIN "glyph a 500 U+4E00 glyph b 500 U+4E01" BAR( 30, 90 ) OLD_FORMS };

  (void)state;
  require_hinting();
  for ( int foreign = 0; foreign < 2; foreign++ )
  {
    Font font   = font_from_text( sources[foreign] );
    Font hinted = ship( &font, HINTED( TO( KEEP ) ) );

    assert_int_equal( has_note( &hinted, "first glyph 4, as of no script" ),
                      foreign );
    assert_int_equal(
      hinted_box( &hinted, foreign ? 0x4E01 : 0xE000, 12 ).yMin == 23,
      foreign );
    font_free( &hinted );
    font_free( &font );
  }
}

static void
an_unknown_script_is_left_to_freetype( void** state )
{
  static const char* const sources[] = {
    "format 1" NOTDEF "glyph a 1000 U+4E00" DISC_CONTOUR,
    "format 1" NOTDEF "glyph a 1000" DISC_CONTOUR "drop cmap" };

  (void)state;
  require_hinting();
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
  {
    Font font   = font_from_text( sources[i] );
    Font hinted = ship( &font, HINTED( TO( CUBIC ) ) );
    Font plain  = ship( &font, SHIP( TO( CUBIC ) ) );

    assert_true( has_note( &hinted, "as without --hint" ) );
    assert_same_bytes( &hinted, &plain );
    font_free( &plain );
    font_free( &hinted );
    font_free( &font );
  }
}

static void
a_variable_font_needs_an_instance( void** state )
{
  (void)state;
  require_hinting();
  write_font( "variable.ttf",
              LATIN " axis wght 400 400 900 glyph x 500 U+0078" BAR(
                0, 780 ) "deltas wght 1 0 0 0 0 99 0 99 0" );
  REFUSED( "stays variable", "convert", "variable.ttf", "--to=keep", "--hint",
           "-o", "no.ttf" );
  assert_false( exists( "no.ttf" ) );
  FTCUBIC( 0, "convert", "variable.ttf", "--to=cubic", "--hint",
           "--variations=wght=900", "-o", "black.ttf" );
  expect_in( printed, "with ttfautohint" );

  Font black = font_from_file( "black.ttf" );

  assert_int_equal( hinted_box( &black, 'x', 1000 ).xMax, 549 * 64 );
  font_free( &black );
}

static void
too_many_glyphs_are_refused( void** state )
{
  (void)state;
  require_hinting();

  Font over =
    font_from_text( "tables upper " LATIN "fill-to 65600 0 glyph last 0" );
  Font full = font_from_text( LATIN "fill-to 65534 0 glyph last 0" );

  assert_not_shipped( &over, HINTED( TO( KEEP, UPPER ) ), "65601 glyphs" );
  assert_not_shipped( &full, HINTED( TO( KEEP, HYBRID ) ), "both halves" );
  font_free( &full );
  font_free( &over );
}

static void
a_build_without_the_library_says_so( void** state )
{
  (void)state;
  FTCUBIC( FTCUBIC_HINTING ? 0 : 2, "convert", CUBICA, "--to=cubic", "--hint",
           "-o", "either.ttf" );
  if ( !FTCUBIC_HINTING )
    expect_one_line( "needs libttfautohint" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( every_kind_of_font_is_hinted ),
    cmocka_unit_test( the_bytes_are_the_same_each_time ),
    cmocka_unit_test( kept_points_get_new_instructions ),
    cmocka_unit_test( glyphs_left_unhinted_are_counted ),
    cmocka_unit_test( a_variant_has_the_script_of_its_character ),
    cmocka_unit_test( an_unknown_script_is_left_to_freetype ),
    cmocka_unit_test( a_variable_font_needs_an_instance ),
    cmocka_unit_test( too_many_glyphs_are_refused ),
    cmocka_unit_test( a_build_without_the_library_says_so ),
  };

  enter_scratch( "convert-hint" );
  return RUN_TESTS( tests );
}
