#include "pair.h"

#include <freetype/ftmm.h>
#include <freetype/ftmodapi.h>

#include "outline.h"
#include "stock.h"

Pair
pair_open( const uint8_t* data, size_t size, FT_UInt interpreter )
{
  const char* property = "interpreter-version";
  Pair        pair;

  assert_int_equal( FT_Init_FreeType( &pair.library ), 0 );
  assert_int_equal(
    FT_Property_Set( pair.library, "truetype", property, &interpreter ), 0 );
  assert_int_equal(
    FT_New_Memory_Face( pair.library, data, (FT_Long)size, 0, &pair.face ),
    0 );

  assert_int_equal( STOCK( FT_Init_FreeType )( &pair.stock_library ), 0 );
  assert_int_equal( STOCK( FT_Property_Set )( pair.stock_library, "truetype",
                                              property, &interpreter ),
                    0 );
  assert_int_equal( STOCK( FT_New_Memory_Face )( pair.stock_library, data,
                                                 (FT_Long)size, 0,
                                                 &pair.stock_face ),
                    0 );

  assert_int_equal( pair.face->num_glyphs, pair.stock_face->num_glyphs );
  assert_int_equal( pair.face->face_flags, pair.stock_face->face_flags );
  assert_int_equal( pair.face->num_charmaps, pair.stock_face->num_charmaps );
  return pair;
}

void
pair_close( Pair* pair )
{
  FT_Done_FreeType( pair->library );
  STOCK( FT_Done_FreeType )( pair->stock_library );
}

void
pair_set_size( Pair* pair, FT_UInt ppem )
{
  assert_int_equal( FT_Set_Pixel_Sizes( pair->face, 0, ppem ), 0 );
  assert_int_equal( STOCK( FT_Set_Pixel_Sizes )( pair->stock_face, 0, ppem ),
                    0 );
}

void
pair_set_axes( Pair* pair, FT_Fixed position )
{
  FT_Fixed coords[] = { position, position, position, position };

  assert_int_equal(
    FT_Set_Var_Blend_Coordinates( pair->face, COUNT_OF( coords ), coords ),
    0 );
  assert_int_equal( STOCK( FT_Set_Var_Blend_Coordinates )(
                      pair->stock_face, COUNT_OF( coords ), coords ),
                    0 );
}

FT_Error
pair_assert_same( Pair* pair, FT_UInt glyph, FT_Int32 flags )
{
  const FT_Error error      = FT_Load_Glyph( pair->face, glyph, flags );
  const char*    difference = NULL;

  if ( error != STOCK( FT_Load_Glyph )( pair->stock_face, glyph, flags ) )
    difference = "error code";
  else if ( !error )
    difference =
      slot_difference( pair->face->glyph, pair->stock_face->glyph );

  if ( difference )
    fail_msg( "glyph %u with flags 0x%x: the %s is not stock's", glyph, flags,
              difference );
  return error;
}
