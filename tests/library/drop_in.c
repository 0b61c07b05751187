/* Ordinary fonts, whole or damaged, give exactly what stock FreeType gives. */

#include <stdlib.h>
#include <string.h>

#include "glyf.h"
#include "outline.h"
#include "pair.h"
#include "stock.h"

#define DEJAVU SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" )
#define LIBERATION                                                           \
  SYSTEM_FONT( "truetype/liberation/LiberationSerif-Italic.ttf" )
#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )
#define GARAMOND  SYSTEM_FONT( "opentype/ebgaramond/EBGaramond12-Regular.otf" )

static const FT_Int32 load_modes[] = {
  FT_LOAD_RENDER,
  FT_LOAD_RENDER | FT_LOAD_TARGET_LIGHT,
  FT_LOAD_RENDER | FT_LOAD_TARGET_MONO,
  FT_LOAD_RENDER | FT_LOAD_TARGET_LCD,
  FT_LOAD_RENDER | FT_LOAD_TARGET_LCD_V,
  FT_LOAD_RENDER | FT_LOAD_NO_HINTING,
  FT_LOAD_RENDER | FT_LOAD_FORCE_AUTOHINT,
  FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC | FT_LOAD_VERTICAL_LAYOUT,
  FT_LOAD_NO_SCALE,
  FT_LOAD_NO_RECURSE };

static void
assert_same_sdf( Pair* pair, FT_UInt glyph )
{
  assert_int_equal( pair_assert_same( pair, glyph, FT_LOAD_DEFAULT ), 0 );
  assert_int_equal(
    FT_Render_Glyph( pair->face->glyph, FT_RENDER_MODE_SDF ),
    STOCK( FT_Render_Glyph )( pair->stock_face->glyph, FT_RENDER_MODE_SDF ) );
  assert_null(
    slot_difference( pair->face->glyph, pair->stock_face->glyph ) );
}

/* Every glyph in every mode, once in all: each pass takes a third of them. */
static void
assert_same_glyphs( Pair* pair, FT_UInt pass, FT_UInt ppem )
{
  pair_set_size( pair, ppem );
  for ( size_t mode = 0; mode < COUNT_OF( load_modes ); mode++ )
    for ( FT_UInt glyph = pass; glyph < pair->face->num_glyphs; glyph += 3 )
      pair_assert_same( pair, glyph, load_modes[mode] );

  /* Distance fields are slow. */
  for ( FT_UInt glyph = 36 + pass; glyph < 60; glyph += 9 )
    assert_same_sdf( pair, glyph );
}

static void
same_as_stock( void** state )
{
  const FT_UInt sizes[] = { 9, 14, 27 };
  size_t        size;

  require_file( *state );

  uint8_t* font = read_file( *state, &size );

  for ( FT_UInt pass = 0; pass < COUNT_OF( sizes ); pass++ )
  {
    Pair pair = pair_open( font, size, pass == 1 ? 35 : 40 );

    if ( FT_HAS_MULTIPLE_MASTERS( pair.face ) && pass )
      pair_set_axes( &pair, pass == 1 ? -0x9000 : 0x7000 );
    assert_same_glyphs( &pair, pass, sizes[pass] );
    pair_close( &pair );
  }
  free( font );
}

static bool
uses_cubics( FT_Face face, FT_UInt glyph )
{
  FT_Cubic_Glyph report;

  assert_int_equal(
    FT_Cubic_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE, &report ), 0 );

  const bool found = report->stored.n_points &&
                     memchr( report->stored.tags, FT_CURVE_TAG_CUBIC,
                             report->stored.n_points );

  FT_Cubic_Done_Glyph( report );
  return found;
}

static void
damaged_glyphs( void** state )
{
  const char* tables[] = { "glyf", "glyf", "glyf", "loca", "hmtx" };
  uint64_t    seed     = 7;
  size_t      errors = 0, cubic = 0, loads = 0;

  require_file( *state );
  for ( size_t round = 0; round < 4 * COUNT_OF( tables ); round++ )
  {
    size_t   size, length;
    uint8_t* font = read_file( *state, &size );
    uint8_t* table =
      sfnt_table( font, tables[round % COUNT_OF( tables )], &length );

    for ( size_t n = 0; n < length / 100; n++ )
      table[random_below( &seed, (uint32_t)length )] =
        (uint8_t)random_below( &seed, 256 );

    Pair pair = pair_open( font, size, 40 );

    pair_set_size( &pair, 16 );
    for ( FT_UInt glyph = 0; glyph < pair.face->num_glyphs; glyph++, loads++ )
    {
      /* Damage can make a well-formed cubic glyph by chance. */
      if ( uses_cubics( pair.face, glyph ) )
        cubic++;
      else
      {
        errors += pair_assert_same( &pair, glyph, FT_LOAD_NO_SCALE ) != 0;
        pair_assert_same( &pair, glyph, FT_LOAD_NO_AUTOHINT );
      }
    }
    pair_close( &pair );
    free( font );
  }
  assert_true( errors > loads / 20 );
  assert_true( cubic < loads / 50 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    { "DejaVu Sans", same_as_stock, NULL, NULL, DEJAVU },
    { "Liberation Serif", same_as_stock, NULL, NULL, LIBERATION },
    { "variable Inter", same_as_stock, NULL, NULL, VARIABLE_FONT },
    { "Cantarell", same_as_stock, NULL, NULL, CANTARELL },
    { "EB Garamond", same_as_stock, NULL, NULL, GARAMOND },
    { "damaged Liberation Serif", damaged_glyphs, NULL, NULL, LIBERATION } };

  return RUN_TESTS( tests );
}
