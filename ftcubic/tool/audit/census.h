/* Counting a font's glyphs and points by kind. */

#ifndef TOOL_AUDIT_CENSUS_H_
#define TOOL_AUDIT_CENSUS_H_

#include "tool/font/font.h"

#define GLYPH_KIND_NAMES                                                     \
  "empty|straight|quadratic|cubic|mixed|composite|formula|invalid"

/* Each glyph is of exactly one kind. */
enum
{
  KIND_EMPTY,
  KIND_STRAIGHT,
  KIND_QUADRATIC,
  KIND_CUBIC,
  KIND_MIXED,
  KIND_COMPOSITE,
  KIND_FORMULA,
  KIND_INVALID,
  KIND_COUNT
};

/* Points are counted where they are stored, not again in composites. */
typedef struct Census_
{
  size_t glyphs[KIND_COUNT];
  size_t instructed;
  size_t on_curve, quadratic, cubic, implied;

} Census;

bool
census_take( Census* census, Tool_Font* font );

#endif /* TOOL_AUDIT_CENSUS_H_ */
