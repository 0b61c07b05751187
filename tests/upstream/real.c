/* Fonts that nobody here made, as `convert` writes them. */

#include <string.h>

#include "cases.h"
#include "programs.h"
#include "scene.h"

#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )

#define WORD "48 61 6D 62 75 72 67 65 66 6F 6E 73 74 69 76 E9 C5 26 38"

typedef struct Input_
{
  const char* path;
  const char* curves;
  const char* places[3]; /* all NULL for a static font */

} Input;


/* Every glyph, and a word from the file just as it is. */
static void
add_font( const char* name, Blob font, const Input* input )
{
  for ( size_t n = 0;
        !n || ( n < COUNT_OF( input->places ) && input->places[n] ); n++ )
  {
    const Scene scene = {
      .name = name, .font = font, .axes = input->places[n] };

    add_every_glyph( scene );
    if ( input->curves )
      add_scene( with_text( scene, WORD ) );
  }
}


static void
judge_inputs( const char* folder, const Input* inputs, size_t count )
{
  static const char* const tables[] = { "GLYF", "hybrid" };

  for ( size_t n = 0; n < count; n++ )
    require_file( inputs[n].path );

  enter_scratch( "upstream-converted" );
  for ( const Input* input = inputs; input < inputs + count; input++ )
  {
    const char* name = strrchr( input->path, '/' ) + 1;

    if ( !input->curves )
      add_font( name, file_blob( input->path ), input );

    for ( size_t n = 0; input->curves && n < COUNT_OF( tables ); n++ )
    {
      const char* output =
        text( "%s.%s.%s.ttf", name, input->curves, tables[n] );

      FTCUBIC( 0, "convert", input->path, "--to", input->curves, "--tables",
               tables[n], "-o", output );
      add_font( output, file_blob( output ), input );
    }
  }
  judge_scenes( folder );
}


void
converted_fonts( void** state )
{
  static const Input inputs[] = {
    { CANTARELL, "cubic", { NULL } },
    { DEJAVU, "mixed", { NULL } },
  };

  (void)state;
  judge_inputs( "static", inputs, COUNT_OF( inputs ) );
}


void
converted_variable_fonts( void** state )
{
  static const Input inputs[] = {
    { SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" ),
      "cubic",
      { "wght=900,slnt=-10", "wght=237,slnt=-3" } },
  };

  (void)state;
  judge_inputs( "variable", inputs, COUNT_OF( inputs ) );
}


void
outside_fonts( void** state )
{
  static const Input inputs[] = {
    { SHARED_FONT( "Inter-cubic.GLYF.ttf" ), NULL, { NULL } },
    { SHARED_FONT( "Inter-hybrid.ttf" ), NULL, { NULL } },
    { SHARED_FONT( "NotoSans-VF-cubic.subset.GLYF.ttf" ),
      NULL,
      { "wght=700,wdth=80,CTGR=0" } },
    { SHARED_FONT( "dot-cubic.GLYF.ttf" ), NULL, { NULL } },
    { SHARED_FONT( "SourceSans3VF-Upright.otf" ),
      "cubic",
      { "wght=333", "wght=900" } },
    { SHARED_FONT( "SourceCodeVF-Upright.otf" ), "mixed", { "wght=650" } },
  };

  (void)state;
  judge_inputs( "outside", inputs, COUNT_OF( inputs ) );
}
