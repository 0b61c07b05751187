/* The command line, and how files are written. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pictures.h"
#include "programs.h"

static void
every_command_has_help_with_examples( void** state )
{
  static const char* const commands[] = {
    "render", "outline", "inspect", "view",    "check",
    "info",   "diff",    "regress", "convert", "run" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( commands ); i++ )
  {
    char example[64];

    FTCUBIC( 0, "--help" );
    snprintf( example, sizeof example, "\n  %s ", commands[i] );
    expect_in( printed, example );

    FTCUBIC( 0, commands[i], "--help" );
    snprintf( example, sizeof example, "Examples:\n  ftcubic %s ",
              commands[i] );
    expect_in( printed, example );
    expect_in( printed, "--cubic-outlines=auto|declared|bspline|off" );
    REFUSED( "too few arguments", commands[i] );
  }
}

static void
version_names_the_freetype_in_use( void** state )
{
  char release[64];

  (void)state;
  snprintf( release, sizeof release, "FreeType %d.%d.%d", FREETYPE_MAJOR,
            FREETYPE_MINOR, FREETYPE_PATCH );
  FTCUBIC( 0, "--version" );
  expect_in( printed, release );
}

static void
bad_usage_gets_one_line( void** state )
{
  (void)state;
  expect_status( 2, WORDS( PROGRAM ) );
  expect_one_line( "no command" );
  REFUSED( "no command named 'draw'", "draw" );
  REFUSED( "no option --font-siz", "render", CUBICA, "o", "--font-siz=9" );
  REFUSED( "--font-size needs a value", "render", CUBICA, "o",
           "--font-size" );
  REFUSED( "--json takes no value", "info", CUBICA, "--json=1" );
  REFUSED( "too many arguments", "info", CUBICA, CUBICA );
  REFUSED( "not '12pt'", "render", CUBICA, "o", "--font-size=12pt" );
  REFUSED( "not 'nan'", "render", CUBICA, "o", "--font-size=nan" );
  REFUSED( "whole number", "info", CUBICA, "--face-index=0.5" );
  REFUSED( "auto|declared|bspline|off, not 'on'", "info", CUBICA,
           "--cubic-outlines=on" );
  REFUSED( "rrggbb", "render", CUBICA, "o", "--foreground=red" );
  REFUSED( "with -o", "render", CUBICA, "o" );
  REFUSED( "use .png, .svg or .pdf", "render", CUBICA, "o", "-o", "a.jpg" );
  REFUSED( "no text given", "render", CUBICA, "-o", "a.png" );
  REFUSED( "not both", "render", CUBICA, "o", "--text-file=a", "-oa.png" );
  REFUSED( "not a feature", "render", CUBICA, "o", "--features=kern=x",
           "-oa.png" );
  REFUSED( "needs --font-size", "outline", CUBICA, "o", "--hinting=auto" );
  REFUSED( "needs --font-size", "outline", CUBICA, "o", "--antialias=gray" );
  REFUSED( "needs --font-size", "inspect", CUBICA, "o", "-oa.png",
           "--antialias=mono" );
  REFUSED( "only with --hinting", "outline", CUBICA, "o", "--font-size=9",
           "--antialias=mono" );
  REFUSED( "only with --hinting", "render", CUBICA, "o", "-oa.svg",
           "--antialias=mono" );
  REFUSED( "go with 'verify'", "regress", "record", CUBICA, "refs",
           "--tolerance=0" );
  assert_false( exists( "a.png" ) );
}

static void
options_may_come_in_any_form_and_order( void** state )
{
  (void)state;
  FTCUBIC( 0, "render", CUBICA, "--text=-5", "--font-size=20",
           "--output-file=a.png" );
  FTCUBIC( 0, "render", "-ob.PNG", "--font-size", "20", CUBICA, "--", "-5" );
  assert_true( same_bytes( "a.png", "b.PNG" ) );
  FTCUBIC( 0, "render", CUBICA, "--text", "-5", "--font-size=20", "-o", "-" );
  assert_true( same_bytes( "a.png", "last.out" ) );
}

static void
a_failed_write_leaves_the_earlier_file( void** state )
{
  (void)state;
  assert_int_equal( mkdir( "out", 0777 ), 0 );
  write_text( "out/a.png", "earlier" );
  write_text( "earlier", "earlier" );
  assert_int_equal( run_prepared( WORDS( PROGRAM, "render", CUBICA, "Ogee",
                                         "-o", "out/a.png" ),
                                  limit_file_size ),
                    2 );
  expect_one_line( "cannot write out/a.png" );
  assert_true( same_bytes( "out/a.png", "earlier" ) );
  RUN( "ls", "-A", "out" );
  assert_string_equal( printed, "a.png\n" );
  REFUSED( "cannot write none/a.png", "render", CUBICA, "o", "-o",
           "none/a.png" );
}

static void
writing_keeps_links_and_modes( void** state )
{
  struct stat status;

  (void)state;
  write_text( "target.png", "" );
  assert_int_equal( chmod( "target.png", 0640 ), 0 );
  assert_int_equal( symlink( "target.png", "link.png" ), 0 );
  FTCUBIC( 0, "render", CUBICA, "o", "-o", "link.png" );
  assert_true( measure_ink( "target.png" ).area > 0 );
  assert_int_equal( stat( "target.png", &status ), 0 );
  assert_int_equal( status.st_mode & 0777, 0640 );
}

static void
print_to_a_full_disk( void )
{
  dup2( open( "/dev/full", O_WRONLY ), STDOUT_FILENO );
}

static void
lost_output_is_an_error( void** state )
{
  (void)state;
  require_file( "/dev/full" );
  assert_int_equal(
    run_prepared( WORDS( PROGRAM, "info", CUBICA ), print_to_a_full_disk ),
    2 );
  expect_one_line( "cannot write to standard output" );
}

static void
the_demo_says_where_its_picture_is( void** state )
{
  (void)state;
  RUN( SOURCE_DIR "/scripts/demo", BUILD_DIR );
  expect_in( printed, "/demo/before-after.png" );
  assert_true( measure_ink( BUILD_DIR "/demo/before-after.png" ).area >
               10000 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( every_command_has_help_with_examples ),
    cmocka_unit_test( version_names_the_freetype_in_use ),
    cmocka_unit_test( bad_usage_gets_one_line ),
    cmocka_unit_test( options_may_come_in_any_form_and_order ),
    cmocka_unit_test( a_failed_write_leaves_the_earlier_file ),
    cmocka_unit_test( writing_keeps_links_and_modes ),
    cmocka_unit_test( lost_output_is_an_error ),
    cmocka_unit_test( the_demo_says_where_its_picture_is ),
  };

  enter_scratch( "usage" );
  return RUN_TESTS( tests );
}
