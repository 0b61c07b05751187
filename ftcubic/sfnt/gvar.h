/* The layout of `gvar` and `GVAR`, down to the headers of tuples. */

#ifndef SFNT_GVAR_H_
#define SFNT_GVAR_H_

#include "sfnt/span.h"

/* Offsets in the header, and its one flag. */
#define GVAR_AXIS_COUNT    4
#define GVAR_SHARED_COUNT  6
#define GVAR_SHARED_OFFSET 8
#define GVAR_GLYPH_COUNT   12
#define GVAR_LONG_OFFSETS  1U

/* A glyph's count of tuples, and a tuple's index. */
#define TUPLES_SHARE_POINTS  0x8000U
#define TUPLE_HAS_PEAK       0x8000U
#define TUPLE_INTERMEDIATE   0x4000U
#define TUPLE_PRIVATE_POINTS 0x2000U
#define TUPLE_NUMBER         0x0FFFU

/* The first byte of a run of point numbers or of deltas. */
#define POINTS_ARE_WORDS 0x80U
#define POINTS_IN_RUN    0x7FU
#define DELTAS_ARE_ZERO  0x80U
#define DELTAS_ARE_WORDS 0x40U
#define DELTAS_IN_RUN    0x3FU

typedef struct Gvar_
{
  Span table;

  /* Of the glyph count and each glyph's offset to its deltas: 3 in `GVAR`. */
  size_t width;

} Gvar;

/* `peak` and `edges` are empty where it has none, or they are cut off. */
typedef struct Tuple_Header_
{
  size_t   size; /* of its points and deltas */
  unsigned index;
  Span     peak;
  Span     edges;

} Tuple_Header;

/* One glyph's data.  False if it is not inside the table. */
bool
gvar_glyph( Gvar gvar, uint32_t glyph, Span* data );

/* The header at `*at` in a glyph's data.  Moves that on, past the end of */
/* the data if the header is cut short.                                   */
Tuple_Header
gvar_next_tuple( Gvar gvar, Span data, size_t num_axes, size_t* at );

#endif /* SFNT_GVAR_H_ */
