/* Upper-case fonts that fontTools wrote. */

#include "compare.h"


static Blob
outside_font( const char* name )
{
  const char* path = text( SHARED_FONT( "%s.ttf" ), name );

  require_file( path );
  return file_blob( path );
}


static FT_Face
open_outside( const char* name )
{
  return open_blob( outside_font( name ), NULL );
}


static void
twins( void** state )
{
  static const char* const names[] = {
    "dot-cubic", "NotoSans-VF-cubic.subset", "Inter-cubic" };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( names ); i++ )
    assert_same_glyphs( open_outside( text( "%s.GLYF", names[i] ) ),
                        open_outside( names[i] ), 1 );
}


static void
twins_across_the_variation_space( void** state )
{
  FT_Face upper = open_outside( "NotoSans-VF-cubic.subset.GLYF" );
  FT_Face lower = open_outside( "NotoSans-VF-cubic.subset" );

  (void)state;
  assert_true( FT_HAS_MULTIPLE_MASTERS( upper ) );
  for ( int first = -4; first <= 4; first++ )
    for ( int second = -4; second <= 4; second++ )
    {
      Setting setting = { UNHINTED, 50, { first / 4.0, second / 4.0 } };

      apply_setting( upper, &setting );
      apply_setting( lower, &setting );
      for ( FT_UInt id = 0; id < (FT_UInt)lower->num_glyphs; id++ )
        assert_same_glyph( upper, id, lower, id, UNHINTED | FT_LOAD_RENDER );
    }
}


static void
hybrid( void** state )
{
  Blob font = outside_font( "Inter-hybrid" );

  (void)state;
  assert_same_glyphs( open_blob( font, NULL ), open_outside( "Inter-cubic" ),
                      3 );
  assert_same_glyphs( open_blob( font, "off" ), open_stock_blob( font ), 3 );
}


static void
many_glyphs( void** state )
{
  static const FT_UInt ids[] = { 1000, 69995, 69999 };

  FT_Face face = open_outside( "many-glyphs.GLYF" );
  int     points;

  (void)state;
  assert_int_equal( face->num_glyphs, 70000 );
  set_size( face, 40 );
  for ( size_t i = 0; i < COUNT_OF( ids ); i++ )
  {
    FT_GlyphSlot slot = load( face, ids[i], FT_LOAD_RENDER );

    assert_int_equal( FT_Get_Char_Index( face, 'A' + i ), ids[i] );
    assert_true( slot->bitmap.rows > 0 && slot->advance.x > 0 );
  }

  points = load( face, 66000, FT_LOAD_NO_SCALE )->outline.n_points;
  points += load( face, 69000, FT_LOAD_NO_SCALE )->outline.n_points;
  assert_int_equal( load( face, 69999, FT_LOAD_NO_SCALE )->outline.n_points,
                    points );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( twins ),
    CASE( twins_across_the_variation_space ),
    CASE( hybrid ),
    CASE( many_glyphs ),
  };

  return RUN_TESTS( tests );
}
