/* Colour layers, bitmaps, and the limits on drawing. */

#include "pictures.h"
#include "programs.h"
#include "tool/draw/typeset.h"

#define RED   0xFFFF0000U
#define GREEN 0xFF00FF00U
#define BLUE  0xFF0000FFU
#define BLACK 0xFF000000U

#define EMOJI    SYSTEM_FONT( "truetype/noto/NotoColorEmoji.ttf" )
#define FIXEDSYS "/usr/share/wine/fonts/fixedsys.ttf"

#define DRAW( status, ... )                                                  \
  FTCUBIC( status, "render", "-oa.png", "--font-size=100", "--margin=0",     \
           __VA_ARGS__ )

/* A has only a box to carry, and B a square of 30 pixels at size 100. */
#define GLYPHS                                                               \
  "format 1 glyph .notdef 500 "                                              \
  "glyph A 1000 U+0041 contour Z 0 0 contour Z 900 800 0 0 "                 \
  "glyph B 1000 U+0042 contour Z 0 0 0 300 300 300 300 0 "                   \
  "glyph disc 1000" DISC_CONTOUR                                             \
  "glyph pip 1000 contour Z 400 300 400 500 600 500 600 300 "

/* Red, or in palette 1 blue.  A and B are the disc under a pip in the */
/* text's colour.                                                      */
#define CPAL                                                                 \
  " table CPAL \"0000 0001 0002 0002 00000010 0000 0001 0000ffff "           \
  "ff0000ff\" "
#define LAYERED                                                              \
  GLYPHS CPAL "table COLR \"0000 0002 0000000e 0000001a 0002\" "             \
              "\"0001 0000 0002  0002 0000 0002  0003 0000  0004 ffff\" "

/* The disc's whole pixels: its area, less the pip and about half its rim. */
#define DISC_PIXELS ( DISC_AREA * 100 * 100 - 400 - 140 )

static double
pixels( uint32_t colour )
{
  return (double)count_colour( "a.png", colour );
}

static void
layers_serve_a_glyph_with_no_ink( void** state )
{
  (void)state;
  write_font( "a.ttf", LAYERED );
  DRAW( 0, "a.ttf", "A", "--foreground=00FF00" );
  assert_string_equal( complained, "" );
  expect_near( pixels( RED ), DISC_PIXELS, 0.02 );
  assert_int_equal( pixels( GREEN ), 400 );

  DRAW( 0, "a.ttf", "A", "--font-palette=1" );
  expect_near( pixels( BLUE ), DISC_PIXELS, 0.02 );
  REFUSED( "no palette 2; the font has 2", "render", "a.ttf", "A", "-oa.png",
           "--font-palette=2" );

  DRAW( 0, "a.ttf", "A", "-oa.pdf" );
  RUN( "pdftoppm", "-r", "72", "-png", "-singlefile", "a.pdf", "a" );
  expect_near( pixels( RED ), DISC_PIXELS, 0.05 );

  FTCUBIC( 0, "outline", "a.ttf", "A" );
  expect_in( printed, "# artwork: 2 colour layers: disc, pip\n" );
}

static void
the_option_is_named_where_it_matters( void** state )
{
  (void)state;
  write_font( "a.ttf", LAYERED );
  DRAW( 0, "a.ttf", "B" );
  expect_one_line( "--color" );
  assert_int_equal( pixels( BLACK ), 900 );
  assert_int_equal( pixels( RED ), 0 );
  DRAW( 0, "a.ttf", "B", "--color" );
  assert_string_equal( complained, "" );
  expect_near( pixels( RED ), DISC_PIXELS, 0.02 );

  FTCUBIC( 0, "view", "a.ttf", "--text=B", "--keys=" );
  expect_one_line( "--color" );
  FTCUBIC( 0, "view", "a.ttf", "--text=B", "--keys=ci", "--font-size=100",
           "-oa.png" );
  assert_string_equal( complained, "" );
  expect_in( printed, "; colour; palette 1" );
  expect_near( pixels( BLUE ), DISC_PIXELS, 0.02 );
}

static void
baselines_of_version_1_have_outlines_alone( void** state )
{
  const Style        style = { .size = 100 };
  const Page_Options page  = { COLOUR_BLACK, COLOUR_WHITE, 0 };
  Tool_Font          font;
  Layout             layout;
  Canvas             canvas;

  (void)state;
  write_font( "a.ttf", LAYERED );
  assert_true(
    font_open( &font, "a.ttf", &( Face_Options ){ .legacy = true } ) );
  assert_true(
    layout_text( &layout, &font, &style, &( Shape_Options ){ 0 }, "AB" ) );
  assert_int_equal(
    typeset_page( &canvas, FORMAT_PNG, &font, &style, &layout, &page ),
    STATUS_OK );
  assert_true( canvas_save( &canvas, "a.png" ) );
  expect_near( measure_ink( "a.png" ).area, 900, 0.001 );
  canvas_close( &canvas );
  layout_free( &layout );
  font_close( &font );
}

static void
what_is_not_drawn_is_said( void** state )
{
  static const char* const cases[][2] = {
    { GLYPHS CPAL
      "table COLR \"0001 0000 00000000 00000000 0000 00000022\" "
      "\"00000000 00000000 00000000 00000000  00000001 0001 0000000a\" "
      "\"0a 000006 0003  02 0000 4000\"",
      "'COLR' version 1" },
    { GLYPHS "table \"SVG \" \"0000 0000000a 00000000\" "
             "\"0001 0001 0001 0000000e 00000006 3c7376672f3e\"",
      "'SVG '" },
    { GLYPHS "table sbix \"0001 0001 00000001 0000000c 0014 0048\" "
             "\"0000001c 0000001c 00000028 00000028 00000028 00000028\" "
             "\"0000 0000 6a706720 ffd8ffe0\"",
      "not PNG" } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    write_font( "a.ttf", cases[i][0] );
    DRAW( 0, "a.ttf", "A" );
    expect_one_line( cases[i][1] );
    assert_true( measure_ink( "a.png" ).area > 100 );
    DRAW( 0, "a.ttf", "B" );
    assert_string_equal( complained, "" );
    FTCUBIC( 0, "outline", "a.ttf", "A" );
    expect_in( printed, cases[i][1] );
  }

  write_font( "a.ttf", LAYERED "drop CPAL" );
  DRAW( 0, "a.ttf", "A" );
  expect_one_line( "not drawn: 'COLR'" );

  /* The first layer names a colour that the palette lacks. */
  write_font( "a.ttf", LAYERED "patch COLR 28 \"0007\"" );
  DRAW( 1, "a.ttf", "A" );
  expect_one_line( "glyph 1 (A) cannot be drawn" );
}

typedef struct Png_
{
  char     hex[LINE_SIZE / 4];
  unsigned size;

} Png;

static cairo_status_t
add_bytes( void* user, const unsigned char* data, unsigned size )
{
  Png* png = user;

  for ( unsigned i = 0; i < size; i++, png->size++ )
    append( png->hex, sizeof png->hex, "%02x", data[i] );
  return CAIRO_STATUS_SUCCESS;
}

static Png
square_png( int side, uint32_t colour )
{
  cairo_surface_t* image =
    cairo_image_surface_create( CAIRO_FORMAT_ARGB32, side, side );
  cairo_t* cr  = cairo_create( image );
  Png      png = { .size = 0 };

  set_colour( cr, colour << 8 | 0xFF );
  cairo_paint( cr );
  cairo_destroy( cr );
  cairo_surface_write_to_png_stream( image, add_bytes, &png );
  cairo_surface_destroy( image );
  return png;
}

/* A is a square of half an em: red in the strike of 20, blue in that of 40. */
static void
write_sbix( const char* edits )
{
  const Png pngs[] = { square_png( 10, RED ), square_png( 20, BLUE ) };
  char      source[LINE_SIZE] = GLYPHS;

  append( source, sizeof source,
          "table sbix \"0001 0001 00000002 00000010 %08x\"",
          16 + 36 + pngs[0].size );
  for ( unsigned i = 0; i < 2; i++ )
  {
    const unsigned end = 36 + pngs[i].size;

    append( source, sizeof source,
            " \"%04x 0048 0000001c 0000001c %08x %08x %08x %08x\""
            " \"0000 0000 706e6720 %s\"",
            20 * ( i + 1 ), end, end, end, end, pngs[i].hex );
  }
  append( source, sizeof source, " %s", edits );
  write_font( "a.ttf", source );
}

/* A is a red square of half an em, in a strike of 20. */
static void
write_cbdt( const char* path, const char* edits )
{
  const Png png               = square_png( 10, RED );
  char      source[LINE_SIZE] = GLYPHS;

  append(
    source, sizeof source,
    "table CBDT \"0003 0000 0a 0a 00 0a 14 %08x %s\" "
    "table CBLC \"0003 0000 00000001 00000038 00000018 00000001\" "
    "\"00000000 10fc1400 00000000 00000000 10fc1400 00000000 00000000\" "
    "\"0001 0001 14 14 20 01  0001 0001 00000008\" "
    "\"0001 0011 00000004 00000000 %08x\" %s",
    png.size, png.hex, 9 + png.size, edits );
  write_font( path, source );
}

static void
expect_square_on_the_baseline( uint32_t colour )
{
  const Ink ink = measure_ink( "a.png" );

  assert_int_equal( pixels( colour ), 50 * 50 );
  assert_int_equal( ink.left, 0 );
  assert_int_equal( ink.bottom, 80 );
}

static void
bitmaps_are_scaled_from_the_nearest_strike( void** state )
{
  (void)state;
  write_sbix( "" );
  DRAW( 0, "a.ttf", "A" );
  expect_square_on_the_baseline( BLUE );
  DRAW( 0, "a.ttf", "A", "--font-size=22" );
  assert_int_equal( pixels( BLUE ), 11 * 11 );
  DRAW( 0, "a.ttf", "A", "--font-size=16" );
  assert_int_equal( pixels( RED ), 8 * 8 );

  write_sbix( "drop glyf drop loca" );
  DRAW( 0, "a.ttf", "A" );
  expect_square_on_the_baseline( BLUE );
}

static void
outlines_beside_cbdt_are_not_hidden( void** state )
{
  static const char* const spellings[] = { "", "tables upper" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( spellings ); i++ )
  {
    write_cbdt( "a.ttf", spellings[i] );
    DRAW( 0, "a.ttf", "AB" );
    assert_int_equal( pixels( RED ), 50 * 50 );
    assert_int_equal( pixels( BLACK ), 900 );
    FTCUBIC( 0, "outline", "a.ttf", "B" );
    expect_in( printed, "L300 300" );
  }

  write_cbdt( "a.ttf", "drop glyf drop loca" );
  DRAW( 0, "a.ttf", "A" );
  expect_square_on_the_baseline( RED );
  DRAW( 0, "a.ttf", "AA", "-oa.svg" );
  FTCUBIC( 0, "view", "a.ttf", "--keys=5h6<Right>", "-oa.png" );
  assert_true( pixels( RED ) > 50 * 50 );
  REFUSED( "no outlines, only bitmaps", "outline", "a.ttf", "A" );
}

static void
real_bitmap_fonts_are_drawn( void** state )
{
  (void)state;
  require_file( EMOJI );
  require_file( FIXEDSYS );

  /* Two letters make one flag, which advances 2,550 units of 2,048. */
  DRAW( 0, EMOJI, "\xF0\x9F\x87\xAF\xF0\x9F\x87\xB5" );
  assert_string_equal( complained, "" );
  assert_in_range( measure_ink( "a.png" ).width, 124, 126 );
  assert_true( measure_ink( "a.png" ).tinted > 1000 );

  DRAW( 0, FIXEDSYS, "H", "--foreground=00FF00" );
  assert_true( pixels( GREEN ) > 500 );
}

static void
a_limit_is_no_finding( void** state )
{
  (void)state;
  write_font( "a.ttf", "glyph .notdef 500 glyph A 900 U+0041 "
                       "contour Z 0 0 0 800 900 800 900 0 "
                       "glyph B 12000 U+0042 "
                       "contour Z 0 0 0 100 12000 100 12000 0" );
  REFUSED( "the limit is 50331648", "render", "a.ttf", "A", "-obig.png",
           "--font-size=5200", "--antialias=lcd" );
  assert_false( exists( "big.png" ) );
  FTCUBIC( 0, "inspect", "a.ttf", "A", "-obig.svg", "--font-size=5200",
           "--antialias=lcd" );
  expect_one_line( "the limit is 50331648" );

  /* Twelve ems, as wide as some Arabic ligatures. */
  DRAW( 0, "a.ttf", "B" );
  assert_int_equal( pixels( BLACK ), 1200 * 10 );
}

static void
a_long_pdf_page_is_scaled( void** state )
{
  (void)state;
  write_font( "a.ttf", "glyph .notdef 500 glyph A 1000 U+0041 "
                       "contour Z 0 0 0 500 500 500 500 0" );
  DRAW( 0, "a.ttf", "AAAAAAAAAAAAAAAAAA", "--font-size=800", "-oa.pdf" );
  assert_string_equal( complained, "" );
  DRAW( 0, "a.ttf", "AAAAAAAAAAAAAAAAAA", "--font-size=1000", "-oa.pdf" );
  expect_one_line( "scaled to 80.0%" );
  RUN( "pdftoppm", "-r", "9", "-png", "-singlefile", "a.pdf", "a" );

  const Ink ink = measure_ink( "a.png" );

  assert_int_equal( ink.width, 14400 / 8 );
  expect_near( ink.area, 18 * 50 * 50, 0.05 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( layers_serve_a_glyph_with_no_ink ),
    cmocka_unit_test( the_option_is_named_where_it_matters ),
    cmocka_unit_test( baselines_of_version_1_have_outlines_alone ),
    cmocka_unit_test( what_is_not_drawn_is_said ),
    cmocka_unit_test( bitmaps_are_scaled_from_the_nearest_strike ),
    cmocka_unit_test( outlines_beside_cbdt_are_not_hidden ),
    cmocka_unit_test( real_bitmap_fonts_are_drawn ),
    cmocka_unit_test( a_limit_is_no_finding ),
    cmocka_unit_test( a_long_pdf_page_is_scaled ),
  };

  enter_scratch( "artwork" );
  return RUN_TESTS( tests );
}
