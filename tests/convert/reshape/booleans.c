/* Formulas, and the removal of overlaps. */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "harness.h"

#define NO_OVERLAPS .remove_overlaps = true

#define SQUARE " contour Z 0 0  0 400  400 400  400 0 "

enum
{
  SIDE = 192, /* pixels, for three ems */

  /* Of 255: what moving both edges of a thin stroke by the tolerance does. */
  EDGE_NOISE = 48
};

static void
draw( const Font* font, FT_UInt glyph, int fill_rule, uint8_t* pixels )
{
  FT_Fixed    scale   = 0x10000L * SIDE / 3 / font->face->units_per_EM;
  FT_Matrix   shrink  = { scale, 0, 0, scale };
  FT_Outline* outline = &font->face->glyph->outline;
  FT_Bitmap   bitmap  = { .rows       = SIDE,
                          .width      = SIDE,
                          .pitch      = SIDE,
                          .buffer     = pixels,
                          .num_grays  = 256,
                          .pixel_mode = FT_PIXEL_MODE_GRAY };

  assert_int_equal( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_HINTING ),
                    0 );
  FT_Outline_Transform( outline, &shrink );
  FT_Outline_Translate( outline, 64 * SIDE / 3, 64 * SIDE / 3 );
  outline->flags = fill_rule;

  memset( pixels, 0, (size_t)SIDE * SIDE );
  assert_int_equal( FT_Outline_Get_Bitmap( font->library, outline, &bitmap ),
                    0 );
}

/* Whether a glyph without overlaps has the ink of the original.  Under the */
/* even-odd rule an overlap that remains is a hole.  The rasterizer adds up */
/* overlapping edges, so only whole pixels of the original can be trusted.  */
static bool
has_the_same_ink( const Font* font, const Font* result, FT_UInt glyph )
{
  static uint8_t before[SIDE * SIDE], after[SIDE * SIDE];

  draw( font, glyph, 0, before );
  draw( result, glyph, FT_OUTLINE_EVEN_ODD_FILL, after );

  for ( int i = SIDE; i < SIDE * ( SIDE - 1 ); i++ )
    if ( before[i] % 255 == 0 && before[i - 1] == before[i] &&
         before[i + 1] == before[i] && before[i - SIDE] == before[i] &&
         before[i + SIDE] == before[i] &&
         abs( before[i] - after[i] ) > EDGE_NOISE )
      return false;
  return true;
}

static void
assert_resolved( Font font )
{
  for ( int curves = CONVERT_TO_CUBIC; curves < CONVERT_TO_KEEP; curves++ )
  {
    Font result = convert_faithfully(
      &font, OPTIONS( curves, CONVERT_DEFAULT_TOLERANCE ) );

    assert_true( has_note( &result, "formula to plain outlines" ) ||
                 has_note( &result, "formulas to plain outlines" ) );
    assert_int_equal( short_at( table_of( &result, "head" ), 52 ) & 2, 0 );
    if ( curves == CONVERT_TO_QUADRATIC )
      assert_sanitizer_accepts( &result );
    font_free( &result );
  }
  font_free( &font );
}

static void
formulas_in_glyf_are_resolved( void** state )
{
  (void)state;
  assert_resolved( font_from_file( OWN_FONT( "formulas.ttf" ) ) );
}

static void
layers_in_cff2_are_resolved( void** state )
{
  /* Without its operators, each glyph would be two overlapping shapes. */
  (void)state;
  assert_resolved( font_from_text(
    "tables cff2 subr two 0 0 rmoveto 400 400 -400 hlineto endlayer "
    "  200 -200 rmoveto 300 0 200 100 0 300 rrcurveto endlayer " NOTDEF
    "glyph less 800 U+0061 charstring call two 2 boolcomp "
    "glyph both 800 charstring call two 4 boolcomp "
    "glyph first 800 charstring call two 6 boolcomp "
    "glyph united 800 charstring call two" ) );
}

static void
kept_formulas_stay_in_glyf( void** state )
{
  Font font    = font_from_file( OWN_FONT( "formulas.ttf" ) );
  Font invalid = font_from_file( OWN_FONT( "formulas-invalid.ttf" ) );
  Font result  = convert( &font, TO( KEEP ) );

  (void)state;
  assert_same_rendering( &font, &result );
  assert_int_equal( short_at( table_of( &result, "head" ), 52 ), 3 );
  assert_refused( &font, TO( KEEP, .tables = CONVERT_TABLES_UPPER ),
                  "is a formula" );
  assert_refused( &invalid, TO( CUBIC ), "glyph" );
  font_free( &result );
  font_free( &invalid );
  font_free( &font );
}

/* In `GLYF` one of them would widen the glyph id. */
static void
undeclared_composers_are_cleared( void** state )
{
  Font font   = font_from_text( NOTDEF "glyph a 500" SQUARE
                                       "glyph b 500 component a composer 7" );
  Font result = convert( &font, TO( KEEP, .tables = CONVERT_TABLES_UPPER ) );

  (void)state;
  assert_same_rendering( &font, &result );
  font_free( &result );
  font_free( &font );
}

static void
overlaps_are_removed( void** state )
{
  Font font = font_from_text(
    NOTDEF "glyph square 500" SQUARE "glyph steps 700 overlap" SQUARE
           "  contour Z 200 200  200 600  600 600  600 200 "
           "glyph apart 1500 component steps component square offset 700 0 "
           "glyph across 700 overlap component square "
           "  component square offset 300 0 scale 0.5 "
           "glyph round 600 contour Q 0 0  0 501  501 501  501 0" );
  Font result = convert( &font, WITHIN( 0, QUADRATIC, NO_OVERLAPS ) );

  (void)state;
  assert_string_equal( point_kinds( &result, 2 ), "ZZZZZZZZ" );
  assert_string_equal( components_text( &result, 3 ), "2 1" );
  assert_string_equal( components_text( &result, 4 ), "" );
  assert_string_equal( point_kinds( &result, 5 ), "QQQQ" );
  assert_true( has_note( &result, "Made 1 composite simple" ) );
  assert_false( has_the_same_ink( &font, &font, 2 ) );

  for ( FT_UInt glyph = 1; glyph < font.face->num_glyphs; glyph++ )
  {
    assert_true( has_the_same_ink( &font, &result, glyph ) );
    assert_int_equal( FT_Load_Glyph( result.face, glyph, FT_LOAD_NO_SCALE ),
                      0 );
    assert_false( result.face->glyph->outline.flags & FT_OUTLINE_OVERLAP );
  }
  font_free( &result );
  font_free( &font );
}

static void
overlaps_in_real_fonts( void** state )
{
  static const char* const paths[] = {
    OWN_FONT( "Cubica.ttf" ), OWN_FONT( "composite.ttf" ),
    SYSTEM_FONT( "truetype/liberation/LiberationSans-Regular.ttf" ),
    SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    Font font   = font_from_file( paths[i] );
    Font result = convert( &font, TO( MIXED, NO_OVERLAPS ) );

    for ( FT_UInt glyph = 0; glyph < font.face->num_glyphs; glyph++ )
      if ( !has_the_same_ink( &font, &result, glyph ) )
        fail_msg( "%s: glyph %u", paths[i], glyph );
    font_free( &result );
    font_free( &font );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( formulas_in_glyf_are_resolved ),
    cmocka_unit_test( layers_in_cff2_are_resolved ),
    cmocka_unit_test( kept_formulas_stay_in_glyf ),
    cmocka_unit_test( undeclared_composers_are_cleared ),
    cmocka_unit_test( overlaps_are_removed ),
    cmocka_unit_test( overlaps_in_real_fonts ),
  };

  return RUN_TESTS( tests );
}
