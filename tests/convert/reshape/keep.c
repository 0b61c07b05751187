/* Moving fonts between the two spellings, with their points untouched. */

#include <freetype/ftmm.h>

#include "harness.h"

#define UPPER  .tables = CONVERT_TABLES_UPPER
#define HYBRID .tables = CONVERT_TABLES_HYBRID

#define INTER_VARIABLE SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" )
#define LIBERATION                                                           \
  SYSTEM_FONT( "truetype/liberation/LiberationSans-Regular.ttf" )

/* At the default, and at two other places in the design space. */
static void
assert_same_everywhere( const Font* a, const Font* b )
{
  static FT_Fixed places[][2] = { { 0x10000, -0x8000 }, { 0x5000, 0x10000 } };

  bool variable = FT_HAS_MULTIPLE_MASTERS( a->face );

  assert_same_rendering( a, b );
  for ( size_t i = 0; variable && i <= COUNT_OF( places ); i++ )
  {
    /* No coordinates bring the default back. */
    FT_UInt   count = i < COUNT_OF( places ) ? 2 : 0;
    FT_Fixed* place = count ? places[i] : NULL;

    assert_int_equal( FT_Set_Var_Blend_Coordinates( a->face, count, place ),
                      0 );
    assert_int_equal( FT_Set_Var_Blend_Coordinates( b->face, count, place ),
                      0 );
    if ( count )
      assert_same_rendering( a, b );
  }
}

static void
there_and_back( void** state )
{
  static const char* const paths[] = {
    OWN_FONT( "composite.ttf" ), OWN_FONT( "variable.ttf" ),
    OWN_FONT( "upper.ttf" ), INTER_VARIABLE, LIBERATION };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    Font font  = font_from_file( paths[i] );
    Font upper = convert( &font, TO( KEEP, UPPER ) );
    Font lower = convert( &upper, TO( KEEP ) );
    Font again = convert( &lower, TO( KEEP, UPPER ) );

    /* FreeType 2.13 does not quite forget that a face has been varied. */
    Font fresh = font_from_file( paths[i] );

    assert_same_everywhere( &font, &upper );
    assert_same_everywhere( &fresh, &lower );
    font_free( &fresh );
    assert_same_table( &upper, &again, "GLYF" );
    assert_same_table( &upper, &again, "HMTX" );
    assert_null( table_of( &upper, "gvar" ).data );
    assert_null( table_of( &lower, "GVAR" ).data );
    assert_int_equal( lower.report.after.points, upper.report.before.points );
    assert_true( lower.report.deviation == 0 );

    if ( short_at( table_of( &lower, "head" ), 52 ) == 0 )
      assert_sanitizer_accepts( &lower );
    font_free( &again );
    font_free( &lower );
    font_free( &upper );
    font_free( &font );
  }
}

static void
a_format_0_header_is_repaired( void** state )
{
  Font font = font_from_file( OWN_FONT( "undeclared.ttf" ) );

  (void)state;
  for ( int tables = 0; tables <= CONVERT_TABLES_UPPER; tables++ )
  {
    Font result = convert( &font, TO( KEEP, .tables = tables ) );
    Font strict = font_read_as( &result, "declared" );

    assert_int_equal( short_at( table_of( &result, "head" ), 52 ), !tables );
    assert_same_rendering( &font, &strict );
    assert_true( has_note( &result, "Cleared bit 7" ) );
    font_free( &strict );
    font_free( &result );
  }
  font_free( &font );
}

static void
bit_7_on_the_curve_stays_only_where_it_is_legal( void** state )
{
  Font font  = font_from_text( "tables upper" NOTDEF "glyph a 600 "
                                "contour Z 50 0 Z7 50 500 550 500 Z 550 0 "
                                "instructions 1 2 FLIPRGOFF" );
  Font upper = convert( &font, TO( KEEP, UPPER ) );
  Font lower = convert( &font, TO( KEEP ) );

  (void)state;
  assert_same_rendering( &font, &upper );
  assert_false( has_note( &upper, "Cleared bit 7" ) );
  assert_true( has_note( &lower, "Cleared bit 7" ) );
  font_free( &lower );
  font_free( &upper );
  font_free( &font );
}

static void
variations_are_never_dropped( void** state )
{
  Font variable = font_from_file( OWN_FONT( "variable.ttf" ) );
  Font layers   = font_from_file( OWN_FONT( "layers.otf" ) );
  Font lopsided = font_from_text(
    "tables hybrid axis wght 400 400 900" NOTDEF
    "glyph a 500 contour Z 0 0 0 90 90 0 deltas wght 1 5 5 drop GVAR" );

  (void)state;
  assert_refused( &variable, TO( KEEP, .remove_overlaps = true ),
                  "overlaps" );
  assert_refused( &layers, TO( KEEP ), "no TrueType points" );
  assert_refused( &lopsided, TO( KEEP ), "would be lost" );
  assert_refused( &lopsided, TO( CUBIC, HYBRID ), "would be lost" );
  font_free( &lopsided );
  font_free( &layers );
  font_free( &variable );
}

static void
either_half_of_a_hybrid_or_both( void** state )
{
  Font font = font_from_file( OWN_FONT( "hybrid.ttf" ) );
  Font old  = font_read_as( &font, "off" );

  Font both     = convert( &font, TO( KEEP, HYBRID ) );
  Font both_old = font_read_as( &both, "off" );
  Font cubic    = convert( &font, TO( KEEP ) );
  Font angular  = convert( &font, TO( KEEP, UPPER, .reading = "off" ) );

  (void)state;
  assert_same_everywhere( &font, &both );
  assert_same_everywhere( &old, &both_old );
  assert_same_everywhere( &font, &cubic );
  assert_same_everywhere( &old, &angular );
  assert_int_equal( both.report.num_notes, 0 );
  assert_true( has_note( &cubic, "left out its 'glyf'" ) );
  assert_true( has_note( &angular, "left out its 'GLYF'" ) );

  font_free( &angular );
  font_free( &cubic );
  font_free( &both_old );
  font_free( &both );
  font_free( &old );
  font_free( &font );
}

static void
a_hybrid_gets_quadratics_beside_kept_cubics( void** state )
{
  Font font = font_from_text(
    "format 1 cvt 7 prep 4 SCANTYPE" NOTDEF "glyph a 600 U+0061 "
    "contour Z 0 7 C 0 400 600 400 Z 600 7 instructions SVTCA[0] 0 MDAP[1]" );
  Font result = convert( &font, TO( KEEP, HYBRID ) );

  (void)state;
  assert_same_rendering( &font, &result );
  assert_true( result.report.fallback.points > result.report.after.points );
  assert_true( has_note( &result, "instructions of 1 glyph in 'glyf'" ) );
  assert_sanitizer_accepts( &result );
  font_free( &result );
  font_free( &font );
}

static void
more_than_65535_glyphs( void** state )
{
  Font font = font_from_text(
    "tables upper" NOTDEF "fill-to 66000 300 "
    "glyph leaf 600 U+0041 contour Z 0 0 C 0 330 170 500 Z 500 500 500 0 "
    "glyph copy 700 contour Z 9 0 C 9 330 179 500 Z 509 500 509 0 "
    "glyph pair 1200 component leaf component leaf offset 600 0" );
  Font kept  = convert( &font, TO( KEEP, UPPER ) );
  Font drawn = convert_faithfully( &font, TO( QUADRATIC, UPPER ) );

  (void)state;
  assert_string_equal( components_text( &kept, 66002 ), "66000 66000" );
  assert_string_equal( components_text( &drawn, 66001 ), "66000" );
  assert_int_equal( FT_Get_Char_Index( drawn.face, 'A' ), 66000 );
  assert_refused( &font, TO( CUBIC ), "66003 glyphs" );
  assert_refused( &font, TO( KEEP, HYBRID ), "use --tables GLYF" );
  font_free( &drawn );
  font_free( &kept );
  font_free( &font );
}

static void
variation_sequences_survive_in_lower_case( void** state )
{
#define SEQUENCES                                                            \
  "tables upper" NOTDEF "glyph a 500 U+0061 contour Z 0 0 0 90 90 0 "        \
  "glyph b 500 U+0062 glyph c 500 map15 U+0061 U+FE00 b "                    \
  "map15 U+0062 U+FE00 c map15 U+0061 U+FE01 default "

  static const char* const sources[] = { SEQUENCES,
                                         SEQUENCES "map14 U+0061 U+FE00 c" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sources ); i++ )
  {
    Font font   = font_from_text( sources[i] );
    Font result = convert( &font, TO( KEEP ) );
    Font old    = font_read_as( &result, "off" );

    assert_true( has_note( &result, "format 15 to 14" ) );
    assert_int_equal( FT_Face_GetCharVariantIndex( old.face, 'a', 0xFE00 ),
                      2 );
    assert_int_equal( FT_Face_GetCharVariantIndex( old.face, 'b', 0xFE00 ),
                      3 );
    assert_int_equal( FT_Face_GetCharVariantIndex( old.face, 'a', 0xFE01 ),
                      1 );
    assert_sanitizer_accepts( &result );
    font_free( &old );
    font_free( &result );
    font_free( &font );
  }
}

#define THREE_TRIANGLES                                                      \
  "glyph .notdef 500 contour Z 0 0 0 700 300 0"                              \
  " glyph a 500 contour Z 0 0 0 500 400 0"                                   \
  " glyph b 500 contour Z 0 0 0 300 500 0 "

static void
a_damaged_loca_is_read_as_freetype_reads_it( void** state )
{
  /* Too short, with padding after it; and too long, with a wild entry. */
  static const struct
  {
    const char* source;
    int         points; /* of the last glyph */

  } cases[] = {
    { THREE_TRIANGLES "cut loca 6", 3 },
    { THREE_TRIANGLES "patch maxp 4 \"0002\" patch loca 4 \"0800\"", 0 } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    Font font   = font_from_text( cases[i].source );
    Font result = convert( &font, TO( KEEP ) );

    assert_same_rendering( &font, &result );
    assert_int_equal( FT_Load_Glyph( result.face,
                                     (FT_UInt)result.face->num_glyphs - 1,
                                     FT_LOAD_NO_SCALE ),
                      0 );
    assert_int_equal( result.face->glyph->outline.n_points, cases[i].points );
    font_free( &result );
    font_free( &font );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( there_and_back ),
    cmocka_unit_test( a_format_0_header_is_repaired ),
    cmocka_unit_test( bit_7_on_the_curve_stays_only_where_it_is_legal ),
    cmocka_unit_test( a_damaged_loca_is_read_as_freetype_reads_it ),
    cmocka_unit_test( variations_are_never_dropped ),
    cmocka_unit_test( either_half_of_a_hybrid_or_both ),
    cmocka_unit_test( a_hybrid_gets_quadratics_beside_kept_cubics ),
    cmocka_unit_test( more_than_65535_glyphs ),
    cmocka_unit_test( variation_sequences_survive_in_lower_case ),
  };

  return RUN_TESTS( tests );
}
