/* ftcubic view without a display. */

#include <math.h>
#include <stdlib.h>

#include "pictures.h"
#include "programs.h"
#include "tool/viewer/keys.h"
#include "tool/viewer/screen.h"

static Viewer viewer;

static void
open_viewer( const char* first, const char* second, const char* text )
{
  static const View_Options options = { .style = { .size = 48 } };
  static char*              paths[3];

  paths[0] = (char*)first;
  paths[1] = (char*)second;
  viewer_close( &viewer );
  assert_true( viewer_open( &viewer, paths, text, &options ) );
}

/* Draws the screen, and returns a checksum of all but its two bars. */
static uint32_t
look( void )
{
  Canvas   canvas;
  uint32_t sum = 0;

  assert_true( viewer_draw( &viewer, &canvas ) );
  assert_int_equal( cairo_status( canvas.cr ), CAIRO_STATUS_SUCCESS );
  cairo_surface_flush( canvas.surface );
  for ( int y = 32; y < canvas.height - 32; y += 2 )
    for ( int x = 0; x < canvas.width; x++ )
      sum = sum * 31 + picture_pixel( canvas.surface, x, y );
  canvas_close( &canvas );
  return sum;
}

static void
press( const char* keys, const char* status )
{
  char line[LINE_SIZE];

  assert_true( viewer_replay( &viewer, keys ) );
  expect_in( viewer_status( &viewer, line ), status );
}

static void
keys_follow_ftview( void** state )
{
  (void)state;
  open_viewer( CUBICA, OWN_FONT( "hinted.ttf" ), NULL );
  press(
    "",
    "Cubica.ttf: all glyphs; glyph 0 (.notdef); 48 px, hinting none, gray" );
  press( "4", ": text;" );
  press( " ", ": waterfall;" );
  press( "<BackSpace><BackSpace>", ": all glyphs;" );
  press( "<Up><PageUp><Down><Down>", "; 57 px" );
  press( "<Left><F8><F8><Right><F7>", "; glyph 17 " );
  press( "A", ", mono" );
  press( "l", ", lcd" );
  press( "C", "hinting light, gray" );
  press( "hh", "hinting auto" );
  press( "<End>nhh",
         "hinted.ttf: all glyphs; glyph 18 (late); 57 px, hinting native" );
  press( "f", "hinting auto" );
  press( "n<Home>", "Cubica.ttf: all glyphs; glyph 0 " );
  press( "<PageDown><PageDown><PageDown><PageDown><PageDown><PageDown>",
         "; 1 px" );
  press( "q<Up>", "; 1 px" );
  assert_true( viewer.quit );
}

static void
keys_follow_ftgrid_on_one_glyph( void** state )
{
  static const char* const toggles[] = { "B", "G", "o", "d",
                                         "D", "s", "h", "?" };

  (void)state;
  open_viewer( "disc.ttf", NULL, NULL );
  press( "<Right><Return><Up>", "one glyph; glyph 1 (disc); 48.5 px" );

  const uint32_t plain = look();

  for ( size_t i = 0; i < COUNT_OF( toggles ); i++ )
  {
    press( toggles[i], "" );
    assert_int_not_equal( look(), plain );
    press( toggles[i], "" );
    assert_int_equal( look(), plain );
  }
  press( "<PageUp>ij", "zoom 125%" );
  assert_true( viewer.diagram.pan.x < 0 && viewer.diagram.pan.y < 0 );
  press( " ", "one glyph" );
  assert_int_equal( look(), plain );
}

static void
axes_move_by_fiftieths_and_outlast_a_reload( void** state )
{
  (void)state;
  open_viewer( OWN_FONT( "variable.ttf" ), NULL, "o" );

  const uint32_t regular = look();

  press( "<F4><F4><F2><F3>", "wght=432, *wdth=97" );

  const uint32_t varied = look();

  assert_int_not_equal( varied, regular );
  press( "s", "as stock FreeType reads it" );
  press( "s", "wght=432, *wdth=97" );
  assert_int_equal( look(), varied );
}

static void
a_font_that_stock_cannot_open_stays_up( void** state )
{
  (void)state;
  open_viewer( OWN_FONT( "upper.ttf" ), NULL, NULL );
  press( "s", "upper.ttf: all glyphs" );
  expect_in( viewer.message, "stock FreeType" );
}

static void
e_visits_the_invalid_glyphs( void** state )
{
  (void)state;
  open_viewer( OWN_FONT( "invalid.ttf" ), CUBICA, NULL );
  press( "e", "one glyph; glyph 2 (single)" );
  press( "E", "(uses-user)" );
  press( "e", "(single)" );
  press( "ne", "glyph 2 " );
  assert_string_equal( viewer.message, "No glyph is invalid" );
}

static void
the_font_reloads_when_its_file_changes( void** state )
{
  (void)state;
  write_font( "live.ttf", DISC_FONT );
  open_viewer( "live.ttf", NULL, NULL );
  press( "<End>", "(disc)" );
  assert_false( viewer_poll( &viewer ) );

  const uint32_t before = look();

  write_text( "live.ttf", "half" );
  assert_true( viewer_poll( &viewer ) );
  expect_in( viewer.message, "not a font" );
  assert_false( viewer_poll( &viewer ) );
  assert_int_equal( look(), before );

  write_font( "live.ttf", "glyph .notdef 500" );
  assert_true( viewer_poll( &viewer ) );
  press( "", "glyph 0 (.notdef)" );
}

static void
the_mouse_picks_scrolls_and_zooms( void** state )
{
  const Point spot = { 250, 200 };

  (void)state;
  open_viewer( DEJAVU, NULL, "WAVE" );
  look();
  viewer_click( &viewer, ( Point ){ 80, 80 } );
  press( "", "one glyph; glyph 36 (A)" );

  /* Zooming keeps the spot under the pointer still. */
  look();
  viewer_wheel( &viewer, 2, spot );
  expect_near( viewer.diagram.centre.x + viewer.diagram.pan.x +
                 viewer.diagram.zoom * ( spot.x - viewer.diagram.centre.x ),
               spot.x, 1e-9 );
  press( "", "zoom 156%" );

  press( "1<Home>", "" );
  look();
  viewer_wheel( &viewer, -3, spot );
  look();
  viewer_click( &viewer, ( Point ){ 30, 60 } );
  assert_int_equal( viewer.diagram.glyph, 3 * viewer.columns );
}

static void
any_keys_leave_a_screen_that_draws( void** state )
{
  static const char* const keys[] = {
    "1",    "4", "5", "6", "Right", "End", "Home", "PageUp", "PageDown",
    "Down", "n", "s", "e", "H",     "F6",  "F4",   "i",      "?" };

  uint64_t seed = 7;

  (void)state;
  open_viewer( OWN_FONT( "formulas-invalid.ttf" ), OWN_FONT( "layers.otf" ),
               NULL );
  for ( int round = 0; round < 60; round++ )
  {
    for ( int i = 0; i < 5; i++ )
      viewer_key( &viewer, keys[random_below( &seed, COUNT_OF( keys ) )] );
    viewer_wheel( &viewer, (int)random_below( &seed, 41 ) - 20,
                  ( Point ){ 99, 99 } );
    viewer.width  = 1 + (int)random_below( &seed, 600 );
    viewer.height = 1 + (int)random_below( &seed, 400 );
    look();
  }
}

static void
keys_replay_from_the_command_line( void** state )
{
  (void)state;
  FTCUBIC( 0, "view", "disc.ttf", "--text=o", "--font-size=400",
           "--keys=PsPq" );
  expect_in( printed, "disc.ttf as stock FreeType reads it: text" );
  expect_near( (double)count_colour( "ftcubic-view-1.png", 0xFF000000 ),
               DISC_AREA * 400 * 400, 0.015 );
  assert_true( (double)count_colour( "ftcubic-view-2.png", 0xFF000000 ) >
               1.05 * DISC_AREA * 400 * 400 );

  FTCUBIC( 0, "view", "disc.ttf", "--glyph=o", "--keys=", "-oend.png" );
  assert_string_equal(
    printed,
    "disc.ttf: one glyph; glyph 1 (disc); 48 px, hinting none, gray\n" );
  assert_true( exists( "end.png" ) );

  REFUSED( "no key 'Uq'", "view", "disc.ttf", "--keys=<Uq>" );
  REFUSED( "cannot write none/a.png", "view", "disc.ttf", "--keys=P",
           "-onone/a.png" );
  REFUSED( "absent.ttf", "view", "disc.ttf", "absent.ttf", "--keys=q" );
  REFUSED( "use --keys", "view", "disc.ttf" );
}

static void
axes_outlast_a_font_without_them( void** state )
{
  const char* variable = OWN_FONT( "variable.ttf" );

  (void)state;
  FTCUBIC( 0, "view", variable, CUBICA, "--variations=wght=700",
           "--keys=nn" );
  expect_in( printed, "wght=700" );
  FTCUBIC( 0, "view", CUBICA, variable, "--variations=wght=700",
           "--keys=n<F4>nn" );
  expect_in( printed, "wght=716" );
  REFUSED( "no axis 'opsz'", "view", CUBICA, variable, "--variations=opsz=9",
           "--keys=n" );
}

static void
a_vertical_waterfall_fills_the_width( void** state )
{
  int right = 0;

  (void)state;
  open_viewer( "disc.ttf", NULL, "ooo" );
  viewer.options.shape.direction = "ttb";
  press( "5", "waterfall" );
  (void)look();
  for ( size_t i = 0; i < viewer.target_count; i++ )
    right = (int)fmax( right, viewer.targets[i].area.x );
  assert_true( right > viewer.width * 3 / 4 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( keys_follow_ftview ),
    cmocka_unit_test( keys_follow_ftgrid_on_one_glyph ),
    cmocka_unit_test( axes_move_by_fiftieths_and_outlast_a_reload ),
    cmocka_unit_test( a_font_that_stock_cannot_open_stays_up ),
    cmocka_unit_test( e_visits_the_invalid_glyphs ),
    cmocka_unit_test( the_font_reloads_when_its_file_changes ),
    cmocka_unit_test( the_mouse_picks_scrolls_and_zooms ),
    cmocka_unit_test( any_keys_leave_a_screen_that_draws ),
    cmocka_unit_test( keys_replay_from_the_command_line ),
    cmocka_unit_test( axes_outlast_a_font_without_them ),
    cmocka_unit_test( a_vertical_waterfall_fills_the_width ),
  };

  enter_scratch( "viewer" );
  write_font( "disc.ttf", DISC_FONT );
  return RUN_TESTS( tests );
}
