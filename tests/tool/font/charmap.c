/* Characters in maps that are not Unicode's, and variation sequences. */

#include "pictures.h"
#include "programs.h"
#include "tool/font/font.h"

#define BOX       " contour Z 0 0 0 700 300 700 300 0 "
#define WINGDINGS "/usr/share/wine/fonts/wingding.ttf"

/* A subtable of format 6 with one code. */
typedef struct One_Code_
{
  unsigned platform, encoding, language, code;

} One_Code;

/* Map `i` leads to glyph `i + 1`.  The glyph `Aogonek` has only its name. */
static void
write_maps( const One_Code* maps, unsigned count )
{
  char source[LINE_SIZE] = "glyph .notdef 500 glyph first 500" BOX
                           "glyph second 500 glyph Aogonek 500 table cmap ";

  append( source, sizeof source, "\"0000 %04x\"", count );
  for ( unsigned i = 0; i < count; i++ )
    append( source, sizeof source, " \"%04x %04x %08x\"", maps[i].platform,
            maps[i].encoding, 4 + 8 * count + 12 * i );
  for ( unsigned i = 0; i < count; i++ )
    append( source, sizeof source, " \"0006 000c %04x %04x 0001 %04x\"",
            maps[i].language, maps[i].code, i + 1 );
  write_font( "a.ttf", source );
}

static Tool_Font font;

static const Char_Map*
open_map( const char* path, bool legacy )
{
  font_close( &font );
  assert_true(
    font_open( &font, path, &( Face_Options ){ .legacy = legacy } ) );
  return &font.characters;
}

/* The values are from the vendors' charts. */
static void
each_encoding_is_translated( void** state )
{
  static const struct
  {
    One_Code    map;
    uint32_t    character;
    const char* name;

  } cases[] = { { { 1, 0, 0, 0x41 }, 'A', "Mac Roman" },
                { { 1, 0, 0, 0x80 }, 0xC4, "Mac Roman" },
                { { 1, 0, 0, 0xC6 }, 0x2206, "Mac Roman" },
                { { 1, 0, 16, 0xDC }, 0xD0, "Mac Icelandic" },
                { { 1, 0, 18, 0xDA }, 0x11E, "Mac Turkish" },
                { { 1, 0, 19, 0xA9 }, 0x160, "Mac Croatian" },
                { { 1, 0, 38, 0xAE }, 0x102, "Mac Romanian" },
                { { 1, 0, 26, 0x88 }, 0x105, "Mac Central European" },
                { { 1, 29, 0, 0xFC }, 0x141, "Mac Central European" },
                { { 1, 6, 0, 0xA1 }, 0x393, "Mac Greek" },
                { { 1, 7, 0, 0x80 }, 0x410, "Mac Cyrillic" },
                { { 1, 4, 0, 0xB1 }, 0x661, "Mac Arabic" },
                { { 1, 4, 32, 0xB1 }, 0x6F1, "Mac Farsi" },
                { { 1, 5, 0, 0xE0 }, 0x5D0, "Mac Hebrew" },
                { { 1, 21, 0, 0xA1 }, 0xE01, "Mac Thai" },
                { { 1, 1, 0, 0x82A0 }, 0x3042, "Shift JIS" },
                { { 3, 2, 0, 0xB1 }, 0xFF71, "Shift JIS" },
                { { 3, 2, 0, 0x8160 }, 0x301C, "Shift JIS" },
                { { 3, 2, 0, 0x8160 }, 0xFF5E, "Shift JIS" },
                { { 3, 3, 0, 0xB0A1 }, 0x554A, "GBK" },
                { { 3, 4, 0, 0xA440 }, 0x4E00, "Big5" },
                { { 3, 5, 0, 0xB0A1 }, 0xAC00, "Wansung" },
                { { 3, 6, 0, 0x8861 }, 0xAC00, "Johab" },
                { { 3, 0, 0, 0xF041 }, 'A', "symbol" },
                { { 3, 0, 0, 0xF041 }, 0xF041, "symbol" },
                { { 3, 0, 0, 0x41 }, 0xF041, "symbol" } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    write_maps( &cases[i].map, 1 );

    const Char_Map* map = open_map( "a.ttf", false );

    assert_string_equal( charmap_facts( map, 0 ).name, cases[i].name );
    assert_true( charmap_facts( map, 0 ).used );
    assert_int_equal( charmap_glyph( map, cases[i].character ), 1 );
    assert_int_equal( charmap_glyph( map, cases[i].character + 1 ), 0 );
  }
}

static void
the_best_map_is_used_and_names_fill_its_gaps( void** state )
{
  (void)state;
  write_maps( ( One_Code[] ){ { 1, 0, 0, 'A' }, { 3, 0, 0, 0xF041 } }, 2 );
  assert_int_equal( charmap_glyph( open_map( "a.ttf", false ), 'A' ), 2 );
  assert_false( charmap_facts( &font.characters, 0 ).used );
  write_maps( ( One_Code[] ){ { 3, 0, 0, 0xF041 }, { 3, 1, 0, 'A' } }, 2 );
  assert_int_equal( charmap_glyph( open_map( "a.ttf", false ), 'A' ), 2 );

  write_maps( ( One_Code[] ){ { 1, 0, 0, 0x80 } }, 1 );

  const Char_Map* map = open_map( "a.ttf", false );

  assert_int_equal( charmap_from( map, 0 ).character, 0xC4 );
  assert_int_equal( charmap_from( map, 0xC5 ).character, 0x104 );
  assert_int_equal( charmap_from( map, 0xC5 ).glyph, 3 );
  assert_int_equal( charmap_from( map, 0x3000 ).glyph, 0 );

  /* Baselines of version 1 were drawn through the names alone. */
  map = open_map( "a.ttf", true );
  assert_int_equal( charmap_glyph( map, 0xC4 ), 0 );
  assert_int_equal( charmap_glyph( map, 0x104 ), 3 );
}

static void
commands_go_through_the_map( void** state )
{
  (void)state;
  write_maps( ( One_Code[] ){ { 1, 0, 18, 0xDA } }, 1 );
  FTCUBIC( 0, "outline", "a.ttf", "Ğ", "U+011E" );
  assert_int_equal( count_in( printed, "glyph 1 (first)" ), 2 );
  FTCUBIC( 0, "render", "a.ttf", "Ğ", "--font-size=100", "-oa.png" );
  assert_string_equal( complained, "" );
  expect_near( measure_ink( "a.png" ).area, 30 * 70, 0.001 );
}

static void
a_selector_picks_a_variant( void** state )
{
  (void)state;
  write_font( "a.ttf", "glyph .notdef 500 glyph usual 500 U+82A6 "
                       "glyph other 500" BOX "map14 U+82A6 U+E0100 other "
                       "map14 U+82A6 U+FE00 default" );
  FTCUBIC( 0, "outline", "a.ttf", "U+82A6,U+E0100", "芦\xF3\xA0\x84\x80" );
  assert_int_equal( count_in( printed, "(other)" ), 2 );
  FTCUBIC( 0, "outline", "a.ttf", "U+82A6 U+FE00" );
  expect_in( printed, "(usual)" );
  assert_string_equal( complained, "" );
  FTCUBIC( 0, "outline", "a.ttf", "U+82A6,U+E0101" );
  expect_in( printed, "(usual)" );
  expect_one_line( "no variant of U+82A6 for U+E0101" );
  REFUSED( "no glyph named", "outline", "a.ttf", "U+82A6,U+0041" );
  FTCUBIC( 0, "render", "a.ttf", "芦\xF3\xA0\x84\x80", "--font-size=100",
           "-oa.png" );
  expect_near( measure_ink( "a.png" ).area, 30 * 70, 0.001 );

  /* FreeType selects the last Unicode map, even one of selectors. */
  write_font( "a.ttf",
              "glyph .notdef 500 glyph first 500 table cmap "
              "\"0000 0002 0000 0003 00000014 0000 0005 00000020\" "
              "\"0006 000c 0000 0041 0001 0001 000e 0000000a 00000000\"" );
  assert_int_equal( charmap_glyph( open_map( "a.ttf", false ), 'A' ), 1 );
}

static void
wingdings_has_a_disc_at_l( void** state )
{
  (void)state;
  require_file( WINGDINGS );
  FTCUBIC( 0, "render", WINGDINGS, "l", "-oa.png" );
  assert_string_equal( complained, "" );

  const Ink ink = measure_ink( "a.png" );

  expect_near(
    ink.area,
    3.14159 / 4 * ( ink.right - ink.left ) * ( ink.bottom - ink.top ), 0.03 );
}

static const Char_Map*
open_bitmaps( const char* path )
{
  font_close( &font );
  assert_true(
    font_open( &font, path, &( Face_Options ){ .accepts_bitmaps = true } ) );
  return &font.characters;
}

static void
bitmap_fonts_are_read_by_their_charsets( void** state )
{
  static const struct
  {
    const char *registry, *part;
    unsigned    code;
    uint32_t    character;

  } cases[] = { { "ISO8859", "2", 0xA3, 0x141 },
                { "ISO8859", "15", 0xA4, 0x20AC },
                { "KOI8", "R", 0xC1, 0x430 },
                { "TIS620.2529", "1", 0xA1, 0xE01 },
                { "JISX0201.1976", "0", 0xB1, 0xFF71 },
                { "JISX0208.1983", "0", 0x2422, 0x3042 },
                { "GB2312.1980", "0", 0x3021, 0x554A },
                { "KSC5601.1987", "0", 0x3021, 0xAC00 },
                { "Unheard", "0", 0x41, 'A' } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    char source[LINE_SIZE] = "";

    append(
      source, sizeof source,
      "STARTFONT 2.1\nFONT one\nSIZE 8 72 72\nFONTBOUNDINGBOX 8 8 0 0\n"
      "STARTPROPERTIES 2\nCHARSET_REGISTRY \"%s\"\n"
      "CHARSET_ENCODING \"%s\"\nENDPROPERTIES\nCHARS 1\nSTARTCHAR one\n"
      "ENCODING %u\nSWIDTH 1000 0\nDWIDTH 8 0\nBBX 8 1 0 0\nBITMAP\nFF\n"
      "ENDCHAR\nENDFONT\n",
      cases[i].registry, cases[i].part, cases[i].code );
    write_text( "a.bdf", source );
    assert_int_equal( charmap_from( open_bitmaps( "a.bdf" ), 0 ).character,
                      cases[i].character );
  }

  /* Code 0xC0 of CP1251, in a font whose glyph 1 is the space. */
  assert_int_equal(
    charmap_glyph( open_bitmaps( "/usr/share/wine/fonts/courer.fon" ),
                   0x410 ),
    0xC0 - ' ' + 1 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( each_encoding_is_translated ),
    cmocka_unit_test( the_best_map_is_used_and_names_fill_its_gaps ),
    cmocka_unit_test( commands_go_through_the_map ),
    cmocka_unit_test( a_selector_picks_a_variant ),
    cmocka_unit_test( wingdings_has_a_disc_at_l ),
    cmocka_unit_test( bitmap_fonts_are_read_by_their_charsets ),
  };

  enter_scratch( "charmap" );

  const int status = RUN_TESTS( tests );

  font_close( &font );
  return status;
}
