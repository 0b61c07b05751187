/* Type 1 and bare CFF: a font of our own, and URW's beside their OpenType. */

#include <freetype/tttables.h>
#include <hb-ot.h>

#include "distance.h"
#include "shipping.h"
#include "type1.h"

#define URW_TYPE_1 SYSTEM_FONT( "type1/urw-base35/NimbusRoman-Italic" )
#define URW_PFB    SYSTEM_FONT( "X11/Type1/NimbusRoman-Italic.pfb" )
#define URW_OPENTYPE                                                         \
  SYSTEM_FONT( "opentype/urw-base35/NimbusRoman-Italic.otf" )

#define AFM( text ) .afm = { (const uint8_t*)( text ), strlen( text ) }

static char*       source;
static const char* metrics;

/* The sample, with some of its text overwritten. */
static Font
sample( const char* old, const char* new )
{
  char*  text = strdup( source );
  size_t size = 0;

  assert_non_null( text );
  for ( char* at = strstr( text, old ); *new; )
    *at++ = *new ++;

  uint8_t* data = type1_compile( text, &size );

  free( text );
  return font_from_memory( data, size, NULL );
}

static int
shaped_width( hb_font_t* shaper, const char* text )
{
  hb_buffer_t* buffer       = hb_buffer_create();
  hb_feature_t no_ligatures = { HB_TAG( 'l', 'i', 'g', 'a' ), 0, 0,
                                UINT32_MAX };
  unsigned     count;
  int          width = 0;

  hb_buffer_add_utf8( buffer, text, -1, 0, -1 );
  hb_buffer_guess_segment_properties( buffer );
  hb_shape( shaper, buffer, &no_ligatures, 1 );
  for ( hb_glyph_position_t* p =
          hb_buffer_get_glyph_positions( buffer, &count );
        count--; p++ )
    width += p->x_advance;
  hb_buffer_destroy( buffer );
  return width;
}

static void
assert_name( hb_font_t* shaper, hb_ot_name_id_t id, const char* expected )
{
  char     name[64];
  unsigned size = sizeof name;

  hb_ot_name_get_utf8( hb_font_get_face( shaper ), id, HB_LANGUAGE_INVALID,
                       &size, name );
  assert_string_equal( name, expected );
}

static FT_Pos
kerning_of( const Font* font, FT_UInt left, FT_UInt right )
{
  FT_Vector kerning;

  assert_int_equal(
    FT_Get_Kerning( font->face, left, right, FT_KERNING_UNSCALED, &kerning ),
    0 );
  return kerning.x;
}

static void
the_sample_keeps_what_it_says( void** state )
{
  Font font = sample( "", "" );
  Font made = ship( &font, SHIP( TO( CUBIC, HYBRID ), AFM( metrics ) ) );
  hb_font_t* shaper = new_shaper( &made );
  uint32_t   worst;

  const TT_Postscript* post = FT_Get_Sfnt_Table( made.face, FT_SFNT_POST );
  const TT_OS2*        os2  = FT_Get_Sfnt_Table( made.face, FT_SFNT_OS2 );

  (void)state;
  assert_true( font_distance( &font, &made, &worst ) <= DISTANCE_ERROR );
  assert_int_equal( made.face->units_per_EM, 2000 );
  assert_int_equal( FT_Get_Name_Index( made.face, "fleuron.left" ), 5 );
  assert_int_equal( FT_Get_Char_Index( made.face, 0xC1 ), 4 );
  assert_int_equal( FT_Get_Char_Index( made.face, 0xF042 ), 5 );
  assert_int_equal( FT_Get_Char_Index( made.face, 0xF041 ), 0 );

  /* The .afm is in thousandths of the em, and its later line counts. */
  assert_int_equal( shaped_width( shaper, "oo" ), 2 * 1001 );
  assert_int_equal( shaped_width( shaper, "Ao" ), 1200 + 1001 - 41 );
  assert_int_equal( shaped_width( shaper, "oA" ), 1001 + 1200 - 70 );
  assert_int_equal( kerning_of( &made, 1, 2 ), -41 );
  assert_int_equal( kerning_of( &made, 1, 0 ), 0 );
  assert_true( has_note( &made, "2 kerning pairs to 'GPOS' and 'kern'" ) );
  assert_true( has_note( &made, "Left out 1 of the .afm's pairs" ) );
  assert_true( has_note( &made, "ligatures" ) );

  assert_name( shaper, 0, "Made for these tests" );
  assert_name( shaper, 1, "Sample Light" );
  assert_name( shaper, 2, "Italic" );
  assert_name( shaper, 5, "Version 2.500" );
  assert_name( shaper, 6, "Sample-LightItalic" );
  assert_name( shaper, 16, "Sample" );
  assert_name( shaper, 17, "Light Italic" );
  assert_int_equal( os2->usWeightClass, 300 );
  assert_int_equal( os2->usWinDescent, 400 );
  assert_int_equal( post->italicAngle, -10 * 65536 );
  assert_int_equal( made.face->underline_position, -100 );
  assert_int_equal( made.face->height, font.face->height );

  assert_check_passes( made.data, made.size, true );
  assert_sanitizer_accepts( &made );
  hb_font_destroy( shaper );
  font_free( &made );
  font_free( &font );
}

static void
a_slanting_matrix_is_applied( void** state )
{
  Font     font = sample( "[0.0005 0 0 0.0005 0 0] readonly",
                          "[0.0005 0 0.0001 0.0005 0 0]    " );
  Font     made = ship( &font, SHIP( TO( CUBIC ) ) );
  uint32_t worst;

  (void)state;
  assert_true( font_distance( &font, &made, &worst ) <= DISTANCE_ERROR );
  assert_int_equal( FT_Load_Char( made.face, 'A', FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( made.face->glyph->outline.n_points, 3 );
  for ( int i = 0; i < 3; i++ )
    if ( made.face->glyph->outline.points[i].y )
      assert_int_equal( made.face->glyph->outline.points[i].x,
                        600 + 1400 / 5 );
  assert_true( has_note( &made, "no .afm" ) );
  font_free( &made );
  font_free( &font );
}

static void
bad_input_is_named( void** state )
{
  Font font   = sample( "", "" );
  Font broken = sample( "0 callsubr", "9" );

  (void)state;
  assert_not_shipped( &broken, SHIP( TO( CUBIC ) ), "glyph 3 does not load" );
  assert_not_shipped( &font, SHIP( TO( KEEP ) ), "use --to cubic" );
  assert_not_shipped( &font, SHIP( TO( CUBIC ), AFM( "Dear reader" ) ),
                      "StartFontMetrics" );
  assert_not_shipped(
    &font, SHIP( TO( CUBIC ), AFM( "StartFontMetrics\r\n\rKPX A o nan" ) ),
    "line 3 of the .afm" );
  assert_not_shipped( &font,
                      SHIP( TO( CUBIC ), AFM( "StartFontMetrics\nKPX A" ) ),
                      "line 2 of the .afm" );
  font_free( &broken );
  font_free( &font );
}

static void
urw_kerns_as_its_opentype_does( void** state )
{
  (void)state;
  require_file( URW_OPENTYPE );
  FTCUBIC( 0, "convert", URW_TYPE_1 ".t1", "--to=cubic", "-o", "t1.ttf" );
  expect_in( printed, "before     Type 1 with" );

  /* A link leads to the .afm beside its target. */
  RUN( "mkdir", "real" );
  RUN( "cp", URW_PFB, "real/font.pfb" );
  RUN( "cp", URW_TYPE_1 ".afm", "real/font.AFM" );
  RUN( "ln", "-s", "real/font.pfb", "link.pfb" );
  FTCUBIC( 0, "convert", "link.pfb", "--to=cubic", "-o", "pfb.ttf" );
  assert_true( same_bytes( "t1.ttf", "pfb.ttf" ) );

  Font       font   = font_from_file( URW_TYPE_1 ".t1" );
  Font       made   = font_from_file( "t1.ttf" );
  Font       twin   = font_from_file( URW_OPENTYPE );
  hb_font_t* ours   = new_shaper( &made );
  hb_font_t* theirs = new_shaper( &twin );

  assert_int_equal( FT_Attach_File( font.face, URW_TYPE_1 ".afm" ), 0 );
  for ( char pair[3] = "!"; pair[0] <= '~'; pair[0]++ )
    for ( pair[1] = '!'; pair[1] <= '~'; pair[1]++ )
    {
      const FT_UInt left  = FT_Get_Char_Index( font.face, pair[0] );
      const FT_UInt right = FT_Get_Char_Index( font.face, pair[1] );

      assert_int_equal( shaped_width( ours, pair ),
                        shaped_width( theirs, pair ) );
      assert_int_equal( kerning_of( &made, left, right ),
                        kerning_of( &font, left, right ) );
    }

  hb_font_destroy( ours );
  hb_font_destroy( theirs );
  font_free( &twin );
  font_free( &made );
  font_free( &font );
}

static int
amount( FT_UInt left, FT_UInt right )
{
  return 1 + (int)( ( left * 7 + right ) % 90 );
}

/* More pairs than one subtable of either kind can hold. */
static void
many_pairs_are_divided( void** state )
{
  (void)state;
  require_file( URW_TYPE_1 ".t1" );

  Font   font = font_from_file( URW_TYPE_1 ".t1" );
  char*  text;
  size_t size;
  FILE*  afm = open_memstream( &text, &size );

  fputs( "StartFontMetrics 4.1\n", afm );
  for ( FT_UInt left = 1; left <= 130; left++ )
    for ( FT_UInt right = 1; right <= 130; right++ )
    {
      char names[2][64];

      FT_Get_Glyph_Name( font.face, left, names[0], 64 );
      FT_Get_Glyph_Name( font.face, right, names[1], 64 );
      fprintf( afm, "KPX %s %s %d\n", names[0], names[1],
               amount( left, right ) );
    }
  fclose( afm );

  Font       made   = ship( &font, SHIP( TO( QUADRATIC ), AFM( text ) ) );
  hb_font_t* shaper = new_shaper( &made );

  assert_true(
    has_note( &made, "16900 kerning pairs to 'GPOS'; 'kern' cannot" ) );
  assert_sanitizer_accepts( &made );
  for ( char pair[3] = "A"; pair[0] <= 'z'; pair[0]++ )
    for ( pair[1] = 'A'; pair[1] <= 'z'; pair[1]++ )
    {
      const FT_UInt left  = FT_Get_Char_Index( made.face, pair[0] );
      const FT_UInt right = FT_Get_Char_Index( made.face, pair[1] );

      assert_int_equal(
        shaped_width( shaper, pair ),
        hb_font_get_glyph_h_advance( shaper, left ) +
          hb_font_get_glyph_h_advance( shaper, right ) +
          ( left > 130 || right > 130 ? 0 : amount( left, right ) ) );
    }

  hb_font_destroy( shaper );
  font_free( &made );
  font_free( &font );
  free( text );
}

static Font
bare_cff_of( const Font* font )
{
  const Table cff  = table_of( font, "CFF " );
  uint8_t*    data = malloc( cff.size );

  assert_non_null( data );
  return font_from_memory( memcpy( data, cff.data, cff.size ), cff.size,
                           NULL );
}

static void
bare_cff_converts_as_its_opentype_does( void** state )
{
  Font font = ascii_of( INTER );
  Font bare = bare_cff_of( &font );
  Font made = ship( &bare, SHIP( TO( QUADRATIC ) ) );
  Font twin = ship( &font, SHIP( TO( QUADRATIC ) ) );

  (void)state;
  assert_int_equal( made.face->units_per_EM, font.face->units_per_EM );
  assert_same_table( &made, &twin, "glyf" );
  assert_same_table( &made, &twin, "hmtx" );
  assert_int_equal( FT_Get_Char_Index( made.face, 'g' ),
                    FT_Get_Char_Index( font.face, 'g' ) );
  assert_sanitizer_accepts( &made );
  font_free( &twin );
  font_free( &made );
  font_free( &bare );
  font_free( &font );
}

static void
cids_become_glyph_numbers( void** state )
{
  const char* path = SYSTEM_FONT( "opentype/noto/NotoSansCJK-Regular.ttc" );

  (void)state;
  require_file( path );
  RUN( "hb-subset", path, "--text=Ao", "--layout-features=", "-o",
       "cid.otf" );

  Font font = font_from_file( "cid.otf" );
  Font bare = bare_cff_of( &font );
  Font made = ship( &bare, SHIP( TO( CUBIC ) ) );

  /* In Adobe's order, which this font's CIDs begin with. */
  assert_int_equal( made.face->num_glyphs, 81 );
  assert_string_equal( point_kinds( &made, 33 ), "" );
  assert_non_null( strchr( point_kinds( &made, 80 ), 'C' ) );
  assert_int_equal( number_at( table_of( &made, "hmtx" ), 4 * 34, 2 ),
                    number_at( table_of( &font, "hmtx" ), 4, 2 ) );
  assert_true( has_note( &made, "a glyph's number is its CID" ) );
  font_free( &made );
  font_free( &bare );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( the_sample_keeps_what_it_says ),
    cmocka_unit_test( a_slanting_matrix_is_applied ),
    cmocka_unit_test( bad_input_is_named ),
    cmocka_unit_test( urw_kerns_as_its_opentype_does ),
    cmocka_unit_test( many_pairs_are_divided ),
    cmocka_unit_test( bare_cff_converts_as_its_opentype_does ),
    cmocka_unit_test( cids_become_glyph_numbers ),
  };

  size_t size;

  source =
    (char*)read_file( SOURCE_DIR "/tests/convert/ship/type1.txt", &size );
  metrics = strstr( source, "StartFontMetrics" );
  enter_scratch( "convert-import" );
  return RUN_TESTS( tests );
}
