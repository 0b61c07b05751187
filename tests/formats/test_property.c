/* The `cubic-outlines` property, and what a face says about its reading. */

#include "compare.h"

#include <stdlib.h>
#include <string.h>

#include <freetype/ftmodapi.h>

#define TRUETYPE   FT_CUBIC_FACE_TRUETYPE
#define DECLARED   ( TRUETYPE | FT_CUBIC_FACE_DECLARED )
#define UNDECLARED ( TRUETYPE | FT_CUBIC_FACE_UNDECLARED )
#define BSPLINE    ( TRUETYPE | FT_CUBIC_FACE_BSPLINE )

#define QUADRATIC_RING "QQQQ"
#define CUBIC_RING     "ZCCZCC"
#define SPLINE_RING    "ZCCZCCZCCZCC"

typedef struct
{
  const char* value;
  const char* drawn[2]; /* by format */
  FT_UInt32   flags[2];

} Reading;

static const Reading readings[] = {
  { "auto", { CUBIC_RING, CUBIC_RING }, { UNDECLARED, DECLARED } },
  { "declared", { QUADRATIC_RING, CUBIC_RING }, { TRUETYPE, DECLARED } },
  { "bspline", { CUBIC_RING, SPLINE_RING }, { UNDECLARED, BSPLINE } },
  { "off", { QUADRATIC_RING, QUADRATIC_RING }, { TRUETYPE, TRUETYPE } },
};


static Blob
ring_font( int format )
{
  return compile( text( "format %d glyph .notdef 0 "
                        "glyph ring 600 contour C 0 0 0 600 600 600 600 0",
                        format ) );
}


static FT_Error
set_reading( const char* value )
{
  return FT_Property_Set( our_library(), "truetype", "cubic-outlines",
                          value );
}


static const char*
library_reading( void )
{
  const char* value = NULL;

  assert_int_equal(
    FT_Property_Get( our_library(), "truetype", "cubic-outlines", &value ),
    0 );
  return value;
}


static void
assert_read_as( FT_Face face, int format, const Reading* reading )
{
  assert_string_equal(
    kinds_of( &load( face, 1, FT_LOAD_NO_SCALE )->outline ),
    reading->drawn[format] );
  assert_int_equal( FT_Cubic_Get_Face_Flags( face ), reading->flags[format] );
}


static void
assert_opens_as( const char* parameter, const Reading* reading )
{
  for ( int format = 0; format < 2; format++ )
    assert_read_as( open_blob( ring_font( format ), parameter ), format,
                    reading );
}


static void
default_is_auto( void** state )
{
  (void)state;
  assert_string_equal( library_reading(), "auto" );
  assert_opens_as( NULL, &readings[0] );
}


static void
set_on_the_library( void** state )
{
  (void)state;
  for ( size_t i = COUNT_OF( readings ); i--; )
  {
    char* value = text( "%s", readings[i].value );

    assert_int_equal( set_reading( value ), 0 );
    memset( value, 'x', strlen( value ) );
    assert_string_equal( library_reading(), readings[i].value );
    assert_opens_as( NULL, &readings[i] );
  }
}


static void
set_on_a_face( void** state )
{
  (void)state;
  for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
    for ( size_t k = 0; k < COUNT_OF( readings ); k++ )
    {
      assert_int_equal( set_reading( readings[i].value ), 0 );
      assert_opens_as( readings[k].value, &readings[k] );
      assert_string_equal( library_reading(), readings[i].value );
    }
}


static void
start_with_environment( const char* value )
{
  release_all( NULL );
  setenv( "FREETYPE_PROPERTIES",
          text( "truetype:interpreter-version=35 truetype:cubic-outlines=%s",
                value ),
          1 );
  our_library();
  unsetenv( "FREETYPE_PROPERTIES" );
}


static void
set_in_the_environment( void** state )
{
  (void)state;
  for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
  {
    start_with_environment( readings[i].value );
    assert_string_equal( library_reading(), readings[i].value );
    assert_opens_as( NULL, &readings[i] );
  }

  start_with_environment( "never" );
  assert_string_equal( library_reading(), "auto" );
}


static void
a_face_keeps_its_reading( void** state )
{
  FT_Face faces[COUNT_OF( readings )][2];

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
  {
    assert_int_equal( set_reading( readings[i].value ), 0 );
    for ( int format = 0; format < 2; format++ )
      faces[i][format] = open_blob( ring_font( format ), NULL );
  }

  for ( size_t now = 0; now < COUNT_OF( readings ); now++ )
  {
    assert_int_equal( set_reading( readings[now].value ), 0 );
    for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
      for ( int format = 0; format < 2; format++ )
        assert_read_as( faces[i][format], format, &readings[i] );
  }
}


static void
unknown_values_are_refused( void** state )
{
  static const char* const values[] = { "", "on", "Auto", "of", "offset" };

  Blob    font = ring_font( 1 );
  FT_Face face;

  (void)state;
  assert_int_equal( set_reading( "declared" ), 0 );
  for ( size_t i = 0; i < COUNT_OF( values ); i++ )
  {
    assert_int_equal( set_reading( values[i] ), FT_Err_Invalid_Argument );
    assert_int_equal( open_memory_face( our_library(), font.data, font.size,
                                        values[i], &face ),
                      FT_Err_Invalid_Argument );
  }
  assert_string_equal( library_reading(), "declared" );
}


static void
off_is_stock( void** state )
{
  static const char* const fonts[] = {
    "Cubica",   "bspline",          "composite",         "hinted",
    "invalid",  "undeclared",       "variable",          "hybrid",
    "formulas", "formulas-invalid", "formulas-variable",
  };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
  {
    Blob font = compile( source_of( fonts[i] ) );

    assert_same_glyphs( open_blob( font, "off" ), open_stock_blob( font ),
                        1 );
  }
}


static void
declared_is_stock_in_format_0( void** state )
{
  Blob font = compile( source_of( "undeclared" ) );

  (void)state;
  assert_same_glyphs( open_blob( font, "declared" ), open_stock_blob( font ),
                      1 );
}


static void
other_formats_are_described( void** state )
{
  FT_Face face = open_source( "tables cff2 glyph .notdef 0 glyph a 9 "
                              "charstring 1 2 rmoveto 3 4 5 6 hvcurveto",
                              NULL );

  FT_Cubic_Glyph glyph      = describe( face, "a", FT_LOAD_NO_SCALE );
  const FT_Int32 identity[] = { 0, 1, 2, 3 };

  (void)state;
  assert_string_equal( contours_of( &glyph->stored ),
                       "contour Z 1 2 C 4 2 C 8 7 Z 8 13" );
  assert_memory_equal( glyph->outline_index, identity, sizeof identity );
  assert_int_equal( glyph->num_terms, 0 );
}


static void
bad_arguments( void** state )
{
  FT_Face        face = open_blob( ring_font( 1 ), NULL );
  FT_Cubic_Glyph glyph;

  (void)state;
  assert_int_equal( FT_Cubic_Get_Face_Flags( NULL ), 0 );
  assert_int_not_equal( FT_Cubic_Load_Glyph( face, 1, 0, NULL ), 0 );

  glyph = describe( face, "ring", FT_LOAD_NO_SCALE );
  assert_int_not_equal( FT_Cubic_Load_Glyph( NULL, 1, 0, &glyph ), 0 );
  assert_null( glyph );

  assert_int_equal( FT_Cubic_Load_Glyph( face, 2, FT_LOAD_NO_SCALE, &glyph ),
                    0 );
  assert_int_equal( glyph->error, FT_Err_Invalid_Argument );
  assert_int_equal( glyph->stored.n_points, 0 );
  FT_Cubic_Done_Glyph( glyph );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( default_is_auto ),
    CASE( set_on_the_library ),
    CASE( set_on_a_face ),
    CASE( set_in_the_environment ),
    CASE( a_face_keeps_its_reading ),
    CASE( unknown_values_are_refused ),
    CASE( off_is_stock ),
    CASE( declared_is_stock_in_format_0 ),
    CASE( other_formats_are_described ),
    CASE( bad_arguments ),
  };

  unsetenv( "FREETYPE_PROPERTIES" );
  return RUN_TESTS( tests );
}
