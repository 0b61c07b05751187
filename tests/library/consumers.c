/* Every stock consumer of outlines gives the same for a glyph with implied  */
/* points and an off-curve start as stock FreeType gives for the same shape  */
/* written out in full.                                                      */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftbbox.h>
#include <freetype/ftcache.h>
#include <freetype/ftoutln.h>
#include <freetype/ftstroke.h>

#include "fontc.h"
#include "outline.h"
#include "stock.h"
#include "support.h"

/* A ring: no on-curve point outside, a start on a control inside.  At 16 */
/* pixels a unit is 1/64 pixel, so scaling changes no number.             */
static const char source[] =
  "format 1 em 1024 glyph ring 900\n"
  "contour C 0 620  180 800  620 800  800 620  800 180  620 -40  180 -40  0 "
  "180\n"
  "contour C 200 200  600 200  600 600  200 700  Z 200 400\n";

#define Z FT_CURVE_TAG_ON
#define C FT_CURVE_TAG_CUBIC

static const FT_Vector ring_points[] = {
  { 0, 400 },   { 0, 620 },   { 180, 800 }, { 400, 800 }, { 620, 800 },
  { 800, 620 }, { 800, 400 }, { 800, 180 }, { 620, -40 }, { 400, -40 },
  { 180, -40 }, { 0, 180 },   { 200, 400 }, { 200, 200 }, { 600, 200 },
  { 600, 400 }, { 600, 600 }, { 200, 700 } };
static const FT_Byte   ring_tags[]     = { Z, C, C, Z, C, C, Z, C, C,
                                           Z, C, C, Z, C, C, Z, C, C };
static const FT_UShort ring_contours[] = { 11, 17 };

static struct
{
  uint8_t*   font;
  size_t     size;
  FT_Library library, stock_library;
  FT_Face    face, stock_face;
  FT_Vector  points[COUNT_OF( ring_points )];
  FT_Byte    tags[COUNT_OF( ring_tags )];
} ring;

static int
load_ring( void** state )
{
  Fontc_Error error;

  (void)state;
  ring.font = fontc_compile( source, &ring.size, &error );
  assert_non_null( ring.font );

  assert_int_equal( FT_Init_FreeType( &ring.library ), 0 );
  assert_int_equal(
    open_memory_face( ring.library, ring.font, ring.size, NULL, &ring.face ),
    0 );
  assert_int_equal( FT_Set_Pixel_Sizes( ring.face, 0, 16 ), 0 );
  assert_int_equal( FT_Load_Glyph( ring.face, 0, FT_LOAD_NO_HINTING ), 0 );

  assert_int_equal( STOCK( FT_Init_FreeType )( &ring.stock_library ), 0 );
  assert_int_equal(
    STOCK( FT_New_Memory_Face )( ring.stock_library, ring.font,
                                 (FT_Long)ring.size, 0, &ring.stock_face ),
    0 );
  assert_int_equal( STOCK( FT_Set_Pixel_Sizes )( ring.stock_face, 0, 16 ),
                    0 );
  assert_int_equal(
    STOCK( FT_Load_Glyph )( ring.stock_face, 0, FT_LOAD_NO_HINTING ), 0 );

  FT_Outline* outline = &ring.stock_face->glyph->outline;

  outline->n_points = COUNT_OF( ring_points );
  outline->points   = memcpy( ring.points, ring_points, sizeof ring_points );
  outline->tags     = memcpy( ring.tags, ring_tags, sizeof ring_tags );
  outline->contours = (FT_UShort*)ring_contours;
  return 0;
}

static int
free_ring( void** state )
{
  (void)state;
  FT_Done_FreeType( ring.library );
  STOCK( FT_Done_FreeType )( ring.stock_library );
  free( ring.font );
  return 0;
}

static void
assert_same_rendering( FT_Render_Mode mode )
{
  assert_true( outline_is_ordinary( &ring.face->glyph->outline ) );
  assert_int_equal( FT_Render_Glyph( ring.face->glyph, mode ), 0 );
  assert_int_equal( STOCK( FT_Render_Glyph )( ring.stock_face->glyph, mode ),
                    0 );
  assert_true( ring.face->glyph->bitmap.rows >= 13 );
  assert_null( slot_difference( ring.face->glyph, ring.stock_face->glyph ) );
}

static void
renders( void** state )
{
  assert_same_rendering( *(FT_Render_Mode*)*state );
}

static void
boxes( void** state )
{
  const FT_BBox expected = { 0, -40, 800, 800 };
  FT_BBox       box;

  (void)state;
  FT_Outline_Get_CBox( &ring.face->glyph->outline, &box );
  assert_memory_equal( &box, &expected, sizeof box );
  assert_int_equal( FT_Outline_Get_BBox( &ring.face->glyph->outline, &box ),
                    0 );
  assert_memory_equal( &box, &expected, sizeof box );
}

static void
emboldens( void** state )
{
  (void)state;
  assert_int_equal( FT_Outline_Embolden( &ring.face->glyph->outline, 50 ),
                    0 );
  assert_int_equal(
    STOCK( FT_Outline_Embolden )( &ring.stock_face->glyph->outline, 50 ), 0 );
  assert_same_rendering( FT_RENDER_MODE_NORMAL );
}

static void
reverses( void** state )
{
  FT_Outline* outline = &ring.face->glyph->outline;

  (void)state;
  assert_int_equal( FT_Outline_Get_Orientation( outline ),
                    FT_ORIENTATION_TRUETYPE );
  FT_Outline_Reverse( outline );
  STOCK( FT_Outline_Reverse )( &ring.stock_face->glyph->outline );
  assert_int_equal( FT_Outline_Get_Orientation( outline ),
                    FT_ORIENTATION_POSTSCRIPT );
  assert_same_rendering( FT_RENDER_MODE_NORMAL );
}

static FT_Outline
stroke( FT_Outline* outline )
{
  FT_Stroker stroker;
  FT_Outline result;
  FT_UInt    points, contours;

  assert_int_equal( FT_Stroker_New( ring.library, &stroker ), 0 );
  FT_Stroker_Set( stroker, 40, FT_STROKER_LINECAP_ROUND,
                  FT_STROKER_LINEJOIN_ROUND, 0 );
  assert_int_equal( FT_Stroker_ParseOutline( stroker, outline, 0 ), 0 );
  assert_int_equal( FT_Stroker_GetCounts( stroker, &points, &contours ), 0 );
  assert_int_equal(
    FT_Outline_New( ring.library, points, (FT_Int)contours, &result ), 0 );
  result.n_points = result.n_contours = 0;
  FT_Stroker_Export( stroker, &result );
  FT_Stroker_Done( stroker );
  return result;
}

static void
strokes( void** state )
{
  FT_Outline actual   = stroke( &ring.face->glyph->outline );
  FT_Outline expected = stroke( &ring.stock_face->glyph->outline );

  (void)state;
  assert_int_equal( actual.n_contours, 4 );
  assert_int_equal( actual.n_points, expected.n_points );
  assert_memory_equal( actual.points, expected.points,
                       actual.n_points * sizeof *actual.points );
  FT_Outline_Done( ring.library, &actual );
  FT_Outline_Done( ring.library, &expected );
}

static FT_Error
request_ring( FTC_FaceID id,
              FT_Library library,
              FT_Pointer data,
              FT_Face*   face )
{
  (void)id;
  (void)data;
  return open_memory_face( library, ring.font, ring.size, NULL, face );
}

static void
caches( void** state )
{
  FTC_ImageTypeRec type = { &ring, 16, 16, FT_LOAD_NO_HINTING };
  FTC_Manager      manager;
  FTC_ImageCache   images;
  FTC_SBitCache    bitmaps;
  FT_Glyph         image;
  FTC_SBit         bitmap;

  (void)state;
  assert_int_equal(
    FTC_Manager_New( ring.library, 0, 0, 0, request_ring, NULL, &manager ),
    0 );
  assert_int_equal( FTC_ImageCache_New( manager, &images ), 0 );
  assert_int_equal( FTC_ImageCache_Lookup( images, &type, 0, &image, NULL ),
                    0 );
  assert_memory_equal( ( (FT_OutlineGlyph)image )->outline.points,
                       ring_points, sizeof ring_points );

  const FT_Bitmap* expected = &ring.stock_face->glyph->bitmap;

  assert_int_equal(
    STOCK( FT_Render_Glyph )( ring.stock_face->glyph, FT_RENDER_MODE_NORMAL ),
    0 );
  assert_int_equal( FTC_SBitCache_New( manager, &bitmaps ), 0 );
  assert_int_equal( FTC_SBitCache_Lookup( bitmaps, &type, 0, &bitmap, NULL ),
                    0 );
  assert_int_equal( bitmap->height * bitmap->pitch,
                    expected->rows * expected->pitch );
  assert_memory_equal( bitmap->buffer, expected->buffer,
                       (size_t)expected->rows * expected->pitch );
  FTC_Manager_Done( manager );
}

#define ON_RING( test )                                                      \
  cmocka_unit_test_setup_teardown( test, load_ring, free_ring )
#define RENDERS( mode )                                                      \
  {                                                                          \
#mode, renders, load_ring, free_ring, &( FT_Render_Mode )                \
    {                                                                        \
      FT_RENDER_MODE_##mode                                                  \
    }                                                                        \
  }

int
main( void )
{
  const struct CMUnitTest tests[] = {
    RENDERS( NORMAL ),    RENDERS( MONO ),     RENDERS( LCD ),
    RENDERS( LCD_V ),     RENDERS( SDF ),      ON_RING( boxes ),
    ON_RING( emboldens ), ON_RING( reverses ), ON_RING( strokes ),
    ON_RING( caches ) };

  return RUN_TESTS( tests );
}
