#include "pixels.h"

#include "outline.h"

#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

enum
{
  SIDE      = 256, /* pixels */
  EM        = 180, /* pixels */
  MARGIN    = 20,  /* pixels left of and below the origin */
  MAX_DEPTH = 8,
  BLANK     = 0,
  INK       = 255,
  EDGE      = 128
};

/* The coverage of each pixel. */
typedef uint8_t* Image;


/* Contours from `first` on, enlarged from `units` to the em. */
static Image
draw( const FT_Outline* outline, int first, int count, FT_Pos units )
{
  int        start  = contour_start( outline, first );
  FT_Outline part   = { 0 };
  FT_Bitmap  bitmap = { .rows       = SIDE,
                        .width      = SIDE,
                        .pitch      = SIDE,
                        .buffer     = scratch( SIDE * SIDE ),
                        .num_grays  = 256,
                        .pixel_mode = FT_PIXEL_MODE_GRAY };

  assert_true( first + count <= outline->n_contours );
  if ( !count )
    return bitmap.buffer;

  part.n_contours = count;
  part.n_points   = contour_start( outline, first + count ) - start;
  part.tags       = outline->tags + start;
  part.points     = scratch( part.n_points * sizeof *part.points );
  part.contours   = scratch( part.n_contours * sizeof *part.contours );

  for ( int c = 0; c < count; c++ )
    part.contours[c] = outline->contours[first + c] - start;
  for ( int i = 0; i < part.n_points; i++ )
  {
    FT_Vector point = outline->points[start + i];

    part.points[i].x = FT_MulDiv( point.x, 64 * EM, units ) + 64 * MARGIN;
    part.points[i].y = FT_MulDiv( point.y, 64 * EM, units ) + 64 * MARGIN;
  }

  assert_int_equal( FT_Outline_Get_Bitmap( our_library(), &part, &bitmap ),
                    0 );
  return bitmap.buffer;
}


/* A pixel on either operand's edge is left undecided. */
static void
combine( Image background, const uint8_t* argument, int composer )
{
  for ( int i = 0; i < SIDE * SIDE; i++ )
  {
    int a = background[i], b = argument[i];
    int bit = a && b ? 4 : a ? 2 : b ? 1 : 0;

    if ( ( a != BLANK && a != INK ) || ( b != BLANK && b != INK ) )
      background[i] = EDGE;
    else
      background[i] = composer & bit ? INK : BLANK;
  }
}


static Image
evaluate( const char* formula, const FT_Outline* operands, FT_Pos units )
{
  Image stack[MAX_DEPTH];
  int   depth = 0, contour = 0;

  for ( char* end; *formula; formula = end + strspn( end, " " ) )
  {
    int number = (int)strtol( formula, &end, 10 );

    if ( *formula == '+' && depth < MAX_DEPTH )
    {
      stack[depth++] = draw( operands, contour, number, units );
      contour += number;
    }
    else if ( *formula != '+' && depth >= 2 )
    {
      depth--;
      combine( stack[depth - 1], stack[depth], number );
    }
    else
      abort();
    end += strcspn( end, " " );
  }

  if ( depth != 1 )
    abort();
  assert_int_equal( contour, operands->n_contours );
  return stack[0];
}


/* Cutting an arc rounds it by up to a unit, which is a fraction of a pixel */
/* here, so a pixel beside an edge may be touched but not turned over.      */
static int
wrong_pixels( const uint8_t* expected, const uint8_t* actual )
{
  int wrong = 0;

  for ( int i = 0; i < SIDE * SIDE; i++ )
    wrong += ( expected[i] == BLANK && actual[i] >= EDGE / 2 ) ||
             ( expected[i] == INK && actual[i] <= INK - EDGE / 2 );
  return wrong;
}


static void
assert_metrics_fit( FT_GlyphSlot slot, bool hinted )
{
  const FT_Glyph_Metrics* metrics = &slot->metrics;
  FT_BBox                 box;

  FT_Outline_Get_CBox( &slot->outline, &box );
  if ( hinted )
    box = ( FT_BBox ){ box.xMin & -64, box.yMin & -64,
                       ( box.xMax + 63 ) & -64, ( box.yMax + 63 ) & -64 };

  assert_int_equal( metrics->horiBearingX, box.xMin );
  assert_int_equal( metrics->horiBearingY, box.yMax );
  assert_int_equal( metrics->width, box.xMax - box.xMin );
  assert_int_equal( metrics->height, box.yMax - box.yMin );
}


void
assert_draws_formula_now( FT_Face     face,
                          FT_Face     plain,
                          const char* glyph,
                          const char* formula,
                          FT_Int32    flags )
{
  FT_UInt ppem  = face->size->metrics.y_ppem;
  FT_Pos  units = flags & FT_LOAD_NO_SCALE ? face->units_per_EM : 64 * ppem;
  FT_GlyphSlot result = load_named( face, glyph, flags );
  FT_GlyphSlot parts  = load_named( plain, glyph, flags );

  int wrong = wrong_pixels(
    evaluate( formula, &parts->outline, units ),
    draw( &result->outline, 0, result->outline.n_contours, units ) );

  if ( wrong )
    fail_msg( "%s, %u ppem, flags 0x%x: %d wrong pixels in\n%s", glyph, ppem,
              (unsigned)flags, wrong, contours_of( &result->outline ) );

  assert_true( outline_is_ordinary( &result->outline ) );
  assert_false( result->outline.flags & FT_OUTLINE_OVERLAP );
  assert_int_equal( result->metrics.horiAdvance, parts->metrics.horiAdvance );
  assert_metrics_fit(
    result, !( flags & ( FT_LOAD_NO_SCALE | FT_LOAD_NO_HINTING ) ) );

  if ( result->outline.n_contours )
    assert_int_equal( FT_Outline_Get_Orientation( &result->outline ),
                      FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_TRUETYPE
                        ? FT_ORIENTATION_TRUETYPE
                        : FT_ORIENTATION_POSTSCRIPT );
}


void
assert_draws_formula( FT_Face     face,
                      FT_Face     plain,
                      const char* glyph,
                      const char* formula )
{
  for ( size_t i = 0; i < setting_count; i++ )
  {
    apply_setting( face, &settings[i] );
    apply_setting( plain, &settings[i] );
    assert_draws_formula_now( face, plain, glyph, formula,
                              settings[i].flags );
  }
}


char*
terms_of( FT_Face face, FT_Cubic_Glyph glyph )
{
  char* result = scratch( 0 );

  for ( FT_UInt32 i = 0; i < glyph->num_terms; i++ )
  {
    const FT_Cubic_Term* term     = &glyph->terms[i];
    char                 name[64] = "";

    if ( term->glyph_index != -1 )
      FT_Get_Glyph_Name( face, (FT_UInt)term->glyph_index, name,
                         sizeof name );
    assert_true( outline_is_ordinary( &term->operand ) );

    result =
      text( "%s%s%s%u%s%s", result, i ? " " : "", term->composer ? "" : "+",
            term->composer ? term->composer : term->operand.n_contours,
            *name ? ":" : "", name );
  }
  return result;
}


const FT_Cubic_Fault*
assert_rejected( FT_Face face, const char* glyph, FT_Cubic_Rule rule )
{
  static const FT_Int32 modes[] = { FT_LOAD_FORCE_AUTOHINT, BYTECODE,
                                    FT_LOAD_NO_SCALE };

  FT_Cubic_Glyph description = NULL;

  set_size( face, 20 );
  for ( size_t i = 0; i < COUNT_OF( modes ); i++ )
  {
    description = describe( face, glyph, modes[i] );
    if ( !description->error || !description->num_faults )
      fail_msg( "%s: error 0x%x and %u faults", glyph,
                (unsigned)description->error, description->num_faults );

    assert_int_equal( description->faults[0].rule, rule );
    assert_int_equal( description->faults[0].error, description->error );
    assert_int_equal( try_load( face, glyph_named( face, glyph ), modes[i] ),
                      description->error );
  }
  return description->faults;
}
