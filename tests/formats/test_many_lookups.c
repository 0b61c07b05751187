/* Tables that name ids over 65,535, and tables that cannot. */

#include "compare.h"
#include "large_font.h"

#include <freetype/ftcolor.h>
#include <freetype/tttables.h>


static void
select_format( FT_Face face, FT_Long format )
{
  for ( int i = 0; i < face->num_charmaps; i++ )
    if ( FT_Get_CMap_Format( face->charmaps[i] ) == format )
    {
      assert_int_equal( FT_Set_Charmap( face, face->charmaps[i] ), 0 );
      return;
    }
  fail_msg( "no subtable of format %ld", format );
}


static void
cmap_12_and_13( void** state )
{
  FT_Face face = open_blob( large_font( "" ), NULL );
  FT_UInt id;

  (void)state;
  assert_int_equal( FT_Get_Char_Index( face, 'o' ), SHIFT + O );
  assert_int_equal( FT_Get_Char_Index( face, 0x1F33F ), SHIFT + SPRIG );
  assert_int_equal( FT_Get_First_Char( face, &id ), '.' );
  assert_int_equal( id, SHIFT + DOT );
  assert_int_equal( FT_Get_Next_Char( face, 0x1F33F, &id ), 0x1F343 );
  assert_int_equal( id, SHIFT + LEAF );

  select_format( face, 13 );
  assert_int_equal( FT_Get_Char_Index( face, 0x21AB ), SHIFT + LEAF );
  assert_int_equal( FT_Get_Next_Char( face, 0x2190, &id ), 0x2191 );
  assert_int_equal( id, SHIFT + LEAF );
}


static void
cmap_15( void** state )
{
  FT_Face face = open_blob( large_font( "map15 U+0078 U+FE00 leaf "
                                        "map15 U+1F343 U+FE00 sprig "
                                        "map15 U+006F U+E0100 decoy "
                                        "map15 U+0078 U+E0100 dot "
                                        "map14 U+006F U+FE00 decoy2" ),
                            NULL );

  static const FT_UInt32 sequences[][3] = {
    { 'o', 0xFE00, SHIFT + ODOT },
    { 'x', 0xFE00, SHIFT + LEAF },
    { 0x1F343, 0xFE00, SHIFT + SPRIG },
    { '.', 0xFE00, SHIFT + DOT },
    { 'o', 0xE0100, 1 },
    { 'x', 0xE0100, SHIFT + DOT },
    { 'y', 0xFE00, 0 },
    { 'o', 0xFE01, 0 },
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( sequences ); i++ )
    assert_int_equal(
      FT_Face_GetCharVariantIndex( face, sequences[i][0], sequences[i][1] ),
      sequences[i][2] );

  assert_int_equal( FT_Face_GetCharVariantIsDefault( face, '.', 0xFE00 ), 1 );
  assert_int_equal( FT_Face_GetCharVariantIsDefault( face, 'x', 0xFE00 ), 0 );
  assert_int_equal( FT_Face_GetCharVariantIsDefault( face, 'y', 0xFE00 ),
                    -1 );
  assert_list( FT_Face_GetVariantSelectors( face ), 0xFE00, 0xE0100 );
  assert_list( FT_Face_GetVariantsOfChar( face, 'x' ), 0xFE00, 0xE0100 );
  assert_list( FT_Face_GetCharsOfVariant( face, 0xFE00 ), '.', 'o', 'x',
               0x1F343 );
  assert_list( FT_Face_GetCharsOfVariant( face, 0xE0100 ), 'o', 'x' );

  for ( int i = 0; i < face->num_charmaps; i++ )
    if ( FT_Get_CMap_Format( face->charmaps[i] ) == 15 )
      assert_int_not_equal( FT_Set_Charmap( face, face->charmaps[i] ), 0 );
}


static void
cmap_14_serves_when_15_cannot( void** state )
{
  const char* both = "tables hybrid map14 U+006F U+FE00 leaf";

  /* Format 15 follows the five records and the 30 bytes of format 14. */
  FT_Face damaged =
    open_small( text( "%s patch cmap 80 \"7fffffff\"", both ) );
  FT_Face off =
    open_source( text( "%s %s", source_of( "upper" ), both ), "off" );

  (void)state;
  assert_int_equal(
    FT_Face_GetCharVariantIndex( open_small( both ), 'o', 0xFE00 ), ODOT );
  assert_int_equal( FT_Face_GetCharVariantIndex( damaged, 'o', 0xFE00 ),
                    LEAF );
  assert_int_equal( FT_Face_GetCharVariantIndex( off, 'o', 0xFE00 ), LEAF );
  assert_int_equal( off->num_charmaps, 4 );
}


static void
names_do_not_alias( void** state )
{
  FT_Face face = open_blob( large_font( "" ), NULL );
  char    name[32];

  (void)state;
  assert_int_equal( FT_Get_Name_Index( face, "decoy2" ), 2 );
  assert_int_equal( FT_Get_Name_Index( face, "absent" ), 0 );
  assert_int_equal( FT_Get_Glyph_Name( face, 1, name, sizeof name ), 0 );
  assert_string_equal( name, "decoy" );

  (void)FT_Get_Glyph_Name( face, SHIFT + 1, name, sizeof name );
  assert_string_not_equal( name, "decoy" );
}


static FT_Pos
kerning( FT_Face face, FT_UInt left, FT_UInt right )
{
  FT_Vector value;

  assert_int_equal(
    FT_Get_Kerning( face, left, right, FT_KERNING_UNSCALED, &value ), 0 );
  return value.x;
}


static void
kerning_does_not_alias( void** state )
{
  FT_Face face = open_blob( large_font( "" ), NULL );

  (void)state;
  assert_int_equal( kerning( face, 1, 2 ), -40 );
  assert_int_equal( kerning( face, SHIFT + 1, 2 ), 0 );
  assert_int_equal( kerning( face, 1, SHIFT + 2 ), 0 );
  assert_int_equal( kerning( face, 0, SHIFT + 2 ), 0 );
}


/* Both tables give glyph 1 a picture, and know no larger id. */
static void
pictures_do_not_alias( void** state )
{
  FT_Face face = open_blob(
    large_font( "table CPAL \"0000 0001 0001 0001 0000000e 0000 0000ffff\" "
                "table COLR \"0000 0001 0000000e 00000014 0001\" "
                "  \"0001 0000 0001  0002 0000\" "
                "table EBDT \"00020000 01 08 00 01 09 ff\" "
                "table EBLC \"00020000 00000001\" "
                "  \"00000038 00000018 00000001 00000000\" "
                "  \"0901090000000000 00000000 0901090000000000 00000000\" "
                "  \"0001 0001 14 14 01 01  0001 0001 00000008\" "
                "  \"0001 0001 00000004 00000000 00000006\"" ),
    NULL );

  (void)state;
  set_size( face, 20 );
  for ( FT_UInt id = 1; id <= SHIFT + 1; id += SHIFT )
  {
    FT_LayerIterator layers = { 0 };
    FT_UInt          layer, colour;

    assert_int_equal(
      FT_Get_Color_Glyph_Layer( face, id, &layer, &colour, &layers ),
      id == 1 );
    assert_int_equal( load( face, id, BYTECODE )->format,
                      id == 1 ? FT_GLYPH_FORMAT_BITMAP
                              : FT_GLYPH_FORMAT_OUTLINE );
  }
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( cmap_12_and_13 ),
    CASE( cmap_15 ),
    CASE( cmap_14_serves_when_15_cannot ),
    CASE( names_do_not_alias ),
    CASE( kerning_does_not_alias ),
    CASE( pictures_do_not_alias ),
  };

  return RUN_TESTS( tests );
}
