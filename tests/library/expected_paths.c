/* Every glyph of the outside fonts, against what fontTools draws. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>

#include "arcs.h"

typedef struct
{
  const char* font;
  const char* paths;
  int32_t     weight; /* 0 for the default instance */
} Case;

static void
matches_paths( void** state )
{
  const Case* test = *state;
  FT_Library  library;
  FT_Face     face;
  size_t      size;
  FT_Long     num_glyphs = 0;

  require_file( test->font );

  char* text = (char*)read_file( test->paths, &size );

  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  assert_int_equal( FT_New_Face( library, test->font, 0, &face ), 0 );

  /* One pixel a unit keeps the half units that implied points fall on. */
  assert_int_equal( FT_Set_Pixel_Sizes( face, 0, face->units_per_EM ), 0 );
  if ( test->weight )
  {
    FT_Fixed weight = (FT_Fixed)test->weight << 16;

    assert_int_equal( FT_Set_Var_Design_Coordinates( face, 1, &weight ), 0 );
  }

  for ( char* line = text; *line; line = strchr( line, '\n' ) + 1 )
  {
    const FT_UInt glyph = (FT_UInt)strtoul( line, &line, 10 );

    assert_int_equal( FT_Load_Glyph( face, glyph, FT_LOAD_NO_HINTING ), 0 );

    Arcs expected = arcs_from_path( line + 1 );
    Arcs actual   = arcs_from_outline( &face->glyph->outline, 64 );

    /* The varied paths were written in whole units. */
    if ( !arcs_match( &expected, &actual, test->weight ? 0.5 : 0 ) )
      fail_msg( "glyph %u differs", glyph );
    arcs_free( &expected );
    arcs_free( &actual );
    num_glyphs++;
  }
  assert_int_equal( num_glyphs, face->num_glyphs );

  FT_Done_FreeType( library );
  free( text );
}

#define CASE( font, instance, weight )                                       \
  {                                                                          \
    font instance, matches_paths, NULL, NULL, &( Case )                      \
    {                                                                        \
      SHARED_FONT( font ".ttf" ), SHARED_FONT( font instance ".paths" ),     \
        weight                                                               \
    }                                                                        \
  }

int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( "dot-cubic", "", 0 ),
    CASE( "cubic_glyf", "", 0 ),
    CASE( "Inter-cubic", "", 0 ),
    CASE( "Inter-mixed", "", 0 ),
    CASE( "NotoSans-VF-cubic.subset", "", 0 ),
    CASE( "NotoSans-VF-cubic.subset", ".wght=700", 700 ),
  };

  return RUN_TESTS( tests );
}
