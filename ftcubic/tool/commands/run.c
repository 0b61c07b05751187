/* ftcubic run: any program on this FreeType. */

/* For `dladdr` and `dlmopen`. */
#define _GNU_SOURCE

#include <dlfcn.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tool/commands/cli.h"
#include "tool/base/files.h"
#include "tool/font/font.h"

#define LIBRARY_NAME "libfreetype.so.6"

/* The folder that the dynamic loader took our FreeType from, to be freed. */
static char*
library_folder( void )
{
  const void* symbol =
    FTCUBIC_SHARED ? dlsym( RTLD_DEFAULT, "FT_Cubic_Load_Glyph" ) : NULL;
  Dl_info library;

  if ( !symbol || !dladdr( symbol, &library ) )
  {
    report( "'run' needs the shared libfreetype, and this build links it "
            "statically; configure with -DBUILD_SHARED_LIBS=ON" );
    return NULL;
  }

  /* The file may be a link, and it is the link's name that programs seek. */
  char folder[PATH_SIZE];

  snprintf( folder, sizeof folder, "%.*s.",
            (int)( path_base_name( library.dli_fname ) - library.dli_fname ),
            library.dli_fname );

  char* absolute = realpath( folder, NULL );

  if ( !absolute )
    report( "%s: %s", library.dli_fname, strerror( errno ) );
  return absolute;
}

/* The file that a program would load without us.  Asked to trace, the */
/* dynamic loader prints where it finds each library and runs nothing. */
static bool
find_system_library( char* path, size_t size )
{
  static const char mark[] = LIBRARY_NAME " => ";

  /* NOLINTNEXTLINE(cert-env33-c): the command is fixed. */
  FILE* trace = popen( "LD_TRACE_LOADED_OBJECTS=1 LD_PRELOAD=" LIBRARY_NAME
                       " /bin/sh </dev/null 2>/dev/null",
                       "r" );
  char  line[PATH_SIZE];
  bool  found = false;

  if ( !trace )
    return false;
  while ( !found && fgets( line, sizeof line, trace ) )
  {
    const char* start = strstr( line, mark );
    const char* end   = strrchr( line, '(' );

    found = start && end && end > start + sizeof mark;
    if ( found )
      snprintf( path, size, "%.*s", (int)( end - start - (long)sizeof mark ),
                start + strlen( mark ) );
  }
  pclose( trace );
  return found;
}

static int32_t
release_number( int32_t major, int32_t minor, int32_t patch )
{
  return ( major * 1000 + minor ) * 1000 + patch;
}

static void
compare_with_system_library( void )
{
  FT_Error ( *init )( FT_Library* );
  void ( *version )( FT_Library, FT_Int*, FT_Int*, FT_Int* );

  char       path[PATH_SIZE];
  FT_Library library;
  FT_Int     major, minor, patch;

  /* In a namespace of its own, so that its calls do not reach ours. */
  void* handle = find_system_library( path, sizeof path )
                   ? dlmopen( LM_ID_NEWLM, path, RTLD_LAZY )
                   : NULL;

  if ( !handle )
    return;
  *(void**)&init    = dlsym( handle, "FT_Init_FreeType" );
  *(void**)&version = dlsym( handle, "FT_Library_Version" );
  if ( !init || !version || init( &library ) )
    return;

  version( library, &major, &minor, &patch );
  if ( release_number( major, minor, patch ) >
       release_number( FREETYPE_MAJOR, FREETYPE_MINOR, FREETYPE_PATCH ) )
    report( "the system's FreeType %d.%d.%d is newer than this %d.%d.%d, so "
            "the command runs without its later features and fixes",
            major, minor, patch, FREETYPE_MAJOR, FREETYPE_MINOR,
            FREETYPE_PATCH );
}

/* In a child, so that no trouble with that library stops the command. */
static void
warn_if_system_is_newer( void )
{
  const pid_t child = fork();

  if ( child == 0 )
  {
    compare_with_system_library();
    _exit( 0 );
  }
  if ( child > 0 )
    waitpid( child, NULL, 0 );
}

/* Sets a variable to two parts, either of which may be NULL or empty. */
static bool
set_joined( const char* name,
            const char* first,
            const char* separator,
            const char* second )
{
  first  = first ? first : "";
  second = second ? second : "";

  const size_t size =
    strlen( first ) + strlen( separator ) + strlen( second ) + 1;
  char* value = allocate( size, 1 );

  if ( !value )
    return false;
  snprintf( value, size, "%s%s%s", first, *first && *second ? separator : "",
            second );

  const bool set = setenv( name, value, 1 ) == 0;

  free( value );
  return set || FAIL( "cannot set %s", name );
}

static bool
prepare_environment( const char* folder, const char* reading )
{
  char property[2 * ITEM_SIZE] = "";

  if ( strpbrk( folder, ":;" ) )
    return FAIL( "%s: the dynamic loader cannot search a folder with ':' or "
                 "';' in its path",
                 folder );
  if ( !set_joined( "LD_LIBRARY_PATH", folder, ":",
                    getenv( "LD_LIBRARY_PATH" ) ) )
    return false;
  if ( !reading )
    return true;

  /* The last setting of a property wins. */
  append( property, sizeof property, "truetype:cubic-outlines=%s", reading );
  return set_joined( "FREETYPE_PROPERTIES", getenv( "FREETYPE_PROPERTIES" ),
                     " ", property );
}

static Exit_Status
run( const void* data, char** operands )
{
  const Face_Options* face   = data;
  char*               folder = library_folder();

  if ( folder )
    warn_if_system_is_newer();

  const bool ready = folder && prepare_environment( folder, face->reading );

  free( folder );
  if ( ready )
  {
    execvp( operands[0], operands );
    report( "cannot run %s: %s", operands[0], strerror( errno ) );
  }
  return STATUS_TROUBLE;
}

const Command run_command = {
  .name     = "run",
  .summary  = "run any program on this FreeType",
  .operands = "-- COMMAND...",
  .description =
    "Run a command with this FreeType first in LD_LIBRARY_PATH. "
    " The exit status\n"
    "is the command's.  A line on stderr says so if the system's "
    "FreeType is newer.",
  .examples =
    "  ftcubic run -- ftview 48 Font.ttf\n"
    "  ftcubic run -- hb-view --font-funcs=ft Font.ttf Hamburg -o "
    "hamburg.png\n"
    "  ftcubic run --cubic-outlines=bspline -- pango-view --text=Hamburg",
  .min_operands       = 1,
  .max_operands       = ANY_NUMBER,
  .options_come_first = true,
  .groups             = { { reading_options, 0 } },
  .settings_size      = sizeof( Face_Options ),
  .run                = run };
