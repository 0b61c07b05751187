/* Products of any size, and branches however they nest or end, give what */
/* they give in stock FreeType.                                           */

#include <stdlib.h>

#include "fontc.h"
#include "pair.h"

enum
{
  NUM_GLYPHS = 3000
};

/* Each leaves the stack as deep as it was.  The pushes have bytes that look */
/* like IF, ELSE and EIF, and the last two run on into whatever follows.     */
static const char* const steps[] = { "0 IF",
                                     "1 IF",
                                     "ELSE",
                                     "EIF",
                                     "EIF",
                                     "DUP MUL",
                                     "NEG",
                                     "\"B058 60\"",
                                     "\"B81B59 63\"",
                                     "\"40025859 60 63\"",
                                     "\"41011B58 63\"",
                                     "\"4100\"",
                                     "\"B3\"",
                                     "\"41\"" };

/* A point's coordinate shows the number left on the stack. */
static void
write_glyph( FILE* text, uint32_t glyph, uint64_t* seed )
{
  fprintf( text,
           "\nglyph g%u 500 contour Z 0 0 Z 9 0 Z 9 9"
           " instructions SVTCA[0] 1 %u",
           glyph, random_below( seed, 200 ) );

  for ( uint32_t left = random_below( seed, 12 ); left; left-- )
  {
    const uint32_t step = random_below( seed, COUNT_OF( steps ) + 8 );

    if ( step < COUNT_OF( steps ) )
      fprintf( text, " %s", steps[step] );
    else
      fprintf( text, " %d MUL",
               (int32_t)random_below( seed, 0x10000 ) - 0x8000 );
  }
  fputs( random_below( seed, 4 ) ? " EIF SCFS" : "", text );
}

static void
random_programs( void** state )
{
  uint64_t    seed = 1;
  size_t      size, errors = 0;
  char*       source;
  Fontc_Error error;
  FILE*       text = open_memstream( &source, &size );

  (void)state;
  for ( uint32_t glyph = 0; glyph < NUM_GLYPHS; glyph++ )
    write_glyph( text, glyph, &seed );
  fclose( text );

  uint8_t* font = fontc_compile( source, &size, &error );

  if ( !font )
    fail_msg( "%s", error.message );

  /* A size stays as pedantic as its first load was. */
  Pair   lenient = pair_open( font, size, 35 );
  Pair   strict  = pair_open( font, size, 35 );
  size_t moved   = 0;

  pair_set_size( &lenient, 16 );
  pair_set_size( &strict, 16 );
  for ( FT_UInt glyph = 0; glyph < NUM_GLYPHS; glyph++ )
  {
    assert_int_equal(
      pair_assert_same( &lenient, glyph, FT_LOAD_NO_AUTOHINT ), 0 );
    moved += lenient.face->glyph->outline.points[1].y != 0;
    errors += pair_assert_same( &strict, glyph,
                                FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC ) != 0;
  }
  assert_true( moved > NUM_GLYPHS / 3 );
  assert_true( errors > NUM_GLYPHS / 20 );

  pair_close( &lenient );
  pair_close( &strict );
  free( font );
  free( source );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( random_programs ) };

  return RUN_TESTS( tests );
}
