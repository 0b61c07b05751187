/* Collections, WOFF and untransformed WOFF2, as wrap.py has made them. */

#include "compare.h"

static const char* const fonts[] = { "variable", "undeclared", "hinted",
                                     "upper",    "hybrid",     "formulas" };


static void
assert_holds( const char* file, FT_Long index, const char* name )
{
  static const char* const readings[] = { "auto", "declared", "bspline" };

  for ( size_t i = 0; i < COUNT_OF( readings ); i++ )
  {
    FT_Parameter parameter = { FT_PARAM_TAG_CUBIC_OUTLINES,
                               text( "%s", readings[i] ) };
    FT_Open_Args arguments = { .flags    = FT_OPEN_PATHNAME | FT_OPEN_PARAMS,
                               .pathname = text( CONTAINERS_DIR "/%s", file ),
                               .num_params = 1,
                               .params     = &parameter };

    FT_Face plain = open_source( source_of( name ), readings[i] );
    FT_Face face;

    if ( FT_Open_Face( our_library(), &arguments, index, &face ) )
      fail_msg( "%s does not open", file );
    assert_int_equal( FT_Cubic_Get_Face_Flags( face ),
                      FT_Cubic_Get_Face_Flags( plain ) );
    assert_same_glyphs( face, plain, 1 );
  }
}


static void
collection( void** state )
{
  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    assert_holds( "all.ttc", (FT_Long)i, fonts[i] );
}


static void
woff( void** state )
{
  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    assert_holds( text( "%s.woff", fonts[i] ), 0, fonts[i] );
}


static void
woff2( void** state )
{
  (void)state;
  for ( size_t i = 0; i < COUNT_OF( fonts ); i++ )
    assert_holds( text( "%s.woff2", fonts[i] ), 0, fonts[i] );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( collection ),
    CASE( woff ),
    CASE( woff2 ),
  };

  return RUN_TESTS( tests );
}
