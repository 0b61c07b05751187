/* Writes the made-up fonts of the comparison into the current folder. */

#include <stdio.h>
#include <stdlib.h>

#include "extreme_font.h"
#include "glyf.h"
#include "random_font.h"

static void
save( const char* name, int32_t number, uint8_t* font, size_t size )
{
  char path[64];

  snprintf( path, sizeof path, "%s-%d.ttf", name, number );

  FILE* file = fopen( path, "wb" );

  assert_non_null( file );
  assert_int_equal( fwrite( font, 1, size, file ), size );
  assert_int_equal( fclose( file ), 0 );
  free( font );
}

int
main( void )
{
  uint64_t seed = 1;
  size_t   size;
  uint8_t* font;

  for ( int32_t n = 0; n < 30; n++ )
  {
    font =
      random_font( &seed, n % 2 ? RANDOM_CUBIC : RANDOM_ANYTHING, &size );
    save( "same-random", n, font, size );
  }

  font = read_file(
    SYSTEM_FONT( "truetype/liberation/LiberationSerif-Italic.ttf" ), &size );
  assert_true( mark_even_runs_cubic( font ) > 1000 );
  save( "same-marked", 0, font, size );

  for ( int32_t composer = 0; composer <= 3; composer += 3 )
  {
    font = extreme_font( composer, &size );
    save( "extreme", composer, font, size );
  }
  return 0;
}
