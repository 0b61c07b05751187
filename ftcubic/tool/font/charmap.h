/* A font's characters in Unicode's terms, whatever its maps are coded in. */

#ifndef TOOL_FONT_CHARMAP_H_
#define TOOL_FONT_CHARMAP_H_

#include <stdbool.h>
#include <stdint.h>

#include <freetype/freetype.h>

#define LAST_CHARACTER 0x10FFFFU

typedef struct Mapping_
{
  uint32_t character;
  FT_UInt  glyph;

} Mapping;

/* The map in use is `face->charmap`, which may be NULL. */
typedef struct Char_Map_
{
  FT_Face face;
  bool    symbols; /* U+F020 to U+F0FF also go by their low byte */

  /* A map in another encoding, translated and sorted; else NULL. */
  Mapping* mappings;
  size_t   count;

} Char_Map;

/* Selects the face's best map: Unicode, then symbol, then East Asian, then */
/* Macintosh, then one made from glyph names, then any.  With only `face`   */
/* set instead, a `Char_Map` has the map that FreeType selected.            */
bool
charmap_choose( Char_Map* map, FT_Face face );

/* The same choice in another face of the same font.  It is not to be freed. */
void
charmap_borrow( Char_Map* map, const Char_Map* lender, FT_Face face );

void
charmap_free( Char_Map* map );

/* 0 if the font lacks the character. */
FT_UInt
charmap_glyph( const Char_Map* map, uint32_t character );

/* The glyph of a variation sequence, or 0 if the font does not list it. */
FT_UInt
charmap_variant( const Char_Map* map, uint32_t character, uint32_t selector );

bool
is_variation_selector( uint32_t character );

/* The first mapping at or after `character`; its glyph is 0 at the end.  A */
/* symbol comes once, at the code that the font gives it.                   */
/*                                                                          */
/*   for ( Mapping m = charmap_from( map, 0 ); m.glyph;                     */
/*         m = charmap_from( map, m.character + 1 ) )                       */
Mapping
charmap_from( const Char_Map* map, uint32_t character );

/* One of `face->charmaps`. */
typedef struct Map_Facts_
{
  int         platform, encoding;
  long        format;   /* of its subtable; -1 if FreeType made the map */
  long        language; /* the subtable's field, which only Macintosh sets */
  const char* name;     /* such as "Unicode", "symbol" or "Mac Turkish" */
  bool        used;     /* variation selectors count, beside a Unicode map */

} Map_Facts;

/* `index` is below `face->num_charmaps`. */
Map_Facts
charmap_facts( const Char_Map* map, int index );

#endif /* TOOL_FONT_CHARMAP_H_ */
