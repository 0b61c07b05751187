#include "tool/audit/metrics.h"

#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftbbox.h>
#include <freetype/ftoutln.h>
#include <freetype/tttables.h>
#include <freetype/tttags.h>
#include <hb-ft.h>

#include "sfnt/open.h"
#include "tool/audit/tour.h"

static hb_blob_t*
file_without_table( FT_Face face, FT_ULong unwanted )
{
  hb_face_t* source  = hb_ft_face_create_referenced( face );
  hb_face_t* builder = hb_face_builder_create();
  FT_ULong   tag, size, room = 0;

  /* Tables may overlap, and so add up to far more than the file. */
  (void)FT_Load_Sfnt_Table( face, 0, 0, NULL, &room );
  for ( FT_UInt i = 0; !FT_Sfnt_Table_Info( face, i, &tag, &size ); i++ )
    if ( tag != unwanted && size <= room )
    {
      hb_blob_t* table = hb_face_reference_table( source, (hb_tag_t)tag );

      hb_face_builder_add_table( builder, (hb_tag_t)tag, table );
      hb_blob_destroy( table );
      room -= size;
    }

  hb_blob_t* file = hb_face_reference_blob( builder );

  hb_face_destroy( builder );
  hb_face_destroy( source );
  return file;
}

void
metrics_start( Metrics_Check*      check,
               const Auditor*      auditor,
               const Glyph_Tables* tables )
{
  const Tool_Font* font = auditor->font;
  unsigned         size;

  *check = ( Metrics_Check ){ .auditor = auditor, .tables = tables };
  if ( !tour_is_due( font ) || !font_has( font, FT_CUBIC_FACE_TRUETYPE ) ||
       !font_has_table( font, TTAG_HVAR ) )
    return;

  check->bare_file = file_without_table( font->face, TTAG_HVAR );
  check->bare.path = font->path;

  const char* data = hb_blob_get_data( check->bare_file, &size );

  /* Of a hybrid, the same half. */
  const bool is_stock =
    font_is_hybrid( font ) && !font_has( font, FT_CUBIC_FACE_UPPER_CASE );

  if ( sfnt_open_face( font->library, ( Span ){ (const uint8_t*)data, size },
                       0, is_stock ? "off" : "auto", &check->bare.face ) )
    check->bare.face = NULL;
}

void
metrics_free( Metrics_Check* check )
{
  if ( check->bare.face )
    FT_Done_Face( check->bare.face );
  hb_blob_destroy( check->bare_file );
}

/* From 26.6 in the glyph slot to the font's own coordinates. */
static FT_BBox
box_in_font( FT_BBox box, FT_Pos shift )
{
  return ( FT_BBox ){
    ( ( box.xMin + 32 ) >> 6 ) - shift, ( box.yMin + 32 ) >> 6,
    ( ( box.xMax + 32 ) >> 6 ) - shift, ( box.yMax + 32 ) >> 6 };
}

static bool
boxes_agree( FT_BBox a, FT_BBox b, FT_Pos slack )
{
  return labs( a.xMin - b.xMin ) <= slack &&
         labs( a.yMin - b.yMin ) <= slack &&
         labs( a.xMax - b.xMax ) <= slack && labs( a.yMax - b.yMax ) <= slack;
}

/* The box of a colour glyph is that of its picture. */
static bool
may_hold_a_picture( const Tool_Font* font, FT_BBox box, FT_BBox points )
{
  return box.xMin <= points.xMin && box.yMin <= points.yMin &&
         box.xMax >= points.xMax && box.yMax >= points.yMax &&
         ( sfnt_has_table( font->face, TTAG_COLR ) ||
           sfnt_has_table( font->face, TTAG_SVG ) ||
           sfnt_has_table( font->face, TTAG_sbix ) );
}

/* Compilers give the box either of the stored points or of the curves.   */
/* Both pass, and a unit of rounding does where coordinates are computed. */
static void
check_header( const Metrics_Check* check,
              FT_UInt              glyph,
              FT_BBox              points,
              FT_BBox              curves )
{
  const Auditor* auditor = check->auditor;
  Glyph_Record   record, owner;
  char           remedy[SENTENCE_SIZE];

  if ( !tables_glyph( check->tables, auditor->font, glyph, &record ) )
    return;
  tables_metrics_owner( check->tables, auditor->font, glyph, &owner );
  points = box_in_font( points, owner.left_bearing - owner.box.xMin );
  curves = box_in_font( curves, owner.left_bearing - owner.box.xMin );

  const bool exact_match =
    boxes_agree( points, curves, 0 ) && !record.composite;
  const bool box_is_good =
    boxes_agree( record.box, points, record.composite ) ||
    boxes_agree( record.box, curves, !exact_match ) ||
    may_hold_a_picture( auditor->font, record.box, points );
  const FT_Pos left = box_is_good ? record.box.xMin : points.xMin;

  if ( !box_is_good )
    tell( auditor, warning_on( glyph, "header-box", "recalculate the box" ),
          "the header's box is %ld %ld %ld %ld, but the points span %ld %ld "
          "%ld %ld",
          record.box.xMin, record.box.yMin, record.box.xMax, record.box.yMax,
          points.xMin, points.yMin, points.xMax, points.yMax );
  if ( record.left_bearing != left )
  {
    snprintf(
      remedy, sizeof remedy,
      "set it to %ld, or renderers will differ on where the glyph stands",
      left );
    tell( auditor, warning_on( glyph, "left-bearing", remedy ),
          "the left bearing is %ld, but the glyph starts at %ld",
          record.left_bearing, left );
  }
}

/* Shapers read the metrics table, and rasterizers obey the flag. */
static void
check_borrowed_advance( const Metrics_Check* check, FT_UInt glyph )
{
  const Auditor* auditor = check->auditor;
  Glyph_Record   record, owner;
  char           title[TITLE_SIZE];

  if ( !tables_glyph( check->tables, auditor->font, glyph, &record ) ||
       !record.composite )
    return;

  const FT_UInt lender =
    tables_metrics_owner( check->tables, auditor->font, glyph, &owner );

  if ( owner.advance != record.advance )
    tell( auditor,
          advice_on( glyph, "use-my-metrics",
                     "clear the flag, or make the advances equal" ),
          "its advance is %ld, but USE_MY_METRICS gives it the %ld of %s",
          record.advance, owner.advance,
          glyph_title( auditor->font, lender, title ) );
}

/* FreeType varies the two fields by 'MVAR'. */
static bool
is_clipped( FT_Face face, FT_BBox box )
{
  const TT_OS2* os2 = FT_Get_Sfnt_Table( face, FT_SFNT_OS2 );

  return os2 && ( box.yMax > os2->usWinAscent + 1 ||
                  box.yMin < -os2->usWinDescent - 1 );
}

static bool
fits_16_bits( FT_BBox box )
{
  return box.xMin >= INT16_MIN && box.yMin >= INT16_MIN &&
         box.xMax <= INT16_MAX && box.yMax <= INT16_MAX;
}

/* Where there is 'HVAR', FreeType leaves the phantom points alone.  Other */
/* readers put the origin, or take the advance, from them all the same.    */
static bool
check_phantoms( Metrics_Check* check,
                FT_UInt        glyph,
                FT_Cubic_Glyph description )
{
  static const Style font_units = { 0 };

  const FT_Pos slack = 2L * 64; /* both are sums of rounded deltas */

  if ( !check->bare.face || !roll_wants( &check->misplaced, glyph ) )
    return true;

  FT_Cubic_Glyph other = glyph_describe( &check->bare, glyph, &font_units );

  if ( !other )
    return false;

  const FT_Pos wider = check->bare.face->glyph->metrics.horiAdvance -
                       check->auditor->font->face->glyph->metrics.horiAdvance;
  const FT_Pos shift =
    other->stored.n_points > 0 && description->stored.n_points > 0
      ? other->stored.points[0].x - description->stored.points[0].x
      : 0;

  if ( !other->error && ( labs( wider ) > slack || labs( shift ) > slack ) )
    roll_add( &check->misplaced, check->auditor, glyph );
  FT_Cubic_Done_Glyph( other );
  return true;
}

bool
metrics_check( Metrics_Check* check,
               FT_UInt        glyph,
               FT_Cubic_Glyph description )
{
  const Auditor* auditor = check->auditor;
  const FT_Face  face    = auditor->font->face;
  FT_BBox        points, curves;

  FT_Outline_Get_CBox( &description->stored, &points );
  if ( FT_Outline_Get_BBox( &face->glyph->outline, &curves ) )
    return true;

  const bool clipped = is_clipped( face, box_in_font( curves, 0 ) );

  if ( auditor->location )
  {
    if ( clipped && !check->clipped_by_design )
      roll_add( &check->clipped, auditor, glyph );
    if ( !fits_16_bits( box_in_font( points, 0 ) ) )
      roll_add( &check->out_of_range, auditor, glyph );
    return check_phantoms( check, glyph, description );
  }

  check->clipped_by_design |= clipped;

  /* Headers describe the default instance only. */
  if ( !font_is_varied( auditor->font ) )
  {
    if ( description->stored.n_points > 0 )
      check_header( check, glyph, points, curves );
    check_borrowed_advance( check, glyph );
  }
  return true;
}

void
metrics_conclude( const Metrics_Check* check )
{
  roll_tell(
    &check->out_of_range, check->auditor,
    warning_on( -1, "master-range", "keep coordinates from -32768 to 32767" ),
    "the box passes what 16 bits hold" );
  roll_tell(
    &check->clipped, check->auditor,
    advice_on( -1, "master-clipping", "raise them, or vary them in 'MVAR'" ),
    "usWinAscent and usWinDescent hold all boxes at the default, but "
    "cut them" );
  roll_tell( &check->misplaced, check->auditor,
             advice_on( -1, "master-metrics",
                        "leave the left phantom point alone, and move the "
                        "right one as 'HVAR' does" ),
             "the phantom points and 'HVAR' disagree on the origin or the "
             "advance" );
}
