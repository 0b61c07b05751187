/* The page of `diff` and `regress`, in Chromium.  The screenshots that are */
/* left in the scratch folder are to be looked at.                          */

#include <stdlib.h>
#include <string.h>

#include "browser.h"
#include "programs.h"

#define INTER( weight ) SYSTEM_FONT( "opentype/inter/Inter-" weight ".otf" )

/* At 10 pixels per em, 100 units are one pixel. */
#define BAR( top ) " contour Z 100 0 100 " #top " 400 " #top " 400 0 "
#define FONT( a, b, black )                                                  \
  "axis wght 400 400 900 glyph .notdef 500" BAR(                             \
    1000 ) "glyph a 500 "                                                    \
           "U+0061" BAR( a ) "glyph b 500 U+0062" BAR(                       \
             b ) "gly"                                                       \
                 "ph "                                                       \
                 "c "                                                        \
                 "500"                                                       \
                 " U+"                                                       \
                 "006"                                                       \
                 "3" BAR( 300 ) "delt"                                       \
                                "as "                                        \
                                "wght"                                       \
                                " 1 "                                        \
                                "0: "                                        \
                                "0 0 "                                       \
                                " 0"                                         \
                                " " #black "  "                              \
                                "0"                                          \
                                " " #black "  0 "                            \
                                "0 "

#define ALL( selector )   "[...document.querySelectorAll('" selector "')]"
#define TEXTS( selector ) ALL( selector ) ".map(e => e.textContent)"
#define CHOOSE( id, value )                                                  \
  browser_evaluate( "{const e = document.getElementById('" id "');"          \
                    "e.value = '" value                                      \
                    "'; e.dispatchEvent(new Event('change'))}" )

/* How many pixels of each canvas of the focused card pass a test. */
#define COUNT_PIXELS( test )                                                 \
  "[...document.activeElement.querySelectorAll('canvas')].map(c => {"        \
  "const d = c.getContext('2d').getImageData(0, 0, c.width, c.height).data;" \
  "let n = 0; for (let i = 0; i < d.length; i += 4) {"                       \
  "const [r, g, b] = d.slice(i, i + 3); n += " test "; } return n; })"
#define BLACK_PIXELS COUNT_PIXELS( "r + g + b == 0" )
#define BLUE_PIXELS  COUNT_PIXELS( "r < 64 && b > 128" )
#define FOCUSED      "document.activeElement.querySelector('.subject').textContent"

static void
press_all( const char* keys )
{
  for ( ; *keys; keys++ )
    browser_press( ( char[] ){ *keys, '\0' } );
}

static void
visit_small_report( void )
{
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--layout", "--masters",
           "--font-size=10,20", "-osmall.html" );
  browser_visit( "small.html" );
}

static void
it_opens_on_a_summary_and_shows_our_pixels( void** state )
{
  (void)state;
  visit_small_report();
  browser_screenshot( "small.png" );
  browser_expect( TEXTS( "h1" ), "[\"4 findings\"]" );
  browser_expect( TEXTS( "#tiles button:enabled" ),
                  "[\"1Kerning\", \"3Glyphs\"]" );

  /* `b` grew from 3 x 6 pixels to 3 x 9, or twice that at 20. */
  press_all( "jj" );
  browser_expect( FOCUSED, "\"glyph 2 (b)\"" );
  browser_expect( BLACK_PIXELS, "[72, 108, 0]" );
  browser_expect( BLUE_PIXELS, "[0, 0, 36]" );
  press_all( "f" );
  browser_expect( BLACK_PIXELS, "[108, 72, 0]" );
  press_all( "fh" );
  browser_expect( BLACK_PIXELS, "[18, 27, 0]" );

  const char* const width =
    "document.activeElement.querySelector('canvas').offsetWidth";
  const json_int_t fitted = json_integer_value( browser_evaluate( width ) );

  press_all( "++" );
  assert_int_equal( json_integer_value( browser_evaluate( width ) ),
                    2 * fitted );
  press_all( "0" );
  assert_int_equal( json_integer_value( browser_evaluate( width ) ), fitted );
  assert_int_equal( browser_complaints(), 0 );
}

static void
filters_go_by_kind_size_location_and_name( void** state )
{
  (void)state;
  visit_small_report();
  browser_press( "Tab" );
  browser_press( "Enter" );
  browser_expect( TEXTS( ".subject" ), "[\"ab\"]" );
  CHOOSE( "kind", "glyph" );
  CHOOSE( "location", "0" );
  browser_expect( TEXTS( ".subject" ), "[\"glyph 2 (b)\", \"glyph 1 (a)\"]" );
  CHOOSE( "size", "10" );
  browser_expect(
    TEXTS( ".detail" ),
    "[\"9 pixels off by up to 255\", \"3 pixels off by up to 255\"]" );
  CHOOSE( "location", "1" );
  press_all( "/U+0063" );
  browser_press( "Enter" );
  browser_expect( FOCUSED, "\"glyph 3 (c)\"" );
  browser_expect( TEXTS( ".place" ),
                  "[\"10 px, hinting none, gray, wght=900\"]" );
  assert_int_equal( browser_complaints(), 0 );
}

#define MARKUP "<!--<script><img/src=x/onerror=alert(1)></script>/*?*/&amp;"

static void
names_and_texts_stay_text( void** state )
{
  size_t size;

  (void)state;
  write_font( "<b>.ttf",
              FONT( 500, 600, 100 ) "glyph "
                                    "________________________________________"
                                    "________________________ 500" );

  char* font = (char*)read_file( "<b>.ttf", &size );
  char* name = font;

  while ( strncmp( name, "________", 8 ) != 0 )
    name++;
  memcpy( name, MARKUP "\xFF", strlen( MARKUP ) + 1 );
  write_bytes( "<b>.ttf", font, size );
  free( font );

  FTCUBIC( 1, "diff", "old.ttf", "<b>.ttf", "-onames.html" );
  browser_visit( "names.html" );
  expect_in(
    json_string_value( browser_evaluate( TEXTS( ".subject" ) "[0]" ) ),
    MARKUP );
  browser_expect( TEXTS( "#new-name" ), "[\"<b>.ttf\"]" );
  browser_expect( ALL( "img, dd b, script" ) ".length", "2" );

  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--text=" MARKUP,
           "-owords.html" );
  browser_visit( "words.html" );
  expect_in(
    json_string_value( browser_evaluate( TEXTS( ".subject" ) ".join()" ) ),
    "<!--<script><img" );
  browser_expect( ALL( "img, script" ) ".length", "2" );
  assert_int_equal( browser_complaints(), 0 );
}

static void
thousands_of_findings_come_a_page_at_a_time( void** state )
{
  (void)state;
  FTCUBIC( 1, "diff", INTER( "Regular" ), INTER( "Medium" ), "--layout",
           "-olarge.html" );
  browser_visit( "large.html" );
  browser_screenshot( "large.png" );
  browser_expect( "report.findings.length > 2500", "true" );
  browser_expect( ALL( "article" ) ".length", "40" );
  press_all( "nk" );
  browser_expect( "document.activeElement == " ALL( "article" ) "[39]",
                  "true" );
  press_all( "G" );
  browser_expect( "document.activeElement.querySelectorAll('canvas').length",
                  "3" );
  browser_expect( "document.getElementById('next').disabled", "true" );
  assert_int_equal( browser_complaints(), 0 );
}

static void
regress_leaves_the_same_page( void** state )
{
  (void)state;
  FTCUBIC( 0, "regress", "record", "old.ttf", "refs", "--font-size=10" );
  FTCUBIC( 1, "regress", "verify", "new.ttf", "refs" );
  browser_visit( "refs/failures/report.html" );
  browser_screenshot( "regress.png" );
  browser_expect( TEXTS( "#old-name" ), "[\"refs\"]" );
  press_all( "G" );
  browser_expect( FOCUSED, "\"glyph 1 (a)\"" );
  browser_expect( BLACK_PIXELS, "[15, 12, 0]" );

  FTCUBIC( 0, "diff", "old.ttf", "old.ttf", "-osame.html" );
  browser_visit( "same.html" );
  browser_expect( TEXTS( "h1" ), "[\"No differences\"]" );
  assert_int_equal( browser_complaints(), 0 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( it_opens_on_a_summary_and_shows_our_pixels ),
    cmocka_unit_test( filters_go_by_kind_size_location_and_name ),
    cmocka_unit_test( names_and_texts_stay_text ),
    cmocka_unit_test( thousands_of_findings_come_a_page_at_a_time ),
    cmocka_unit_test( regress_leaves_the_same_page ),
  };

  enter_scratch( "browser-report" );
  write_font( "old.ttf", FONT( 500, 600, 100 ) "kern a b -100" );
  write_font( "new.ttf", FONT( 400, 900, 200 ) );
  return RUN_TESTS( tests );
}
