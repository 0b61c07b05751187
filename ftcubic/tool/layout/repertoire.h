/* What a font has at any location: its glyphs, and their characters. */

#ifndef TOOL_LAYOUT_REPERTOIRE_H_
#define TOOL_LAYOUT_REPERTOIRE_H_

#include "tool/base/array.h"
#include "tool/font/font.h"

#define NO_GLYPH     ( -1 )
#define NO_CHARACTER UINT32_MAX

typedef struct Encoding_
{
  uint32_t character;
  uint32_t selector; /* of a variation sequence, or 0 */
  int32_t  glyph;

} Encoding;

typedef struct Listed_Glyph_
{
  char*    name;      /* NULL if it has none */
  uint32_t character; /* the most familiar that it has, or NO_CHARACTER */
  uint32_t rank;      /* lower ones make better examples */

} Listed_Glyph;

typedef struct Repertoire_
{
  int32_t em;
  ARRAY_OF( Listed_Glyph ) glyphs;
  ARRAY_OF( Encoding ) encodings; /* sorted */

} Repertoire;

/* It is to be freed either way. */
bool
repertoire_read( Repertoire* repertoire, const Tool_Font* font );

/* For another source: add every glyph and encoding, then finish. */
bool
repertoire_add_glyph( Repertoire* repertoire, const char* name );

void
repertoire_finish( Repertoire* repertoire );

void
repertoire_free( Repertoire* repertoire );

bool
repertoire_names_all( const Repertoire* repertoire );

/* By character, then selector, for `qsort`. */
int
encoding_order( const void* first, const void* second );

/* The glyph of the same character and selector, or NO_GLYPH. */
int32_t
repertoire_find( const Repertoire* repertoire, const Encoding* encoding );

/* Whether a character can stand for itself in a message. */
bool
character_shows( uint32_t character );

void
append_character( char out[LINE_SIZE], uint32_t character );

/* Adds glyphs as a reader knows them: "AV", "a U+0301" or "/f_i /a.sc". */
void
append_glyphs( char              out[LINE_SIZE],
               const Repertoire* repertoire,
               const int32_t*    glyphs,
               size_t            count );

/* Adds a glyph's name, or "gid36". */
void
append_glyph_name( char              out[LINE_SIZE],
                   const Repertoire* repertoire,
                   int32_t           glyph );

#endif /* TOOL_LAYOUT_REPERTOIRE_H_ */
