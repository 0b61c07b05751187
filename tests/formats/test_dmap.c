/* `DMAP`, in every call that maps characters. */

#include "allocator.h"
#include "compare.h"
#include "standard_font.h"
#include "stock.h"

#include <freetype/ftcache.h>
#include <freetype/ftmodapi.h>
#include <freetype/tttables.h>

#include <string.h>

#define PLAIN "glyph .notdef 0 glyph a 1 glyph b 2 glyph c 3 "

/* A table whose one subtable, of format 6, maps one code to one glyph. */
#define TRIMMED( tag, ids, code, glyph )                                     \
  "table " tag " \"0000 0001 " ids " 0000000c 0006 000c 0000 " code          \
  " 0001 " glyph "\" "


/* What a walk finds, as "41:1 42:2", checked against single look-ups. */
static const char*
walk( FT_Face face )
{
  const char* found = "";
  FT_UInt     glyph;

  for ( FT_ULong code = FT_Get_First_Char( face, &glyph ); glyph;
        code          = FT_Get_Next_Char( face, code, &glyph ) )
  {
    assert_int_equal( FT_Get_Char_Index( face, code ), glyph );
    found = text( "%s%s%lX:%u", found, *found ? " " : "", code, glyph );
  }
  return found;
}


static void
asked_before_cmap( void** state )
{
  static const char* const outlines[] = { "lower", "upper", "hybrid", "cff",
                                          "cff2" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( outlines ); i++ )
  {
    FT_Face face =
      open_blob( standard_with( text( "tables %s", outlines[i] ) ), NULL );

    assert_true( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_DMAP );
    assert_string_equal( walk( face ),
                         "41:1 42:2 43:3 44:2 50:4 1F53A:3 1F53B:1" );
    assert_int_equal( FT_Get_Char_Index( face, 'E' ), 0 );
    assert_int_equal( FT_Get_CMap_Format( face->charmap ), 12 );
  }
}


static void
off_sees_cmap_alone( void** state )
{
  Blob    font = standard_with( "" );
  FT_Face face = open_blob( font, "off" );

  (void)state;
  assert_string_equal( walk( face ), "41:1 42:1 44:2 50:4 1F53A:3" );
  assert_int_equal( face->num_charmaps,
                    open_stock_blob( font )->num_charmaps );
  assert_int_equal( FT_Face_GetCharVariantIndex( face, 'A', 0xFE00 ), FLAT );
  assert_false( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_DMAP );
}


static void
tables_need_not_have_the_same_subtables( void** state )
{
  static const char* const cases[][2] = {
    { "map U+0041 a dmap U+10000 b", "41:1 10000:2" },
    { "map U+10000 a dmap U+0041 b", "41:2 10000:1" },
    { "dmap U+0041 b drop cmap", "41:2" },
    { "dmap U+0041 b cut cmap 3", "41:2" },
    { "map U+0041 a dmap13 U+0042 U+0043 c "
      "patch DMAP 2 \"0001\"",
      "41:1 42:3 43:3" },
    { "map U+0041 a " TRIMMED( "DMAP", "0000 0003", "0042", "0002" ),
      "41:1 42:2" },
    { "dmap U+0042 b dmap14 U+0041 U+FE00 c " TRIMMED( "cmap", "0000 0003",
                                                       "0041", "0001" ),
      "41:1 42:2" },

    /* Glyph 0, and one that does not exist, are no mapping. */
    { "map U+0041 a map U+0042 b dmap U+0041 0 dmap U+0042 4 dmap U+0043 4",
      "41:1 42:2" },
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
    assert_string_equal(
      walk( open_source( text( PLAIN "%s", cases[i][0] ), NULL ) ),
      cases[i][1] );
}


static void
other_encodings_meet_only_their_own( void** state )
{
  FT_Face symbol =
    open_source( PLAIN TRIMMED( "cmap", "0003 0000", "f041", "0001" )
                   TRIMMED( "DMAP", "0003 0000", "f042", "0002" ),
                 NULL );
  FT_Face mixed = open_source(
    PLAIN "map U+0041 a " TRIMMED( "DMAP", "0001 0000", "0080", "0003" ),
    NULL );

  (void)state;
  assert_int_equal( FT_Select_Charmap( symbol, FT_ENCODING_MS_SYMBOL ), 0 );
  assert_string_equal( walk( symbol ), "F041:1 F042:2" );
  assert_int_equal( symbol->num_charmaps, 1 );

  assert_string_equal( walk( mixed ), "41:1" );
  assert_int_equal( FT_Select_Charmap( mixed, FT_ENCODING_APPLE_ROMAN ), 0 );
  assert_string_equal( walk( mixed ), "80:3" );
}


static void
variation_sequences( void** state )
{
  static const FT_Int sequences[][4] = {
    /* character, selector, glyph, is it the default */
    { 'A', 0xFE00, PEAK, 0 }, { 'B', 0xFE00, FLAT, 1 },
    { 'C', 0xFE00, TALL, 0 }, { 'D', 0xFE00, TALL, 0 },
    { 'A', 0xFE01, TALL, 1 }, { 'A', 0xFE02, PEAK, 0 },
    { 'B', 0xFE01, 0, -1 },   { 'A', 0xFE03, 0, -1 },
  };

  FT_Face face = open_blob( standard_with( "" ), NULL );
  FT_Face lone =
    open_source( PLAIN "map U+0041 a dmap14 U+0041 U+FE00 c", NULL );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sequences ); i++ )
  {
    const FT_ULong code     = (FT_ULong)sequences[i][0];
    const FT_ULong selector = (FT_ULong)sequences[i][1];

    assert_int_equal( FT_Face_GetCharVariantIndex( face, code, selector ),
                      sequences[i][2] );
    assert_int_equal( FT_Face_GetCharVariantIsDefault( face, code, selector ),
                      sequences[i][3] );
  }

  assert_list( FT_Face_GetVariantSelectors( face ), 0xFE00, 0xFE01, 0xFE02 );
  assert_list( FT_Face_GetVariantsOfChar( face, 'A' ), 0xFE00, 0xFE01,
               0xFE02 );
  assert_list( FT_Face_GetVariantsOfChar( face, 'C' ), 0xFE00 );
  assert_list( FT_Face_GetCharsOfVariant( face, 0xFE00 ), 'A', 'B', 'C',
               'D' );
  assert_list( FT_Face_GetCharsOfVariant( face, 0xFE02 ), 'A' );
  assert_null( FT_Face_GetCharsOfVariant( face, 0xFE03 ) );

  assert_int_equal( FT_Face_GetCharVariantIndex( lone, 'A', 0xFE00 ), 3 );
  assert_int_not_equal( FT_Set_Charmap( lone, lone->charmaps[0] ), 0 );
}


static FT_Error
request_face( FTC_FaceID id, FT_Library library, void* data, FT_Face* face )
{
  const Blob* font = id;

  (void)data;
  return open_memory_face( library, font->data, font->size, NULL, face );
}


static void
the_cache_sees_it_in_every_unicode_charmap( void** state )
{
  Blob          font = standard_with( "" );
  FTC_Manager   manager;
  FTC_CMapCache cache;

  (void)state;
  assert_int_equal(
    FTC_Manager_New( our_library(), 0, 0, 0, request_face, NULL, &manager ),
    0 );
  assert_int_equal( FTC_CMapCache_New( manager, &cache ), 0 );

  /* Charmap 0 has the sequences. */
  for ( FT_Int charmap = -1; charmap <= 2; charmap += charmap < 0 ? 2 : 1 )
  {
    assert_int_equal( FTC_CMapCache_Lookup( cache, &font, charmap, 'A' ),
                      TALL );
    assert_int_equal( FTC_CMapCache_Lookup( cache, &font, charmap, 'B' ),
                      FLAT );
  }
  FTC_Manager_Done( manager );
}


/* Stock FreeType reads the same mappings from one table. */
static void
random_maps_agree_with_their_union( void** state )
{
  uint64_t seed = 15;

  (void)state;
  for ( int round = 0; round < 200; round++ )
  {
    const uint32_t start = round % 2 ? 0xFFE0 : 0;
    const char *   split = PLAIN, *whole = PLAIN;
    FT_Face        ours, stock;

    for ( uint32_t code = start; code < start + 60; code++ )
    {
      const uint32_t base  = random_below( &seed, 8 );
      const uint32_t delta = random_below( &seed, 8 );

      if ( base && base < 4 )
        split = text( "%s map U+%X %u", split, code, base );
      if ( delta < 4 )
        split = text( "%s dmap U+%X %u", split, code, delta );
      if ( ( delta && delta < 4 ) || ( base && base < 4 ) )
        whole = text( "%s map U+%X %u", whole, code,
                      delta && delta < 4 ? delta : base );
    }

    ours  = open_source( split, NULL );
    stock = open_stock_source( whole );
    for ( int probe = 0; probe < 100; probe++ )
    {
      const FT_ULong code = start + random_below( &seed, 64 );
      FT_UInt        glyph, expected;

      assert_int_equal( FT_Get_Char_Index( ours, code ),
                        STOCK( FT_Get_Char_Index )( stock, code ) );
      assert_int_equal( FT_Get_Next_Char( ours, code, &glyph ),
                        STOCK( FT_Get_Next_Char )( stock, code, &expected ) );
      assert_int_equal( glyph, expected );
    }
    release_all( NULL );
  }
}


/* Format 4 checks its glyph array against the end of the table. */
static void
glyph_arrays_lie_within_dmap( void** state )
{
  static const char* const orders[] = { "", "table AAAA \"00\" drop cmap" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( orders ); i++ )
    assert_string_equal(
      walk( open_source(
        text( PLAIN "table DMAP \"0000 0001 0003 0001 0000000c\""
                    "\"0004 0024 0000 0004 0004 0001 0000\""
                    "\"0042 ffff 0000 0041 ffff 0000 0001 0004 7ffe\""
                    "\"0003 0001\" %s",
              orders[i] ),
        NULL ) ),
      "41:3 42:1" );
}


static void
damage_is_passed_over( void** state )
{
  FT_ULong size = 0;

  (void)state;
  FT_Load_Sfnt_Table( open_blob( standard_with( "" ), NULL ),
                      FT_MAKE_TAG( 'D', 'M', 'A', 'P' ), 0, NULL, &size );
  assert_true( size > 100 );

  for ( FT_ULong kept = 0; kept < size; kept++ )
  {
    FT_Face face =
      open_blob( standard_with( text( "cut DMAP %lu", kept ) ), NULL );

    assert_non_null( strstr( walk( face ), "41:1 42:" ) );
    assert_non_null( strstr( walk( face ), "44:2 50:4 1F53A:3" ) );
    if ( kept < 40 )
      assert_int_equal( FT_Get_Char_Index( face, 'B' ), TALL );
  }
}


static unsigned long
read_blob( FT_Stream      stream,
           unsigned long  offset,
           unsigned char* buffer,
           unsigned long  count )
{
  if ( offset > stream->size || count > stream->size - offset )
    return !count;
  if ( count )
    memcpy( buffer, (uint8_t*)stream->descriptor.pointer + offset, count );
  return count;
}


/* From a stream that is not in memory, so that the tables are copied too. */
static void
any_allocation_may_fail( void** state )
{
  const Blob font     = standard_with( "" );
  bool       complete = false;

  (void)state;
  for ( long failing = 1; !complete; failing++ )
  {
    Allocator            allocator = { 0 };
    struct FT_MemoryRec_ memory    = allocator_memory( &allocator );
    FT_Library           library   = library_with_memory( &memory );
    FT_StreamRec         stream    = {
                 .size = font.size, .descriptor.pointer = font.data, .read = read_blob };
    const FT_Open_Args args = { .flags = FT_OPEN_STREAM, .stream = &stream };
    FT_Face            face;

    allocator.failing_request = allocator.requests + failing;
    if ( !FT_Open_Face( library, &args, 0, &face ) )
    {
      const FT_UInt32* codes = FT_Face_GetCharsOfVariant( face, 0xFE00 );

      complete = allocator.requests < allocator.failing_request;
      if ( complete )
      {
        assert_list( codes, 'A', 'B', 'C', 'D' );
        assert_int_equal( FT_Get_Char_Index( face, 'B' ), FLAT );
      }
    }

    FT_Done_Library( library );
    assert_int_equal( allocator.live_blocks, 0 );
    assert_in_range( failing, 1, 1000 );
  }
}


/* Blue zones are measured on the glyphs that characters map to. */
static void
the_auto_hinter_follows_it( void** state )
{
  const char* cubica = source_of( "Cubica" );
  const char* moved  = cubica;

  (void)state;
  for ( int code = 'A'; code <= 'z'; code++ )
    moved = text(
      "%s dmap U+%X %u", moved, code,
      FT_Get_Char_Index( open_source( cubica, NULL ), (FT_ULong)code ) );

  assert_same_glyphs(
    open_source( text( "%s drop cmap", moved ), NULL ),
    open_source( text( "%s drop cmap rename DMAP cmap", moved ), NULL ), 1 );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( asked_before_cmap ),
    CASE( off_sees_cmap_alone ),
    CASE( tables_need_not_have_the_same_subtables ),
    CASE( other_encodings_meet_only_their_own ),
    CASE( variation_sequences ),
    CASE( the_cache_sees_it_in_every_unicode_charmap ),
    CASE( random_maps_agree_with_their_union ),
    CASE( glyph_arrays_lie_within_dmap ),
    CASE( damage_is_passed_over ),
    CASE( any_allocation_may_fail ),
    CASE( the_auto_hinter_follows_it ),
  };

  return RUN_TESTS( tests );
}
