/* The largest coordinates, scales and sizes.  Any error will do, but what */
/* loads must be an ordinary outline.  Overflow is for UBSan to see.       */

#include <freetype/ftoutln.h>

#include "outline.h"
#include "samples.h"

#define BIG "32767"
#define FAR "16383"

/* Each level doubles the size and moves as far as it can. */
static void
write_font( Draft* draft, int32_t composer, int32_t levels )
{
  draft_begin( draft, "format 3 em 16\n"
                      "glyph g0 65535 box -32768 -32768 32767 32767\n"
                      "  contour C -16384 " FAR "  " FAR " " FAR "  " FAR
                      " -16384  -16384 -16384\n"
                      "  contour Z 0 0  C " BIG " 0  " BIG " " BIG "  0 " BIG
                      "  1 1\n" );

  for ( int32_t n = 1; n <= levels; n++ )
  {
    fprintf( draft->text,
             "glyph g%d 65535 box 0 0 0 0 component %d offset " BIG
             " -32768 matrix -2 1.9999 -2 -2",
             n, n - 1 );
    if ( composer )
      fprintf( draft->text, " composer 7 component 0 composer %d", composer );
    fputc( '\n', draft->text );
  }
}

static void
load_everything( int32_t composer, const char* reading )
{
  const FT_UInt  sizes[] = { 1, 16, 1000, 0x7FFF };
  const FT_Int32 modes[] = { FT_LOAD_NO_SCALE, FT_LOAD_NO_HINTING,
                             FT_LOAD_NO_AUTOHINT };

  Draft  draft;
  size_t loaded = 0;

  write_font( &draft, composer, 60 );

  FT_Face face = draft_open( &draft, reading );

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
  draft_free( &draft );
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
