/* Where each glyph goes after each other one, with the default features.    */
/* Glyphs that behave alike share a row or a column, however the font's own  */
/* tables were cut up.                                                       */

#ifndef TOOL_LAYOUT_PAIR_TABLE_H_
#define TOOL_LAYOUT_PAIR_TABLE_H_

#include "tool/layout/pair_classes.h"

/* In font units.  Kerning: the room added, and the second glyph's rise.     */
/* Otherwise: the second glyph's origin, from the first one's.               */
typedef struct Offset_
{
  int32_t x, y;
  int32_t around;  /* room that kerning adds outside the pair */
  bool    applies; /* else the pair is left alone, and all are 0 */

} Offset;

enum
{
  MAX_OFFSET = 1 << 22
};

typedef struct Pair_Table_
{
  size_t   rows, columns;
  Offset*  cells;
  int32_t* row_of;    /* by glyph, or NO_CLASS */
  int32_t* column_of; /* likewise */
  Offset*  shift_of;  /* by second glyph, added to its column's cells */

} Pair_Table;

/* An empty table for this many glyphs.  It is to be freed either way. */
bool
pair_table_start( Pair_Table* table, size_t glyph_count );

/* It is to be freed either way. */
bool
pair_table_take( Pair_Table* table, Prober* prober, Pair_Kind kind );

Offset
pair_table_get( const Pair_Table* table, int32_t first, int32_t second );

void
pair_table_free( Pair_Table* table );

Offset
offset_less( Offset a, Offset b );

/* `signature_with` for an offset. */
uint64_t
signature_with_offset( uint64_t signature, Offset offset );

#endif /* TOOL_LAYOUT_PAIR_TABLE_H_ */
