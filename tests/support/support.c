#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum
{
  EXIT_SKIPPED = 77
};

static bool skipped;

int
exit_status( int failures )
{
  if ( failures )
    return EXIT_FAILURE;
  return skipped ? EXIT_SKIPPED : EXIT_SUCCESS;
}

void
skip_because( const char* reason )
{
  print_message( "skipped: %s\n", reason );
  skipped = true;
  skip();
}

void
require_file( const char* path )
{
  char reason[1024];

  if ( access( path, R_OK ) == 0 )
    return;
  snprintf( reason, sizeof reason, "%s is absent", path );
  skip_because( reason );
}

uint8_t*
read_file( const char* path, size_t* size )
{
  FILE* file = fopen( path, "rb" );

  if ( !file )
    fail_msg( "cannot open %s", path );
  assert_int_equal( fseek( file, 0, SEEK_END ), 0 );
  *size = (size_t)ftell( file );
  rewind( file );

  uint8_t* data = calloc( *size + 1, 1 );

  assert_non_null( data );
  assert_int_equal( fread( data, 1, *size, file ), *size );
  fclose( file );
  return data;
}

FT_Error
open_memory_face( FT_Library  library,
                  const void* data,
                  size_t      size,
                  const char* reading,
                  FT_Face*    face )
{
  FT_Parameter parameter = { FT_PARAM_TAG_CUBIC_OUTLINES, (void*)reading };
  FT_Open_Args args      = { .flags       = FT_OPEN_MEMORY | FT_OPEN_PARAMS,
                             .memory_base = data,
                             .memory_size = (FT_Long)size,
                             .num_params  = reading ? 1 : 0,
                             .params      = &parameter };

  return FT_Open_Face( library, &args, 0, face );
}

uint32_t
random_below( uint64_t* seed, uint32_t bound )
{
  /* A linear congruential generator; only its high bits are good. */
  *seed = *seed * UINT64_C( 6364136223846793005 ) + 1;
  return (uint32_t)( ( *seed >> 32 ) * bound >> 32 );
}
