/* Loading, measuring and caching glyphs with ids over 65,535. */

#include "large_font.h"

#include <string.h>

#include <freetype/ftadvanc.h>
#include <freetype/ftcache.h>
#include <freetype/ftglyph.h>
#include <freetype/tttables.h>


static void
check_loading( const char* more )
{
  FT_Face large = open_blob( large_font( more ), NULL );
  FT_Face small = open_small( more );

  assert_int_equal( large->num_glyphs, SHIFT + COUNT );
  assert_int_not_equal( try_load( large, SHIFT + COUNT, FT_LOAD_NO_SCALE ),
                        0 );
  assert_int_equal( load( large, SHIFT, FT_LOAD_NO_SCALE )->advance.x,
                    FILLER_ADVANCE );

  for ( size_t i = 0; i < setting_count; i++ )
  {
    apply_setting( large, &settings[i] );
    apply_setting( small, &settings[i] );
    for ( FT_UInt id = O; id < COUNT; id++ )
      assert_same_glyph( large, SHIFT + id, small, id,
                         settings[i].flags | FT_LOAD_RENDER );
  }
}


static void
loading( void** state )
{
  (void)state;
  check_loading( "" );
  check_loading( "hvar none loca long" );
}


static void
hybrid( void** state )
{
  Blob    font = large_font( "tables hybrid" );
  FT_Face off  = open_blob( font, "off" );

  (void)state;
  check_loading( "tables hybrid" );
  assert_int_equal( off->num_glyphs, 0xFFFF );
  assert_int_equal( FT_Get_Char_Index( off, 'o' ), 0 );
  assert_same_glyphs( off, open_stock_blob( font ), 0x3FFF );
}


/* The decoy gives up its letter, from which the hinter takes the x-height. */
static void
autohinter( void** state )
{
  FT_Face large =
    open_source( replaced( large_source(), "U+0078", "" ), NULL );
  FT_Face small = open_small( "" );

  (void)state;
  for ( FT_UInt ppem = 11; ppem < 30; ppem += 3 )
  {
    set_size( large, ppem );
    set_size( small, ppem );
    for ( FT_UInt id = O; id < COUNT; id++ )
      assert_same_glyph( large, SHIFT + id, small, id,
                         FT_LOAD_FORCE_AUTOHINT | FT_LOAD_RENDER );
  }
}


static FT_Fixed
advance_of( FT_Face face, FT_UInt id, FT_Int32 flags )
{
  FT_Fixed advance;

  assert_int_equal(
    FT_Get_Advance( face, id, flags | FT_LOAD_NO_SCALE, &advance ), 0 );
  return advance;
}


static void
advances( void** state )
{
  const FT_Fixed regular[] = { FILLER_ADVANCE, 620, 200, 620, 600, 600 };
  const FT_Fixed bold[]    = { FILLER_ADVANCE, 660, 240, 660, 600, 600 };
  const FT_Fixed upright[] = { 1000, 900, 300, 1000, 700, 700 };
  const FT_Int32 fast      = FT_LOAD_NO_SCALE | FT_ADVANCE_FLAG_FAST_ONLY;

  FT_Face  face = open_blob( large_font( "" ), NULL );
  FT_Fixed found[COUNT];

  (void)state;
  assert_int_equal( FT_Get_Advances( face, SHIFT, COUNT, fast, found ), 0 );
  assert_memory_equal( found, regular, sizeof found );
  assert_int_equal( FT_Get_Advances( face, SHIFT, COUNT,
                                     fast | FT_LOAD_VERTICAL_LAYOUT, found ),
                    0 );
  assert_memory_equal( found, upright, sizeof found );
  assert_int_not_equal(
    FT_Get_Advances( face, SHIFT + 1, COUNT, fast, found ), 0 );

  /* FreeType has no fast way until a slow one has read `HVAR`. */
  set_axes( face, 1, 0 );
  assert_int_equal( advance_of( face, SHIFT + O, 0 ), 660 );
  for ( FT_UInt id = 0; id < COUNT; id++ )
    assert_int_equal( advance_of( face, SHIFT + id, fast ), bold[id] );
  assert_int_equal( advance_of( face, 1, fast ), 111 + 777 );
}


/* Without a map, `HVAR` has no row for a large id. */
static void
hvar_rows_do_not_alias( void** state )
{
  FT_Face face = open_blob( large_font( "hvar direct" ), NULL );

  (void)state;
  set_axes( face, 1, 0 );
  assert_int_equal( advance_of( face, 1, 0 ), 111 + 777 );
  assert_int_equal( advance_of( face, SHIFT + O, 0 ), 620 );
}


static void
components( void** state )
{
  FT_Face   face = open_blob( large_font( "" ), NULL );
  FT_Int    child, x, y;
  FT_UInt   flags;
  FT_Matrix matrix;

  (void)state;
  assert_int_equal(
    FT_Get_SubGlyph_Info( load( face, SHIFT + ODOT, FT_LOAD_NO_RECURSE ), 1,
                          &child, &flags, &x, &y, &matrix ),
    0 );
  assert_int_equal( child, SHIFT + DOT );
  assert_int_equal( x, 210 );
  assert_int_equal( y, 590 );
}


/* Glyph 65,542 uses glyph 6, which is not a loop; 65,543 is one. */
static void
loops_and_faults( void** state )
{
  FT_Face face = open_source(
    "tables upper fill-to 6 0 glyph a 0 contour Z 0 0 0 9 9 0 "
    "fill-to 65542 0 glyph b 0 component a glyph c 0 component c "
    "glyph d 0 contour Z 0 0 C 0 9 Z 9 0 glyph e 0 component d",
    NULL );
  FT_Cubic_Glyph glyph;

  (void)state;
  assert_int_equal( load( face, 65542, FT_LOAD_NO_SCALE )->outline.n_points,
                    3 );
  assert_int_equal( try_load( face, 65543, FT_LOAD_NO_SCALE ),
                    FT_Err_Invalid_Composite );

  assert_int_equal(
    FT_Cubic_Load_Glyph( face, 65545, FT_LOAD_NO_SCALE, &glyph ), 0 );
  assert_fault( glyph, 0,
                ( FT_Cubic_Fault ){ FT_CUBIC_RULE_EVEN_COUNT,
                                    FT_Err_Invalid_Outline, 65544, 0, 1, -1,
                                    1 } );
  FT_Cubic_Done_Glyph( glyph );
}


static void
vertical_advances_vary( void** state )
{
  FT_Face face = open_blob( large_font( "rename HVAR VVAR" ), NULL );

  (void)state;
  set_axes( face, 1, 0 );
  assert_int_equal( advance_of( face, SHIFT + DOT, FT_LOAD_VERTICAL_LAYOUT ),
                    300 + 40 );
}


/* One record, for 20 ppem, gives each of 65,535 glyphs 119 pixels. */
static void
device_metrics_end_with_their_table( void** state )
{
  const size_t digits = 2 * ( 0xFFFF + 3 );
  char*        widths = memset( scratch( digits ), '7', digits );
  FT_Face      face;

  (void)state;
  set_interpreter( 35 );
  face = open_blob( large_font( text( "tables hybrid table hdmx "
                                      "\"0000 0001 00010004 14 77 %s\"",
                                      widths ) ),
                    NULL );
  set_size( face, 20 );
  assert_int_equal( load( face, SHIFT + O, BYTECODE )->advance.x, 12 * 64 );
  assert_int_equal( load( face, SHIFT + DOT, BYTECODE )->advance.x, 4 * 64 );
}


static void
narrow_fields_saturate( void** state )
{
  const FT_Face faces[] = { open_small( "" ),
                            open_blob( large_font( "" ), NULL ) };

  (void)state;
  for ( int large = 0; large < 2; large++ )
  {
    TT_MaxProfile* maxp = FT_Get_Sfnt_Table( faces[large], FT_SFNT_MAXP );
    TT_HoriHeader* hhea = FT_Get_Sfnt_Table( faces[large], FT_SFNT_HHEA );
    TT_VertHeader* vhea = FT_Get_Sfnt_Table( faces[large], FT_SFNT_VHEA );

    assert_int_equal( maxp->numGlyphs, large ? 0xFFFF : COUNT );
    assert_int_equal( maxp->maxPoints, 16 );
    assert_int_equal( hhea->number_Of_HMetrics, large ? 0xFFFF : COUNT - 1 );
    assert_int_equal( hhea->Ascender, 800 );
    assert_int_equal( vhea->number_Of_VMetrics, large ? 0xFFFF : COUNT - 1 );
  }
}


static FT_Error
request_face( FTC_FaceID id,
              FT_Library library,
              FT_Pointer data,
              FT_Face*   face )
{
  const Blob* font = id;

  (void)data;
  return open_memory_face( library, font->data, font->size, NULL, face );
}


static void
cache( void** state )
{
  Blob             font = large_font( "" );
  FTC_ImageTypeRec type = { &font, 100, 100, UNHINTED };
  FTC_Manager      manager;
  FTC_CMapCache    characters;
  FTC_ImageCache   images;
  FTC_SBitCache    bitmaps;

  static const FT_UInt32 glyphs[][3] = {
    { 'x', 1, 11 },
    { 'o', SHIFT + O, 62 },
    { '.', SHIFT + DOT, 20 },
  };

  (void)state;
  assert_int_equal(
    FTC_Manager_New( our_library(), 0, 0, 0, request_face, NULL, &manager ),
    0 );
  assert_int_equal( FTC_CMapCache_New( manager, &characters ), 0 );
  assert_int_equal( FTC_ImageCache_New( manager, &images ), 0 );
  assert_int_equal( FTC_SBitCache_New( manager, &bitmaps ), 0 );

  /* The second round is answered from the cache. */
  for ( size_t i = 0; i < 2 * COUNT_OF( glyphs ); i++ )
  {
    const FT_UInt32* glyph = glyphs[i % COUNT_OF( glyphs )];
    FT_Glyph         image;
    FTC_SBit         bitmap;

    assert_int_equal( FTC_CMapCache_Lookup( characters, &font, -1, glyph[0] ),
                      glyph[1] );
    assert_int_equal(
      FTC_ImageCache_Lookup( images, &type, glyph[1], &image, NULL ), 0 );
    assert_int_equal( image->advance.x >> 16, glyph[2] );
    assert_int_equal(
      FTC_SBitCache_Lookup( bitmaps, &type, glyph[1], &bitmap, NULL ), 0 );
    assert_int_equal( bitmap->xadvance, glyph[2] );
  }
  FTC_Manager_Done( manager );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( loading ),
    CASE( hybrid ),
    CASE( autohinter ),
    CASE( advances ),
    CASE( hvar_rows_do_not_alias ),
    CASE( components ),
    CASE( loops_and_faults ),
    CASE( vertical_advances_vary ),
    CASE( device_metrics_end_with_their_table ),
    CASE( narrow_fields_saturate ),
    CASE( cache ),
  };

  return RUN_TESTS( tests );
}
