/* B-spline knots in a font with hinting, variations and composites. */

#include "model.h"
#include "outline.h"


static void
known_curves( void** state )
{
  static const char* const curves[][2] = {
    { "leaf", "contour Z 60 0 C 60 320 C 220 480 Z 540 480 C 540 160 "
              "C 380 0" },
    { "pebble", "contour Q 60 0 Q 60 480 Q 540 480 Q 540 0" },
    { "drop", "contour Z 300 720 C 390 510 C 530 330 Z 545 242 C 560 154 "
              "C 520 68 Z 440 25 C 360 -18 C 240 -18 Z 160 25 C 80 68 "
              "C 40 154 Z 55 242 C 70 330 C 210 510" },
  };

  FT_Face face = open_source( source_of( "bspline" ), "bspline" );

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( curves ); i++ )
    assert_string_equal(
      contours_of(
        &load_named( face, curves[i][0], FT_LOAD_NO_SCALE )->outline ),
      curves[i][1] );
}


/* A glyph must equal a simple, unscaled one whose knots lie where stock */
/* FreeType puts the first one's.                                        */
static void
knots_are_read_last( void** state )
{
  FT_Face face  = open_source( source_of( "bspline" ), "bspline" );
  Model   model = model_of( source_of( "bspline" ) );

  (void)state;
  for ( size_t i = 0; i < setting_count; i++ )
  {
    apply_setting( face, &settings[i] );
    apply_setting( model.places, &settings[i] );

    for ( FT_UInt id = 0; id < (FT_UInt)face->num_glyphs; id++ )
    {
      FT_Int32   flags = settings[i].flags | FT_LOAD_PEDANTIC;
      FT_Outline knots = model_stored( model, id, flags );
      FT_Face    plain = open_source(
           text( "format 1 glyph a 0 %s", contours_of( &knots ) ), "bspline" );
      const FT_Outline* outline = &load( face, id, flags )->outline;

      assert_true( outline_is_ordinary( outline ) );
      assert_string_equal(
        contours_of( outline ),
        contours_of( &load( plain, 0, FT_LOAD_NO_SCALE )->outline ) );
    }
  }
}


/* Corners, and the knots next to them, are points of the outline. */
static void
index_map( void** state )
{
  const FT_Int32 expected[] = { 0, 1, -1, -1, -1, -1, 14 };

  FT_Face        face  = open_source( source_of( "bspline" ), "bspline" );
  FT_Cubic_Glyph glyph = describe( face, "drop", FT_LOAD_NO_SCALE );

  (void)state;
  assert_string_equal( kinds_of( &glyph->stored ), "ZCCCCCC" );
  assert_int_equal( glyph->stored.points[2].x, 600 );
  assert_memory_equal( glyph->outline_index, expected, sizeof expected );
}


static void
any_order_is_valid( void** state )
{
  FT_Face face = open_source( source_of( "invalid" ), "bspline" );

  (void)state;
  for ( FT_UInt id = 0; id < (FT_UInt)face->num_glyphs; id++ )
    assert_true(
      outline_is_ordinary( &load( face, id, FT_LOAD_NO_SCALE )->outline ) );
}


static void
flips_break_nothing( void** state )
{
  FT_Face face = open_source( source_of( "hinted" ), "bspline" );

  (void)state;
  set_size( face, 20 );
  assert_int_equal( describe( face, "odd", BYTECODE )->num_faults, 0 );
  assert_string_equal(
    kinds_of( &load_named( face, "odd", FT_LOAD_PEDANTIC )->outline ),
    "ZCCZCCZCCZCCZCCZCCZCCZCC ZZCCZCCZ" );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( known_curves ),        CASE( knots_are_read_last ),
    CASE( index_map ),           CASE( any_order_is_valid ),
    CASE( flips_break_nothing ),
  };

  return RUN_TESTS( tests );
}
