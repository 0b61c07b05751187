/* Fonts and text as users have them, and the limits on them. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "programs.h"
#include "ftlimits.h"
#include "tool/base/messages.h"
#include "tool/text/input.h"

#define ODD_PATH "a f\xC3\xB6nt, no extension"

static const char containers[] =
  "import sys\n"
  "from fontTools.ttLib import TTFont, TTCollection\n"
  "from fontTools.ttLib.woff2 import compress\n"
  "def read(path): return TTFont(path, recalcBBoxes=False)\n"
  "font = read('disc.ttf'); font.flavor = 'woff'; font.save('DISC.WOFF')\n"
  "compress('disc.ttf', 'disc.woff2', transform_tables=set())\n"
  "both = TTCollection(); both.fonts = [read('disc.ttf'), "
  "read(sys.argv[1])]\n"
  "both.save('both.ttc')\n";

static void
make_containers( void )
{
  RUN( "/usr/bin/python3", "-c", containers, OWN_FONT( "invalid.ttf" ) );
}

static void
every_container_gives_the_same_outline( void** state )
{
  static const char* const paths[] = { ODD_PATH, "DISC.WOFF", "disc.woff2",
                                       "both.ttc" };

  (void)state;
  write_font( ODD_PATH, DISC_FONT );
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    FTCUBIC( 0, "outline", paths[i], "o" );
    expect_in( printed, "C100 621 279 800 500 800" );
    FTCUBIC( 0, "check", "--strict", "--face-index=0", paths[i] );
    FTCUBIC( 0, "diff", "disc.ttf", paths[i] );
  }
}

static void
a_collection_has_several_faces( void** state )
{
  (void)state;
  FTCUBIC( 1, "check", "both.ttc" );
  expect_in( printed, "both.ttc, face 0: 2 glyphs, 0 errors" );
  expect_in( printed, "both.ttc, face 1: glyph 2 (single)" );
  FTCUBIC( 0, "outline", "both.ttc", "good", "--face-index=1" );
  REFUSED( "no face 2; the file has 2", "info", "both.ttc",
           "--face-index=2" );
  REFUSED( "no face 1; the file has 1", "info", "disc.ttf",
           "--face-index=1" );
}

static void
a_cut_font_is_called_that( void** state )
{
  static const char* const paths[] = { "disc.ttf", "DISC.WOFF", "disc.woff2",
                                       OWN_FONT( "layers.otf" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    size_t       size;
    uint8_t*     font   = read_file( paths[i], &size );
    const size_t cuts[] = { 8, 40, size / 2, size - 8 };

    for ( size_t j = 0; j < COUNT_OF( cuts ); j++ )
    {
      write_bytes( "cut", font, cuts[j] );
      REFUSED( "cut: the file is cut short", "info", "cut" );
    }
    free( font );
  }
}

static void
other_files_get_one_line( void** state )
{
  (void)state;
  write_text( "empty.ttf", "" );
  write_text( "page.ttf", "<html>Not found</html>" );
  REFUSED( "empty.ttf: the file is empty", "check", "empty.ttf" );
  REFUSED( "not a font file", "render", "page.ttf", "o", "-oa.png" );
  REFUSED( "not a font file", "view", SOURCE_DIR "/LICENSE" );
  REFUSED( "absent.ttf: No such file", "diff", CUBICA, "absent.ttf" );
  REFUSED( ".: Is a directory", "inspect", ".", "o", "-oa.png" );
  REFUSED( "'GLYF'", "info", OWN_FONT( "upper.ttf" ),
           "--cubic-outlines=off" );
}

static void
an_unknown_axis_gets_one_line( void** state )
{
  (void)state;
  REFUSED( "no axis 'opsz'; the font has wght, wdth", "info",
           OWN_FONT( "variable.ttf" ), "--variations=wght=500,opsz=9" );
  REFUSED( "no axis 'wght'; the font has none", "info", CUBICA,
           "--variations=wght=500" );
  REFUSED( "not an axis value", "info", CUBICA, "--variations=bold" );
}

#define BYTES( literal ) literal, sizeof( literal ) - 1

static void
expect_text( const char* bytes, size_t size, const char* expected )
{
  const Text_Options options = { .file = "text" };

  write_bytes( "text", bytes, size );

  char* text = text_load( &options );

  assert_non_null( text );
  assert_string_equal( text, expected );
  free( text );
}

static void
text_is_read_in_every_unicode_form( void** state )
{
  const char* lines = "o\xC3\xA9\nn";

  (void)state;
  expect_text( BYTES( "o\xC3\xA9\nn" ), lines );
  expect_text( BYTES( "\xEF\xBB\xBFo\xC3\xA9\r\nn\r\n" ), lines );
  expect_text( BYTES( "o\xC3\xA9\rn\r" ), lines );
  expect_text( BYTES( "\xFF\xFEo\0\xE9\0\r\0\n\0n\0" ), lines );
  expect_text( BYTES( "\xFE\xFF\0o\0\xE9\0\n\0n" ), lines );
  expect_text( BYTES( "o\0\xE9\0\n\0n\0" ), lines );
  expect_text( BYTES( "\0o\0\xE9\0\n\0n" ), lines );
  expect_text( BYTES( "\xFF\xFE\0\0o\0\0\0" ), "o" );
  expect_text( BYTES( "\xFF\xFE\x3C\xD8\x43\xDF" ), "\xF0\x9F\x8D\x83" );
  expect_text( BYTES( "o\n\nn\n\n" ), "o\n\nn" );
  expect_text( BYTES( "" ), "" );
}

static void
expect_undecodable( const char* bytes, size_t size, const char* message )
{
  write_bytes( "text", bytes, size );
  REFUSED( message, "render", CUBICA, "--text-file=text", "-oa.png" );
}

static void
undecodable_text_is_refused_with_its_line( void** state )
{
  (void)state;
  expect_undecodable( BYTES( "one\ncaf\xE9 two" ),
                      "line 2 cannot be decoded as UTF-8" );
  expect_undecodable( BYTES( "stray\0zero" ),
                      "line 1 cannot be decoded as UTF-8" );
  expect_undecodable( BYTES( "\xF4\x90\x80\x80" ),
                      "line 1 cannot be decoded as UTF-8" );
  expect_undecodable( BYTES( "\xFF\xFEo\0n" ),
                      "cannot be decoded as UTF-16LE" );
  expect_undecodable( BYTES( "\xFE\xFF\xD8\x3C\0o" ),
                      "cannot be decoded as UTF-16BE" );
  REFUSED( "cannot be decoded", "render", CUBICA, "caf\xE9", "-oa.png" );
}

static void
input_just_past_a_limit_is_refused( void** state )
{
  static char text[MAX_TEXT_BYTES + 1];

  (void)state;
  memset( text, 'o', sizeof text );
  write_bytes( "text", text, sizeof text );
  REFUSED( "larger than the limit", "render", CUBICA, "--text-file=text",
           "-oa.png" );
  write_bytes( "text", text, sizeof text - 1 );
  REFUSED( "the picture would be", "render", CUBICA, "--text-file=text",
           "-oa.png" );
  REFUSED( "larger than the limit", "render", CUBICA, "--text-file=/dev/zero",
           "-oa.png" );

  /* A disc is one em wide and one em high. */
  write_bytes( "wide", text, MAX_IMAGE_SIDE + 1 );
  REFUSED( "be 32768 x ", "render", "disc.ttf", "--text-file=wide",
           "--font-size=1", "--margin=0", "-oa.svg" );
  REFUSED( "be 7095 x 709", "render", "disc.ttf", "o", "--font-size=7095",
           "--margin=0", "-oa.svg" );
  write_font( "pile.ttf",
              "format 1 glyph .notdef 500 glyph disc 0 U+006F" DISC_CONTOUR );
  REFUSED( "boxes add up to", "render", "pile.ttf", "--text-file=wide",
           "--font-size=114", "-oa.png" );
  REFUSED( "from 1 to 16384", "render", CUBICA, "o", "--font-size=16385",
           "-oa.png" );
  REFUSED( "the picture would be", "diff", CUBICA, CUBICA,
           "--font-size=16384" );

  assert_int_equal( truncate( "text", MAX_FONT_BYTES + 1 ), 0 );
  REFUSED( "larger than the limit", "info", "text" );
  assert_int_equal( unlink( "text" ), 0 );
}

static void
names_cannot_steer_a_terminal( void** state )
{
  char out[64];

  (void)state;
  make_printable( out, sizeof out,
                  "\xC3\xA9\033[2J\n\xFF\xC2\x9B\xE2\x80\xAE." );
  assert_string_equal(
    out, "\xC3\xA9\\x1B[2J\\x0A\\xFF\\xC2\\x9B\\xE2\\x80\\xAE." );
  make_printable( out, 8, "\033\033\033" );
  assert_string_equal( out, "\\x1B" );
  REFUSED( "a\\x1B[2J\\x0Ab: No such file", "info", "a\033[2J\nb" );
}

/* What a slow job's progress writes to stderr, when that is `descriptor`. */
static void
show_slow_progress( int descriptor )
{
  const struct timespec slow  = { 0, 250000000 };
  const int             saved = dup( STDERR_FILENO );

  dup2( descriptor, STDERR_FILENO );
  progress_show( "job", 0, 4 );
  nanosleep( &slow, NULL );
  progress_show( "job", 1, 4 );
  progress_end();
  dup2( saved, STDERR_FILENO );
  close( saved );
  close( descriptor );
}

static void
progress_shows_on_a_terminal_only( void** state )
{
  const int terminal  = posix_openpt( O_RDWR | O_NOCTTY );
  char      shown[64] = "";

  (void)state;
  write_text( "log", "" );
  write_text( "nothing", "" );
  show_slow_progress( open( "log", O_WRONLY ) );
  assert_true( same_bytes( "log", "nothing" ) );

  if ( terminal < 0 || grantpt( terminal ) || unlockpt( terminal ) )
    skip_because( "no pseudo-terminal can be had" );
  show_slow_progress( open( ptsname( terminal ), O_WRONLY | O_NOCTTY ) );
  assert_true( read( terminal, shown, sizeof shown - 1 ) > 0 );
  expect_in( shown, "job: 25%" );
  close( terminal );
}

static void
a_face_index_applies_to_the_collection( void** state )
{
  const char* second = OWN_FONT( "invalid.ttf" );

  (void)state;
  FTCUBIC( 0, "diff", "both.ttc", second, "--face-index=1" );
  FTCUBIC( 0, "diff", second, "both.ttc", "--face-index=1" );
  REFUSED( "no face 2; the file has 2", "diff", "both.ttc", second,
           "--face-index=2" );
  REFUSED( "no font given is a collection", "diff", second, second,
           "--face-index=1" );
  REFUSED( "no font given is a collection", "view", second, "--keys=n",
           "--face-index=1" );
}

static void
the_viewer_steps_through_faces( void** state )
{
  static const char* const steps[][2] = {
    { "--keys=n", "both.ttc, face 1:" },
    { "--keys=nn", "disc.ttf:" },
    { "--keys=nnn", "both.ttc, face 0:" },
    { "--keys=pp", "both.ttc, face 1:" },
    { "--keys=nsp", "both.ttc, face 0 as stock" } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( steps ); i++ )
  {
    FTCUBIC( 0, "view", "both.ttc", "disc.ttf", steps[i][0] );
    expect_in( printed, steps[i][1] );
  }
  FTCUBIC( 0, "view", "both.ttc", "--keys=p" );
  expect_in( printed, "both.ttc, face 1:" );
  FTCUBIC( 0, "view", "both.ttc", "disc.ttf", "--keys=nn", "--face-index=1" );
  expect_in( printed, "both.ttc, face 1:" );
  FTCUBIC( 0, "view", "both.ttc", "--keys=n", "--face-index=0" );
  expect_in( printed, "both.ttc, face 0:" );
}

static void
control_characters_are_refused( void** state )
{
  (void)state;
  /* Two Cyrillic letters in each byte order. */
  expect_undecodable( BYTES( "\x40\x04\x38\x04" ),
                      "U+0004; if it is UTF-16 without a byte-order mark" );
  expect_undecodable( BYTES( "\x04\x40\x04\x38" ),
                      "U+0004; if it is UTF-16" );
  expect_undecodable( BYTES( "o\n\xC2\x9B" ),
                      "line 2 has the control character U+009B" );
  expect_undecodable( BYTES( "\xFF\xFE\x1B\0" ),
                      "U+001B; only tabs and line ends" );
  expect_text( BYTES( "o\to\fo\xC2\x85o" ), "o\to\no\no" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( every_container_gives_the_same_outline ),
    cmocka_unit_test( a_collection_has_several_faces ),
    cmocka_unit_test( a_cut_font_is_called_that ),
    cmocka_unit_test( other_files_get_one_line ),
    cmocka_unit_test( an_unknown_axis_gets_one_line ),
    cmocka_unit_test( text_is_read_in_every_unicode_form ),
    cmocka_unit_test( undecodable_text_is_refused_with_its_line ),
    cmocka_unit_test( input_just_past_a_limit_is_refused ),
    cmocka_unit_test( names_cannot_steer_a_terminal ),
    cmocka_unit_test( progress_shows_on_a_terminal_only ),
    cmocka_unit_test( a_face_index_applies_to_the_collection ),
    cmocka_unit_test( the_viewer_steps_through_faces ),
    cmocka_unit_test( control_characters_are_refused ),
  };

  enter_scratch( "input" );
  write_font( "disc.ttf", DISC_FONT );
  make_containers();
  return RUN_TESTS( tests );
}
