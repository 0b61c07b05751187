/* Fonts in memory, conversions that check themselves, and outside tools. */

#ifndef TESTS_CONVERT_HARNESS_H_
#define TESTS_CONVERT_HARNESS_H_

#include <hb.h>

#include "convert/convert.h"
#include "support.h"

#define SCRATCH( name ) SCRATCH_DIR "/" name

/* The first glyph of a source for `font_from_text`. */
#define NOTDEF " glyph .notdef 500 "

/* Options, with any further fields by name. */
#define OPTIONS( kind, units, ... )                                          \
  ( ( Convert_Options ){                                                     \
    .curves = ( kind ), .tolerance = ( units ), __VA_ARGS__ } )

#define TO( kind, ... )                                                      \
  OPTIONS( CONVERT_TO_##kind, CONVERT_DEFAULT_TOLERANCE, __VA_ARGS__ )

#define WITHIN( units, kind, ... )                                           \
  OPTIONS( CONVERT_TO_##kind, units, __VA_ARGS__ )

typedef struct Font_
{
  uint8_t*       data;
  size_t         size;
  FT_Library     library;
  FT_Face        face; /* unhinted outlines come in 64ths of font units */
  Convert_Report report;

} Font;

typedef struct Table_
{
  const uint8_t* data; /* NULL if absent */
  size_t         size;

} Table;

/* The font takes `data` over. */
Font
font_from_memory( uint8_t* data, size_t size, const char* reading );

Font
font_from_file( const char* path );

Font
font_from_text( const char* source );

/* The same bytes under another value of `cubic-outlines`. */
Font
font_read_as( const Font* font, const char* reading );

/* The font as HarfBuzz itself reads it, to be destroyed first. */
hb_font_t*
new_shaper( const Font* font );

void
font_free( Font* font );

void
font_save( const Font* font, const char* path );

/* A conversion that must succeed and pass `assert_sound`. */
Font
convert( const Font* font, Convert_Options options );

/* The same, also with every glyph in place and within the tolerance. */
Font
convert_faithfully( const Font* font, Convert_Options options );

/* A conversion that must fail, with these words in its message. */
void
assert_refused( const Font*     font,
                Convert_Options options,
                const char*     words );

bool
has_note( const Font* font, const char* words );

/* Only for plain sfnt files. */
Table
table_of( const Font* font, const char* tag );

uint32_t
number_at( Table table, size_t offset, size_t width );

int
short_at( Table table, size_t offset );

void
assert_same_table( const Font* a, const Font* b, const char* tag );

/* `tag` is "glyf" or "GLYF". */
Table
glyph_bytes( const Font* font, const char* tag, uint32_t glyph );

/* The ids of a composite's components, as in "1 2"; "" for other glyphs. */
const char*
components_text( const Font* font, uint32_t glyph );

/* A letter for each stored point, Z, Q or C, and a space between contours. */
const char*
point_kinds( const Font* font, uint32_t glyph );

/* Outlines and metrics, hinted at two sizes. */
void
assert_same_rendering( const Font* a, const Font* b );

/* What a shell command that must succeed prints; to be freed. */
char*
output_of( const char* format, ... );

void
assert_sanitizer_accepts( const Font* font );

/* audit.c: what the format demands of the numbers that sum a font up. */
void
assert_sound( const Font* font, bool redrawn );

/* check.c: `ftcubic check` finds no error, and if `strict` no warning. */
void
assert_check_passes( const uint8_t* data, size_t size, bool strict );

#endif /* TESTS_CONVERT_HARNESS_H_ */
