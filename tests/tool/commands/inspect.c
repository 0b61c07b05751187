/* ftcubic inspect, and the marks and labels of its diagram. */

#include <math.h>
#include <string.h>

#include "pictures.h"
#include "programs.h"
#include "tool/diagram/symbols.h"
#include "tool/diagram/label_placer.h"

/* A pixel at a mark's full colour, as a PNG has it. */
static long
count_mark( const char* path, Mark mark )
{
  return count_colour( path, mark_colour( mark ) >> 8 | 0xFF000000U );
}

static void
an_invalid_glyph_has_its_offending_points_ringed( void** state )
{
  (void)state;
  FTCUBIC( 0, "inspect", OWN_FONT( "invalid.ttf" ), "good", "-ogood.png" );
  assert_int_equal( count_mark( "good.png", MARK_FAULT ), 0 );

  FTCUBIC( 1, "inspect", OWN_FONT( "invalid.ttf" ), "single", "-oone.png" );
  expect_one_line( "at contour 0, point 1" );
  FTCUBIC( 1, "inspect", OWN_FONT( "invalid.ttf" ), "two-faults",
           "-otwo.png" );

  /* The legend has a ring too. */
  expect_near( (double)count_mark( "two.png", MARK_FAULT ),
               1.5 * (double)count_mark( "one.png", MARK_FAULT ), 0.2 );
  assert_true( count_mark( "one.png", MARK_FAULT ) > 50 );
}

static void
a_size_adds_pixels_and_the_unhinted_outline( void** state )
{
  (void)state;
  FTCUBIC( 0, "inspect", "disc.ttf", "o", "-ounits.png" );
  FTCUBIC( 0, "inspect", "disc.ttf", "o", "--font-size=13", "-ohinted.png" );
  FTCUBIC( 0, "inspect", "disc.ttf", "o", "--font-size=13", "--hinting=none",
           "-oplain.png" );
  assert_true( measure_ink( "plain.png" ).area >
               2 * measure_ink( "units.png" ).area );
  assert_true( count_mark( "hinted.png", LINE_UNHINTED ) > 100 );
  assert_int_equal( count_mark( "plain.png", LINE_UNHINTED ), 0 );
}

static void
a_formula_shows_its_operands( void** state )
{
  (void)state;
  FTCUBIC( 0, "inspect", OWN_FONT( "formulas.ttf" ), "four",
           "-oformula.png" );
  FTCUBIC( 0, "inspect", OWN_FONT( "layers.otf" ), "four", "-olayers.png" );
  FTCUBIC( 0, "inspect", OWN_FONT( "formulas.ttf" ), "A.plain",
           "-oplain.png" );
  assert_true( count_mark( "formula.png", LINE_OPERAND ) > 300 );
  assert_true( count_mark( "layers.png", LINE_OPERAND ) > 300 );
  assert_int_equal( count_mark( "plain.png", LINE_OPERAND ), 0 );
}

static void
a_pdf_shows_what_the_png_does( void** state )
{
  (void)state;
  FTCUBIC( 0, "inspect", CUBICA, "g", "--font-size=14", "-og.png" );
  FTCUBIC( 0, "inspect", CUBICA, "g", "--font-size=14", "-og.pdf" );
  RUN( "pdftoppm", "-r", "72", "-png", "-singlefile", "g.pdf", "page" );
  expect_near( measure_ink( "page.png" ).area, measure_ink( "g.png" ).area,
               0.1 );
}

static void
labels_need_no_installed_font( void** state )
{
  (void)state;
  write_text( "fonts.conf", "<fontconfig></fontconfig>" );
  FTCUBIC( 0, "inspect", CUBICA, "space", "-owith.png" );
  RUN( "env", "FONTCONFIG_FILE=" SCRATCH_DIR "/inspect/fonts.conf", PROGRAM,
       "inspect", CUBICA, "space", "-owithout.png" );
  assert_true( same_bytes( "with.png", "without.png" ) );
}

static void
extreme_glyphs_are_drawn( void** state )
{
  (void)state;
  write_font( "far.ttf",
              "em 16 format 1 glyph .notdef 65535 contour Z -16000 -16000 C "
              "-16000 16000 16000 16000 Z 16000 -16000"
              " glyph speck 0 contour Z 5 5" );
  FTCUBIC( 0, "inspect", "far.ttf", "gid0", "-oa.svg" );
  FTCUBIC( 0, "inspect", "far.ttf", "gid0", "--font-size=200",
           "--hinting=none", "-oa.svg" );
  FTCUBIC( 0, "inspect", "far.ttf", "speck", "-oa.svg" );
}

static void
a_glyph_with_many_points_gets_a_larger_picture( void** state )
{
  char source[32768] = "format 1 glyph .notdef 500 contour C";

  (void)state;
  for ( int i = 0; i < 1600; i++ )
    append( source, sizeof source, " %.0f %.0f", 9000 * cos( i * M_PI / 800 ),
            9000 * sin( i * M_PI / 800 ) );
  write_font( "dense.ttf", source );
  FTCUBIC( 0, "inspect", "dense.ttf", "gid0", "-Osvg", "-o-" );
  expect_in( printed, "width=\"3300px\"" );
}

enum
{
  SAMPLE = 32
};

/* The pixels that a sample covers, whatever its colour. */
static void
silhouette( Mark mark, bool inked[SAMPLE][SAMPLE] )
{
  Canvas canvas;

  assert_true(
    canvas_open( &canvas, FORMAT_PNG, SAMPLE, SAMPLE, COLOUR_WHITE ) );
  mark_sample( canvas.cr, mark,
               ( Point ){ SAMPLE / 2.0 + 0.5, SAMPLE / 2.0 + 0.5 } );
  cairo_surface_flush( canvas.surface );
  for ( int y = 0; y < SAMPLE; y++ )
    for ( int x = 0; x < SAMPLE; x++ )
      inked[y][x] = ( picture_pixel( canvas.surface, x, y ) & 0xFF ) < 0xF0;
  canvas_close( &canvas );
}

static void
marks_differ_without_colour( void** state )
{
  static const Mark together[] = {
    MARK_ON_CURVE, MARK_QUADRATIC, MARK_CUBIC,       MARK_IMPLIED,
    MARK_FAULT,    MARK_DIRECTION, LINE_HANDLE,      LINE_HINTED,
    LINE_UNHINTED, LINE_OPERAND,   LINE_CONTROL_BOX, LINE_EXACT_BOX };

  bool inked[COUNT_OF( together )][SAMPLE][SAMPLE];

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( together ); i++ )
  {
    silhouette( together[i], inked[i] );
    for ( size_t j = 0; j < i; j++ )
      assert_memory_not_equal( inked[i], inked[j], sizeof inked[i] );
  }
}

static bool
overlap( Area a, Area b )
{
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
         b.y < a.y + a.height;
}

static void
labels_never_collide( void** state )
{
  enum
  {
    POINTS = 150
  };

  const Area area = { 20, 30, 300, 200 };
  uint64_t   seed = 1;
  Area       taken[2 * POINTS];
  size_t     count = POINTS;
  Placer     placer;

  (void)state;
  assert_true( placer_open( &placer, area ) );
  for ( size_t i = 0; i < POINTS; i++ )
  {
    taken[i] = ( Area ){ area.x + random_below( &seed, 292 ),
                         area.y + random_below( &seed, 192 ), 8, 8 };
    placer_reserve( &placer, taken[i] );
  }
  for ( size_t i = 0; i < POINTS; i++ )
  {
    Area box = { 0, 0, 14 + random_below( &seed, 100 ) / 10.0, 13 };

    if ( !placer_place( &placer, ( Point ){ taken[i].x + 4, taken[i].y + 4 },
                        (double)i, &box ) )
      continue;
    assert_true( box.x >= area.x &&
                 box.x + box.width <= area.x + area.width );
    assert_true( box.y >= area.y &&
                 box.y + box.height <= area.y + area.height );
    for ( size_t j = 0; j < count; j++ )
      assert_false( overlap( box, taken[j] ) );
    taken[count++] = box;
  }
  assert_true( count > POINTS + POINTS / 3 );
  placer_close( &placer );
}

static void
a_label_keeps_clear_of_a_neighbouring_point( void** state )
{
  const Point left = { 100, 100 }, right = { 134, 100 };
  Area        box = { 0, 0, 18, 13 };
  Placer      placer;

  (void)state;
  assert_true( placer_open( &placer, ( Area ){ 0, 0, 300, 200 } ) );
  assert_true( placer_add_anchor( &placer, left ) &&
               placer_add_anchor( &placer, right ) );
  assert_true( placer_place( &placer, left, 0, &box ) );
  assert_true( point_distance( right, nearest_in( box, right ) ) >
               1.5 * point_distance( left, nearest_in( box, left ) ) );
  placer_close( &placer );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( an_invalid_glyph_has_its_offending_points_ringed ),
    cmocka_unit_test( a_size_adds_pixels_and_the_unhinted_outline ),
    cmocka_unit_test( a_formula_shows_its_operands ),
    cmocka_unit_test( a_pdf_shows_what_the_png_does ),
    cmocka_unit_test( labels_need_no_installed_font ),
    cmocka_unit_test( extreme_glyphs_are_drawn ),
    cmocka_unit_test( a_glyph_with_many_points_gets_a_larger_picture ),
    cmocka_unit_test( marks_differ_without_colour ),
    cmocka_unit_test( labels_never_collide ),
    cmocka_unit_test( a_label_keeps_clear_of_a_neighbouring_point ),
  };

  enter_scratch( "inspect" );
  write_font( "disc.ttf", DISC_FONT );
  return RUN_TESTS( tests );
}
