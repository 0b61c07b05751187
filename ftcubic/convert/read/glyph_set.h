/* The glyphs of one outline table, on their way from the source to the */
/* result: read, then kept or redrawn, then measured.                   */

#ifndef CONVERT_READ_GLYPH_SET_H_
#define CONVERT_READ_GLYPH_SET_H_

#include "sfnt/records.h"
#include "convert/read/source.h"

/* Point flags. */
#define POINT_ON_CURVE 0x01U
#define POINT_X_SHORT  0x02U
#define POINT_Y_SHORT  0x04U
#define POINT_REPEAT   0x08U
#define POINT_X_SAME   0x10U /* or, if short, positive */
#define POINT_Y_SAME   0x20U
#define POINT_OVERLAP  0x40U
#define POINT_CUBIC    0x80U

/* Component flags. */
#define COMPONENT_WORDS         0x0001U
#define COMPONENT_OFFSET        0x0002U /* else placed by point numbers */
#define COMPONENT_SCALE         0x0008U
#define COMPONENT_MORE          0x0020U
#define COMPONENT_XY_SCALE      0x0040U
#define COMPONENT_MATRIX        0x0080U
#define COMPONENT_INSTRUCTIONS  0x0100U
#define COMPONENT_METRICS       0x0200U
#define COMPONENT_OVERLAP       0x0400U
#define COMPONENT_SCALED_OFFSET 0x0800U
#define COMPONENT_WIDE_ID       0x2000U /* in `GLYF` */
#define COMPONENT_COMPOSER      0xE000U /* in a `glyf` with formulas */

#define F2DOT14_ONE 0x4000

/* Bits of `glyphDataFormat`. */
#define FORMAT_CUBIC    1U
#define FORMAT_FORMULAS 2U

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

/* glyphs.c */

/* `set` starts zeroed, and is freed whether this succeeds or not. */
bool
cv_glyphs_read( Glyph_Set* set, Source* source );

void
cv_glyphs_free( Glyph_Set* set );

/* A glyph's bytes in the source, perhaps with padding. */
Span
cv_glyph_data( const Source* source, uint32_t glyph );

/* components.c */

bool
cv_read_components( Glyph_Set* set, Glyph* glyph, Span data );

/* Fill in `order` and `totals`; refuse cycles and runaway nesting. */
bool
cv_order_glyphs( Glyph_Set* set );

/* For a component that is placed by an offset. */
Placement
cv_placement( const Component* component );

/* The glyph itself, or the component whose metrics it uses. */
const Glyph*
cv_metrics_glyph( const Glyph_Set* set, const Glyph* glyph );

/* keep.c: take over points and instructions as they are. */
bool
cv_keep_glyphs( Glyph_Set* set, bool upper_case );

/* redraw.c: replace the outlines by ones in the curves asked for. */
bool
cv_redraw_glyphs( Glyph_Set* set, Convert_Curves curves );

/* points.c */

/* Make `glyph` the simple glyph that draws a fitted path. */
bool
cv_store_path( Glyph_Set* set, uint32_t glyph, const Path* fitted );

/* Compute the boxes of a redrawn set's composites. */
bool
cv_measure_composites( Glyph_Set* set );

/* copies.c: make composites of glyphs that consist of other glyphs. */
bool
cv_share_copies( Glyph_Set* set );

/* verify.c: check that FreeType draws `set` from the finished file. */
bool
cv_verify( const Glyph_Set* set, Span file, const char* reading );

#endif /* CONVERT_READ_GLYPH_SET_H_ */
