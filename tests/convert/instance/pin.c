/* An instance against its source at the same place, as HarfBuzz shapes and */
/* draws both.                                                              */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>
#include <freetype/tttables.h>
#include <hb-ot.h>

#include "distance.h"

#define INTER SYSTEM_FONT( "truetype/inter-vf/Inter.var.ttf" )

enum
{
  MAX_AXES = 64
};

typedef struct Pair_
{
  Font       source, instance;
  hb_font_t* shapers[2]; /* of each */

} Pair;

/* `values` are for the first axes. */
static Pair
pin( Font            source,
     const double*   values,
     size_t          count,
     Convert_Options options )
{
  FT_Size_RequestRec size = { FT_SIZE_REQUEST_TYPE_SCALES, 64 << 16, 64 << 16,
                              0, 0 };
  Pair               pair = { .source = source };
  FT_Fixed           design[MAX_AXES], blend[MAX_AXES];
  int                normalized[MAX_AXES];
  FT_MM_Var*         variation;

  for ( ; options.num_axes < count; options.num_axes++ )
    design[options.num_axes] = lround( values[options.num_axes] * 65536 );
  options.location = design;
  pair.instance    = convert( &source, options );

  assert_int_equal( FT_Get_MM_Var( source.face, &variation ), 0 );
  assert_int_equal( FT_Set_Var_Design_Coordinates(
                      source.face, (FT_UInt)options.num_axes, design ),
                    0 );
  assert_int_equal(
    FT_Get_Var_Blend_Coordinates( source.face, variation->num_axis, blend ),
    0 );
  assert_int_equal( FT_Request_Size( source.face, &size ), 0 );
  for ( FT_UInt i = 0; i < variation->num_axis; i++ )
    normalized[i] = (int)floor( (double)blend[i] / 4 + 0.5 );

  pair.shapers[0] = new_shaper( &source );
  pair.shapers[1] = new_shaper( &pair.instance );
  hb_font_set_var_coords_normalized( pair.shapers[0], normalized,
                                     variation->num_axis );
  FT_Done_MM_Var( source.library, variation );

  assert_false( FT_HAS_MULTIPLE_MASTERS( pair.instance.face ) );
  assert_null( table_of( &pair.instance, "HVAR" ).data );
  assert_null( table_of( &pair.instance, "VVAR" ).data );
  return pair;
}

#define VALUES( ... ) ( ( const double[] ){ __VA_ARGS__ } )
#define AT( ... )     VALUES( __VA_ARGS__ ), COUNT_OF( VALUES( __VA_ARGS__ ) )

static void
pair_free( Pair* pair )
{
  hb_font_destroy( pair->shapers[0] );
  hb_font_destroy( pair->shapers[1] );
  font_free( &pair->instance );
  font_free( &pair->source );
}

static void
assert_near( double a, double b, double slack )
{
  if ( fabs( a - b ) > slack )
    fail_msg( "%g is not within %g of %g", a, slack, b );
}

/* Each rounds a delta where it likes, and a position is a sum of several. */
static void
assert_same_shaping( const Pair*    pair,
                     const char*    text,
                     const char*    feature,
                     hb_direction_t direction )
{
  hb_buffer_t* buffers[2];
  hb_feature_t features[1];

  assert_true( hb_feature_from_string( feature, -1, features ) );
  for ( int i = 0; i < 2; i++ )
  {
    buffers[i] = hb_buffer_create();
    hb_buffer_add_utf8( buffers[i], text, -1, 0, -1 );
    hb_buffer_set_direction( buffers[i], direction );
    hb_buffer_guess_segment_properties( buffers[i] );
    hb_shape( pair->shapers[i], buffers[i], features, 1 );
  }

  assert_int_equal( hb_buffer_get_length( buffers[0] ),
                    hb_buffer_get_length( buffers[1] ) );
  for ( unsigned i = 0; i < hb_buffer_get_length( buffers[0] ); i++ )
  {
    const hb_glyph_position_t* a =
      hb_buffer_get_glyph_positions( buffers[0], NULL ) + i;
    const hb_glyph_position_t* b =
      hb_buffer_get_glyph_positions( buffers[1], NULL ) + i;

    assert_int_equal(
      hb_buffer_get_glyph_infos( buffers[0], NULL )[i].codepoint,
      hb_buffer_get_glyph_infos( buffers[1], NULL )[i].codepoint );
    assert_near( a->x_advance, b->x_advance, 1 );
    assert_near( a->y_advance, b->y_advance, 1 );
    assert_near( a->x_offset, b->x_offset, 2 );
    assert_near( a->y_offset, b->y_offset, 2 );
  }
  hb_buffer_destroy( buffers[0] );
  hb_buffer_destroy( buffers[1] );
}

static void
assert_same_layout( const Pair* pair )
{
  static const char* const features[] = { "kern", "smcp", "frac", "case",
                                          "cpsp", "ss01", "tnum" };
  static const hb_ot_metrics_tag_t metrics[] = {
    HB_OT_METRICS_TAG_HORIZONTAL_ASCENDER,
    HB_OT_METRICS_TAG_HORIZONTAL_DESCENDER,
    HB_OT_METRICS_TAG_X_HEIGHT,
    HB_OT_METRICS_TAG_CAP_HEIGHT,
    HB_OT_METRICS_TAG_STRIKEOUT_OFFSET,
    HB_OT_METRICS_TAG_UNDERLINE_SIZE };

  for ( size_t i = 0; i < COUNT_OF( features ); i++ )
    assert_same_shaping( pair,
                         "AVATAR To, \"Wy\" office 1/2 $7 ¢ -> q̣́ J̃́ (f) ГА Τά",
                         features[i], HB_DIRECTION_LTR );

  for ( size_t i = 0; i < COUNT_OF( metrics ); i++ )
  {
    hb_position_t values[2] = { 0 };

    for ( int k = 0; k < 2; k++ )
      hb_ot_metrics_get_position( pair->shapers[k], metrics[i], values + k );
    assert_near( values[0], values[1], 0 );
  }
}

static void
assert_name( const Pair* pair, unsigned id, const char* expected )
{
  char     name[128] = "";
  unsigned size      = sizeof name;

  hb_ot_name_get_utf8( hb_font_get_face( pair->shapers[1] ), id,
                       HB_LANGUAGE_INVALID, &size, name );
  assert_string_equal( name, expected );
}

/* The fonts' outlines, with a 64th of a unit for rounding the location. */
static void
assert_same_outlines( const Pair* pair )
{
  uint32_t glyph;

  assert_near( font_distance( &pair->source, &pair->instance, &glyph ), 0,
               pair->instance.report.deviation + DISTANCE_ERROR + 0.05 );
}

static void
a_place_between_masters_is_kept_whole( void** state )
{
  Pair pair = pin( font_from_file( INTER ), AT( 650, -4 ), TO( QUADRATIC ) );

  const TT_OS2* os2 = FT_Get_Sfnt_Table( pair.instance.face, FT_SFNT_OS2 );
  const TT_Postscript* post =
    FT_Get_Sfnt_Table( pair.instance.face, FT_SFNT_POST );

  (void)state;
  assert_same_layout( &pair );
  assert_sanitizer_accepts( &pair.instance );
  assert_int_equal( os2->usWeightClass, 650 );
  assert_int_equal( post->italicAngle, -4 * 65536 );
  assert_name( &pair, 1, "Inter wght650 slnt-4" );
  assert_name( &pair, 16, "Inter" );
  assert_true( pair.instance.report.shifted_copies > 1000 );
  pair_free( &pair );
}

static void
a_named_instance_is_linked_to_its_family( void** state )
{
  Pair pair = pin( font_from_file( INTER ), AT( 700, -10 ), TO( CUBIC ) );

  (void)state;
  assert_name( &pair, 1, "Inter" );
  assert_name( &pair, 2, "Bold Italic" );
  assert_name( &pair, 4, "Inter Bold Italic" );
  assert_name( &pair, 6, "Inter-BoldItalic" );
  assert_name( &pair, 17, "" );
  assert_int_equal( pair.instance.face->style_flags,
                    FT_STYLE_FLAG_BOLD | FT_STYLE_FLAG_ITALIC );
  assert_int_equal( short_at( table_of( &pair.instance, "head" ), 44 ), 3 );
  pair_free( &pair );
}

static void
cubics_and_formulas_are_drawn_at_the_place( void** state )
{
  static const struct
  {
    const char* path;
    double      value;

  } cases[] = { { OWN_FONT( "variable.ttf" ), 650 },
                { OWN_FONT( "formulas-variable.ttf" ), 60 } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    Pair pair = pin( font_from_file( cases[i].path ), AT( cases[i].value ),
                     TO( CUBIC, .tables = CONVERT_TABLES_HYBRID ) );

    assert_same_outlines( &pair );
    pair_free( &pair );
  }
}

static void
overlaps_can_be_removed( void** state )
{
  Pair pair = pin(
    font_from_text(
      "axis wght 0 0 100" NOTDEF "glyph a 500 "
      "contour Z 0 0 0 100 100 100 100 0 contour Z 200 0 200 100 300 100 300 "
      "0 "
      "deltas wght 1 0 0 0 0 300 0 300 0 0 0 0 0 0 0 0 0 advance: 100 0" ),
    AT( 50 ), TO( CUBIC, .remove_overlaps = true ) );

  (void)state;
  assert_int_equal( FT_Load_Glyph( pair.instance.face, 1, FT_LOAD_NO_SCALE ),
                    0 );
  assert_int_equal( pair.instance.face->glyph->outline.n_contours, 1 );
  assert_int_equal( pair.instance.face->glyph->advance.x, 550 );
  pair_free( &pair );
}

/* One script whose baseline is at 100, and at 140 at the end of the axis. */
static void
baselines_follow( void** state )
{
  Pair pair =
    pin( font_from_text(
           "axis wght 0 0 100" NOTDEF
           "glyph a 500 contour Z 0 0 0 9 9 9 deltas wght 1 0 0 0 0 5 0 "
           "table BASE \"0001 0001 000c 0000 00000036 0004 000a 0001 "
           "726f6d6e 0001 6c61746e 0008"
           " 0006 0000 0000 0000 0001 0006 0003 0064 0006 0000 0000 8000"
           " 0001 0000000c 0001 00000016 0001 0001 0000 4000 4000 0001 0000 "
           "0001 0000 28\"" ),
         AT( 50 ), TO( CUBIC ) );
  hb_position_t value = 0;

  (void)state;
  assert_true( hb_ot_layout_get_baseline(
    pair.shapers[1], HB_OT_LAYOUT_BASELINE_TAG_ROMAN, HB_DIRECTION_LTR,
    HB_TAG( 'l', 'a', 't', 'n' ), HB_OT_TAG_DEFAULT_LANGUAGE, &value ) );
  assert_int_equal( value, 120 );
  pair_free( &pair );
}

/* Each subtable moves A by -100 at the end of the axis, and has no field for */
/* that at the default.  Its last two parts are the coverage and the device.  */
static void
values_that_have_only_deltas_follow( void** state )
{
  static const char* const lookups[] = {
    "0001 0000 0001 0008 0001 000a 0042 0007 0010",
    "0001 0000 0001 0008 0002 000c 0042 0001 0007 0012",
    "0002 0000 0001 0008 0001 0012 0040 0000 0001 000c 0001 0001 000c",
    "0009 0000 0001 0008 0001 0002 00000008"
    " 0002 0020 0040 0000 0014 0018 0001 0002 0000 0026"
    " 0002 0000 0001 0001 0001 0001" };
  char source[1024];

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( lookups ); i++ )
  {
    snprintf(
      source, sizeof source,
      "axis wght 0 0 100" NOTDEF "glyph a 500 U+0041 "
      "contour Z 0 0 0 9 9 9 deltas wght 1 0 0 0 0 5 0 "
      "table GDEF \"0001 0003 0000 0000 0000 0000 0000 00000012"
      " 0001 0000000c 0001 00000016 0001 0001 0000 4000 4000"
      " 0001 0000 0001 0000 9c\" "
      "table GPOS \"0001 0000 000a 001e 002c 0001 44464c54 0008 0004 0000"
      " 0000 ffff 0001 0000 0001 6b65726e 0008 0000 0001 0000 0001 0004 %s"
      " 0001 0001 0001 0000 0000 8000\"",
      lookups[i] );

    Pair pair = pin( font_from_text( source ), AT( 50 ), TO( QUADRATIC ) );
    hb_buffer_t* buffer = hb_buffer_create();

    assert_same_shaping( &pair, "AA", "kern", HB_DIRECTION_LTR );
    hb_buffer_add_utf8( buffer, "AA", -1, 0, -1 );
    hb_buffer_guess_segment_properties( buffer );
    hb_shape( pair.shapers[1], buffer, NULL, 0 );
    assert_int_equal(
      hb_buffer_get_glyph_positions( buffer, NULL )->x_advance, 450 );
    hb_buffer_destroy( buffer );
    pair_free( &pair );
  }
}

static void
the_italic_axis_makes_an_italic( void** state )
{
  Pair pair =
    pin( font_from_text( "family \"T\" axis ital 0 0 1" NOTDEF "glyph a 500 "
                         "contour Z 0 0 0 9 9 9 deltas ital 1 0 0 0 0 5 0" ),
         AT( 7 ), TO( CUBIC ) );

  (void)state;
  assert_name( &pair, 1, "T" );
  assert_name( &pair, 2, "Italic" );
  assert_true( has_note( &pair.instance, "at ital=1." ) );
  pair_free( &pair );
}

static void
outside_fonts_keep_their_layout( void** state )
{
  static const char* const paths[] = {
    SHARED_FONT( "SourceSans3VF-Upright.otf" ),
    SHARED_FONT( "SourceCodeVF-Upright.ttf" ),
    SHARED_FONT( "AdobeVFPrototype_vsindex.otf" ),
    SHARED_FONT( "NotoSansCJK-VF.abc.otf" ),
    SHARED_FONT( "Amstelvar-avar2.subset.ttf" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    require_file( paths[i] );

    Pair pair = pin( font_from_file( paths[i] ), AT( 850 ), TO( QUADRATIC ) );

    assert_same_layout( &pair );
    if ( FT_HAS_VERTICAL( pair.source.face ) )
      assert_same_shaping( &pair, "abc", "kern", HB_DIRECTION_TTB );
    assert_sanitizer_accepts( &pair.instance );
    pair_free( &pair );
  }
}

static void
what_has_no_instance_is_refused( void** state )
{
  const long location = 0;
  Font       plain    = font_from_file( OWN_FONT( "Cubica.ttf" ) );
  Font       variable = font_from_file( OWN_FONT( "variable.ttf" ) );
  Font       painted  = font_from_text(
           "axis wght 0 0 100" NOTDEF "table COLR \"0001 0000 00000000 00000000 0000"
                  " 00000000 00000000 00000000 00000000 00000022 0001\"" );

  (void)state;
  assert_refused( &plain, TO( CUBIC, .location = &location ),
                  "not variable" );
  assert_refused( &variable, TO( KEEP, .location = &location ),
                  "--to mixed" );
  assert_refused( &painted, TO( CUBIC, .location = &location ), "'COLR'" );
  font_free( &painted );
  font_free( &variable );
  font_free( &plain );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( a_place_between_masters_is_kept_whole ),
    cmocka_unit_test( a_named_instance_is_linked_to_its_family ),
    cmocka_unit_test( cubics_and_formulas_are_drawn_at_the_place ),
    cmocka_unit_test( overlaps_can_be_removed ),
    cmocka_unit_test( baselines_follow ),
    cmocka_unit_test( values_that_have_only_deltas_follow ),
    cmocka_unit_test( the_italic_axis_makes_an_italic ),
    cmocka_unit_test( outside_fonts_keep_their_layout ),
    cmocka_unit_test( what_has_no_instance_is_refused ) };

  return RUN_TESTS( tests );
}
