/* The size, time and memory of conversions, beside their targets.  Each   */
/* runs in a process of its own, from reading the file to the result that  */
/* has been loaded back.  Times are the best of a few runs.                */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <freetype/freetype.h>
#include <freetype/tttables.h>
#include <freetype/tttags.h>

#include "convert/convert.h"
#include "support.h"

#define INTER     SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" )
#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )
#define GARAMOND  SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Regular.otf" )
#define DEJAVU    SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" )
#define NOTO_CJK  SYSTEM_FONT( "opentype/noto/NotoSansCJK-Regular.ttc" )

#define MAX_SIZE_RATIO 0.6

typedef struct Case_
{
  const char* name;
  const char* path;
  int         runs;
  double      max_seconds;   /* 0 if there is no target */
  double      max_megabytes; /* likewise */
  const char* baselines[3];  /* by Convert_Curves: fonts made by fontTools */

} Case;

static const Case cases[] = {
  { "Inter",
    INTER,
    5,
    0.1,
    0,
    { SHARED_FONT( "Inter-cubic.ttf" ), SHARED_FONT( "Inter-mixed.ttf" ),
      SHARED_FONT( "Inter-quadratic.ttf" ) } },
  { "Cantarell", CANTARELL, 3, 0, 0, { NULL } },
  { "EB Garamond", GARAMOND, 3, 0, 0, { NULL } },
  { "DejaVu Sans", DEJAVU, 3, 0, 0, { NULL } },
  { "Noto Sans CJK", NOTO_CJK, 1, 5, 500, { NULL } },
};

static double
seconds( clockid_t clock )
{
  struct timespec now;

  clock_gettime( clock, &now );
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* 0 if the font is absent. */
static size_t
glyf_size( const char* path )
{
  FT_Library library;
  FT_Face    face;
  FT_ULong   size = 0;

  if ( FT_Init_FreeType( &library ) )
    return 0;
  if ( !FT_New_Face( library, path, 0, &face ) )
    FT_Load_Sfnt_Table( face, TTAG_glyf, 0, NULL, &size );
  FT_Done_FreeType( library );
  return size;
}

static void
print_target( const char* what, double value, double target )
{
  if ( target > 0 )
    printf( "    %-34s %7.3f  target %g: %s\n", what, value, target,
            value <= target ? "met" : "MISSED" );
}

static int
measure( const Case* c, Convert_Curves curves )
{
  static const char* const names[] = { "cubic", "mixed", "quadratic" };

  Convert_Options options = { .curves    = curves,
                              .tolerance = CONVERT_DEFAULT_TOLERANCE };
  Convert_Result  result  = { 0 };
  double          wall = 1e9, processor = 1e9, megabytes;
  struct rusage   usage;

  for ( int run = 0; run < c->runs; run++ )
  {
    double   wall_start      = seconds( CLOCK_MONOTONIC );
    double   processor_start = seconds( CLOCK_PROCESS_CPUTIME_ID );
    size_t   size;
    uint8_t* data = read_file( c->path, &size );
    bool     ok   = convert_font( data, size, &options, &result );

    free( data );
    free( result.data );
    if ( !ok )
    {
      printf( "%s: %s\n", c->name, result.error );
      return EXIT_FAILURE;
    }

    wall      = fmin( wall, seconds( CLOCK_MONOTONIC ) - wall_start );
    processor = fmin( processor,
                      seconds( CLOCK_PROCESS_CPUTIME_ID ) - processor_start );
  }

  getrusage( RUSAGE_SELF, &usage );
  megabytes = (double)usage.ru_maxrss * 1024 / 1e6;

  printf( "%-14s %-10s %9zu %9zu %6u %9.3f %7.3f %7.3f %5.0f\n", c->name,
          names[curves], result.report.before.bytes,
          result.report.after.bytes, (unsigned)result.report.shifted_copies,
          result.report.deviation, wall, processor, megabytes );
  print_target( "seconds", wall, c->max_seconds );
  print_target( "megabytes", megabytes, c->max_megabytes );

  if ( c->baselines[curves] )
  {
    size_t baseline = glyf_size( c->baselines[curves] );

    if ( baseline )
      print_target( "size of 'glyf', to fontTools'",
                    (double)result.report.after.bytes / (double)baseline,
                    MAX_SIZE_RATIO );
    else
      printf( "    size ratio skipped: no %s\n", c->baselines[curves] );
  }
  return EXIT_SUCCESS;
}

static bool
measure_apart( const Case* c, Convert_Curves curves )
{
  int   status;
  pid_t child;

  fflush( stdout );
  child = fork();
  if ( child == 0 )
    exit( measure( c, curves ) );
  return child > 0 && waitpid( child, &status, 0 ) == child && status == 0;
}

int
main( void )
{
  bool ok = true;

  printf( "%-14s %-10s %9s %9s %6s %9s %7s %7s %5s\n", "font", "to",
          "bytes in", "bytes out", "copies", "deviation", "wall s", "CPU s",
          "MB" );

  for ( const Case* c = cases; c < cases + COUNT_OF( cases ); c++ )
  {
    if ( access( c->path, R_OK ) != 0 )
    {
      printf( "%-14s skipped: no %s\n", c->name, c->path );
      continue;
    }
    for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
      ok &= measure_apart( c, (Convert_Curves)curves );
  }
  return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
