/* Boolean composites in `glyf`.  With format 1 the composers are ignored, */
/* so the same source gives the operands, placed, varied and hinted.       */

#include "model.h"
#include "pixels.h"

#define MOON "+0 +1:disc 7 +1:disc 2"
#define M    "+0 " MOON " 7 +1:star 7"

static const char* const samples[][2] = {
  { "A", "+0 +1:disc 7 +2:letter.A 2" },
  { "B", "+0 +1:disc 7 +3:letter.B 2" },
  { "C", "+0 +1:disc 7 +1:letter.C 2" },
  { "one", "+0 +1:tile 7 +1:disc 1" },
  { "two", "+0 +1:tile 7 +1:disc 2" },
  { "three", "+0 +1:tile 7 +1:disc 3" },
  { "four", "+0 +1:tile 7 +1:disc 4" },
  { "five", "+0 +1:tile 7 +1:disc 5" },
  { "six", "+0 +1:tile 7 +1:disc 6" },
  { "seven", "+0 +1:tile 7 +1:disc 7" },
  { "H", "+0 +1:tile 7 +1:letter.H 2" },
  { "S", "+0 +1:tile 7 +2:stars 2" },
  { "moon", MOON },
  { "M", M },
  { "N", "+0 +1:tile 7 " M " 2" },
  { "ampersand", "+0 +1:disc 7 +1:disc 2 +0 +1:disc 7 +1:half 4 7 "
                 "+3:letter.and 3" },
  { "nothing", "+0 +1:disc 7 +1:disc 3" },
};

#define SQUARES                                                              \
  "format 2 glyph .notdef 0 glyph empty 0 "                                  \
  "glyph square 600 contour Z 100 0 100 400 500 400 500 0 "


static FT_Face
open_plain( const char* source, const char* reading )
{
  return open_source( text( "%s format 1", source ), reading );
}


static void
check_samples( const char* reading )
{
  FT_Face face  = open_source( source_of( "formulas" ), reading );
  FT_Face plain = open_plain( source_of( "formulas" ), reading );

  for ( size_t i = 0; i < COUNT_OF( samples ); i++ )
    assert_draws_formula( face, plain, samples[i][0], samples[i][1] );
}


static void
samples_in_interpreter_40( void** state )
{
  (void)state;
  check_samples( NULL );
}


static void
samples_in_interpreter_35( void** state )
{
  (void)state;
  set_interpreter( 35 );
  check_samples( NULL );
}


static void
operands_may_be_splines( void** state )
{
  (void)state;
  check_samples( "bspline" );
}


static void
composers_need_the_header_bit( void** state )
{
  const char* source = text( "%s format 1", source_of( "formulas" ) );
  FT_Face     face   = open_source( source, NULL );

  (void)state;
  assert_false( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_BOOLEAN );
  assert_follows_model( face, model_of( source ) );
}


static void
face_flags( void** state )
{
  const FT_UInt32 both = FT_CUBIC_FACE_TRUETYPE | FT_CUBIC_FACE_BOOLEAN;

  (void)state;
  assert_int_equal( FT_Cubic_Get_Face_Flags( open_source( SQUARES, NULL ) ),
                    both | FT_CUBIC_FACE_UNDECLARED );
  assert_int_equal(
    FT_Cubic_Get_Face_Flags( open_source( SQUARES, "declared" ) ), both );
  assert_int_equal(
    FT_Cubic_Get_Face_Flags( open_source( SQUARES "format 3", NULL ) ),
    both | FT_CUBIC_FACE_DECLARED );
  assert_int_equal( FT_Cubic_Get_Face_Flags( open_source( SQUARES, "off" ) ),
                    FT_CUBIC_FACE_TRUETYPE );
}


static void
formulas_start_from_nothing( void** state )
{
  (void)state;
  for ( int composer = 1; composer <= 7; composer++ )
  {
    FT_Face face = open_source(
      text( SQUARES "glyph a 600 component square composer %d", composer ),
      NULL );

    assert_int_equal(
      load_named( face, "a", FT_LOAD_NO_SCALE )->outline.n_points,
      composer & 1 ? 4 : 0 );
  }
}


static void
empty_operands( void** state )
{
  (void)state;
  for ( int composer = 1; composer <= 7; composer++ )
  {
    FT_Face face =
      open_source( text( SQUARES "glyph a 600 component square composer 7 "
                                 "component empty composer %d "
                                 "glyph b 600 component empty composer %d",
                         composer, composer ),
                   NULL );

    assert_int_equal(
      load_named( face, "a", FT_LOAD_NO_SCALE )->outline.n_points,
      composer & 2 ? 4 : 0 );
    assert_int_equal(
      load_named( face, "b", FT_LOAD_NO_SCALE )->outline.n_points, 0 );
  }
}


/* The stored box is that of the operands, and must not show through. */
static void
metrics_describe_the_result( void** state )
{
  FT_Face face =
    open_source( SQUARES "glyph a 700 component square composer 7 "
                         "component square composer 4 offset 150 -100",
                 NULL );
  FT_GlyphSlot slot = load_named( face, "a", FT_LOAD_NO_SCALE );

  (void)state;
  assert_int_equal( slot->metrics.horiBearingX, 250 );
  assert_int_equal( slot->metrics.horiBearingY, 300 );
  assert_int_equal( slot->metrics.width, 250 );
  assert_int_equal( slot->metrics.height, 300 );
  assert_int_equal( slot->metrics.horiAdvance, 700 );

  set_size( face, 100 );
  load_named( face, "a", UNHINTED | FT_LOAD_RENDER );
  assert_int_equal( slot->bitmap_left, 25 );
  assert_int_equal( slot->bitmap.width, 25 );
  assert_int_equal( slot->bitmap.rows, 30 );
}


/* Point 6 is a corner of the inner formula's hole, and has no ink after it. */
static void
placement_uses_untouched_points( void** state )
{
  const char* source = SQUARES
    "glyph bitten 650 component square composer 7 "
    "component square composer 2 offset 200 200 "
    "glyph a 0 bearing 137 component bitten composer 7 use-my-metrics "
    "component square composer 3 scale -0.5 0.5 match 6 2";

  (void)state;
  assert_draws_formula( open_source( source, NULL ),
                        open_plain( source, NULL ), "a",
                        "+0 +0 +1 7 +1 2 7 +1 3" );
}


static void
layers_are_inked_by_nonzero_winding( void** state )
{
  const char* source =
    SQUARES "glyph twice 600 overlap component square "
            "component square offset 100 100 "
            "glyph a 900 overlap component twice composer 7 "
            "component square composer 3 scale -1 1 offset 850 50";

  (void)state;
  assert_draws_formula( open_source( source, NULL ),
                        open_plain( source, NULL ), "a", "+0 +2 7 +1 3" );
}


static void
hole_moves_through_the_edge( void** state )
{
  FT_Face face  = open_source( source_of( "formulas-variable" ), NULL );
  FT_Face plain = open_plain( source_of( "formulas-variable" ), NULL );

  (void)state;
  assert_draws_formula( face, plain, "O", "+0 +1 7 +1 2" );
  assert_draws_formula( face, plain, "X", "+0 +1 7 +1 3" );

  /* The steps include both positions where the circles touch. */
  for ( int step = 0; step <= 32; step++ )
  {
    set_axes( face, step / 32.0, 0 );
    set_axes( plain, step / 32.0, 0 );
    assert_draws_formula_now( face, plain, "X", "+0 +1 7 +1 3", UNHINTED );
    assert_draws_formula_now( face, plain, "O", "+0 +1 7 +1 2", UNHINTED );
    if ( step != 12 )
      assert_int_equal( face->glyph->outline.n_contours, step < 12 ? 2 : 1 );
  }
}


static void
autohinter_sees_the_result( void** state )
{
  FT_Face face = open_source( source_of( "formulas" ), NULL );

  (void)state;
  set_size( face, 30 );
  for ( size_t i = 0; i < COUNT_OF( samples ); i++ )
  {
    const char* name = samples[i][0];
    const char* unhinted =
      kinds_of( &load_named( face, name, FT_LOAD_NO_SCALE )->outline );

    assert_string_equal(
      kinds_of( &load_named( face, name, FT_LOAD_FORCE_AUTOHINT )->outline ),
      unhinted );
  }
}


static void
no_recurse_gives_the_components( void** state )
{
  FT_Face face  = open_source( source_of( "formulas" ), NULL );
  FT_Face stock = open_stock_source( source_of( "formulas" ) );
  FT_UInt id    = glyph_named( face, "N" );

  (void)state;
  assert_same_glyph( face, id, stock, id, FT_LOAD_NO_RECURSE );
  assert_int_equal( face->glyph->num_subglyphs, 2 );
}


static void
terms( void** state )
{
  FT_Face face  = open_source( source_of( "formulas" ), NULL );
  FT_Face plain = open_plain( source_of( "formulas" ), NULL );

  (void)state;
  set_size( face, 23 );
  set_size( plain, 23 );
  assert_int_equal( describe( face, "A.plain", BYTECODE )->num_terms, 0 );

  for ( size_t i = 0; i < COUNT_OF( samples ); i++ )
  {
    FT_Cubic_Glyph glyph    = describe( face, samples[i][0], BYTECODE );
    FT_Cubic_Glyph parts    = describe( plain, samples[i][0], BYTECODE );
    const char*    operands = "";

    assert_string_equal( terms_of( face, glyph ), samples[i][1] );
    assert_string_equal( contours_of( &glyph->stored ),
                         contours_of( &parts->stored ) );
    for ( int n = 0; n < glyph->stored.n_points; n++ )
      assert_int_equal( glyph->outline_index[n], -1 );

    for ( FT_UInt32 n = 0; n < glyph->num_terms; n++ )
      if ( glyph->terms[n].operand.n_contours )
        operands =
          text( "%s %s", operands, contours_of( &glyph->terms[n].operand ) );
    assert_string_equal(
      operands, text( " %s", contours_of( &plain->glyph->outline ) ) );
  }
}


static void
rejections( void** state )
{
  static const struct
  {
    const char*   glyph;
    const char*   culprit;
    FT_Cubic_Rule rule;
    FT_Int32      component;

  } cases[] = {
    { "first-lacks", "first-lacks", FT_CUBIC_RULE_MIXED_COMPOSERS, 1 },
    { "last-lacks", "last-lacks", FT_CUBIC_RULE_MIXED_COMPOSERS, 2 },
    { "holds-formula", "holds-formula", FT_CUBIC_RULE_FORMULA_IN_COMPOSITE,
      1 },
    { "holds-holder", "holds-formula", FT_CUBIC_RULE_FORMULA_IN_COMPOSITE,
      1 },
    { "formula-of-holder", "holds-formula",
      FT_CUBIC_RULE_FORMULA_IN_COMPOSITE, 1 },
  };

  FT_Face face = open_source( source_of( "formulas-invalid" ), NULL );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    const FT_Cubic_Fault* fault =
      assert_rejected( face, cases[i].glyph, cases[i].rule );

    assert_int_equal( fault->error, FT_Err_Invalid_Composite );
    assert_int_equal( fault->glyph_index,
                      glyph_named( face, cases[i].culprit ) );
    assert_int_equal( fault->component, cases[i].component );
    assert_string_equal(
      kinds_of( &load_named( face, "good", UNHINTED )->outline ),
      "ZZZZ ZZZZ" );
  }

  assert_int_equal(
    assert_rejected( face, "formula-of-broken", FT_CUBIC_RULE_EVEN_COUNT )
      ->error,
    FT_Err_Invalid_Outline );
  assert_int_equal(
    try_load( face, glyph_named( face, "formula-of-itself" ), UNHINTED ),
    FT_Err_Invalid_Composite );
}


/* Glyph `top` is `depth` formulas deep, each with `width` operands. */
static FT_Face
open_tower( int depth, int width )
{
  const char* source = SQUARES;

  for ( int level = 1; level <= depth; level++ )
  {
    source =
      text( "%s glyph %s 600", source, level < depth ? "level" : "top" );
    for ( int i = 0; i < width; i++ )
      source = text( "%s component %d composer 7", source, level + 1 );
  }
  return open_source( source, NULL );
}


static void
limits( void** state )
{
  FT_Face explosive = open_tower( 12, 12 );

  (void)state;
  assert_int_equal( load_named( open_tower( 12, 1 ), "top", FT_LOAD_NO_SCALE )
                      ->outline.n_points,
                    4 );
  assert_int_equal( load_named( open_tower( 1, 64 ), "top", FT_LOAD_NO_SCALE )
                      ->outline.n_points,
                    4 );
  assert_rejected( open_tower( 500, 1 ), "top", FT_CUBIC_RULE_LIMIT );
  assert_rejected( explosive, "top", FT_CUBIC_RULE_LIMIT );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( samples_in_interpreter_40 ),
    CASE( samples_in_interpreter_35 ),
    CASE( operands_may_be_splines ),
    CASE( composers_need_the_header_bit ),
    CASE( face_flags ),
    CASE( formulas_start_from_nothing ),
    CASE( empty_operands ),
    CASE( metrics_describe_the_result ),
    CASE( placement_uses_untouched_points ),
    CASE( layers_are_inked_by_nonzero_winding ),
    CASE( hole_moves_through_the_edge ),
    CASE( autohinter_sees_the_result ),
    CASE( no_recurse_gives_the_components ),
    CASE( terms ),
    CASE( rejections ),
    CASE( limits ),
  };

  return RUN_TESTS( tests );
}
