/* hb-ft takes a point's number for an index into the slot's outline, which */
/* also has the implied points of cubics and may start elsewhere.           */

#include "tool/audit/anchors.h"

#include <stdlib.h>

#include <hb.h>

#include "sfnt/anchors.h"
#include "tool/font/tables.h"

typedef struct Use_
{
  uint32_t glyph;
  uint16_t point;
  uint16_t table; /* a Layout_Table */

} Use;

typedef struct Uses_
{
  Use*         items;
  size_t       count;
  Layout_Table table; /* that is being walked */
  uint64_t     steps_left;

} Uses;

static bool
afford( size_t steps, void* user )
{
  Uses* uses = user;

  if ( steps > uses->steps_left )
    return false;
  uses->steps_left -= steps;
  return true;
}

static void
add_use( const Named_Point* named, void* user )
{
  Uses* uses = user;

  if ( uses->count < MAX_NAMED_POINTS )
    uses->items[uses->count++] =
      ( Use ){ named->glyph, named->point, (uint16_t)uses->table };
}

static bool
gather_uses( Uses* uses, const Tool_Font* font, Layout_Table table )
{
  Table contents;

  if ( !table_load( &contents, font,
                    hb_tag_from_string( layout_table_name( table ), -1 ) ) )
    return false;

  Point_Walk walk = { table_span( &contents ), add_use, afford, uses, false };

  uses->table      = table;
  uses->steps_left = BASE_ITEMS + ITEMS_PER_BYTE * (uint64_t)contents.size;
  sfnt_walk_named_points( &walk, table );
  free( contents.data );
  return true;
}

static uint64_t
rank_of( const Use* use )
{
  return (uint64_t)use->glyph << 32 | (uint64_t)use->table << 16 | use->point;
}

static int
compare_uses( const void* a, const void* b )
{
  return ( rank_of( a ) > rank_of( b ) ) - ( rank_of( a ) < rank_of( b ) );
}

/* A point that the glyph does not have is harmless if the outline lacks it */
/* too: shapers then take the anchor's coordinates.                         */
static bool
is_displaced( FT_Cubic_Glyph    description,
              const FT_Outline* outline,
              int               point )
{
  const bool is_stored = point < description->stored.n_points;

  if ( !is_stored || point >= outline->n_points )
    return is_stored || point < outline->n_points;
  return description->outline_index[point] != point &&
         ( outline->points[point].x != description->stored.points[point].x ||
           outline->points[point].y != description->stored.points[point].y );
}

static void
tell_displaced( const Auditor* auditor, const Use* use )
{
  Finding finding = warning_on(
    use->glyph, use->table == LAYOUT_GDEF ? "point-caret" : "point-anchor",
    "give it as plain coordinates" );

  finding.place.point = use->point;
  tell( auditor, finding,
        "%s in '%s' names this point, which FT_Outline numbers otherwise, so "
        "HarfBuzz on FreeType misplaces it",
        use->table == LAYOUT_GDEF   ? "a caret"
        : use->table == LAYOUT_BASE ? "a baseline"
                                    : "an anchor",
        layout_table_name( use->table ) );
}

/* The uses are those of one glyph.  Each table gets one finding at most. */
static bool
check_glyph( const Auditor* auditor, const Use* use, const Use* end )
{
  static const Style font_units = { 0 };

  const FT_Face face = auditor->font->face;
  int           told = -1;

  if ( (FT_Long)use->glyph >= face->num_glyphs )
    return true;

  FT_Cubic_Glyph description =
    glyph_describe( auditor->font, use->glyph, &font_units );

  if ( !description )
    return false;
  for ( ; use < end && !description->error; use++ )
    if ( use->table != told &&
         is_displaced( description, &face->glyph->outline, use->point ) )
    {
      tell_displaced( auditor, use );
      told = use->table;
    }
  FT_Cubic_Done_Glyph( description );
  return true;
}

bool
anchors_check( const Auditor* auditor )
{
  Uses uses = { .items = allocate( MAX_NAMED_POINTS, sizeof( Use ) ) };
  bool ok   = uses.items != NULL;

  for ( int table = 0; ok && table < LAYOUT_TABLE_COUNT; table++ )
    ok = gather_uses( &uses, auditor->font, (Layout_Table)table );
  if ( ok )
    qsort( uses.items, uses.count, sizeof( Use ), compare_uses );

  for ( size_t first = 0, end = 0; ok && first < uses.count; first = end )
  {
    while ( end < uses.count &&
            uses.items[end].glyph == uses.items[first].glyph )
      end++;
    ok = check_glyph( auditor, uses.items + first, uses.items + end );
  }
  free( uses.items );
  return ok;
}
