/* The glyphs of one outline table, on their way from the source to the */
/* result: read, then kept or redrawn, then measured.                   */

#ifndef CONVERT_READ_GLYPH_SET_H_
#define CONVERT_READ_GLYPH_SET_H_

#include "sfnt/records.h"
#include "convert/read/source.h"

#define F2DOT14_ONE 0x4000

enum
{
  HORIZONTAL,
  VERTICAL
};

typedef struct Stored_Point_
{
  int16_t x;
  int16_t y;
  uint8_t flag; /* POINT_ON_CURVE, POINT_CUBIC or 0 */

} Stored_Point;

typedef struct Component_
{
  uint32_t glyph;
  uint16_t flags; /* without those that only describe the encoding */
  int32_t  args[2];
  int16_t  matrix[4]; /* in the order of the file */

} Component;

/* A run of items in one of a glyph set's arrays. */
typedef struct Range_
{
  size_t first;
  size_t count;

} Range;

/* What `maxp` counts, components included. */
typedef struct Totals_
{
  uint32_t points;
  uint32_t contours;
  uint32_t components;
  uint32_t depth;

} Totals;

typedef struct Glyph_
{
  Range contours;     /* a redrawn simple glyph */
  Range body;         /* a kept simple glyph: its bytes after the header */
  Range components;   /* a composite */
  Span  instructions; /* of a composite */

  Box    box;
  Totals totals;

  /* By direction.  A side bearing is the box's leading edge plus `slack`, */
  /* so the glyph stays in place when its box changes.                     */
  uint16_t advance[2];
  int32_t  slack[2];

  bool has_instructions;
  bool is_formula;
  bool is_component; /* of an ordinary composite */
  bool overlaps;
  bool keeps_box; /* it has a picture in colour, which the box bounds */
  bool has_sbix; /* a bitmap, which FreeType places by a simple glyph's box */

  /* What FreeType must draw from the result, if that is known exactly. */
  bool     has_digest;
  uint64_t digest;

} Glyph;

typedef struct Glyph_Set_
{
  Job*    job;
  Source* source;

  uint32_t  count;
  Glyph*    glyphs;
  uint32_t* order; /* components before their users */

  ARRAY_OF( Stored_Point ) points;
  ARRAY_OF( Range ) contours; /* of `points` */
  ARRAY_OF( Component ) components;
  Bytes bodies;

  Span metrics_header[2];   /* `hhea`, and `vhea` if there are metrics */
  bool origins_follow_tops; /* vertical slack still lacks each glyph's top */

  bool             kept;
  bool             has_cubics;
  bool             has_formulas;
  uint32_t         shifted_copies;
  Convert_Outlines before;

} Glyph_Set;

static inline const char*
header_name( int direction, bool upper_case )
{
  static const char* const names[2][2] = { { "hhea", "HHEA" },
                                           { "vhea", "VHEA" } };

  return names[direction][upper_case];
}

static inline const char*
metrics_name( int direction, bool upper_case )
{
  static const char* const names[2][2] = { { "hmtx", "HMTX" },
                                           { "vmtx", "VMTX" } };

  return names[direction][upper_case];
}

static inline Component*
components_of( const Glyph_Set* set, const Glyph* glyph )
{
  return glyph->components.count
           ? set->components.items + glyph->components.first
           : NULL;
}

/* The distance from the origin to the box, against the direction. */
static inline int32_t
leading_edge( const Box* box, int direction )
{
  return direction == HORIZONTAL ? box->x_min : -box->y_max;
}

#endif /* CONVERT_READ_GLYPH_SET_H_ */
