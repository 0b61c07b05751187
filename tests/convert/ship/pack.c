/* WOFF, WOFF2 and collections, as other people's decoders see them. */

#include <stdio.h>

#include "shipping.h"

#define SQUARE " contour Z 0 0 0 700 500 700 500 0 "

/* Prints the tags of the tables in which two fonts differ, `head` aside. */
static const char differing_tables[] =
  "import sys; from fontTools.ttLib import TTFont\n"
  "a, b = (TTFont(path) for path in sys.argv[1:])\n"
  "def content(font, tag):\n"
  "  if tag != 'glyf' or 'hhea' not in font: return font.reader[tag]\n"
  "  if font['head'].glyphDataFormat: return font.reader[tag]\n"
  "  return [vars(font[tag][name]) for name in font.getGlyphOrder()]\n"
  "tags = {*a.reader.keys(), *b.reader.keys()} - {'head', 'loca'}\n"
  "print([tag for tag in tags if content(a, tag) != content(b, tag)])";

/* The font comes back from FreeType and from fontTools as it went in. */
static Font
pack( const Font* font, Convert_Options face, Ship_Format format )
{
  Font plain  = ship( font, SHIP( face ) );
  Font packed = ship( font, SHIP( face, .format = format ) );

  assert_memory_equal( packed.data, format == SHIP_WOFF ? "wOFF" : "wOF2",
                       4 );
  assert_same_rendering( &plain, &packed );

  font_save( &plain, "plain.ttf" );
  font_save( &packed, "packed" );
  RUN( "/usr/bin/python3", "-c", differing_tables, "plain.ttf", "packed" );
  assert_string_equal( printed, "[]\n" );
  font_free( &plain );
  return packed;
}

static void
web_fonts_hold_every_kind( void** state )
{
  Font font = ascii_of( CANTARELL );

  const Convert_Options faces[] = { TO( CUBIC ), TO( CUBIC, UPPER ),
                                    TO( CUBIC, HYBRID ) };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( faces ); i++ )
    for ( Ship_Format format = SHIP_WOFF; format <= SHIP_WOFF2; format++ )
    {
      Font packed = pack( &font, faces[i], format );

      assert_int_equal( has_note( &packed, "would lose cubics" ),
                        format == SHIP_WOFF2 && i == 0 );
      if ( faces[i].tables == CONVERT_TABLES_HYBRID )
        RUN( "ots-sanitize", "packed" );
      font_free( &packed );
    }
  font_free( &font );
}

/* Steps on both sides of each of the transform's changes of width, counts */
/* likewise, and all else that it has a stream or a bit for.               */
static Font
font_of_corners( void )
{
  static const int steps[]  = { 0,   1,   16,  17,   64,   65,   255, 256,
                                257, 768, 769, 1279, 1280, 4095, 4096 };
  static const int counts[] = { 252, 253, 505, 506, 761, 762 };
  static char      source[65536];

  char* end =
    source +
    sprintf( source, NOTDEF
             "glyph loose 500" SQUARE "box -9 -9 600 800 "
             "instructions SVTCA[0] glyph both 500 component loose scale 0.5 "
             "component loose offset 300 -300 instructions SVTCA[1] " );

  for ( size_t x = 0; x < COUNT_OF( steps ); x++ )
  {
    end += sprintf( end, " glyph step%zu 500 contour", x );
    for ( size_t y = 0; y < COUNT_OF( steps ); y++ )
      end += sprintf( end, " Z 0 0 Q %d %d Z 0 0 %d -%d", steps[x], steps[y],
                      steps[x], steps[y] );
  }
  for ( size_t i = 0; i < COUNT_OF( counts ); i++ )
  {
    end += sprintf( end, " glyph count%zu 500 contour Z", i );
    for ( int n = 0; n < counts[i]; n++ )
      end += sprintf( end, " %d %d", n, n );
  }
  return font_from_text( source );
}

static void
the_transform_loses_nothing( void** state )
{
  Font font   = font_of_corners();
  Font packed = pack( &font, TO( KEEP ), SHIP_WOFF2 );

  (void)state;
  assert_false( has_note( &packed, "transform" ) );

  /* Google's encoder and decoder agree on the size of the result. */
  RUN( "woff2_compress", "plain.ttf" );

  Font reference = font_from_file( "plain.woff2" );

  assert_memory_equal( packed.data + 16, reference.data + 16, 4 );
  font_save( &packed, "ours.woff2" );
  RUN( "woff2_decompress", "ours.woff2" );
  font_free( &reference );
  font_free( &packed );
  font_free( &font );
}

static void
overlap_flags_go_without_the_transform( void** state )
{
  Font font = font_from_text( NOTDEF "glyph a 500" SQUARE SQUARE "overlap" );
  Font packed = pack( &font, TO( KEEP ), SHIP_WOFF2 );

  (void)state;
  assert_true( has_note( &packed, "would lose overlap flags" ) );
  font_free( &packed );
  font_free( &font );
}

/* 5,400 glyphs of 22 bytes fit short offsets; padded to 24 they just do. */
static void
short_offsets_do_not_overflow( void** state )
{
  static char source[300000];

  (void)state;
  for ( int count = 5400; count <= 5500; count += 100 )
  {
    char* end = source + sprintf( source, NOTDEF );

    for ( int i = 0; i < count; i++ )
      end += sprintf( end, " glyph g%d 500 contour Z 0 0 9 9 20 0", i );

    Font font   = font_from_text( source );
    Font packed = ship( &font, SHIP( TO( KEEP ), .format = SHIP_WOFF2 ) );

    assert_int_equal( has_note( &packed, "reach of 'loca'" ), count == 5500 );
    font_free( &packed );
    font_free( &font );
  }
}

static void
sizes_that_freetype_rejects_are_refused( void** state )
{
  const size_t added = 30 << 20;

  Font tiny = font_from_text( NOTDEF SQUARE "drop name drop post drop OS/2" );
  Font large = font_from_text( NOTDEF SQUARE "table zzzz \"00 00 00 00\"" );

  (void)state;
  assert_not_shipped(
    &tiny, SHIP( TO( CUBIC, HYBRID ), .format = SHIP_WOFF2 ), "as small as" );

  /* The last table grows, whose length ends the directory. */
  Font grown = { .data = calloc( large.size + added, 1 ),
                 .size = large.size + added };

  assert_non_null( grown.data );
  memcpy( grown.data, large.data, large.size );
  for ( size_t i = 0; i < 2; i++ )
    grown.data[12 + 16 * large.data[5] - 4 + i] =
      (uint8_t)( added >> ( 24 - 8 * i ) );
  assert_not_shipped( &grown, SHIP( TO( KEEP ), .format = SHIP_WOFF2 ),
                      "30 MB" );
  free( grown.data );
  font_free( &large );
  font_free( &tiny );
}

static uint32_t
table_offset( const Font* collection, size_t face, const char* tag )
{
  const Span file = { collection->data, collection->size };
  const Span font = span_from( file, get_uint( file, 12 + 4 * face, 4 ) );

  for ( size_t i = 0; i < get_u16( font, 4 ); i++ )
    if ( get_uint( font, 12 + 16 * i, 4 ) ==
         FT_MAKE_TAG( tag[0], tag[1], tag[2], tag[3] ) )
      return get_uint( font, 12 + 16 * i + 8, 4 );
  fail_msg( "face %zu has no '%s'", face, tag );
  return 0;
}

#define FACE( name, first, second )                                          \
  " face format 1 family \"" name "\"" NOTDEF                                \
  "glyph disc 1000 " first DISC_CONTOUR "glyph box 600 " second SQUARE

static void
assert_collection_shares( const char* option )
{
  FTCUBIC( 0, "convert", "three.ttc", "--to=cubic", "--tables=hybrid", option,
           "-o", "out.ttc" );
  expect_in( printed, "face       2\n" );
  expect_in( printed, "The 3 faces share 2 sets of outlines." );
  expect_not_in( printed, "left out the rest" );

  Font out = font_from_file( "out.ttc" );

  assert_int_equal( out.face->num_faces, 3 );
  for ( const char* tag = "glyfGLYFlocaHMTXprep"; *tag; tag += 4 )
    assert_int_equal( table_offset( &out, 0, tag ),
                      table_offset( &out, 1, tag ) );
  assert_int_not_equal( table_offset( &out, 0, "cmap" ),
                        table_offset( &out, 1, "cmap" ) );
  assert_int_not_equal( table_offset( &out, 0, "GLYF" ),
                        table_offset( &out, 2, "GLYF" ) );
  font_free( &out );

  RUN( "ots-sanitize", "out.ttc" );
  FTCUBIC( 0, "check", "out.ttc" );
  FTCUBIC( 0, "outline", "out.ttc", "--face-index=1", "o" );
  expect_in( printed, "glyph 2 (box)" );
}

static void
a_collection_still_shares( void** state )
{
  (void)state;
  write_font( "three.ttc",
              "collection 1.0" FACE( "One", "U+006F", "U+007A" )
                FACE( "Two", "U+007A", "U+006F" )
                  FACE( "Three", "U+006F",
                        "U+007A" ) " glyph more 600 contour Z 0 0 0 9 9 0" );
  assert_collection_shares( "--jobs=1" );
  if ( FTCUBIC_HINTING )
    assert_collection_shares( "--hint" );

  /* It may replace itself, but one of its faces may not. */
  REFUSED( "collection of 3", "convert", "three.ttc", "--to=keep",
           "--face-index=1", "-o", "three.ttc" );
  REFUSED( "collection of 3", "convert", "three.ttc", "--to=keep", "-Ottf",
           "-o", "three.ttc" );
  REFUSED( "face 0: ", "convert", "three.ttc", "--to=quadratic",
           "--tolerance=0", "-o", "three.ttc" );
  FTCUBIC( 0, "convert", "three.ttc", "--to=keep", "-o", "three.ttc" );
  expect_in( printed, "face       2\n" );
}

static void
the_name_or_the_option_picks_the_format( void** state )
{
  static const char* const cases[][3] = {
    { "a.WOFF", "--jobs=1", "wOFF" }, { "a.woff2", "--jobs=1", "wOF2" },
    { "a.otc", "--jobs=1", "ttcf" },  { "a.ttf", "-Owoff2", "wOF2" },
    { "a.woff", "-Ottf", "\0\1\0" },  { "woff", "--jobs=1", "\0\1\0" } };

  (void)state;
  write_font( "disc.ttf", DISC_FONT );
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    FTCUBIC( 0, "convert", "disc.ttf", "--to=keep", "-o", cases[i][0],
             cases[i][1] );

    Font written = font_from_file( cases[i][0] );

    assert_memory_equal( written.data, cases[i][2], 4 );
    font_free( &written );
  }
}

static void
the_report_ends_with_the_readers( void** state )
{
  (void)state;
  FTCUBIC( 0, "convert", CUBICA, "--to=cubic", "-o", "a.ttf" );
  expect_in( strstr( printed, "\nreaders " ), "distorted by FreeType 2.15" );
  expect_in( strstr( printed, "\nreaders " ), "--tables hybrid" );

  FTCUBIC( 0, "convert", CUBICA, "--to=quadratic", "-o", "a.ttf" );
  assert_string_equal( strstr( printed, "\nreaders " ),
                       "\nreaders    any software\n" );

  FTCUBIC( 0, "convert", CUBICA, "--to=cubic", "--tables=hybrid", "-o",
           "a.ttf" );
  expect_in( strstr( printed, "\nreaders " ), "any software" );
  expect_not_in( printed, "--tables hybrid" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( web_fonts_hold_every_kind ),
    cmocka_unit_test( the_transform_loses_nothing ),
    cmocka_unit_test( overlap_flags_go_without_the_transform ),
    cmocka_unit_test( short_offsets_do_not_overflow ),
    cmocka_unit_test( sizes_that_freetype_rejects_are_refused ),
    cmocka_unit_test( a_collection_still_shares ),
    cmocka_unit_test( the_name_or_the_option_picks_the_format ),
    cmocka_unit_test( the_report_ends_with_the_readers ),
  };

  enter_scratch( "convert-pack" );
  return RUN_TESTS( tests );
}
