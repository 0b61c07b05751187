/* ftcubic regress, and that its baseline survives mishaps. */

#include <linux/capability.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pictures.h"
#include "programs.h"

#define RECORD( ... ) FTCUBIC( 0, "regress", "record", __VA_ARGS__ )
#define VERIFY( status, ... )                                                \
  FTCUBIC( status, "regress", "verify", __VA_ARGS__ )

static void
a_change_leaves_actual_and_difference_images( void** state )
{
  (void)state;
  RECORD( "disc.ttf", "deep/refs", "--font-size=12,100",
          "--antialias=gray,mono" );
  expect_near( measure_ink( "deep/refs/100px-none-gray-00000.png" ).area,
               DISC_AREA * 100 * 100, 0.02 );
  VERIFY( 0, "disc.ttf", "deep/refs" );
  expect_in( printed, "4 images unchanged" );

  VERIFY( 1, "disc.ttf", "deep/refs", "--cubic-outlines=off" );
  expect_in( printed, "100px-none-gray-00000.png: " );
  expect_in( printed, ", in disc\n" );
  expect_in( printed, "4 of 4 images changed; see deep/refs/failures" );
  assert_true(
    measure_ink( "deep/refs/failures/100px-none-gray-00000.actual.png" )
      .area > 1.05 * DISC_AREA * 100 * 100 );
  assert_true(
    measure_ink( "deep/refs/failures/100px-none-gray-00000.diff.png" )
      .tinted > 200 );

  VERIFY( 0, "disc.ttf", "deep/refs" );
  assert_int_equal( rmdir( "deep/refs/failures" ), 0 );
}

static void
expect_change( const char* source, const char* words )
{
  write_font( "changed.ttf", source );
  VERIFY( 1, "changed.ttf", "small", "--failures=elsewhere" );
  expect_in( printed, words );
}

static void
every_kind_of_change_is_noticed( void** state )
{
  (void)state;
  RECORD( "disc.ttf", "small", "--font-size=16" );
  expect_change(
    "format 1 glyph .notdef 500 glyph disc 1002 U+006F" DISC_CONTOUR,
    "1 pixel off" );
  VERIFY( 0, "changed.ttf", "small", "--tolerance=8" );
  expect_change( DISC_FONT "glyph more 1",
                 "the font has 3 glyphs; the baseline has 2" );
  expect_change( "format 1 glyph .notdef 500 contour Z 0 0 C 0 1 Z 1 1 glyph "
                 "disc 1000" DISC_CONTOUR,
                 "in .notdef\n" );
  assert_true( exists( "elsewhere/16px-none-gray-00000.diff.png" ) );
  assert_false( exists( "small/failures" ) );
}

static void
the_manifest_keeps_every_setting( void** state )
{
  const char* font = OWN_FONT( "upper.ttf" );

  (void)state;
  RECORD( font, "text", "--text=o.", "--features=-kern",
          "--variations=wght=900", "--font-size=100", "--hinting=native" );
  assert_int_equal( measure_ink( "text/100px-native-gray.png" ).width,
                    90 + 2 * 4 );
  VERIFY( 0, font, "text" );
  VERIFY( 1, font, "text", "--variations=wght=400" );
  expect_in( printed, "the size went from 98 x " );

  RECORD( OWN_FONT( "bspline.ttf" ), "knots", "--cubic-outlines=bspline",
          "--font-size=20" );
  VERIFY( 0, OWN_FONT( "bspline.ttf" ), "knots" );
  VERIFY( 1, OWN_FONT( "bspline.ttf" ), "knots", "--cubic-outlines=auto" );
}

static void
a_large_font_takes_several_sheets( void** state )
{
  (void)state;
  write_font( "many.ttf",
              DISC_FONT "fill-to 300 100 glyph last 1000" DISC_CONTOUR );
  RECORD( "many.ttf", "many", "--font-size=10" );
  write_font( "many.ttf", DISC_FONT "fill-to 300 100 glyph last 1000" );
  VERIFY( 1, "many.ttf", "many" );
  expect_in( printed, "10px-none-gray-00256.png: " );
  expect_in( printed, ", in last\nmany: 1 of 2 images changed" );
}

static void
recording_again_removes_only_its_own_stale_images( void** state )
{
  (void)state;
  RECORD( "disc.ttf", "again", "--font-size=10,11" );
  write_text( "again/notes.png", "mine" );
  RECORD( "disc.ttf", "again", "--font-size=11,12" );
  RUN( "env", "LC_ALL=C", "ls", "-A", "again" );
  assert_string_equal(
    printed,
    "11px-none-gray-00000.png\n12px-none-gray-"
    "00000.png\nglyphs.txt\nlayout.txt\nmanifest.json\nnotes.png\n" );
}

static void
expect_bad_manifest( const char* text, const char* words )
{
  write_text( "bad/manifest.json", text );
  REFUSED( words, "regress", "verify", "disc.ttf", "bad" );
  REFUSED( words, "regress", "record", "disc.ttf", "bad" );
}

#define HEAD                                                                 \
  "{\"format\": \"ftcubic-regress\", \"freetype\": \"2\", \"glyph_count\": " \
  "2, "                                                                      \
  "\"face_index\": 0, "

static void
a_damaged_baseline_gets_one_line( void** state )
{
  (void)state;
  REFUSED( "no baseline here", "regress", "verify", "disc.ttf", "." );
  REFUSED( "'record' or 'verify'", "regress", "check", "disc.ttf", "." );
  REFUSED( "they go with 'record'", "regress", "verify", "disc.ttf", ".",
           "--font-size=9" );

  RECORD( "disc.ttf", "bad", "--font-size=10" );
  write_text( "bad/10px-none-gray-00000.png",
              "a placeholder for a large file" );
  REFUSED( "not a readable PNG", "regress", "verify", "disc.ttf", "bad" );

  expect_bad_manifest( "<<<<<<< HEAD", "line 1 is not JSON" );
  expect_bad_manifest( "{\"name\": \"a web application\"}",
                       "not a manifest of" );
  expect_bad_manifest( HEAD "\"version\": 3}",
                       "version 3 needs a later ftcubic" );
  expect_bad_manifest( HEAD "\"version\": 1, \"images\": []}",
                       "lists no images" );
  expect_bad_manifest( HEAD "\"version\": 1, \"images\": [{\"font_size\": 9, "
                            "\"hinting\": \"none\", \"antialias\": \"gray\","
                            " \"sheet\": {\"first\": 0, \"count\": 2, "
                            "\"columns\": 0, \"cell\": [0, 0, 9, 9]}}]}",
                       "image 0 has" );
}

/* The 12-pixel image is written whole before the 200-pixel one fails. */
#define RERECORD                                                             \
  WORDS( PROGRAM, "regress", "record", CUBICA, "safe", "--font-size=12,200", \
         "--text=Ogee" )

static void
record_safe_baseline( void )
{
  RECORD( "disc.ttf", "safe", "--font-size=12", "--text=o" );
}

static void
a_full_disk_leaves_the_baseline_whole( void** state )
{
  (void)state;
  record_safe_baseline();
  assert_int_equal( run_prepared( RERECORD, limit_file_size ), 2 );
  expect_one_line( "200px-none-gray.png" );
  VERIFY( 0, "disc.ttf", "safe" );
  assert_false( exists( "safe/.ftcubic-staging" ) );
}

/* Root can write anywhere unless it gives that up. */
static void
obey_permissions( void )
{
  if ( geteuid() == 0 )
    prctl( PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0 );
}

static void
an_unwritable_folder_leaves_the_baseline_whole( void** state )
{
  (void)state;
  record_safe_baseline();
  assert_int_equal( chmod( "safe", 0555 ), 0 );

  const bool writable =
    run_prepared( WORDS( "mkdir", "safe/probe" ), obey_permissions ) == 0;
  const int status = run_prepared( RERECORD, obey_permissions );

  assert_int_equal( chmod( "safe", 0755 ), 0 );
  if ( writable )
    skip_because( "this user can write in any folder" );
  assert_int_equal( status, 2 );
  expect_one_line( "cannot write in safe: Permission denied" );
  VERIFY( 0, "disc.ttf", "safe" );
}

static void
a_kill_leaves_the_baseline_whole( void** state )
{
  int waits = 0;

  (void)state;
  record_safe_baseline();

  const pid_t process =
    start( "killed",
           WORDS( PROGRAM, "regress", "record", DEJAVU, "safe",
                  "--font-size=12,40,60,80,100,120" ),
           NULL );

  while ( !exists( "safe/.ftcubic-staging/12px-none-gray-00000.png" ) )
    wait_for( "the first image", &waits );
  kill( process, SIGKILL );
  assert_int_equal( finish( process ), 128 + SIGKILL );
  VERIFY( 0, "disc.ttf", "safe" );
  record_safe_baseline();
  assert_false( exists( "safe/.ftcubic-staging" ) );
}

static void
a_kill_while_files_move_leaves_the_new_baseline_whole( void** state )
{
  (void)state;
  RECORD( "disc.ttf", "moving", "--font-size=12,14", "--text=o" );
  RECORD( CUBICA, "new", "--font-size=12,14", "--text=g" );
  assert_int_equal(
    rename( "new/12px-none-gray.png", "moving/12px-none-gray.png" ), 0 );
  assert_int_equal( rename( "new", "moving/.ftcubic-committed" ), 0 );
  VERIFY( 0, CUBICA, "moving" );
  RECORD( "disc.ttf", "moving", "--font-size=12" );
  assert_false( exists( "moving/.ftcubic-committed" ) );
  assert_false( exists( "moving/14px-none-gray.png" ) );
}

static void
recording_tells_of_glyphs_that_cannot_be_drawn( void** state )
{
  (void)state;
  write_font(
    "broken.ttf", DISC_FONT
    "glyph a 500 contour Z 0 0 C 0 9 Z 9 9 glyph b 500 component a" );
  RECORD( "broken.ttf", "broken" );
  expect_in( complained, "glyph 2 (a) cannot be drawn: " );
  expect_in( complained, "for 2 glyphs that cannot be drawn" );
  RECORD( "disc.ttf", "broken" );
  assert_string_equal( complained, "" );
}

static void
results_come_as_json_junit_and_a_page( void** state )
{
  static const char* const read_junit =
    "import xml.etree.ElementTree as E; s = "
    "E.parse('result.xml').getroot()[0]\n"
    "print(s.get('name'), s.get('tests'), s.get('failures'), "
    "s.get('errors'))\n"
    "for c in s: print(c.get('name'), *[p.get('message') for p in c])";

  (void)state;
  RECORD( "disc.ttf", "shown", "--font-size=10", "--json" );
  expect_json( printed_json(), "images", "1" );
  write_font( "<&\"\x01.ttf",
              "format 1 glyph .notdef 500 glyph disc 1100" DISC_CONTOUR );
  VERIFY( 1, "<&\"\x01.ttf", "shown", "--json", "--junit=result.xml" );
  expect_json( printed_json(), "differs", "true" );
  expect_json( printed_json(), "changed_images.0.file",
               "\"10px-none-gray-00000.png\"" );
  expect_json( printed_json(), "findings.0.cases.0.detail",
               "\"no longer mapped\"" );
  expect_json( printed_json(), "findings.1.subject", "\"glyph 1 (disc)\"" );
  assert_true( exists( "shown/failures/report.html" ) );

  RUN( "/usr/bin/python3", "-c", read_junit );
  assert_string_equal(
    printed,
    "<&\"\\x01.ttf 8 2 0\n"
    "characters characters: U+006F (o): no longer mapped\n"
    "metrics\nsubstitution\nkerning\nmarks\npositioning\nglyph count\n"
    "10px-none-gray-00000.png 1 pixel off by up to 159, in disc\n" );
  VERIFY( 0, "disc.ttf", "shown", "--junit=result.xml" );
  RUN( "/usr/bin/python3", "-c", read_junit );
  expect_in( printed, "disc.ttf 8 0 0\n" );
  assert_false( exists( "shown/failures/report.html" ) );
}

static void
files_of_the_user_are_spared( void** state )
{
  (void)state;
  RECORD( "disc.ttf", "mine", "--font-size=10", "--no-layout" );
  write_text( "mine/glyphs.txt", "to do" );
  write_text( "mine/report.html",
              "<!DOCTYPE html>\n<title>The results of other tests</title>" );
  REFUSED( "glyphs.txt is in the way", "regress", "record", "disc.ttf",
           "mine" );
  VERIFY( 0, "disc.ttf", "mine", "--failures=mine" );
  assert_string_equal( printed, "mine: 1 image unchanged\n" );
  assert_true( exists( "mine/report.html" ) );
}

static void
damaged_layout_files_get_one_line( void** state )
{
  static const char* const names[] = { "torn/layout.txt", "torn/glyphs.txt" };
  static const char        bytes[] = "\n []@,>=%#-09AU+";

  uint64_t seed = 19;
  size_t   size;

  (void)state;
  RECORD( CUBICA, "torn", "--font-size=5", "--text=a" );
  RUN( "sed", "-i", "s/$/\r/", names[0], names[1] );
  VERIFY( 0, CUBICA, "torn" );
  for ( int round = 0; round < 40; round++ )
  {
    uint8_t*      text = read_file( names[round % 2], &size );
    const size_t  at   = random_below( &seed, (uint32_t)size );
    const uint8_t old  = text[at];

    text[at] = (uint8_t)bytes[random_below( &seed, sizeof bytes )];
    write_bytes( names[round % 2], text, size );

    const int status = run_prepared(
      WORDS( PROGRAM, "regress", "verify", CUBICA, "torn" ), NULL );

    assert_in_range( status, 0, 2 );
    if ( status == 2 )
      expect_one_line( ".txt: damaged: " );
    text[at] = old;
    write_bytes( names[round % 2], text, size );
    free( text );
  }
  write_text( names[0], "[metrics]\nhhea.ascender 800\n" );
  REFUSED( "it is cut short", "regress", "verify", CUBICA, "torn" );
  write_text( names[0], "[metrics]\n<<<<<<< HEAD\n" );
  REFUSED( "line 2 lacks the name", "regress", "verify", CUBICA, "torn" );
}

/* The program that wrote version 1 recorded this folder, with this text. */
#define RELEASED      SOURCE_DIR "/tests/regression/released"
#define RELEASED_TEXT "--text=ab \xD7\x90\xD7\x91 12 c"

static void
compile_file( const char* font, const char* path )
{
  size_t size;
  char*  source = (char*)read_file( path, &size );

  write_font( font, source );
  free( source );
}

static void
a_baseline_of_version_1_is_drawn_as_it_was_recorded( void** state )
{
  (void)state;
  compile_file( "mixed.ttf", RELEASED "/font.txt" );
  VERIFY( 0, "mixed.ttf", RELEASED, "--failures=old" );
  expect_in( printed, "released: 1 image unchanged\n" );
  expect_not_in( printed, "layout" );

  /* Today the Hebrew runs leftwards, and `c` has colour. */
  RECORD( "mixed.ttf", "today", RELEASED_TEXT, "--font-size=20" );
  VERIFY( 0, "mixed.ttf", "today" );
  assert_int_equal( measure_ink( RELEASED "/20px-none-gray.png" ).tinted, 0 );
  assert_true( measure_ink( "today/20px-none-gray.png" ).tinted > 0 );
}

static void
a_varied_baseline_of_version_1_holds_on_any_threads( void** state )
{
  (void)state;
  compile_file( "varied.ttf", RELEASED "-variable/font.txt" );
  VERIFY( 0, "varied.ttf", RELEASED "-variable", "--failures=old",
          "--jobs=1" );
  VERIFY( 0, "varied.ttf", RELEASED "-variable", "--failures=old",
          "--jobs=3" );
}

static void
a_glyph_too_large_to_draw_is_a_limit( void** state )
{
  (void)state;
  REFUSED( "the limit is", "regress", "record", "disc.ttf", "huge",
           "--font-size=5200", "--antialias=lcd" );
  assert_false( exists( "huge/manifest.json" ) );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_change_leaves_actual_and_difference_images ),
    cmocka_unit_test( every_kind_of_change_is_noticed ),
    cmocka_unit_test( the_manifest_keeps_every_setting ),
    cmocka_unit_test( a_large_font_takes_several_sheets ),
    cmocka_unit_test( recording_again_removes_only_its_own_stale_images ),
    cmocka_unit_test( a_damaged_baseline_gets_one_line ),
    cmocka_unit_test( a_full_disk_leaves_the_baseline_whole ),
    cmocka_unit_test( an_unwritable_folder_leaves_the_baseline_whole ),
    cmocka_unit_test( a_kill_leaves_the_baseline_whole ),
    cmocka_unit_test( a_kill_while_files_move_leaves_the_new_baseline_whole ),
    cmocka_unit_test( recording_tells_of_glyphs_that_cannot_be_drawn ),
    cmocka_unit_test( results_come_as_json_junit_and_a_page ),
    cmocka_unit_test( files_of_the_user_are_spared ),
    cmocka_unit_test( damaged_layout_files_get_one_line ),
    cmocka_unit_test( a_baseline_of_version_1_is_drawn_as_it_was_recorded ),
    cmocka_unit_test( a_varied_baseline_of_version_1_holds_on_any_threads ),
    cmocka_unit_test( a_glyph_too_large_to_draw_is_a_limit ),
  };

  enter_scratch( "regress" );
  write_font( "disc.ttf", DISC_FONT );
  return RUN_TESTS( tests );
}
