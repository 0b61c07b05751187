/* Every contour of up to six B-spline knots, against the table of rules */
/* worked in floating point.                                             */

#include <string.h>

#include "patterns.h"

static void
add_cubic_knot( Explicit* path, const Contour* contour, int32_t n )
{
  const Point p = point_at( contour, n - 1 ), k = point_at( contour, n ),
              q       = point_at( contour, n + 1 );
  const char around[] = { kind_at( contour, n - 1 ),
                          kind_at( contour, n + 1 ), 0 };

  if ( strcmp( around, "ZZ" ) == 0 )
  {
    explicit_add( path, 'c', mix( p, k, 2 / 3.0 ) );
    explicit_add( path, 'c', mix( q, k, 2 / 3.0 ) );
  }
  else if ( strcmp( around, "ZC" ) == 0 || strcmp( around, "CZ" ) == 0 )
    explicit_add( path, 'c', k );
  else
  {
    const Point a = mix( p, k, around[0] == 'C' ? 2 / 3.0 : 1 / 3.0 );
    const Point b = mix( q, k, around[1] == 'C' ? 2 / 3.0 : 1 / 3.0 );

    explicit_add( path, 'c', a );
    explicit_add( path, 'z', mix( a, b, 0.5 ) );
    explicit_add( path, 'c', b );
  }
}

/* Here the second of two Q knots emits the point between them. */
static void
add_conic_knot( Explicit* path, const Contour* contour, int32_t n )
{
  const Point k = point_at( contour, n );

  if ( kind_at( contour, n - 1 ) == 'Q' )
    explicit_add( path, 'z', mix( point_at( contour, n - 1 ), k, 0.5 ) );

  if ( !strchr( contour->kinds, 'C' ) )
  {
    explicit_add( path, 'q', k );
    return;
  }

  for ( int32_t side = n - 1; side <= n + 1; side += 2 )
    if ( kind_at( contour, side ) != 'C' )
      explicit_add(
        path, 'c',
        mix( point_at( contour, side ), k,
             kind_at( contour, side ) == 'Z' ? 2 / 3.0 : 5 / 6.0 ) );
}

static void
draw_contour( const Contour* contour, Arcs* arcs )
{
  Explicit path = { 0 };

  for ( int32_t n = 0; n < contour->count; n++ )
    if ( kind_at( contour, n ) == 'Z' )
      explicit_add( &path, 'z', point_at( contour, n ) );
    else if ( kind_at( contour, n ) == 'C' )
      add_cubic_knot( &path, contour, n );
    else
      add_conic_knot( &path, contour, n );
  explicit_draw( &path, arcs );
}

static void
judge( const Pattern* pattern )
{
  Arcs expected = { 0 };

  for ( int32_t c = 0; c < NUM_CONTOURS; c++ )
    draw_contour( &pattern->contours[c], &expected );

  FT_Cubic_Glyph glyph = assert_pattern_draws( pattern, &expected );

  assert_int_equal( glyph->num_faults, 0 );
  for ( int32_t n = 0; n < glyph->stored.n_points; n++ )
    if ( glyph->stored.tags[n] == FT_CURVE_TAG_ON )
      assert_in_range( glyph->outline_index[n], 0,
                       pattern->face->glyph->outline.n_points - 1 );
  FT_Cubic_Done_Glyph( glyph );
}

static void
every_pattern( void** state )
{
  (void)state;
  for_each_pattern( "ZQCM", 6, 1, "bspline", judge );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( every_pattern ) };

  return RUN_TESTS( tests );
}
