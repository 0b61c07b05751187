/* Reading `GSUB` and `GPOS` for what is worth trying.  What a lookup does   */
/* is left to HarfBuzz, so a misreading here cannot make up a result.        */

#ifndef TOOL_LAYOUT_LOOKUPS_H_
#define TOOL_LAYOUT_LOOKUPS_H_

#include "sfnt/span.h"
#include "tool/layout/prober.h"

/* The types of both tables, in one series. */
typedef enum Lookup_Type_
{
  LOOKUP_UNKNOWN,
  LOOKUP_SINGLE, /* anything that takes one glyph, but for the next */
  LOOKUP_ALTERNATE,
  LOOKUP_LIGATURE,
  LOOKUP_CONTEXT,
  LOOKUP_CHAINED,
  LOOKUP_REVERSE,

  /* These place one glyph against another. */
  LOOKUP_PAIR,
  LOOKUP_CURSIVE,
  LOOKUP_MARK,
  LOOKUP_MARK_TO_LIGATURE

} Lookup_Type;

typedef enum Pair_Kind_
{
  PAIRS_KERNING,
  PAIRS_MARKS,
  PAIRS_CURSIVE,
  PAIR_KINDS

} Pair_Kind;

/* PAIR_KINDS for a type that does not place one glyph against another. */
Pair_Kind
pair_kind_of( Lookup_Type type );

/* The default features that are off while a kind is measured, as a list for */
/* `tag_is_among`.                                                           */
const char*
pair_kind_silences( Pair_Kind kind );

typedef struct Subtable_
{
  Lookup_Type type;
  uint16_t    format;
  Span        bytes;

} Subtable;

typedef ARRAY_OF( int32_t ) Glyph_Array;

typedef struct Lookups_
{
  Prober*    prober; /* hears of failure and truncation */
  Stage      stage;
  hb_blob_t* blob;
  Span       table;
  int32_t    glyph_count;
  size_t     steps_left;

} Lookups;

void
lookups_open( Lookups* lookups, Prober* prober, Stage stage );

void
lookups_close( Lookups* lookups );

/* Whether the work may go on, and take this many steps more. */
bool
lookups_spend( Lookups* lookups, size_t steps );

/* The count that is stored at `at`, or 0 if it cannot be afforded. */
size_t
lookups_count( Lookups* lookups, Span span, size_t at );

/* Follows the 16-bit offset that is stored at `at`; empty for a null one. */
Span
follow( Span span, size_t at );

/* False past the lookup's last subtable. */
bool
lookups_subtable( Lookups*  lookups,
                  unsigned  lookup,
                  size_t    index,
                  Subtable* subtable );

/* Adds a coverage table's glyphs in its order, even those the font lacks. */
void
coverage_read( Lookups* lookups, Span coverage, Glyph_Array* glyphs );

/* Each glyph's class, to be freed; NULL if the work is to stop. */
uint16_t*
classes_read( Lookups* lookups, Span definition );

/* The bytes that a pair's two value records take. */
size_t
pair_values_size( const Subtable* subtable );

#endif /* TOOL_LAYOUT_LOOKUPS_H_ */
