/* ftcubic run. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "programs.h"

static void
require_shared_library( void )
{
  if ( LIBRARY_IS_SHARED )
    return;
  REFUSED( "needs the shared libfreetype", "run", "true" );
  skip_because( "the library is static" );
}

/* The last program printed the real path of `folder`, and then `rest`. */
static void
expect_folder( const char* folder, const char* rest )
{
  char* real = realpath( folder, NULL );
  char  expected[8192];

  assert_non_null( real );
  snprintf( expected, sizeof expected, "%s%s", real, rest );
  free( real );
  assert_string_equal( printed, expected );
}

static void
our_library_comes_first( void** state )
{
  (void)state;
  require_shared_library();
  RUN( "env", "-u", "LD_LIBRARY_PATH", PROGRAM, "run", "--", "printenv",
       "LD_LIBRARY_PATH" );
  expect_folder( BUILD_DIR "/lib", "\n" );
  RUN( "env", "LD_LIBRARY_PATH=/other", PROGRAM, "run", "--", "printenv",
       "LD_LIBRARY_PATH" );
  expect_folder( BUILD_DIR "/lib", ":/other\n" );
}

static void
a_moved_library_is_found( void** state )
{
  (void)state;
  require_shared_library();
  assert_int_equal( mkdir( "moved here", 0777 ), 0 );
  RUN( "cp", BUILD_DIR "/lib/libfreetype.so.6", "moved here" );
  RUN( "env", "-u", "LD_LIBRARY_PATH", "LD_LIBRARY_PATH=moved here", PROGRAM,
       "run", "printenv", "LD_LIBRARY_PATH" );
  expect_folder( "moved here", ":moved here\n" );
}

static void
the_reading_is_added_to_the_properties( void** state )
{
  (void)state;
  require_shared_library();
  RUN( "env", "FREETYPE_PROPERTIES=cff:no-stem-darkening=1", PROGRAM, "run",
       "--cubic-outlines=off", "printenv", "FREETYPE_PROPERTIES" );
  assert_string_equal(
    printed, "cff:no-stem-darkening=1 truetype:cubic-outlines=off\n" );
  FTCUBIC( 0, "run", "--cubic-outlines=off", PROGRAM, "info", CUBICA );
  expect_in( printed, "bit 7 ignored" );
}

static void
arguments_and_status_pass_through( void** state )
{
  (void)state;
  require_shared_library();
  FTCUBIC( 7, "run", "sh", "-c", "echo \"$1\"; exit 7", "sh", "--help" );
  assert_string_equal( printed, "--help\n" );
  REFUSED( "cannot run ./absent: No such file", "run", "--", "./absent" );
}

/* Only the program itself is given our library; its children see another. */
static void
run_on_system( const char* setting )
{
  RUN( "env", "LD_LIBRARY_PATH=" BUILD_DIR "/tests/system", setting, "ld.so",
       "--library-path", BUILD_DIR "/lib", PROGRAM, "run", "echo", "ran" );
  assert_string_equal( printed, "ran\n" );
}

static void
a_newer_system_library_is_mentioned( void** state )
{
  char same[64];

  (void)state;
  require_shared_library();
  require_file( "/usr/bin/ld.so" );

  run_on_system( "SYSTEM_FREETYPE=2.15.0" );
  expect_in( complained,
             "the system's FreeType 2.15.0 is newer than this 2." );
  assert_string_equal( strchr( complained, '\n' ), "\n" );

  snprintf( same, sizeof same, "SYSTEM_FREETYPE=%d.%d.%d", FREETYPE_MAJOR,
            FREETYPE_MINOR, FREETYPE_PATCH );

  const char* quiet[] = { same, "SYSTEM_FREETYPE=2.9.9", "BROKEN=1" };

  for ( size_t n = 0; n < COUNT_OF( quiet ); n++ )
  {
    run_on_system( quiet[n] );
    assert_string_equal( complained, "" );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( our_library_comes_first ),
    cmocka_unit_test( a_moved_library_is_found ),
    cmocka_unit_test( the_reading_is_added_to_the_properties ),
    cmocka_unit_test( arguments_and_status_pass_through ),
    cmocka_unit_test( a_newer_system_library_is_mentioned ),
  };

  enter_scratch( "run" );
  return RUN_TESTS( tests );
}
