/* Glyphs that break the rules for cubics, as stored or after hinting. */

#include "compare.h"

#define EVEN     FT_CUBIC_RULE_EVEN_COUNT
#define SAME     FT_CUBIC_RULE_HOMOGENEOUS_RUN
#define RESERVED FT_CUBIC_RULE_RESERVED_BIT
#define INVALID  FT_Err_Invalid_Outline

typedef struct
{
  const char*   glyph;
  const char*   culprit;
  FT_Cubic_Rule rule;
  FT_Int32      contour, point, stored_index;

} Breach;


static void
assert_breach( FT_Face       face,
               FT_Int32      flags,
               const Breach* breach,
               FT_Error      error )
{
  FT_Cubic_Glyph glyph = describe( face, breach->glyph, flags );

  assert_int_equal(
    try_load( face, glyph_named( face, breach->glyph ), flags ), error );
  assert_int_equal( glyph->error, error );
  assert_fault( glyph, 0,
                ( FT_Cubic_Fault ){ breach->rule, error,
                                    glyph_named( face, breach->culprit ),
                                    breach->contour, breach->point, -1,
                                    breach->stored_index } );
  assert_int_equal( glyph->num_faults, 1 );
  assert_true( glyph->stored.n_points > breach->stored_index );

  for ( int i = 0; error && i < glyph->stored.n_points; i++ )
    assert_int_equal( glyph->outline_index[i], -1 );
}


static void
broken_glyphs_fail_alone( void** state )
{
  static const Breach breaches[] = {
    { "single", "single", EVEN, 0, 1, 1 },
    { "triple", "triple", EVEN, 0, 3, 3 },
    { "odd-ring", "odd-ring", EVEN, 0, 4, 4 },
    { "mixed", "mixed", SAME, 0, 3, 3 },
    { "mixed-across-wrap", "mixed-across-wrap", SAME, 0, 0, 0 },
    { "second-contour", "second-contour", EVEN, 1, 8, 8 },
    { "uses-bad", "second-contour", EVEN, 1, 8, 14 },
    { "uses-user", "second-contour", EVEN, 1, 8, 20 },
  };

  static const FT_Int32 modes[] = { FT_LOAD_NO_SCALE, UNHINTED, BYTECODE,
                                    FT_LOAD_FORCE_AUTOHINT };

  FT_Face face = open_source( source_of( "invalid" ), NULL );

  (void)state;
  set_size( face, 20 );
  for ( size_t m = 0; m < COUNT_OF( modes ); m++ )
    for ( size_t i = 0; i < COUNT_OF( breaches ); i++ )
    {
      assert_breach( face, modes[m], &breaches[i], INVALID );
      assert_string_equal(
        kinds_of( &load_named( face, "uses-good", modes[m] )->outline ),
        "ZCCZCCZ" );
    }
}


static void
every_fault_is_listed( void** state )
{
  FT_Face        face  = open_source( source_of( "invalid" ), NULL );
  FT_UInt        id    = glyph_named( face, "two-faults" );
  FT_Cubic_Glyph glyph = describe( face, "two-faults", FT_LOAD_NO_SCALE );

  (void)state;
  assert_int_equal( glyph->num_faults, 2 );
  assert_fault( glyph, 0,
                ( FT_Cubic_Fault ){ EVEN, INVALID, id, 0, 1, -1, 1 } );
  assert_fault( glyph, 1,
                ( FT_Cubic_Fault ){ SAME, INVALID, id, 1, 5, -1, 5 } );
  assert_string_equal( contours_of( &glyph->stored ),
                       "contour Z 50 0 C 300 700 Z 550 0 "
                       "contour Z 200 50 Q 400 50 C 400 150 C 300 250" );
}


static void
runs_are_counted_without_wrapping( void** state )
{
  FT_Face        face  = open_source( source_of( "invalid" ), NULL );
  FT_UInt        id    = glyph_named( face, "wrapped" );
  FT_Cubic_Glyph glyph = describe( face, "wrapped", FT_LOAD_NO_SCALE );

  (void)state;
  assert_int_equal( glyph->error, INVALID );
  assert_fault( glyph, 0,
                ( FT_Cubic_Fault ){ EVEN, INVALID, id, 0, 0, -1, 0 } );
}


static void
degrees_cannot_mix_without_on_curve_points( void** state )
{
  FT_Face        face  = open_source( source_of( "invalid" ), NULL );
  FT_Cubic_Glyph glyph = describe( face, "mixed-ring", FT_LOAD_NO_SCALE );

  (void)state;
  assert_int_equal( glyph->error, INVALID );
  assert_int_equal( glyph->faults[0].rule, SAME );
}


static void
reserved_bit_offends_only_pedants( void** state )
{
  static const Breach breaches[] = {
    { "reserved", "reserved", RESERVED, 0, 3, 3 },
    { "uses-reserved", "reserved", RESERVED, 0, 3, 9 },
  };

  FT_Face face = open_source( source_of( "invalid" ), NULL );

  (void)state;
  set_size( face, 20 );
  for ( size_t i = 0; i < COUNT_OF( breaches ); i++ )
  {
    assert_breach( face, UNHINTED, &breaches[i], 0 );
    assert_breach( face, UNHINTED | FT_LOAD_PEDANTIC, &breaches[i], INVALID );
  }
  assert_string_equal(
    kinds_of( &load_named( face, "reserved", UNHINTED )->outline ), "ZCCZZ" );
}


static void
check_flips( FT_UInt interpreter )
{
  static const struct
  {
    const char* glyph;
    const char* drawn;
    FT_Error    pedantic;
    FT_Int32    broken_contour;

  } flips[] = {
    { "pair-on", "ZZZCCZ", 0, -1 },
    { "there-and-back", "ZCCZCCZ", 0, -1 },
    { "marked-off", "ZCCZ", INVALID, -1 },
    { "marked-range-off", "ZCCZCC", INVALID, -1 },
    { "plain-off", "ZCCZQZ", 0, -1 },
    { "odd", "ZCCZCCZCCZCC ZZQQQZ", INVALID, 1 },
    { "mixed", "ZQQQQQ", INVALID, 0 },
    { "odd-in-composite", "ZCCZCCZCCZCC ZZZQQQZZZZQQQQZZ", INVALID, 1 },
    { "mended", "ZCCZCCZCCZCC ZZZCCZ", 0, -1 },
  };

  FT_Face face;

  set_interpreter( interpreter );
  face = open_source( source_of( "hinted" ), NULL );
  set_size( face, 20 );

  for ( size_t i = 0; i < COUNT_OF( flips ); i++ )
  {
    FT_UInt        id    = glyph_named( face, flips[i].glyph );
    FT_Cubic_Glyph glyph = describe( face, flips[i].glyph, FT_LOAD_DEFAULT );

    assert_int_equal( glyph->error, 0 );
    assert_string_equal( kinds_of( &face->glyph->outline ), flips[i].drawn );
    assert_int_equal( try_load( face, id, FT_LOAD_PEDANTIC ),
                      flips[i].pedantic );

    if ( flips[i].broken_contour >= 0 )
    {
      assert_true( glyph->num_faults > 0 );
      assert_int_equal( glyph->faults[0].rule, FT_CUBIC_RULE_HINTING_FLIP );
      assert_int_equal( glyph->faults[0].error, 0 );
      assert_int_equal( glyph->faults[0].contour, flips[i].broken_contour );
      load( face, id, UNHINTED | FT_LOAD_PEDANTIC );
    }
  }

  assert_string_equal(
    kinds_of( &load_named( face, "late", FT_LOAD_DEFAULT )->outline ),
    interpreter == 35 ? "ZZQQQZ" : "ZCCZCCZ" );
}


static void
flips_in_interpreter_35( void** state )
{
  (void)state;
  check_flips( 35 );
}


static void
flips_in_interpreter_40( void** state )
{
  (void)state;
  check_flips( 40 );
}


static int
ink_in( FT_Face face, const char* name )
{
  const FT_Bitmap* bitmap =
    &load_named( face, name, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO )->bitmap;
  int ink = 0;

  for ( size_t i = 0; i < bitmap->rows * (size_t)bitmap->pitch; i++ )
    ink += __builtin_popcount( bitmap->buffer[i] );
  return ink;
}


/* The ring is 12 pixels across and a quarter of a pixel thick. */
static void
dropout_mode_reaches_the_rasterizer( void** state )
{
  const char* source = source_of( "hinted" );
  FT_Face     on     = open_source( source, NULL );
  FT_Face     off = open_source( replaced( source, "instructions SVTCA[0]\n",
                                           "instructions 2 SCANTYPE\n" ),
                                 NULL );

  (void)state;
  set_size( on, 24 );
  set_size( off, 24 );
  assert_true( ink_in( on, "hair" ) >= 30 );
  assert_true( ink_in( off, "hair" ) < 20 );
}


static void
undeclared_cubics_must_keep_every_rule( void** state )
{
  static const char* const quadratic[] = { "odd", "mixed", "reserved",
                                           "one-bad-contour", "flipped" };

  static const char* const cubic[][2] = {
    { "ring", "ZCCZCCZCCZCC ZCCZCCZCCZCC" },
    { "egg", "ZCCZCCZQQ" },
    { "both", "ZCCZCCZQQ ZQQZZ" },
  };

  const FT_Int32 flags = BYTECODE | FT_LOAD_PEDANTIC;

  FT_Face face  = open_source( source_of( "undeclared" ), NULL );
  FT_Face stock = open_stock_source( source_of( "undeclared" ) );

  (void)state;
  set_size( face, 20 );
  set_size( stock, 20 );

  for ( size_t i = 0; i < COUNT_OF( quadratic ); i++ )
  {
    FT_UInt id = glyph_named( face, quadratic[i] );

    load( face, id, flags );
    assert_same_glyph( face, id, stock, id, flags );
  }

  for ( size_t i = 0; i < COUNT_OF( cubic ); i++ )
    assert_string_equal(
      kinds_of( &load_named( face, cubic[i][0], flags )->outline ),
      cubic[i][1] );
}


static void
undeclared_cubics_equal_declared_ones( void** state )
{
  static const char* const fonts[] = { "composite", "variable" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
  {
    const char* source = source_of( fonts[i] );

    assert_same_glyphs( open_source( text( "%s format 0", source ), NULL ),
                        open_source( source, NULL ), 1 );
  }
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( broken_glyphs_fail_alone ),
    CASE( every_fault_is_listed ),
    CASE( runs_are_counted_without_wrapping ),
    CASE( degrees_cannot_mix_without_on_curve_points ),
    CASE( reserved_bit_offends_only_pedants ),
    CASE( flips_in_interpreter_35 ),
    CASE( flips_in_interpreter_40 ),
    CASE( dropout_mode_reaches_the_rasterizer ),
    CASE( undeclared_cubics_must_keep_every_rule ),
    CASE( undeclared_cubics_equal_declared_ones ),
  };

  return RUN_TESTS( tests );
}
