/* Unmodified programs on our library and on the stock one. */

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "pictures.h"
#include "programs.h"
#include "stock.h"

#define OURS   "LD_LIBRARY_PATH=" BUILD_DIR "/lib"
#define THEIRS "LD_LIBRARY_PATH=" BUILD_DIR "/stock"

/* A disc less one of half its size. */
#define FORMULA                                                              \
  " format 3 glyph ring 1000 U+0072 component disc composer 7 component "    \
  "disc composer 2 scale 0.5 offset 250 200"

enum
{
  SQUARE_EM = 200 * 200
};

static void
require_loadable_library( void )
{
  if ( !LIBRARY_IS_LOADABLE )
    skip_because( "the system's programs cannot load this build" );
  assert_true( exists( STOCK_LIBRARY ) );
}

static double
pango_ink( const char* library, const char* text )
{
  RUN( "env", library, "FONTCONFIG_FILE=" SCRATCH_DIR "/clients/fonts.conf",
       "pango-view", "-q", "--pixels", "--font=Disc 200", "--hinting=none",
       "--antialias=gray", "--text", text, "-o", "pango.png" );
  return measure_ink( "pango.png" ).area / SQUARE_EM;
}

static double
harfbuzz_ink( const char* library, const char* text )
{
  RUN( "env", library, "hb-view", "--font-funcs=ft", "--font-size=200", "-o",
       "hb.png", "fonts/disc.ttf", text );
  return measure_ink( "hb.png" ).area / SQUARE_EM;
}

static void
expect_true_shapes( double ( *ink )( const char* library, const char* text ) )
{
  require_loadable_library();
  expect_near( ink( OURS, "o" ), DISC_AREA, 0.005 );
  expect_near( ink( OURS, "r" ), 0.75 * DISC_AREA, 0.005 );
  assert_true( ink( THEIRS, "o" ) > 1.05 * DISC_AREA );
  assert_true( ink( THEIRS, "r" ) > 1.05 * DISC_AREA );
}

static void
pango_view_draws_the_true_shape( void** state )
{
  (void)state;
  expect_true_shapes( pango_ink );
}

static void
hb_view_draws_the_true_shape( void** state )
{
  (void)state;
  expect_true_shapes( harfbuzz_ink );
}

static void
hb_view_reads_upper_case_tables_through_ftcubic_run( void** state )
{
  (void)state;
  require_loadable_library();
  write_font( "upper.ttf", DISC_FONT "tables upper" );
  FTCUBIC( 0, "run", "--", "hb-view", "--font-funcs=ft", "--font-size=200",
           "--margin=0", "-o", "upper.png", "upper.ttf", "oo" );
  expect_near( measure_ink( "upper.png" ).area / SQUARE_EM, 2 * DISC_AREA,
               0.005 );
  assert_int_equal( measure_ink( "upper.png" ).width, 400 );
}

static const char*
coverage( const char* library, const char* font )
{
  RUN( "env", library, "fc-query", "--format=%{family} %{charset};", font );
  return printed;
}

static void
fontconfig_sees_dmap_and_the_second_list( void** state )
{
  (void)state;
  require_loadable_library();
  assert_string_equal( coverage( OURS, OWN_FONT( "standard.ttf" ) ),
                       "Cubic Standard 41-44 50 1f53a-1f53b;" );
  assert_string_equal( coverage( THEIRS, OWN_FONT( "standard.ttf" ) ),
                       "Cubic Standard 41-42 44 50 1f53a;" );
  assert_string_equal(
    coverage( OURS, OWN_FONT( "two-lists.ttc" ) ),
    "Cubic New 41;Cubic Charstrings 41-42;Cubic Shared 41;" );
}

/* ftlint's line for the unhinted disc, which ends in its bitmap's MD5. */
static void
ftlint_line( const char* library, const char* font, char line[128] )
{
  RUN( "env", library, "ftlint", "-f", "2", "-i", "1-1", "125", font );
  expect_in( printed, "OK." );

  const char* found = strstr( printed, "101x100" );

  assert_non_null( found );
  snprintf( line, 128, "%.*s", (int)strcspn( found, "\n" ), found );
}

/* Stock FreeType draws the same cubics correctly from a charstring. */
static void
ftlint_gets_the_bitmap_of_the_true_shape( void** state )
{
  char truth[128], ours[128], theirs[128];

  (void)state;
  require_loadable_library();
  write_font(
    "disc.otf",
    "tables cff2 glyph .notdef 500 glyph disc 1000 charstring 100 400 rmoveto"
    " 0 221 179 179 221 0  221 0 179 -179 0 -221  0 -221 -179 -179 -221 0  "
    "-221 0 -179 179 0 221 rrcurveto" );
  ftlint_line( THEIRS, "disc.otf", truth );
  ftlint_line( OURS, "fonts/disc.ttf", ours );
  ftlint_line( THEIRS, "fonts/disc.ttf", theirs );
  assert_string_equal( ours, truth );
  assert_string_not_equal( theirs, truth );
}

/* The demo and the viewer show `off` as what stock FreeType draws. */
static void
off_draws_cubica_as_stock_does( void** state )
{
  (void)state;
  require_loadable_library();
  RUN( "env", THEIRS, "ftlint", "-f", "2", "132", CUBICA );
  assert_int_equal( rename( "last.out", "stock.out" ), 0 );
  FTCUBIC( 0, "run", "--cubic-outlines=off", "ftlint", "-f", "2", "132",
           CUBICA );
  assert_true( same_bytes( "last.out", "stock.out" ) );
  FTCUBIC( 0, "run", "ftlint", "-f", "2", "132", CUBICA );
  assert_false( same_bytes( "last.out", "stock.out" ) );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( pango_view_draws_the_true_shape ),
    cmocka_unit_test( hb_view_draws_the_true_shape ),
    cmocka_unit_test( hb_view_reads_upper_case_tables_through_ftcubic_run ),
    cmocka_unit_test( fontconfig_sees_dmap_and_the_second_list ),
    cmocka_unit_test( ftlint_gets_the_bitmap_of_the_true_shape ),
    cmocka_unit_test( off_draws_cubica_as_stock_does ),
  };

  enter_scratch( "clients" );
  assert_int_equal( mkdir( "fonts", 0777 ), 0 );
  write_font( "fonts/disc.ttf", DISC_FONT FORMULA );
  write_text(
    "fonts.conf",
    "<fontconfig><dir "
    "prefix='cwd'>fonts</dir><cachedir>cache</cachedir></fontconfig>" );
  return RUN_TESTS( tests );
}
