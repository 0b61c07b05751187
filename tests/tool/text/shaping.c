/* Mixed text, and the standard's tables under any HarfBuzz. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "programs.h"
#include "tool/font/glyph_lookup.h"
#include "tool/text/runs.h"
#include "tool/text/shaping.h"

#define BOX " contour Z 0 0 0 700 300 700 300 0 "

/* Each run from left to right, as "Latn>text" or "Arab<text". */
static void
expect_runs( const char* line, const char* expected )
{
  size_t    count;
  Text_Run* runs             = runs_of_line( line, strlen( line ), &count );
  char      found[LINE_SIZE] = "", tag[TAG_SIZE];

  assert_non_null( runs );
  for ( size_t i = 0; i < count; i++ )
    append( found, sizeof found, "%s%s%c%.*s", i ? "|" : "",
            tag_text( runs[i].script, tag ),
            runs[i].direction == HB_DIRECTION_RTL ? '<' : '>',
            (int)runs[i].length, line + runs[i].start );
  free( runs );
  assert_string_equal( found, expected );
}

/* By name, so that an editor does not reorder these lines. */
#define ALEF   "\xD7\x90"
#define BET    "\xD7\x91"
#define BEH    "\xD8\xA8"
#define SIGN_I "\xE0\xA4\xBF"
#define RLO    "\xE2\x80\xAE"

static void
lines_split_by_level_and_script( void** state )
{
  (void)state;
  expect_runs( "", "" );
  expect_runs( "12 + 3", ">12 + 3" );
  expect_runs( "(1) ab, cd.", "Latn>(1) ab, cd." );
  expect_runs( BEH " 2024", "Arab>2024|Arab<" BEH " " );
  expect_runs( "ab " ALEF BET ".", "Latn>ab |Hebr<" ALEF BET "|Hebr>." );
  expect_runs( "ab " ALEF " " BEH, "Latn>ab |Arab<" BEH "|Hebr<" ALEF " " );
  expect_runs( ALEF " (ab) " BET, "Hebr<) " BET "|Latn>ab|Hebr<" ALEF " (" );
  expect_runs( "ab (γδ) ef", "Latn>ab (|Grek>γδ|Latn>) ef" );
  expect_runs( "ひカー漢", "Hira>ひカー|Hani>漢" );
  expect_runs( "a ◌" SIGN_I, "Latn>a |Deva>◌" SIGN_I );
  expect_runs( "a" RLO "bc", "Latn>a" RLO "|Latn<bc" );
}

typedef struct Shaped_
{
  char   names[LINE_SIZE]; /* from left to right */
  Point  first;            /* the origin of the first glyph */
  double width;

} Shaped;

/* At 1,000 pixels per em. */
static Shaped
shape( const char*   path,
       Face_Options  face,
       Shape_Options options,
       const char*   text )
{
  Shaped    shaped = { .width = 0 };
  Tool_Font font;
  Layout    layout;
  char      name[NAME_SIZE];

  assert_true( font_open( &font, path, &face ) );
  assert_true( layout_text( &layout, &font, &( Style ){ .size = 1000 },
                            &options, text ) );
  for ( size_t i = 0; i < layout.count; i++ )
    append( shaped.names, sizeof shaped.names, "%s%s", i ? " " : "",
            glyph_label( &font, layout.glyphs[i].id, name ) );
  shaped.first = layout.glyphs[0].origin;
  shaped.width = layout.width;
  layout_free( &layout );
  font_close( &font );
  return shaped;
}

static const Face_Options usual  = { .legacy = false },
                          legacy = { .legacy = true };
static const Shape_Options mixed = { .script = NULL },
                           down  = { .direction = "ttb" };

static void
expect_glyphs( Shaped shaped, const char* names )
{
  assert_string_equal( shaped.names, names );
}

static void
mixed_text_is_in_reading_order_and_joined( void** state )
{
  (void)state;
  require_file( DEJAVU );
  expect_glyphs( shape( DEJAVU, usual, mixed, BEH BEH " 24" ),
                 "two four space uniFE90 uniFE91" );
  expect_glyphs( shape( DEJAVU, usual, mixed, "a " BEH BEH ),
                 "a space uniFE90 uniFE91" );
  expect_glyphs( shape( DEJAVU, usual, mixed, ALEF "(a)" ),
                 "parenleft a parenright uni05D0" );

  /* One run, as in hb-view. */
  static const char one_run[] = "four two space uniFE90 uniFE91";

  expect_glyphs( shape( DEJAVU, legacy, mixed, BEH BEH " 24" ), one_run );
  expect_glyphs( shape( DEJAVU, usual,
                        ( Shape_Options ){ .direction = "rtl" },
                        BEH BEH " 24" ),
                 one_run );
  expect_glyphs( shape( DEJAVU, usual, ( Shape_Options ){ .script = "Arab" },
                        BEH BEH " 24" ),
                 one_run );
}

/* One noncontextual subtable, whose lookup has an entry for every glyph and */
/* so needs their number: glyph 1 becomes glyph 2.                           */
#define MORX                                                                 \
  " table morx \"0002 0000 00000001  00000001 00000024 00000000 00000001\" " \
  "\"00000014 00000004 00000001  0000 0000 0002 0002\" "

#define TWO_GLYPHS                                                           \
  " glyph .notdef 500 glyph wide 600 U+0041" BOX "glyph narrow 200" BOX

static void
harfbuzz_sees_the_face_that_freetype_opened( void** state )
{
  (void)state;
  write_font( "a.ttf", "tables upper" TWO_GLYPHS MORX );
  expect_glyphs( shape( "a.ttf", usual, mixed, "A" ), "narrow" );

  write_font( "a.ttf", TWO_GLYPHS "dmap U+0041 narrow dmap U+0043 wide" );
  expect_glyphs( shape( "a.ttf", usual, mixed, "AC" ), "narrow wide" );

  write_font( "a.ttc", "collection 1.1 face first" TWO_GLYPHS
                       "face second" TWO_GLYPHS "kern wide wide -100" );
  assert_int_equal( lround( shape( "a.ttc", usual, mixed, "AA" ).width ),
                    1100 );
}

#define UPRIGHT                                                              \
  "glyph .notdef 500 vertical 1000 0 "                                       \
  "glyph A 600 U+0041" BOX "vertical 1000 50 "                               \
  "glyph B 600 U+0042" BOX "vertical 1000 50 "

static long
hangs_from( Face_Options face, const char* text )
{
  return lround( shape( "a.ttf", face, down, text ).first.y );
}

static void
vorg_gives_the_vertical_origin( void** state )
{
  (void)state;
  write_font( "a.ttf",
              UPRIGHT "table VORG \"0001 0000 0370 0001 0002 0384\"" );
  assert_int_equal( hangs_from( usual, "A" ), 880 );
  assert_int_equal( hangs_from( usual, "B" ), 900 );
  assert_int_equal( hangs_from( legacy, "B" ), 750 );

  write_font(
    "a.ttf",
    "tables upper " UPRIGHT "fill-to 66000 500 glyph C 600 U+0043" BOX
    "table VORG \"0002 0000 0370 000002 000002 0384 0101d0 0398\"" );
  assert_int_equal( hangs_from( usual, "A" ), 880 );
  assert_int_equal( hangs_from( usual, "B" ), 900 );
  assert_int_equal( hangs_from( usual, "C" ), 920 );

  /* A table that is cut short is passed over. */
  write_font( "a.ttf",
              UPRIGHT "table VORG \"0001 0000 0370 0002 0002 0384\"" );
  assert_int_equal( hangs_from( usual, "B" ), 750 );

  /* Every origin rises by 40 at the end of the axis; advances stay. */
  write_font( "a.ttf",
              "axis wght 400 400 900 " UPRIGHT
              "table VORG \"0002 0000 0370 000000\" table VVAR "
              "\"0001 0000 00000018 00000000 00000000 00000000 0000003a\" "
              "\"0001 0000000c 0001 00000016  0001 0001 0000 4000 4000\" "
              "\"0004 0000 0001 0000 00 00 00 28  0001 0001 03\"" );
  assert_int_equal(
    hangs_from( ( Face_Options ){ .variations = "wght=650" }, "A" ), 900 );
}

static void
every_command_names_varc( void** state )
{
  (void)state;
  write_font( "a.ttf", TWO_GLYPHS "table VARC \"0001 0000\"" );
  FTCUBIC( 0, "render", "a.ttf", "A", "-oa.png" );
  expect_one_line( "'VARC' is not read" );
  FTCUBIC( 0, "outline", "a.ttf", "A" );
  expect_one_line( "'VARC' is not read" );
  FTCUBIC( 0, "inspect", "a.ttf", "A", "-oa.svg" );
  expect_one_line( "'VARC' is not read" );
  FTCUBIC( 0, "view", CUBICA, "a.ttf", "--keys=nss" );
  expect_one_line( "'VARC' is not read" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( lines_split_by_level_and_script ),
    cmocka_unit_test( mixed_text_is_in_reading_order_and_joined ),
    cmocka_unit_test( harfbuzz_sees_the_face_that_freetype_opened ),
    cmocka_unit_test( vorg_gives_the_vertical_origin ),
    cmocka_unit_test( every_command_names_varc ),
  };

  enter_scratch( "shaping" );
  return RUN_TESTS( tests );
}
