#include "tool/audit/standard.h"

#include <stdlib.h>

#include <freetype/tttags.h>
#include <hb.h>

#include "sfnt/records.h"
#include "tool/font/tables.h"

static bool
lists( const Tool_Font* font, const char* name )
{
  return font_lists_table( font, hb_tag_from_string( name, -1 ) );
}

/* Whether 'hmtx' has another left bearing than the metrics in use. */
static bool
bearings_differ( const Tool_Font* font )
{
  Glyph_Tables used = { 0 };
  Table        hhea = { 0 }, hmtx = { 0 };
  bool         differ = false;

  if ( tables_load( &used, font ) && table_load( &hhea, font, TTAG_hhea ) &&
       table_load( &hmtx, font, TTAG_hmtx ) )
  {
    const size_t long_metrics =
      get_u16( table_span( &hhea ), HHEA_NUM_METRICS );

    for ( size_t i = 0; !differ && i < (size_t)font->face->num_glyphs; i++ )
      differ =
        cv_side_bearing( table_span( &hmtx ), long_metrics, i ) !=
        cv_side_bearing( table_span( &used.hmtx ), used.long_metrics, i );
  }
  tables_free( &used );
  free( hhea.data );
  free( hmtx.data );
  return differ;
}

/* For upper-case metrics beside other outlines than 'GLYF'; NULL if none. */
static const Rule_Words*
metrics_leniency( const Tool_Font* font )
{
  static const Rule_Words half_a_pair = {
    "missing-hmtx",
    "'hhea' lacks 'hmtx', so text does not appear on FreeType 2.15",
    "add 'hmtx' or remove 'hhea'" };
  static const Rule_Words bearings = {
    "two-bearings",
    "'hmtx' and 'HMTX' differ in left bearings, and FreeType 2.15 takes "
    "those "
    "of 'hmtx'",
    "make them equal" };

  if ( FT_Cubic_Get_Table_Tag( font->face, TTAG_hmtx ) == TTAG_hmtx ||
       !lists( font, "hhea" ) )
    return NULL;
  if ( !lists( font, "hmtx" ) )
    return &half_a_pair;
  return font_has( font, FT_CUBIC_FACE_TRUETYPE ) && bearings_differ( font )
           ? &bearings
           : NULL;
}

size_t
standard_leniencies( const Tool_Font*  font,
                     const Rule_Words* found[MAX_LENIENCIES] )
{
  static const Rule_Words companions = {
    "lower-case-metrics",
    "'GLYF' lacks 'HHEA' or 'HMTX', so text does not appear on "
    "FreeType 2.15",
    "write them with 'ftcubic convert --to keep --tables GLYF'" };
  static const Rule_Words locations = {
    "missing-loca",
    "'GLYF' lacks 'LOCA', so text does not appear on FreeType 2.15",
    "add 'LOCA' or remove 'GLYF'" };
  static const Rule_Words variations = {
    "lower-case-gvar",
    "'GLYF' has 'gvar' in place of 'GVAR', so the font does not vary on "
    "FreeType 2.15",
    "write 'GVAR' with 'ftcubic convert --to keep --tables GLYF'" };

  size_t count = 0;

  if ( !lists( font, "GLYF" ) )
  {
    found[0] = metrics_leniency( font );
    return found[0] != NULL;
  }
  if ( !lists( font, "LOCA" ) )
    found[count++] = &locations;
  /* It does take 'maxp' for 'MAXP'. */
  else if ( !lists( font, "HHEA" ) || !lists( font, "HMTX" ) )
    found[count++] = &companions;
  if ( lists( font, "gvar" ) && !lists( font, "GVAR" ) &&
       !lists( font, "glyf" ) )
    found[count++] = &variations;
  return count;
}

const char*
standard_needs( const Tool_Font* font, char* out, size_t size )
{
  /* The tables that 'GLYF' brings along go without saying. */
  static const char* const tables[] = { "GLYF", "DMAP", "MAXP", "HMTX",
                                        "VMTX" };

  const size_t count = lists( font, "GLYF" ) ? 2 : LENGTH_OF( tables );

  *out = '\0';
  for ( size_t i = 0; i < count; i++ )
    if ( lists( font, tables[i] ) )
      append( out, size, "%s'%s'", *out ? ", " : "it has ", tables[i] );
  if ( font_stock_index( font ) < 0 )
    append( out, size, "%sit is only in its collection's second list",
            *out ? ", and " : "" );
  return out;
}
