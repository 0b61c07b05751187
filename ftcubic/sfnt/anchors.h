/* Finding where layout tables name a glyph's points by number: anchors in */
/* `GPOS` and `JSTF`, baselines in `BASE`, and carets in `GDEF`.           */

#ifndef SFNT_ANCHORS_H_
#define SFNT_ANCHORS_H_

#include "sfnt/span.h"

/* The first field of an anchor, a baseline or a caret. */
#define PLAIN_FORMAT 1
#define POINT_FORMAT 2

/* Fields of `GDEF`'s header. */
#define GDEF_ATTACHMENTS 6
#define GDEF_CARETS      8

typedef enum Layout_Table_
{
  LAYOUT_GPOS,
  LAYOUT_GDEF,
  LAYOUT_BASE,
  LAYOUT_JSTF,
  LAYOUT_TABLE_COUNT

} Layout_Table;

/* Positions count from the start of the table. */
typedef struct Named_Point_
{
  uint32_t glyph;
  uint16_t point;
  size_t   record; /* which other glyphs may share */
  size_t   link;   /* of a caret: where the offset of its ligature is */

} Named_Point;

typedef struct Point_Walk_
{
  Span table;
  void ( *visit )( const Named_Point* named, void* user );

  /* Asked before each loop, since a small table can name the same data many */
  /* times.  False leaves the loop out.                                      */
  bool ( *afford )( size_t steps, void* user );
  void* user;

  /* Set if the table has parts in versions or formats that are not known. */
  bool incomplete;

} Point_Walk;

/* Such as "GPOS". */
const char*
layout_table_name( Layout_Table table );

void
sfnt_walk_named_points( Point_Walk* walk, Layout_Table table );

#endif /* SFNT_ANCHORS_H_ */
