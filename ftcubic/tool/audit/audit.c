#include "tool/audit/audit.h"

#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftbbox.h>
#include <freetype/ftoutln.h>

#include "tool/font/point_facts.h"
#include "tool/font/tables.h"

enum
{
  SENTENCE_SIZE = 512
};

/* The first size at which hinting breaks a glyph; 0 if none does. */
typedef struct Flip_
{
  int   size;
  Place place;

} Flip;

typedef struct Audit_
{
  Tool_Font*      font;
  Glyph_Tables    tables;
  Flip*           flips;
  size_t          cubic_glyphs;
  FT_UInt         first_cubic;
  Finding_Visitor visit;
  void*           user;

} Audit;

static const Style font_units = { 0 };
static const Place nowhere    = { -1, -1, -1 };

static void
emit( const Audit* audit,
      bool         is_error,
      int64_t      glyph,
      Place        place,
      Rule_Words   words )
{
  const Finding finding = { is_error, words, (int32_t)glyph, place,
                            font_outline_table( audit->font ) };

  audit->visit( &finding, audit->user );
}

static bool
find_flip( Audit* audit, FT_UInt glyph, const Style* style )
{
  FT_Cubic_Glyph description = glyph_describe( audit->font, glyph, style );

  if ( !description )
    return false;
  for ( FT_UInt32 i = description->num_faults; i-- > 0; )
    if ( description->faults[i].rule == FT_CUBIC_RULE_HINTING_FLIP )
      audit->flips[glyph] =
        ( Flip ){ (int)style->size, fault_place( &description->faults[i] ) };
  FT_Cubic_Done_Glyph( description );
  return true;
}

/* Whether the glyph has instructions and they can meet a cubic flag. */
static bool
may_flip( Audit* audit, FT_UInt glyph )
{
  Tool_Font*   font = audit->font;
  Glyph_Record record;

  return tables_glyph( &audit->tables, font, glyph, &record ) &&
         record.instructed &&
         ( font_has( font, FT_CUBIC_FACE_DECLARED ) ||
           ( !FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_SCALE ) &&
             outline_has_tag( &font->face->glyph->outline,
                              FT_CURVE_TAG_CUBIC ) ) );
}

/* Instructions may test the size and the render mode, so try a range: every */
/* size that text is hinted at, then a few larger ones.                      */
static bool
find_flips( Audit* audit )
{
  const int smallest = 6, last_dense = 48, largest = 384;

  const FT_UInt total    = (FT_UInt)audit->font->face->num_glyphs;
  FT_UInt*      suspects = allocate( total, sizeof *suspects );
  size_t        count    = 0;
  bool          ok       = suspects != NULL;

  for ( FT_UInt glyph = 0; ok && glyph < total; glyph++ )
    if ( may_flip( audit, glyph ) )
      suspects[count++] = glyph;

  for ( int size = smallest; ok && size <= largest;
        size += size < last_dense ? 1 : size )
  {
    progress_show( "hinting",
                   (size_t)( size < last_dense ? size : last_dense ),
                   (size_t)last_dense );
    for ( int mode = ANTIALIAS_GRAY; mode <= ANTIALIAS_MONO; mode++ )
    {
      const Style style = { size, HINTING_NATIVE, mode };

      for ( size_t i = 0; ok && i < count; i++ )
        if ( !audit->flips[suspects[i]].size )
          ok = find_flip( audit, suspects[i], &style );
    }
  }
  free( suspects );
  return ok;
}

static void
report_own_fault( const Audit* audit, const FT_Cubic_Fault* fault )
{
  Rule_Words words                 = *rule_words( fault->rule );
  char       breach[SENTENCE_SIZE] = "", remedy[SENTENCE_SIZE] = "";

  append( breach, sizeof breach, "%s", words.breach );
  append( remedy, sizeof remedy, "%s", words.remedy );
  if ( !fault->error && font_has( audit->font, FT_CUBIC_FACE_UNDECLARED ) )
    append( breach, sizeof breach,
            ", so this glyph of a format 0 font is drawn as quadratic" );
  if ( fault->error && fault->rule == FT_CUBIC_RULE_EVEN_COUNT &&
       !font_has( audit->font, FT_CUBIC_FACE_UPPER_CASE ) )
    append(
      remedy, sizeof remedy,
      "; if the points are B-spline knots, use --cubic-outlines=bspline" );
  emit( audit, fault->error != 0, fault->glyph_index, fault_place( fault ),
        ( Rule_Words ){ words.id, breach, remedy } );
}

/* A component's faults are spelled out once, under the component. */
static void
report_faults( const Audit* audit, FT_UInt glyph, FT_Cubic_Glyph description )
{
  const FT_Cubic_Fault* inherited = NULL;
  bool                  explained = false;
  char                  breach[SENTENCE_SIZE], title[TITLE_SIZE];

  for ( FT_UInt32 i = 0; i < description->num_faults; i++ )
  {
    const FT_Cubic_Fault* fault = &description->faults[i];

    if ( fault->glyph_index == glyph )
    {
      report_own_fault( audit, fault );
      explained = explained || fault->error;
    }
    else if ( fault->error && !inherited )
      inherited = fault;
  }

  if ( inherited )
  {
    snprintf( breach, sizeof breach, "it uses %s, where %s",
              glyph_title( audit->font, inherited->glyph_index, title ),
              rule_words( inherited->rule )->breach );
    emit( audit, true, glyph, nowhere,
          ( Rule_Words ){ "invalid-component", breach, "mend that glyph" } );
  }
  else if ( description->error && !explained )
  {
    snprintf( breach, sizeof breach, "FreeType cannot load it: %s",
              error_text( description->error ) );
    emit( audit, true, glyph, nowhere,
          ( Rule_Words ){ "unreadable", breach,
                          "rebuild the glyph from its source" } );
  }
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

/* Compilers give the box either of the stored points or of the curves.  */
/* Both pass, and a unit of rounding does where coordinates are computed. */
static void
check_metrics( const Audit* audit, FT_UInt glyph, FT_Cubic_Glyph description )
{
  Glyph_Record record;
  FT_BBox      points, curves;
  char         breach[SENTENCE_SIZE], remedy[SENTENCE_SIZE];

  if ( description->stored.n_points == 0 ||
       FT_Outline_Get_BBox( &audit->font->face->glyph->outline, &curves ) ||
       !tables_glyph( &audit->tables, audit->font, glyph, &record ) )
    return;

  const FT_Pos shift =
    tables_glyph_shift( &audit->tables, audit->font, glyph );

  FT_Outline_Get_CBox( &description->stored, &points );
  points = box_in_font( points, shift );
  curves = box_in_font( curves, shift );

  const bool exact_match =
    boxes_agree( points, curves, 0 ) && !record.composite;
  const bool box_is_good =
    boxes_agree( record.box, points, record.composite ) ||
    boxes_agree( record.box, curves, !exact_match );
  const FT_Pos left = box_is_good ? record.box.xMin : points.xMin;

  if ( !box_is_good )
  {
    snprintf( breach, sizeof breach,
              "the header's box is %ld %ld %ld %ld, but the points span %ld "
              "%ld %ld %ld",
              record.box.xMin, record.box.yMin, record.box.xMax,
              record.box.yMax, points.xMin, points.yMin, points.xMax,
              points.yMax );
    emit( audit, false, glyph, nowhere,
          ( Rule_Words ){ "header-box", breach, "recalculate the box" } );
  }
  if ( record.left_bearing != left )
  {
    snprintf( breach, sizeof breach,
              "the left bearing is %ld, but the glyph starts at %ld",
              record.left_bearing, left );
    snprintf(
      remedy, sizeof remedy,
      "set it to %ld, or renderers will differ on where the glyph stands",
      left );
    emit( audit, false, glyph, nowhere,
          ( Rule_Words ){ "left-bearing", breach, remedy } );
  }
}

static bool
audit_glyph( Audit* audit, FT_UInt glyph )
{
  FT_Cubic_Glyph description =
    glyph_describe( audit->font, glyph, &font_units );
  const Flip* flip = &audit->flips[glyph];

  if ( !description )
    return false;
  report_faults( audit, glyph, description );

  /* Headers describe the default instance only. */
  if ( !description->error && !FT_IS_VARIATION( audit->font->face ) )
    check_metrics( audit, glyph, description );
  if ( outline_has_tag( &description->stored, FT_CURVE_TAG_CUBIC ) &&
       audit->cubic_glyphs++ == 0 )
    audit->first_cubic = glyph;
  FT_Cubic_Done_Glyph( description );

  if ( flip->size )
  {
    const Rule_Words* words = rule_words( FT_CUBIC_RULE_HINTING_FLIP );
    char              breach[SENTENCE_SIZE];

    snprintf( breach, sizeof breach, "%s, first at %d pixels per em",
              words->breach, flip->size );
    emit( audit, false, glyph, flip->place,
          ( Rule_Words ){ words->id, breach, words->remedy } );
  }
  return true;
}

static void
check_declaration( const Audit* audit )
{
  char breach[SENTENCE_SIZE], title[TITLE_SIZE];

  if ( audit->cubic_glyphs == 0 ||
       !font_has( audit->font, FT_CUBIC_FACE_UNDECLARED ) )
    return;
  snprintf( breach, sizeof breach,
            "the header says format 0, but there are cubics in %zu glyph%s, "
            "first in %s",
            audit->cubic_glyphs, plural( audit->cubic_glyphs ),
            glyph_title( audit->font, audit->first_cubic, title ) );
  emit( audit, false, -1, nowhere,
        ( Rule_Words ){ "undeclared-cubics", breach,
                        "set bit 0 of glyphDataFormat in 'head'" } );
}

/* The transform leaves 'GLYF' alone, as a table that it does not know. */
static void
check_compression( const Audit* audit )
{
  const Tool_Font* font = audit->font;

  if ( audit->cubic_glyphs == 0 &&
       font_has( font, FT_CUBIC_FACE_DECLARED | FT_CUBIC_FACE_BSPLINE ) &&
       !font_has( font, FT_CUBIC_FACE_UPPER_CASE ) &&
       font_was_compressed( font ) )
    emit( audit, false, -1, nowhere,
          ( Rule_Words ){
            "lost-cubics",
            "the header declares cubics but no glyph has any: WOFF2's 'glyf' "
            "transform drops the bit that marks them",
            "compress the original again with 'fonttools ttLib.woff2 "
            "compress --no-glyf-transform'" } );
}

static bool
audit_outlines( Tool_Font* font, Finding_Visitor visit, void* user )
{
  const FT_UInt total = (FT_UInt)font->face->num_glyphs;
  Audit         audit = { .font  = font,
                          .flips = allocate( total, sizeof( Flip ) ),
                          .visit = visit,
                          .user  = user };
  bool          ok =
    audit.flips && tables_load( &audit.tables, font ) && find_flips( &audit );

  for ( FT_UInt glyph = 0; ok && glyph < total; glyph++ )
  {
    progress_show( "checking", glyph, total );
    ok = audit_glyph( &audit, glyph );
  }
  if ( ok )
  {
    check_declaration( &audit );
    check_compression( &audit );
  }
  progress_end();
  tables_free( &audit.tables );
  free( audit.flips );
  return ok;
}

/* The half of a hybrid that old software draws. */
static bool
audit_fallback( const Tool_Font* font, Finding_Visitor visit, void* user )
{
  Tool_Font      twin;
  const FT_Error error = font_open_stock_twin( &twin, font );
  const bool     ok    = error || audit_outlines( &twin, visit, user );

  if ( error )
  {
    char breach[SENTENCE_SIZE];

    snprintf( breach, sizeof breach,
              "stock FreeType cannot open the hybrid's lower-case tables: %s",
              error_text( error ) );
    visit(
      &( Finding ){ true,
                    { "unreadable", breach,
                      "rebuild them with 'ftcubic convert --tables hybrid'" },
                    -1,
                    nowhere,
                    "glyf" },
      user );
  }
  if ( twin.face )
    FT_Done_Face( twin.face );
  return ok;
}

bool
audit_font( Tool_Font* font, Finding_Visitor visit, void* user )
{
  const bool has_fallback =
    font_has( font, FT_CUBIC_FACE_UPPER_CASE ) && font_is_hybrid( font );

  return audit_outlines( font, visit, user ) &&
         ( !has_fallback || audit_fallback( font, visit, user ) );
}
