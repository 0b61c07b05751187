/* Real fonts: quiet where nothing changed, and each seeded damage found. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "programs.h"
#include "sfnt/span.h"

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
           "--font-size=12", "--tolerance=128" );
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

static bool
is_layout_table( const uint8_t* tag )
{
  return memcmp( tag, "GSUB", 4 ) == 0 || memcmp( tag, "GPOS", 4 ) == 0 ||
         memcmp( tag, "kern", 4 ) == 0;
}

/* Counts and offsets gather at the starts of things, so half the bytes are */
/* taken from near the table's.                                             */
static void
tear( uint8_t* bytes, size_t size, uint64_t* random )
{
  const Span file = { bytes, size };

  for ( size_t i = 0, at = 12; i < get_u16( file, 4 ); i++, at += 16 )
    for ( int n = 0; n < 12 && is_layout_table( bytes + at ); n++ )
    {
      const uint32_t length = get_uint( file, at + 12, 4 );
      const uint32_t reach  = n % 2 ? length : length / 8 + 1;

      bytes[get_uint( file, at + 8, 4 ) + random_below( random, reach )] =
        (uint8_t)random_below( random, n % 3 ? 8 : 256 );
    }
}

static void
torn_tables_are_still_compared_and_recorded( void** state )
{
  uint64_t random = strtoul( seed, NULL, 10 );
  size_t   size;

  (void)state;
  for ( int round = 0; round < 4; round++ )
  {
    uint8_t* bytes = read_file( font, &size );

    tear( bytes, size, &random );
    write_bytes( "torn.font", bytes, size );
    free( bytes );
    assert_in_range(
      run_prepared( WORDS( PROGRAM, "diff", font, "torn.font", "--layout",
                           "--match=character", "--text=a", "-otorn.html" ),
                    NULL ),
      0, 1 );
    FTCUBIC( 0, "regress", "record", "torn.font", "torn", "--text=a",
             "--font-size=9" );
    FTCUBIC( 0, "regress", "verify", "torn.font", "torn" );
  }
}

int
main( int count, char** arguments )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_conversion_changes_no_layout ),
    cmocka_unit_test( every_damage_is_found ),
    cmocka_unit_test( torn_tables_are_still_compared_and_recorded ),
  };

  if ( count == 3 )
  {
    font = arguments[1];
    seed = arguments[2];
  }
  enter_scratch( "compare-damage" );
  return RUN_TESTS( tests );
}
