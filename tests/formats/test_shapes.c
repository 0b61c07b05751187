/* Valid cubic glyphs: composites, variations, both hinters, large glyphs. */

#include "model.h"
#include "outline.h"
#include "stock.h"

#include <stdio.h>
#include <string.h>

#include <freetype/ftoutln.h>


static void
check_font( const char* name )
{
  const char* source = source_of( name );

  assert_follows_model( open_source( source, NULL ), model_of( source ) );
}


static void
typeface( void** state )
{
  (void)state;
  check_font( "Cubica" );
}


static void
composites( void** state )
{
  (void)state;
  check_font( "composite" );
}


static void
variations( void** state )
{
  const char* without_hvar = text( "%s hvar none", source_of( "variable" ) );

  (void)state;
  check_font( "variable" );
  assert_follows_model( open_source( without_hvar, NULL ),
                        model_of( without_hvar ) );
}


static void
interpreter_35( void** state )
{
  (void)state;
  set_interpreter( 35 );
  check_font( "hinted" );
}


static void
interpreter_40( void** state )
{
  (void)state;
  set_interpreter( 40 );
  check_font( "hinted" );
}


/* Worked out from the source, in case the model and the loader err alike. */
static void
known_points( void** state )
{
  FT_Face        face  = open_source( source_of( "composite" ), NULL );
  FT_Cubic_Glyph glyph = describe( face, "egg", FT_LOAD_NO_SCALE );

  const FT_Int32 egg[] = { 0, 1, 2, 4, 5, 6, 7, 8 };

  (void)state;
  assert_string_equal( contours_of( &face->glyph->outline ),
                       "contour Z 80 220 C 80 400 C 190 600 Z 300 600 "
                       "C 410 600 C 520 400 Z 520 220 Q 520 0 Q 80 0" );
  assert_memory_equal( glyph->outline_index, egg, sizeof egg );

  /* The drop's point 1 lies on the arch's point 5. */
  glyph = describe( face, "matched", FT_LOAD_NO_SCALE );
  assert_string_equal( kinds_of( &glyph->stored ), "ZCCCCZ CCCCZCCCC" );
  assert_int_equal( glyph->stored.points[7].x, 550 );
  assert_int_equal( glyph->stored.points[7].y, 0 );
}


/* Point 2 lies at 422/540 of the way from point 0 to point 3. */
static void
inferred_deltas_skip_implied_points( void** state )
{
  FT_Face face = open_source( source_of( "variable" ), NULL );

  (void)state;
  set_axes( face, 0, 1 );
  assert_int_equal(
    describe( face, "o", FT_LOAD_NO_SCALE )->stored.points[2].x,
    462 + 300 * 422 / 540 );
}


static void
cubica_is_well_made( void** state )
{
  FT_Face face = open_source( source_of( "Cubica" ), NULL );

  (void)state;
  for ( FT_ULong code = '!'; code <= '~'; code++ )
  {
    FT_UInt      id   = FT_Get_Char_Index( face, code );
    FT_GlyphSlot slot = load( face, id, FT_LOAD_NO_SCALE | FT_LOAD_PEDANTIC );

    assert_int_not_equal( id, 0 );
    assert_int_equal( FT_Outline_Get_Orientation( &slot->outline ),
                      FT_ORIENTATION_TRUETYPE );
  }
}


/* The outline as a charstring.  It must have no quadratics. */
static char*
charstring_of( const FT_Outline* outline )
{
  char*     code = scratch( 0 );
  FT_Vector pen  = { 0, 0 };

  for ( int c = 0; c < outline->n_contours; c++ )
  {
    int first = contour_start( outline, c );
    int count = outline->contours[c] + 1 - first;
    int shift = 0, pending = 0;

    while ( !( outline->tags[first + shift] & FT_CURVE_TAG_ON ) )
      shift++;

    for ( int i = 0; i <= count; i++ )
    {
      int         n     = first + ( i + shift ) % count;
      bool        on    = outline->tags[n] & FT_CURVE_TAG_ON;
      const char* verb  = !i ? "rmoveto" : pending ? "rrcurveto" : "rlineto";
      FT_Vector   point = outline->points[n];

      code    = text( "%s %ld %ld %s", code, point.x - pen.x, point.y - pen.y,
                   on ? verb : "" );
      pending = on ? 0 : pending + 1;
      pen     = point;
    }
  }
  return code;
}


/* The same design in CFF2, where stock FreeType reads cubics. */
static FT_Face
stock_cff2_twin( const char* source )
{
  Model model = model_of( source );
  char* twin  = text( "tables cff2 glyph .notdef 0" );

  for ( unsigned code = ' '; code <= '~'; code++ )
  {
    FT_UInt    id     = STOCK( FT_Get_Char_Index )( model.places, code );
    FT_Outline stored = model_stored( model, id, FT_LOAD_NO_SCALE );
    FT_Outline drawn  = model_drawn( &stored );

    twin =
      text( "%s glyph g %ld U+%X charstring %s", twin,
            model.places->glyph->advance.x, code, charstring_of( &drawn ) );
  }
  return open_stock_source( twin );
}


static void
assert_same_bitmap( FT_GlyphSlot a, FT_GlyphSlot b )
{
  assert_int_equal( a->advance.x, b->advance.x );
  assert_int_equal( a->bitmap_left, b->bitmap_left );
  assert_int_equal( a->bitmap_top, b->bitmap_top );
  assert_int_equal( a->bitmap.rows, b->bitmap.rows );
  assert_int_equal( a->bitmap.pitch, b->bitmap.pitch );
  assert_memory_equal( a->bitmap.buffer, b->bitmap.buffer,
                       a->bitmap.rows * (size_t)a->bitmap.pitch );
}


/* Cubica has no instructions, so it is autohinted without being asked. */
static void
autohinter( void** state )
{
  static const FT_Int32 modes[] = { FT_LOAD_TARGET_NORMAL,
                                    FT_LOAD_TARGET_LIGHT };

  FT_Face face = open_source( source_of( "Cubica" ), NULL );
  FT_Face twin = stock_cff2_twin( source_of( "Cubica" ) );

  (void)state;
  for ( FT_UInt ppem = 10; ppem < 40; ppem += 7 )
  {
    set_size( face, ppem );
    set_size( twin, ppem );
    for ( size_t m = 0; m < COUNT_OF( modes ); m++ )
      for ( FT_UInt code = '!'; code <= '~'; code++ )
      {
        FT_Int32 flags = modes[m] | FT_LOAD_RENDER;

        assert_same_bitmap(
          load( face, FT_Get_Char_Index( face, code ), flags ),
          load( twin, code - ' ' + 1, flags | FT_LOAD_FORCE_AUTOHINT ) );
      }
  }
}


static void
autohinted_points_are_described( void** state )
{
  FT_Face           face    = open_source( source_of( "composite" ), NULL );
  const FT_Outline* outline = &face->glyph->outline;
  FT_Cubic_Glyph    glyph;

  (void)state;
  set_size( face, 13 );
  glyph = describe( face, "pair", FT_LOAD_FORCE_AUTOHINT );

  assert_string_equal( kinds_of( &glyph->stored ),
                       "CCCCCCCC CCCCCCCC CCCCZCCCC" );
  assert_int_equal( glyph->num_faults, 0 );
  for ( int i = 0; i < glyph->stored.n_points; i++ )
    assert_memory_equal( &glyph->stored.points[i],
                         &outline->points[glyph->outline_index[i]],
                         sizeof( FT_Vector ) );
}


static void
no_recurse( void** state )
{
  FT_Face      face  = open_source( source_of( "composite" ), NULL );
  FT_Face      stock = open_stock_source( source_of( "composite" ) );
  FT_UInt      id    = glyph_named( face, "rematched" );
  FT_GlyphSlot slot  = face->glyph;
  FT_Int       child, first, second;
  FT_UInt      flags;
  FT_Matrix    matrix;

  (void)state;
  assert_same_glyph( face, id, stock, id, FT_LOAD_NO_RECURSE );
  assert_int_equal( slot->format, FT_GLYPH_FORMAT_COMPOSITE );
  assert_int_equal(
    FT_Get_SubGlyph_Info( slot, 1, &child, &flags, &first, &second, &matrix ),
    0 );
  assert_int_equal( child, glyph_named( face, "ring" ) );
  assert_int_equal( first, 10 );
  assert_int_equal( second, 6 );
  assert_int_equal(
    describe( face, "rematched", FT_LOAD_NO_RECURSE )->stored.n_points, 0 );

  load_named( face, "ring", FT_LOAD_NO_RECURSE );
  assert_string_equal( kinds_of( &slot->outline ),
                       "ZCCZCCZCCZCC ZCCZCCZCCZCC" );
}


static void
stored_points_follow_the_transform( void** state )
{
  FT_Face   face  = open_source( source_of( "composite" ), NULL );
  FT_Matrix turn  = { 0, -0x10000, 0x10000, 0 };
  FT_Vector shift = { 5, 7 };

  (void)state;
  set_size( face, 1000 );
  FT_Set_Transform( face, &turn, &shift );
  assert_string_equal(
    contours_of( &describe( face, "sail", UNHINTED )->stored ),
    "contour C -17915 3207 C -31995 17287 Z -31995 35207 Z 5 35207 "
    "Z 5 3207" );
}


/* `big` is a ring of this many controls; `two` holds it twice. */
static FT_Face
open_ring( int controls )
{
  char* points = scratch( 12 * (size_t)controls );
  char* end    = points;

  for ( int i = 0; i < controls; i++ )
    end += sprintf( end, " %d %d", i % 500, i / 500 );

  return open_source( text( "format 1 glyph .notdef 0 "
                            "glyph big 500 contour C %s "
                            "glyph two 500 component big component big "
                            "glyph small 500 contour C 0 0 0 9 9 9 9 0",
                            points ),
                      NULL );
}


static void
assert_too_large( FT_Face face, const char* name )
{
  FT_Cubic_Glyph glyph = describe( face, name, FT_LOAD_NO_SCALE );

  assert_int_equal( glyph->error, FT_Err_Array_Too_Large );
  assert_int_equal( glyph->num_faults, 1 );
  assert_int_equal( glyph->faults[0].rule, FT_CUBIC_RULE_LIMIT );
  assert_int_equal(
    try_load( face, glyph_named( face, name ), FT_LOAD_NO_SCALE ),
    FT_Err_Array_Too_Large );
  assert_int_equal(
    load_named( face, "small", FT_LOAD_NO_SCALE )->outline.n_points, 6 );
}


/* Each pair of controls becomes three points. */
static void
point_limit( void** state )
{
  const int most_pairs = FT_OUTLINE_POINTS_MAX / 3;

  FT_Face           face = open_ring( 2 * most_pairs );
  const FT_Outline* outline =
    &load_named( face, "big", FT_LOAD_NO_SCALE )->outline;

  (void)state;
  assert_int_equal( outline->n_points, 3 * most_pairs );
  assert_true( outline_is_ordinary( outline ) );

  assert_too_large( open_ring( 2 * most_pairs + 2 ), "big" );
  assert_too_large( open_ring( 2 * ( most_pairs / 2 + 1 ) ), "two" );
}


int
main( void )
{
  const struct CMUnitTest tests[] = {
    CASE( typeface ),
    CASE( composites ),
    CASE( variations ),
    CASE( interpreter_35 ),
    CASE( interpreter_40 ),
    CASE( known_points ),
    CASE( inferred_deltas_skip_implied_points ),
    CASE( cubica_is_well_made ),
    CASE( autohinter ),
    CASE( autohinted_points_are_described ),
    CASE( no_recurse ),
    CASE( stored_points_follow_the_transform ),
    CASE( point_limit ),
  };

  return RUN_TESTS( tests );
}
