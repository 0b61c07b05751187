/* Real fonts with their even runs of controls marked cubic.  Stock FreeType */
/* ignores the marks, so it shows where hinting, deltas and component        */
/* matching must put each stored point.                                      */

#include <stdlib.h>

#include "glyf.h"
#include "outline.h"
#include "pair.h"
#include "stock.h"

/* Returns the number of points that the glyph gained. */
static int32_t
assert_points_land( Pair* pair, FT_UInt index, FT_Int32 flags )
{
  const FT_GlyphSlotRec* slot  = pair->face->glyph;
  const FT_GlyphSlotRec* stock = pair->stock_face->glyph;
  FT_Cubic_Glyph         glyph;

  assert_int_equal( STOCK( FT_Load_Glyph )( pair->stock_face, index, flags ),
                    0 );
  assert_int_equal( FT_Cubic_Load_Glyph( pair->face, index, flags, &glyph ),
                    0 );
  assert_int_equal( glyph->error, 0 );
  assert_true( outline_is_ordinary( &slot->outline ) );
  assert_memory_equal( &slot->metrics, &stock->metrics,
                       sizeof slot->metrics );
  assert_int_equal( glyph->stored.n_points, stock->outline.n_points );

  for ( int32_t n = 0; n < stock->outline.n_points; n++ )
  {
    const FT_Vector expected = stock->outline.points[n];
    const FT_Vector actual   = slot->outline.points[glyph->outline_index[n]];

    if ( actual.x != expected.x || actual.y != expected.y )
      fail_msg( "glyph %u, flags 0x%x: point %d has moved", index, flags, n );
  }
  FT_Cubic_Done_Glyph( glyph );
  return slot->outline.n_points - stock->outline.n_points;
}

static void
assert_font_lands( Pair* pair, FT_UInt ppem, FT_Int32 flags )
{
  int32_t gained = 0;

  pair_set_size( pair, ppem );
  for ( FT_UInt glyph = 0; glyph < pair->face->num_glyphs; glyph++ )
    gained += assert_points_land( pair, glyph, flags | FT_LOAD_NO_AUTOHINT );

  /* Otherwise the two numberings would be the same anyway. */
  assert_true( gained > 100 );
}

static uint8_t*
read_marked( const char* path, size_t* size )
{
  require_file( path );

  uint8_t* font = read_file( path, size );

  assert_true( mark_even_runs_cubic( font ) > 5000 );
  return font;
}

static void
hinted_font( void** state )
{
  size_t   size;
  uint8_t* font =
    read_marked( SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ), &size );

  (void)state;
  for ( FT_UInt interpreter = 35; interpreter <= 40; interpreter += 5 )
  {
    Pair pair = pair_open( font, size, interpreter );

    assert_font_lands( &pair, 9, FT_LOAD_TARGET_MONO );
    assert_font_lands( &pair, 13, FT_LOAD_TARGET_NORMAL );
    assert_font_lands( &pair, 20, FT_LOAD_TARGET_LCD );
    assert_font_lands( &pair, 64, FT_LOAD_TARGET_NORMAL );
    assert_font_lands( &pair, 16, FT_LOAD_NO_SCALE );
    pair_close( &pair );
  }
  free( font );
}

static void
variable_font( void** state )
{
  const FT_Fixed positions[] = { -0x10000, -0x5555, 0x3000, 0x10000 };

  size_t   size;
  uint8_t* font = read_marked( VARIABLE_FONT, &size );
  Pair     pair = pair_open( font, size, 40 );

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( positions ); n++ )
  {
    pair_set_axes( &pair, positions[n] );
    assert_font_lands( &pair, 11, FT_LOAD_DEFAULT );
    assert_font_lands( &pair, 100, FT_LOAD_NO_HINTING );
    assert_font_lands( &pair, 16, FT_LOAD_NO_SCALE );
  }
  pair_close( &pair );
  free( font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( hinted_font ),
                                      cmocka_unit_test( variable_font ) };

  return RUN_TESTS( tests );
}
