/* The largest coordinates, scales and sizes.  Any error will do, but what */
/* loads must be an ordinary outline.  Overflow is for UBSan to see.       */

#include <freetype/ftoutln.h>

#include "extreme_font.h"
#include "outline.h"
#include "own_face.h"

static void
load_everything( int32_t composer, const char* reading )
{
  const FT_UInt  sizes[] = { 1, 16, 1000, 0x7FFF };
  const FT_Int32 modes[] = { FT_LOAD_NO_SCALE, FT_LOAD_NO_HINTING,
                             FT_LOAD_NO_AUTOHINT };

  size_t   size, loaded = 0;
  uint8_t* font = extreme_font( composer, &size );
  Own_Face own  = own_face_open( font, size, reading );
  FT_Face  face = own.face;

  for ( size_t s = 0; s < COUNT_OF( sizes ); s++ )
  {
    FT_Set_Pixel_Sizes( face, 0, sizes[s] );
    for ( FT_UInt glyph = 0; glyph < face->num_glyphs; glyph++ )
      for ( size_t m = 0; m < COUNT_OF( modes ); m++ )
      {
        FT_Cubic_Glyph report;

        assert_int_equal(
          FT_Cubic_Load_Glyph( face, glyph, modes[m], &report ), 0 );
        if ( !report->error )
        {
          assert_true( outline_is_ordinary( &face->glyph->outline ) );
          loaded++;
        }
        FT_Cubic_Done_Glyph( report );
      }
  }
  assert_true( loaded >= 12 );
  own_face_close( &own );
}

static void
cubics( void** state )
{
  (void)state;
  load_everything( 0, "auto" );
}

static void
splines( void** state )
{
  (void)state;
  load_everything( 0, "bspline" );
}

static void
formulas( void** state )
{
  (void)state;
  load_everything( 3, "auto" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( cubics ),
                                      cmocka_unit_test( splines ),
                                      cmocka_unit_test( formulas ) };

  return RUN_TESTS( tests );
}
