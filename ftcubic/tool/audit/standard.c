#include "tool/audit/standard.h"

#include <hb.h>

#include "tool/font/tables.h"

static bool
lists( const Tool_Font* font, const char* name )
{
  return font_lists_table( font, hb_tag_from_string( name, -1 ) );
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
    return 0;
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
