/* `GLYF` and its companions, alone and beside their lower-case twins. */

#include "model.h"
#include "stock.h"

#include <freetype/ftmm.h>
#include <freetype/tttables.h>

#define DROP_LOWER "drop glyf drop loca "


static FT_Face
open_with( const char* font, const char* more, const char* reading )
{
  return open_source( text( "%s %s", source_of( font ), more ), reading );
}


static void
spelling_changes_nothing( void** state )
{
  static const char* const fonts[] = { "Cubica",  "composite", "hinted",
                                       "invalid", "variable",  "upper" };

  static const char* const upper[] = { "tables upper format 0",
                                       "tables upper format 1 loca long",
                                       "tables hybrid format 0" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    for ( size_t k = 0; k < COUNT_OF( upper ); k++ )
      assert_same_glyphs(
        open_with( fonts[i], upper[k], NULL ),
        open_with( fonts[i], "tables lower format 1", NULL ), 1 );
}


static void
points_land_where_stock_puts_them( void** state )
{
  static const char* const hvar[] = { "hvar mapped", "hvar direct",
                                      "hvar none" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( hvar ); i++ )
    assert_follows_model( open_with( "upper", hvar[i], NULL ),
                          model_of( text( "%s %s tables lower",
                                          source_of( "upper" ), hvar[i] ) ) );
}


static void
always_cubic( void** state )
{
  static const char* const readings[] = { "auto", "declared", "bspline" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
    for ( int format = 0; format < 4; format++ )
    {
      FT_Face face =
        open_with( "upper", text( "format %d", format ), readings[i] );

      assert_int_equal( FT_Cubic_Get_Face_Flags( face ),
                        FT_CUBIC_FACE_TRUETYPE | FT_CUBIC_FACE_DECLARED |
                          FT_CUBIC_FACE_UPPER_CASE );
      assert_string_equal(
        kinds_of( &load_named( face, "odot", FT_LOAD_NO_SCALE )->outline ),
        "ZCCZCCZCCZCC ZCCZCCZCCZCC ZCCZCCZCCZCC" );
    }
}


static void
bit_7_is_legal_on_the_curve( void** state )
{
  FT_Face        face = open_with( "hinted", "tables upper", NULL );
  FT_Cubic_Glyph glyph;

  (void)state;
  set_size( face, 20 );
  glyph = describe( face, "marked-off", FT_LOAD_PEDANTIC );
  assert_int_equal( glyph->error, 0 );
  assert_int_equal( glyph->num_faults, 0 );
  assert_string_equal( kinds_of( &face->glyph->outline ), "ZCCZ" );
}


static void
component_flags_depend_on_the_spelling( void** state )
{
  const char* source = "glyph .notdef 0 glyph a 9 contour Z 0 0 0 9 9 0 "
                       "glyph b 9 component a component a offset 2 2";

  FT_Face plain = open_stock_source( source );

  (void)state;
  assert_same_glyphs( open_source( text( "%s flags 0x2000", source ), NULL ),
                      plain, 1 );
  assert_same_glyphs(
    open_source(
      text( "%s wide-id flags 0xC000 tables upper format 3", source ), NULL ),
    plain, 1 );
}


static void
hybrid_uses_upper_case( void** state )
{
  FT_Face face = open_with( "hybrid", "", NULL );

  (void)state;
  assert_int_equal( load_named( face, "o", FT_LOAD_NO_SCALE )->advance.x,
                    620 );
  assert_same_glyphs( face, open_with( "hybrid", "tables upper", NULL ), 1 );
}


static void
hybrid_needs_both_outline_tables( void** state )
{
  static const char* const edits[] = { "drop GLYF", "drop LOCA" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( edits ); i++ )
  {
    FT_Face face = open_with( "hybrid", edits[i], NULL );

    assert_false( FT_Cubic_Get_Face_Flags( face ) &
                  FT_CUBIC_FACE_UPPER_CASE );
    assert_int_equal(
      load_named( face, "o", FT_LOAD_NO_SCALE )->outline.n_points, 8 );

    /* The upper-case metrics serve any outlines. */
    assert_int_equal( face->glyph->advance.x, 620 );
  }
}


static void
companions_fall_back( void** state )
{
  static const struct
  {
    const char* edits;
    FT_Pos      advance, vertical_advance;

  } cases[] = {
    { "drop MAXP", 620, 900 },
    { "drop HHEA drop HMTX", 700, 900 },
    { "drop VHEA drop VMTX", 620, 800 },
    { DROP_LOWER "drop MAXP drop HHEA drop HMTX drop VHEA drop VMTX", 700,
      800 },
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    FT_Face      face = open_with( "hybrid", cases[i].edits, NULL );
    FT_GlyphSlot slot = load_named( face, "o", FT_LOAD_NO_SCALE );

    assert_int_equal( face->num_glyphs, 4 );
    assert_int_equal( slot->outline.n_points, 24 );
    assert_int_equal( slot->metrics.horiAdvance, cases[i].advance );
    assert_int_equal( slot->metrics.vertAdvance, cases[i].vertical_advance );
  }
}


static void
gvar_is_not_for_a_hybrids_upper_case( void** state )
{
  FT_Face     face = open_with( "hybrid", "drop GVAR", NULL );
  FT_Fixed    bold = 0x10000;
  const char* regular =
    contours_of( &load_named( face, "o", FT_LOAD_NO_SCALE )->outline );

  (void)state;

  /* Whether the face counts as variable is left open. */
  (void)FT_Set_Var_Blend_Coordinates( face, 1, &bold );
  assert_string_equal(
    contours_of( &load_named( face, "o", FT_LOAD_NO_SCALE )->outline ),
    regular );
}


static void
gvar_serves_where_there_is_no_glyf( void** state )
{
  (void)state;
  assert_same_glyphs(
    open_with( "variable", "tables hybrid drop GVAR " DROP_LOWER, NULL ),
    open_with( "variable", "", NULL ), 1 );
}


static void
off_cannot_open_upper_case( void** state )
{
  Blob     font = compile( source_of( "upper" ) );
  FT_Face  face;
  FT_Error error = STOCK( FT_New_Memory_Face )(
    stock_library(), font.data, (FT_Long)font.size, 0, &face );

  (void)state;
  assert_int_not_equal( error, 0 );
  assert_int_equal(
    open_memory_face( our_library(), font.data, font.size, "off", &face ),
    error );
}


/* The first error from opening, varying and loading everything. */
static FT_Error
first_error( const char* font, const char* edits )
{
  Blob     blob = compile( text( "%s %s", source_of( font ), edits ) );
  FT_Fixed bold = 0x10000;
  FT_Face  face;
  FT_Error error =
    open_memory_face( our_library(), blob.data, blob.size, NULL, &face );

  if ( error )
    return error;

  error = FT_Set_Var_Blend_Coordinates( face, 1, &bold );
  (void)FT_Set_Pixel_Sizes( face, 0, 20 );
  for ( FT_UInt id = 0; id < 8 && id < (FT_UInt)face->num_glyphs; id++ )
  {
    FT_Error load_error = try_load( face, id, FT_LOAD_RENDER );

    error = error ? error : load_error;
  }
  FT_Done_Face( face );
  return error;
}


static void
assert_errors( const char* font, const char* const* edits, size_t count )
{
  const char* unnoticed = "";

  assert_int_equal( first_error( font, "" ), 0 );
  for ( size_t i = 0; i < count; i++ )
    if ( !first_error( font, edits[i] ) )
      unnoticed = text( "%s[%s] ", unnoticed, edits[i] );
  assert_string_equal( unnoticed, "" );
}


static void
missing_tables( void** state )
{
  static const char* const edits[] = { "drop GLYF", "drop LOCA", "drop MAXP",
                                       "drop HHEA", "drop HMTX", "drop VHEA",
                                       "drop VMTX" };

  (void)state;
  assert_errors( "upper", edits, COUNT_OF( edits ) );
}


static void
short_tables( void** state )
{
  static const char* const edits[] = {
    "cut GLYF -4", "cut GLYF 40", "cut LOCA -2", "cut LOCA 2",  "cut MAXP 6",
    "cut MAXP 32", "cut HHEA 36", "cut VHEA 36", "cut HMTX -2", "cut HMTX 4",
    "cut VMTX -2", "cut VMTX 4",  "cut GVAR 20", "cut GVAR 24", "cut GVAR -8",
  };

  (void)state;
  assert_errors( "upper", edits, COUNT_OF( edits ) );
}


static void
contradictory_tables( void** state )
{
  static const char* const edits[] = {
    "patch MAXP 4 \"ffffff\"",    /* more glyphs than `LOCA` has */
    "patch MAXP 4 \"010006\"",    /* the right count in 16 bits */
    "patch HHEA 34 \"00010005\"", /* more metrics than `HMTX` has */
    "patch HHEA 34 \"ffffffff\"",
    "patch HHEA 34 \"00000000\"",
    "patch VHEA 34 \"00010005\"",
    "patch head 50 \"0001\"",      /* long offsets in a short `LOCA` */
    "patch LOCA 4 \"ffff ffff\"",  /* a glyph beyond `GLYF` */
    "patch GVAR 4 \"0002\"",       /* more axes than `fvar` has */
    "patch GVAR 12 \"ffffff\"",    /* more glyphs than it has offsets */
    "patch GVAR 37 \"010000\"",    /* the first glyph's deltas beyond it */
    "glyph far 0 component 65537", /* a component that does not exist */
  };

  (void)state;
  assert_errors( "upper", edits, COUNT_OF( edits ) );
}


/* For the sanitizers.  Losing half of a table must also be noticed. */
static void
every_truncation( void** state )
{
  static const char* const tags[] = { "GLYF", "LOCA", "MAXP", "HHEA",
                                      "HMTX", "VHEA", "VMTX", "GVAR" };

  FT_Face whole = open_with( "upper", "", NULL );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( tags ); i++ )
  {
    const char* tag  = tags[i];
    FT_ULong    size = 0;

    assert_int_equal( FT_Load_Sfnt_Table(
                        whole, FT_MAKE_TAG( tag[0], tag[1], tag[2], tag[3] ),
                        0, NULL, &size ),
                      0 );
    for ( FT_ULong kept = 1; kept < size; kept++ )
      if ( !first_error( "upper", text( "cut %s %lu", tag, kept ) ) &&
           kept <= size / 2 )
        fail_msg( "%s is accepted with %lu of %lu bytes", tag, kept, size );
  }
}


static void
short_maxp_version( void** state )
{
  (void)state;
  assert_same_glyphs(
    open_with( "Cubica", "tables upper patch MAXP 0 \"00005000\" cut MAXP 7",
               NULL ),
    open_with( "Cubica", "patch maxp 0 \"00005000\" cut maxp 6", NULL ), 1 );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( spelling_changes_nothing ),
    CASE( points_land_where_stock_puts_them ),
    CASE( always_cubic ),
    CASE( bit_7_is_legal_on_the_curve ),
    CASE( component_flags_depend_on_the_spelling ),
    CASE( hybrid_uses_upper_case ),
    CASE( hybrid_needs_both_outline_tables ),
    CASE( companions_fall_back ),
    CASE( gvar_is_not_for_a_hybrids_upper_case ),
    CASE( gvar_serves_where_there_is_no_glyf ),
    CASE( off_cannot_open_upper_case ),
    CASE( missing_tables ),
    CASE( short_tables ),
    CASE( contradictory_tables ),
    CASE( every_truncation ),
    CASE( short_maxp_version ),
  };

  return RUN_TESTS( tests );
}
