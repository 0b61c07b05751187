/* --jobs changes no byte.  `make test-threads` runs this under */
/* ThreadSanitizer.                                             */

#include <stdlib.h>

#include "programs.h"

#define CANTARELL( weight )                                                  \
  SYSTEM_FONT( "opentype/cantarell/Cantarell-" weight ".otf" )
#define REGULAR  CANTARELL( "Regular" )
#define BOLD     CANTARELL( "Bold" )
#define VARIABLE OWN_FONT( "variable.ttf" )

/* Runs the words in the folders `one` and `many`, which must end up alike. */
#define BOTH_WAYS( status, ... )                                             \
  ( expect_status( status, WORDS( "sh", "-c", IN_FOLDER, "one", PROGRAM,     \
                                  __VA_ARGS__, "--jobs=1" ) ),               \
    expect_status( status, WORDS( "sh", "-c", IN_FOLDER, "many", PROGRAM,    \
                                  __VA_ARGS__, "--jobs=5" ) ),               \
    RUN( "diff", "-r", "one", "many" ) )
#define IN_FOLDER                                                            \
  "mkdir -p $0 && cd $0 && { \"$@\" >out 2>err; s=$?; cat err >&2; exit "    \
  "$s; }"

static void
diff_gives_the_same_bytes( void** state )
{
  (void)state;
  BOTH_WAYS( 1, "diff", REGULAR, BOLD, "--layout", "--font-size=9",
             "--hinting=auto", "--json", "-opage.html" );
  BOTH_WAYS( 1, "diff", VARIABLE, OWN_FONT( "upper.ttf" ), "--masters",
             "--layout", "--text=o no. on", "--hinting=native" );
}

static void
regress_gives_the_same_bytes( void** state )
{
  (void)state;
  BOTH_WAYS( 0, "regress", "record", REGULAR, "refs", "--font-size=6" );
  BOTH_WAYS( 1, "regress", "verify", BOLD, "refs", "--junit=result.xml" );
  BOTH_WAYS( 0, "regress", "record", VARIABLE, "varied", "--masters",
             "--text=no?" );
  BOTH_WAYS( 0, "regress", "verify", VARIABLE, "varied" );
}

static void
the_first_failure_is_the_one_reported( void** state )
{
  (void)state;
  BOTH_WAYS( 0, "regress", "record", CUBICA, "cut", "--font-size=7,8,9,10" );
  RUN( "sh", "-c", "rm */cut/8px-* */cut/9px-*" );
  BOTH_WAYS( 2, "regress", "verify", CUBICA, "cut", "--junit=result.xml" );
  RUN( "cat", "many/err" );
  assert_int_equal( count_in( printed, "\n" ), 1 );
  expect_in( printed, "8px-none-gray-00000.png" );
  RUN( "cat", "many/result.xml" );
  expect_in( printed, "<error message=\"cut/8px-none-gray-00000.png: " );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( diff_gives_the_same_bytes ),
    cmocka_unit_test( regress_gives_the_same_bytes ),
    cmocka_unit_test( the_first_failure_is_the_one_reported ),
  };

  /* It cannot see the atomics by which HarfBuzz and cairo share things. */
  setenv( "TSAN_OPTIONS", "ignore_noninstrumented_modules=1", false );
  enter_scratch( "compare-jobs" );
  return RUN_TESTS( tests );
}
