/* Converting variable fonts: size and time beside their targets, and how  */
/* time and memory grow.  Each conversion has one thread and a process of  */
/* its own.  Times are processor time, the best of a few runs.             */

#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "convert/convert.h"
#include "fontc.h"
#include "sfnt/span.h"
#include "support.h"

#define RUNS 3

#define BASE_GLYPHS  400
#define BASE_REGIONS 4

typedef struct Font_
{
  uint8_t* data;
  size_t   size;

} Font;

typedef struct Figures_
{
  double seconds;
  double megabytes; /* on top of what the process began with */
  double bytes;
  double deviation;

} Figures;

/* Of `glyf` and `gvar`. */
static double
outline_bytes( Font font )
{
  const Span file = { font.data, font.size };
  double     sum  = 0;

  for ( size_t at = 12; at < 12 + 16 * (size_t)get_u16( file, 4 ); at += 16 )
    if ( get_uint( file, at, 4 ) == FT_MAKE_TAG( 'g', 'l', 'y', 'f' ) ||
         get_uint( file, at, 4 ) == FT_MAKE_TAG( 'g', 'v', 'a', 'r' ) )
      sum += get_uint( file, at + 12, 4 );
  return sum;
}

static double
peak_megabytes( void )
{
  struct rusage usage;

  getrusage( RUSAGE_SELF, &usage );
  return (double)usage.ru_maxrss * 1024 / 1e6;
}

static bool
measure_here( Font font, const Convert_Options* options, Figures* figures )
{
  const double before = peak_megabytes();

  figures->seconds = INFINITY;
  for ( int run = 0; run < RUNS; run++ )
  {
    const clock_t  start = clock();
    Convert_Result result;

    if ( !convert_font( font.data, font.size, options, &result ) )
    {
      puts( result.error );
      return false;
    }
    figures->seconds =
      fmin( figures->seconds, (double)( clock() - start ) / CLOCKS_PER_SEC );
    figures->bytes = outline_bytes( ( Font ){ result.data, result.size } );
    figures->deviation = result.report.deviation;
    if ( run == 0 )
      figures->megabytes = peak_megabytes() - before;
    free( result.data );
  }
  return true;
}

static Figures
measure( Font font, Convert_Curves curves, Convert_Tables tables )
{
  const Convert_Options options = { .curves    = curves,
                                    .tables    = tables,
                                    .tolerance = CONVERT_DEFAULT_TOLERANCE };
  Figures               figures = { 0 };
  int                   ends[2], status;

  fflush( stdout );
  if ( pipe( ends ) )
    exit( EXIT_FAILURE );

  const pid_t child = fork();

  if ( child == 0 )
    exit( !measure_here( font, &options, &figures ) ||
          write( ends[1], &figures, sizeof figures ) != sizeof figures );
  if ( child < 0 || waitpid( child, &status, 0 ) != child || status != 0 ||
       read( ends[0], &figures, sizeof figures ) != sizeof figures )
    exit( EXIT_FAILURE );
  close( ends[0] );
  close( ends[1] );
  return figures;
}

static void
print_row( const char* name, const char* to, Figures f )
{
  printf( "%-28s %-10s %9.0f %9.3f %7.3f %6.1f\n", name, to, f.bytes,
          f.deviation, f.seconds, f.megabytes );
}

static void
print_target( const char* what, double value, double target )
{
  printf( "    %-34s %7.3f  target %g: %s\n", what, value, target,
          value <= target ? "met" : "MISSED" );
}

static void
measure_real( const char* name,
              const char* path,
              const char* foundrys_path,
              bool        is_timed )
{
  Font font, foundry;

  if ( access( path, R_OK ) || access( foundrys_path, R_OK ) )
  {
    printf( "%-28s skipped: no %s\n", name, path );
    return;
  }
  font.data    = read_file( path, &font.size );
  foundry.data = read_file( foundrys_path, &foundry.size );

  const Figures cubic =
    measure( font, CONVERT_TO_CUBIC, CONVERT_TABLES_LOWER );
  const Figures quadratic =
    measure( font, CONVERT_TO_QUADRATIC, CONVERT_TABLES_LOWER );

  print_row( name, "cubic", cubic );
  print_target( "bytes, to the foundry's",
                cubic.bytes / outline_bytes( foundry ), 1.05 );
  if ( is_timed )
    print_target( "seconds", cubic.seconds, 0.5 );
  print_row( name, "quadratic", quadratic );
  print_target( "bytes, to the foundry's",
                quadratic.bytes / outline_bytes( foundry ), 1.15 );

  if ( is_timed )
  {
    const Figures hybrid =
      measure( font, CONVERT_TO_CUBIC, CONVERT_TABLES_HYBRID );

    print_row( name, "hybrid", hybrid );
    print_target( "seconds", hybrid.seconds, 1.5 );
  }
  free( font.data );
  free( foundry.data );
}

static void
write_operand( FILE* text, uint64_t* seed, int value, int regions )
{
  fprintf( text, " %d", value + (int)random_below( seed, 20 ) );
  for ( int r = 0; r < regions; r++ )
    fprintf( text, " %d", (int)random_below( seed, 21 ) - 10 );
  fputs( " 1 blend", text );
}

/* Rings, no two alike, with masters evenly spread along one axis. */
static void
write_rings( FILE* text, int glyphs, int regions )
{
  static const int turns[4][2] = {
    { 1, 1 }, { 1, -1 }, { -1, -1 }, { -1, 1 } };

  uint64_t seed = 16;

  fputs( "tables cff2 axis wght 0 0 1000", text );
  for ( int r = 1; r <= regions; r++ )
    fprintf( text, " region wght %g between %g %g", (double)r / regions,
             ( r - 1.0 ) / regions, fmin( ( r + 1.0 ) / regions, 1 ) );

  for ( int glyph = 0; glyph < glyphs; glyph++ )
  {
    fprintf( text, "\nglyph g%d 700 box 0 0 700 700 charstring", glyph );
    for ( int size = 150; size > 0; size -= 75 )
    {
      fprintf( text, " %d 0 rmoveto", 150 - size );
      for ( int i = 0; i < 4; i++ )
      {
        const int x = size * turns[i][0], y = size * turns[i][1];

        write_operand( text, &seed, i % 2 ? x : y, regions );
        write_operand( text, &seed, x, regions );
        write_operand( text, &seed, y, regions );
        write_operand( text, &seed, i % 2 ? y : x, regions );
        fputs( i % 2 ? " hvcurveto" : " vhcurveto", text );
      }
    }
  }
}

static Figures
measure_rings( int glyphs, int regions )
{
  char*       source;
  char        name[64];
  Font        font;
  Fontc_Error error;
  FILE*       text = open_memstream( &source, &font.size );

  write_rings( text, glyphs, regions );
  fclose( text );
  font.data = fontc_compile( source, &font.size, &error );
  free( source );
  if ( !font.data )
  {
    puts( error.message );
    exit( EXIT_FAILURE );
  }

  /* Or the conversion would move into what the compiler has freed. */
  malloc_trim( 0 );

  const Figures figures =
    measure( font, CONVERT_TO_CUBIC, CONVERT_TABLES_HYBRID );

  snprintf( name, sizeof name, "%d rings, %d regions", glyphs, regions );
  print_row( name, "hybrid", figures );
  free( font.data );
  return figures;
}

/* Time has a tenth to spare for noise. */
static void
print_growth( Figures base, Figures larger )
{
  print_target( "time, to the first", larger.seconds / base.seconds, 11 );
  print_target( "memory, to the first", larger.megabytes / base.megabytes,
                10 );
}

int
main( void )
{
  printf( "%-28s %-10s %9s %9s %7s %6s\n", "font", "to", "glyf+gvar",
          "deviation", "CPU s", "MB" );

  measure_real( "Source Sans 3", SHARED_FONT( "SourceSans3VF-Upright.otf" ),
                SHARED_FONT( "SourceSans3VF-Upright.ttf" ), true );
  measure_real( "Source Code", SHARED_FONT( "SourceCodeVF-Upright.otf" ),
                SHARED_FONT( "SourceCodeVF-Upright.ttf" ), false );

  const Figures base = measure_rings( BASE_GLYPHS, BASE_REGIONS );

  print_growth( base, measure_rings( 10 * BASE_GLYPHS, BASE_REGIONS ) );
  print_growth( base, measure_rings( BASE_GLYPHS, 10 * BASE_REGIONS ) );
  return EXIT_SUCCESS;
}
