/* Runs a fuzz target without libFuzzer: on each file named, and for */
/* `--random` on seeded strings of choices.                          */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "support.h"

static void
replay_random( void )
{
  uint64_t seed = 1;
  uint8_t  data[400];

  for ( int32_t round = 0; round < 500; round++ )
  {
    for ( size_t n = 0; n < sizeof data; n++ )
      data[n] = (uint8_t)random_below( &seed, 256 );
    LLVMFuzzerTestOneInput( data, sizeof data );
  }
}

int
main( int argc, char** argv )
{
  fuzz_is_replay = true;
  for ( int n = 1; n < argc; n++ )
  {
    puts( argv[n] );
    fflush( stdout );
    if ( strcmp( argv[n], "--random" ) == 0 )
    {
      replay_random();
      continue;
    }

    size_t   size;
    uint8_t* data = read_file( argv[n], &size );

    LLVMFuzzerTestOneInput( data, size );
    free( data );
  }
  return argc > 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
