/* Converted fonts as web fonts, in headless Chromium. */

#include "browser.h"
#include "shipping.h"

/* Gives what a text looks like in a font file, or "refused". */
static const char page[] =
  "<!doctype html><meta charset=utf-8><script>"
  "async function draw( file, text, size ) {"
  "  const name = file.replace( /\\W/g, '' );"
  "  const face = new FontFace( name, `url(${file})` );"
  "  try { document.fonts.add( await face.load() ) }"
  "  catch { return 'refused' }"
  "  const pen = new OffscreenCanvas( 400, 200 ).getContext( '2d' );"
  "  pen.font = `${size}px ${name}`;"
  "  pen.fillText( text, 10, 150 );"
  "  const pixels = pen.getImageData( 0, 0, 400, 200 ).data;"
  "  return { width: pen.measureText( text ).width, pixels: pixels.join(),"
  "           ink: pixels.reduce( ( sum, value ) => sum + value ) / 255 }"
  "}</script>";

static void
open_page( void )
{
  write_text( "page.html", page );
  browser_visit( "page.html" );
}

static void
a_hybrid_loads_and_cubics_in_glyf_do_not( void** state )
{
  (void)state;
  write_font( "disc.ttf", DISC_FONT );
  FTCUBIC( 0, "convert", "disc.ttf", "--to=cubic", "--tables=hybrid", "-o",
           "hybrid.woff2" );
  FTCUBIC( 0, "convert", "disc.ttf", "--to=cubic", "-o", "cubic.woff2" );
  open_page();

  json_t* drawn = browser_evaluate( "draw( 'hybrid.woff2', 'o', 100 )" );

  assert_float_equal( json_number_value( json_object_get( drawn, "width" ) ),
                      100, 0.01 );
  assert_float_equal( json_number_value( json_object_get( drawn, "ink" ) ),
                      DISC_AREA * 100 * 100, 50 );
  assert_int_equal( browser_complaints(), 0 );

  browser_expect( "draw( 'cubic.woff2', 'o', 100 )", "\"refused\"" );
}

/* The last glyphs are the first that a wrong size or offset loses. */
static void
a_real_font_looks_the_same_in_each_format( void** state )
{
  static const char* const names[] = { "real.ttf", "real.woff",
                                       "real.woff2" };

  Font font = ascii_of( CANTARELL );

  (void)state;
  font_free( &font );
  for ( size_t i = 0; i < COUNT_OF( names ); i++ )
    FTCUBIC( 0, "convert", "ascii.otf", "--to=cubic", "--tables=hybrid",
             FTCUBIC_HINTING ? "--hint" : "--jobs=1", "-o", names[i] );

  open_page();
  browser_expect(
    "Promise.all( [ 'ttf', 'woff', 'woff2' ].map( format =>"
    "  draw( 'real.' + format, 'Hamburgefonstiv 0189 {@&~^}', 24 ) ) )"
    ".then( all => all.map( one =>"
    "  one.ink > 1000 && one.pixels == all[0].pixels ) )",
    "[true, true, true]" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_hybrid_loads_and_cubics_in_glyf_do_not ),
    cmocka_unit_test( a_real_font_looks_the_same_in_each_format ),
  };

  enter_scratch( "convert-browser" );
  return RUN_TESTS( tests );
}
