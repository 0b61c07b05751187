/* The library's faults, put into words. */

#ifndef TOOL_FONT_FAULT_WORDS_H_
#define TOOL_FONT_FAULT_WORDS_H_

#include "tool/font/glyph_lookup.h"

typedef struct Rule_Words_
{
  const char* id; /* stable: scripts match on it */
  const char* breach;
  const char* remedy;

} Rule_Words;

const Rule_Words*
rule_words( FT_Cubic_Rule rule );

/* Where in a glyph; a number that does not apply is -1. */
typedef struct Place_
{
  int32_t component, contour, point;

} Place;

Place
fault_place( const FT_Cubic_Fault* fault );

/* Adds ", contour 0, point 4", or as much of it as applies. */
void
append_place( char* out, size_t size, Place place );

/* Puts a fault met in loading `glyph` in `out`, and returns that. */
const char*
fault_text( const Tool_Font*      font,
            FT_UInt               glyph,
            const FT_Cubic_Fault* fault,
            char                  out[LINE_SIZE] );

/* Reports that a glyph failed with `error`, and why. */
void
report_glyph_failure( Tool_Font*   font,
                      FT_UInt      glyph,
                      const Style* style,
                      FT_Error     error );

#endif /* TOOL_FONT_FAULT_WORDS_H_ */
