/* The program itself: options, the report, and files that stay whole. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "harness.h"

#define PROGRAM BUILD_DIR "/bin/ftcubic"
#define CONVERT "'" PROGRAM "' convert "
#define FOLDER  SCRATCH( "command" )

#define STOCK_READING "FREETYPE_PROPERTIES=truetype:cubic-outlines=off "

#define EARLIER "an earlier file\n"

/* The folder holds in.ttf, and out.ttf with other contents. */
static void
start_afresh( void )
{
  free( output_of( "rm -rf '" FOLDER "' && mkdir '" FOLDER "' && cd '" FOLDER
                   "' && cp '%s' in.ttf && printf '" EARLIER "' > out.ttf",
                   OWN_FONT( "Cubica.ttf" ) ) );
}

/* Runs in the folder.  Both streams together must hold `words`. */
static void
assert_run( const char* command, int status, const char* words )
{
  char  ending[32];
  char* text = output_of(
    "cd '" FOLDER "' && ( %s ) 2>&1; echo \"status $?\"", command );

  snprintf( ending, sizeof( ending ), "status %d\n", status );
  if ( !strstr( text, ending ) || !strstr( text, words ) )
    fail_msg( "%s printed:\n%s", command, text );
  free( text );
}

static void
assert_nothing_changed( void )
{
  assert_run( "ls -A | xargs echo :; cat out.ttf", 0,
              ": in.ttf out.ttf\n" EARLIER );
  assert_run( "cmp in.ttf '" OWN_FONT( "Cubica.ttf" ) "'", 0, "" );
}

static void
assert_file_is( const char* path, const Font* font, Convert_Options options )
{
  Font expected = convert( font, options );
  Font written  = font_from_file( path );

  assert_int_equal( written.size, expected.size );
  assert_memory_equal( written.data, expected.data, expected.size );
  font_free( &written );
  font_free( &expected );
}

static void
options_reach_the_converter( void** state )
{
  Font font = font_from_file( OWN_FONT( "Cubica.ttf" ) );

  (void)state;
  start_afresh();
  assert_run( CONVERT "in.ttf --to quadratic --tolerance 3 -o out.ttf", 0,
              "(tolerance 3)" );
  assert_file_is( FOLDER "/out.ttf", &font, WITHIN( 3, QUADRATIC ) );

  assert_run( CONVERT "in.ttf --to mixed --tables hybrid --remove-overlaps "
                      "-o out.ttf",
              0, "fallback   'glyf' with" );
  assert_file_is(
    FOLDER "/out.ttf", &font,
    TO( MIXED, .tables = CONVERT_TABLES_HYBRID, .remove_overlaps = true ) );

  assert_run( CONVERT "in.ttf --to cubic --cubic-outlines off -o - > out.ttf",
              0, "after      'glyf' with" );
  assert_file_is( FOLDER "/out.ttf", &font, TO( CUBIC, .reading = "off" ) );

  assert_run( CONVERT
              "in.ttf --to keep --tables hybrid --tolerance 3 -o out.ttf",
              0, "(tolerance 3)" );

  assert_run( CONVERT "in.ttf --to keep --tables GLYF -o in.ttf", 0,
              "deviation  none" );
  assert_file_is( FOLDER "/in.ttf", &font,
                  TO( KEEP, .tables = CONVERT_TABLES_UPPER ) );
  font_free( &font );
}

static void
a_variable_font_stays_so_or_gives_an_instance( void** state )
{
  (void)state;
  start_afresh();
  assert_run( "cp '" OWN_FONT( "variable.ttf" ) "' in.ttf", 0, "" );
  assert_run( CONVERT
              "in.ttf --to quadratic -o out.ttf | grep '^deviation.* at '",
              0, "" );
  assert_run( "grep -c fvar out.ttf", 0, "1" );
  assert_run( CONVERT
              "in.ttf --to cubic --variations wght=700 --jobs 2 -o out.ttf",
              0, "" );
  assert_run( "grep -c fvar out.ttf", 1, "0" );
  assert_run( CONVERT "in.ttf --to cubic --variations slnt=1 -o out.ttf", 2,
              "no axis 'slnt'" );
}

static void
failures_write_nothing( void** state )
{
  (void)state;
  start_afresh();
  assert_run( CONVERT "in.ttf -o out.ttf", 2, "--to" );
  assert_run( CONVERT "in.ttf --to cubic", 2, "-o FILE" );
  assert_run( CONVERT "in.ttf --to round -o out.ttf", 2, "round" );
  assert_run( CONVERT "in.ttf --to cubic --tolerance -1 -o out.ttf", 2,
              "-1" );
  assert_run( CONVERT "in.ttf --to cubic --face-index 1 -o out.ttf", 2,
              "no face 1" );
  assert_run( CONVERT "none.ttf --to cubic -o out.ttf", 2, "none.ttf" );
  assert_run( CONVERT "in.ttf --to keep --tolerance 0 -o out.ttf", 2,
              "--tolerance only for" );
  assert_run( CONVERT "in.ttf --to quadratic --tolerance 0 -o in.ttf", 2,
              "grid" );
  assert_run( CONVERT "'" OWN_FONT(
                "variable.ttf" ) "' --to cubic --remove-overlaps -o out.ttf",
              2, "is variable" );
  assert_nothing_changed();
}

/* A limit on the size of files fails a write midway, as a full disk does. */
static void
a_full_disk_leaves_the_earlier_file( void** state )
{
  (void)state;
  start_afresh();
  assert_run( "ulimit -f 2; " CONVERT "in.ttf --to cubic -o out.ttf", 2,
              "cannot write out.ttf" );
  assert_run( CONVERT "in.ttf --to cubic -o - > /dev/full", 2, "No space" );
  assert_nothing_changed();
}

static void
an_unwritable_folder_leaves_the_earlier_file( void** state )
{
  /* Root needs to give up its right to write anywhere. */
  const char* command = geteuid()
                          ? CONVERT "in.ttf --to cubic -o out.ttf"
                          : "setpriv --bounding-set -dac_override " CONVERT
                            "in.ttf --to cubic -o out.ttf";

  (void)state;
  start_afresh();
  assert_run( CONVERT "in.ttf --to cubic -o no/out.ttf", 2, "cannot write" );

  assert_int_equal( chmod( FOLDER, 0555 ), 0 );
  assert_run( command, 2, "cannot write out.ttf" );
  assert_int_equal( chmod( FOLDER, 0755 ), 0 );
  assert_nothing_changed();
}

/* True if the program was still running when the time was up. */
static bool
convert_and_kill( const char* path, long microseconds )
{
  struct timespec pause = { microseconds / 1000000,
                            microseconds % 1000000 * 1000 };

  int   status;
  pid_t child = fork();

  assert_true( child >= 0 );
  if ( child == 0 )
  {
    dup2( open( "/dev/null", O_WRONLY ), STDOUT_FILENO );
    execl( PROGRAM, PROGRAM, "convert", path, "--to=cubic", "-o",
           FOLDER "/out.ttf", (char*)NULL );
    _exit( 127 );
  }

  nanosleep( &pause, NULL );
  kill( child, SIGKILL );
  assert_int_equal( waitpid( child, &status, 0 ), child );
  assert_true( WIFSIGNALED( status ) || status == 0 );
  return WIFSIGNALED( status );
}

static void
a_kill_leaves_one_whole_file( void** state )
{
  const char* path =
    SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" );

  Font font     = font_from_file( path );
  Font expected = convert( &font, TO( CUBIC ) );
  bool killed   = true;

  (void)state;
  start_afresh();
  for ( long wait = 500; killed; wait += wait / 6 )
  {
    size_t   size;
    uint8_t* data;

    killed = convert_and_kill( path, wait );
    data   = read_file( FOLDER "/out.ttf", &size );
    if ( !killed || strcmp( (const char*)data, EARLIER ) != 0 )
    {
      assert_int_equal( size, expected.size );
      assert_memory_equal( data, expected.data, size );
    }
    free( data );
  }
  font_free( &expected );
  font_free( &font );
}

static void
the_environment_does_not_choose_the_reading( void** state )
{
  Font font = font_from_file( OWN_FONT( "Cubica.ttf" ) );

  (void)state;
  start_afresh();
  assert_run(
    STOCK_READING CONVERT "in.ttf --to keep --tables GLYF -o in.ttf", 0, "" );
  assert_file_is( FOLDER "/in.ttf", &font,
                  TO( KEEP, .tables = CONVERT_TABLES_UPPER ) );
  assert_run( STOCK_READING CONVERT "in.ttf --to keep -o out.ttf", 0,
              "before     'GLYF'" );
  font_free( &font );
}

static void
cubics_that_are_lost_are_counted( void** state )
{
  (void)state;
  start_afresh();
  assert_run( "cp '" OWN_FONT( "undeclared.ttf" ) "' in.ttf", 0, "" );
  assert_run( CONVERT "in.ttf --to keep -o out.ttf", 0,
              "Cleared bit 7 in 5 glyphs, first in glyph 3 (odd)," );
  assert_run( CONVERT "in.ttf --to cubic -o out.ttf", 0,
              "Read cubic controls as quadratic in 4 glyphs, first in glyph "
              "3 (odd), since they break a rule" );
  assert_run( CONVERT "in.ttf --to keep --cubic-outlines off -o out.ttf", 0,
              "Read cubic controls as quadratic in 6 glyphs, first in glyph "
              "1 (ring), as --cubic-outlines asks" );

  assert_run( "cp '" OWN_FONT( "formulas.ttf" ) "' in.ttf", 0, "" );
  assert_run( CONVERT "in.ttf --to keep --cubic-outlines off -o out.ttf", 0,
              "formulas as ordinary composites" );
  assert_run( CONVERT "in.ttf --to keep -o out.ttf | grep Read", 1, "" );
}

static void
a_collection_is_not_replaced_by_one_face( void** state )
{
  (void)state;
  start_afresh();
  assert_run(
    "/usr/bin/python3 -c \"from fontTools.ttLib import TTFont, TTCollection; "
    "c = TTCollection(); c.fonts = [TTFont('in.ttf', recalcBBoxes=False)] * "
    "2; c.save('two')\" && cp two copy && ln -s two link",
    0, "" );
  assert_run( CONVERT "two --to keep --face-index 1 -o out.ttf", 0,
              "face 1 of 2" );
  assert_run( CONVERT "two --to keep -o ./two", 2, "collection of 2" );
  assert_run( CONVERT "link --to keep -o two", 2, "collection of 2" );
  assert_run( CONVERT "- --to keep -o two < two", 2, "collection of 2" );
  assert_run( "cmp two copy", 0, "" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( options_reach_the_converter ),
    cmocka_unit_test( a_variable_font_stays_so_or_gives_an_instance ),
    cmocka_unit_test( failures_write_nothing ),
    cmocka_unit_test( a_full_disk_leaves_the_earlier_file ),
    cmocka_unit_test( an_unwritable_folder_leaves_the_earlier_file ),
    cmocka_unit_test( a_kill_leaves_one_whole_file ),
    cmocka_unit_test( the_environment_does_not_choose_the_reading ),
    cmocka_unit_test( cubics_that_are_lost_are_counted ),
    cmocka_unit_test( a_collection_is_not_replaced_by_one_face ),
  };

  return RUN_TESTS( tests );
}
