#include "convert/write/unicode_map.h"

#include <stdlib.h>

#define RECORD_SIZE   8
#define SELECTOR_SIZE 11

#define ENCODING( platform, id ) ( (uint32_t)( platform ) << 16 | ( id ) )

typedef struct Record_
{
  uint32_t encoding;
  uint32_t order;
  size_t   offset; /* from the first subtable */

} Record;

typedef ARRAY_OF( Record ) Records;

static int
compare_mappings( const void* left, const void* right )
{
  const Mapping *a = left, *b = right;

  if ( a->selector != b->selector )
    return a->selector < b->selector ? -1 : 1;
  return ( a->character > b->character ) - ( a->character < b->character );
}

static int
compare_records( const void* left, const void* right )
{
  const Record *a = left, *b = right;

  if ( a->encoding != b->encoding )
    return a->encoding < b->encoding ? -1 : 1;
  return ( a->order > b->order ) - ( a->order < b->order );
}

/* The end of the run from `i` in which both numbers rise by one. */
static size_t
run_end( const Mapping* m, size_t i, size_t count )
{
  for ( i++; i < count && m[i].character == m[i - 1].character + 1 &&
             m[i].glyph == m[i - 1].glyph + 1; )
    i++;
  return i;
}

/* A segment is one run, or lists the glyphs of short runs that lie close. */
static size_t
segment_end( const Mapping* m, size_t i, size_t count )
{
  const size_t worth_a_segment = 8;
  size_t       end             = run_end( m, i, count );

  while ( end < count && run_end( m, i, count ) - i < worth_a_segment &&
          m[end].character - m[end - 1].character <= 4 &&
          run_end( m, end, count ) - end < worth_a_segment )
    end = run_end( m, end, count );
  return end;
}

static size_t
listed_glyphs( const Mapping* m, size_t i, size_t end )
{
  return run_end( m, i, end ) == end
           ? 0
           : m[end - 1].character - m[i].character + 1;
}

/* Returns how many mappings it holds: the length has only 16 bits. */
static size_t
put_format_4( Job* job, Bytes* out, const Mapping* m, size_t count )
{
  const size_t start    = out->count;
  size_t       segments = 1, size = 24, held = 0, power = 0;

  while ( count && m[count - 1].character >= UINT16_MAX )
    count--;
  while ( held < count )
  {
    const size_t end  = segment_end( m, held, count );
    const size_t more = 8 + 2 * listed_glyphs( m, held, end );

    if ( size + more > UINT16_MAX )
      break;
    size += more;
    segments++;
    held = end;
  }
  while ( (size_t)2 << power <= segments )
    power++;

  const size_t header[] = { 4,
                            size,
                            0,
                            2 * segments,
                            (size_t)2 << power,
                            power,
                            2 * segments - ( (size_t)2 << power ) };

  for ( size_t i = 0; i < size / 2; i++ )
    put_int( job, out, 2, i < COUNT_OF( header ) ? (int64_t)header[i] : 0 );

  const size_t column = 2 * segments;
  size_t       at = start + 16, glyphs = at + 4 * column;

  for ( size_t i = 0, end; i < held; i = end, at += 2 )
  {
    end = segment_end( m, i, count );
    set_int( out, at - 2, 2, m[end - 1].character );
    set_int( out, at + column, 2, m[i].character );
    if ( !listed_glyphs( m, i, end ) )
    {
      set_int( out, at + 2 * column, 2,
               (int64_t)m[i].glyph - m[i].character );
      continue;
    }

    set_int( out, at + 3 * column, 2, (int64_t)( glyphs - at - 3 * column ) );
    for ( size_t k = i; k < end; k++ )
      set_int( out, glyphs + 2 * ( m[k].character - m[i].character ), 2,
               m[k].glyph );
    glyphs += 2 * listed_glyphs( m, i, end );
  }

  set_int( out, at - 2, 2, UINT16_MAX );
  set_int( out, at + column, 2, UINT16_MAX );
  set_int( out, at + 2 * column, 2, 1 );
  return held;
}

static void
put_format_12( Job* job, Bytes* out, const Mapping* m, size_t count )
{
  const size_t start = out->count;

  put_int( job, out, 4, 12 << 16 );
  for ( int i = 0; i < 3; i++ )
    put_int( job, out, 4, 0 );

  for ( size_t i = 0, end; i < count; i = end )
  {
    end = run_end( m, i, count );
    put_int( job, out, 4, m[i].character );
    put_int( job, out, 4, m[end - 1].character );
    put_int( job, out, 4, m[i].glyph );
  }
  set_int( out, start + 4, 4, (int64_t)( out->count - start ) );
  set_int( out, start + 12, 4,
           (int64_t)( ( out->count - start - 16 ) / 12 ) );
}

static size_t
selector_end( const Mapping* m, size_t i, size_t count )
{
  for ( i++; i < count && m[i].selector == m[i - 1].selector; )
    i++;
  return i;
}

/* One of a selector's two lists.  Returns its position, or 0 if empty. */
static size_t
put_sequences(
  Job* job, Bytes* out, const Mapping* m, size_t count, bool defaults )
{
  const size_t start  = out->count;
  int64_t      listed = 0;

  for ( size_t i = 0; i < count; i++ )
    if ( ( m[i].glyph == DEFAULT_GLYPH ) == defaults )
    {
      if ( listed++ == 0 )
        put_int( job, out, 4, 0 );
      put_int( job, out, 3, m[i].character );
      put_int( job, out, defaults ? 1 : 2, defaults ? 0 : m[i].glyph );
    }
  set_int( out, start, 4, listed );
  return listed ? start : 0;
}

static void
put_format_14( Job* job, Bytes* out, const Mapping* m, size_t count )
{
  const size_t start     = out->count;
  size_t       at        = start + 10;
  int64_t      selectors = 0;

  put_int( job, out, 2, 14 );
  put_int( job, out, 8, 0 );
  for ( size_t i = 0; i < count;
        i        = selector_end( m, i, count ), selectors++ )
  {
    put_int( job, out, 3, m[i].selector );
    put_int( job, out, 8, 0 );
  }

  for ( size_t i = 0, end; i < count; i = end, at += SELECTOR_SIZE )
  {
    end = selector_end( m, i, count );
    for ( size_t list = 0; list < 2; list++ )
    {
      const size_t position =
        put_sequences( job, out, m + i, end - i, list == 0 );

      set_int( out, at + 3 + 4 * list, 4,
               position ? (int64_t)( position - start ) : 0 );
    }
  }
  set_int( out, start + 2, 4, (int64_t)( out->count - start ) );
  set_int( out, start + 6, 4, selectors );
}

static void
add_record( Job* job, Records* records, uint32_t encoding, size_t offset )
{
  (void)APPEND(
    job, *records,
    ( ( Record ){ encoding, (uint32_t)records->count, offset } ) );
}

static void
keep_other_subtables( Job* job, Records* records, Bytes* subtables, Span old )
{
  for ( size_t i = 0, at = 4;
        i < get_u16( old, 2 ) && span_has( old, at, RECORD_SIZE );
        i++, at += RECORD_SIZE )
  {
    const uint32_t encoding = get_uint( old, at, 4 );
    const Span     rest     = span_from( old, get_uint( old, at + 4, 4 ) );
    const Span     subtable = span_part(
          rest, 0,
      get_u16( rest, 0 ) < 8 ? get_u16( rest, 2 ) : get_uint( rest, 4, 4 ) );

    if ( encoding >= ENCODING( 1, 0 ) && encoding != ENCODING( 3, 1 ) &&
         encoding != ENCODING( 3, 10 ) && subtable.size &&
         cv_spend( job, subtable.size ) )
    {
      add_record( job, records, encoding, subtables->count );
      put_span( job, subtables, subtable );
    }
  }
}

bool
cv_put_unicode_cmap( Job* job, Bytes* cmap, Mappings* mappings, Span old )
{
  const Mapping* m         = mappings->items;
  Records        records   = { 0 };
  Bytes          subtables = { 0 };
  size_t         alone     = 0;

  if ( mappings->count )
    qsort( mappings->items, mappings->count, sizeof *m, compare_mappings );
  while ( alone < mappings->count && !m[alone].selector )
    alone++;

  add_record( job, &records, ENCODING( 0, 3 ), 0 );
  add_record( job, &records, ENCODING( 3, 1 ), 0 );
  if ( put_format_4( job, &subtables, m, alone ) < alone )
  {
    add_record( job, &records, ENCODING( 0, 4 ), subtables.count );
    add_record( job, &records, ENCODING( 3, 10 ), subtables.count );
    put_format_12( job, &subtables, m, alone );
  }
  keep_other_subtables( job, &records, &subtables, old );
  if ( alone < mappings->count )
  {
    add_record( job, &records, ENCODING( 0, 5 ), subtables.count );
    put_format_14( job, &subtables, m + alone, mappings->count - alone );
  }

  if ( records.count > UINT16_MAX )
    cv_set_error( job, "'cmap' has too many subtables" );
  if ( records.count )
    qsort( records.items, records.count, sizeof( Record ), compare_records );
  put_int( job, cmap, 4, (int64_t)records.count );
  for ( size_t i = 0; i < records.count; i++ )
  {
    put_int( job, cmap, 4, records.items[i].encoding );
    put_int( job, cmap, 4,
             (int64_t)( 4 + RECORD_SIZE * records.count +
                        records.items[i].offset ) );
  }
  put_span( job, cmap, span_of( &subtables ) );

  free( records.items );
  free( subtables.items );
  return !job->failed;
}
