/* Finding, naming and describing one glyph. */

#ifndef TOOL_FONT_GLYPH_LOOKUP_H_
#define TOOL_FONT_GLYPH_LOOKUP_H_

#include "tool/font/style.h"

#define GLYPH_HELP                                                           \
  "A glyph is a character (A), a code point (U+0041), a name (Aacute) or "   \
  "an\n"                                                                     \
  "id (gid36).  A variation selector may follow a character "                \
  "(U+82A6,U+E0100)."

enum
{
  NAME_SIZE  = 128,
  TITLE_SIZE = NAME_SIZE + 32
};

bool
glyph_find( const Tool_Font* font, const char* text, FT_UInt* glyph );

/* Each of these fills `out` and returns it. */

/* The name in the font, which may hold any bytes; "" if there is none. */
const char*
glyph_name( const Tool_Font* font, FT_UInt glyph, char out[NAME_SIZE] );

/* The name, or else "gid36". */
const char*
glyph_label( const Tool_Font* font, FT_UInt glyph, char out[NAME_SIZE] );

/* "glyph 36 (A)", or "glyph 36". */
const char*
glyph_title( const Tool_Font* font, FT_UInt glyph, char out[TITLE_SIZE] );

/* A formula as text, such as "disc minus (A union B)". */
const char*
formula_text( const Tool_Font* font,
              FT_Cubic_Glyph   description,
              char             out[LINE_SIZE] );

/* Loads a glyph into the slot.  The result, which even a glyph that does */
/* not load has, goes to `FT_Cubic_Done_Glyph`; NULL on failure.          */
FT_Cubic_Glyph
glyph_describe( Tool_Font* font, FT_UInt glyph, const Style* style );

/* "on-curve", "quadratic", "cubic" or "knot". */
const char*
point_kind( const Tool_Font* font, const FT_Outline* stored, int point );

/* The index of a contour's first point. */
int
contour_start( const FT_Outline* outline, int contour );

#endif /* TOOL_FONT_GLYPH_LOOKUP_H_ */
