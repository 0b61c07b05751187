/* What the shaper answers does not depend on what its face did before. */

#include "programs.h"
#include "tool/font/shaper.h"

/* At 16 px, 604 units are 618.496 64ths of a pixel, which FreeType rounds */
/* twice when it takes them from a loaded glyph.                           */
static const char source[] =
  "hvar mapped axis wght 400 400 900 glyph .notdef 500"
  " glyph a 600 U+0061 contour Z 0 0 0 700 300 0"
  " deltas wght 1 0: 0 0 advance: 4 0";

static hb_position_t
first_advance( bool legacy )
{
  const Face_Options options = { .variations = "wght=900", .legacy = legacy };
  const Style        style   = { 16, HINTING_NONE, ANTIALIAS_GRAY };
  Tool_Font          font;

  write_font( "a.ttf", source );
  assert_true( font_open( &font, "a.ttf", &options ) );

  hb_font_t*          shaper  = shaper_create( &font, &style );
  const hb_position_t advance = hb_font_get_glyph_h_advance( shaper, 1 );

  hb_font_destroy( shaper );
  font_close( &font );
  return advance;
}

static void
the_first_advance_is_rounded_once( void** state )
{
  (void)state;
  assert_int_equal( first_advance( false ), 618 );
}

static void
baselines_of_version_1_have_it_rounded_twice( void** state )
{
  (void)state;
  assert_int_equal( first_advance( true ), 619 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( the_first_advance_is_rounded_once ),
    cmocka_unit_test( baselines_of_version_1_have_it_rounded_twice ),
  };

  enter_scratch( "font-shaper" );
  return RUN_TESTS( tests );
}
