/* What layout knows of each glyph: its class, and its vertical metrics. */

#include <string.h>

#include "tool/changes/changes.h"

/* The glyphs in which one property has changed. */
typedef struct Tally_
{
  size_t  count;
  int32_t amount; /* the greatest */
  char    worst[LINE_SIZE], detail[LINE_SIZE];

} Tally;

/* True if this is the worst so far, whose detail is then to be written. */
static bool
tally_add( Tally*          tally,
           const Matching* matching,
           int32_t         glyph,
           int32_t         amount )
{
  tally->count += amount != 0;
  if ( abs( amount ) <= tally->amount )
    return false;
  tally->amount = abs( amount );
  *tally->worst = *tally->detail = '\0';
  append_glyphs( tally->worst, matching->repertoires[OLD], &glyph, 1 );
  return true;
}

static bool
tally_report( const Tally* tally, Changes* changes, Change_Kind kind )
{
  if ( tally->count == 0 )
    return true;

  Change* change = change_add( changes, kind, tally->count, tally->worst,
                               "glyph", tally->detail );

  if ( change )
    change->weight = tally->amount;
  return change != NULL;
}

/* Compilers differ in which glyphs they leave without a class. */
static const char*
class_name( const Prober* prober, int32_t glyph )
{
  const hb_ot_layout_glyph_class_t class = hb_ot_layout_get_glyph_class(
    prober->font->tables, (hb_codepoint_t)glyph );

  return class == HB_OT_LAYOUT_GLYPH_CLASS_MARK       ? "mark"
         : class == HB_OT_LAYOUT_GLYPH_CLASS_LIGATURE ? "ligature"
                                                      : "base";
}

bool
changes_of_classes( Changes* changes, const Layout_Pair* pair )
{
  const Matching* matching = pair->matching;
  Tally           tally    = { .count = 0 };

  for ( size_t i = 0; i < matching->pairs.count; i++ )
  {
    const int32_t* glyphs = matching->pairs.items[i].glyphs;

    if ( glyphs[OLD] == NO_GLYPH || glyphs[NEW] == NO_GLYPH )
      continue;

    const char* old = class_name( pair->probers[OLD], glyphs[OLD] );
    const char* now = class_name( pair->probers[NEW], glyphs[NEW] );

    if ( tally_add( &tally, matching, glyphs[OLD], strcmp( old, now ) != 0 ) )
      append( tally.detail, LINE_SIZE, "a %s in GDEF, now a %s", old, now );
  }
  return tally_report( &tally, changes, CHANGE_MARKS );
}

enum
{
  ADVANCE,
  ORIGIN,
  VERTICAL_METRICS
};

/* FreeType does not read `VORG`.  NULL for a font without one. */
static hb_font_t*
font_of_origins( const Prober* prober )
{
  hb_blob_t* table = hb_face_reference_table( prober->font->tables,
                                              HB_TAG( 'V', 'O', 'R', 'G' ) );
  hb_font_t* font  = hb_blob_get_length( table )
                       ? hb_font_create( prober->font->tables )
                       : NULL;
  unsigned   axes;
  const int* location = hb_font_get_var_coords_normalized(
    prober->fonts[STAGE_POSITIONING], &axes );

  if ( font )
    hb_font_set_var_coords_normalized( font, location, axes );
  hb_blob_destroy( table );
  return font;
}

static bool
read_vertical( FT_Face    face,
               hb_font_t* origins,
               int32_t    glyph,
               int32_t    values[VERTICAL_METRICS] )
{
  hb_position_t x;

  if ( glyph == NO_GLYPH )
    return false;
  if ( origins )
  {
    values[ADVANCE] =
      -hb_font_get_glyph_v_advance( origins, (hb_codepoint_t)glyph );
    return hb_font_get_glyph_v_origin( origins, (hb_codepoint_t)glyph, &x,
                                       &values[ORIGIN] );
  }
  if ( FT_Load_Glyph( face, (FT_UInt)glyph, FT_LOAD_NO_SCALE ) )
    return false;

  const FT_Glyph_Metrics* metrics = &face->glyph->metrics;

  values[ADVANCE] = (int32_t)metrics->vertAdvance;
  values[ORIGIN] =
    face->glyph->outline.n_points
      ? (int32_t)( metrics->horiBearingY + metrics->vertBearingY )
      : NO_METRIC;
  return true;
}

bool
changes_of_vertical_metrics( Changes* changes, const Layout_Pair* pair )
{
  const Matching* matching = pair->matching;
  FT_Face         faces[2] = { pair->probers[OLD]->font->face,
                               pair->probers[NEW]->font->face };

  /* A font that lost them all has lost the line metrics of `vhea` too. */
  if ( !FT_HAS_VERTICAL( faces[OLD] ) || !FT_HAS_VERTICAL( faces[NEW] ) )
    return true;

  hb_font_t* origins[2] = { font_of_origins( pair->probers[OLD] ),
                            font_of_origins( pair->probers[NEW] ) };
  Tally      tallies[VERTICAL_METRICS] = { { .count = 0 } };

  for ( size_t i = 0; i < matching->pairs.count; i++ )
  {
    const int32_t* glyphs = matching->pairs.items[i].glyphs;
    int32_t        old[VERTICAL_METRICS], now[VERTICAL_METRICS];

    if ( !read_vertical( faces[OLD], origins[OLD], glyphs[OLD], old ) ||
         !read_vertical( faces[NEW], origins[NEW], glyphs[NEW], now ) )
      continue;
    for ( int metric = 0; metric < VERTICAL_METRICS; metric++ )
      if ( old[metric] != NO_METRIC && now[metric] != NO_METRIC &&
           tally_add(
             &tallies[metric], matching, glyphs[OLD],
             length_change( matching, old[metric], now[metric], 2 ) ) )
        append( tallies[metric].detail, LINE_SIZE, "vertical %s %d, now %d",
                metric == ADVANCE ? "advance" : "origin", old[metric],
                now[metric] );
  }
  hb_font_destroy( origins[OLD] );
  hb_font_destroy( origins[NEW] );
  return tally_report( &tallies[ADVANCE], changes, CHANGE_METRICS ) &&
         tally_report( &tallies[ORIGIN], changes, CHANGE_METRICS );
}
