/* Who can draw a font, and what `check` says where FreeType 2.15 cannot. */

#include <stdio.h>

#include "programs.h"

#define SQUARE_FONT                                                          \
  " glyph .notdef 500 glyph a 500 U+0061 contour Z 0 0 0 400 400 400 400 0 "
#define VARYING " axis wght 400 400 900 deltas wght 1 0: 0 -10 "

#define GLYF_WITH_GVAR                                                       \
  DISC_FONT VARYING "tables hybrid drop glyf drop loca drop GVAR"
#define GLYF_WITHOUT_LOCA SQUARE_FONT "tables hybrid drop LOCA"

/* `second` is NULL where there is one answer. */
static void
expect_readers( const char* source, const char* first, const char* second )
{
  const char* const expected[] = { first, second };
  char              path[32], quoted[32];

  write_font( "font.ttf", source );
  FTCUBIC( 0, "info", "--json", "font.ttf" );

  json_t*      facts = printed_json();
  const size_t count = second ? 2 : 1;

  assert_int_equal( json_array_size( json_object_get( facts, "readers" ) ),
                    count );
  for ( size_t i = 0; i < count; i++ )
  {
    snprintf( path, sizeof path, "readers.%zu.who", i );
    snprintf( quoted, sizeof quoted, "\"%s\"", expected[i] );
    expect_json( facts, path, quoted );
  }
}

static void
ordinary_fonts_are_for_any_software( void** state )
{
  (void)state;
  expect_readers( SQUARE_FONT, "any", NULL );
  expect_readers( "tables cff2 glyph .notdef 500 charstring 0 0 rmoveto 9 9 "
                  "-9 hlineto",
                  "any", NULL );
  FTCUBIC( 0, "info", DEJAVU );
  expect_in( printed, "\nReaders   any software\n" );

  expect_readers( SQUARE_FONT "format 1", "any", NULL );
  expect_in( printed, "but browsers" );
}

static void
the_new_tables_need_the_new_freetype( void** state )
{
  (void)state;
  expect_readers( DISC_FONT "tables upper", "freetype-2.15", NULL );
  expect_readers( DISC_FONT "tables upper metrics both drop MAXP",
                  "freetype-2.15", NULL );
  expect_readers( SQUARE_FONT "metrics upper", "freetype-2.15", NULL );
  expect_readers( SQUARE_FONT "metrics both", "freetype-2.15", "any" );
  expect_readers( SQUARE_FONT "dmap U+0062 a", "freetype-2.15", "any" );
  expect_readers( "collection 1.1 face first" SQUARE_FONT
                  "face second" SQUARE_FONT,
                  "freetype-2.15", NULL );
  expect_readers( "collection 2.1 face first" SQUARE_FONT "face" SQUARE_FONT,
                  "any", NULL );
}

static void
a_hybrid_has_two_answers( void** state )
{
  (void)state;
  expect_readers( SQUARE_FONT "tables hybrid", "freetype-2.15", "any" );
  FTCUBIC( 0, "info", "font.ttf", "--cubic-outlines=off" );
  expect_in( printed, "Readers   FreeType 2.15 and later, and this library: "
                      "it has 'GLYF'\n          any software: the hybrid's" );

  /* Its 'glyf' is no use to old software either. */
  expect_readers( DISC_FONT "tables hybrid", "freetype-2.15", NULL );
}

static void
extensions_are_for_this_library( void** state )
{
  (void)state;
  expect_readers( DISC_FONT, "ftcubic", NULL );
  expect_readers( DISC_FONT "format 0", "ftcubic", NULL );
  FTCUBIC( 0, "info", "font.ttf", "--cubic-outlines=off" );
  expect_in( printed, "Readers   this library only: cubics in 'glyf'" );
  expect_readers( SQUARE_FONT "format 2 glyph b 500 component a composer 7",
                  "ftcubic", NULL );
  FTCUBIC( 0, "info", OWN_FONT( "layers.otf" ) );
  expect_in( printed, "this library only: other software does not resolve" );
  FTCUBIC( 0, "info", OWN_FONT( "bspline.ttf" ), "--cubic-outlines=bspline" );
  expect_in( printed, "this library only: other software distorts B-spline" );
}

static void
expect_one_warning( const char* words )
{
  FTCUBIC( 1, "check", "--strict", "font.ttf" );
  expect_in( printed, words );
  expect_in( printed, " 0 errors, 1 warning\n" );
  assert_string_equal( complained, "" );
}

static void
what_only_we_forgive_is_named( void** state )
{
  (void)state;
  expect_readers( DISC_FONT "tables upper metrics lower", "ftcubic", NULL );
  expect_one_warning( "not appear on FreeType 2.15 [lower-case-metrics]" );
  expect_readers( GLYF_WITHOUT_LOCA, "ftcubic", "any" );
  expect_one_warning( "not appear on FreeType 2.15 [missing-loca]" );
  expect_readers( GLYF_WITH_GVAR, "ftcubic", NULL );
  expect_one_warning( "does not vary on FreeType 2.15 [lower-case-gvar]" );
  expect_readers( SQUARE_FONT "metrics both drop hmtx", "ftcubic", NULL );
  expect_one_warning( "not appear on FreeType 2.15 [missing-hmtx]" );
  expect_readers( SQUARE_FONT "metrics both patch hmtx -1 \"07\"", "ftcubic",
                  "any" );
  expect_one_warning( "takes those of 'hmtx' [two-bearings]" );
}

static void
the_remedies_work( void** state )
{
  static const char* const sources[] = {
    DISC_FONT "tables upper metrics lower", GLYF_WITH_GVAR };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
  {
    write_font( "font.ttf", sources[i] );
    FTCUBIC( 0, "convert", "font.ttf", "--to=keep", "--tables=GLYF",
             "-ofont.ttf" );
    FTCUBIC( 0, "check", "--strict", "font.ttf" );
  }
}

static void
varc_is_named_as_unread( void** state )
{
  (void)state;
  expect_readers( SQUARE_FONT "table VARC \"00010000\"", "freetype-2.15",
                  NULL );
  expect_in( printed, "but not this library" );
  expect_one_warning( "[unread-varc]" );
  expect_readers( DISC_FONT "table VARC \"00010000\"", "none", NULL );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( ordinary_fonts_are_for_any_software ),
    cmocka_unit_test( the_new_tables_need_the_new_freetype ),
    cmocka_unit_test( a_hybrid_has_two_answers ),
    cmocka_unit_test( extensions_are_for_this_library ),
    cmocka_unit_test( what_only_we_forgive_is_named ),
    cmocka_unit_test( the_remedies_work ),
    cmocka_unit_test( varc_is_named_as_unread ),
  };

  enter_scratch( "audit-standard" );
  return RUN_TESTS( tests );
}
