#include "variation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>

#include "sfnt/masters.h"
#include "stock.h"

#define MAX_AXES     16
#define NUM_CORNERS  4
#define NUM_RANDOM   3
#define MAX_OF_PEAKS 8

/* FreeType cuts unhinted charstrings down to whole units, and rounds a */
/* component's varied offset to them.                                   */
#define CUTTING  1.42
#define ROUNDING 0.71

/* One half of a font, in every library that can draw it. */
typedef struct View_
{
  Font       font;
  FT_Library stock_library;
  Drawer     freetype; /* stock, unless there are cubics in TrueType */
  Drawer     harfbuzz; /* with no font in that case */

} View;

void
hide_metric_deltas( Font* font )
{
  for ( size_t i = 0; i < font->data[5]; i++ )
  {
    uint8_t* tag = font->data + 12 + 16 * i;

    if ( !memcmp( tag, "HVAR", 4 ) || !memcmp( tag, "VVAR", 4 ) )
      tag[3] = 'S';
  }
}

static bool
has_cubics( const Font* font, const char* reading )
{
  if ( table_of( font, "CFF2" ).data || !strcmp( reading, "off" ) )
    return false;
  if ( table_of( font, "GLYF" ).data ||
       short_at( table_of( font, "head" ), 52 ) )
    return true;

  for ( FT_UInt glyph = 0; glyph < font->face->num_glyphs; glyph++ )
  {
    const FT_Outline* outline = &font->face->glyph->outline;

    assert_int_equal( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_SCALE ),
                      0 );
    for ( int p = 0; p < outline->n_points; p++ )
      if ( FT_CURVE_TAG( outline->tags[p] ) == FT_CURVE_TAG_CUBIC )
        return true;
  }
  return false;
}

static View
open_view( const Font* font, const char* reading, bool phantoms )
{
  FT_Size_RequestRec size = { FT_SIZE_REQUEST_TYPE_SCALES, 64 << 16, 64 << 16,
                              0, 0 };
  Font               copy = font_read_as( font, reading );
  View               view = { 0 };

  if ( phantoms )
    hide_metric_deltas( &copy );
  view.font          = font_read_as( &copy, reading );
  view.freetype.face = view.font.face;
  font_free( &copy );

  if ( has_cubics( &view.font, reading ) )
    return view;

  view.harfbuzz.font     = new_shaper( &view.font );
  view.freetype.is_stock = true;
  assert_int_equal( STOCK( FT_Init_FreeType )( &view.stock_library ), 0 );
  assert_int_equal( STOCK( FT_New_Memory_Face )(
                      view.stock_library, view.font.data,
                      (FT_Long)view.font.size, 0, &view.freetype.face ),
                    0 );
  assert_int_equal( STOCK( FT_Request_Size )( view.freetype.face, &size ),
                    0 );
  return view;
}

static void
close_view( View* view )
{
  if ( view->stock_library )
    STOCK( FT_Done_FreeType )( view->stock_library );
  hb_font_destroy( view->harfbuzz.font );
  font_free( &view->font );
}

static void
move_view( const View* view, FT_Fixed* location, size_t axes )
{
  int values[MAX_AXES];

  for ( size_t a = 0; a < axes; a++ )
    values[a] = (int)( location[a] / 4 );
  if ( view->harfbuzz.font )
    hb_font_set_var_coords_normalized( view->harfbuzz.font, values,
                                       (unsigned)axes );
  assert_int_equal( ( view->freetype.is_stock
                        ? STOCK( FT_Set_Var_Blend_Coordinates )
                        : FT_Set_Var_Blend_Coordinates )(
                      view->freetype.face, (FT_UInt)axes, location ),
                    0 );
}

/* What FreeType's rounding may add to a glyph, with its parts magnified. */
static double
freetype_error( const View* view, uint32_t glyph )
{
  FT_GlyphSlot slot = view->font.face->glyph;
  double       most = 0;

  if ( table_of( &view->font, "CFF2" ).data )
    return CUTTING;

  for ( FT_UInt i = 0;; i++ )
  {
    FT_Int    part, x, y;
    FT_UInt   flags;
    FT_Matrix m;

    assert_int_equal(
      FT_Load_Glyph( view->font.face, glyph, FT_LOAD_NO_RECURSE ), 0 );
    if ( slot->format != FT_GLYPH_FORMAT_COMPOSITE ||
         i == slot->num_subglyphs )
      return most;
    FT_Get_SubGlyph_Info( slot, i, &part, &flags, &x, &y, &m );
    most =
      fmax( most, ROUNDING + 2 * freetype_error( view, (uint32_t)part ) );
  }
}

static void
assert_near( const Drawer* a, const Drawer* b, uint32_t glyph, double most )
{
  const double limit    = most + DISTANCE_ERROR;
  const double distance = glyph_distance( a, b, glyph, limit );

  if ( distance > limit )
    fail_msg( "glyph %u moved by %g in %s, and may by %g", glyph, distance,
              a->font ? "HarfBuzz" : "FreeType", most );
}

static void
assert_same_shape( const View* source,
                   const View* result,
                   uint32_t    glyph,
                   double      deviation )
{
  const double drawn = deviation + freetype_error( result, glyph );

  assert_near( &source->freetype, &result->freetype, glyph,
               drawn + freetype_error( source, glyph ) );
  assert_true( labs( source->freetype.face->glyph->advance.x -
                     result->freetype.face->glyph->advance.x ) < 64 );

  if ( source->harfbuzz.font && result->harfbuzz.font )
    assert_near( &source->harfbuzz, &result->harfbuzz, glyph, deviation );
  else if ( source->harfbuzz.font )
    assert_near( &source->harfbuzz, &result->freetype, glyph, drawn );
}

/* HarfBuzz finds an origin in TrueType from two numbers that it rounds. */
static void
assert_same_metrics( const View* source, const View* result, uint32_t glyph )
{
  hb_font_t *   a = source->harfbuzz.font, *b = result->harfbuzz.font;
  hb_position_t x, a_origin, b_origin;

  /* It has no advances for charstrings without `HVAR`. */
  if ( !a || !b ||
       ( table_of( &source->font, "CFF2" ).data &&
         !table_of( &source->font, "HVAR" ).data ) )
    return;

  assert_true( abs( hb_font_get_glyph_h_advance( a, glyph ) -
                    hb_font_get_glyph_h_advance( b, glyph ) ) <= 1 );
  if ( !table_of( &source->font, "vmtx" ).data )
    return;

  assert_true( abs( hb_font_get_glyph_v_advance( a, glyph ) -
                    hb_font_get_glyph_v_advance( b, glyph ) ) <= 1 );
  if ( table_of( &source->font, "VORG" ).data )
  {
    hb_font_get_glyph_v_origin( a, glyph, &x, &a_origin );
    hb_font_get_glyph_v_origin( b, glyph, &x, &b_origin );
    assert_true( abs( a_origin - b_origin ) <= 1 );
  }
}

/* The default, some masters, some corners and some places in between. */
static bool
nth_location( const Masters* masters, size_t n, uint64_t* seed, FT_Fixed* at )
{
  const size_t peaks =
    masters->count < MAX_OF_PEAKS ? masters->count : MAX_OF_PEAKS;
  const size_t corners = masters->num_axes == 1 ? 0 : NUM_CORNERS;

  for ( size_t a = 0; a < masters->num_axes; a++ )
    at[a] =
      n == 0 ? 0
      : n <= peaks
        ? masters
            ->peaks[( n - 1 ) * masters->count / peaks * masters->num_axes +
                    a]
      : n <= peaks + corners
        ? ( random_below( seed, 2 ) ? 0x10000 : -0x10000 )
        : 4 * ( (FT_Fixed)random_below( seed, 0x8001 ) - 0x4000 );

  /* Most axes end at their default, and nothing happens beyond it. */
  for ( size_t a = 0; n > peaks && a < masters->num_axes; a++ )
  {
    bool below = false;

    for ( size_t m = 0; m < masters->count; m++ )
      below |= masters->peaks[m * masters->num_axes + a] < 0;
    at[a] = below ? at[a] : labs( at[a] );
  }
  return n <= peaks + corners + NUM_RANDOM;
}

static void
compare_half( const Font* font,
              const Font* converted,
              const char* reading,
              uint32_t    stride )
{
  View     views[] = { open_view( font, "auto", false ),
                       open_view( converted, reading, false ),
                       open_view( converted, reading, true ) };
  uint64_t seed    = 16;
  Masters  masters;
  FT_Fixed at[MAX_AXES];

  assert_int_equal( masters_find( &masters, font->face, MASTERS_OF_ANYTHING ),
                    0 );
  assert_in_range( masters.num_axes, 1, MAX_AXES );

  for ( size_t n = 0; nth_location( &masters, n, &seed, at ); n++ )
  {
    for ( size_t i = 0; i < COUNT_OF( views ); i++ )
      move_view( views + i, at, masters.num_axes );

    for ( uint32_t glyph = (uint32_t)n % stride;
          glyph < font->face->num_glyphs; glyph += stride )
    {
      FT_Face phantoms = views[2].freetype.face;

      assert_same_shape( views, views + 1, glyph,
                         converted->report.deviation );
      assert_same_metrics( views, views + 1, glyph );
      assert_same_metrics( views, views + 2, glyph );

      assert_int_equal( ( views[2].freetype.is_stock ? STOCK( FT_Load_Glyph )
                                                     : FT_Load_Glyph )(
                          phantoms, glyph, FT_LOAD_NO_HINTING ),
                        0 );
      assert_true( labs( views->freetype.face->glyph->advance.x -
                         phantoms->glyph->advance.x ) <= 64 );
    }
  }

  masters_free( &masters );
  for ( size_t i = 0; i < COUNT_OF( views ); i++ )
    close_view( views + i );
}

Font
vary_faithfully( const Font* font, Convert_Options options, uint32_t stride )
{
  static const char* const copied[] = {
    "fvar", "avar", "STAT", "MVAR", "HVAR", "VVAR", "GSUB", "GPOS", "name" };

  Font converted = convert( font, options );

  assert_true( converted.report.deviation <= converted.report.tolerance );
  assert_int_equal( converted.report.deviation > 0,
                    converted.report.deviation_location[0] != 0 );
  for ( size_t i = 0; i < COUNT_OF( copied ); i++ )
    if ( table_of( font, copied[i] ).data )
      assert_same_table( font, &converted, copied[i] );

  compare_half( font, &converted, "auto", stride );
  if ( options.tables == CONVERT_TABLES_HYBRID )
    compare_half( font, &converted, "off", stride );
  return converted;
}

Font
vary_as_advised( const Font* font, Convert_Options options )
{
  Convert_Result result;

  if ( !convert_font( font->data, font->size, &options, &result ) )
  {
    const char* advice = strstr( result.error, "--tolerance " );

    if ( !advice )
      fail_msg( "%s", result.error );
    else
      options.tolerance = strtod( advice + strlen( "--tolerance " ), NULL );
  }
  free( result.data );
  return vary_faithfully( font, options, 1 );
}
