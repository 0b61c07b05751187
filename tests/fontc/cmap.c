/* `cmap` and `DMAP`, with subtables of formats 4, 12, 13, 14 and 15. */

#include "font.h"

#include <stdlib.h>

typedef LIST( Mapping ) Mappings;


static int
compare_mappings( const void* left, const void* right )
{
  const Mapping* a = left;
  const Mapping* b = right;

  return a->selector != b->selector ? a->selector - b->selector
                                    : a->first - b->first;
}


static Mappings
sorted_mappings( const Font* font, bool delta, int format )
{
  Mappings list = { 0 };

  for ( EACH( const Mapping, mapping, font->mappings ) )
    if ( mapping->delta == delta && mapping->format == format )
    {
      Mapping* copy = APPEND( font->arena, list );

      *copy = *mapping;
      if ( copy->glyph.text )
        copy->id = glyph_id( font, copy->glyph );
    }

  if ( list.count )
    qsort( list.items, list.count, sizeof( Mapping ), compare_mappings );
  return list;
}


/* Joins neighbours into runs, leaving out characters and ids over `limit`. */
static Mappings
runs_of( Arena* arena, Mappings list, int limit )
{
  Mappings runs = { 0 };
  Mapping* run  = NULL;

  for ( EACH( const Mapping, m, list ) )
  {
    if ( m->first >= limit || m->id > limit )
      continue;

    if ( run && m->first == run->last + 1 &&
         m->id - run->id == m->first - run->first )
      run->last++;
    else
    {
      run  = APPEND( arena, runs );
      *run = *m;
    }
  }
  return runs;
}


static Bytes
segment_subtable( Arena* arena, Mappings runs )
{
  Bytes out   = { 0 };
  int   count = (int)runs.count + 1;

  *APPEND( arena, runs ) =
    ( Mapping ){ .first = UINT16_MAX, .last = UINT16_MAX };

  put( arena, &out, "2222", 4, 16 + 8 * count, 0, 2 * count );
  put_search_hints( arena, &out, count, 2 );
  for ( EACH( const Mapping, run, runs ) )
    put( arena, &out, "2", run->last );
  put( arena, &out, "2", 0 );
  for ( EACH( const Mapping, run, runs ) )
    put( arena, &out, "2", run->first );
  for ( EACH( const Mapping, run, runs ) )
    put( arena, &out, "2", run->id - run->first );
  for ( EACH( const Mapping, run, runs ) )
    put( arena, &out, "2", 0 );
  return out;
}


static Bytes
group_subtable( Arena* arena, int format, Mappings runs )
{
  Bytes out = { 0 };

  if ( !runs.count )
    return out;

  put( arena, &out, "22444", format, 0, 16 + 12 * (int)runs.count, 0,
       (int)runs.count );
  for ( EACH( const Mapping, run, runs ) )
    put( arena, &out, "444", run->first, run->last, run->id );
  return out;
}


/* Appends one selector's list of default or of other glyphs to `lists`. */
/* Returns the list's offset, which is 0 if it is empty.                 */
static int
put_sequences( Arena*   arena,
               Bytes*   lists,
               int      base,
               Mappings all,
               int      selector,
               bool     defaults )
{
  Bytes entries = { 0 };
  int   offset  = base + (int)lists->count;
  int   count   = 0;

  for ( EACH( const Mapping, m, all ) )
    if ( m->selector == selector && ( m->id < 0 ) == defaults )
    {
      if ( defaults )
        put( arena, &entries, "31", m->first, 0 );
      else
        put( arena, &entries, m->format == 15 ? "33" : "32", m->first,
             m->id );
      count++;
    }

  if ( !count )
    return 0;

  put( arena, lists, "4", count );
  put_bytes( arena, lists, entries );
  return offset;
}


static Bytes
sequence_subtable( const Font* font, bool delta, int format )
{
  Arena*   arena = font->arena;
  Mappings all   = sorted_mappings( font, delta, format );
  Bytes    out = { 0 }, records = { 0 }, lists = { 0 };
  int      base;

  LIST( int ) selectors = { 0 };

  for ( EACH( const Mapping, m, all ) )
    if ( m == all.items || m->selector != m[-1].selector )
      *APPEND( arena, selectors ) = m->selector;
  if ( !selectors.count )
    return out;

  base = 10 + 11 * (int)selectors.count;
  for ( EACH( const int, selector, selectors ) )
  {
    int defaults = put_sequences( arena, &lists, base, all, *selector, true );
    int others = put_sequences( arena, &lists, base, all, *selector, false );

    put( arena, &records, "344", *selector, defaults, others );
  }

  put( arena, &out, "244", format, base + (int)lists.count,
       (int)selectors.count );
  put_bytes( arena, &out, records );
  put_bytes( arena, &out, lists );
  return out;
}


static Bytes
wide_subtable( Arena* arena, Mappings list )
{
  for ( EACH( const Mapping, m, list ) )
    if ( m->first >= UINT16_MAX || m->id > UINT16_MAX )
      return group_subtable( arena, 12, runs_of( arena, list, INT32_MAX ) );
  return ( Bytes ){ 0 };
}


static void
write_map( Font* font, bool delta )
{
  Arena*   arena    = font->arena;
  Mappings ordinary = sorted_mappings( font, delta, 0 );
  Bytes    out = { 0 }, body = { 0 };
  int      count = 0;

  const struct
  {
    int   platform, encoding;
    Bytes data;

  } subtables[] = {
    { 0, 5, sequence_subtable( font, delta, 14 ) },
    { 0, 5, sequence_subtable( font, delta, 15 ) },
    { 0, 6, group_subtable( arena, 13, sorted_mappings( font, delta, 13 ) ) },
    { 3, 1,
      segment_subtable( arena, runs_of( arena, ordinary, UINT16_MAX ) ) },
    { 3, 10, wide_subtable( arena, ordinary ) },
  };

  for ( size_t i = 0; i < LENGTH( subtables ); i++ )
    count += subtables[i].data.count > 0;

  put( arena, &out, "22", 0, count );
  for ( size_t i = 0; i < LENGTH( subtables ); i++ )
    if ( subtables[i].data.count )
    {
      put( arena, &out, "224", subtables[i].platform, subtables[i].encoding,
           4 + 8 * count + (int)body.count );
      put_bytes( arena, &body, subtables[i].data );
    }

  put_bytes( arena, &out, body );
  add_table( font, delta ? "DMAP" : "cmap", out );
}


void
write_cmap( Font* font )
{
  bool any_delta = false;

  for ( EACH( const Mapping, mapping, font->mappings ) )
    any_delta |= mapping->delta;

  write_map( font, false );
  if ( any_delta )
    write_map( font, true );
}
