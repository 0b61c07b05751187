#include "glyphs.h"

FT_Library library;
FT_Face    faces[NUM_FACES];


int
open_faces( void** state )
{
  static const char* const paths[NUM_FACES] = {
    SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ),
    SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" ),
    SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" ),
    SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" ),
    SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Regular.otf" ),
    SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Italic.otf" ) };

  FT_Error error = FT_Init_FreeType( &library );

  (void)state;
  for ( int i = 0; i < NUM_FACES && !error; i++ )
    error = FT_New_Face( library, paths[i], 0, faces + i );

  return error;
}


int
close_faces( void** state )
{
  (void)state;

  return FT_Done_FreeType( library );
}


const FT_Outline*
load_outline( FT_Face face, FT_UInt glyph, FT_UInt ppem )
{
  if ( ppem && face->size->metrics.y_ppem != ppem )
    assert_int_equal( FT_Set_Pixel_Sizes( face, 0, ppem ), 0 );
  assert_int_equal(
    FT_Load_Glyph( face, glyph,
                   ppem ? FT_LOAD_NO_HINTING : FT_LOAD_NO_SCALE ),
    0 );

  return &face->glyph->outline;
}
