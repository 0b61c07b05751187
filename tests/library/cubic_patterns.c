/* Every contour of up to eight points, against the rules as they are */
/* written: on strings, with none of the library's machinery.         */

#include <string.h>

#include "outline.h"
#include "patterns.h"
#include "stock.h"

static bool
counts_are_even( const Contour* contour )
{
  for ( const char* run = contour->kinds; *run; run += strcspn( run, "C" ) )
  {
    const size_t length = strspn( run, "C" );

    if ( length % 2 )
      return false;
    run += length;
  }
  return true;
}

static bool
runs_are_homogeneous( const Contour* contour )
{
  char twice[17] = { 0 };

  for ( int32_t n = 0; n < 2 * contour->count; n++ )
    twice[n] = kind_at( contour, n );
  return !strstr( twice, "QC" ) && !strstr( twice, "CQ" );
}

static void
draw_contour( const Contour* contour, Arcs* arcs )
{
  Explicit path     = { 0 };
  int32_t  controls = 0;

  for ( int32_t n = 0; n < contour->count; n++ )
  {
    const char kind = kind_at( contour, n );

    controls += kind == 'C';
    explicit_add( &path, kind == 'Z' ? 'z' : 'c', contour->points[n] );
    if ( kind != 'Z' && kind_at( contour, n + 1 ) == kind &&
         controls % 2 == 0 )
      explicit_add(
        &path, 'z',
        mix( contour->points[n], point_at( contour, n + 1 ), 0.5 ) );
  }
  explicit_draw( &path, arcs );
}

static bool
has_fault( FT_Cubic_Glyph glyph, FT_Cubic_Rule rule )
{
  for ( FT_UInt32 n = 0; n < glyph->num_faults; n++ )
    if ( glyph->faults[n].rule == rule )
    {
      assert_int_equal( glyph->faults[n].contour, PATTERN_CONTOUR );
      return true;
    }
  return false;
}

static void
assert_draws_cubics( const Pattern* pattern )
{
  const FT_Outline* outline  = &pattern->face->glyph->outline;
  Arcs              expected = { 0 };

  for ( int32_t c = 0; c < NUM_CONTOURS; c++ )
    draw_contour( &pattern->contours[c], &expected );

  FT_Cubic_Glyph glyph = assert_pattern_draws( pattern, &expected );

  for ( int32_t n = 0; n < glyph->stored.n_points; n++ )
  {
    assert_in_range( glyph->outline_index[n], 0, outline->n_points - 1 );
    assert_int_equal( FT_CURVE_TAG( outline->tags[glyph->outline_index[n]] ),
                      glyph->stored.tags[n] );
  }
  FT_Cubic_Done_Glyph( glyph );
}

static void
assert_faults( const Pattern* pattern, FT_Error error )
{
  const Contour* contour = &pattern->contours[PATTERN_CONTOUR];
  FT_Cubic_Glyph glyph;

  assert_int_equal( FT_Cubic_Load_Glyph( pattern->face, pattern->glyph,
                                         FT_LOAD_NO_SCALE, &glyph ),
                    0 );
  assert_int_equal( glyph->error, error );
  assert_int_equal( has_fault( glyph, FT_CUBIC_RULE_EVEN_COUNT ),
                    !counts_are_even( contour ) );
  assert_int_equal( has_fault( glyph, FT_CUBIC_RULE_HOMOGENEOUS_RUN ),
                    !runs_are_homogeneous( contour ) );
  assert_int_equal( has_fault( glyph, FT_CUBIC_RULE_RESERVED_BIT ),
                    strchr( contour->kinds, 'M' ) != NULL );
  FT_Cubic_Done_Glyph( glyph );
}

static void
judge_declared( const Pattern* pattern )
{
  const Contour* contour = &pattern->contours[PATTERN_CONTOUR];
  const bool     valid =
    counts_are_even( contour ) && runs_are_homogeneous( contour );
  const bool clean = valid && !strchr( contour->kinds, 'M' );

  if ( valid )
    assert_draws_cubics( pattern );
  else
    assert_int_equal(
      FT_Load_Glyph( pattern->face, pattern->glyph, FT_LOAD_NO_SCALE ),
      FT_Err_Invalid_Outline );

  assert_int_equal( FT_Load_Glyph( pattern->face, pattern->glyph,
                                   FT_LOAD_NO_SCALE | FT_LOAD_PEDANTIC ),
                    clean ? 0 : FT_Err_Invalid_Outline );
  assert_faults( pattern, valid ? 0 : FT_Err_Invalid_Outline );
}

static void
judge_as_stock( const Pattern* pattern )
{
  const FT_Int32 flags = FT_LOAD_NO_SCALE | FT_LOAD_PEDANTIC;

  assert_int_equal( FT_Load_Glyph( pattern->face, pattern->glyph, flags ),
                    0 );
  assert_int_equal(
    STOCK( FT_Load_Glyph )( pattern->stock_face, pattern->glyph, flags ), 0 );
  assert_null(
    slot_difference( pattern->face->glyph, pattern->stock_face->glyph ) );
}

static void
judge_undeclared( const Pattern* pattern )
{
  const Contour* contour = &pattern->contours[PATTERN_CONTOUR];

  if ( counts_are_even( contour ) && runs_are_homogeneous( contour ) &&
       !strchr( contour->kinds, 'M' ) )
    assert_draws_cubics( pattern );
  else
    judge_as_stock( pattern );
  assert_faults( pattern, 0 );
}

static void
format_1( void** state )
{
  (void)state;
  for_each_pattern( "ZQCM", 8, 1, "auto", judge_declared );
  for_each_pattern( "ZQCM", 4, 1, "declared", judge_declared );
}

static void
format_0( void** state )
{
  (void)state;
  for_each_pattern( "ZQCM", 8, 0, "auto", judge_undeclared );
  for_each_pattern( "ZQCM", 4, 0, "bspline", judge_undeclared );
}

static void
bit_7_ignored( void** state )
{
  (void)state;
  for_each_pattern( "ZQCM", 6, 0, "declared", judge_as_stock );
  for_each_pattern( "ZQCM", 6, 1, "off", judge_as_stock );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( format_1 ),
                                      cmocka_unit_test( format_0 ),
                                      cmocka_unit_test( bit_7_ignored ) };

  return RUN_TESTS( tests );
}
