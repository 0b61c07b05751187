/* Format 15 of `cmap` is format 14 with 24-bit glyph ids.  Software that */
/* needs lower-case tables knows only the latter.                         */

#include <stdlib.h>

#include "convert/write/tables.h"

#define RECORDS       4
#define RECORD_SIZE   8
#define SELECTORS     10
#define SELECTOR_SIZE 11

/* The position of the first record for a subtable in `format`, or 0. */
static size_t
find_record( Span cmap, unsigned format )
{
  for ( size_t i = 0, at = RECORDS;
        i < get_u16( cmap, 2 ) && span_has( cmap, at, RECORD_SIZE );
        i++, at += RECORD_SIZE )
    if ( get_u16( cmap, get_uint( cmap, at + 4, 4 ) ) == format )
      return at;
  return 0;
}

/* Each list of mappings shrinks where it stands. */
static bool
narrow_subtable( Job* job, Span old, size_t start, Bytes* cmap )
{
  Span     subtable = span_from( old, start );
  uint32_t count    = get_uint( subtable, 6, 4 );

  set_int( cmap, start, 2, 14 );
  for ( size_t i = 0, at = SELECTORS;
        i < count && span_has( subtable, at, SELECTOR_SIZE );
        i++, at += SELECTOR_SIZE )
  {
    size_t offset = get_uint( subtable, at + 7, 4 );
    Span   list   = span_from( subtable, offset );

    for ( size_t k = 0; offset && k < get_uint( list, 0, 4 ) &&
                        span_has( list, 4 + 6 * k, 6 );
          k++ )
    {
      size_t to = start + offset + 4 + 5 * k;

      if ( !cv_spend( job, 1 ) )
        return false;
      set_int( cmap, to, 3, get_uint( list, 4 + 6 * k, 3 ) );
      set_int( cmap, to + 3, 2, get_uint( list, 7 + 6 * k, 3 ) );
    }
  }
  return true;
}

bool
cv_narrow_cmap( const Source* source, Tables* out )
{
  Job*   job    = source->job;
  Span   old    = source_table( source, "cmap" );
  size_t wide   = find_record( old, 15 );
  size_t narrow = find_record( old, 14 );
  size_t start  = get_uint( old, wide + 4, 4 );
  Bytes  cmap   = { 0 };

  /* A hybrid can hold both. */
  if ( !wide || ( narrow && job->options->tables == CONVERT_TABLES_HYBRID ) )
    return true;

  put_span( job, &cmap, old );
  if ( narrow_subtable( job, old, start, &cmap ) && narrow )
  {
    /* Format 15 was the one in use, so the other's record goes. */
    size_t count = get_u16( old, 2 );

    for ( size_t at = narrow;
          at + RECORD_SIZE < RECORDS + RECORD_SIZE * count; at += 4 )
      set_int( &cmap, at, 4, get_uint( old, at + RECORD_SIZE, 4 ) );
    set_int( &cmap, 2, 2, (int64_t)count - 1 );
  }

  cv_note( job, "Rewrote variation sequences from 'cmap' format 15 to 14." );
  return cv_add_table( job, out, "cmap", &cmap );
}
