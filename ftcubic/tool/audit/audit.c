#include "tool/audit/audit.h"

#include <stdlib.h>

#include "sfnt/overlap.h"
#include "tool/audit/anchors.h"
#include "tool/audit/hybrid.h"
#include "tool/audit/metrics.h"
#include "tool/audit/standard.h"
#include "tool/audit/tour.h"
#include "tool/font/point_facts.h"

/* The first size at which hinting breaks a glyph; 0 if none does. */
typedef struct Flip_
{
  int   size;
  Place place;

} Flip;

/* The check of one table of outlines. */
typedef struct Audit_
{
  Auditor       auditor;
  Tool_Font*    font;
  Glyph_Tables  tables;
  Metrics_Check metrics;
  Flip*         flips;
  bool*         failed; /* by glyph: an error is told at one location only */
  size_t        cubic_glyphs;
  FT_UInt       first_cubic;
  Roll          unflagged;

} Audit;

static const Style font_units = { 0 };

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
  const Rule_Words* words                 = rule_words( fault->rule );
  char              remedy[SENTENCE_SIZE] = "";
  Finding finding = warning_on( fault->glyph_index, words->id, remedy );

  append( remedy, sizeof remedy, "%s", words->remedy );
  if ( fault->error && fault->rule == FT_CUBIC_RULE_EVEN_COUNT &&
       !font_has( audit->font, FT_CUBIC_FACE_UPPER_CASE ) )
    append(
      remedy, sizeof remedy,
      "; if the points are B-spline knots, use --cubic-outlines=bspline" );
  finding.is_error = fault->error != 0;
  finding.place    = fault_place( fault );
  tell( &audit->auditor, finding, "%s%s", words->breach,
        !fault->error && font_has( audit->font, FT_CUBIC_FACE_UNDECLARED )
          ? ", so this glyph of a format 0 font is drawn as quadratic"
          : "" );
}

/* A component's faults are spelled out once, under the component.  Those */
/* that are not errors are the same at every location.                    */
static void
report_faults( const Audit* audit, FT_UInt glyph, FT_Cubic_Glyph description )
{
  const FT_Cubic_Fault* inherited = NULL;
  bool                  explained = false;
  char                  title[TITLE_SIZE];

  for ( FT_UInt32 i = 0; i < description->num_faults; i++ )
  {
    const FT_Cubic_Fault* fault = &description->faults[i];

    if ( fault->glyph_index != glyph )
      inherited = !inherited && fault->error ? fault : inherited;
    else if ( fault->error || !audit->auditor.location )
    {
      report_own_fault( audit, fault );
      explained = explained || fault->error;
    }
  }

  if ( inherited )
    tell( &audit->auditor,
          error_on( glyph, "invalid-component", "mend that glyph" ),
          "it uses %s, where %s",
          glyph_title( audit->font, inherited->glyph_index, title ),
          rule_words( inherited->rule )->breach );
  else if ( description->error && !explained )
    tell(
      &audit->auditor,
      error_on( glyph, "unreadable", "rebuild the glyph from its source" ),
      "FreeType cannot load it: %s", error_text( description->error ) );
}

static void
report_flip( const Audit* audit, FT_UInt glyph )
{
  const Flip*       flip    = &audit->flips[glyph];
  const Rule_Words* words   = rule_words( FT_CUBIC_RULE_HINTING_FLIP );
  Finding           finding = warning_on( glyph, words->id, words->remedy );

  finding.place = flip->place;
  if ( flip->size )
    tell( &audit->auditor, finding, "%s, first at %d pixels per em",
          words->breach, flip->size );
}

/* The glyph must be in the slot.  Only TrueType has the flag, a formula's */
/* result needs none, and a tricky font's parts are placed by instructions. */
static bool
lacks_overlap_flag( const Audit* audit, FT_Cubic_Glyph description )
{
  const FT_Face face = audit->font->face;

  return font_has( audit->font, FT_CUBIC_FACE_TRUETYPE ) &&
         !FT_IS_TRICKY( face ) && description->num_terms == 0 &&
         !( face->glyph->outline.flags & FT_OUTLINE_OVERLAP );
}

static bool
check_overlap( Audit* audit, FT_UInt glyph )
{
  bool overlaps = false;

  if ( roll_wants( &audit->unflagged, glyph ) &&
       sfnt_glyph_overlaps( audit->font->face, glyph, &overlaps ) ==
         FT_Err_Out_Of_Memory )
  {
    report_no_memory();
    return false;
  }
  if ( overlaps )
    roll_add( &audit->unflagged, &audit->auditor, glyph );
  return true;
}

static bool
audit_glyph( Audit* audit, FT_UInt glyph )
{
  FT_Cubic_Glyph description =
    glyph_describe( audit->font, glyph, &font_units );
  bool ok = true;

  if ( !description )
    return false;
  report_faults( audit, glyph, description );
  audit->failed[glyph] = description->error != 0;
  if ( !description->error )
  {
    const bool unflagged = lacks_overlap_flag( audit, description );

    ok = metrics_check( &audit->metrics, glyph, description ) &&
         ( !unflagged || check_overlap( audit, glyph ) );
  }
  if ( !audit->auditor.location )
  {
    if ( outline_has_tag( &description->stored, FT_CURVE_TAG_CUBIC ) &&
         audit->cubic_glyphs++ == 0 )
      audit->first_cubic = glyph;
    report_flip( audit, glyph );
  }
  FT_Cubic_Done_Glyph( description );
  return ok;
}

static bool
audit_glyphs( void* user )
{
  Audit*        audit = user;
  const FT_UInt total = (FT_UInt)audit->font->face->num_glyphs;

  for ( FT_UInt glyph = 0; glyph < total; glyph++ )
  {
    if ( !audit->auditor.location )
      progress_show( "checking", glyph, total );
    if ( !audit->failed[glyph] && !audit_glyph( audit, glyph ) )
      return false;
  }
  return true;
}

static bool
audit_masters( Audit* audit )
{
  Tool_Font*        bare   = &audit->metrics.bare;
  const Tour_Result result = tour_masters(
    &audit->auditor, bare->face ? bare : NULL, audit_glyphs, audit );

  if ( result == TOUR_REFUSED )
    tell( &audit->auditor,
          warning_on( -1, "unreadable-variations",
                      "rebuild them from the font's source" ),
          "FreeType cannot read the font's variations" );
  if ( result == TOUR_CUT_SHORT )
    tell( &audit->auditor,
          advice_on( -1, "masters-unchecked",
                     "check the others with --variations" ),
          "the font has more masters than are checked" );
  return result != TOUR_FAILED;
}

static void
check_declaration( const Audit* audit )
{
  char title[TITLE_SIZE];

  if ( audit->cubic_glyphs > 0 &&
       font_has( audit->font, FT_CUBIC_FACE_UNDECLARED ) )
    tell( &audit->auditor,
          warning_on( -1, "undeclared-cubics",
                      "set bit 0 of glyphDataFormat in 'head'" ),
          "the header says format 0, but there are cubics in %zu glyph%s, "
          "first in %s",
          audit->cubic_glyphs, plural( audit->cubic_glyphs ),
          glyph_title( audit->font, audit->first_cubic, title ) );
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
    tell( &audit->auditor,
          warning_on( -1, "lost-cubics",
                      "compress the original again with 'fonttools "
                      "ttLib.woff2 compress --no-glyf-transform'" ),
          "the header declares cubics but no glyph has any: WOFF2's 'glyf' "
          "transform drops the bit that marks them" );
}

static bool
audit_outlines( Auditor auditor )
{
  const size_t total = (size_t)auditor.font->face->num_glyphs;
  Audit        audit = { .auditor = auditor,
                         .font    = auditor.font,
                         .flips   = allocate( total, sizeof( Flip ) ),
                         .failed  = allocate( total, sizeof( bool ) ) };

  metrics_start( &audit.metrics, &audit.auditor, &audit.tables );

  const bool ok = audit.flips && audit.failed &&
                  tables_load( &audit.tables, audit.font ) &&
                  find_flips( &audit ) && audit_glyphs( &audit ) &&
                  anchors_check( &auditor ) && audit_masters( &audit );

  progress_end();
  if ( ok )
  {
    check_declaration( &audit );
    check_compression( &audit );
    metrics_conclude( &audit.metrics );
    roll_tell( &audit.unflagged, &auditor,
               advice_on( -1, "overlap-flag",
                          "set OVERLAP_SIMPLE or OVERLAP_COMPOUND, or edges "
                          "may be drawn too dark" ),
               "contours overlap without an overlap flag" );
  }
  metrics_free( &audit.metrics );
  tables_free( &audit.tables );
  free( audit.failed );
  free( audit.flips );
  return ok;
}

/* The half of a hybrid that old software draws. */
static bool
audit_fallback( Auditor* auditor )
{
  Tool_Font      twin;
  const FT_Error error = font_open_stock_twin( &twin, auditor->font );
  const bool     ok =
    error || ( audit_outlines( ( Auditor ){ &twin, NULL, auditor->visit,
                                            auditor->user } ) &&
               hybrid_compare( auditor, &twin ) );

  if ( error )
  {
    Finding finding =
      error_on( -1, "unreadable",
                "rebuild them with 'ftcubic convert --tables hybrid'" );

    finding.table = "glyf";
    tell( auditor, finding,
          "stock FreeType cannot open the hybrid's lower-case tables: %s",
          error_text( error ) );
  }
  if ( twin.face )
    FT_Done_Face( twin.face );
  return ok;
}

/* A strike need not have every glyph. */
static bool
audit_bitmaps( const Auditor* auditor )
{
  const FT_Face face  = auditor->font->face;
  const FT_UInt total = (FT_UInt)face->num_glyphs;
  bool*         told  = allocate( total, sizeof *told );

  if ( !told )
    return false;
  auditor->font->char_size = 0;
  for ( int strike = 0; strike < face->num_fixed_sizes; strike++ )
  {
    if ( strike > 0 && (int64_t)( strike + 1 ) * total > MAX_MASTER_GLYPHS )
    {
      tell( auditor, advice_on( -1, "strikes-unchecked", "split the font" ),
            "only the first %d of its %d strikes are checked", strike,
            face->num_fixed_sizes );
      break;
    }

    const FT_Error unselected = FT_Select_Size( face, strike );

    for ( FT_UInt glyph = 0; glyph < total; glyph++ )
    {
      const FT_Error error =
        unselected ? unselected : FT_Load_Glyph( face, glyph, FT_LOAD_COLOR );

      progress_show( "checking", glyph, total );
      if ( !error || error == FT_Err_Missing_Bitmap || told[glyph] )
        continue;
      told[glyph] = true;
      tell(
        auditor,
        error_on( glyph, "unreadable", "rebuild the glyph from its source" ),
        "FreeType cannot load its bitmap for %g pixels per em: %s",
        (double)face->available_sizes[strike].y_ppem / 64,
        error_text( error ) );
    }
  }
  progress_end();
  free( told );
  return true;
}

static void
check_standard( const Auditor* auditor )
{
  const Rule_Words* leniencies[MAX_LENIENCIES];
  const size_t      count = standard_leniencies( auditor->font, leniencies );

  for ( size_t i = 0; i < count; i++ )
    tell( auditor, warning_on( -1, leniencies[i]->id, leniencies[i]->remedy ),
          "%s", leniencies[i]->breach );
  if ( font_lists_table( auditor->font, TABLE_VARC ) )
    tell( auditor,
          warning_on( -1, "unread-varc",
                      "draw the font with FreeType 2.15, or build it without "
                      "variable composites" ),
          "the table 'VARC' is not read, so the glyphs that it composes are "
          "not checked, and are drawn empty or wrong" );
}

bool
audit_font( Tool_Font* font, Finding_Visitor visit, void* user )
{
  Auditor    auditor      = { font, NULL, visit, user };
  const bool has_fallback = font_has( font, FT_CUBIC_FACE_UPPER_CASE ) &&
                            font_is_hybrid( font ) &&
                            font_stock_index( font ) >= 0;
  const bool ok = FT_IS_SCALABLE( font->face )
                    ? audit_outlines( auditor ) &&
                        ( !has_fallback || audit_fallback( &auditor ) )
                    : audit_bitmaps( &auditor );

  if ( ok )
    check_standard( &auditor );
  return ok;
}
