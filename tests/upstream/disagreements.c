/* Each row of "Where FreeType 2.15 differs" in docs/formats.md. */

#include "cases.h"
#include "shapes.h"

#define UPPER "tables upper "
#define CURVED( kind )                                                       \
  "glyph o 750 U+004F contour Z 0 0 " kind " 0 500 500 500 Z 500 0 "

/* A `DMAP` whose one subtable maps one code to `flat`. */
#define LONE_DMAP( ids, code )                                               \
  "table DMAP \"0000 0001 " ids " 0000000c 0006 000c 0000 " code             \
  " 0001 0002\""


static void
add_edited_shapes( void )
{
  /* The font, and the one that upstream takes it for; NULL if it draws none. */
  static const char* const cases[][2] = {
    { CURVED( "C" ) "format 1", CURVED( "Q" ) },

    { UPPER "metrics lower", NULL },
    { "tables hybrid drop HHEA drop HMTX", NULL },
    { "tables hybrid drop HMTX", NULL },
    { "tables hybrid drop LOCA", NULL },
    { "metrics both drop hmtx", NULL },
    { "metrics both cut MAXP 6", NULL },

    { "metrics both patch HMTX 6 \"007d\"", "metrics both" },

    { UPPER "drop VMTX", UPPER },
    { UPPER "drop VHEA", UPPER },
    { UPPER "glyph last 250 cut HMTX -2", UPPER },
    { UPPER "cut VMTX -2", UPPER },
    { UPPER "cut MAXP 32", UPPER },
    { UPPER "patch HHEA 34 \"00000009\"", UPPER },
    { UPPER "patch MAXP 4 \"000009\"", UPPER },

    { "dmap U+0042 flat patch DMAP 0 \"0001\"", "" },
    { LONE_DMAP( "0001 0000", "0042" ), "dmap U+0042 flat" },
    { LONE_DMAP( "0003 0000", "f042" ), "dmap U+0042 flat" },
  };

  for ( size_t n = 0; n < COUNT_OF( cases ); n++ )
  {
    Scene scene = shapes_scene( cases[n][0], n ? LETTERS : "4F" );

    scene.read_as =
      cases[n][1] ? shapes_scene( cases[n][1], "" ).font : blank_font();
    add_scene( scene );
  }
}


static void
add_edited_deltas( void )
{
  static const char* const cases[][2] = {
    { "drop glyf drop loca drop GVAR", "drop GVAR" },
    { "cut GVAR 10", "drop GVAR" },
  };

  const char* hybrid = source_of( "hybrid" );

  for ( size_t n = 0; n < COUNT_OF( cases ); n++ )
    add_scene( with_text(
      ( Scene ){
        .name = cases[n][0],
        .axes = "wght=900",
        .font = compile( text( "%s hvar mapped %s", hybrid, cases[n][0] ) ),
        .read_as =
          compile( text( "%s hvar mapped %s", hybrid, cases[n][1] ) ) },
      "6F" ) );
}


static void
add_broken_flips( void )
{
  static const char* const letters[] = { "46", "47", "48" };

  for ( size_t n = 0; n < COUNT_OF( letters ); n++ )
    add_scene( with_text( ( Scene ){ .name   = "a flip that breaks the rules",
                                     .manner = BYTECODE_HINTED,
                                     .font   = compile( text(
                                         "%s " UPPER, source_of( "hinted" ) ) ),
                                     .read_as = blank_font() },
                          letters[n] ) );
}


void
known_disagreements( void** state )
{
  (void)state;
  add_edited_shapes();
  add_edited_deltas();
  add_broken_flips();
  judge_scenes( "disagreements" );
}
