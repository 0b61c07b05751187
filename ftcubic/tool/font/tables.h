/* What a TrueType glyph's record claims, which FreeType does not pass on. */

#ifndef TOOL_FONT_TABLES_H_
#define TOOL_FONT_TABLES_H_

#include "sfnt/span.h"
#include "tool/font/font.h"

typedef struct Table_
{
  uint8_t* data;
  FT_ULong size;

} Table;

/* All empty unless the outlines are TrueType's. */
typedef struct Glyph_Tables_
{
  Table    glyf, loca, hmtx;
  bool     long_offsets; /* in `loca` */
  uint32_t long_metrics;

} Glyph_Tables;

typedef struct Glyph_Record_
{
  bool    composite;
  bool    instructed;
  FT_BBox box;
  FT_Pos  left_bearing, advance;

} Glyph_Record;

/* Reads the tables in the spelling that the library uses.  On failure */
/* nothing is left to free.                                            */
bool
tables_load( Glyph_Tables* tables, const Tool_Font* font );

void
tables_free( Glyph_Tables* tables );

/* False for a glyph that is empty or has no record.  Loads into the slot. */
bool
tables_glyph( const Glyph_Tables* tables,
              const Tool_Font*    font,
              FT_UInt             glyph,
              Glyph_Record*       record );

/* Follows USE_MY_METRICS to the glyph whose metrics FreeType takes, which */
/* may be `glyph`, and gives its record.  Loads into the slot.             */
FT_UInt
tables_metrics_owner( const Glyph_Tables* tables,
                      const Tool_Font*    font,
                      FT_UInt             glyph,
                      Glyph_Record*       record );

/* The data is to be freed.  A table that is absent is empty. */
bool
table_load( Table* table, const Tool_Font* font, FT_ULong tag );

Span
table_span( const Table* table );

/* Whether some axis is away from its default. */
bool
font_is_varied( const Tool_Font* font );

bool
font_has_table( const Tool_Font* font, FT_ULong tag );

/* The same by the directory, since a lookup may answer with the table's */
/* upper-case twin.                                                      */
bool
font_lists_table( const Tool_Font* font, FT_ULong wanted );

/* Where the outlines that are being read come from, such as "glyf"; */
/* if there are none, the bitmaps. */
const char*
font_outline_table( const Tool_Font* font );

/* Whether it has both 'glyf' and 'GLYF'. */
bool
font_is_hybrid( const Tool_Font* font );

/* The index at which stock FreeType finds the face; -1 if only the second */
/* list of a collection has it.                                            */
FT_Long
font_stock_index( const Tool_Font* font );

/* Whether it is WOFF2, or has the mark that WOFF2 leaves in 'head'. */
bool
font_was_compressed( const Tool_Font* font );

/* The `glyphDataFormat` field of 'head', or -1 for other outlines. */
int
font_glyph_data_format( const Tool_Font* font );

#endif /* TOOL_FONT_TABLES_H_ */
