/* What a formula costs next to an ordinary composite, and how the cost */
/* grows.  All glyphs go through `FT_Load_Glyph`.                       */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "fontc.h"
#include "support.h"

#define PPEM   16
#define ROUNDS 25

/* Each round runs a glyph for about this long. */
#define ROUND_SECONDS 0.002

#define LETTERS "HRSag"

/* Each is ten times the one before. */
static const int sizes[] = { 1, 10, 100 };

/* Glyphs are found by these characters, plus a letter or a size's index. */
enum
{
  PLAIN   = 0xE000,
  FORMULA = 0xE100,
  WAVES   = 0xE200,
  ROWS    = 0xE300
};


static void
check( bool ok, const char* complaint )
{
  if ( !ok )
  {
    fprintf( stderr, "bench-boolean: %s\n", complaint );
    exit( EXIT_FAILURE );
  }
}


/* A ring of `count` conics that swings in and out.  Its waves have the */
/* same size whatever their number. */
static void
write_ring( FILE* source, const char* name, int count, double phase )
{
  fprintf( source, "glyph %s%d 900 contour Q", name, count );
  for ( int i = 0; i < count; i++ )
  {
    double angle  = -2 * M_PI * i / count;
    double radius = 6 * count + 60 * sin( 2 * M_PI * i / 10 + phase );

    fprintf( source, " %ld %ld", lround( radius * cos( angle ) ),
             lround( radius * sin( angle ) ) );
  }
  fprintf( source, "\n" );
}


static void
write_block( FILE* source, const char* glyph, int count )
{
  fprintf( source, "glyph %s.block%d 900\n", glyph, count );
  for ( int i = 0; i < count; i++ )
    fprintf( source, "component %s offset %d %d\n", glyph, i % 10 * 1000,
             i / 10 * 1000 );
}


/* Cubica, and glyphs made of its letters. */
static char*
write_source( void )
{
  size_t size;
  char*  text   = NULL;
  char*  cubica = (char*)read_file( OWN_FONT( "Cubica.txt" ), &size );
  FILE*  source = open_memstream( &text, &size );

  check( source, "no memory" );
  fprintf( source,
           "%s format 3\n"
           "glyph disc 900 contour C -160 546  59 765  C 601 765  820 546\n"
           "  C 820 4  601 -215  C 59 -215  -160 4\n",
           cubica );
  free( cubica );

  for ( const char* c = LETTERS; *c; c++ )
    fprintf( source,
             "glyph plain.%c 900 U+%X component disc component %c\n"
             "glyph formula.%c 900 U+%X\n"
             "  component disc composer 7 component %c composer 2\n",
             *c, PLAIN + *c, *c, *c, FORMULA + *c, *c );

  for ( unsigned i = 0; i < COUNT_OF( sizes ); i++ )
  {
    int n = sizes[i];

    write_ring( source, "ring", 50 * n, 0 );
    write_ring( source, "turned", 50 * n, 2 );
    write_block( source, "disc", n );
    write_block( source, "R", n );
    fprintf( source,
             "glyph waves%d 900 U+%X\n"
             "  component ring%d composer 7 component turned%d composer 2\n"
             "glyph rows%d 900 U+%X component disc.block%d composer 7\n"
             "  component R.block%d composer 2\n",
             n, WAVES + i, 50 * n, 50 * n, n, ROWS + i, n, n );
  }

  check( fclose( source ) == 0, "no memory" );

  return text;
}


/* Seconds of processor time for one load. */
static double
time_loads( FT_Face face, FT_ULong character, FT_Int32 flags, long repeats )
{
  FT_UInt         glyph = FT_Get_Char_Index( face, character );
  struct timespec start, end;

  clock_gettime( CLOCK_PROCESS_CPUTIME_ID, &start );
  for ( long i = 0; i < repeats; i++ )
    check( glyph && !FT_Load_Glyph( face, glyph, flags | FT_LOAD_NO_HINTING ),
           "a glyph does not load" );
  clock_gettime( CLOCK_PROCESS_CPUTIME_ID, &end );

  return ( (double)( end.tv_sec - start.tv_sec ) +
           (double)( end.tv_nsec - start.tv_nsec ) / 1e9 ) /
         (double)repeats;
}


/* The best microseconds of two glyphs that take turns. */
static void
race( FT_Face face, const FT_ULong* pair, FT_Int32 flags, double* best )
{
  best[0] = best[1] = 1e6 * ROUND_SECONDS;

  for ( int i = 0; i < 2 * ROUNDS; i++ )
  {
    long   repeats = lround( ceil( 1e6 * ROUND_SECONDS / best[i % 2] ) );
    double time    = 1e6 * time_loads( face, pair[i % 2], flags, repeats );

    if ( i < 2 || time < best[i % 2] )
      best[i % 2] = time;
  }
}


static void
report_letters( FT_Face face )
{
  printf( "A disc minus a letter, loaded and rendered at %d ppem\n"
          "  letter  composite    formula  ratio\n",
          PPEM );

  for ( const char* c = LETTERS; *c; c++ )
  {
    FT_ULong pair[] = { PLAIN + *c, FORMULA + *c };
    double   best[2];

    race( face, pair, FT_LOAD_RENDER, best );
    printf( "  %-6c %7.1f us %7.1f us %6.1f\n", *c, best[0], best[1],
            best[1] / best[0] );
  }
}


static void
report_growth( FT_Face face, const char* title, FT_ULong first, int unit )
{
  printf( "%s, loaded at %d ppem\n", title, PPEM );

  for ( unsigned i = 1; i < COUNT_OF( sizes ); i++ )
  {
    FT_ULong pair[] = { first + i - 1, first + i };
    double   best[2];

    race( face, pair, FT_LOAD_DEFAULT, best );
    printf( "  %5d to %5d: %8.1f us to %8.1f us, %.1f times\n",
            unit * sizes[i - 1], unit * sizes[i], best[0], best[1],
            best[1] / best[0] );
  }
}


int
main( void )
{
  char*       source = write_source();
  size_t      size;
  Fontc_Error error;
  uint8_t*    font = fontc_compile( source, &size, &error );
  FT_Library  library;
  FT_Face     face;

  check( font, error.message );
  check( !FT_Init_FreeType( &library ) &&
           !open_memory_face( library, font, size, NULL, &face ) &&
           !FT_Set_Pixel_Sizes( face, 0, PPEM ),
         "the font does not open" );
  check( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_BOOLEAN,
         "the library does not read formulas" );

  report_letters( face );
  report_growth( face, "Segments of two wavy rings that cross", WAVES, 100 );
  report_growth( face, "Discs minus letters in one glyph", ROWS, 1 );

  FT_Done_FreeType( library );
  free( font );
  free( source );

  return EXIT_SUCCESS;
}
