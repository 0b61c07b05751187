#include "tool/base/messages.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "tool/base/utf8.h"

enum
{
  PROGRESS_INTERVAL_MS = 200
};

static __thread char          last_line[LINE_SIZE];
static __thread Held_Reports* held_reports;

static int64_t progress_due; /* 0 between jobs */
static bool    progress_visible;

Exit_Status
worse_status( Exit_Status a, Exit_Status b )
{
  return a > b ? a : b;
}

static void
progress_erase( void )
{
  if ( progress_visible )
    fputs( "\r\033[K", stderr );
  progress_visible = false;
}

void
progress_show( const char* job, size_t done, size_t total )
{
  struct timespec clock;

  if ( total == 0 || clock_gettime( CLOCK_MONOTONIC, &clock ) != 0 )
    return;

  const int64_t now = (int64_t)clock.tv_sec * 1000 + clock.tv_nsec / 1000000;
  const bool    first = progress_due == 0;

  if ( now < progress_due )
    return;
  progress_due = now + PROGRESS_INTERVAL_MS;
  if ( first || !isatty( STDERR_FILENO ) )
    return;
  fprintf( stderr, "\r%s: %.0f%%\033[K", job,
           100.0 * (double)done / (double)total );
  progress_visible = true;
}

void
progress_end( void )
{
  progress_erase();
  progress_due = 0;
}

/* Controls, marks that break or reorder a line, and non-characters. */
static bool
steers_display( uint32_t c )
{
  return c < 0x20 || ( c >= 0x7F && c < 0xA0 ) ||
         ( c >= 0x2028 && c <= 0x202E ) || ( c >= 0x2066 && c <= 0x2069 ) ||
         ( c >= 0xFDD0 && c <= 0xFDEF ) || ( c & 0xFFFE ) == 0xFFFE;
}

void
make_printable( char* out, size_t size, const char* text )
{
  size_t used = 0;

  while ( *text && used + sizeof "\\xNN" <= size )
  {
    uint32_t     c;
    const size_t length = utf8_decode( text, &c );

    if ( length == 0 || steers_display( c ) )
      used +=
        (size_t)sprintf( out + used, "\\x%02X", (unsigned char)*text++ );
    else
    {
      memcpy( out + used, text, length );
      used += length;
      text += length;
    }
  }
  out[used] = '\0';
}

__attribute__( ( format( printf, 2, 0 ) ) ) static void
format_line( char line[LINE_SIZE], const char* format, va_list arguments )
{
  char raw[LINE_SIZE];

  vsnprintf( raw, sizeof raw, format, arguments );
  make_printable( line, LINE_SIZE, raw );
}

static void
print_report( const char* line )
{
  progress_erase();
  fflush( stdout );
  fprintf( stderr, "ftcubic: %s\n", line );
}

/* Without memory a line is printed early, rather than lost. */
static void
hold( Held_Reports* held, const char* line )
{
  const size_t size  = strlen( line ) + 1;
  char*        lines = realloc( held->lines, held->size + size );

  if ( !lines )
  {
    fprintf( stderr, "ftcubic: %s\n", line );
    return;
  }
  memcpy( lines + held->size, line, size );
  *held = ( Held_Reports ){ lines, held->size + size };
}

void
reports_hold( Held_Reports* held )
{
  held_reports = held;
}

void
reports_print( const Held_Reports* held )
{
  for ( size_t at = 0; at < held->size; at += strlen( held->lines + at ) + 1 )
  {
    snprintf( last_line, sizeof last_line, "%s", held->lines + at );
    print_report( last_line );
  }
}

void
report( const char* format, ... )
{
  va_list arguments;

  va_start( arguments, format );
  format_line( last_line, format, arguments );
  va_end( arguments );
  if ( held_reports )
    hold( held_reports, last_line );
  else
    print_report( last_line );
}

void
print_line( const char* format, ... )
{
  char    line[LINE_SIZE];
  va_list arguments;

  va_start( arguments, format );
  format_line( line, format, arguments );
  va_end( arguments );
  progress_erase();
  puts( line );
}

void
append( char* out, size_t size, const char* format, ... )
{
  const size_t used = strlen( out );
  va_list      arguments;

  va_start( arguments, format );
  vsnprintf( out + used, size - used, format, arguments );
  va_end( arguments );
}

void
report_no_memory( void )
{
  report( "out of memory" );
}

const char*
last_report( void )
{
  return last_line;
}

void*
allocate( size_t count, size_t size )
{
  void* memory = calloc( count ? count : 1, size );

  if ( !memory )
    report_no_memory();
  return memory;
}
