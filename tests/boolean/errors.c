/* Bad input, the limits, and allocations that fail. */

#include <limits.h>

#include "glyphs.h"
#include "oracle.h"
#include "outline.h"

#define SQUARE "0,0 0,100 100,100 100,0;"

#define TOO_LARGE FT_Err_Array_Too_Large

static const char* const squares[] = { SQUARE,
                                       "50,50 50,150 150,150 150,50;" };

static Scene scene;


/* Whatever the error, nothing is left and the memory stayed in bounds. */
static void
expect_error( FT_Error expected )
{
  assert_int_equal( FT_ERROR_BASE( scene_resolve( &scene ) ), expected );
  assert_int_equal( scene.result.n_points, 0 );
  assert_int_equal( scene.result.n_contours, 0 );
  assert_null( scene.result.points );
  assert_int_equal( scene.allocator.live_blocks, 0 );
  assert_true( scene.allocator.total_bytes < BOOLEAN_MAX_MEMORY + 0x100000 );
}


static void
start_operand( void )
{
  scene_reset( &scene );
  scene_push( &scene, 0 );
}


static void
add_box( FT_Pos left, FT_Pos bottom, FT_Pos right, FT_Pos top )
{
  scene_add_point( &scene, left, bottom, FT_CURVE_TAG_ON );
  scene_add_point( &scene, left, top, FT_CURVE_TAG_ON );
  scene_add_point( &scene, right, top, FT_CURVE_TAG_ON );
  scene_add_point( &scene, right, bottom, FT_CURVE_TAG_ON );
  scene_close_contour( &scene );
}


static void
malformed_formulas( void** state )
{
  static const char* const formulas[] = { "",    "7",    "A7",  "AB",
                                          "AB8", "AB77", "A7B7" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( formulas ); i++ )
  {
    scene_set( &scene, formulas[i], squares );
    expect_error( FT_Err_Invalid_Argument );
  }
}


static void
contours_out_of_range( void** state )
{
  static const FT_UInt32 ranges[][2] = {
    { 2, 1 }, { 1, 2 }, { 0xFFFFFFFFU, 2 }, { 1, 0xFFFFFFFFU } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( ranges ); i++ )
  {
    scene_set( &scene, "AB7", squares );
    scene.terms[1].first_contour = ranges[i][0];
    scene.terms[1].num_contours  = ranges[i][1];
    expect_error( FT_Err_Invalid_Argument );
  }
}


static void
malformed_outlines( void** state )
{
  (void)state;
  scene_set( &scene, "AB7", squares );

  scene.contours[1] = 8;
  expect_error( FT_Err_Invalid_Outline );
  scene.contours[1] = 3;
  expect_error( FT_Err_Invalid_Outline );
  scene.contours[1] = 7;
  scene.layers.tags = NULL;
  expect_error( FT_Err_Invalid_Outline );
}


/* Every sequence of tags, of up to six points, is taken just if it is legal. */
static void
all_tag_patterns( void** state )
{
  static const FT_Vector corners[] = { { 0, 30 },  { 0, 70 },  { 40, 90 },
                                       { 80, 70 }, { 80, 30 }, { 40, 0 } };

  (void)state;
  for ( int count = 1; count <= 6; count++ )
    for ( int tags = 0; tags < 1 << 2 * count; tags++ )
    {
      start_operand();
      for ( int i = 0; i < count; i++ )
        scene_add_point( &scene, corners[i].x, corners[i].y,
                         tags >> 2 * i & 3 );
      scene_close_contour( &scene );

      if ( !outline_is_ordinary( &scene.layers ) )
        expect_error( FT_Err_Invalid_Outline );
      else
      {
        assert_int_equal( scene_resolve( &scene ), 0 );
        assert_float_equal( outline_area( &scene.result ),
                            outline_area( &scene.layers ), 0.01 );
      }
    }
}


static void
coordinates_past_the_limit( void** state )
{
  static const FT_Pos values[] = { BOOLEAN_MAX_COORDINATE + 1,
                                   -BOOLEAN_MAX_COORDINATE - 1, LONG_MAX,
                                   LONG_MIN };

  (void)state;
  for ( size_t i = 0; i < 2 * COUNT_OF( values ); i++ )
  {
    scene_set( &scene, "AB7", squares );
    *( i % 2 ? &scene.points[5].x : &scene.points[2].y ) = values[i / 2];
    expect_error( TOO_LARGE );
  }
}


/* The sharpest curves and the longest lines that there can be. */
static void
coordinates_at_the_limit( void** state )
{
  const FT_Pos m = BOOLEAN_MAX_COORDINATE;

  (void)state;
  start_operand();
  scene_add_point( &scene, -m, -m, FT_CURVE_TAG_ON );
  scene_add_point( &scene, m, m, FT_CURVE_TAG_ON );
  scene_add_point( &scene, m, -m, FT_CURVE_TAG_ON );
  scene_add_point( &scene, -m, m, FT_CURVE_TAG_ON );
  scene_close_contour( &scene );
  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_string_equal( outline_text( &scene.result ),
                       "-134217728,-134217728 -134217728,134217728 0,0; "
                       "0,0 134217728,134217728 134217728,-134217728;" );

  /* Cubics between the corners, and a box that cuts them. */
  for ( int bits = 0; bits < 256; bits += 3 )
  {
    double whole;

    start_operand();
    for ( int i = 0; i < 4; i++ )
      scene_add_point( &scene, bits >> 2 * i & 1 ? m : -m,
                       bits >> 2 * i & 2 ? m : -m,
                       i % 3 ? FT_CURVE_TAG_CUBIC : FT_CURVE_TAG_ON );
    scene_close_contour( &scene );
    assert_int_equal( scene_resolve( &scene ), 0 );
    whole = outline_area( &scene.result );

    scene_push( &scene, 0 );
    add_box( -m, -m / 3, m / 7, m );
    scene_push( &scene, MINUS );
    assert_int_equal( scene_resolve( &scene ), 0 );
    whole -= outline_area( &scene.result );

    scene.terms[2].composer = INTERSECTION;
    assert_int_equal( scene_resolve( &scene ), 0 );
    whole -= outline_area( &scene.result );

    /* What is left over is a strip of a few units along the curve. */
    assert_float_equal( whole / (double)m, 0, 200 );
  }
}


static void
operands_up_to_the_limit( void** state )
{
  (void)state;
  start_operand();
  add_box( 0, 0, 20, 10 );
  for ( FT_Pos i = 1; i < BOOLEAN_MAX_OPERANDS; i++ )
  {
    scene_push( &scene, 0 );
    add_box( 10 * i, 0, 10 * i + 20, 10 );
    scene_push( &scene, UNION );
  }

  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_int_equal( scene.result.n_contours, 1 );
  assert_float_equal( outline_area( &scene.result ),
                      100 * ( BOOLEAN_MAX_OPERANDS + 1 ), 0 );

  scene_push( &scene, 0 );
  scene_push( &scene, UNION );
  expect_error( TOO_LARGE );
}


/* Each box minus what the smaller ones give: a target of rings. */
static void
nest_boxes( FT_Pos depth )
{
  scene_reset( &scene );
  for ( FT_Pos size = depth; size > 0; size-- )
  {
    scene_push( &scene, 0 );
    add_box( -size, -size, size, size );
  }
  for ( FT_Pos i = 1; i < depth; i++ )
    scene_push( &scene, MINUS );
}


static void
stack_up_to_the_limit( void** state )
{
  const FT_Pos depth = BOOLEAN_MAX_STACK_DEPTH;

  (void)state;
  nest_boxes( depth );
  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_int_equal( scene.result.n_contours, depth );
  assert_float_equal( outline_area( &scene.result ),
                      2 * depth * ( depth + 1 ), 0 );

  nest_boxes( depth + 1 );
  expect_error( TOO_LARGE );
}


/* `count` bars each way make `count * count` squares. */
static void
cross_bars( FT_Pos count )
{
  start_operand();
  for ( FT_Pos i = 0; i < count; i++ )
    add_box( 10 * i, -5, 10 * i + 5, 10 * count );
  scene_push( &scene, 0 );
  for ( FT_Pos i = 0; i < count; i++ )
    add_box( -5, 10 * i, 10 * count, 10 * i + 5 );
  scene_push( &scene, INTERSECTION );
}


static void
points_up_to_the_limit( void** state )
{
  (void)state;
  cross_bars( 127 );
  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_int_equal( scene.result.n_points, 4 * 127 * 127 );
  assert_float_equal( outline_area( &scene.result ), 25 * 127 * 127, 0 );

  cross_bars( 128 );
  expect_error( TOO_LARGE );
}


static void
too_many_crossings( void** state )
{
  (void)state;
  cross_bars( 8000 );
  expect_error( TOO_LARGE );
}


static void
too_many_chords( void** state )
{
  uint64_t seed = 1;

  (void)state;
  start_operand();
  for ( int i = 0; i < 60000; i++ )
    scene_add_point( &scene, random_below( &seed, BOOLEAN_MAX_COORDINATE ),
                     i * 1000L, FT_CURVE_TAG_CONIC );
  scene_close_contour( &scene );

  expect_error( TOO_LARGE );
}


/* Few enough chords for the work, but too many to store twice. */
static void
too_much_memory( void** state )
{
  (void)state;
  start_operand();
  for ( FT_Pos i = 0; i < 1500; i++ )
  {
    scene_add_point( &scene, 100 * i, 0, FT_CURVE_TAG_ON );
    scene_add_point( &scene, 100 * i + 25, BOOLEAN_MAX_COORDINATE,
                     FT_CURVE_TAG_CONIC );
    scene_add_point( &scene, 100 * i + 50, 0, FT_CURVE_TAG_ON );
    scene_close_contour( &scene );
  }
  add_box( -10, 1000, 20, 2000 );

  expect_error( TOO_LARGE );
  assert_true( scene.allocator.total_bytes > BOOLEAN_MAX_MEMORY / 2 );
}


/* Each edge of the first operand changes the value of every composer. */
static void
too_much_evaluation( void** state )
{
  (void)state;
  start_operand();
  for ( FT_Pos i = 0; i < 10000; i++ )
    add_box( 10 * i, 0, 10 * i + 5, 5 );
  for ( int i = 1; i < BOOLEAN_MAX_OPERANDS; i++ )
  {
    scene_push( &scene, 0 );
    scene_push( &scene, XOR );
  }

  expect_error( TOO_LARGE );
}


static void
too_many_shared_edges( void** state )
{
  (void)state;
  start_operand();
  for ( FT_Pos i = 0; i < 16000; i++ )
    add_box( 3 * i, 0, 100000 + 3 * i, 10 );

  expect_error( TOO_LARGE );
}


static void
too_many_uses_of_contours( void** state )
{
  (void)state;
  cross_bars( 4000 );
  for ( int i = 0; i < 1000; i++ )
  {
    scene.terms[scene.num_terms++] = scene.terms[0];
    scene_push( &scene, XOR );
  }

  expect_error( TOO_LARGE );
}


/* Shared edges, crossings, curves, and enough arcs to have them sorted. */
static void
each_allocation_may_fail( void** state )
{
  long needed;

  (void)state;
  start_operand();
  for ( int n = 0; n < 2; n++ )
  {
    if ( n )
      scene_push( &scene, 0 );
    for ( FT_ULong c = 'A' + n; c <= 'P'; c++ )
      scene_add_outline(
        &scene,
        load_outline( faces[n], FT_Get_Char_Index( faces[n], c ), 12 ), NULL,
        300 * (FT_Pos)c, 0 );
    for ( FT_Pos i = 0; i < 30; i++ )
      add_box( i % 2 * 9000 + 20 * i + 5 * n, 0, i % 2 * 9000 + 20 * i + 10,
               10 );
  }
  scene_push( &scene, XOR );

  assert_int_equal( scene_resolve( &scene ), 0 );
  needed = scene.allocator.requests;
  assert_true( needed > 3 );

  for ( long i = 1; i <= needed; i++ )
  {
    scene.allocator.requests        = 0;
    scene.allocator.total_bytes     = 0;
    scene.allocator.failing_request = i;
    expect_error( FT_Err_Out_Of_Memory );
  }
}


int
main( int argc, char** argv )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( malformed_formulas ),
    cmocka_unit_test( contours_out_of_range ),
    cmocka_unit_test( malformed_outlines ),
    cmocka_unit_test( all_tag_patterns ),
    cmocka_unit_test( coordinates_past_the_limit ),
    cmocka_unit_test( coordinates_at_the_limit ),
    cmocka_unit_test( operands_up_to_the_limit ),
    cmocka_unit_test( stack_up_to_the_limit ),
    cmocka_unit_test( points_up_to_the_limit ),
    cmocka_unit_test( too_many_crossings ),
    cmocka_unit_test( too_many_chords ),
    cmocka_unit_test( too_much_memory ),
    cmocka_unit_test( too_much_evaluation ),
    cmocka_unit_test( too_many_shared_edges ),
    cmocka_unit_test( too_many_uses_of_contours ),
    cmocka_unit_test( each_allocation_may_fail ),
  };

  if ( argc > 1 )
    cmocka_set_test_filter( argv[1] );

  return exit_status(
    cmocka_run_group_tests( tests, open_faces, close_faces ) );
}
