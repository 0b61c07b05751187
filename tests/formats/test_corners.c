/* Where the extensions meet other parts of FreeType. */

#include "fixture.h"

/* One palette with one colour, and glyph 1 drawn by the layer glyph 2. */
#define COLOUR_TABLES                                                        \
  " table CPAL \"0000 0001 0001 0001 0000000e 0000 0000ffff\""               \
  " table COLR \"0000 0001 0000000e 00000014 0001 0001 0000 0001 0002 "      \
  "0000\""

static void
colour_layers_stay_out_of_the_report( void** state )
{
  FT_Face face =
    open_source( "format 1 glyph .notdef 500"
                 " glyph base 500 contour C 0 0  0 400  400 400  400 0"
                 " glyph layer 500 contour Z 0 0  0 400  400 0" COLOUR_TABLES,
                 NULL );

  (void)state;
  set_size( face, 20 );

  FT_Cubic_Glyph glyph =
    describe( face, "base", UNHINTED | FT_LOAD_RENDER | FT_LOAD_COLOR );

  assert_int_equal( face->glyph->bitmap.pixel_mode, FT_PIXEL_MODE_BGRA );
  assert_int_equal( glyph->stored.n_points, 4 );
  assert_int_equal( glyph->stored.tags[0], FT_CURVE_TAG_CUBIC );
}

static void
blank_glyphs_need_no_data( void** state )
{
  FT_Face face = open_source(
    "tables upper glyph .notdef 500 glyph space 250 cut GLYF 0", NULL );

  (void)state;
  assert_true( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_UPPER_CASE );
  assert_int_equal( load_named( face, "space", FT_LOAD_NO_SCALE )->advance.x,
                    250 );
}

static void
layers_are_not_components( void** state )
{
  /* Two squares of four points whose intersection is a third. */
  FT_Face face =
    open_source( "tables cff2 glyph both 500 charstring"
                 " 0 0 rmoveto 200 200 -200 hlineto endlayer"
                 " 100 -100 rmoveto 200 200 -200 hlineto endlayer 4 boolcomp",
                 NULL );

  (void)state;
  assert_int_equal( load( face, 0, FT_LOAD_NO_RECURSE )->outline.n_points,
                    4 );
}

static void
combining_checks_its_arguments( void** state )
{
  FT_Library       library = our_library();
  const FT_Outline empty   = { 0 };
  const FT_Outline broken  = { .n_points = 1 };
  FT_Outline       result;

  (void)state;
  assert_int_equal(
    FT_Cubic_Combine_Outlines( NULL, &empty, &empty, 7, &result ),
    FT_Err_Invalid_Library_Handle );
  assert_int_equal(
    FT_Cubic_Combine_Outlines( library, NULL, &empty, 7, &result ),
    FT_Err_Invalid_Outline );
  assert_int_equal(
    FT_Cubic_Combine_Outlines( library, &empty, &broken, 7, &result ),
    FT_Err_Invalid_Outline );
  assert_int_equal(
    FT_Cubic_Combine_Outlines( library, &empty, &empty, 0, &result ),
    FT_Err_Invalid_Argument );
  assert_int_equal(
    FT_Cubic_Combine_Outlines( library, &empty, &empty, 8, &result ),
    FT_Err_Invalid_Argument );
  assert_int_equal(
    FT_Cubic_Combine_Outlines( library, &empty, &empty, 7, &result ), 0 );
  assert_int_equal( result.n_points, 0 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( colour_layers_stay_out_of_the_report ),
    CASE( blank_glyphs_need_no_data ), CASE( layers_are_not_components ),
    CASE( combining_checks_its_arguments ) };

  return RUN_TESTS( tests );
}
