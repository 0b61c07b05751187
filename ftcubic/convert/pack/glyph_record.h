/* The glyphs of a finished font, taken apart as they are stored. */

#ifndef CONVERT_PACK_GLYPH_RECORD_H_
#define CONVERT_PACK_GLYPH_RECORD_H_

#include "convert/pack/font_file.h"
#include "sfnt/records.h"

/* `glyf` or `GLYF`, and what it takes to find a glyph there. */
typedef struct Glyph_Table_
{
  bool     upper_case;
  Span     glyphs;
  Span     locations;
  bool     long_offsets;
  uint32_t count; /* 0 if the font has no such table */

} Glyph_Table;

typedef struct Glyph_Record_
{
  Glyph_Header header;
  Span         data;         /* all of it, with any padding */
  Span         contour_ends; /* of a simple glyph */
  Span         points;       /* of a simple glyph: flags and coordinates */
  Span         components;   /* of a composite */
  Span         instructions;

} Glyph_Record;

typedef struct Record_Point_
{
  int32_t x, y;
  uint8_t flag; /* POINT_XXX */

} Record_Point;

typedef ARRAY_OF( Record_Point ) Record_Points;

typedef struct Record_Component_
{
  unsigned flags; /* COMPONENT_XXX */
  uint32_t glyph;
  Span     placement; /* the arguments and the matrix */
  int32_t  rise;      /* the vertical offset, if it is placed by offsets */

} Record_Component;

Glyph_Table
cv_glyph_table( Span font, bool upper_case );

Glyph_Record
cv_glyph_record( const Glyph_Table* table, uint32_t glyph );

/* Replace `points` by those of a simple glyph. */
bool
cv_record_points( Job*                job,
                  const Glyph_Record* record,
                  Record_Points*      points );

/* Take the first component off `rest`; false if there is none. */
bool
cv_next_component( const Glyph_Table* table,
                   Span*              rest,
                   Record_Component*  component );

#endif /* CONVERT_PACK_GLYPH_RECORD_H_ */
