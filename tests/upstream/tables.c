/* The tables around the outlines. */

#include <string.h>

#include "cases.h"
#include "shapes.h"

/* `tall` is painted as a glyph with this 24-bit id. */
#define PAINT_33( id )                                                       \
  " table CPAL \"0000 0001 0001 0001 0000000e 0000 000000ff\""               \
  " table COLR \"0001 0000 00000000 00000000 0000 00000022\""                \
  " \"00000000 00000000 00000000 00000000 00000001 0001 0000000a\""          \
  " \"21 000007 " id " 02 0000 4000\" "


void
character_maps( void** state )
{
  static const char* const cases[][2] = {
    { "dmap U+0042 flat dmap U+0043 dot", "41 42 43 44" },
    { "dmap U+0042 flat dmap U+0043 dot tables upper", "41 42 43 44" },
    { "dmap U+0042 flat dmap U+0043 dot tables cff", "41 42 43 44" },
    { "dmap U+F0000 flat", "41 F0000 41" },
    { "dmap U+0042 flat map U+F0000 dot", "41 42 F0000" },
    { "dmap13 U+0042 U+0044 dot", "41 42 43 44 41" },
    { "dmap U+0041 dot drop cmap", "41 41" },
    { "dmap U+0041 0 dmap U+0042 dot", LETTERS },
    { "dmap U+0042 flat cut DMAP 10", LETTERS },
    { "map14 U+0041 U+FE00 flat map15 U+0041 U+FE00 dot", "41 FE00 41" },
    { "dmap14 U+0041 U+FE00 flat", "41 FE00 41" },
    { "map14 U+0041 U+FE00 flat map14 U+0042 U+FE00 default "
      "map14 U+0044 U+FE00 tall map15 U+0044 U+FE01 dot "
      "dmap U+0042 dot dmap15 U+0041 U+FE00 default dmap14 U+0045 U+FE00 "
      "tall",
      "41 FE00 42 FE00 44 FE00 44 FE01 45 FE00" },
    { "map14 U+0041 U+FE00 flat map14 U+0042 U+FE00 default "
      "map14 U+0044 U+FE00 tall dmap U+0042 dot dmap14 U+0041 U+FE00 default",
      "41 FE00 42 FE00 44 FE00" },
  };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( cases ); n++ )
    add_scene( shapes_scene( cases[n][0], cases[n][1] ) );
  judge_scenes( "maps" );
}


void
collections( void** state )
{
  static const char* const versions[] = { "1.0", "1.1", "2.0", "2.1" };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( versions ); n++ )
  {
    const char* name  = text( "collection %s", versions[n] );
    Scene       scene = { .name = name,
                          .font = compile( replaced( source_of( "two-lists" ),
                                                     "collection 2.1", name ) ) };

    for ( ; scene.face_index < 2 + (FT_Long)( n % 2 ); scene.face_index++ )
      add_scene( with_text( scene, "41 41" ) );
  }

  const Blob later = compile( source_of( "two-lists" ) );

  later.data[7] = 2;
  add_scene( with_text( ( Scene ){ .name = "collection 2.2", .font = later },
                        "41 41" ) );
  add_scene( with_text(
    ( Scene ){ .name = "an empty first list",
               .font = compile( "collection 1.1 face second" SHAPES ) },
    LETTERS ) );
  judge_scenes( "collections" );
}


void
companion_tables( void** state )
{
  static const char* const outlines[] = { "lower", "cff", "cff2", "upper",
                                          "hybrid" };
  static const char* const metrics[]  = { "upper", "both" };
  static const char* const edits[]    = {
       "metrics both drop MAXP",
       "metrics both drop HHEA",
       "metrics both drop HMTX",
       "metrics both drop hhea",
       "metrics both drop VHEA",
       "metrics both cut HHEA 36",
       "metrics both patch maxp 4 \"0002\"",
       "metrics upper cut HMTX 12",
       "metrics upper patch HHEA 34 \"00000009\"",
       "metrics upper patch HMTX 6 \"007d\"",
       "tables hybrid patch HMTX 6 \"007d\"",
       "tables hybrid drop GLYF",
       "tables hybrid drop GLYF drop LOCA",
       "tables hybrid drop MAXP",
       "tables hybrid drop VMTX",
       "tables hybrid drop loca",
       "tables upper metrics both drop MAXP",
       "tables upper format 3",
  };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( outlines ); n++ )
    for ( size_t k = 0; k < COUNT_OF( metrics ); k++ )
    {
      Scene scene = shapes_scene(
        text( "tables %s metrics %s", outlines[n], metrics[k] ), LETTERS );

      add_scene( scene );

      /* HarfBuzz does not place charstrings by their top bearing. */
      if ( strstr( outlines[n], "cff" ) )
        scene = with_text( scene, "41 41 41" );
      scene.manner = VERTICAL;
      scene.name   = text( "%s, vertical", scene.name );
      add_scene( scene );
    }

  for ( size_t n = 0; n < COUNT_OF( edits ); n++ )
    add_scene( shapes_scene( edits[n], LETTERS ) );

  static const char* const paints[] = {
    PAINT_33( "000002" ), "tables upper fill-to 65538 0 glyph far 0 contour "
                          "Z 0 0 0 250 375 250 375 0" PAINT_33( "010002" ) };

  for ( size_t n = 0; n < COUNT_OF( paints ); n++ )
  {
    Scene scene = shapes_scene( paints[n], "41 45 41" );

    scene.manner = COLOUR;
    add_scene( scene );
  }
  judge_scenes( "companions" );
}
