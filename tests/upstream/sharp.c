#include "sharp.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "programs.h"

#define PANGO_SCALE 1024


/* Each font gets a family of its own, whatever it calls itself. */
static void
install_font( FILE* config, const Scene* scene, size_t number )
{
  write_bytes( text( "fonts/%zu.ttf", number ), scene->font.data,
               scene->font.size );
  fprintf( config,
           "<match target='scan'>"
           "<test name='file' compare='contains'><string>/%zu.ttf</string>"
           "</test><test name='index'><int>%ld</int></test>"
           "<edit name='family' mode='assign_replace'><string>font%zux"
           "</string></edit></match>\n"
           "<match target='font'>"
           "<test name='family'><string>font%zux</string></test>"
           "<edit name='hinting'><bool>%s</bool></edit>"
           "<edit name='hintstyle'><const>hintfull</const></edit></match>\n",
           number, scene->face_index, number, number,
           scene->manner == BYTECODE_HINTED ? "true" : "false" );
}


static const char*
markup_of( const Scene* scene )
{
  char*  markup;
  size_t size;
  FILE*  out = open_memstream( &markup, &size );

  assert_non_null( out );
  fprintf( out,
           "<span fallback='false' font_features='kern=0' "
           "letter_spacing='%d'%s>",
           LETTER_SPACING( scene ) * PANGO_SCALE,
           scene->manner == VERTICAL ? " gravity='east' gravity_hint='strong'"
                                     : "" );
  for ( size_t n = 0; n < scene->length; n++ )
    fprintf( out, "&#x%X;", scene->text[n] );
  fputs( "</span>", out );
  fclose( out );

  const char* copy = text( "%s", markup );

  free( markup );
  return copy;
}


static bool
same_font( const Scene* a, const Scene* b )
{
  return a->font.data == b->font.data && a->face_index == b->face_index &&
         a->manner == b->manner;
}


/* A font that upstream cannot open gives way to one that draws nothing. */
static void
write_jobs( const Scene* scenes, size_t count )
{
  const Scene blank  = { .font = blank_font() };
  FILE*       config = fopen( "fonts.conf", "w" );
  json_t*     jobs   = json_array();
  size_t      number = 0;

  assert_non_null( config );
  assert_int_equal( mkdir( "fonts", 0777 ), 0 );
  fputs( "<fontconfig><dir prefix='cwd'>fonts</dir>"
         "<cachedir prefix='cwd'>cache</cachedir>\n",
         config );
  install_font( config, &blank, count );

  for ( size_t n = 0; n < count; n++ )
  {
    const Scene* scene = &scenes[n];

    if ( !n || !same_font( scene, scene - 1 ) )
    {
      number = n;
      install_font( config, scene, number );
    }

    json_array_append_new(
      jobs, json_pack( "{ss ss sb ss}", "markup", markup_of( scene ), "font",
                       text( "font%zux,font%zux %upx%s%s", number, count,
                             scene->ppem, scene->axes ? " @" : "",
                             scene->axes ? scene->axes : "" ),
                       "colour", scene->manner == COLOUR, "output",
                       text( "%zu.pgm", n ) ) );
  }

  fputs( "</fontconfig>\n", config );
  assert_int_equal( fclose( config ), 0 );
  assert_int_equal( json_dump_file( jobs, "jobs.json", 0 ), 0 );
  json_decref( jobs );
}


void
draw_upstream( const Scene* scenes, size_t count )
{
  char folder[FILENAME_MAX];

  write_jobs( scenes, count );
  assert_non_null( getcwd( folder, sizeof folder ) );
  RUN( "env", "-u", "FREETYPE_PROPERTIES", "NODE_PATH=" NODE_MODULES,
       text( "FONTCONFIG_FILE=%s/fonts.conf", folder ), "node",
       SOURCE_DIR "/tests/upstream/draw.js", "jobs.json" );

  json_t* versions = printed_json();

  expect_json( versions, "freetype", "\"2.15.0\"" );
  expect_json( versions, "harfbuzz", "\"15.2.0\"" );
}
