#include "tool/base/files.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sfnt/pages.h"
#include "tool/base/messages.h"

/* Returns an `errno` value.  `*data` is the caller's to free either way. */
static int
read_stream( FILE* stream, size_t max_size, uint8_t** data, size_t* size )
{
  struct stat status;
  size_t      capacity = 1 << 16;

  if ( fstat( fileno( stream ), &status ) == 0 && S_ISREG( status.st_mode ) )
  {
    if ( (uint64_t)status.st_size > max_size )
      return EFBIG;
    capacity = (size_t)status.st_size + 1;
  }

  for ( ;; )
  {
    uint8_t* larger = realloc( *data, capacity );

    if ( !larger )
      return ENOMEM;
    pages_prefer_large( larger, capacity );
    *data = larger;
    *size += fread( larger + *size, 1, capacity - *size, stream );
    if ( ferror( stream ) )
      return errno ? errno : EIO;
    if ( *size > max_size )
      return EFBIG;
    if ( *size < capacity )
    {
      larger[*size] = 0;
      return 0;
    }
    capacity = capacity > max_size / 2 ? max_size + 1 : capacity * 2;
  }
}

uint8_t*
file_read( const char* path, size_t max_size, size_t* size )
{
  FILE*    stream = strcmp( path, "-" ) == 0 ? stdin : fopen( path, "rb" );
  uint8_t* data   = NULL;

  *size = 0;

  const int error =
    stream ? read_stream( stream, max_size, &data, size ) : errno;

  if ( stream && stream != stdin )
    fclose( stream );
  if ( !error )
    return data;

  if ( error == EFBIG )
    report( "%s: larger than the limit of %zu bytes", path, max_size );
  else
    report( "%s: %s", path, strerror( error ) );
  free( data );
  return NULL;
}

/* Closes the stream, which may be NULL, and returns an `errno` value. */
static int
write_stream( FILE* stream, const void* data, size_t size )
{
  int error = 0;

  if ( !stream )
    return errno;
  /* Pipes and devices cannot be synchronized, and say so with EINVAL. */
  if ( fwrite( data, 1, size, stream ) != size || fflush( stream ) != 0 ||
       ( fsync( fileno( stream ) ) != 0 && errno != EINVAL ) )
    error = errno;
  if ( fclose( stream ) != 0 && !error )
    error = errno;
  return error;
}

static int
replace_file( const char* path, mode_t mode, const void* data, size_t size )
{
  char      scratch[PATH_SIZE];
  const int folder_length = (int)( path_base_name( path ) - path );

  if ( snprintf( scratch, sizeof scratch, "%.*s.ftcubic-XXXXXX",
                 folder_length, path ) >= PATH_SIZE )
    return ENAMETOOLONG;

  const int descriptor = mkstemp( scratch );

  if ( descriptor < 0 )
    return errno;

  /* Not every file system keeps modes. */
  (void)fchmod( descriptor, mode );

  FILE* stream = fdopen( descriptor, "wb" );
  int   error  = write_stream( stream, data, size );

  if ( !stream )
    close( descriptor );
  if ( !error && rename( scratch, path ) != 0 )
    error = errno;
  if ( error )
    unlink( scratch );
  return error;
}

/* The mask can be read only by setting it, which no two threads may do. */
static mode_t
new_file_mode( void )
{
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

  pthread_mutex_lock( &lock );

  const mode_t mask = umask( 0 );

  umask( mask );
  pthread_mutex_unlock( &lock );
  return 0666 & ~mask;
}

static int
write_path( const char* path, const void* data, size_t size )
{
  struct stat status;

  if ( stat( path, &status ) != 0 )
    return replace_file( path, new_file_mode(), data, size );
  if ( !S_ISREG( status.st_mode ) )
    return write_stream( fopen( path, "wb" ), data, size );

  /* A symbolic link stays one. */
  char*     target = realpath( path, NULL );
  const int error =
    replace_file( target ? target : path, status.st_mode & 0777, data, size );

  free( target );
  return error;
}

bool
file_write( const char* path, const void* data, size_t size )
{
  /* `cli_main` reports what goes wrong with stdout. */
  if ( strcmp( path, "-" ) == 0 )
    return fwrite( data, 1, size, stdout ) == size;

  /* A file size limit is to fail the write, not to end the program. */
  signal( SIGXFSZ, SIG_IGN );

  const int error = write_path( path, data, size );

  return !error || FAIL( "cannot write %s: %s", path, strerror( error ) );
}

bool
path_join( char path[PATH_SIZE], const char* folder, const char* name )
{
  const size_t length = strlen( folder );
  const char*  slash  = length == 0 || folder[length - 1] == '/' ? "" : "/";

  return snprintf( path, PATH_SIZE, "%s%s%s", folder, slash, name ) <
           PATH_SIZE ||
         FAIL( "%s: %s", folder, strerror( ENAMETOOLONG ) );
}

const char*
path_base_name( const char* path )
{
  const char* slash = strrchr( path, '/' );

  return slash ? slash + 1 : path;
}

bool
folder_make( const char* path )
{
  char partial[PATH_SIZE];

  if ( !path_join( partial, path, "" ) )
    return false;
  for ( char* end = partial; *end; end++ )
  {
    if ( *end != '/' || end == partial )
      continue;
    *end = '\0';
    if ( mkdir( partial, 0777 ) != 0 && errno != EEXIST )
      return FAIL( "cannot make the folder %s: %s", partial,
                   strerror( errno ) );
    *end = '/';
  }
  return true;
}
