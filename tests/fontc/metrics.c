/* The tables of counts and measures. */

#include "font.h"

/* 2026-01-01 in seconds from 1904: the same source gives the same bytes. */
#define TIMESTAMP ( (int)3850070400U )

typedef struct Metric_
{
  int advance, bearing, extent;

} Metric;


void
write_maxp( Font* font, const Glyph_Set* set )
{
  enum
  {
    ZONES = 2,
    SLOTS = 32, /* twilight points, storage, functions, instructions */
    STACK = 512
  };

  Bytes out = { 0 };
  bool  cff = HAS_CHARSTRINGS( font );

  put( font->arena, &out, set->upper ? "43" : "42", cff ? 0x5000 : 0x10000,
       (int)set->count );
  if ( !cff )
    put( font->arena, &out, "2222222222222", set->max_points,
         set->max_contours, set->max_composite_points,
         set->max_composite_contours, ZONES, SLOTS, SLOTS, SLOTS, SLOTS,
         STACK, set->max_instructions, set->max_components, set->max_depth );
  add_set_table( font, set, "maxp", out );
}


static Metric
metric_of( const Font* font, const Glyph* glyph, bool vertical )
{
  const Box* box = &glyph->box;

  if ( !vertical )
    return ( Metric ){ glyph->advance, glyph->bearing,
                       box->x_max - box->x_min };
  if ( !glyph->vertical_advance && !glyph->top_bearing )
    return ( Metric ){ font->em, font->ascent - box->y_max,
                       box->y_max - box->y_min };
  return ( Metric ){ glyph->vertical_advance, glyph->top_bearing,
                     box->y_max - box->y_min };
}


static void
write_direction( Font* font, const Glyph_Set* set, bool vertical )
{
  Arena* arena  = font->arena;
  Bytes  header = { 0 }, metrics = { 0 };
  size_t longs = set->count;
  int    last  = metric_of( font, &set->items[longs - 1], vertical ).advance;
  int    max_advance = 0, max_extent = 0;
  int    min_before = INT16_MAX, min_after = INT16_MAX;

  while ( longs > 1 &&
          metric_of( font, &set->items[longs - 2], vertical ).advance ==
            last )
    longs--;

  for ( size_t i = 0; i < set->count; i++ )
  {
    Metric m = metric_of( font, &set->items[i], vertical );

    if ( i < longs )
      put( arena, &metrics, "2", m.advance );
    put( arena, &metrics, "2", m.bearing );

    max_advance = MAX( max_advance, m.advance );
    if ( set->items[i].has_box )
    {
      min_before = MIN( min_before, m.bearing );
      min_after  = MIN( min_after, m.advance - m.bearing - m.extent );
      max_extent = MAX( max_extent, m.bearing + m.extent );
    }
  }

  if ( vertical )
    put( arena, &header, "4222", 0x11000, font->em / 2, -font->em / 2, 0 );
  else
    put( arena, &header, "4222", 0x10000, font->ascent, font->descent,
         font->line_gap );
  put( arena, &header, "2222", max_advance, min_before, min_after,
       max_extent );
  put( arena, &header, "222442", !vertical, vertical, 0, 0, 0, 0 );
  put( arena, &header, set->upper ? "4" : "2", (int)longs );

  add_set_table( font, set, vertical ? "vhea" : "hhea", header );
  add_set_table( font, set, vertical ? "vmtx" : "hmtx", metrics );
}


void
write_metrics( Font* font, const Glyph_Set* set )
{
  write_direction( font, set, false );
  if ( font->vertical )
    write_direction( font, set, true );
}


void
write_head( Font* font, const Glyph_Set* set )
{
  enum
  {
    MAGIC         = 0x5F0F3CF5,
    FLAGS         = 0x000B, /* origin at 0, 0; whole-number sizes */
    SMALLEST_PPEM = 8,
    LEFT_TO_RIGHT = 2
  };

  Arena* arena = font->arena;
  Bytes  out   = { 0 };

  put( arena, &out, "444422", 0x10000, 0x10000, 0, MAGIC, FLAGS, font->em );
  put( arena, &out, "4444", 0, TIMESTAMP, 0, TIMESTAMP );
  put( arena, &out, "2222", set->box.x_min, set->box.y_min, set->box.x_max,
       set->box.y_max );
  put( arena, &out, "22222", 0, SMALLEST_PPEM, LEFT_TO_RIGHT, font->long_loca,
       font->format );
  add_table( font, "head", out );
}


static int
average_advance( const Glyph_Set* set )
{
  int64_t sum = 0, count = 0;

  for ( EACH( const Glyph, glyph, *set ) )
  {
    sum += glyph->advance;
    count += glyph->advance > 0;
  }
  return count ? (int)( ( sum + count / 2 ) / count ) : 0;
}


void
write_os2( Font* font, const Glyph_Set* set )
{
  enum
  {
    VERSION           = 4,
    NORMAL_WEIGHT     = 400,
    NORMAL_WIDTH      = 5,
    LATIN             = 1,
    REGULAR_WITH_TYPO = 0x00C0
  };

  Arena* arena = font->arena;
  Bytes  out   = { 0 };
  int    em    = font->em;
  int    first = UINT16_MAX, last = 0;

  for ( EACH( const Mapping, mapping, font->mappings ) )
  {
    first = MIN( first, mapping->first );
    last  = MAX( last, MIN( mapping->last, UINT16_MAX ) );
  }

  put( arena, &out, "22222", VERSION, average_advance( set ), NORMAL_WEIGHT,
       NORMAL_WIDTH, 0 );

  /* Subscripts, superscripts, strikeout, family class and PANOSE. */
  put( arena, &out, "2222", em * 2 / 3, em * 3 / 5, 0, em / 12 );
  put( arena, &out, "2222", em * 2 / 3, em * 3 / 5, 0, em / 3 );
  put( arena, &out, "222442", em / 16, em * 3 / 10, 0, 0, 0, 0 );

  put( arena, &out, "4444", LATIN, 0, 0, 0 );
  put_data( arena, &out, "NONE", 4 );
  put( arena, &out, "222", REGULAR_WITH_TYPO, first, last );
  put( arena, &out, "22222", font->ascent, font->descent, font->line_gap,
       MAX( font->ascent, set->box.y_max ),
       -MIN( font->descent, set->box.y_min ) );
  put( arena, &out, "4422222", LATIN, 0, font->x_height, font->cap_height, 0,
       ' ', font->kerning.count ? 2 : 0 );
  add_table( font, "OS/2", out );
}
