#include <limits.h>

#include <freetype/ftbitmap.h>
#include <freetype/ftmodapi.h>

#include "fixes.h"

/* At 16 pixels, a unit is a 64th of a pixel. */
#define HEAD   "em 1024 glyph .notdef 500 "
#define SQUARE "contour Z 0 0 Z 0 640 Z 640 640 Z 640 0 "

static const FT_Bitmap*
draw( FT_Face face, FT_UInt glyph, FT_Int32 flags, FT_Render_Mode mode )
{
  assert_int_equal( FT_Set_Pixel_Sizes( face, 0, 16 ), 0 );
  assert_int_equal( FT_Load_Glyph( face, glyph, flags | FT_LOAD_NO_AUTOHINT ),
                    0 );
  assert_int_equal( FT_Render_Glyph( face->glyph, mode ), 0 );
  return &face->glyph->bitmap;
}

/* The distance at the pixel whose corner is there: above 128 is inside. */
static uint8_t
distance_at( FT_GlyphSlot slot, int32_t x, int32_t y )
{
  return slot->bitmap
    .buffer[( slot->bitmap_top - 1 - y ) * slot->bitmap.pitch + x -
            slot->bitmap_left];
}

/* The fault itself shows only under a memory checker. */
void
sdf_overlaps( void** state )
{
  Own_Face      own = own_face_compile( HEAD "glyph two 500 " SQUARE
                                             "contour Z 320 0 Z 320 640 "
                                                  "Z 960 640 Z 960 0" );
  const FT_Bool on  = 1;

  (void)state;
  assert_int_equal( FT_Property_Set( own.library, "sdf", "overlaps", &on ),
                    0 );
  draw( own.face, 1, FT_LOAD_NO_HINTING, FT_RENDER_MODE_SDF );
  for ( int32_t x = -2; x < 17; x++ )
    assert_int_equal( distance_at( own.face->glyph, x, 5 ) > 128,
                      x >= 0 && x < 15 );
  own_face_close( &own );
}

void
wide_glyphs( void** state )
{
  Own_Face own = own_face_compile(
    HEAD "glyph long 500 contour Z 0 0 Z 0 1024 Z 12288 1024 Z 12288 0 "
         "glyph huge 500 contour Z 0 0 Z 0 9216 Z 12288 9216 Z 12288 0" );
  FT_Int major, minor, patch;

  (void)state;
  assert_int_equal( draw( own.face, 1, 0, FT_RENDER_MODE_NORMAL )->width,
                    12 * 16 );

  /* Older releases have no such limit. */
  FT_Library_Version( own.library, &major, &minor, &patch );
  assert_int_equal(
    FT_Load_Glyph( own.face, 2, FT_LOAD_RENDER | FT_LOAD_NO_HINTING ),
    minor < 14 ? FT_Err_Ok : FT_Err_Raster_Overflow );
  own_face_close( &own );
}

/* Blends a dot at the origin, and another one at `offset`. */
static FT_Error
blend_dots( FT_Vector offset )
{
  const FT_Color  red    = { 0, 0, 255, 255 };
  uint8_t         pixel  = 255;
  const FT_Bitmap dot    = { .rows       = 1,
                             .width      = 1,
                             .pitch      = 1,
                             .buffer     = &pixel,
                             .num_grays  = 256,
                             .pixel_mode = FT_PIXEL_MODE_GRAY };
  FT_Vector       origin = { 0, 0 };
  FT_Library      library;
  FT_Bitmap       both;

  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  FT_Bitmap_Init( &both );
  assert_int_equal(
    FT_Bitmap_Blend( library, &dot, origin, &both, &origin, red ), 0 );

  const FT_Error error =
    FT_Bitmap_Blend( library, &dot, offset, &both, &origin, red );

  assert_int_equal( both.width, error ? 1 : offset.x / 64 + 1 );
  FT_Bitmap_Done( library, &both );
  FT_Done_FreeType( library );
  return error;
}

void
blend_bitmap_size( void** state )
{
  const FT_Vector too_far[] = {
#if LONG_MAX > INT_MAX
    { 64L << 30, 0 },
    { 64L << 32, 0 },
    { 0, 64L << 32 },
#endif
    { 64L << 15, 64L << 15 },
    { LONG_MIN, 0 }
  };

  (void)state;
  assert_int_equal( blend_dots( ( FT_Vector ){ 64L * 100000, 0 } ), 0 );
  for ( size_t n = 0; n < COUNT_OF( too_far ); n++ )
    assert_int_equal( blend_dots( too_far[n] ), FT_Err_Invalid_Argument );
}

/* Glyph 1 has one layer: glyph 2 in red. */
#define COLOUR_FONT                                                          \
  HEAD "glyph base 640 " SQUARE "glyph layer 640 " SQUARE                    \
       "table COLR \"0000 0001 0000000e 00000014 0001\" "                    \
       "\"0001 0000 0001  0002 0000\" "                                      \
       "table CPAL \"0000 0001 0001 0001 0000000e 0000  0000ffff\" "

/* At 16 pixels, glyph 2 has a bitmap of 8 by 2 bits. */
#define STRIKE                                                               \
  "table EBLC \"0002 0000 00000001  00000038 00000018 00000001 00000000\" "  \
  "\"0c fc 10 00 00 00 00 00 00 00 0000  0c fc 10 00 00 00 00 00 00 00 "     \
  "0000\" \"0002 0002 10 10 01 01\" "                                        \
  "\"0002 0002 00000008  0001 0001 00000004 00000000 00000007\" "            \
  "table EBDT \"0002 0000  02 08 00 02 08 ff ff\" "

static void
assert_red_square( const FT_Bitmap* bitmap )
{
  assert_int_equal( bitmap->pixel_mode, FT_PIXEL_MODE_BGRA );
  assert_int_equal( bitmap->width, 10 );
  assert_int_equal( bitmap->rows, 10 );
  for ( size_t n = 0; n < 100; n++ )
    assert_memory_equal( bitmap->buffer + 4 * n, "\0\0\xFF\xFF", 4 );
}

void
colour_layer_bitmap( void** state )
{
  Own_Face own = own_face_compile( COLOUR_FONT STRIKE );

  (void)state;
  assert_int_equal( draw( own.face, 2, 0, FT_RENDER_MODE_NORMAL )->rows, 2 );
  assert_red_square(
    draw( own.face, 1, FT_LOAD_COLOR, FT_RENDER_MODE_NORMAL ) );
  own_face_close( &own );
}

void
colour_layer_depth( void** state )
{
  const FT_Int32 flags[] = { FT_LOAD_TARGET_MONO, FT_LOAD_MONOCHROME };
  Own_Face       own     = own_face_compile( COLOUR_FONT );

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( flags ); n++ )
    assert_red_square(
      draw( own.face, 1, FT_LOAD_COLOR | flags[n], FT_RENDER_MODE_MONO ) );
  own_face_close( &own );
}
