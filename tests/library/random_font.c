#include "random_font.h"

#include <stdio.h>
#include <stdlib.h>

#include "fontc.h"

enum
{
  NUM_SIMPLE   = 12,
  NUM_GLYPHS   = 20,
  MAX_CONTOURS = 4,
  MAX_POINTS   = 8000
};

enum
{
  ON      = 0x01,
  X_SHORT = 0x02,
  Y_SHORT = 0x04,
  REPEAT  = 0x08,
  X_SAME  = 0x10,
  Y_SAME  = 0x20,
  OVERLAP = 0x40,
  CUBIC   = 0x80,

  DELTA_BITS = X_SHORT | Y_SHORT | X_SAME | Y_SAME
};

typedef struct
{
  uint64_t*   seed;
  Random_Kind kind;
  FILE*       text;

  uint8_t  flags[MAX_POINTS];
  uint32_t num_points;
} Writer;

static uint32_t
below( Writer* writer, uint32_t bound )
{
  return random_below( writer->seed, bound );
}

static int32_t
within( Writer* writer, uint32_t reach )
{
  return (int32_t)below( writer, 2 * reach ) - (int32_t)reach;
}

static bool
breaks_out( Writer* writer, uint32_t one_in )
{
  return writer->kind == RANDOM_ANYTHING && !below( writer, one_in );
}

static void
put_noise( Writer* writer, uint32_t count )
{
  while ( count-- )
    fprintf( writer->text, " %02x", below( writer, 256 ) );
}

static void
add_run( Writer* writer, uint8_t kind, uint32_t count )
{
  const bool alike = below( writer, 2 );
  uint32_t   bits  = below( writer, 256 );

  while ( count-- )
  {
    if ( !alike )
      bits = below( writer, 256 );
    writer->flags[writer->num_points++] =
      (uint8_t)( kind | ( bits & DELTA_BITS ) );
  }
}

/* Runs of controls between on-curve points, which may be missing at either end. */
static void
add_contour( Writer* writer )
{
  const uint32_t first = writer->num_points;
  const uint32_t runs  = 1 + below( writer, 5 );
  uint8_t        last  = 0;

  add_run( writer, ON, below( writer, 2 ) );
  for ( uint32_t n = 0; n < runs; n++ )
  {
    const uint32_t count = 1 + below( writer, below( writer, 40 ) ? 3 : 150 );

    add_run( writer, ON, n ? 1 + below( writer, 2 ) : 0 );
    last = writer->kind != RANDOM_QUADRATIC && below( writer, 3 ) ? CUBIC : 0;
    add_run( writer, last, last ? 2 * count : count );
  }

  const bool would_mix =
    ( writer->flags[first] & ( ON | CUBIC ) ) == ( last ^ CUBIC );

  add_run( writer, ON, would_mix || below( writer, 2 ) );

  if ( breaks_out( writer, 8 ) )
  {
    const uint32_t point =
      first + below( writer, writer->num_points - first );

    writer->flags[point] ^= below( writer, 2 ) ? ON : CUBIC;
  }
}

/* Repeats are as long as they can be, or shorter, or of no copies at all. */
static void
put_flags( Writer* writer )
{
  for ( uint32_t n = 0; n < writer->num_points; n++ )
  {
    const uint8_t flag   = writer->flags[n];
    uint32_t      copies = 0;

    while ( copies < 255 && n + copies + 1 < writer->num_points &&
            writer->flags[n + copies + 1] == flag )
      copies++;
    if ( !below( writer, 4 ) )
      copies = below( writer, copies + 1 );

    if ( copies || !below( writer, 16 ) )
      fprintf( writer->text, " %02x %02x", flag | REPEAT, copies );
    else
      fprintf( writer->text, " %02x", flag );
    n += copies;
  }
}

static void
put_simple( Writer* writer )
{
  const uint32_t num_contours     = 1 + below( writer, MAX_CONTOURS );
  const uint32_t num_instructions = below( writer, 3 );

  fprintf( writer->text, " bytes \"00 %02x", num_contours );
  put_noise( writer, 8 );

  writer->num_points = 0;
  for ( uint32_t n = 0; n < num_contours; n++ )
  {
    if ( !n || !breaks_out( writer, 20 ) )
      add_contour( writer );
    fprintf( writer->text, " %02x %02x", ( writer->num_points - 1 ) >> 8,
             ( writer->num_points - 1 ) & 0xFF );
  }
  writer->flags[below( writer, writer->num_points ) % 4] |= OVERLAP;

  fprintf( writer->text, " 00 %02x", num_instructions );
  put_noise( writer, num_instructions );
  put_flags( writer );

  for ( const uint8_t* flag = writer->flags;
        flag < writer->flags + writer->num_points; flag++ )
  {
    put_noise( writer, *flag & X_SHORT ? 1 : *flag & X_SAME ? 0 : 2 );
    put_noise( writer, *flag & Y_SHORT ? 1 : *flag & Y_SAME ? 0 : 2 );
  }
  fputc( '"', writer->text );
}

static void
put_composite( Writer* writer, uint32_t glyph )
{
  const char* plain[]   = { "", "round", "use-my-metrics", "flags 1024" };
  const char* unusual[] = { "scale -1 1", "scale 0.5", "matrix 0 1 -1 0",
                            "composer 7" };

  /* The box is given, as the components are bytes that cannot be measured. */
  fprintf( writer->text, " box %d 0 0", within( writer, 500 ) );
  fprintf( writer->text, " %d", within( writer, 500 ) );

  for ( uint32_t left = 1 + below( writer, 3 ); left; left-- )
  {
    const uint32_t reach = below( writer, 2 ) ? 128 : 32768;

    fprintf(
      writer->text, " component %u",
      below( writer, breaks_out( writer, 20 ) ? NUM_GLYPHS + 1 : glyph ) );

    const char** options = breaks_out( writer, 10 ) ? unusual : plain;

    fprintf( writer->text, " %s", options[below( writer, 4 )] );

    if ( breaks_out( writer, 20 ) )
      fputs( " match 1 0", writer->text );
    else
    {
      fprintf( writer->text, " offset %d", within( writer, reach ) );
      fprintf( writer->text, " %d", within( writer, reach ) );
    }
  }
}

uint8_t*
random_font( uint64_t* seed, Random_Kind kind, size_t* size )
{
  char*       source;
  Fontc_Error error;
  Writer writer = { seed, kind, open_memstream( &source, size ), { 0 }, 0 };

  const bool vertical = below( &writer, 2 );

  fprintf( writer.text, "format %d", kind == RANDOM_ANYTHING ? 3 : 1 );
  fprintf( writer.text, " loca %s", below( &writer, 2 ) ? "short" : "long" );

  /* Too small a `maxComponentDepth`. */
  if ( !below( &writer, 4 ) )
    fputs( " patch maxp 30 \"00 01\"", writer.text );

  /* Glyph 0 is empty. */
  for ( uint32_t glyph = 0; glyph < NUM_GLYPHS; glyph++ )
  {
    fprintf( writer.text, "\nglyph g%u %u", glyph, below( &writer, 3000 ) );
    fprintf( writer.text, " bearing %d", within( &writer, 500 ) );
    if ( vertical )
    {
      fprintf( writer.text, " vertical %u", below( &writer, 3000 ) );
      fprintf( writer.text, " %d", within( &writer, 500 ) );
    }

    if ( glyph >= NUM_SIMPLE )
      put_composite( &writer, glyph );
    else if ( glyph )
      put_simple( &writer );
  }
  fclose( writer.text );

  uint8_t* font = fontc_compile( source, size, &error );

  if ( !font )
    fail_msg( "%s", error.message );
  free( source );
  return font;
}
