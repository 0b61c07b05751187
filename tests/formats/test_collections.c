/* Collection headers 1.1 and 2.1, which end in a second list of faces. */

#include "compare.h"
#include "stock.h"

#include <freetype/ftmodapi.h>

#include <string.h>

#define OLD_FACES "Cubic Old, Cubic Shared, "
#define NEW_FACES "Cubic New, Cubic Charstrings, Cubic Shared, "

/* Where the second count is in a header 1.1 whose first list has two. */
#define SECOND_COUNT 20


static Blob
collection( const char* version )
{
  return compile( replaced( source_of( "two-lists" ), "collection 2.1",
                            text( "collection %s", version ) ) );
}


static FT_Error
open_index( Blob font, FT_Long index, FT_Face* face )
{
  return FT_New_Memory_Face( our_library(), font.data, (FT_Long)font.size,
                             index, face );
}


static const char*
families( Blob font )
{
  const char* names = "";
  FT_Face     face;
  FT_Long     count;

  assert_int_equal( open_index( font, -1, &face ), 0 );
  count = face->num_faces;

  for ( FT_Long index = 0; index < count; index++ )
  {
    assert_int_equal( open_index( font, index, &face ), 0 );
    assert_int_equal( face->num_faces, count );
    assert_int_equal( FT_Get_Char_Index( face, 'A' ), 1 );
    assert_true( load( face, 1, FT_LOAD_NO_SCALE )->outline.n_points > 0 );
    names = text( "%s%s, ", names, face->family_name );
  }

  assert_int_equal( open_index( font, count, &face ),
                    FT_Err_Invalid_Argument );
  return names;
}


static bool
uses_second_list( FT_Face face )
{
  return FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_SECOND_LIST;
}


static void
the_minor_version_chooses_the_list( void** state )
{
  const Blob later = collection( "2.1" );

  (void)state;
  assert_string_equal( families( collection( "1.0" ) ), OLD_FACES );
  assert_string_equal( families( collection( "2.0" ) ), OLD_FACES );
  assert_string_equal( families( collection( "1.1" ) ), NEW_FACES );
  assert_string_equal( families( collection( "2.1" ) ), NEW_FACES );

  assert_false( uses_second_list( open_blob( collection( "2.0" ), NULL ) ) );
  assert_true( uses_second_list( open_blob( collection( "2.1" ), NULL ) ) );

  later.data[7] = 2;
  assert_string_equal( families( later ), NEW_FACES );
}


static void
off_keeps_to_the_first_list( void** state )
{
  Blob    font = collection( "1.1" );
  FT_Face face = open_blob( font, "off" );

  (void)state;
  assert_false( uses_second_list( face ) );
  assert_same_glyphs( face, open_stock_blob( font ), 1 );

  FT_Property_Set( our_library(), "truetype", "cubic-outlines", "off" );
  assert_string_equal( families( font ), OLD_FACES );
  assert_string_equal( open_blob( font, "auto" )->family_name, "Cubic New" );
}


static void
the_first_list_may_be_empty( void** state )
{
  (void)state;
  assert_string_equal(
    families( compile( "collection 1.1 face second family Lone "
                       "glyph .notdef 0 glyph A 9 U+0041 contour Z 0 0" ) ),
    "Lone, " );
}


static void
a_damaged_list_is_an_error( void** state )
{
  static const struct
  {
    size_t      offset;
    const char* bytes;
    FT_Error    error;

  } cases[] = {
    { SECOND_COUNT, "\0\0\0\0", FT_Err_Invalid_Table },
    { SECOND_COUNT, "\0\1\0\0", FT_Err_Array_Too_Large },
    { SECOND_COUNT, "\377\377\377\377", FT_Err_Array_Too_Large },
    { SECOND_COUNT + 4, "\177\0\0\0", FT_Err_Unknown_File_Format },
    { 8, "\377\377\377\377", FT_Err_Array_Too_Large },
  };

  Blob    font;
  FT_Face face;

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    font = collection( "1.1" );
    memcpy( font.data + cases[i].offset, cases[i].bytes, 4 );
    assert_int_equal( open_index( font, 0, &face ), cases[i].error );
  }

  font = collection( "2.1" );
  for ( font.size = 60; font.size > 0; font.size-- )
    assert_int_not_equal( open_index( font, 0, &face ), 0 );
}


/* Its HarfBuzz must not take the face of that number in the first list. */
static void
the_auto_hinter_follows_it( void** state )
{
  const char* cubica = source_of( "Cubica" );

  (void)state;
  assert_same_glyphs(
    open_source( text( "collection 1.1 face first glyph .notdef 0 "
                       "face second %s",
                       cubica ),
                 NULL ),
    open_source( cubica, NULL ), 1 );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( the_minor_version_chooses_the_list ),
    CASE( off_keeps_to_the_first_list ),
    CASE( the_first_list_may_be_empty ),
    CASE( a_damaged_list_is_an_error ),
    CASE( the_auto_hinter_follows_it ),
  };

  return RUN_TESTS( tests );
}
