#include "scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"
#include "programs.h"
#include "sharp.h"

enum
{
  MAX_SCENES   = 20000,
  LINE_LENGTH  = 200,
  USUAL_PPEM   = 32,
  LEAST_PPEM   = 8,
  SIZES_A_FILE = 48
};

static Scene  scenes[MAX_SCENES];
static size_t num_scenes;


Scene
with_text( Scene scene, const char* codes )
{
  uint32_t* list = scratch( strlen( codes ) * sizeof *list );

  scene.text   = list;
  scene.length = 0;
  for ( char* end; *codes; codes = end )
  {
    list[scene.length++] = (uint32_t)strtoul( codes, &end, 16 );
    assert_ptr_not_equal( end, codes );
  }
  return scene;
}


void
add_scene( Scene scene )
{
  assert_in_range( num_scenes, 0, MAX_SCENES - 1 );
  if ( !scene.ppem )
    scene.ppem = USUAL_PPEM;
  scenes[num_scenes++] = scene;
}


static void
put_long( uint8_t* p, size_t value )
{
  for ( int n = 0; n < 4; n++ )
    p[n] = (uint8_t)( value >> ( 24 - 8 * n ) );
}


/* A copy whose `cmap` maps every glyph, and whose layout tables have tags  */
/* that nobody knows.  The directory stays in order.                        */
static Blob
expose_glyphs( Blob font, size_t count )
{
  const size_t cmap[] = { 1,
                          3 << 16 | 10,
                          12,
                          12 << 16,
                          28,
                          0,
                          1,
                          FIRST_PRIVATE + 1,
                          FIRST_PRIVATE + count - 1,
                          1 };
  const size_t size   = 4 * COUNT_OF( cmap );
  const Blob   copy   = { scratch( font.size + size ), font.size + size };

  memcpy( copy.data, font.data, font.size );
  for ( size_t n = 0; n < COUNT_OF( cmap ); n++ )
    put_long( copy.data + font.size + 4 * n, cmap[n] );

  for ( size_t n = 0; n < copy.data[5]; n++ )
  {
    uint8_t* record = copy.data + 12 + 16 * n;

    if ( !memcmp( record, "cmap", 4 ) )
    {
      put_long( record + 8, font.size );
      put_long( record + 12, size );
    }
    else if ( strstr( "GDEF GPOS GSUB", text( "%.4s", (char*)record ) ) )
      record[3]++;
  }
  return copy;
}


/* The private characters of the glyphs that we load, or of the others. */
static Scene
with_glyphs( Scene scene, bool loadable )
{
  FT_Face      face  = open_blob( scene.font, NULL );
  const size_t count = (size_t)face->num_glyphs;
  uint32_t*    codes = scratch( count * sizeof *codes );

  scene.font   = expose_glyphs( scene.font, count );
  scene.text   = codes;
  scene.length = 0;
  for ( FT_UInt glyph = 1; glyph < count; glyph++ )
    if ( !try_load( face, glyph, FT_LOAD_NO_SCALE ) == loadable )
      codes[scene.length++] = FIRST_PRIVATE + glyph;
  return scene;
}


void
add_every_glyph( Scene scene )
{
  const Scene all = with_glyphs( scene, true );

  assert_true( all.length > 0 );
  scene = all;
  for ( size_t first = 0; first < all.length; first += LINE_LENGTH )
  {
    const size_t rest = all.length - first;

    scene.text   = all.text + first;
    scene.length = rest < LINE_LENGTH ? rest : LINE_LENGTH;
    add_scene( scene );
  }
}


/* After a glyph fails, cairo draws nothing more from that file at that     */
/* size.  So each gets a pair of its own, and a glyph that loads shows that */
/* the file is not simply dead.                                             */
size_t
add_refused_glyphs( Scene scene )
{
  const Scene bad  = with_glyphs( scene, false );
  Scene       good = with_glyphs( scene, true );

  good.length = 1;
  for ( size_t first = 0; first < bad.length; first += SIZES_A_FILE )
  {
    good.font.data =
      memcpy( scratch( bad.font.size ), bad.font.data, bad.font.size );

    scene         = good;
    scene.refused = true;
    for ( FT_UInt n = 0; n < SIZES_A_FILE && first + n < bad.length; n++ )
    {
      scene.text = bad.text + first + n;
      scene.ppem = LEAST_PPEM + n;
      add_scene( scene );
    }

    good.ppem = LEAST_PPEM + SIZES_A_FILE;
    add_scene( good );
  }
  return bad.length;
}


Blob
blank_font( void )
{
  return compile( "glyph .notdef 0 glyph blank 500 U+0020 "
                  "map13 U+0020 U+10FFFF blank" );
}


/* What is wrong, or NULL.  `*largest` grows to what was tolerated. */
static const char*
judge_scene( const Scene* scene, size_t number, int* largest )
{
  const char* path   = text( "%zu.pgm", number );
  const char* fault  = NULL;
  Picture     theirs = read_picture( path );
  Picture     ours   = draw_scene( scene, scene->font );
  Difference  found  = compare_pictures( &ours, &theirs );

  if ( scene->read_as.data )
  {
    if ( !found.num_over )
      fault = "the known disagreement is gone";

    free_picture( &ours );
    ours  = draw_scene( scene, scene->read_as );
    found = compare_pictures( &ours, &theirs );
  }
  else if ( !scene->refused && !has_ink( &ours ) && !has_ink( &theirs ) )
    fault = "neither library draws anything";

  if ( !fault && found.num_over )
    fault = text( "%zu glyphs differ, by up to %d:%s%s%s", found.num_over,
                  found.largest, found.codes,
                  has_ink( &ours ) ? "" : "; ours is blank",
                  has_ink( &theirs ) ? "" : "; upstream's is blank" );

  if ( fault )
    write_picture( &ours, text( "%zu-ours.pgm", number ) );
  else
  {
    *largest = found.largest > *largest ? found.largest : *largest;
    remove( path );
  }

  free_picture( &ours );
  free_picture( &theirs );
  return fault;
}


void
judge_scenes( const char* folder )
{
  const size_t count  = num_scenes;
  size_t       faults = 0, characters = 0;
  int          largest = 0;

  num_scenes = 0;
  assert_true( count > 0 );
  enter_scratch( text( "upstream-%s", folder ) );
  draw_upstream( scenes, count );

  for ( size_t n = 0; n < count; n++ )
  {
    const char* fault = judge_scene( &scenes[n], n, &largest );

    if ( fault )
      print_error( "%zu.pgm, %s %s: %s\n", n, scenes[n].name,
                   scenes[n].axes ? scenes[n].axes : "", fault );
    faults += fault != NULL;
    characters += scenes[n].length;
  }

  print_message( "%zu characters; pixels differ by at most %d of 255\n",
                 characters, largest );
  if ( faults )
    fail_msg( "%zu of %zu pictures differ; see " SCRATCH_DIR "/upstream-%s",
              faults, count, folder );
}
