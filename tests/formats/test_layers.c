/* Boolean layers in `CFF2`.  With the two operators taken out, stock */
/* FreeType draws the operands, blended and hinted.                   */

#include "pixels.h"

#include <string.h>

static const char* const samples[][2] = {
  { "one", "+1 +1 1" },    { "two", "+1 +1 2" },  { "three", "+1 +1 3" },
  { "four", "+1 +1 4" },   { "five", "+1 +1 5" }, { "six", "+1 +1 6" },
  { "seven", "+1 +1 7" },  { "H", "+1 +1 2" },    { "O", "+1 +1 2" },
  { "M", "+1 +1 +1 2 2" }, { "E", "+2 +0 2" },    { "U", "+1 +1 +1 7 7" },
};

#define SQUARES                                                              \
  "tables cff2 subr square 400 400 -400 hlineto glyph .notdef 0 "            \
  "glyph a 700 charstring 100 hmoveto call square "


static FT_Face
open_operands( const char* source )
{
  char* plain = replaced( source, "endlayer", "" );

  for ( char* found = plain; ( found = strstr( found, " boolcomp" ) ); )
    memset( found - 1, ' ', strlen( "7 boolcomp" ) );
  return open_stock_source( plain );
}


static void
check( const char* source, const char* formula )
{
  assert_draws_formula( open_source( source, NULL ), open_operands( source ),
                        "a", formula );
}


static void
sample_glyphs( void** state )
{
  FT_Face face  = open_source( source_of( "layers" ), NULL );
  FT_Face plain = open_operands( source_of( "layers" ) );

  (void)state;
  assert_int_equal( FT_Cubic_Get_Face_Flags( face ), FT_CUBIC_FACE_BOOLEAN );
  for ( size_t i = 0; i < COUNT_OF( samples ); i++ )
    assert_draws_formula( face, plain, samples[i][0], samples[i][1] );
}


static void
hints_carry_across_layers( void** state )
{
  FT_Face face  = open_source( source_of( "layers" ), NULL );
  FT_Face plain = open_operands( source_of( "layers" ) );

  (void)state;
  for ( FT_UInt ppem = 9; ppem < 30; ppem++ )
  {
    const char* hinted;

    set_size( face, ppem );
    set_size( plain, ppem );
    hinted = contours_of( &describe( face, "H", BYTECODE )->stored );
    assert_string_equal(
      hinted, contours_of( &load_named( plain, "H", BYTECODE )->outline ) );
    assert_string_not_equal(
      hinted, contours_of( &load_named( plain, "H", UNHINTED )->outline ) );
  }
}


static void
blends_move_a_hole_through_the_edge( void** state )
{
  FT_Face face  = open_source( source_of( "layers" ), NULL );
  FT_Face plain = open_operands( source_of( "layers" ) );

  (void)state;
  set_size( face, 100 );
  set_size( plain, 100 );
  for ( int step = 0; step <= 16; step++ )
  {
    set_axes( face, step / 16.0, 0 );
    set_axes( plain, step / 16.0, 0 );
    assert_draws_formula_now( face, plain, "O", "+1 +1 2", UNHINTED );
    if ( step != 6 )
      assert_int_equal( face->glyph->outline.n_contours, step < 6 ? 2 : 1 );
  }
}


static void
a_composer_may_be_blended( void** state )
{
  FT_Face face =
    open_source( "axis wght 0 0 1 region wght 1 " SQUARES
                 "endlayer 100 -300 rmoveto call square endlayer "
                 "4 3 1 blend boolcomp",
                 NULL );

  (void)state;
  assert_int_equal( load_named( face, "a", FT_LOAD_NO_SCALE )->metrics.width,
                    300 );
  set_axes( face, 1, 0 );
  assert_int_equal( load_named( face, "a", FT_LOAD_NO_SCALE )->metrics.width,
                    500 );
}


/* The square ends at (100, 400), where the next contour starts unmoved. */
static void
the_current_point_carries_on( void** state )
{
  FT_Face face = open_source( SQUARES "endlayer 0 hmoveto 200 -200 hlineto "
                                      "endlayer 5 boolcomp",
                              NULL );
  const FT_Glyph_Metrics* metrics =
    &load_named( face, "a", FT_LOAD_NO_SCALE )->metrics;

  (void)state;
  assert_int_equal( metrics->horiBearingX, 100 );
  assert_int_equal( metrics->horiBearingY, 400 );
  assert_int_equal( metrics->width, 200 );
  assert_int_equal( metrics->height, 200 );
  assert_int_equal( metrics->horiAdvance, 700 );
}


static void
endlayer_closes_the_contour( void** state )
{
  FT_Face face = open_source( SQUARES "endlayer 200 -200 hlineto", NULL );

  (void)state;
  assert_string_equal(
    contours_of( &describe( face, "a", FT_LOAD_NO_SCALE )->stored ),
    "contour Z 100 0 Z 500 0 Z 500 400 Z 100 400 "
    "contour Z 100 400 Z 300 400 Z 300 200" );
}


static void
boolcomp_clears_the_arguments( void** state )
{
  const char* source =
    SQUARES "endlayer 100 -300 rmoveto call square endlayer "
            "%s 2 boolcomp endlayer";

  (void)state;
  assert_same_glyphs( open_source( replaced( source, "%s", "5 6" ), NULL ),
                      open_source( replaced( source, "%s", "" ), NULL ), 1 );
}


/* The clockwise square would cancel the other if they shared a layer. */
static void
leftovers_are_united( void** state )
{
  (void)state;
  check( SQUARES "endlayer 100 -300 rmoveto 400 400 -400 vlineto",
         "+1 +1 7" );
  check( SQUARES "100 -300 rmoveto 400 400 -400 vlineto endlayer", "+2" );
}


/* They are in no layer yet, so they wait for the next one. */
static void
boolcomp_leaves_loose_contours_alone( void** state )
{
  (void)state;
  check( SQUARES
         "endlayer 100 -300 rmoveto call square endlayer "
         "100 -300 rmoveto call square 2 boolcomp endlayer 3 boolcomp",
         "+1 +1 2 +1 3" );
}


static void
other_charstrings_are_stock( void** state )
{
  Blob font = compile( SQUARES "100 -300 rmoveto call square" );

  (void)state;
  assert_same_glyphs( open_blob( font, NULL ), open_stock_blob( font ), 1 );
  assert_int_equal(
    describe( open_blob( font, NULL ), "a", FT_LOAD_NO_SCALE )->num_terms,
    0 );
}


/* One glyph, whose charstring draws a square and then has both operators. */
static void
version_1_is_stock( void** state )
{
  Blob font = compile(
    "tables cff2 glyph .notdef 0 drop CFF2 table CFF "
    "\"01 00 04 01\" "               /* header */
    "\"00 01 01 01 02 41\" "         /* names */
    "\"00 01 01 01 03 a0 11\" "      /* top: the charstrings are at 21 */
    "\"00 00 00 00\" "               /* strings, global subroutines */
    "\"00 01 01 01 0f\" "            /* charstrings */
    "\"8b 16 ef ef 27 06\" "         /* 0 hmoveto 100 100 -100 hlineto */
    "\"0c 26 0c 26 8f 0c 27 0e\"" ); /* endlayer endlayer 4 boolcomp endchar */
  FT_Face face = open_blob( font, NULL );

  (void)state;
  assert_int_equal( FT_Cubic_Get_Face_Flags( face ), 0 );
  assert_int_equal( load( face, 0, FT_LOAD_NO_SCALE )->outline.n_points, 4 );
  assert_same_glyphs( face, open_stock_blob( font ), 1 );
}


static void
off_is_stock( void** state )
{
  static const char* const fonts[] = { "layers", "layers-invalid" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
  {
    Blob    font = compile( source_of( fonts[i] ) );
    FT_Face face = open_blob( font, "off" );

    assert_int_equal( FT_Cubic_Get_Face_Flags( face ), 0 );
    assert_same_glyphs( face, open_stock_blob( font ), 1 );
  }
}


static void
terms( void** state )
{
  FT_Face face  = open_source( source_of( "layers" ), NULL );
  FT_Face plain = open_operands( source_of( "layers" ) );

  (void)state;
  set_size( face, 23 );
  set_size( plain, 23 );
  for ( size_t i = 0; i < COUNT_OF( samples ); i++ )
  {
    const char*    name  = samples[i][0];
    FT_Cubic_Glyph glyph = describe( face, name, UNHINTED );

    assert_string_equal( terms_of( face, glyph ), samples[i][1] );
    assert_string_equal(
      contours_of( &glyph->stored ),
      contours_of( &load_named( plain, name, UNHINTED )->outline ) );
    assert_memory_equal( glyph->terms[0].operand.points, glyph->stored.points,
                         glyph->terms[0].operand.n_points *
                           sizeof( FT_Vector ) );
    for ( int n = 0; n < glyph->stored.n_points; n++ )
      assert_int_equal( glyph->outline_index[n], -1 );
  }
}


static void
rejections( void** state )
{
  static const struct
  {
    const char*   glyph;
    FT_Cubic_Rule rule;

  } cases[] = {
    { "no-layer", FT_CUBIC_RULE_LAYER_COUNT },
    { "one-layer", FT_CUBIC_RULE_LAYER_COUNT },
    { "used-up", FT_CUBIC_RULE_LAYER_COUNT },
    { "composer-zero", FT_CUBIC_RULE_COMPOSER_RANGE },
    { "composer-eight", FT_CUBIC_RULE_COMPOSER_RANGE },
    { "composer-negative", FT_CUBIC_RULE_COMPOSER_RANGE },
    { "composer-fraction", FT_CUBIC_RULE_COMPOSER_RANGE },
    { "composer-missing", FT_CUBIC_RULE_COMPOSER_RANGE },
    { "arguments", FT_CUBIC_RULE_LAYER_ARGUMENTS },
  };

  FT_Face face = open_source( source_of( "layers-invalid" ), NULL );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    assert_int_equal(
      assert_rejected( face, cases[i].glyph, cases[i].rule )->glyph_index,
      glyph_named( face, cases[i].glyph ) );
    assert_int_equal(
      load_named( face, "good", UNHINTED )->outline.n_contours, 2 );
  }
}


/* The glyph has `width` to the power of `depth` layers. */
static FT_Face
open_layers( int depth, int width )
{
  const char* source = "subr s0 endlayer";

  for ( int level = 1; level <= depth; level++ )
  {
    source = text( "%s subr s%d", source, level );
    for ( int i = 0; i < width; i++ )
      source = text( "%s call s%d", source, level - 1 );
  }
  return open_source( text( "%s " SQUARES "call s%d", source, depth ), NULL );
}


static void
limits( void** state )
{
  (void)state;
  assert_int_equal( load_named( open_layers( 2, 8 ), "a", FT_LOAD_NO_SCALE )
                      ->outline.n_points,
                    4 );
  assert_rejected( open_layers( 6, 10 ), "a", FT_CUBIC_RULE_LIMIT );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( sample_glyphs ),
    CASE( hints_carry_across_layers ),
    CASE( blends_move_a_hole_through_the_edge ),
    CASE( a_composer_may_be_blended ),
    CASE( the_current_point_carries_on ),
    CASE( endlayer_closes_the_contour ),
    CASE( boolcomp_clears_the_arguments ),
    CASE( leftovers_are_united ),
    CASE( boolcomp_leaves_loose_contours_alone ),
    CASE( other_charstrings_are_stock ),
    CASE( version_1_is_stock ),
    CASE( off_is_stock ),
    CASE( terms ),
    CASE( rejections ),
    CASE( limits ),
  };

  return RUN_TESTS( tests );
}
