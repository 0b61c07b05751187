/* What a rasterizer is told about new outlines. */


#include <freetype/ftgasp.h>

#include "harness.h"

#define BAR  " contour Z 0 0  0 100  400 100  400 0 "
#define POST " contour Z 0 0  0 400  100 400  100 0 "
#define BOX  " contour Z 0 0  0 400  400 400  400 0 "
#define DISC " contour C 0 310 90 400 310 400 400 310 400 90 310 0 90 0 0 90 "

static bool
is_flagged( const Font* font, FT_UInt glyph )
{
  assert_int_equal( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_HINTING ),
                    0 );
  return font->face->glyph->outline.flags & FT_OUTLINE_OVERLAP;
}

/* The names that start with Y are of glyphs that overlap. */
static void
exactly_the_glyphs_that_overlap_are_flagged( void** state )
{
  Font font = font_from_text(
    "format 1" NOTDEF "glyph bar 500" BAR "glyph post 500" POST
    "glyph Ycrossing 500" BAR "contour Z 50 -50  50 200  90 200  90 -50 "
    "glyph Ycorner 500" BAR POST "glyph Yinside 500" BOX
    "contour Z 50 50  50 90  90 90  90 50 "
    "glyph Ytwice 500" DISC DISC
    "glyph Yloop 500 contour Z 0 0 C 600 400 -200 400 Z 400 0 "
    "glyph Yby_a_unit 500" BAR "contour Z 99 99  99 200  200 200  200 99 "
    "glyph Yreversed 500" BAR "contour Z 50 -50  90 -50  90 200  50 200 "
    "glyph Yparts 500 component bar component post offset 50 -50 "
    "glyph Ynested 500 component Ycrossing offset 5 5 "
    "glyph hole 500 overlap" BOX "contour Z 50 50  90 50  90 90  50 90 "
    "glyph island 500" DISC "contour Z 99 99  300 99  300 300  99 300 "
    "contour Z 150 150  150 190  190 190  190 150 "
    "glyph abutting 500" BAR "contour Z 50 100  50 200  90 200  90 100 "
    "glyph touching 500" DISC "contour Z 400 0  400 400  450 400  450 0 "
    "glyph apart 500 overlap component bar component post offset 0 200 "
    "glyph mirrored 500 component bar component bar scale -1 1 offset -50 "
    "0" );

  (void)state;
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result =
      convert( &font, OPTIONS( curves, 1, .tables = CONVERT_TABLES_HYBRID ) );
    Font old = font_read_as( &result, "off" );

    for ( FT_UInt glyph = 1; glyph < font.face->num_glyphs; glyph++ )
    {
      char name[32];

      assert_int_equal(
        FT_Get_Glyph_Name( font.face, glyph, name, sizeof name ), 0 );
      if ( is_flagged( &result, glyph ) != ( *name == 'Y' ) ||
           is_flagged( &old, glyph ) != ( *name == 'Y' ) )
        fail_msg( "%s, curves %d", name, curves );
    }
    font_free( &old );
    font_free( &result );
  }
  font_free( &font );
}

static bool
has_monochrome_ink( const Font* font, FT_UInt glyph )
{
  const FT_Bitmap* bitmap = &font->face->glyph->bitmap;
  bool             ink    = false;

  assert_int_equal( FT_Load_Glyph( font->face, glyph,
                                   FT_LOAD_NO_AUTOHINT | FT_LOAD_TARGET_MONO |
                                     FT_LOAD_RENDER ),
                    0 );
  for ( unsigned i = 0; i < bitmap->rows * (unsigned)bitmap->pitch; i++ )
    ink |= bitmap->buffer[i] != 0;
  return ink;
}

static void
thin_strokes_survive_in_monochrome( void** state )
{
  Font font = font_from_text(
    NOTDEF "glyph dash 600 contour Z 0 255  0 275  600 275  600 255" );
  Font result = convert( &font, TO( CUBIC ) );

  (void)state;
  assert_int_equal( FT_Set_Pixel_Sizes( font.face, 0, 12 ), 0 );
  assert_false( has_monochrome_ink( &font, 1 ) );
  for ( FT_UInt size = 8; size <= 30; size++ )
  {
    assert_int_equal( FT_Set_Pixel_Sizes( result.face, 0, size ), 0 );
    assert_true( has_monochrome_ink( &result, 1 ) );
  }
  font_free( &result );
  font_free( &font );
}

static void
an_unhinted_result_is_smoothed_and_autohinted( void** state )
{
  Font font = font_from_file(
    SYSTEM_FONT( "truetype/liberation/LiberationSans-Regular.ttf" ) );
  Font result = convert( &font, TO( MIXED ) );

  const FT_Glyph_Metrics* metrics = &result.face->glyph->metrics;
  const FT_Outline*       outline = &result.face->glyph->outline;

  (void)state;
  assert_false( FT_Get_Gasp( font.face, 12 ) & FT_GASP_DO_GRAY );
  for ( FT_UInt size = 1; size < 100; size++ )
    assert_true( FT_Get_Gasp( result.face, size ) & FT_GASP_DO_GRAY );
  assert_true( has_note( &result, "gasp" ) );

  /* Before 2.14, a font with any `prep` is autohinted only on request. */
  FT_Int major, minor, patch;

  FT_Library_Version( result.library, &major, &minor, &patch );

  const FT_Int32 target =
    FT_LOAD_TARGET_MONO | ( minor < 14 ? FT_LOAD_FORCE_AUTOHINT : 0 );

  /* Only hinting puts every edge of the bar on the grid. */
  assert_int_equal( FT_Set_Pixel_Sizes( result.face, 0, 13 ), 0 );
  assert_int_equal( FT_Load_Char( result.face, 'T', target ), 0 );
  assert_true( metrics->height > 0 );
  for ( int i = 0; i < outline->n_points; i++ )
    assert_int_equal( outline->points[i].y % 64, 0 );

  font_free( &result );
  font_free( &font );
}

static void
a_flattened_composite_keeps_its_own_advance( void** state )
{
  Font font = font_from_text(
    NOTDEF
    "glyph I 300" POST
    "glyph K 500 component I use-my-metrics component I offset 50 300" );
  Font result = convert( &font, TO( CUBIC, .remove_overlaps = true ) );

  (void)state;
  assert_string_equal( components_text( &result, 2 ), "" );
  assert_int_equal( FT_Load_Glyph( result.face, 2, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( result.face->glyph->advance.x, 500 );
  font_free( &result );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( exactly_the_glyphs_that_overlap_are_flagged ),
    cmocka_unit_test( thin_strokes_survive_in_monochrome ),
    cmocka_unit_test( an_unhinted_result_is_smoothed_and_autohinted ),
    cmocka_unit_test( a_flattened_composite_keeps_its_own_advance ) };

  return RUN_TESTS( tests );
}
