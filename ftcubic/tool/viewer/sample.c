#include "tool/viewer/sample.h"

#define PANGRAM "The quick brown fox jumps over the lazy dog"
#define LATIN_SAMPLE                                                         \
  PANGRAM "\nABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz\n"       \
          "0123456789 &?!@ (.,:;)"

enum
{
  LINE_LENGTH = 16,
  MOST_SHOWN  = 6 * LINE_LENGTH
};

static void
append_character( char* out, size_t size, uint32_t c )
{
  const int tail = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;

  append( out, size, "%c",
          (int)( tail ? ( 0xFF80U >> tail & 0xFF ) | c >> 6 * tail : c ) );
  for ( int i = tail - 1; i >= 0; i-- )
    append( out, size, "%c", (int)( 0x80 | ( c >> 6 * i & 0x3F ) ) );
}

/* Whether a character leaves ink and the order of the line alone. */
static bool
is_worth_showing( uint32_t character )
{
  switch (
    hb_unicode_general_category( hb_unicode_funcs_get_default(), character ) )
  {
  case HB_UNICODE_GENERAL_CATEGORY_CONTROL:
  case HB_UNICODE_GENERAL_CATEGORY_FORMAT:
  case HB_UNICODE_GENERAL_CATEGORY_SURROGATE:
  case HB_UNICODE_GENERAL_CATEGORY_LINE_SEPARATOR:
  case HB_UNICODE_GENERAL_CATEGORY_PARAGRAPH_SEPARATOR:
  case HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR:
    return false;
  default:
    return true;
  }
}

const char*
sample_text( const Tool_Font* font, char sample[SAMPLE_SIZE] )
{
  const Char_Map* map   = &font->characters;
  const char*     lacks = PANGRAM;
  int             count = 0;

  while ( *lacks && charmap_glyph( map, (unsigned char)*lacks ) )
    lacks++;
  if ( !*lacks )
    return LATIN_SAMPLE;

  sample[0] = '\0';
  for ( Mapping next = charmap_from( map, 0 );
        next.glyph && count < MOST_SHOWN;
        next = charmap_from( map, next.character + 1 ) )
    if ( is_worth_showing( next.character ) )
    {
      append_character( sample, SAMPLE_SIZE, next.character );
      if ( ++count % LINE_LENGTH == 0 )
        append( sample, SAMPLE_SIZE, "\n" );
    }
  return sample;
}
