/* A PostScript font has glyph names, which FreeType turns into characters, */
/* and an encoding of one byte.  What only the encoding reaches goes where  */
/* Windows has the codes of a symbol font: to U+F000 and on.                */

#include <stdlib.h>

#include "convert/import/parts.h"
#include "convert/write/unicode_map.h"

#define SYMBOL_BASE 0xF000U
#define NUM_CODES   256

#define CODE_PAGE_LATIN_1 1U

typedef struct Block_
{
  uint8_t  bit;
  uint16_t first, last;

} Block;

/* The bits of `OS/2` for the blocks that glyph names commonly reach. */
static const Block unicode_blocks[] = {
  { 0, 0x0000, 0x007F },  { 1, 0x0080, 0x00FF },  { 2, 0x0100, 0x017F },
  { 3, 0x0180, 0x024F },  { 4, 0x0250, 0x02AF },  { 5, 0x02B0, 0x02FF },
  { 6, 0x0300, 0x036F },  { 7, 0x0370, 0x03FF },  { 9, 0x0400, 0x052F },
  { 10, 0x0530, 0x058F }, { 11, 0x0590, 0x05FF }, { 13, 0x0600, 0x06FF },
  { 24, 0x0E00, 0x0E7F }, { 29, 0x1E00, 0x1EFF }, { 30, 0x1F00, 0x1FFF },
  { 31, 0x2000, 0x206F }, { 32, 0x2070, 0x209F }, { 33, 0x20A0, 0x20CF },
  { 35, 0x2100, 0x214F }, { 36, 0x2150, 0x218F }, { 37, 0x2190, 0x21FF },
  { 38, 0x2200, 0x22FF }, { 39, 0x2300, 0x23FF }, { 43, 0x2500, 0x257F },
  { 44, 0x2580, 0x259F }, { 45, 0x25A0, 0x25FF }, { 46, 0x2600, 0x26FF },
  { 47, 0x2700, 0x27BF }, { 60, 0xE000, 0xF8FF }, { 62, 0xFB00, 0xFB4F } };

/* A letter that tells each of the first code pages, from bit 0 on: Latin 1, */
/* Latin 2, Cyrillic, Greek, Turkish, Hebrew, Arabic and Baltic.             */
static const uint16_t code_page_letters[] = {
  0x00E9, 0x0159, 0x044F, 0x03AC, 0x011F, 0x05D0, 0x0627, 0x0173 };

static void
sum_up( Import* import, const Mappings* mappings )
{
  import->first_character = mappings->count ? UINT16_MAX : 0;
  for ( size_t i = 0; i < mappings->count; i++ )
  {
    uint32_t full = mappings->items[i].character;
    uint16_t c    = full < UINT16_MAX ? (uint16_t)full : UINT16_MAX;

    if ( c < import->first_character )
      import->first_character = c;
    if ( c > import->last_character )
      import->last_character = c;

    for ( const Block* b = unicode_blocks;
          b < unicode_blocks + COUNT_OF( unicode_blocks ); b++ )
      if ( c >= b->first && c <= b->last )
        import->unicode_ranges[b->bit / 32] |= 1U << b->bit % 32;
    for ( size_t k = 0; k < COUNT_OF( code_page_letters ); k++ )
      if ( c == code_page_letters[k] )
        import->code_pages |= 1U << k;
  }

  /* Windows passes over a font that names none. */
  if ( !import->code_pages )
    import->code_pages = CODE_PAGE_LATIN_1;
}

/* The glyph of each code; all 0 if the font has no encoding. */
static void
read_encoding( FT_Face face, FT_UInt glyphs[NUM_CODES] )
{
  for ( int i = 0; i < face->num_charmaps; i++ )
    if ( face->charmaps[i]->encoding != FT_ENCODING_UNICODE &&
         !FT_Set_Charmap( face, face->charmaps[i] ) )
      for ( FT_ULong code = 0; code < NUM_CODES; code++ )
        glyphs[code] = FT_Get_Char_Index( face, code );
}

/* Codes whose glyph has a character, or whose place is taken, become 0. */
static bool
read_unicode( Import* import, Mappings* mappings, FT_UInt encoded[NUM_CODES] )
{
  FT_UInt glyph;

  if ( FT_Select_Charmap( import->face, FT_ENCODING_UNICODE ) )
    return true;

  for ( FT_ULong c = FT_Get_First_Char( import->face, &glyph ); glyph;
        c          = FT_Get_Next_Char( import->face, c, &glyph ) )
  {
    Mapping mapping = { 0, (uint32_t)c, glyph };

    /* A name can spell any number. */
    if ( c > HB_UNICODE_MAX || ( c >= 0xD800 && c <= 0xDFFF ) )
      continue;
    if ( !APPEND( import->job, *mappings, mapping ) )
      return false;

    for ( FT_ULong code = 0; code < NUM_CODES; code++ )
      if ( encoded[code] == glyph || c == SYMBOL_BASE + code )
        encoded[code] = 0;
  }
  return true;
}

bool
cv_import_characters( Import* import )
{
  Job*     job                = import->job;
  FT_UInt  encoded[NUM_CODES] = { 0 };
  Mappings mappings           = { 0 };
  Bytes    cmap               = { 0 };
  size_t   named;

  read_encoding( import->face, encoded );
  read_unicode( import, &mappings, encoded );

  named = mappings.count;
  for ( uint32_t code = 0; code < NUM_CODES && !job->failed; code++ )
  {
    Mapping mapping = { 0, SYMBOL_BASE + code, encoded[code] };

    if ( mapping.glyph && !APPEND( job, mappings, mapping ) )
      break;
  }

  if ( mappings.count > named )
    cv_note( job,
             "Mapped %zu code%s of the font's encoding from U+F000 on, since "
             "their glyphs' names tell no character.",
             mappings.count - named, plural( mappings.count - named ) );
  if ( !mappings.count )
    cv_note( job, "The font tells no characters, so 'cmap' is empty%s.",
             FT_IS_CID_KEYED( import->face ) ? "; a glyph's number is its CID"
                                             : "" );

  sum_up( import, &mappings );
  cv_put_unicode_cmap( job, &cmap, &mappings, ( Span ){ NULL, 0 } );
  free( mappings.items );
  return cv_add_table( job, &import->tables, "cmap", &cmap );
}
