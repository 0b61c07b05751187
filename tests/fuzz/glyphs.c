/* Well-formed TrueType files with any contours, formulas, flips and deltas, */
/* which damage to bytes would seldom reach.                                 */

#include "exercise.h"

enum
{
  MAX_GLYPHS = 7,

  /* Nesting multiplies points, and large formulas have their own fuzzer. */
  ENOUGH_POINTS = 24
};

/* Returns the number of points. */
static uint32_t
write_contour( FILE* text, Input* input )
{
  static const struct
  {
    const char* kind;
    uint32_t    count;
  } runs[] = { { "Z", 1 }, { "C", 2 }, { "Z", 1 }, { "C", 2 },
               { "Z", 1 }, { "C", 4 }, { "Z", 2 }, { "Q", 1 },
               { "Z", 1 }, { "Q", 2 }, { "C", 1 }, { "Z7", 1 } };

  uint32_t num_points = 0;

  fputs( " contour", text );
  for ( uint32_t left = 1 + choose( input, 8 ); left; left-- )
  {
    const uint32_t run = choose( input, sizeof runs / sizeof runs[0] );

    fprintf( text, " %s", runs[run].kind );
    for ( uint32_t n = 0; n < 2 * runs[run].count; n++ )
      fprintf( text, " %d", choose_coordinate( input ) );
    num_points += runs[run].count;
  }
  return num_points;
}

static void
write_component( FILE* text, Input* input, uint32_t part, bool is_formula )
{
  const char* shapes[] = { "",
                           "",
                           "",
                           " scale 0.5",
                           " scale -1 1",
                           " matrix 0 1 -1 0",
                           " matrix 0.7 0.7 -0.7 0.7",
                           " round",
                           " use-my-metrics",
                           " scale 1 0" };

  fprintf( text, " component %u%s", part,
           shapes[choose( input, sizeof shapes / sizeof shapes[0] )] );

  const bool    matched = choose( input, 8 ) == 7;
  const int32_t first =
    matched ? (int32_t)choose( input, 12 ) : choose_coordinate( input );
  const int32_t second =
    matched ? (int32_t)choose( input, 12 ) : choose_coordinate( input );

  fprintf( text, " %s %d %d", matched ? "match" : "offset", first, second );
  if ( is_formula != ( choose( input, 32 ) == 31 ) )
    fprintf( text, " composer %u", 7 - choose( input, 7 ) );
}

static void
write_instructions( FILE* text, Input* input )
{
  const char* operations[] = { "FLIPPT POP",  "FLIPRGON",
                               "FLIPRGOFF",   "SHPIX",
                               "MDAP[1] POP", "SCANTYPE SCANCTRL" };
  uint32_t    left         = choose( input, 4 );

  if ( left )
    fputs( " instructions", text );
  for ( ; left; left-- )
  {
    for ( int32_t n = 0; n < 2; n++ )
      fprintf( text, " %u", choose( input, 16 ) );
    fprintf(
      text, " %s",
      operations[choose( input, sizeof operations / sizeof operations[0] )] );
  }
}

/* For one point, for all, or for some of them. */
static void
write_deltas( FILE* text, Input* input, uint32_t num_points )
{
  const char* regions[] = { "1", "0.5 between 0 1", "1 between 0.5 1" };
  uint32_t    point     = choose( input, num_points );
  uint32_t    step      = choose( input, 4 );

  fprintf( text, " deltas wght %s",
           regions[choose( input, sizeof regions / sizeof regions[0] )] );
  if ( step == 0 )
    step = num_points;
  for ( point = step == 1 ? 0 : point; point < num_points; point += step )
  {
    fprintf( text, " %u:", point );
    for ( int32_t n = 0; n < 2; n++ )
      fprintf( text, " %d", choose_coordinate( input ) );
  }
  if ( step == 1 )
    fprintf( text, " left: 0 0 advance: %d 0 top: 0 0 bottom: 0 0",
             choose_coordinate( input ) );
}

static void
write_font( FILE* text, Input* input )
{
  const bool     upper      = choose( input, 4 ) == 3;
  const uint32_t num_glyphs = 1 + choose( input, MAX_GLYPHS );

  uint32_t sizes[MAX_GLYPHS] = { 0 }; /* in points, with all components */

  fprintf( text, "tables %s format %u axis wght 0 0 1\n",
           upper ? "upper" : "lower", 3 - choose( input, 4 ) );

  for ( uint32_t glyph = 0; glyph < num_glyphs; glyph++ )
  {
    const uint32_t kind       = glyph ? choose( input, 3 ) : 0;
    uint32_t       num_points = 0;

    /* The auto-hinter measures the first letters, loading each many times. */
    fprintf( text, "glyph g%u 700 U+%04X box 0 0 700 700", glyph,
             ( kind == 0 ? "oOHxEnc" : "ABDFGKc" )[glyph] );
    for ( uint32_t left = 1 + choose( input, 3 );
          left && sizes[glyph] < ENOUGH_POINTS; left-- )
      if ( kind == 0 )
        sizes[glyph] = num_points += write_contour( text, input );
      else
      {
        const uint32_t part = choose( input, glyph );

        write_component( text, input, part, kind == 1 && !upper );
        sizes[glyph] += sizes[part];
        num_points++;
      }

    write_instructions( text, input );
    for ( uint32_t left = choose( input, 3 ); left; left-- )
      write_deltas( text, input, num_points );
    fputc( '\n', text );
  }
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  exercise_written_font( ( Input ){ data, size }, write_font );
  return 0;
}
