/* Properties of results, over the glyphs of real fonts. */

#include <math.h>

#include <freetype/ftoutln.h>

#include "glyphs.h"
#include "oracle.h"

static Scene scene, again;


static void
remove_overlaps( const FT_Outline* outline, const FT_Matrix* matrix )
{
  scene_reset( &scene );
  scene_push( &scene, 0 );
  scene_add_outline( &scene, outline, matrix, 0, 0 );
  assert_int_equal( scene_resolve( &scene ), 0 );
}


static bool
has_point( const FT_Outline* outline, FT_Vector point, int tag )
{
  for ( int i = 0; i < outline->n_points; i++ )
    if ( outline->points[i].x == point.x && outline->points[i].y == point.y &&
         FT_CURVE_TAG( outline->tags[i] ) == FT_CURVE_TAG( tag ) )
      return true;

  return false;
}


static bool
has_points_of( const FT_Outline* outline, const FT_Outline* other )
{
  for ( int i = 0; i < other->n_points; i++ )
    if ( !has_point( outline, other->points[i], other->tags[i] ) )
      return false;

  return true;
}


/* These two fonts were built without overlaps. */
static void
glyphs_without_overlaps_keep_their_points( void** state )
{
  (void)state;
  for ( int f = INTER; f <= CANTARELL; f++ )
    for ( FT_UInt glyph = 0; glyph < faces[f]->num_glyphs; glyph++ )
    {
      remove_overlaps( load_outline( faces[f], glyph, 0 ), NULL );

      if ( !has_points_of( &scene.layers, &scene.result ) ||
           !has_points_of( &scene.result, &scene.layers ) )
        fail_msg( "glyph %u of %s", glyph, faces[f]->family_name );

      /* PostScript outlines run the other way. */
      assert_float_equal( outline_area( &scene.result ),
                          fabs( outline_area( &scene.layers ) ), 0.5 );
    }
}


static void
overlaps_go_and_the_shape_stays( void** state )
{
  FT_Face face    = faces[INTER_VARIABLE];
  long    changed = 0;

  (void)state;
  for ( FT_UInt glyph = 0; glyph < face->num_glyphs; glyph++ )
  {
    remove_overlaps( load_outline( face, glyph, 0 ), NULL );
    assert_null( find_degeneracy( &scene.result ) );
    if ( has_points_of( &scene.layers, &scene.result ) )
      continue;

    changed++;
    assert_null( find_wrong_pixels( library, &scene, 16, 2 ) );

    /* A second time finds nothing to do. */
    scene_reset( &again );
    scene_push( &again, 0 );
    scene_add_outline( &again, &scene.result, NULL, 0, 0 );
    assert_int_equal( scene_resolve( &again ), 0 );
    assert_int_equal( again.result.n_points, scene.result.n_points );
    assert_true( has_points_of( &scene.result, &again.result ) );
  }

  assert_true( changed > 100 );
}


/* Up to sizes for which the grid has to be coarser. */
static void
the_area_scales_with_the_glyph( void** state )
{
  FT_Face face = faces[INTER_VARIABLE];

  (void)state;
  for ( FT_ULong c = 'A'; c <= 'z'; c++ )
  {
    const FT_Outline* outline =
      load_outline( face, FT_Get_Char_Index( face, c ), 0 );
    double area;

    remove_overlaps( outline, NULL );
    area = outline_area( &scene.result );

    for ( FT_Fixed scale = 31; scale < 32000; scale *= 31 )
    {
      FT_Matrix matrix = { scale << 16, 0, 0, scale << 16 };

      remove_overlaps( outline, &matrix );
      assert_float_equal( outline_area( &scene.result ) / (double)scale /
                            (double)scale / area,
                          1, 0.005 );
    }
  }
}


static void
add_letter( Scene* target, FT_Face face, FT_ULong letter, FT_Pos offset )
{
  scene_push( target, 0 );
  scene_add_outline(
    target, load_outline( face, FT_Get_Char_Index( face, letter ), 16 ), NULL,
    offset, 2 * offset );
}


/* The rounded arcs of A - B share stretches of those of B. */
static void
a_rounded_result_fits_its_operand( void** state )
{
  (void)state;
  for ( FT_ULong i = 0; i < 26 * 26; i++ )
  {
    FT_Face face = faces[i / 7 % NUM_FACES];

    scene_reset( &scene );
    add_letter( &scene, faces[i % NUM_FACES], 'a' + i % 26, 0 );
    add_letter( &scene, face, 'A' + i / 26, 17 );
    scene_push( &scene, MINUS );
    assert_int_equal( scene_resolve( &scene ), 0 );

    scene_reset( &again );
    scene_push( &again, 0 );
    scene_add_outline( &again, &scene.result, NULL, 0, 0 );
    add_letter( &again, face, 'A' + i / 26, 17 );
    scene_push( &again, INTERSECTION );
    assert_int_equal( scene_resolve( &again ), 0 );
    assert_int_equal( again.result.n_contours, 0 );

    scene.terms[2].composer = again.terms[2].composer = UNION;
    assert_int_equal( scene_resolve( &scene ), 0 );
    assert_int_equal( scene_resolve( &again ), 0 );
    assert_true( again.result.n_contours <= scene.result.n_contours );
  }
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( glyphs_without_overlaps_keep_their_points ),
    cmocka_unit_test( overlaps_go_and_the_shape_stays ),
    cmocka_unit_test( a_rounded_result_fits_its_operand ),
    cmocka_unit_test( the_area_scales_with_the_glyph ),
  };

  return exit_status(
    cmocka_run_group_tests( tests, open_faces, close_faces ) );
}
