/* `fvar`, `gvar` in either spelling, and `HVAR`. */

#include "font.h"

#include <math.h>

enum
{
  TUPLE_PEAK           = 0x8000,
  TUPLE_INTERMEDIATE   = 0x4000,
  TUPLE_PRIVATE_POINTS = 0x2000,
  POINTS_ARE_WORDS     = 0x80,
  DELTAS_ARE_WORDS     = 0x40,
  RUN_LENGTH           = 64,
  PHANTOM_COUNT        = 4
};


void
write_fvar( Font* font )
{
  Bytes out   = { 0 };
  int   count = (int)font->axes.count;

  put( font->arena, &out, "4222222", 0x10000, 16, 2, count, 20, 0,
       4 + 4 * count );
  for ( int i = 0; i < count; i++ )
  {
    const Axis* axis = &font->axes.items[i];

    put( font->arena, &out, "4", (int)axis->tag );
    for ( size_t k = 0; k < LENGTH( axis->limits ); k++ )
      put( font->arena, &out, "4", (int)lround( axis->limits[k] * 65536 ) );
    put( font->arena, &out, "22", 0, FIRST_AXIS_NAME + i );
  }
  add_table( font, "fvar", out );
}


/* Packs words into runs, each led by its length and `flag`. */
static void
put_runs( Arena* arena, Bytes* out, Bytes words, int flag )
{
  for ( size_t i = 0; i < words.count; i += 2 * RUN_LENGTH )
  {
    size_t size = MIN( words.count - i, 2 * RUN_LENGTH );

    put( arena, out, "1", flag | (int)( size / 2 - 1 ) );
    put_data( arena, out, words.items + i, size );
  }
}


static Bytes
packed_deltas( Arena* arena, const Glyph* glyph, const Variation* variation )
{
  Bytes out = { 0 }, numbers = { 0 }, xs = { 0 }, ys = { 0 };
  int   points = (int)( glyph->points.count + glyph->components.count );
  int   count  = (int)variation->deltas.count;
  int   last   = 0;

  for ( EACH( const Delta, delta, variation->deltas ) )
  {
    int number = delta->point;

    if ( number >= PHANTOM_LEFT )
      number += points - PHANTOM_LEFT;
    put( arena, &numbers, "2", number - last );
    put( arena, &xs, "2", delta->x );
    put( arena, &ys, "2", delta->y );
    last = number;
  }

  if ( count == points + PHANTOM_COUNT && last == count - 1 )
    put( arena, &out, "1", 0 );
  else
  {
    if ( count < 0x80 )
      put( arena, &out, "1", count );
    else
      put( arena, &out, "2", count | 0x8000 );
    put_runs( arena, &out, numbers, POINTS_ARE_WORDS );
  }

  put_runs( arena, &out, xs, DELTAS_ARE_WORDS );
  put_runs( arena, &out, ys, DELTAS_ARE_WORDS );
  return out;
}


static void
put_tuple( const Font* font, Bytes* out, const int* coordinates )
{
  for ( size_t i = 0; i < font->axes.count; i++ )
    put( font->arena, out, "2", coordinates[i] );
}


static bool
is_intermediate( const Region* region )
{
  for ( int i = 0; i < MAX_AXES; i++ )
    if ( region->start[i] != MIN( region->peak[i], 0 ) ||
         region->end[i] != MAX( region->peak[i], 0 ) )
      return true;
  return false;
}


static void
put_glyph_variations( const Font*  font,
                      Bytes*       out,
                      const Glyph* glyph,
                      bool         upper )
{
  Arena* arena   = font->arena;
  Bytes  headers = { 0 }, data = { 0 };

  for ( EACH( const Variation, variation, glyph->variations ) )
  {
    const Region* region       = &font->regions.items[variation->region];
    bool          intermediate = is_intermediate( region );
    Bytes         packed       = packed_deltas( arena, glyph, variation );

    put( arena, &headers, "22", (int)packed.count,
         TUPLE_PEAK | TUPLE_PRIVATE_POINTS |
           ( intermediate ? TUPLE_INTERMEDIATE : 0 ) );
    put_tuple( font, &headers, region->peak );
    if ( intermediate )
    {
      put_tuple( font, &headers, region->start );
      put_tuple( font, &headers, region->end );
    }
    put_bytes( arena, &data, packed );
  }

  put( arena, out, upper ? "23" : "22", (int)glyph->variations.count,
       ( upper ? 5 : 4 ) + (int)headers.count );
  put_bytes( arena, out, headers );
  put_bytes( arena, out, data );
  put_padding( arena, out, 2 );
}


/* The offsets are as wide as those of `loca`, so that both kinds occur. */
void
write_gvar( Font* font, const Glyph_Set* set )
{
  Arena* arena = font->arena;
  Bytes  out = { 0 }, offsets = { 0 }, data = { 0 };
  int    start;

  for ( size_t i = 0; i <= set->count; i++ )
  {
    if ( font->long_loca )
      put( arena, &offsets, "4", (int)data.count );
    else if ( data.count / 2 <= UINT16_MAX )
      put( arena, &offsets, "2", (int)data.count / 2 );
    else
      arena_fail( arena, 0, "so many deltas need 'loca long'" );

    if ( i < set->count && set->items[i].variations.count )
      put_glyph_variations( font, &data, &set->items[i], set->upper );
  }

  start = ( set->upper ? 21 : 20 ) + (int)offsets.count;
  put( arena, &out, set->upper ? "4224324" : "4224224", 0x10000,
       (int)font->axes.count, 0, start, (int)set->count, font->long_loca,
       start );
  put_bytes( arena, &out, offsets );
  put_bytes( arena, &out, data );
  add_set_table( font, set, "gvar", out );
}


Bytes
variation_store( const Font* font, int row_count, Bytes rows )
{
  Arena* arena   = font->arena;
  Bytes  out     = { 0 };
  int    axes    = (int)font->axes.count;
  int    regions = (int)font->regions.count;

  put( arena, &out, "2424", 1, 12, 1, 16 + 6 * axes * regions );
  put( arena, &out, "22", axes, regions );
  for ( EACH( const Region, region, font->regions ) )
    for ( int i = 0; i < axes; i++ )
      put( arena, &out, "222", region->start[i], region->peak[i],
           region->end[i] );

  put( arena, &out, "222", row_count, row_count ? regions : 0, regions );
  for ( int i = 0; i < regions; i++ )
    put( arena, &out, "2", i );
  put_bytes( arena, &out, rows );
  return out;
}


static void
put_advance_deltas( const Font* font, Bytes* rows, const Glyph* glyph )
{
  for ( size_t region = 0; region < font->regions.count; region++ )
  {
    int sum = 0;

    for ( EACH( const Variation, variation, glyph->variations ) )
      for ( EACH( const Delta, delta, variation->deltas ) )
        if ( variation->region == region )
          sum += delta->x * ( ( delta->point == PHANTOM_ADVANCE ) -
                              ( delta->point == PHANTOM_LEFT ) );
    put( font->arena, rows, "2", sum );
  }
}


/* With a map, glyphs that do not vary share the first such glyph's row. */
void
write_hvar( Font* font )
{
  Arena* arena = font->arena;
  Bytes  out = { 0 }, rows = { 0 }, map = { 0 }, store;
  bool   mapped    = font->hvar == HVAR_MAPPED;
  bool   long_map  = font->glyphs.count > UINT16_MAX;
  int    row_count = 0, still_row = -1;

  put( arena, &map, long_map ? "114" : "112", long_map, 0x1F,
       (int)font->glyphs.count );

  for ( EACH( const Glyph, glyph, font->glyphs ) )
  {
    bool still = mapped && !glyph->variations.count;

    if ( still && still_row >= 0 )
      put( arena, &map, "2", still_row );
    else if ( row_count < UINT16_MAX )
    {
      if ( still )
        still_row = row_count;
      put( arena, &map, "2", row_count++ );
      put_advance_deltas( font, &rows, glyph );
    }
  }

  store = variation_store( font, row_count, rows );
  put( arena, &out, "44444", 0x10000, 20, mapped ? 20 + (int)store.count : 0,
       0, 0 );
  put_bytes( arena, &out, store );
  if ( mapped )
    put_bytes( arena, &out, map );
  add_table( font, "HVAR", out );
}
