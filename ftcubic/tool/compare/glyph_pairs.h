/* Matching the glyphs of two fonts and comparing their bitmaps. */

#ifndef TOOL_COMPARE_GLYPH_PAIRS_H_
#define TOOL_COMPARE_GLYPH_PAIRS_H_

#include "tool/compare/pixel_difference.h"

/* Worst last. */
typedef enum Verdict_
{
  VERDICT_SAME,
  VERDICT_DIFFERENT,
  VERDICT_ONE_MISSING,
  VERDICT_ONE_FAILS

} Verdict;

typedef struct Pair_
{
  int32_t glyphs[2]; /* -1 where a font lacks it */
  Verdict verdict;
  int     failing; /* the font in which it does not load */

  /* Where the two differ most. */
  Style      style;
  Difference difference;
  FT_Pos     advance_change;

} Pair;

typedef struct Pairing_
{
  Tool_Font fonts[2];
  int32_t   tolerance;
  Pair*     pairs; /* worst first */
  size_t    count;
  size_t    differing;

} Pairing;

/* Fills in the pairs, which are the caller's to free. */
bool
pairing_compare( Pairing* pairing, const Style_Set* styles );

/* Renders both glyphs.  Returns bit 0 set if the first fails, bit 1 if the */
/* second does.                                                             */
unsigned
pair_render( Pairing*     pairing,
             const Pair*  pair,
             const Style* style,
             Raster       rasters[2] );

/* Each fills `out` and returns it: the glyph's title, and how it differs. */
const char*
pair_title( const Pairing* pairing, const Pair* pair, char out[LINE_SIZE] );

const char*
pair_text( const Pairing* pairing, const Pair* pair, char out[LINE_SIZE] );

#endif /* TOOL_COMPARE_GLYPH_PAIRS_H_ */
