#include "programs.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "fontc.h"

char* printed;
char* complained;

static int
remove_entry( const char*        path,
              const struct stat* status,
              int                kind,
              struct FTW*        place )
{
  (void)status;
  (void)kind;
  (void)place;
  return remove( path );
}

void
enter_scratch( const char* name )
{
  (void)mkdir( SCRATCH_DIR, 0777 );
  assert_int_equal( chdir( SCRATCH_DIR ), 0 );
  (void)nftw( name, remove_entry, 16, FTW_DEPTH | FTW_PHYS );
  assert_int_equal( mkdir( name, 0777 ), 0 );
  assert_int_equal( chdir( name ), 0 );
  unsetenv( "FREETYPE_PROPERTIES" );
  unsetenv( "DISPLAY" );
}

const char* const*
list_words( const char* word, ... )
{
  static const char* words[32];

  size_t  count = 0;
  va_list rest;

  va_start( rest, word );
  for ( ; word && count + 1 < COUNT_OF( words );
        word = va_arg( rest, const char* ) )
    words[count++] = word;
  va_end( rest );
  assert_null( word );
  words[count] = NULL;
  return words;
}

static void
redirect( int descriptor, const char* name, const char* suffix )
{
  char path[256];

  snprintf( path, sizeof path, "%s%s", name, suffix );

  const int file = open( path, O_WRONLY | O_CREAT | O_TRUNC, 0666 );

  if ( file < 0 || dup2( file, descriptor ) < 0 )
    _exit( 126 );
  close( file );
}

pid_t
start( const char* name, const char* const* words, void ( *prepare )( void ) )
{
  const pid_t process = fork();

  assert_true( process >= 0 );
  if ( process > 0 )
    return process;

  redirect( STDOUT_FILENO, name, ".out" );
  redirect( STDERR_FILENO, name, ".err" );
  if ( prepare )
    prepare();
  execvp( words[0], (char* const*)words );
  perror( words[0] );
  _exit( 127 );
}

void
limit_file_size( void )
{
  const struct rlimit limit = { 3000, 3000 };

  setrlimit( RLIMIT_FSIZE, &limit );
}

int
finish( pid_t process )
{
  int status;

  assert_int_equal( waitpid( process, &status, 0 ), process );
  return WIFEXITED( status ) ? WEXITSTATUS( status )
                             : 128 + WTERMSIG( status );
}

int
run_prepared( const char* const* words, void ( *prepare )( void ) )
{
  const int status = finish( start( "last", words, prepare ) );
  size_t    size;

  free( printed );
  free( complained );
  printed    = (char*)read_file( "last.out", &size );
  complained = (char*)read_file( "last.err", &size );

  /* Sanitizers exit with 1, which would pass for a finding. */
  expect_not_in( complained, "Sanitizer:" );
  expect_not_in( complained, "runtime error:" );
  return status;
}

void
expect_status( int expected, const char* const* words )
{
  const int status = run_prepared( words, NULL );

  if ( status == expected )
    return;
  for ( ; *words; words++ )
    print_error( "%s ", *words );
  fail_msg( "ended with %d, not %d:\n%s%s", status, expected, complained,
            printed );
}

size_t
count_in( const char* text, const char* part )
{
  size_t count = 0;

  for ( ; ( text = strstr( text, part ) ); text++ )
    count++;
  return count;
}

void
expect_in( const char* text, const char* part )
{
  if ( !strstr( text, part ) )
    fail_msg( "no \"%s\" in:\n%s", part, text );
}

void
expect_not_in( const char* text, const char* part )
{
  if ( strstr( text, part ) )
    fail_msg( "\"%s\" in:\n%s", part, text );
}

void
expect_one_line( const char* words )
{
  expect_in( complained, words );
  if ( count_in( complained, "\n" ) != 1 )
    fail_msg( "not one line:\n%s", complained );
}

json_t*
printed_json( void )
{
  static json_t* document;
  json_error_t   error;

  json_decref( document );
  document = json_loads( printed, JSON_REJECT_DUPLICATES, &error );
  if ( !document )
    fail_msg( "%s in:\n%s", error.text, printed );
  return document;
}

void
expect_json( json_t* document, const char* path, const char* value )
{
  json_t* expected = json_loads( value, JSON_DECODE_ANY, NULL );

  assert_non_null( expected );
  for ( const char* rest = path; *rest; rest += *rest == '.' )
  {
    char key[64];

    snprintf( key, sizeof key, "%.*s", (int)strcspn( rest, "." ), rest );
    document = json_is_array( document )
                 ? json_array_get( document, strtoul( key, NULL, 10 ) )
                 : json_object_get( document, key );
    rest += strlen( key );
  }
  if ( !json_equal( document, expected ) )
    fail_msg( "%s is %s, not %s", path,
              document ? json_dumps( document, JSON_ENCODE_ANY ) : "absent",
              value );
  json_decref( expected );
}

void
write_bytes( const char* path, const void* data, size_t size )
{
  FILE* file = fopen( path, "wb" );

  assert_non_null( file );
  assert_int_equal( fwrite( data, 1, size, file ), size );
  assert_int_equal( fclose( file ), 0 );
}

void
write_text( const char* path, const char* text )
{
  write_bytes( path, text, strlen( text ) );
}

void
write_font( const char* path, const char* source )
{
  Fontc_Error error;
  size_t      size;
  uint8_t*    font = fontc_compile( source, &size, &error );

  if ( font )
    write_bytes( path, font, size );
  else
    fail_msg( "%s: %s", path, error.message );
  free( font );
}

bool
same_bytes( const char* path, const char* other )
{
  size_t     size, other_size;
  uint8_t*   a    = read_file( path, &size );
  uint8_t*   b    = read_file( other, &other_size );
  const bool same = size == other_size && memcmp( a, b, size ) == 0;

  free( a );
  free( b );
  return same;
}

bool
exists( const char* path )
{
  return access( path, F_OK ) == 0;
}

void
wait_for( const char* what, int* waits )
{
  const struct timespec moment = { 0, 10000000 };

  if ( ++*waits > 6000 )
    fail_msg( "waited in vain for %s", what );
  nanosleep( &moment, NULL );
}
