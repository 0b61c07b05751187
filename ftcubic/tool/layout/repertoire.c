#include "tool/layout/repertoire.h"

#include <string.h>

#include "tool/font/glyph_lookup.h"

/* Ranks: letters, other characters, then glyphs that have none. */
enum
{
  FIRST_OTHER_RANK     = LAST_CHARACTER + 1,
  FIRST_UNENCODED_RANK = 2 * FIRST_OTHER_RANK,

  MAX_SELECTORS = 260 /* all that Unicode has */
};

static hb_unicode_general_category_t
category_of( uint32_t character )
{
  return hb_unicode_general_category( hb_unicode_funcs_get_default(),
                                      character );
}

static uint32_t
character_rank( uint32_t character )
{
  const hb_unicode_general_category_t category = category_of( character );

  return category == HB_UNICODE_GENERAL_CATEGORY_UPPERCASE_LETTER ||
             category == HB_UNICODE_GENERAL_CATEGORY_LOWERCASE_LETTER ||
             category == HB_UNICODE_GENERAL_CATEGORY_OTHER_LETTER
           ? character
           : FIRST_OTHER_RANK + character;
}

bool
repertoire_add_glyph( Repertoire* repertoire, const char* name )
{
  Listed_Glyph glyph = { NULL, NO_CHARACTER,
                         FIRST_UNENCODED_RANK +
                           (uint32_t)repertoire->glyphs.count };

  if ( !ARRAY_RESERVE( &repertoire->glyphs, 1 ) )
    return false;
  if ( *name )
    glyph.name = text_made( "%s", name );
  repertoire->glyphs.items[repertoire->glyphs.count++] = glyph;
  return glyph.name || !*name;
}

int
encoding_order( const void* first, const void* second )
{
  const Encoding *a = first, *b = second;

  return a->character != b->character ? ORDER( a->character, b->character )
                                      : ORDER( a->selector, b->selector );
}

void
repertoire_finish( Repertoire* repertoire )
{
  ARRAY_SORT( &repertoire->encodings, encoding_order );
  for ( size_t i = 0; i < repertoire->encodings.count; i++ )
  {
    const Encoding* encoding = &repertoire->encodings.items[i];
    Listed_Glyph*   glyph    = &repertoire->glyphs.items[encoding->glyph];
    const uint32_t  rank     = character_rank( encoding->character );

    if ( !encoding->selector && rank < glyph->rank )
    {
      glyph->character = encoding->character;
      glyph->rank      = rank;
    }
  }
}

static bool
add_encoding( Repertoire* repertoire,
              uint32_t    character,
              uint32_t    selector,
              FT_UInt     glyph )
{
  return glyph == 0 || glyph >= repertoire->glyphs.count ||
         character > LAST_CHARACTER ||
         ARRAY_ADD( &repertoire->encodings,
                    ( Encoding ){ character, selector, (int32_t)glyph } );
}

static bool
read_sequences( Repertoire* repertoire, const Tool_Font* font )
{
  const FT_UInt32* listed = FT_Face_GetVariantSelectors( font->face );
  uint32_t         selectors[MAX_SELECTORS];
  size_t           count = 0;

  /* FreeType uses one buffer for both lists. */
  for ( ; listed && *listed && count < MAX_SELECTORS; listed++ )
    if ( is_variation_selector( *listed ) )
      selectors[count++] = *listed;

  for ( size_t i = 0; i < count; i++ )
    for ( listed = FT_Face_GetCharsOfVariant( font->face, selectors[i] );
          listed && *listed; listed++ )
      if ( !add_encoding(
             repertoire, *listed, selectors[i],
             charmap_variant( &font->characters, *listed, selectors[i] ) ) )
        return false;
  return true;
}

/* FreeType gives a font of bitmaps no em. */
static int32_t
em_of( const Tool_Font* font )
{
  return font->face->units_per_EM ? font->face->units_per_EM
                                  : (int32_t)hb_face_get_upem( font->tables );
}

bool
repertoire_read( Repertoire* repertoire, const Tool_Font* font )
{
  char name[NAME_SIZE];

  *repertoire = ( Repertoire ){ .em = em_of( font ) };
  for ( FT_Long i = 0; i < font->face->num_glyphs; i++ )
    if ( !repertoire_add_glyph( repertoire,
                                glyph_name( font, (FT_UInt)i, name ) ) )
      return false;
  for ( Mapping m = charmap_from( &font->characters, 0 ); m.glyph;
        m         = charmap_from( &font->characters, m.character + 1 ) )
    if ( !add_encoding( repertoire, m.character, 0, m.glyph ) )
      return false;
  if ( !read_sequences( repertoire, font ) )
    return false;
  repertoire_finish( repertoire );
  return true;
}

void
repertoire_free( Repertoire* repertoire )
{
  for ( size_t i = 0; i < repertoire->glyphs.count; i++ )
    free( repertoire->glyphs.items[i].name );
  free( repertoire->glyphs.items );
  free( repertoire->encodings.items );
  *repertoire = ( Repertoire ){ .em = 0 };
}

bool
repertoire_names_all( const Repertoire* repertoire )
{
  for ( size_t i = 0; i < repertoire->glyphs.count; i++ )
    if ( !repertoire->glyphs.items[i].name )
      return false;
  return true;
}

int32_t
repertoire_find( const Repertoire* repertoire, const Encoding* encoding )
{
  const Encoding* found =
    repertoire->encodings.count
      ? bsearch( encoding, repertoire->encodings.items,
                 repertoire->encodings.count, sizeof *found, encoding_order )
      : NULL;

  return found ? found->glyph : NO_GLYPH;
}

bool
character_shows( uint32_t character )
{
  switch ( category_of( character ) )
  {
  case HB_UNICODE_GENERAL_CATEGORY_CONTROL:
  case HB_UNICODE_GENERAL_CATEGORY_FORMAT:
  case HB_UNICODE_GENERAL_CATEGORY_UNASSIGNED:
  case HB_UNICODE_GENERAL_CATEGORY_PRIVATE_USE:
  case HB_UNICODE_GENERAL_CATEGORY_SURROGATE:
  case HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK:
  case HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK:
  case HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK:
  case HB_UNICODE_GENERAL_CATEGORY_LINE_SEPARATOR:
  case HB_UNICODE_GENERAL_CATEGORY_PARAGRAPH_SEPARATOR:
  case HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR:
    return false;
  default:
    return character <= LAST_CHARACTER;
  }
}

void
append_character( char out[LINE_SIZE], uint32_t character )
{
  static const uint8_t leads[] = { 0, 0xC0, 0xE0, 0xF0 };

  const int more =
    ( character >= 0x80 ) + ( character >= 0x800 ) + ( character >= 0x10000 );
  uint8_t bytes[5] = { (uint8_t)( leads[more] | character >> 6 * more ) };

  for ( int i = 1; i <= more; i++ )
    bytes[i] = (uint8_t)( 0x80 | ( character >> 6 * ( more - i ) & 0x3F ) );
  append( out, LINE_SIZE, "%s", (const char*)bytes );
}

void
append_glyph_name( char              out[LINE_SIZE],
                   const Repertoire* repertoire,
                   int32_t           glyph )
{
  const char* name = repertoire->glyphs.items[glyph].name;

  if ( name )
    append( out, LINE_SIZE, "%s", name );
  else
    append( out, LINE_SIZE, "gid%d", glyph );
}

void
append_glyphs( char              out[LINE_SIZE],
               const Repertoire* repertoire,
               const int32_t*    glyphs,
               size_t            count )
{
  bool in_word = false;

  if ( count == 0 )
    append( out, LINE_SIZE, "nothing" );
  for ( size_t i = 0; i < count; i++ )
  {
    const uint32_t character = repertoire->glyphs.items[glyphs[i]].character;
    const bool     shows     = character_shows( character );

    if ( i > 0 && !( shows && in_word ) )
      append( out, LINE_SIZE, " " );
    if ( shows )
      append_character( out, character );
    else if ( character != NO_CHARACTER )
      append( out, LINE_SIZE, "U+%04X", character );
    else
    {
      append( out, LINE_SIZE, "/" );
      append_glyph_name( out, repertoire, glyphs[i] );
    }
    in_word = shows;
  }
}
