#include "tool/font/charmap.h"

#include <iconv.h>
#include <stdlib.h>

#include <freetype/ttnameid.h>
#include <freetype/tttables.h>

#include "sfnt/span.h"
#include "tool/base/messages.h"
#include "tool/font/encodings.h"

enum
{
  ASCII_END   = 0x80,
  SYMBOL_PAGE = 0xF000,
  LAST_CODE   = 0xFFFF /* no other encoding here has longer codes in a font */
};

/* From the worst to the best. */
typedef enum Map_Kind_
{
  MAP_SELECTORS,
  MAP_UNKNOWN,
  MAP_FROM_NAMES,
  MAP_SINGLE_BYTE,
  MAP_BY_ICONV,
  MAP_SYMBOL,
  MAP_UNICODE,
  MAP_FULL_UNICODE

} Map_Kind;

static Map_Kind
kind_of( FT_CharMap map )
{
  const FT_Long   format   = FT_Get_CMap_Format( map );
  const Encoding* encoding = encoding_of( map );

  if ( format == 14 || format == 15 )
    return MAP_SELECTORS;
  if ( encoding )
    return encoding->upper_half ? MAP_SINGLE_BYTE : MAP_BY_ICONV;
  if ( map->encoding == FT_ENCODING_MS_SYMBOL )
    return MAP_SYMBOL;
  if ( map->encoding != FT_ENCODING_UNICODE )
    return MAP_UNKNOWN;
  if ( format < 0 && FT_IS_SFNT( map->face ) )
    return MAP_FROM_NAMES;
  return format >= 8 ? MAP_FULL_UNICODE : MAP_UNICODE;
}

/* Selects the map, and tells whether it has any character. */
static bool
select_map( FT_CharMap map )
{
  FT_UInt glyph = 0;

  if ( kind_of( map ) != MAP_SELECTORS && !FT_Set_Charmap( map->face, map ) )
    (void)FT_Get_First_Char( map->face, &glyph );
  return glyph != 0;
}

/* The first map of a kind that has characters, which it selects; or NULL. */
static FT_CharMap
select_kind( FT_Face face, Map_Kind kind )
{
  for ( int i = 0; i < face->num_charmaps; i++ )
    if ( kind_of( face->charmaps[i] ) == kind &&
         select_map( face->charmaps[i] ) )
      return face->charmaps[i];
  return NULL;
}

/* A map while it is translated. */
typedef struct Translation_
{
  Char_Map* map;
  size_t    capacity;
  uint8_t*  taken; /* a bit for each character */

} Translation;

/* The first glyph for a character stands. */
static bool
add_mapping( Translation* work, uint32_t character, FT_UInt glyph )
{
  Char_Map* map = work->map;

  if ( character == 0 || character > LAST_CHARACTER ||
       work->taken[character / 8] & 1 << character % 8 )
    return true;
  if ( map->count == work->capacity )
  {
    Mapping* more =
      realloc( map->mappings, 2 * work->capacity * sizeof *more );

    if ( !more )
    {
      report_no_memory();
      return false;
    }
    map->mappings = more;
    work->capacity *= 2;
  }
  work->taken[character / 8] |= (uint8_t)( 1 << character % 8 );
  map->mappings[map->count++] = ( Mapping ){ character, glyph };
  return true;
}

/* The one character that a code stands for, or 0. */
static uint32_t
decode_with( iconv_t converter, FT_ULong code )
{
  char    bytes[2] = { (char)( code >> 8 ), (char)code };
  uint8_t result[8];
  size_t  in_left = code > UINT8_MAX ? 2 : 1, out_left = sizeof result;
  char *  in = bytes + 2 - in_left, *out = (char*)result;

  /* The second call gives up what is held back, and resets the state. */
  (void)iconv( converter, &in, &in_left, &out, &out_left );
  (void)iconv( converter, NULL, NULL, &out, &out_left );
  return in_left == 0 && out_left == sizeof result - 4
           ? get_uint( ( Span ){ result, 4 }, 0, 4 )
           : 0;
}

/* Adds the selected map.  `converter` is NULL where iconv is not needed. */
static bool
add_codes( Translation* work, const iconv_t* converter )
{
  const FT_Face   face     = work->map->face;
  const Encoding* encoding = encoding_of( face->charmap );
  const bool      unicode  = face->charmap->encoding == FT_ENCODING_UNICODE;
  FT_UInt         glyph;

  for ( FT_ULong code = FT_Get_First_Char( face, &glyph );
        glyph && code <= ( unicode ? LAST_CHARACTER : LAST_CODE );
        code = FT_Get_Next_Char( face, code, &glyph ) )
  {
    uint32_t character = 0;

    if ( converter )
      character =
        decode_with( *converter, encoding->seven_bit ? code | 0x8080 : code );
    else if ( unicode || code < ASCII_END )
      character = (uint32_t)code;
    else if ( encoding && encoding->upper_half && code <= UINT8_MAX )
      character = encoding->upper_half[code - ASCII_END];
    if ( !add_mapping( work, character, glyph ) )
      return false;
  }
  return true;
}

static bool
add_charset( Translation* work, const char* charset )
{
  iconv_t converter = iconv_open( "UTF-32BE", charset );

  if ( (intptr_t)converter == -1 )
  {
    report( "this system's iconv lacks %s, so some characters of a font are "
            "not found",
            charset );
    return true;
  }

  const bool added = add_codes( work, &converter );

  iconv_close( converter );
  return added;
}

static int
compare_mappings( const void* a, const void* b )
{
  return (int)( (const Mapping*)a )->character -
         (int)( (const Mapping*)b )->character;
}

/* Glyph names fill the gaps, since that is where applications on FreeType */
/* find all the characters of such a font.                                 */
static bool
translate( Char_Map* map, FT_CharMap chosen )
{
  const Encoding* encoding = encoding_of( chosen );
  Translation     work = { map, 256, allocate( LAST_CHARACTER / 8 + 1, 1 ) };

  map->mappings = allocate( work.capacity, sizeof *map->mappings );

  bool done = work.taken && map->mappings && add_codes( &work, NULL );

  for ( int i = 0; done && encoding && i < ENCODING_CHARSETS; i++ )
    if ( encoding->charsets[i] )
      done = add_charset( &work, encoding->charsets[i] );
  if ( done && select_kind( map->face, MAP_FROM_NAMES ) )
    done = add_codes( &work, NULL );
  (void)select_map( chosen );
  if ( done )
    qsort( map->mappings, map->count, sizeof *map->mappings,
           compare_mappings );
  free( work.taken );
  return done;
}

bool
charmap_choose( Char_Map* map, FT_Face face )
{
  const FT_CharMap usual  = face->charmap;
  FT_CharMap       chosen = NULL;

  *map = ( Char_Map ){ .face    = face,
                       .symbols = select_kind( face, MAP_SYMBOL ) != NULL };
  if ( usual && kind_of( usual ) >= MAP_UNICODE && select_map( usual ) )
    return true;
  for ( int kind = MAP_FULL_UNICODE; !chosen && kind > MAP_SELECTORS; kind-- )
    chosen = select_kind( face, (Map_Kind)kind );
  return !chosen || chosen->encoding == FT_ENCODING_UNICODE ||
         kind_of( chosen ) == MAP_SYMBOL || translate( map, chosen );
}

void
charmap_borrow( Char_Map* map, const Char_Map* lender, FT_Face face )
{
  const FT_CharMap lent = lender->face->charmap;

  *map      = *lender;
  map->face = face;
  if ( lent &&
       ( !face->charmap || kind_of( face->charmap ) != kind_of( lent ) ) )
    (void)select_kind( face, kind_of( lent ) );
}

void
charmap_free( Char_Map* map )
{
  free( map->mappings );
  *map = ( Char_Map ){ 0 };
}

Mapping
charmap_from( const Char_Map* map, uint32_t character )
{
  const Mapping none = { 0, 0 };

  if ( !map->mappings )
  {
    FT_UInt        glyph;
    const FT_ULong code =
      character == 0 ? FT_Get_First_Char( map->face, &glyph )
                     : FT_Get_Next_Char( map->face, character - 1, &glyph );

    return glyph && code >= character && code <= LAST_CHARACTER
             ? ( Mapping ){ (uint32_t)code, glyph }
             : none;
  }

  size_t low = 0;

  for ( size_t high = map->count; low < high; )
  {
    const size_t middle = low + ( high - low ) / 2;

    if ( map->mappings[middle].character < character )
      low = middle + 1;
    else
      high = middle;
  }
  return low < map->count ? map->mappings[low] : none;
}

FT_UInt
charmap_glyph( const Char_Map* map, uint32_t character )
{
  if ( map->mappings )
  {
    const Mapping next = charmap_from( map, character );

    return next.character == character ? next.glyph : 0;
  }

  const FT_UInt  glyph = FT_Get_Char_Index( map->face, character );
  const uint32_t page  = character & ~(uint32_t)UINT8_MAX;

  /* Most symbol fonts put their 224 codes on the one page, some on the other. */
  if ( !glyph && map->symbols && ( page == 0 || page == SYMBOL_PAGE ) )
    return FT_Get_Char_Index( map->face, character ^ SYMBOL_PAGE );
  return glyph;
}

FT_UInt
charmap_variant( const Char_Map* map, uint32_t character, uint32_t selector )
{
  return FT_Face_GetCharVariantIndex( map->face, character, selector );
}

bool
is_variation_selector( uint32_t character )
{
  return ( character >= 0x180B && character <= 0x180F &&
           character != 0x180E ) ||
         ( character >= 0xFE00 && character <= 0xFE0F ) ||
         ( character >= 0xE0100 && character <= 0xE01EF );
}

static const char*
name_of( FT_CharMap map )
{
  switch ( kind_of( map ) )
  {
  case MAP_SELECTORS:
    return "variation selectors";
  case MAP_UNKNOWN:
    return map->platform_id == TT_PLATFORM_ADOBE ? "PostScript encoding"
                                                 : "unknown";
  case MAP_FROM_NAMES:
    return "Unicode from glyph names";
  case MAP_SINGLE_BYTE:
  case MAP_BY_ICONV:
    return encoding_of( map )->name;
  case MAP_SYMBOL:
    return "symbol";
  default:
    return "Unicode";
  }
}

Map_Facts
charmap_facts( const Char_Map* map, int index )
{
  const FT_CharMap active    = map->face->charmap;
  const FT_CharMap one       = map->face->charmaps[index];
  const FT_Long    format    = FT_Get_CMap_Format( one );
  const bool       selectors = kind_of( one ) == MAP_SELECTORS;

  return ( Map_Facts ){
    .platform = one->platform_id,
    .encoding = one->encoding_id,
    .format   = format,
    .language =
      format < 0 || selectors ? 0 : (long)FT_Get_CMap_Language_ID( one ),
    .name = name_of( one ),
    .used = selectors ? active && active->encoding == FT_ENCODING_UNICODE
                      : one == active };
}
