/* Prints our time over a peer's for loading all glyphs of a font.           */
/*                                                                           */
/*   bench-load static|variable|hinted [NAME CUBIC QUADRATIC CFF]...         */
/*   bench-load general|growth                                               */
/*                                                                           */
/* The two sides take turns, and each one's best pass in processor time      */
/* counts.  Run under callgrind, it dumps the instructions of each side's    */
/* second pass instead.  A cell whose font or peer is absent is `skipped`.   */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#if __has_include( <valgrind/callgrind.h> )
#include <valgrind/callgrind.h>
#else
#define RUNNING_ON_VALGRIND 0
#define CALLGRIND_ZERO_STATS
#define CALLGRIND_DUMP_STATS_AT( label ) (void)( label )
#endif

#include "fontc.h"
#include "glyf.h"
#include "pair.h"
#include "worker.h"

enum
{
  CUBIC,
  QUADRATIC,
  CFF,
  NUM_FORMS
};

static const double seconds_a_ratio = 1.5;

typedef struct
{
  const char* table;
  const char* title;
  int32_t     our_form;
  Engine      peer;
  int32_t     peer_form;
  Job         job;
} Row;

#define UNHINTED FT_LOAD_NO_HINTING
#define BYTECODE FT_LOAD_NO_AUTOHINT

/* clang-format off */
static const Row rows[] = {
  { "static", "quadratic font / stock",
    QUADRATIC, STOCK_FREETYPE, QUADRATIC, { UNHINTED, false } },
  { "static", "cubic / stock on quadratic twin",
    CUBIC, STOCK_FREETYPE, QUADRATIC, { UNHINTED, false } },
  { "static", "cubic / stock on CFF original",
    CUBIC, STOCK_FREETYPE, CFF, { UNHINTED, false } },
  { "static", "cubic, decomposed / HarfBuzz",
    CUBIC, HARFBUZZ, CUBIC, { FT_LOAD_NO_SCALE, false } },
  { "static", "cubic, rendered / stock on twin",
    CUBIC, STOCK_FREETYPE, QUADRATIC, { UNHINTED | FT_LOAD_RENDER, false } },
  { "static", "cubic, auto-hinted / stock on twin",
    CUBIC, STOCK_FREETYPE, QUADRATIC, { FT_LOAD_FORCE_AUTOHINT, false } },

  { "variable", "quadratic, decomposed / HarfBuzz",
    QUADRATIC, HARFBUZZ, QUADRATIC, { FT_LOAD_NO_SCALE, true } },
  { "variable", "cubic, decomposed / HarfBuzz",
    CUBIC, HARFBUZZ, CUBIC, { FT_LOAD_NO_SCALE, true } },
  { "variable", "cubic / stock on CFF2 original",
    CUBIC, STOCK_FREETYPE, CFF, { UNHINTED, true } },
  { "variable", "quadratic font / stock",
    QUADRATIC, STOCK_FREETYPE, QUADRATIC, { UNHINTED, true } },

  { "hinted", "cubic / stock on quadratic twin",
    CUBIC, STOCK_FREETYPE, QUADRATIC, { BYTECODE, false } },
  { "hinted", "quadratic font / stock",
    QUADRATIC, STOCK_FREETYPE, QUADRATIC, { BYTECODE, false } } };
/* clang-format on */

static double
now( void )
{
  struct timespec time;

  clock_gettime( CLOCK_THREAD_CPUTIME_ID, &time );
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Prints a cell, and frees both workers. */
static void
print_ratio( Worker* ours, Worker* peer )
{
  Worker* sides[] = { ours, peer };
  double  best[]  = { INFINITY, INFINITY };

  const double end = RUNNING_ON_VALGRIND ? 0 : now() + seconds_a_ratio;

  for ( int32_t pass = 0; ours && peer && ( pass < 2 || now() < end );
        pass++ )
    for ( int32_t side = 0; side < 2; side++ )
    {
      const double start = now();

      CALLGRIND_ZERO_STATS;
      worker_run( sides[side] );
      best[side] = fmin( best[side], now() - start );
      if ( pass == 1 )
        CALLGRIND_DUMP_STATS_AT( side ? "peer" : "ours" );
    }

  if ( !ours || !peer )
    printf( " skipped |" );
  else if ( RUNNING_ON_VALGRIND )
    printf( " @ |" );
  else
    printf( " %.2f |", best[0] / best[1] );
  fflush( stdout );

  worker_free( ours );
  worker_free( peer );
}

static Font
read_font( const char* path )
{
  Font font = { NULL, 0 };

  if ( access( path, R_OK ) == 0 )
    font.data = read_file( path, &font.size );
  return font;
}

static void
print_designs( const char* table, int32_t count, char** arguments )
{
  printf( "| %s |", table );
  for ( int32_t n = 0; n < count; n++ )
    printf( " %s |", arguments[n * ( NUM_FORMS + 1 )] );
  printf( "\n|---|" );
  for ( int32_t n = 0; n < count; n++ )
    printf( "---|" );

  for ( const Row* row = rows; row < rows + COUNT_OF( rows ); row++ )
  {
    if ( strcmp( row->table, table ) != 0 )
      continue;

    printf( "\n| %s |", row->title );
    for ( int32_t n = 0; n < count; n++ )
    {
      char**     paths = arguments + n * ( NUM_FORMS + 1 ) + 1;
      const Font ours  = read_font( paths[row->our_form] );
      const Font peer  = read_font( paths[row->peer_form] );

      print_ratio( worker_new( OURS, ours, row->job ),
                   worker_new( row->peer, peer, row->job ) );
      free( ours.data );
      free( peer.data );
    }
  }
  printf( "\n" );
}

static void
print_marked( const char* title, const char* path, Job job )
{
  const Font plain  = read_font( path );
  const Font marked = read_font( path );

  mark_even_runs_cubic( marked.data );
  printf( "| %s |", title );
  print_ratio( worker_new( OURS, plain, job ),
               worker_new( STOCK_FREETYPE, plain, job ) );
  print_ratio( worker_new( OURS, marked, job ),
               worker_new( STOCK_FREETYPE, plain, job ) );
  printf( "\n" );
  free( plain.data );
  free( marked.data );
}

static void
print_general( void )
{
  printf( "| general, against stock | as it is | even runs marked cubic "
          "|\n|---|---|---|\n" );
  print_marked( "DejaVu Sans, hinted",
                SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ),
                ( Job ){ FT_LOAD_DEFAULT, false } );
  print_marked( "variable Inter, unhinted", VARIABLE_FONT,
                ( Job ){ UNHINTED, true } );
}

/* 30,000 points in all, none of them on the curve. */
static Font
font_of_glyphs_with( int32_t num_points )
{
  uint64_t    seed = 1;
  Font        font;
  Fontc_Error error;
  char*       source;
  FILE*       text = open_memstream( &source, &font.size );

  fputs( "format 1", text );
  for ( int32_t n = 0; n < 30000; n++ )
  {
    if ( n % num_points == 0 )
      fprintf( text, "\nglyph g%d 600 contour C", n );
    fprintf( text, " %u %u", random_below( &seed, 600 ),
             random_below( &seed, 600 ) );
  }
  fclose( text );

  font.data = fontc_compile( source, &font.size, &error );
  assert_non_null( font.data );
  free( source );
  return font;
}

static void
print_growth( void )
{
  const int32_t sizes[] = { 1000, 10000, 30000 };
  const Job     job     = { UNHINTED, false };
  const Font    small   = font_of_glyphs_with( 100 );

  printf(
    "| points in a glyph | 1,000 | 10,000 | 30,000 |\n|---|---|---|---|\n"
    "| time a point / that at 100 points |" );
  for ( size_t n = 0; n < COUNT_OF( sizes ); n++ )
  {
    const Font large = font_of_glyphs_with( sizes[n] );

    print_ratio( worker_new( OURS, large, job ),
                 worker_new( OURS, small, job ) );
    free( large.data );
  }
  printf( "\n" );
  free( small.data );
}

int
main( int argc, char** argv )
{
  if ( argc == 2 && strcmp( argv[1], "general" ) == 0 )
    print_general();
  else if ( argc == 2 && strcmp( argv[1], "growth" ) == 0 )
    print_growth();
  else if ( argc > 2 && ( argc - 2 ) % ( NUM_FORMS + 1 ) == 0 )
    print_designs( argv[1], ( argc - 2 ) / ( NUM_FORMS + 1 ), argv + 2 );
  else
  {
    fputs( "usage: bench-load static|variable|hinted "
           "[NAME CUBIC QUADRATIC CFF]...\n"
           "       bench-load general|growth\n",
           stderr );
    return 2;
  }
  return 0;
}
