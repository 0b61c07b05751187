/* Small formulas whose results follow from their geometry. */

#include <math.h>
#include <string.h>

#include "glyphs.h"
#include "oracle.h"

#define SQUARE       "0,0 0,100 100,100 100,0;"
#define SQUARE_CCW   "0,0 100,0 100,100 0,100;"
#define SQUARE_AT_50 "50,50 50,150 150,150 150,50;"

/* The parabola y = 800 - ( x - 400 )^2 / 200, closed by its base. */
#define ARCH "0,0 q400,1600 800,0;"

#define DISC                                                                 \
  "0,500 c0,776 c224,1000 500,1000 c776,1000 c1000,776 1000,500 "            \
  "c1000,224 c776,0 500,0 c224,0 c0,224;"

typedef struct Case_
{
  const char* formula;
  const char* operands[3];
  const char* expected;

} Case;

static Scene scene;


static void
resolve( const char* formula, const char* const* operands )
{
  const char* flaw;

  scene_set( &scene, formula, operands );
  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_int_equal( scene.result.flags, 0 );

  flaw = find_degeneracy( &scene.result );
  if ( !flaw )
    flaw = find_wrong_pixels( library, &scene, 64, 2 );
  if ( flaw )
  {
    scene_print( &scene );
    fail_msg( "%s", flaw );
  }
}


static void
run_cases( const Case* cases, size_t count )
{
  for ( const Case* c = cases; c < cases + count; c++ )
  {
    resolve( c->formula, c->operands );
    assert_string_equal( outline_text( &scene.result ), c->expected );
  }
}

#define CASES( name, ... )                                                   \
  static void name( void** state )                                           \
  {                                                                          \
    static const Case cases[] = { __VA_ARGS__ };                             \
                                                                             \
    (void)state;                                                             \
    run_cases( cases, COUNT_OF( cases ) );                                   \
  }

/* clang-format off */

CASES( seven_composers,
  { "AB1", { SQUARE, SQUARE_AT_50 },
    "50,100 50,150 150,150 150,50 100,50 100,100;" },
  { "AB2", { SQUARE, SQUARE_AT_50 }, "0,0 0,100 50,100 50,50 100,50 100,0;" },
  { "AB3", { SQUARE, SQUARE_AT_50 },
    "0,0 0,100 50,100 50,50 100,50 100,0; "
    "50,100 50,150 150,150 150,50 100,50 100,100;" },
  { "AB4", { SQUARE, SQUARE_AT_50 }, "50,100 100,100 100,50 50,50;" },
  { "AB5", { SQUARE, SQUARE_AT_50 }, SQUARE_AT_50 },
  { "AB6", { SQUARE, SQUARE_AT_50 }, SQUARE },
  { "AB7", { SQUARE, SQUARE_AT_50 },
    "0,0 0,100 50,100 50,150 150,150 150,50 100,50 100,0;" } )

CASES( empty_operands_and_results,
  { "A", { "" }, "" },
  { "AA7", { "" }, "" },
  { "AB7", { "", DISC }, DISC },
  { "AB2", { "", DISC }, "" },
  { "AB2", { DISC, "" }, DISC },
  { "AB4", { DISC, "" }, "" },
  { "AB4", { SQUARE, "200,0 200,50 250,0;" }, "" },
  { "AB2", { "10,10 10,20 20,10;", SQUARE }, "" } )

CASES( contours_without_ink,
  { "A", { "5,5;" }, "" },
  { "A", { "q5,5;" }, "" },
  { "A", { "5,5 9,9;" }, "" },
  { "A", { "0,0 q50,80;" }, "" },
  { "A", { "q0,0 q50,80;" }, "" },
  { "A", { "0,0 50,0 20,0 90,0;" }, "" },
  { "A", { "0,0 c90,30 c30,10;" }, "" },
  { "A", { "0,0 q90,0 20,0;" }, "" },
  { "A", { "0,0 q50,80 100,0 q50,80;" }, "" },
  { "A", { "0,0 0,0 0,100 100,100 100,100 100,0 0,0;" }, SQUARE },
  { "A", { "0,0 0,100 100,100 170,130 100,100 100,0;" }, SQUARE } )

CASES( untouched_contours,
  { "A", { DISC }, DISC },
  { "A", { ARCH }, ARCH },
  { "A", { "7,7 7,8 8,8 8,7;" }, "7,7 7,8 8,8 8,7;" },
  { "A", { "0,0 0,50 0,100 100,0;" }, "0,0 0,50 0,100 100,0;" },
  { "A", { "0,0 c-90,200 c200,90;" }, "0,0 c-90,200 c200,90;" },
  { "A", { "q-7,-7 q-7,90 q90,90 q90,-7;" }, "q-7,-7 q-7,90 q90,90 q90,-7;" },
  { "A", { "0,0 q0,91 q91,91 100,0;" }, "0,0 q0,91 q91,91 100,0;" },
  { "A", { "0,0 q0,90 45,90 q90,90 99,0;" }, "0,0 q0,90 45,90 q90,90 99,0;" },
  { "A", { "q400,1600 800,0 0,0;" }, ARCH },
  /* A tip that is thinner than a unit, and a cusp. */
  { "A", { "0,0 0,50 100,1 400,2 50,0;" },
    "0,0 0,50 100,1 400,2 50,0;" },
  { "A", { "0,0 q400,0 900,330 900,290 q400,0;" },
    "0,0 q400,0 900,330 900,290 q400,0;" } )

CASES( orientation_and_holes,
  { "A", { SQUARE_CCW }, SQUARE },
  { "A", { SQUARE_CCW "20,20 20,80 80,20;" }, SQUARE " 20,20 80,20 20,80;" },
  { "A", { SQUARE "20,20 20,80 80,20;" }, SQUARE },
  { "AB2", { SQUARE, "20,20 20,80 80,20;" }, SQUARE " 20,20 80,20 20,80;" },
  { "AB7", { SQUARE "20,20 80,20 20,80;", "20,20 80,20 20,80;" }, SQUARE },
  { "AB2C7", { SQUARE, "9,9 9,90 90,9;", "20,20 40,20 20,40;" },
    SQUARE " 9,9 90,9 9,90; 20,20 20,40 40,20;" } )

CASES( overlaps_within_an_operand,
  { "A", { SQUARE SQUARE }, SQUARE },
  { "A", { SQUARE SQUARE_CCW }, "" },
  { "A", { SQUARE SQUARE_AT_50 },
    "0,0 0,100 50,100 50,150 150,150 150,50 100,50 100,0;" },
  { "A", { "0,0 0,100 100,0 100,100;" },
    "0,0 0,100 50,50; 50,50 100,100 100,0;" },
  { "AB2", { SQUARE SQUARE, SQUARE }, "" } )

CASES( identical_operands,
  { "AA7", { DISC }, DISC },
  { "AA4", { DISC }, DISC },
  { "AA2", { DISC }, "" },
  { "AA3A3", { ARCH }, ARCH },
  { "AB7", { SQUARE, SQUARE_CCW }, SQUARE },
  { "AB3", { ARCH, "800,0 q400,1600 0,0;" }, "" },
  { "AB3", { "0,0 c-90,200 c200,90;", "0,0 c200,90 c-90,200;" }, "" },
  /* A conic and the cubic that it rounds to. */
  { "AB3", { ARCH, "0,0 c267,1067 c533,1067 800,0;" }, "" } )

CASES( shared_lines,
  { "AB7", { SQUARE, "100,0 100,100 200,0;" },
    "0,0 0,100 100,100 200,0 100,0;" },
  { "AB4", { SQUARE, "100,0 100,100 200,0;" }, "" },
  { "AB7", { SQUARE, "100,20 100,60 150,20;" },
    "0,0 0,100 100,100 100,60 150,20 100,20 100,0;" },
  { "AB7", { SQUARE, "50,0 50,100 150,100 150,0;" },
    "0,0 0,100 150,100 150,0;" },
  { "AB2", { SQUARE, "50,0 50,100 150,100 150,0;" }, "0,0 0,100 50,100 50,0;" },
  /* The second triangle's corners are rounded points of the first's side. */
  { "AB7", { "0,0 0,300 700,300;", "100,43 600,257 600,0;" },
    "0,0 0,300 700,300 600,257 600,0 100,43;" },
  { "AB4", { "0,0 0,300 700,300;", "100,43 600,257 600,0;" }, "" } )

/* The cap is the arch from t = 1/3 to t = 2/3, rounded. */
#define CAP "267,711 q400,889 533,711;"

CASES( shared_curves,
  { "AB7", { ARCH, CAP }, ARCH },
  { "BA7", { ARCH, CAP }, ARCH },
  { "AB4", { ARCH, CAP }, CAP },
  { "AB1", { ARCH, CAP }, "" },
  { "AB2", { ARCH, CAP }, "0,0 q133,533 267,711 533,711 q667,533 800,0;" },
  { "AB7", { ARCH, "267,711 267,900 533,900 533,711 q400,889;" },
    "0,0 q133,533 267,711 267,900 533,900 533,711 q667,533 800,0;" },
  { "AB3", { ARCH, "0,0 q200,800 400,800 q600,800 800,0;" }, "" } )

CASES( one_unit_apart,
  { "AB2", { SQUARE, "1,0 1,100 101,100 101,0;" }, "0,0 0,100 1,100 1,0;" },
  { "AB7", { SQUARE, "101,0 101,100 200,0;" }, SQUARE " 101,0 101,100 200,0;" },
  { "AB4", { SQUARE, "1,1 1,101 101,101 101,1;" }, "1,100 100,100 100,1 1,1;" } )

CASES( tangents,
  { "AB7", { ARCH, "0,800 400,900 800,800;" }, ARCH " 0,800 400,900 800,800;" },
  { "AB4", { ARCH, "0,800 400,900 800,800;" }, "" },
  { "AB7", { ARCH, "0,1600 800,1600 q400,0;" },
    ARCH " 0,1600 800,1600 q400,0;" },
  { "AB7", { DISC, "0,0 0,1000 1000,1000 1000,0;" },
    "0,0 0,1000 1000,1000 1000,0;" },
  { "AB4", { DISC, "0,0 0,1000 1000,1000 1000,0;" }, DISC },
  { "AB7", { ARCH, "200,400 q400,1200 600,400;" }, ARCH },
  { "AB4", { ARCH, "200,400 q400,1200 600,400;" },
    "200,400 q400,1200 600,400;" },
  /* The same, with a stored point where the curves touch. */
  { "AB7", { ARCH, "200,400 q300,800 400,800 q500,800 600,400;" }, ARCH },
  { "AB4", { ARCH, "200,400 q300,800 400,800 q500,800 600,400;" },
    "200,400 q300,800 400,800 q500,800 600,400;" } )

CASES( meetings_at_vertices,
  { "AB7", { SQUARE, "100,100 100,200 200,100;" },
    SQUARE " 100,100 100,200 200,100;" },
  { "AB7", { SQUARE, "100,50 150,90 150,10;" }, SQUARE " 100,50 150,90 150,10;" },
  /* A corner on the arch, and corners 0.02 and 0.2 units short of it. */
  { "AB2", { ARCH, "300,750 300,500 400,500;" },
    ARCH " 300,750 300,500 400,500;" },
  { "AB2", { ARCH, "386,799 300,500 400,500;" },
    ARCH " 386,799 300,500 400,500;" },
  { "AB2", { ARCH, "369,795 300,500 400,500;" },
    ARCH " 369,795 300,500 400,500;" },
  { "AB2", { SQUARE, "100,50 50,90 50,10;" }, SQUARE " 100,50 50,90 50,10;" },
  { "AB4", { SQUARE, "-50,-50 -50,150 150,150;" }, "0,0 0,100 100,100;" },
  { "AB7", { SQUARE, "50,50 100,100 150,50 100,0;" },
    "0,0 0,100 100,100 150,50 100,0;" } )

CASES( cut_curves_keep_their_degree,
  { "AB4", { ARCH, "0,600 0,900 800,900 800,600;" },
    "200,600 q400,1000 600,600;" },
  /* Halves by de Casteljau's construction. */
  { "AB4", { "0,0 c0,800 c800,800 800,0;", "-9,-9 -9,900 400,900 400,-9;" },
    "0,0 c0,400 c200,600 400,600 400,0;" },
  /* The implied point 200,400 is stored once a neighbour is cut. */
  { "AB2", { "0,0 q0,400 q400,400 400,0;", "350,-9 350,500 500,500 500,-9;" },
    "0,0 q0,400 200,400 q300,400 350,300 350,0;" } )

CASES( nothing_is_rounded_twice,
  { "AB2AB47", { DISC, "333,-17 q1300,411 77,1013;" }, DISC },
  { "AB2B7AB73", { DISC, "333,-17 q1300,411 77,1013;" }, "" },
  { "AB3B3", { DISC, "333,-17 q1300,411 77,1013;" }, DISC } )

CASES( slivers_vanish,
  /* A corner that pokes a third of a unit through a side. */
  { "AB4", { "0,0 0,100 300,0;", "100,66 90,200 110,200;" }, "" },
  /* Sides that cross at a very small angle, under a unit apart. */
  { "AB4C4", { "0,0 0,99 1000,3;", "0,2 1000,1 0,-99;",
               "380,-9 380,9 460,9 460,-9;" }, "" } )

/* clang-format on */


/* The result runs through a small loop against the direction of its arcs. */
static void
reversed_loop_is_no_detour( void** state )
{
  static const char* const operands[] = {
    "56,56 q-112,56 -56,-56 c0,-112 c-56,-56 112,-55 c56,0 c0,56;",
    "112,-56 113,-56 q0,0 56,0 c-56,-112 c-112,-56;" };

  (void)state;
  resolve( "AB2", operands );
  assert_non_null( strstr( outline_text( &scene.result ), " 56,0 q" ) );
}


/* The crescents between two discs have the area of two strips. */
static void
discs_one_unit_apart( void** state )
{
  static const char* const discs[] = {
    DISC, "1,500 c1,776 c225,1000 501,1000 c777,1000 c1001,776 1001,500 "
          "c1001,224 c777,0 501,0 c225,0 c1,224;" };

  (void)state;
  resolve( "AB3", discs );
  assert_int_equal( scene.result.n_contours, 2 );
  assert_true( fabs( outline_area( &scene.result ) - 2000 ) < 200 );

  resolve( "AB7", discs );
  assert_int_equal( scene.result.n_contours, 1 );
  assert_in_range( scene.result.n_points, 12, 20 );
}


static void
operands_may_share_contours( void** state )
{
  static const char* const operands[] = { SQUARE SQUARE_AT_50, "" };

  (void)state;
  scene_set( &scene, "AB2", operands );
  scene.terms[1].first_contour = 1;
  scene.terms[1].num_contours  = 1;

  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_string_equal( outline_text( &scene.result ),
                       "0,0 0,100 50,100 50,50 100,50 100,0;" );
}


static void
other_tag_bits_are_ignored( void** state )
{
  static const char* const operands[] = { ARCH };

  (void)state;
  scene_set( &scene, "A", operands );
  for ( int i = 0; i < scene.layers.n_points; i++ )
    scene.tags[i] |= 0xFC;

  assert_int_equal( scene_resolve( &scene ), 0 );
  assert_string_equal( outline_text( &scene.result ), ARCH );
  assert_memory_equal( scene.result.tags, "\1\0\1", 3 );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( seven_composers ),
    cmocka_unit_test( empty_operands_and_results ),
    cmocka_unit_test( contours_without_ink ),
    cmocka_unit_test( untouched_contours ),
    cmocka_unit_test( orientation_and_holes ),
    cmocka_unit_test( overlaps_within_an_operand ),
    cmocka_unit_test( identical_operands ),
    cmocka_unit_test( shared_lines ),
    cmocka_unit_test( shared_curves ),
    cmocka_unit_test( one_unit_apart ),
    cmocka_unit_test( discs_one_unit_apart ),
    cmocka_unit_test( tangents ),
    cmocka_unit_test( reversed_loop_is_no_detour ),
    cmocka_unit_test( meetings_at_vertices ),
    cmocka_unit_test( cut_curves_keep_their_degree ),
    cmocka_unit_test( nothing_is_rounded_twice ),
    cmocka_unit_test( slivers_vanish ),
    cmocka_unit_test( operands_may_share_contours ),
    cmocka_unit_test( other_tag_bits_are_ignored ),
  };

  return exit_status(
    cmocka_run_group_tests( tests, open_faces, close_faces ) );
}
