/* The time and memory of whole-font commands, beside their targets.  Each  */
/* figure is the best of a few runs of the program.  $FTCUBIC_PEER may name */
/* an earlier `ftcubic`, to hold `diff` against.                            */

/* For `wait4`. */
#define _DEFAULT_SOURCE

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "sfnt/parallel.h"
#include "support.h"

#define PROGRAM  BUILD_DIR "/bin/ftcubic"
#define WORK_DIR BUILD_DIR "/bench"

static const char inter[] = SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" );
static const char inter_medium[] =
  SYSTEM_FONT( "opentype/inter/Inter-Medium.otf" );
static const char inter_variable[] =
  SYSTEM_FONT( "truetype/inter-vf/Inter-roman.var.ttf" );
static const char noto_cjk[] =
  SYSTEM_FONT( "opentype/noto/NotoSansCJK-Regular.ttc" );

#define WORDS( ... ) ( ( const char* const[] ){ __VA_ARGS__, NULL } )

enum
{
  RUNS      = 2,
  MAX_WORDS = 12
};

typedef struct Cost_
{
  double seconds, processor_seconds, megabytes;

} Cost;

static double
now( void )
{
  struct timespec time;

  clock_gettime( CLOCK_MONOTONIC, &time );
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double
in_seconds( struct timeval time )
{
  return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

/* A finding is no failure.  `last` may be NULL. */
static Cost
run_once( const char* program, const char* const* words, const char* last )
{
  const char*   all[MAX_WORDS] = { program };
  size_t        count          = 1;
  struct rusage usage;
  int           status;

  while ( *words )
    all[count++] = *words++;
  all[count] = last;
  fflush( stdout );

  const double start = now();
  const pid_t  child = fork();

  if ( child == 0 )
  {
    const int log = open( "compare.log", O_WRONLY | O_CREAT | O_TRUNC, 0666 );

    dup2( log, STDOUT_FILENO );
    dup2( log, STDERR_FILENO );
    execvp( program, (char* const*)all );
    _exit( 127 );
  }
  if ( child < 0 || wait4( child, &status, 0, &usage ) != child ||
       !WIFEXITED( status ) || WEXITSTATUS( status ) > 1 )
  {
    printf( "%s %s failed; see " WORK_DIR "/compare.log\n", program, all[1] );
    exit( EXIT_FAILURE );
  }
  return ( Cost ){ now() - start,
                   in_seconds( usage.ru_utime ) +
                     in_seconds( usage.ru_stime ),
                   (double)usage.ru_maxrss * 1024 / 1e6 };
}

static Cost
measure( const char*        name,
         const char*        program,
         const char* const* words,
         const char*        last )
{
  Cost best = run_once( program, words, last );

  for ( int i = 1; i < RUNS; i++ )
  {
    const Cost cost = run_once( program, words, last );

    if ( cost.seconds < best.seconds )
      best = cost;
  }
  printf( "%-44s %-9s %7.2f %7.2f %5.0f\n", name, last ? last : "",
          best.seconds, best.processor_seconds, best.megabytes );
  return best;
}

static void
print_target( const char* what, double value, double target )
{
  printf( "    %-50s %7.2f  target %g: %s\n", what, value, target,
          value <= target ? "met" : "MISSED" );
}

static bool
is_there( const char* path )
{
  const bool there = access( path, R_OK ) == 0;

  if ( !there )
    printf( "skipped: no %s\n", path );
  return there;
}

static void
measure_layout( const char* name, const char* font )
{
  if ( is_there( font ) )
    print_target(
      "seconds",
      measure( name, PROGRAM, WORDS( "diff", "--layout", inter, font ), NULL )
        .seconds,
      2 );
}

/* Returns the cost of one job. */
static Cost
measure_jobs( const char* name, const char* const* words )
{
  const Cost one = measure( name, PROGRAM, words, "--jobs=1" );

  if ( parallel_cores() < 2 )
  {
    printf( "    two jobs skipped: there is one core\n" );
    return one;
  }

  const Cost two = measure( name, PROGRAM, words, "--jobs=2" );

  print_target( "time, to one job's", two.seconds / one.seconds, 0.6 );
  print_target( "memory, to one job's", two.megabytes / one.megabytes, 1.5 );
  return one;
}

static void
measure_large_font( void )
{
  const char* const* diff = WORDS( "diff", noto_cjk, "cjk.ttf" );
  const char*        peer = getenv( "FTCUBIC_PEER" );

  measure_jobs( "convert Noto Sans CJK",
                WORDS( "convert", noto_cjk, "--to=cubic", "-ocjk.ttf" ) );
  measure_jobs( "regress record it, at 16 px",
                WORDS( "regress", "record", "cjk.ttf", "cjk-baseline",
                       "--font-size=16" ) );

  const Cost ours = measure_jobs( "diff it against its conversion", diff );

  if ( peer )
    print_target(
      "time of one job, to the peer's",
      ours.seconds /
        measure( "the same, by the peer", peer, diff, NULL ).seconds,
      0.5 );
  else
    printf(
      "    the peer skipped: $FTCUBIC_PEER names no earlier program\n" );
}

int
main( void )
{
  (void)mkdir( WORK_DIR, 0777 );
  if ( chdir( WORK_DIR ) != 0 )
    return EXIT_FAILURE;
  printf( "%-54s %7s %7s %5s\n", "command", "wall s", "CPU s", "MB" );

  if ( is_there( inter ) )
  {
    run_once( PROGRAM, WORDS( "convert", inter, "--to=cubic", "-ointer.ttf" ),
              NULL );
    measure_layout( "diff --layout, Inter and its conversion", "inter.ttf" );
    measure_layout( "diff --layout, Inter and its variable build",
                    inter_variable );
    measure_layout( "diff --layout, Inter Regular and Medium", inter_medium );
  }
  if ( is_there( noto_cjk ) )
    measure_large_font();
  return EXIT_SUCCESS;
}
