/* What passes through, what is removed or rewritten, and containers. */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftcid.h>

#include "harness.h"

#define CANTARELL SYSTEM_FONT( "opentype/cantarell/Cantarell-Regular.otf" )

#define TWO_GLYPHS                                                           \
  "format 1" NOTDEF                                                          \
  "glyph a 600 U+0061 contour Z 10 0 C 10 400 600 400 Z 610 0 "              \
  "glyph b 600 U+0062 contour Z 20 0  20 300  520 300  520 0 "

static void
hinting_goes_and_the_rest_stays( void** state )
{
  static const char* const gone[] = { "cvt ", "fpgm", "hdmx", "LTSH",
                                      "VDMX", "DSIG", "lcar" };
  static const char* const kept[] = { "name", "OS/2", "cmap", "post",
                                      "kern", "COLR", "CPAL", "gasp",
                                      "Mine", "opbd" };

  Font font = font_from_text(
    TWO_GLYPHS "instructions 0 MDAP[1] glyph c 600 component a "
               "instructions 0 MDAP[1] "
               "cvt 1 fpgm 0 FDEF ENDF prep 4 SCANTYPE kern a b -20 "
               "table hdmx \"0000 0000 00000008\" table LTSH \"00\" "
               "table VDMX \"00\" table DSIG \"00000001 0000 0000\" "
               "table lcar \"00010000 0001\" table opbd \"00010000 0000\" "
               "table COLR \"0102\" table CPAL \"03\" table Mine \"040506\" "
               "table gasp \"0001 0001 ffff 000f\"" );
  Font result = convert_faithfully( &font, TO( CUBIC ) );
  Font same   = convert( &font, TO( KEEP ) );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( gone ); i++ )
  {
    assert_null( table_of( &result, gone[i] ).data );
    assert_true( has_note( &result, gone[i] ) );
    if ( strcmp( gone[i], "DSIG" ) != 0 )
      assert_same_table( &font, &same, gone[i] );
  }
  for ( size_t i = 0; i < COUNT_OF( kept ); i++ )
    assert_same_table( &font, &result, kept[i] );

  assert_true( has_note( &result, "prep" ) );
  assert_int_equal( table_of( &result, "prep" ).size, 7 );
  assert_same_table( &font, &same, "prep" );
  assert_true( has_note( &result, "instructions of 2 glyphs" ) );
  assert_int_equal( short_at( glyph_bytes( &result, "glyf", 2 ), 12 ), 0 );
  assert_int_equal( short_at( glyph_bytes( &result, "glyf", 3 ), 10 ) & 0x100,
                    0 );
  assert_null( table_of( &same, "DSIG" ).data );
  assert_true( has_note( &same, "DSIG" ) );
  font_free( &same );
  font_free( &result );
  font_free( &font );
}

/* One subtable of format 4, whose last field says how it attaches. */
#define KERX( action )                                                       \
  TWO_GLYPHS "table kerx \"0002 0000 00000001  00000020 00000004 00000000"   \
             "00000000 00000000 00000000 00000000" action "\""

static void
kerx_goes_only_if_it_names_points( void** state )
{
  Font points      = font_from_text( KERX( "00000000" ) );
  Font coordinates = font_from_text( KERX( "80000000" ) );
  Font without     = convert( &points, TO( CUBIC ) );
  Font with        = convert( &coordinates, TO( CUBIC ) );

  (void)state;
  assert_null( table_of( &without, "kerx" ).data );
  assert_true( has_note( &without, "kerx" ) );
  assert_same_table( &coordinates, &with, "kerx" );
  font_free( &with );
  font_free( &without );
  font_free( &coordinates );
  font_free( &points );
}

/* Converting the first source must give the second one's table. */
static void
assert_anchors_rewritten( const char* before,
                          const char* after,
                          const char* tag,
                          const char* note )
{
  Font font     = font_from_text( before );
  Font expected = font_from_text( after );
  Font result   = convert( &font, TO( QUADRATIC ) );
  Font same     = convert( &font, TO( KEEP ) );

  assert_same_table( &expected, &result, tag );
  assert_same_table( &font, &same, tag );
  assert_true( has_note( &result, note ) );
  assert_sanitizer_accepts( &result );
  font_free( &same );
  font_free( &result );
  font_free( &expected );
  font_free( &font );
}

#define COVERAGE " 0001 0001 0001 "

/* Cursive; mark to base; mark to ligature, through an extension. */
#define GPOS( anchor )                                                       \
  TWO_GLYPHS "table GPOS \"00010000 000a 000c 000e  0000  0000"              \
             "0003 0008 0028 005c"                                           \
             "0003 0000 0001 0008  0001 000a 0001 0010 0000" COVERAGE anchor \
             "0004 0000 0001 0008  0001 000c 000c 0001 0012 0020" COVERAGE   \
             "0001 0000 0006" anchor "0001 0004" anchor                      \
             "0009 0000 0001 0008  0001 0005 00000008"                       \
             "0001 000c 000c 0001 0012 001e" COVERAGE                        \
             "0001 0000 0006  0001 0002 0002"                                \
             "0001 0004  0002 0000 0006" anchor "\""

static void
contour_anchors_become_coordinates( void** state )
{
  (void)state;
  assert_anchors_rewritten( GPOS( " 0002 0262 0002 0003 " ),
                            GPOS( " 0001 0262 0002 0003 " ), "GPOS",
                            "4 contour anchors" );
}

/* A baseline, the default minimum, and a language's feature's maximum. */
#define BASE( coordinate )                                                   \
  TWO_GLYPHS "table BASE \"00010000 0008 0000  0004 000a  0001 726f6d6e"     \
             "0001 6c61746e 0008  000c 001a 0001 44455520 0028"              \
             "0000 0001 0006" coordinate "0006 0000 0000" coordinate         \
             "0000 0000 0001 73757073 0000 000e" coordinate "\""

static void
baselines_become_coordinates( void** state )
{
  (void)state;
  assert_anchors_rewritten( BASE( " 0002 0000 0001 0003 " ),
                            BASE( " 0001 0000 0001 0003 " ), "BASE",
                            "3 baselines" );
}

static int
caret_of( Table gdef, size_t ligature, size_t caret )
{
  size_t list = number_at( gdef, 8, 2 );
  size_t at   = list + number_at( gdef, list + 4 + 2 * ligature, 2 );

  at += number_at( gdef, at + 2 + 2 * caret, 2 );
  assert_int_equal( short_at( gdef, at ), 1 );
  return short_at( gdef, at + 2 );
}

static void
carets_are_looked_up( void** state )
{
  /* Both glyphs share the carets "at 77" and "at point 3". */
  Font font =
    font_from_text( TWO_GLYPHS "table GDEF \"00010000 0000 000c 001c 0000"
                               "0006 0001 000c" COVERAGE "0001 0002"
                               "0008 0002 0012 0012  0002 0001 0001 0002 0000"
                               "0002 0006 000a  0001 004d  0002 0003\"" );
  Font  result = convert( &font, TO( QUADRATIC ) );
  Table gdef   = table_of( &result, "GDEF" );

  (void)state;
  assert_int_equal( caret_of( gdef, 0, 0 ), 77 );
  assert_int_equal( caret_of( gdef, 0, 1 ), 610 );
  assert_int_equal( caret_of( gdef, 1, 1 ), 520 );
  assert_int_equal( short_at( gdef, 6 ), 0 );
  assert_true( has_note( &result, "carets of 2 ligatures" ) );
  assert_true( has_note( &result, "attachment points" ) );
  assert_sanitizer_accepts( &result );
  font_free( &result );
  font_free( &font );
}

static void
names_move_from_cff_to_post( void** state )
{
  Font  font   = font_from_file( CANTARELL );
  Font  result = convert( &font, TO( CUBIC ) );
  Table post   = table_of( &result, "post" );

  (void)state;
  for ( FT_UInt glyph = 0; glyph < font.face->num_glyphs; glyph++ )
  {
    char before[256], after[256];

    assert_int_equal( FT_Get_Glyph_Name( font.face, glyph, before, 256 ), 0 );
    assert_int_equal( FT_Get_Glyph_Name( result.face, glyph, after, 256 ),
                      0 );
    assert_string_equal( before, after );
  }

  /* Standard names go by number, and "A" is the 36th. */
  assert_int_equal(
    short_at( post, 34 + 2 * FT_Get_Char_Index( font.face, 'A' ) ), 36 );
  assert_memory_equal( post.data + 4, table_of( &font, "post" ).data + 4,
                       12 );
  font_free( &result );
  font_free( &font );
}

static void
cid_keyed_charstrings( void** state )
{
  /* Glyph 1 is CID 700, a triangle.  The second of two font dictionaries */
  /* is its own, and has a matrix that doubles it.                        */
  Font font = font_from_text(
    "tables cff2" NOTDEF "glyph a 600 U+0061 drop CFF2 "
    "patch post 0 \"00030000\" table CFF \"01000401  0001 01 0102 41"
    "0001 01 0115  f81b f81c 8b 0c1e  b8 0f  bb 0c25  be 11  ce 0c24  8d 0c22"
    "0002 01 010203 41 49  0000"
    "00 02bc  00 00 01"
    "0002 01 01020b  0e  95 9f 15 ef ef 05 27 06 0e"
    "0002 01 010415  8b 8b 12"
    "1e0a002f 8b 8b 1ea002ff 8b 8b 0c07 8b 8b 12\"" );
  Font result = convert( &font, TO( CUBIC ) );

  FT_UInt cid = 0;

  (void)state;
  FT_Get_CID_From_Glyph_Index( font.face, 1, &cid );
  assert_int_equal( cid, 700 );
  assert_string_equal( point_kinds( &result, 1 ), "ZZZ" );
  assert_int_equal( short_at( glyph_bytes( &result, "glyf", 1 ), 2 ), 20 );
  assert_int_equal( short_at( glyph_bytes( &result, "glyf", 1 ), 8 ), 240 );
  assert_same_table( &font, &result, "post" );
  font_free( &result );
  font_free( &font );
}

static void
put_u32( uint8_t* at, size_t value )
{
  for ( int i = 0; i < 4; i++ )
    at[i] = (uint8_t)( value >> ( 24 - 8 * i ) );
}

static Font
collection_of( const Font fonts[2] )
{
  size_t   size = 20;
  uint8_t* data = calloc( 1, size + fonts[0].size + fonts[1].size + 8 );

  assert_non_null( data );
  put_u32( data, FT_MAKE_TAG( 't', 't', 'c', 'f' ) );
  put_u32( data + 4, 0x00010000 );
  put_u32( data + 8, 2 );
  for ( int i = 0; i < 2; i++ )
  {
    Table file = { fonts[i].data, fonts[i].size };

    put_u32( data + 12 + 4 * i, size );
    memcpy( data + size, file.data, file.size );
    for ( size_t k = 0, at = 20; k < number_at( file, 4, 2 ); k++, at += 16 )
      put_u32( data + size + at, size + number_at( file, at, 4 ) );
    size += ( file.size + 3 ) / 4 * 4;
  }
  return font_from_memory( data, size, NULL );
}

static void
assert_same_result( const Font* plain, const Font* wrapped, long face_index )
{
  Font expected = convert( plain, TO( MIXED ) );
  Font result   = convert( wrapped, TO( MIXED, .face_index = face_index ) );

  assert_same_table( &expected, &result, "glyf" );
  assert_same_table( &expected, &result, "hmtx" );
  assert_same_table( &expected, &result, "post" );
  font_free( &result );
  font_free( &expected );
}

static void
faces_of_a_collection( void** state )
{
  Font fonts[2]   = { font_from_text( TWO_GLYPHS ),
                      font_from_file( CANTARELL ) };
  Font collection = collection_of( fonts );

  (void)state;
  assert_same_result( fonts, &collection, 0 );
  assert_same_result( fonts + 1, &collection, 1 );
  assert_refused( &collection, TO( CUBIC, .face_index = 2 ), "face 2" );
  font_free( &collection );
  font_free( fonts + 1 );
  font_free( fonts );
}

static void
web_fonts( void** state )
{
  Font fonts[2] = {
    font_from_text( "tables cff2" NOTDEF "glyph a 600 U+0061 charstring "
                    "0.7 0 rmoveto 0 400 600 0 0 -400 rrcurveto" ),
    font_from_text( NOTDEF "glyph a 600 contour Z 10 0 Q 10 400 Z 610 0 "
                           "glyph b 600 component a offset 0 9" ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
  {
    Font woff, woff2;

    font_save( fonts + i, SCRATCH( "web.ttf" ) );
    free( output_of( "cd '" SCRATCH_DIR
                     "' && woff2_compress web.ttf 2>&1 && /usr/bin/python3 "
                     "-c \"from fontTools.ttLib import TTFont; "
                     "f = TTFont('web.ttf', recalcBBoxes=False); "
                     "f.flavor = 'woff'; f.save('web.woff')\" 2>&1" ) );

    woff  = font_from_file( SCRATCH( "web.woff" ) );
    woff2 = font_from_file( SCRATCH( "web.woff2" ) );
    assert_same_result( fonts + i, &woff, 0 );
    assert_same_result( fonts + i, &woff2, 0 );
    font_free( &woff2 );
    font_free( &woff );
    font_free( fonts + i );
  }
}

static void
record_progress( void* user, size_t done, size_t total )
{
  size_t* seen = user; /* calls, done, total */

  assert_in_range( done, seen[1] + 1, total );
  seen[0]++;
  seen[1] = done;
  seen[2] = total;
}

static void
progress_runs_to_its_end( void** state )
{
  size_t seen[3] = { 0 };
  Font   font    = font_from_file( OWN_FONT( "Cubica.ttf" ) );
  Font   result  = convert( &font, TO( CUBIC, .tables = CONVERT_TABLES_HYBRID,
                                       .progress      = record_progress,
                                       .progress_user = seen ) );

  (void)state;
  assert_true( seen[0] > 10 );
  assert_int_equal( seen[1], seen[2] );
  font_free( &result );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( hinting_goes_and_the_rest_stays ),
    cmocka_unit_test( kerx_goes_only_if_it_names_points ),
    cmocka_unit_test( contour_anchors_become_coordinates ),
    cmocka_unit_test( baselines_become_coordinates ),
    cmocka_unit_test( carets_are_looked_up ),
    cmocka_unit_test( names_move_from_cff_to_post ),
    cmocka_unit_test( cid_keyed_charstrings ),
    cmocka_unit_test( faces_of_a_collection ),
    cmocka_unit_test( web_fonts ),
    cmocka_unit_test( progress_runs_to_its_end ),
  };

  return RUN_TESTS( tests );
}
