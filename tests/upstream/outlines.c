/* Contours, composites and variations in `GLYF`. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cases.h"
#include "large_font.h"
#include "scene.h"

#define UPPER " tables upper format 0"

static const char* const kinds[] = { "Z", "C", "Q", "Z7" };


/* The points lie around a lopsided ring, and a block comes after them so */
/* that a valid glyph is never blank.                                     */
static void
write_pattern( FILE* out, int count, uint32_t digits )
{
  static const int ring[][2] = { { 90, 310 },  { 210, 730 }, { 520, 830 },
                                 { 850, 690 }, { 930, 270 }, { 690, -60 },
                                 { 430, 110 }, { 170, -90 } };

  fputs( "glyph p 1000 contour", out );
  for ( int n = 0; n < count; n++, digits /= COUNT_OF( kinds ) )
  {
    const int* point = ring[(size_t)n * COUNT_OF( ring ) / (size_t)count];

    fprintf( out, " %s %d %d", kinds[digits % COUNT_OF( kinds )], point[0],
             point[1] );
  }
  fputs( " contour Z 0 -250 0 -125 125 -125 125 -250\n", out );
}


static Scene
patterns_scene( int fewest, int most )
{
  char*  source;
  size_t size;
  FILE*  out = open_memstream( &source, &size );

  assert_non_null( out );
  fputs( UPPER " glyph .notdef 500\n", out );

  uint32_t patterns = 1;

  for ( int count = 1; count <= most; count++ )
  {
    patterns *= COUNT_OF( kinds );
    for ( uint32_t digits = 0; count >= fewest && digits < patterns;
          digits++ )
      write_pattern( out, count, digits );
  }
  fclose( out );

  const Scene scene = { .name = text( "%d to %d points", fewest, most ),
                        .font = compile( source ) };

  free( source );
  return scene;
}


void
every_contour_pattern( void** state )
{
  const Scene shorter = patterns_scene( 1, 6 );

  (void)state;
  add_every_glyph( shorter );
  add_every_glyph( patterns_scene( 7, 7 ) );
  add_every_glyph( patterns_scene( 8, 8 ) );
  print_message( "%zu patterns are invalid\n",
                 add_refused_glyphs( shorter ) );
  judge_scenes( "patterns" );
}


static void
add_own_font( const char* name,
              const char* more,
              const char* axes,
              Manner      manner )
{
  const Scene scene = { .name = text( "%s %s", name, more ),
                        .font =
                          compile( text( "%s %s", source_of( name ), more ) ),
                        .axes   = axes,
                        .manner = manner };

  add_every_glyph( scene );
  add_refused_glyphs( scene );
}


void
composites_and_variations( void** state )
{
  static const char* const layouts[] = { UPPER, UPPER " loca long",
                                         "tables hybrid format 0" };
  static const char* const hvar[]    = { "hvar none", "hvar mapped",
                                         "hvar direct" };
  static const char* const places[]  = {
     "wght=400,wdth=100", "wght=900,wdth=100", "wght=100,wdth=75",
     "wght=613,wdth=88" };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( layouts ); n++ )
  {
    add_own_font( "Cubica", layouts[n], NULL, PLAIN );
    add_own_font( "composite", layouts[n], NULL, PLAIN );
    add_own_font( "invalid", layouts[n], NULL, PLAIN );
    for ( size_t k = 0; k < COUNT_OF( places ); k++ )
      add_own_font( "variable", text( "%s %s", layouts[n], hvar[n] ),
                    places[k], PLAIN );

    add_own_font( "upper", hvar[n], "wght=777", PLAIN );
    add_own_font( "hybrid", hvar[n], "wght=777", PLAIN );
  }

  add_own_font( "hinted", UPPER, NULL, PLAIN );

  /* Without `fpgm`, the auto-hinter would take over. */
  add_own_font( "upper", "fpgm 0 FDEF ENDF", "wght=650", BYTECODE_HINTED );
  add_scene( with_text(
    ( Scene ){ .name   = "instructions, and flips that keep the rules",
               .manner = BYTECODE_HINTED,
               .font = compile( text( "%s" UPPER, source_of( "hinted" ) ) ) },
    "6F 6E 2E 22F 30 31 32 33 41 42 43 44 45 49 4A" ) );
  judge_scenes( "outlines" );
}


void
glyphs_beyond_65535( void** state )
{
  static const char* const outlines[] = { "lower", "cff2" };

  Scene scene = { .name = "GLYF", .font = large_font( "" ) };

  (void)state;
  scene = with_text( scene, "6F 2E 22F 1F343 1F33F 6F FE00 2E FE00 78 79" );
  add_scene( scene );
  scene.axes = "wght=900";
  add_scene( scene );

  for ( size_t n = 0; n < COUNT_OF( outlines ); n++ )
    add_scene(
      with_text( ( Scene ){ .name = outlines[n],
                            .font = large_font_with_outlines( outlines[n] ) },
                 "41 41" ) );

  judge_scenes( "many-glyphs" );
}
