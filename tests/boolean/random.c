/* Random formulas against the same formulas worked on pixels.             */
/*                                                                         */
/* Usage: test-boolean-random [COUNT [SEED [PATTERN]]]                     */
/*                                                                         */
/* Each case whose name matches PATTERN tries COUNT formulas.  They have   */
/* the seeds from SEED on, so a failing one can be run alone.              */

#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftoutln.h>

#include "glyphs.h"
#include "oracle.h"

#define MAX_OPERANDS 6

typedef struct Placement_
{
  FT_Face   face;
  FT_UInt   glyph;
  FT_Matrix matrix;
  FT_Vector offset;

} Placement;

/* How a case draws its operands and judges the result. */
typedef struct Trial_
{
  void ( *add_operand )( struct Trial_* trial );
  uint64_t  seed;
  FT_UInt   ppem;
  int       zoom;
  bool      coarse;
  Placement placements[2 * MAX_OPERANDS];
  uint32_t  num_placements;

} Trial;

static unsigned long count      = 300;
static unsigned long first_seed = 1;
static Scene         scene;


static FT_Pos
random_within( Trial* trial, FT_Pos limit )
{
  return (FT_Pos)random_below( &trial->seed, (uint32_t)( 2 * limit + 1 ) ) -
         limit;
}


static bool
one_in( Trial* trial, uint32_t n )
{
  return random_below( &trial->seed, n ) == 0;
}


/* A new glyph, or often an earlier one in nearly or just the same place. */
static Placement
choose_placement( Trial* trial )
{
  FT_Pos    em      = 64 * (FT_Pos)trial->ppem;
  Placement place   = { NULL, 0, { 0x10000, 0, 0, 0x10000 }, { 0, 0 } };
  FT_Pos    steps[] = { 0, 0, 1, 1, 3, em / 1000, em / 20, em / 3 };
  FT_Pos    step    = steps[random_below( &trial->seed, COUNT_OF( steps ) )];

  if ( trial->num_placements && one_in( trial, 2 ) )
    place =
      trial->placements[random_below( &trial->seed, trial->num_placements )];
  else
  {
    place.face = faces[random_below( &trial->seed, NUM_FACES )];
    if ( trial->num_placements && one_in( trial, 2 ) )
      place.face = trial->placements[0].face;
    place.glyph =
      random_below( &trial->seed, (uint32_t)place.face->num_glyphs );
  }

  if ( one_in( trial, 6 ) )
  {
    const FT_Outline* outline =
      load_outline( place.face, place.glyph, trial->ppem );
    FT_BBox box;

    /* In place, so that a symmetric glyph falls on itself. */
    FT_Outline_Get_CBox( outline, &box );
    place.matrix.xx = -place.matrix.xx;
    place.matrix.yx = -place.matrix.yx;
    place.offset.x  = place.matrix.xx < 0 ? box.xMin + box.xMax : 0;
  }
  if ( one_in( trial, 10 ) )
  {
    FT_Pos skew = one_in( trial, 2 ) ? 0x20 : 0x4000;

    place.matrix.xy = random_within( trial, skew );
    place.matrix.yx = random_within( trial, skew );
  }
  place.offset.x += random_within( trial, step );
  place.offset.y += random_within( trial, step );

  return trial->placements[trial->num_placements++] = place;
}


/* Two glyphs in one operand overlap within it. */
static void
add_glyphs( Trial* trial )
{
  for ( int n = one_in( trial, 6 ) ? 2 : 1; n > 0; n-- )
  {
    Placement place = choose_placement( trial );

    scene_add_outline( &scene,
                       load_outline( place.face, place.glyph, trial->ppem ),
                       &place.matrix, place.offset.x, place.offset.y );
  }
}


/* Few possible points make for every kind of coincidence. */
static void
add_scribble( Trial* trial )
{
  FT_Pos step = (FT_Pos)trial->ppem * 8;

  for ( uint32_t n = 2 + random_below( &trial->seed, 5 ); n > 0; n-- )
  {
    uint32_t controls = random_below( &trial->seed, 3 );

    for ( uint32_t i = 0; i <= controls; i++ )
    {
      FT_Pos x = step * random_within( trial, 2 ) + one_in( trial, 8 );
      FT_Pos y = step * random_within( trial, 2 ) + one_in( trial, 8 );

      scene_add_point( &scene, x, y,
                       i == 0          ? FT_CURVE_TAG_ON
                       : controls == 1 ? FT_CURVE_TAG_CONIC
                                       : FT_CURVE_TAG_CUBIC );
    }
  }
  scene_close_contour( &scene );
}


static void
add_polygon( Trial* trial )
{
  for ( uint32_t n = 3 + random_below( &trial->seed, 12 ); n > 0; n-- )
  {
    FT_Pos x = random_within( trial, trial->ppem );
    FT_Pos y = random_within( trial, trial->ppem );

    scene_add_point( &scene, x, y, FT_CURVE_TAG_ON );
  }
  scene_close_contour( &scene );
}


static void
make_formula( Trial* trial )
{
  uint32_t left  = 1 + random_below( &trial->seed, MAX_OPERANDS );
  uint32_t depth = 0;

  scene_reset( &scene );

  while ( left || depth > 1 )
    if ( depth < 2 || ( left && one_in( trial, 2 ) ) )
    {
      scene_push( &scene, 0 );
      if ( !one_in( trial, 40 ) )
        trial->add_operand( trial );
      left--;
      depth++;
    }
    else
    {
      scene_push( &scene, 1 + random_below( &trial->seed, 7 ) );
      depth--;
    }
}


/* A contour that spans all coordinates coarsens the engine's grid to half a */
/* unit, even though it is in no operand.  Near misses on it are common.     */
static FT_Error
resolve( const Trial* trial )
{
  FT_Outline layers = scene.layers;
  FT_Error   error;

  if ( trial->coarse )
  {
    scene_add_point( &scene, -BOOLEAN_MAX_COORDINATE, 0, FT_CURVE_TAG_ON );
    scene_add_point( &scene, BOOLEAN_MAX_COORDINATE, 0, FT_CURVE_TAG_ON );
    scene.contours[scene.layers.n_contours++] = scene.layers.n_points - 1;
  }

  error        = scene_resolve( &scene );
  scene.layers = layers;

  return error;
}


static void
run_trials( void ( *prepare )( Trial* trial ) )
{
  unsigned long failures = 0;

  for ( unsigned long seed = first_seed; seed < first_seed + count; seed++ )
  {
    Trial       trial = { .add_operand = add_glyphs, .seed = seed };
    const char* flaw;

    prepare( &trial );
    make_formula( &trial );

    flaw = resolve( &trial ) ? "an error" : find_degeneracy( &scene.result );
    if ( !flaw )
      flaw = find_wrong_pixels( library, &scene, trial.zoom, 2 );

    if ( flaw )
    {
      fprintf( stderr, "seed %lu: %s\n", seed, flaw );
      if ( count == 1 )
        scene_print( &scene );
      failures++;
    }
  }

  scene_reset( &scene );
  assert_int_equal( failures, 0 );
}


static void
prepare_large( Trial* trial )
{
  trial->ppem = 1000;
  trial->zoom = 1;
}


/* A unit becomes a pixel, so rounding itself shows. */
static void
prepare_small( Trial* trial )
{
  trial->ppem = 6 + random_below( &trial->seed, 15 );
  trial->zoom = 64;
}


static void
prepare_scribble( Trial* trial )
{
  prepare_small( trial );
  trial->add_operand = add_scribble;
  trial->ppem        = 1 + random_below( &trial->seed, 12 );
}


static void
prepare_polygon( Trial* trial )
{
  prepare_small( trial );
  trial->add_operand = add_polygon;
  trial->ppem        = 2 + random_below( &trial->seed, 30 );
  trial->coarse      = true;
}


static void
glyphs_at_1000_ppem( void** state )
{
  (void)state;
  run_trials( prepare_large );
}


static void
glyphs_at_small_sizes( void** state )
{
  (void)state;
  run_trials( prepare_small );
}


static void
scribbles( void** state )
{
  (void)state;
  run_trials( prepare_scribble );
}


static void
polygons_on_a_coarse_grid( void** state )
{
  (void)state;
  run_trials( prepare_polygon );
}


int
main( int argc, char** argv )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( glyphs_at_1000_ppem ),
    cmocka_unit_test( glyphs_at_small_sizes ),
    cmocka_unit_test( scribbles ),
    cmocka_unit_test( polygons_on_a_coarse_grid ),
  };

  if ( argc > 1 )
    count = strtoul( argv[1], NULL, 10 );
  if ( argc > 2 )
    first_seed = strtoul( argv[2], NULL, 10 );
  if ( argc > 3 )
    cmocka_set_test_filter( argv[3] );

  return exit_status(
    cmocka_run_group_tests( tests, open_faces, close_faces ) );
}
