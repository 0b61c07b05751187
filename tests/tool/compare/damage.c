/* Real fonts: quiet where nothing changed, and each seeded damage found. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "programs.h"

#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )

/* Another font and seed may be given as arguments. */
static const char* font = CANTARELL;
static const char* seed = "1";

static void
a_conversion_changes_no_layout( void** state )
{
  (void)state;
  FTCUBIC( 0, "convert", font, "--to=cubic", "-ocubic.ttf" );
  FTCUBIC( 0, "diff", font, "cubic.ttf", "--layout", "--match=character",
           "--font-size=12", "--tolerance=64" );
  expect_in( printed, "no change of characters or layout\n" );
  assert_string_equal( complained, "" );
}

static bool
finds( const char* const* words, const char* file, const char* kind )
{
  char      start[64];
  const int status = run_prepared( words, NULL );

  snprintf( start, sizeof start, "%s: ", kind );
  if ( status == 1 && strstr( printed, start ) )
    return true;
  print_error( "%s misses %s:\n%s%s", words[1], file, complained, printed );
  return false;
}

static void
every_damage_is_found( void** state )
{
  char   file[64], kind[32];
  size_t count = 0, missed = 0;

  (void)state;
  FTCUBIC( 0, "regress", "record", font, "refs", "--text=a",
           "--font-size=9" );
  FTCUBIC( 0, "regress", "verify", font, "refs" );
  RUN( "/usr/bin/python3", SOURCE_DIR "/tests/tool/compare/damage.py", font,
       seed );

  char* list = strdup( printed );

  for ( const char* line = list; sscanf( line, "%63s %31s", file, kind ) == 2;
        line             = strchr( line, '\n' ) + 1, count++ )
  {
    missed += !finds(
      WORDS( PROGRAM, "diff", font, file, "--layout", "--font-size=9" ), file,
      kind );
    missed += !finds( WORDS( PROGRAM, "regress", "verify", file, "refs" ),
                      file, kind );
  }
  free( list );
  print_message( "%zu damages\n", count );
  assert_true( count >= 8 );
  assert_int_equal( missed, 0 );
}

int
main( int count, char** arguments )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_conversion_changes_no_layout ),
    cmocka_unit_test( every_damage_is_found ),
  };

  if ( count == 3 )
  {
    font = arguments[1];
    seed = arguments[2];
  }
  enter_scratch( "compare-damage" );
  return RUN_TESTS( tests );
}
