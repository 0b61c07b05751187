/* One glyph's entries in `loca`, `glyf` and `hmtx`, or in their twins, read */
/* as FreeType reads them.  The rest of the program uses this too.           */

#ifndef SFNT_RECORDS_H_
#define SFNT_RECORDS_H_

#include "ftglyf.h"
#include "sfnt/span.h"

typedef struct Box_
{
  int32_t x_min, y_min, x_max, y_max;

} Box;

/* All zero for an empty glyph. */
typedef struct Glyph_Header_
{
  int contours; /* negative for a composite */
  Box box;

  /* Of a simple glyph. */
  uint32_t points;
  bool     has_instructions;

} Glyph_Header;

/* A glyph's bytes, perhaps with padding. */
Span
cv_locate_glyph( Span     glyf,
                 Span     loca,
                 bool     long_offsets,
                 uint32_t glyph,
                 uint32_t num_glyphs );

Glyph_Header
cv_glyph_header( Span data );

/* `num_long` is the header's count of metrics that have an advance. */
int16_t
cv_side_bearing( Span metrics, size_t num_long, size_t glyph );

#endif /* SFNT_RECORDS_H_ */
