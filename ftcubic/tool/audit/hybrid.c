/* The halves have different curves, and one may have had its overlaps     */
/* removed, so it is their ink that is compared.  An edge may move by a    */
/* pixel: the ink of each pixel, and the lack of it, must be found in the  */
/* nine pixels around the same place in the other half.                    */

#include "tool/audit/hybrid.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "tool/audit/tour.h"
#include "tool/font/tables.h"

enum
{
  PIXELS_PER_EM = 200,
  MAX_SIDE      = 512, /* larger glyphs are drawn smaller */
  MARGIN        = 2,
  FULL          = 255,
  SLACK         = 96 /* of coverage, for slivers that one half lacks */
};

/* What has been told of a glyph. */
enum
{
  TOLD_SHAPE   = 1,
  TOLD_ADVANCE = 2
};

typedef struct Comparison_
{
  const Auditor* auditor;
  Tool_Font*     halves[2];
  FT_UInt        count; /* of the glyphs that both have */
  uint8_t*       told;
  uint8_t*       pixels[2];

} Comparison;

static const char remedy[] =
  "make 'glyf' anew with 'ftcubic convert --to cubic --tables hybrid'";

/* Where pixels lie: the glyph slot's point `corner` is at (MARGIN, MARGIN). */
typedef struct Frame_
{
  FT_Vector corner;
  double    scale; /* pixels to a 64th of a font unit */
  int       width, height;

} Frame;

static Frame
frame_around( FT_Outline* const outlines[2], FT_UShort em )
{
  FT_BBox a, b;

  FT_Outline_Get_CBox( outlines[outlines[0]->n_points == 0], &a );
  FT_Outline_Get_CBox( outlines[outlines[1]->n_points != 0], &b );

  const FT_Vector corner = { a.xMin < b.xMin ? a.xMin : b.xMin,
                             a.yMin < b.yMin ? a.yMin : b.yMin };
  const double width =
    fmax( (double)a.xMax, (double)b.xMax ) - (double)corner.x;
  const double height =
    fmax( (double)a.yMax, (double)b.yMax ) - (double)corner.y;
  const double scale =
    fmin( PIXELS_PER_EM / ( 64.0 * em ),
          ( MAX_SIDE - 2 * MARGIN - 1 ) / fmax( fmax( width, height ), 1 ) );

  return ( Frame ){ corner, scale, (int)( width * scale ) + 1 + 2 * MARGIN,
                    (int)( height * scale ) + 1 + 2 * MARGIN };
}

/* Spoils the outline.  The bottom row comes first. */
static bool
draw( FT_Library library, FT_Outline* outline, Frame frame, uint8_t* pixels )
{
  const FT_Bitmap bitmap = { .rows       = (unsigned)frame.height,
                             .width      = (unsigned)frame.width,
                             .pitch      = -frame.width,
                             .buffer     = pixels,
                             .num_grays  = FULL + 1,
                             .pixel_mode = FT_PIXEL_MODE_GRAY };

  for ( int i = 0; i < outline->n_points; i++ )
  {
    FT_Vector*   point = &outline->points[i];
    const double x     = (double)point->x - (double)frame.corner.x;
    const double y     = (double)point->y - (double)frame.corner.y;

    *point = ( FT_Vector ){ lround( 64 * ( x * frame.scale + MARGIN ) ),
                            lround( 64 * ( y * frame.scale + MARGIN ) ) };
  }
  memset( pixels, 0, (size_t)frame.width * (size_t)frame.height );
  return !FT_Outline_Get_Bitmap( library, outline, &bitmap );
}

static int
ink_around( const uint8_t* pixel, int width )
{
  int sum = 0;

  for ( const uint8_t* row = pixel - width; row <= pixel + width;
        row += width )
    sum += row[-1] + row[0] + row[1];
  return sum;
}

static bool
is_unmatched( int ink, int ink_nearby )
{
  return ink > ink_nearby + SLACK ||
         FULL - ink > 9 * FULL - ink_nearby + SLACK;
}

/* The first pixel at which the two differ, or -1. */
static int
find_difference( const uint8_t* a, const uint8_t* b, Frame frame )
{
  const int end = ( frame.height - 1 ) * frame.width - 1;

  for ( int i = frame.width + 1; i < end; i++ )
    if ( abs( a[i] - b[i] ) > SLACK &&
         ( is_unmatched( a[i], ink_around( b + i, frame.width ) ) ||
           is_unmatched( b[i], ink_around( a + i, frame.width ) ) ) )
      return i;
  return -1;
}

static void
compare_shapes( const Comparison* c, FT_UInt glyph )
{
  const Tool_Font*  font        = c->halves[0];
  FT_Outline* const outlines[2] = { &c->halves[0]->face->glyph->outline,
                                    &c->halves[1]->face->glyph->outline };
  const Frame frame = frame_around( outlines, font->face->units_per_EM );

  if ( !draw( font->library, outlines[0], frame, c->pixels[0] ) ||
       !draw( font->library, outlines[1], frame, c->pixels[1] ) )
    return;

  const int pixel = find_difference( c->pixels[0], c->pixels[1], frame );

  if ( pixel < 0 )
    return;

  const int column = pixel % frame.width - MARGIN;
  const int row    = pixel / frame.width - MARGIN;

  c->told[glyph] |= TOLD_SHAPE;
  tell( c->auditor, warning_on( glyph, "hybrid-shape", remedy ),
        "its shape in 'glyf' is another: near %ld,%ld only '%s' has ink",
        lround( ( (double)frame.corner.x + column / frame.scale ) / 64 ),
        lround( ( (double)frame.corner.y + row / frame.scale ) / 64 ),
        c->pixels[0][pixel] > c->pixels[1][pixel] ? "GLYF" : "glyf" );
}

static void
compare_advances( const Comparison* c, FT_UInt glyph, bool vertical )
{
  /* Deltas are rounded apart in each half. */
  const FT_Pos slack = c->auditor->location || font_is_varied( c->halves[0] );
  FT_Pos       advances[2];

  for ( size_t i = 0; i < 2; i++ )
  {
    const FT_Face           face    = c->halves[i]->face;
    const FT_Glyph_Metrics* metrics = &face->glyph->metrics;

    if ( vertical && !FT_HAS_VERTICAL( face ) )
      return;
    advances[i] =
      ( ( vertical ? metrics->vertAdvance : metrics->horiAdvance ) + 32 ) >>
      6;
  }
  if ( c->told[glyph] & TOLD_ADVANCE ||
       labs( advances[0] - advances[1] ) <= slack )
    return;
  c->told[glyph] |= TOLD_ADVANCE;
  tell( c->auditor, warning_on( glyph, "hybrid-advance", remedy ),
        "its %sadvance is %ld, but %ld in the lower-case tables",
        vertical ? "vertical " : "", advances[0], advances[1] );
}

/* A glyph that does not load has been reported with its half. */
static bool
load( Tool_Font* font, FT_UInt glyph )
{
  static const Style font_units = { 0 };

  return !style_apply( &font_units, font ) &&
         !FT_Load_Glyph( font->face, glyph, style_load_flags( &font_units ) );
}

static bool
compare_glyphs( void* user )
{
  const Comparison* c = user;

  for ( FT_UInt glyph = 0; glyph < c->count; glyph++ )
  {
    if ( !c->auditor->location )
      progress_show( "comparing", glyph, c->count );
    if ( !load( c->halves[0], glyph ) || !load( c->halves[1], glyph ) )
      continue;
    if ( !( c->told[glyph] & TOLD_SHAPE ) )
      compare_shapes( c, glyph );
    compare_advances( c, glyph, false );
    compare_advances( c, glyph, true );
  }
  return true;
}

bool
hybrid_compare( Auditor* auditor, Tool_Font* fallback )
{
  const FT_Long upper = auditor->font->face->num_glyphs;
  const FT_Long lower = fallback->face->num_glyphs;
  const FT_UInt count = (FT_UInt)( upper < lower ? upper : lower );
  Comparison    c     = {
           auditor,
           { auditor->font, fallback },
           count,
           allocate( count, 1 ),
           { allocate( MAX_SIDE, MAX_SIDE ), allocate( MAX_SIDE, MAX_SIDE ) } };
  const bool ok =
    c.told && c.pixels[0] && c.pixels[1] && compare_glyphs( &c ) &&
    tour_masters( auditor, fallback, compare_glyphs, &c ) != TOUR_FAILED;

  progress_end();
  if ( ok && upper != lower )
    tell( auditor,
          warning_on( -1, "hybrid-glyph-count",
                      "give both halves the same glyphs, or see that no text "
                      "needs the others" ),
          "it has %ld glyphs, but 'glyf' has %ld", upper, lower );
  free( c.told );
  free( c.pixels[0] );
  free( c.pixels[1] );
  return ok;
}
