/* Variable glyphs are stock FreeType's to the bit, errors included, wherever */
/* a face has been before and however its tables are damaged.                 */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftadvanc.h>
#include <freetype/ftmm.h>

#include "fontc.h"
#include "glyf.h"
#include "pair.h"
#include "stock.h"

enum
{
  MAX_AXES         = 16,
  GVAR_HEADER_SIZE = 20 /* damage here can keep a face from opening */
};

/* Each kind of tuple, sums that overflow 16 bits, and each use of a */
/* component's phantom points.                                       */
static const char glyphs[] =
  "axis wght 100 400 900  axis wdth 50 100 200  cvt 10 20  prep 0 POP\n"
  "glyph space 300 vertical 900 50\n"
  "  deltas wght 1 left: -7 0 advance: 45 0 top: 0 9 bottom: 0 -13\n"
  "glyph o 620 vertical 900 150\n"
  "  contour Z 40 0 Q 300 -90 Z 580 0 Q 700 300 Q 580 500 Z 40 500\n"
  "  contour Z 100 100 Z 100 400 Z 300 250\n"
  "  instructions 1 MDAP[1] 10 64 SHPIX 6 1 MIAP[1] IUP[0] IUP[1]\n"
  "  deltas wght 1 -10 0 0 0 0 0 401 -3 50 0 41 0 0 0 -11 300 7 1\n"
  "    left: 3 0 advance: 41 0 top: 0 21 bottom: 0 -33\n"
  "  deltas wght -1 0: -61 -28 2: 35 -28 4: 35 9 7: 3 3\n"
  "  deltas wdth 1 0: 5 0 5: 9 1 advance: 301 0\n"
  "  deltas wght 0.5 between 0 1 wdth -1 1: 0 -21 3: 17 0\n"
  "glyph far 500 contour Z 0 0 Q 16000 9 Z 30000 30000 Z -2000 7\n"
  "  deltas wght 1 0: 32767 -32768 2: -32768 32767\n"
  "  deltas wdth 1 0: 32767 -32768 2: -32768 32767\n"
  "  deltas wght 1 wdth 1 32767 -32768 32767 0 1 2 3 4\n"
  "    left: 32767 0 advance: -32768 0 top: 0 32767 bottom: 0 0\n"
  "glyph pair 900 component space component o offset 30 40\n"
  "  component o scale 0.5 offset 600 0 use-my-metrics\n"
  "  deltas wght 1 1: 77 -5 advance: 99 0\n"
  "  deltas wdth -1 0 0 1 2 300 4 left: 0 0 advance: 5 0 top: 0 0 bottom: 0 "
  "0\n"
  "glyph nest 950 component o component pair match 1 2 use-my-metrics\n"
  "  component pair offset 5 5 round instructions 3 MDAP[1]\n"
  "  deltas wdth 1 0: 9 9 1: 50 50 2: 7 7\n"
  "glyph still 400 component pair component far\n";

static const FT_Int32 load_modes[] = {
  FT_LOAD_NO_SCALE, FT_LOAD_NO_HINTING | FT_LOAD_VERTICAL_LAYOUT,
  FT_LOAD_NO_AUTOHINT, FT_LOAD_NO_AUTOHINT | FT_LOAD_TARGET_MONO,
  FT_LOAD_NO_RECURSE };

/* Both libraries must answer alike, though a damaged font may refuse. */
#define CALL_BOTH( pair, function, ... )                                     \
  assert_int_equal( function( ( pair )->face, __VA_ARGS__ ),                 \
                    STOCK( function )( ( pair )->stock_face, __VA_ARGS__ ) )

/* Often a default, an end or a middle, where tuples start and stop. */
static FT_Fixed
random_position( uint64_t* seed )
{
  if ( random_below( seed, 3 ) == 0 )
    return ( (FT_Fixed)random_below( seed, 5 ) - 2 ) * 0x8000;
  return (FT_Fixed)random_below( seed, 0x20001 ) - 0x10000;
}

/* By each of the calls that can move a face. */
static void
move_at_random( Pair* pair, uint64_t* seed )
{
  const uint32_t way           = random_below( seed, 8 );
  const uint32_t num_instances = (uint32_t)pair->face->style_flags >> 16;
  const uint32_t instance      = random_below( seed, num_instances + 1 );
  FT_Fixed       coords[MAX_AXES];

  for ( size_t n = 0; n < MAX_AXES; n++ )
    coords[n] = random_position( seed ) * ( way == 0 ? 900 : 1 );

  if ( way == 0 )
    CALL_BOTH( pair, FT_Set_Var_Design_Coordinates, MAX_AXES, coords );
  else if ( way == 1 )
    CALL_BOTH( pair, FT_Set_Named_Instance, instance );
  else
    CALL_BOTH( pair, FT_Set_Var_Blend_Coordinates, way == 2 ? 1 : MAX_AXES,
               coords );
}

static void
assert_same_advance( Pair* pair, FT_UInt glyph, FT_Int32 flags )
{
  FT_Fixed ours = 0, stock = 0;

  assert_int_equal(
    FT_Get_Advance( pair->face, glyph, flags, &ours ),
    STOCK( FT_Get_Advance )( pair->stock_face, glyph, flags, &stock ) );
  assert_int_equal( ours, stock );
}

/* Takes every `step`th glyph at each location.  Returns how many loads fail. */
static size_t
assert_same_tour( uint8_t*  font,
                  size_t    size,
                  uint32_t  num_locations,
                  uint32_t  step,
                  uint64_t* seed )
{
  Pair   pair   = pair_open( font, size, random_below( seed, 2 ) ? 35 : 40 );
  size_t errors = 0;

  pair_set_size( &pair, 8 + random_below( seed, 200 ) );
  for ( uint32_t location = 0; location < num_locations; location++ )
  {
    move_at_random( &pair, seed );
    for ( FT_UInt glyph = location % step; glyph < pair.face->num_glyphs;
          glyph += step )
    {
      for ( size_t mode = 0; mode < COUNT_OF( load_modes ); mode++ )
        errors += pair_assert_same( &pair, glyph, load_modes[mode] ) != 0;
      assert_same_advance( &pair, glyph, FT_LOAD_NO_SCALE );
    }
  }
  pair_close( &pair );
  return errors;
}

static uint8_t*
compile_own_font( const char* hvar, size_t* size )
{
  char        source[sizeof glyphs + 32];
  Fontc_Error error;

  snprintf( source, sizeof source, "hvar %s %s", hvar, glyphs );

  uint8_t* font = fontc_compile( source, size, &error );

  if ( !font )
    fail_msg( "%s", error.message );
  return font;
}

static void
every_kind_of_tuple( void** state )
{
  uint64_t seed = 1;
  size_t   size;
  uint8_t* font = compile_own_font( *state, &size );

  for ( int32_t tour = 0; tour < 8; tour++ )
    assert_int_equal( assert_same_tour( font, size, 50, 1, &seed ), 0 );
  free( font );
}

/* This cuts runs and glyphs short at every place, among other things. */
static void
every_byte_damaged( void** state )
{
  const uint8_t changes[] = { 0x01, 0x02, 0x0C, 0x20, 0x40, 0x80, 0xFF };
  uint64_t      seed      = 2;
  size_t        size, length, errors = 0;
  uint8_t*      font = compile_own_font( "none", &size );
  uint8_t*      gvar = sfnt_table( font, "gvar", &length );

  (void)state;
  for ( size_t n = GVAR_HEADER_SIZE; n < length; n++ )
    for ( size_t change = 0; change < COUNT_OF( changes ); change++ )
    {
      gvar[n] ^= changes[change];
      errors += assert_same_tour( font, size, 3, 1, &seed );
      gvar[n] ^= changes[change];
    }
  assert_true( errors > 0 );
  free( font );
}

static void
real_font( void** state )
{
  uint64_t seed = 3;
  size_t   size, length;

  require_file( *state );

  uint8_t*       font = read_file( *state, &size );
  const uint32_t step = size > 100000 ? 12 : 1;

  assert_int_equal( assert_same_tour( font, size, 24, step, &seed ), 0 );

  /* Damage gathers from round to round, and mostly spares the offsets. */
  uint8_t* gvar = sfnt_table( font, "gvar", &length );

  for ( int32_t round = 0; round < 4; round++ )
  {
    for ( size_t n = 0; n <= length / 200; n++ )
      gvar[length - 1 - random_below( &seed, (uint32_t)length / 8 * 7 )] =
        (uint8_t)random_below( &seed, 256 );
    assert_same_tour( font, size, 6, step, &seed );
  }
  free( font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    { "with phantom points", every_kind_of_tuple, NULL, NULL, "none" },
    { "with HVAR", every_kind_of_tuple, NULL, NULL, "mapped" },
    cmocka_unit_test( every_byte_damaged ),
    { "Inter", real_font, NULL, NULL, VARIABLE_FONT },
    { "Source Sans", real_font, NULL, NULL,
      SHARED_FONT( "SourceSans3VF-Upright.ttf" ) },
    { "Amstelvar", real_font, NULL, NULL,
      SHARED_FONT( "Amstelvar-avar2.subset.ttf" ) } };

  return RUN_TESTS( tests );
}
