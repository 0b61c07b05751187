/* What `info` lists of maps, instances, colour and bitmaps. */

#include "programs.h"
#include "tool/base/messages.h"

#define EMOJI SYSTEM_FONT( "truetype/noto/NotoColorEmoji.ttf" )
#define INTER SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" )

#define PLAIN_FONT                                                           \
  "glyph .notdef 500 glyph a 500 U+0061 contour Z 0 0 0 9 9 9 "

/* One glyph of 8 by 1 pixels in BDF. */
#define BDF_FONT                                                             \
  "STARTFONT 2.1\nFONT bar\nSIZE 8 72 72\nFONTBOUNDINGBOX 8 8 0 0\n"         \
  "STARTPROPERTIES 3\nPIXEL_SIZE 8\nFONT_ASCENT 8\nFONT_DESCENT 0\n"         \
  "ENDPROPERTIES\nCHARS 1\nSTARTCHAR a\nENCODING 97\nSWIDTH 1000 0\n"        \
  "DWIDTH 8 0\nBBX 8 1 0 0\nBITMAP\nFF\nENDCHAR\nENDFONT\n"

/* A strike of 9 pixels in which glyph 1 has an image of this format. */
#define STRIKE( format )                                                     \
  " table EBLC \"00020000 00000001  00000038 00000018 00000001 00000000"     \
  "09 00 08 00 00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00 00 00 00 00" \
  "0001 0001 09 09 01 01  0001 0001 00000008"                                \
  "0001 " format " 00000004 00000000 00000006\""                             \
  " table EBDT \"00020000 01 08 00 01 08 ff\" "

static void
character_maps_are_listed( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", DEJAVU );
  expect_in( printed, "Maps      0,3   Unicode, format 4\n" );
  expect_in( printed, "1,0   Mac Roman, format 6\n" );
  expect_in( printed, "3,10  Unicode, format 12 (used)\n" );
  assert_int_equal( count_in( printed, "(used)" ), 1 );
  expect_not_in( printed, "DMAP" );
  FTCUBIC( 0, "info", "--json", DEJAVU );
  expect_json( printed_json(), "character_maps.4",
               "{\"platform\": 3, \"encoding\": 10, \"format\": 12, "
               "\"language\": 0, \"name\": \"Unicode\", \"used\": true}" );

  write_font( "font.ttf", PLAIN_FONT "dmap U+0062 a" );
  FTCUBIC( 0, "info", "font.ttf" );
  expect_in( printed, "DMAP is asked first\n" );
}

static void
named_instances_are_listed( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", INTER );
  expect_in( printed, "Instances 0     Thin: wght=100,slnt=0\n" );
  FTCUBIC( 0, "info", "--json", INTER );
  expect_json(
    printed_json(), "named_instances.17",
    "{\"name\": \"Black Italic\", \"coordinates\": [900.0, -10.0]}" );
}

static void
what_is_not_drawn_is_said( void** state )
{
  (void)state;
  write_font(
    "font.ttf",
    PLAIN_FONT STRIKE(
      "0001" ) "table COLR \"0001 0001 00000022 00000028 0001 0000002c"
               "00000000 00000000 00000000 00000000  0001 0000 0001  0001 "
               "0000"
               "00000002 0000 00000010 0001 00000010  02 0000 4000\""
               " table CPAL \"0000 0001 0002 0001 00000010 0000 0000 "
               "000000ff\""
               " table SVG \"0000 0000000a 00000000  0001 0000 0001 0000000e "
               "00000001 00\""
               " table sbix \"0001 0001 00000002 00000010 00000020"
               "0014 0048 00000010 00000010 00000010  0028 0048 00000010 "
               "00000010 00000010\"" );
  FTCUBIC( 0, "info", "font.ttf" );
  expect_in(
    printed,
    "Pictures  COLR  version 0 layers for 1 glyph, 2 palettes\n"
    "          COLR  version 1 paints for 2 glyphs, 2 palettes; not drawn\n"
    "          SVG   documents for 2 glyphs; not drawn\n"
    "          sbix  colour bitmaps at 20, 40 pixels per em\n"
    "          EBDT  bitmaps at 9 pixels per em\n" );
  FTCUBIC( 0, "info", "--json", "font.ttf" );
  expect_json( printed_json(), "pictures.1",
               "{\"table\": \"COLR\", \"kind\": \"paints\", \"glyphs\": 2, "
               "\"sizes\": [], \"drawn\": false}" );
}

static void
a_font_without_outlines_is_described_and_checked( void** state )
{
  (void)state;
  FTCUBIC( 0, "info", EMOJI );
  expect_in( printed, "Outlines  none\nPictures  CBDT  colour bitmaps at 109 "
                      "pixels per em\n" );
  expect_not_in( printed, "Hinting" );
  FTCUBIC( 0, "info", "--json", EMOJI );
  expect_json( printed_json(), "outlines.table", "null" );

  write_text( "font.bdf", BDF_FONT );
  FTCUBIC( 0, "info", "font.bdf" );
  expect_in( printed, "Pictures  BDF   bitmaps at 8 pixels per em\n" );
  write_font( "font.otb", PLAIN_FONT STRIKE( "0001" ) "drop glyf drop loca" );
  FTCUBIC( 0, "check", "--pedantic", "font.bdf", "font.otb" );
}

static void
a_damaged_bitmap_is_an_error( void** state )
{
  (void)state;
  write_font( "font.otb", PLAIN_FONT STRIKE( "0063" ) "drop glyf drop loca" );
  FTCUBIC( 1, "check", "font.otb" );
  expect_in( printed, "glyph 1 (a): error: FreeType cannot load its bitmap "
                      "for 9 pixels per em" );
  expect_in( printed, " 1 error, 0 warnings\n" );
}

static void
strikes_beyond_the_limit_are_left_out( void** state )
{
  char source[8192] =
    PLAIN_FONT "fill-to 65000 500 glyph z 500 drop glyf drop loca"
               " table EBDT \"00020000\" table EBLC \"00020000 00000028\"";

  (void)state;
  for ( int size = 1; size <= 40; size++ )
    append( source, sizeof source, " \"%088d %02x %02x 01 01\"", 0, size,
            size );
  write_font( "font.otb", source );
  FTCUBIC( 0, "check", "--strict", "font.otb" );
  expect_in( printed, "only the first 32 of its 40 strikes are checked" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( character_maps_are_listed ),
    cmocka_unit_test( named_instances_are_listed ),
    cmocka_unit_test( what_is_not_drawn_is_said ),
    cmocka_unit_test( a_font_without_outlines_is_described_and_checked ),
    cmocka_unit_test( a_damaged_bitmap_is_an_error ),
    cmocka_unit_test( strikes_beyond_the_limit_are_left_out ),
  };

  enter_scratch( "audit-facts" );
  return RUN_TESTS( tests );
}
