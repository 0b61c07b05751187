/* `MAXP`, the upper-case metrics and paint format 33, beside any outlines. */

#include "compare.h"
#include "large_font.h"
#include "standard_font.h"

#include <freetype/ftadvanc.h>
#include <freetype/ftcolor.h>
#include <freetype/tttags.h>

static const char* const outlines[] = { "lower", "cff", "cff2" };


static const char*
spellings( FT_Face face )
{
  static const FT_ULong tags[] = { TTAG_glyf, TTAG_loca, TTAG_gvar,
                                   TTAG_maxp, TTAG_hhea, TTAG_hmtx,
                                   TTAG_vhea, TTAG_vmtx, TTAG_head };

  const char* upper = "";

  for ( size_t i = 0; i < COUNT_OF( tags ); i++ )
  {
    const FT_ULong tag = FT_Cubic_Get_Table_Tag( face, tags[i] );

    if ( tag != tags[i] )
      upper = text( "%s%c%c%c%c ", upper, (char)( tag >> 24 ),
                    (char)( tag >> 16 ), (char)( tag >> 8 ), (char)tag );
  }
  return upper;
}


/* Cubic `glyf` takes the direct way, and the others the general one. */
static void
spelling_changes_nothing( void** state )
{
  static const char* const fonts[] = { "Cubica", "hinted", "variable",
                                       "undeclared", "layers" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    assert_same_glyphs(
      open_source( text( "%s metrics upper", source_of( fonts[i] ) ), NULL ),
      open_source( source_of( fonts[i] ), NULL ), 1 );
}


static void
upper_case_wins_unless_it_is_incomplete( void** state )
{
  static const struct
  {
    const char *edits, *spellings;
    FT_Pos      advance, vertical_advance;

  } cases[] = {
    { "", "MAXP HHEA HMTX VHEA VMTX ", 500, 900 },
    { "metrics upper", "MAXP HHEA HMTX VHEA VMTX ", 500, 900 },
    { "format 1", "MAXP HHEA HMTX VHEA VMTX ", 500, 900 },
    { "drop MAXP", "HHEA HMTX VHEA VMTX ", 500, 900 },
    { "cut MAXP 6", "HHEA HMTX VHEA VMTX ", 500, 900 },
    { "drop HHEA", "MAXP VHEA VMTX ", 600, 900 },
    { "drop HMTX", "MAXP VHEA VMTX ", 600, 900 },
    { "cut HHEA 37", "MAXP VHEA VMTX ", 600, 900 },
    { "drop VMTX", "MAXP HHEA HMTX ", 500, 800 },
    { "cut VHEA 37", "MAXP HHEA HMTX ", 500, 800 },
    { "metrics lower", "", 600, 800 },
  };

  (void)state;
  for ( size_t k = 0; k < COUNT_OF( outlines ); k++ )
    for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
    {
      FT_Face face = open_blob(
        standard_with( text( "tables %s %s", outlines[k], cases[i].edits ) ),
        NULL );
      FT_GlyphSlot slot = load( face, TALL, FT_LOAD_NO_SCALE );
      FT_Fixed     advance;

      assert_string_equal( spellings( face ), cases[i].spellings );
      assert_false( FT_Cubic_Get_Face_Flags( face ) &
                    FT_CUBIC_FACE_UPPER_CASE );
      assert_int_equal( face->num_glyphs, 5 );
      assert_int_equal( slot->metrics.horiAdvance, cases[i].advance );
      assert_int_equal( slot->metrics.vertAdvance,
                        cases[i].vertical_advance );
      FT_Get_Advance( face, TALL, FT_LOAD_NO_SCALE, &advance );
      assert_int_equal( advance, cases[i].advance );
    }
}


static void
any_face_tells_its_spellings( void** state )
{
  (void)state;
  assert_string_equal( spellings( NULL ), "" );
  assert_string_equal( spellings( open_source( source_of( "upper" ), NULL ) ),
                       "GLYF LOCA GVAR MAXP HHEA HMTX VHEA VMTX " );
  assert_string_equal(
    spellings( open_source( source_of( "hybrid" ), "off" ) ), "" );
}


static void
off_is_stock( void** state )
{
  FT_Face face;

  (void)state;
  for ( size_t k = 0; k < COUNT_OF( outlines ); k++ )
  {
    Blob both = standard_with( text( "tables %s", outlines[k] ) );
    Blob upper =
      standard_with( text( "tables %s metrics upper", outlines[k] ) );

    assert_same_glyphs( open_blob( both, "off" ), open_stock_blob( both ),
                        1 );
    assert_int_equal(
      open_memory_face( our_library(), upper.data, upper.size, "off", &face ),
      FT_Err_Horiz_Header_Missing );
  }
}


/* Stock FreeType says what the same damage does in lower case. */
static void
damage_is_treated_as_in_the_twin( void** state )
{
  static const char* const cases[][2] = {
    { "cut HMTX 6", "cut hmtx 6" },
    { "cut VMTX 4", "cut vmtx 4" },
    { "patch HHEA 34 \"00000000\"", "patch hhea 34 \"0000\"" },
    { "patch HHEA 34 \"ffffffff\"", "patch hhea 34 \"ffff\"" },
    { "patch MAXP 4 \"000002\"", "patch maxp 4 \"0002\"" },
    { "patch MAXP 4 \"ffffff\"", "patch maxp 4 \"ffff\"" },
  };

  const char* source =
    replaced( source_of( "standard" ), "twin 600\n  vertical 800 50", "" );

  (void)state;
  for ( size_t k = 0; k < COUNT_OF( outlines ); k++ )
    for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
      assert_same_glyphs(
        open_source( text( "%s tables %s metrics upper drop DMAP %s", source,
                           outlines[k], cases[i][0] ),
                     NULL ),
        open_stock_source( text( "%s tables %s metrics lower %s", source,
                                 outlines[k], cases[i][1] ) ),
        1 );
}


static void
more_than_65535_glyphs( void** state )
{
  static const char* const tables[] = { "lower", "lower format 1", "cff2" };

  (void)state;
  for ( size_t k = 0; k < COUNT_OF( tables ); k++ )
  {
    FT_Face face = open_blob( large_font_with_outlines( tables[k] ), NULL );
    FT_GlyphSlot slot =
      load( face, FT_Get_Char_Index( face, 'A' ), FT_LOAD_NO_SCALE );

    assert_int_equal( face->num_glyphs, 70002 );
    assert_int_equal( slot->glyph_index, 70000 );
    assert_int_equal( slot->metrics.horiAdvance, 750 );
    assert_int_equal( slot->metrics.height, 500 );
  }
}


static bool
read_root_paint( const char*    edits,
                 const char*    reading,
                 FT_COLR_Paint* paint )
{
  FT_Face        face = open_blob( standard_with( edits ), reading );
  FT_OpaquePaint root = { NULL, 0 };
  FT_COLR_Paint  fill;

  if ( !FT_Get_Color_Glyph_Paint( face, PAINTED, FT_COLOR_NO_ROOT_TRANSFORM,
                                  &root ) ||
       !FT_Get_Paint( face, root, paint ) )
    return false;

  assert_int_equal( paint->format, FT_COLR_PAINTFORMAT_GLYPH );
  assert_true( FT_Get_Paint( face, paint->u.glyph.paint, &fill ) );
  assert_int_equal( fill.format, FT_COLR_PAINTFORMAT_SOLID );
  assert_int_equal( fill.u.solid.color.alpha, 0x4000 );
  return true;
}


static void
paint_33_is_paint_glyph( void** state )
{
  FT_COLR_Paint paint = { 0 };

  (void)state;
  assert_true( read_root_paint( "", NULL, &paint ) );
  assert_int_equal( paint.u.glyph.glyphID, PEAK );
  assert_true( read_root_paint( "patch COLR 48 \"812345\"", NULL, &paint ) );
  assert_int_equal( paint.u.glyph.glyphID, 0x812345 );

  assert_false( read_root_paint( "", "off", &paint ) );
  assert_false( read_root_paint( "patch COLR 44 \"22\"", NULL, &paint ) );
  assert_false( read_root_paint( "patch COLR 45 \"ffffff\"", NULL, &paint ) );

  /* The child is in range, but the table ends within the glyph's id. */
  assert_false(
    read_root_paint( "patch COLR 45 \"000001\" cut COLR 50", NULL, &paint ) );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( spelling_changes_nothing ),
    CASE( upper_case_wins_unless_it_is_incomplete ),
    CASE( any_face_tells_its_spellings ),
    CASE( off_is_stock ),
    CASE( damage_is_treated_as_in_the_twin ),
    CASE( more_than_65535_glyphs ),
    CASE( paint_33_is_paint_glyph ),
  };

  return RUN_TESTS( tests );
}
