/* Usage: fontc SOURCE FONT */

#include "fontc.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>


static char*
read_text( const char* path )
{
  FILE*  file     = fopen( path, "r" );
  char*  text     = NULL;
  size_t capacity = 0;

  if ( !file )
    return NULL;

  errno = ENODATA;
  if ( getdelim( &text, &capacity, '\0', file ) < 0 )
  {
    free( text );
    text = NULL;
  }
  fclose( file );
  return text;
}


static bool
write_font( const char* path, const uint8_t* data, size_t size )
{
  char  temporary[FILENAME_MAX];
  FILE* file;
  bool  written;

  errno = ENAMETOOLONG;
  if ( snprintf( temporary, sizeof temporary, "%s.new", path ) >=
       (int)sizeof temporary )
    return false;

  file = fopen( temporary, "wb" );
  if ( !file )
    return false;

  written = fwrite( data, 1, size, file ) == size;
  if ( !fclose( file ) && written && !rename( temporary, path ) )
    return true;

  remove( temporary );
  return false;
}


static int
report( const char* path, const char* message )
{
  fprintf( stderr, "fontc: %s: %s\n", path, message );
  return EXIT_FAILURE;
}


int
main( int argc, char** argv )
{
  Fontc_Error error;
  char*       source;
  uint8_t*    font;
  size_t      size;
  int         status = EXIT_SUCCESS;

  if ( argc != 3 )
    return report( "usage", "fontc SOURCE FONT" );

  source = read_text( argv[1] );
  if ( !source )
    return report( argv[1], strerror( errno ) );

  font = fontc_compile( source, &size, &error );
  if ( !font )
    status = report( argv[1], error.message );
  else if ( !write_font( argv[2], font, size ) )
    status = report( argv[2], strerror( errno ) );

  free( font );
  free( source );
  return status;
}
