#include "tool/audit/standard.h"

#include <freetype/tttags.h>
#include <hb.h>

#include "sfnt/span.h"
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
    "'GLYF' lacks 'MAXP', 'HHEA' or 'HMTX', so text does not appear on "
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
  else if ( !lists( font, "MAXP" ) || !lists( font, "HHEA" ) ||
            !lists( font, "HMTX" ) )
    found[count++] = &companions;
  if ( lists( font, "gvar" ) && !lists( font, "GVAR" ) &&
       !lists( font, "glyf" ) )
    found[count++] = &variations;
  return count;
}

bool
standard_is_hidden_face( const Tool_Font* font )
{
  const size_t first_list = 12, signature_size = 12;

  const Span   file  = { font->data, font->size };
  const size_t count = get_uint( file, 8, 4 );

  if ( get_uint( file, 0, 4 ) != TTAG_ttcf || get_u16( file, 6 ) != 1 ||
       count > file.size / 4 )
    return false;

  const size_t second_list =
    first_list + 4 * count +
    ( get_u16( file, 4 ) == 2 ? signature_size : 0 ) + 4;
  const uint32_t directory = get_uint(
    file, second_list + 4 * (size_t)( font->face->face_index & UINT16_MAX ),
    4 );

  for ( size_t i = 0; i < count; i++ )
    if ( get_uint( file, first_list + 4 * i, 4 ) == directory )
      return false;
  return true;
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
  if ( standard_is_hidden_face( font ) )
    append( out, size, "%sit is only in its collection's second list",
            *out ? ", and " : "" );
  return out;
}
