/* ftcubic render, measured against geometry. */

#include <stdlib.h>

#include "pictures.h"
#include "programs.h"

#define RENDER( ... )                                                        \
  ( FTCUBIC( 0, "render", "-oa.png", "--font-size=100", "--margin=0",        \
             __VA_ARGS__ ),                                                  \
    measure_ink( "a.png" ) )

static void
a_cubic_circle_is_round( void** state )
{
  const Ink ink = RENDER( "disc.ttf", "o" );

  (void)state;
  expect_near( ink.area, DISC_AREA * 100 * 100, 0.01 );
  assert_int_equal( ink.width, 100 );
  assert_int_equal( ink.left, 10 );
  assert_int_equal( ink.right, 90 );
  assert_int_equal( ink.top, 0 );
  assert_int_equal( ink.bottom, 80 );
  assert_true( RENDER( "disc.ttf", "o", "--cubic-outlines=off" ).area >
               1.05 * ink.area );
}

static void
vector_formats_hold_paths_and_no_font( void** state )
{
  size_t size;

  (void)state;
  FTCUBIC( 0, "render", "disc.ttf", "o", "--font-size=200", "-oa.pdf" );
  RUN( "pdftoppm", "-r", "72", "-png", "-singlefile", "a.pdf", "page" );
  expect_near( measure_ink( "page.png" ).area, DISC_AREA * 200 * 200, 0.015 );
  RUN( "pdffonts", "a.pdf" );
  assert_int_equal( count_in( printed, "\n" ), 2 );

  FTCUBIC( 0, "render", "disc.ttf", "o", "--font-size=1000", "--margin=0",
           "-Osvg", "-opicture" );

  char* svg = (char*)read_file( "picture", &size );

  expect_in( svg, "C 100 179 279 0 500 0" );
  expect_not_in( svg, "<image" );
  free( svg );
}

static void
each_render_mode_has_its_kind_of_pixel( void** state )
{
  const Ink gray = RENDER( "disc.ttf", "o" );
  const Ink mono = RENDER( "disc.ttf", "o", "--antialias=mono" );
  const Ink lcd  = RENDER( "disc.ttf", "o", "--antialias=lcd" );
  const Ink tall = RENDER( "disc.ttf", "o", "--antialias=lcd-v" );

  (void)state;
  assert_true( gray.grays > 0 && gray.tinted == 0 );
  assert_int_equal( mono.grays, 0 );
  assert_true( lcd.tinted > 0 && tall.tinted > 0 );
  expect_near( mono.area, gray.area, 0.02 );
  expect_near( lcd.area, gray.area, 0.02 );
  expect_near( tall.area, gray.area, 0.02 );
}

static void
hinting_puts_edges_on_pixels( void** state )
{
  (void)state;
  write_font( "bar.ttf", "glyph .notdef 500 glyph bar 1000 U+006F contour Z "
                         "100 0 100 505 900 505 900 0"
                         " instructions SVTCA[0] 1 MDAP[1] 2 MDAP[1]" );
  assert_true( RENDER( "bar.ttf", "o" ).grays > 0 );
  assert_int_equal( RENDER( "bar.ttf", "o", "--hinting=native" ).grays, 0 );
}

static void
colours_and_transparency( void** state )
{
  (void)state;
  RENDER( "disc.ttf", "o", "--foreground=#102030", "--background=FFEEDD" );
  assert_true( count_colour( "a.png", 0xFF102030 ) > 4500 );
  assert_true( count_colour( "a.png", 0xFFFFEEDD ) > 4500 );
  RENDER( "disc.ttf", "o", "--foreground=FF000080", "--background=00000000" );
  assert_true( count_colour( "a.png", 0x80800000 ) > 4500 );
  assert_true( count_colour( "a.png", 0 ) > 4500 );
}

static void
upper_case_metrics_kerning_and_axes_space_the_text( void** state )
{
  const char* font = OWN_FONT( "upper.ttf" );

  (void)state;
  /* 620 for o, 200 for the dot, -40 between them, and 40 each for wght. */
  assert_int_equal( RENDER( font, "o." ).width, 78 );
  assert_int_equal( RENDER( font, "o.", "--features=-kern" ).width, 82 );
  assert_int_equal( RENDER( font, "o.", "--variations=wght=900" ).width, 86 );
  assert_int_equal( RENDER( font, "o.", "--direction=ttb" ).height, 120 );
  assert_int_equal( RENDER( OWN_FONT( "hybrid.ttf" ), "oo" ).width, 124 );
  assert_int_equal(
    RENDER( OWN_FONT( "hybrid.ttf" ), "oo", "--cubic-outlines=off" ).width,
    140 );
}

static void
glyph_ids_pass_16_bits( void** state )
{
  (void)state;
  write_font( "many.ttf", "tables upper glyph .notdef 500 fill-to 69000 100 "
                          "glyph disc 1200 U+006F" DISC_CONTOUR );

  const Ink ink = RENDER( "many.ttf", "oo" );

  assert_int_equal( ink.width, 240 );
  expect_near( ink.area, 2 * DISC_AREA * 100 * 100, 0.01 );
}

static void
lines_and_directions( void** state )
{
  (void)state;
  write_font( "two.ttf", DISC_FONT "glyph space 1000 U+0020" );
  assert_int_equal( RENDER( "two.ttf", "o " ).left, 10 );
  assert_int_equal( RENDER( "two.ttf", "o ", "--direction=rtl" ).left, 110 );
  assert_int_equal( RENDER( "two.ttf", "\to" ).left, 110 );
  assert_int_equal( RENDER( "two.ttf", "o\n\no" ).bottom, 280 );
}

static void
ink_outside_the_line_is_kept( void** state )
{
  (void)state;
  write_font( "tall.ttf", "ascent 100 descent -100 format 1 glyph .notdef "
                          "500 glyph o 200 U+006F" DISC_CONTOUR );
  expect_near( RENDER( "tall.ttf", "o" ).area, DISC_AREA * 100 * 100, 0.01 );
}

/* The mark hangs on stored point 2, which implied points would displace. */
static void
anchors_name_stored_points( void** state )
{
  (void)state;
  write_font(
    "anchor.ttf", DISC_FONT
    "glyph mark 0 U+0301 contour Z 0 0 0 400 400 400 400 0 "
    "table GPOS \"0001 0000 000A 001E 002C\""
    " \"0001 44464C54 0008 0004 0000 0000 FFFF 0001 0000\""
    " \"0001 6D61726B 0008 0000 0001 0000\""
    " \"0001 0004 0004 0000 0001 0008\""
    " \"0001 000C 0012 0001 0018 0024 0001 0001 0002 0001 0001 0001\""
    " \"0001 0000 0006 0001 0000 0000 0001 0004 0002 0000 0000 0002\"" );
  assert_int_equal(
    RENDER( "anchor.ttf", "o\xCC\x81", "--hinting=native" ).right, 72 + 40 );
}

static void
trouble_with_a_glyph_is_told( void** state )
{
  (void)state;
  RENDER( "disc.ttf", "oxy" );
  expect_one_line( "no glyph for U+0078 and 1 more" );
  FTCUBIC( 1, "render", OWN_FONT( "invalid.ttf" ), "ab", "-oinvalid.png" );
  expect_one_line(
    "glyph 2 (single) cannot be drawn: a run of cubic controls" );
  assert_true( measure_ink( "invalid.png" ).area > 0 );
}

static void
a_column_is_centred_without_vertical_metrics( void** state )
{
  const char*       inter = SYSTEM_FONT( "opentype/inter/Inter-Regular.otf" );
  const char* const fonts[]   = { inter, DEJAVU };
  const char* const letters[] = { "A", "W", "H" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    for ( size_t j = 0; j < COUNT_OF( letters ); j++ )
    {
      const Ink ink = RENDER( fonts[i], letters[j], "--direction=ttb" );

      assert_true( abs( ink.left + ink.right - ink.width ) <= 2 );
      assert_true( abs( ink.top + ink.bottom - ink.height ) <= 2 );
    }

  /* The font's own metrics still count: the top bearing is 50. */
  write_font( "down.ttf", DISC_FONT "vertical 1200 50 tables upper" );
  assert_int_equal( RENDER( "down.ttf", "o", "--direction=ttb" ).top, 5 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_cubic_circle_is_round ),
    cmocka_unit_test( vector_formats_hold_paths_and_no_font ),
    cmocka_unit_test( each_render_mode_has_its_kind_of_pixel ),
    cmocka_unit_test( hinting_puts_edges_on_pixels ),
    cmocka_unit_test( colours_and_transparency ),
    cmocka_unit_test( upper_case_metrics_kerning_and_axes_space_the_text ),
    cmocka_unit_test( glyph_ids_pass_16_bits ),
    cmocka_unit_test( lines_and_directions ),
    cmocka_unit_test( ink_outside_the_line_is_kept ),
    cmocka_unit_test( anchors_name_stored_points ),
    cmocka_unit_test( trouble_with_a_glyph_is_told ),
    cmocka_unit_test( a_column_is_centred_without_vertical_metrics ),
  };

  enter_scratch( "render" );
  write_font( "disc.ttf", DISC_FONT );
  return RUN_TESTS( tests );
}
