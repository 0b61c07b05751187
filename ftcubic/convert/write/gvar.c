/* `gvar` and `GVAR` differ in the width of two fields: the glyph count, */
/* and each glyph's offset to its deltas.                                */

#include <stdlib.h>

#include "convert/write/tables.h"

#define AXIS_COUNT    4
#define SHARED_COUNT  6
#define SHARED_OFFSET 8
#define GLYPH_COUNT   12
#define LONG_OFFSETS  1U
#define SHORT_LIMIT   ( 2 * (size_t)UINT16_MAX )

typedef struct Variations_
{
  Span     table;
  size_t   width; /* of the two fields */
  uint32_t count;

} Variations;

static bool
glyph_variations( const Variations* old, uint32_t glyph, Span* data )
{
  size_t flags = GLYPH_COUNT + old->width;
  size_t size  = get_u16( old->table, flags ) & LONG_OFFSETS ? 4 : 2;
  size_t unit  = size == 2 ? 2 : 1;
  size_t entry = flags + 6 + size * glyph;
  size_t start = unit * get_uint( old->table, entry, size );
  size_t end   = unit * get_uint( old->table, entry + size, size );
  Span   storage =
    span_from( old->table, get_uint( old->table, flags + 2, 4 ) );

  *data = span_part( storage, start, end - start );
  return span_has( old->table, entry, 2 * size ) && start <= end &&
         data->size == end - start;
}

/* Fills `storage`, and `ends` with where each glyph's data ends in it. */
static bool
copy_glyphs( Job*              job,
             const Variations* old,
             size_t            width,
             Bytes*            storage,
             size_t*           ends )
{
  for ( uint32_t i = 0; i < old->count; i++ )
  {
    Span    data;
    bool    intact = glyph_variations( old, i, &data );
    int64_t offset = (int64_t)get_uint( data, 2, old->width ) +
                     (int64_t)width - (int64_t)old->width;

    if ( !intact ||
         ( get_u16( data, 0 ) && offset < (int64_t)( 2 + width ) ) )
      return FAIL( job, "the variations of glyph %u are damaged",
                   (unsigned)i );
    if ( offset >= INT64_C( 1 ) << 8 * width )
      return FAIL( job, "glyph %u has too many variations for its table",
                   (unsigned)i );

    if ( get_u16( data, 0 ) )
    {
      put_int( job, storage, 2, get_u16( data, 0 ) );
      put_int( job, storage, width, offset );
      put_span( job, storage, span_from( data, 2 + old->width ) );
      if ( storage->count % 2 )
        put_int( job, storage, 1, 0 );
    }
    ends[i] = storage->count;
  }
  return !job->failed;
}

static void
respell( Job* job, const Variations* old, size_t width, Bytes* table )
{
  uint64_t shared_size = 2 * (uint64_t)get_u16( old->table, AXIS_COUNT ) *
                         get_u16( old->table, SHARED_COUNT );

  Span shared =
    span_part( old->table, get_uint( old->table, SHARED_OFFSET, 4 ),
               (size_t)shared_size );
  Bytes   storage = { 0 };
  size_t* ends    = cv_allocate( job, old->count, sizeof( *ends ) );

  if ( shared.size != shared_size )
    cv_set_error( job, "the shared tuples of the variations are damaged" );

  if ( ends && copy_glyphs( job, old, width, &storage, ends ) )
  {
    size_t size  = storage.count > SHORT_LIMIT ? 4 : 2;
    size_t start = GLYPH_COUNT + width + 6 + size * ( old->count + 1 );

    put_span( job, table, span_part( old->table, 0, SHARED_OFFSET ) );
    put_int( job, table, 4, (int64_t)start );
    put_int( job, table, width, old->count );
    put_int( job, table, 2, size == 4 ? LONG_OFFSETS : 0 );
    put_int( job, table, 4, (int64_t)( start + shared.size ) );

    put_int( job, table, size, 0 );
    for ( uint32_t i = 0; i < old->count; i++ )
      put_int( job, table, size,
               (int64_t)( size == 4 ? ends[i] : ends[i] / 2 ) );

    put_span( job, table, shared );
    put_span( job, table, span_of( &storage ) );
  }

  free( ends );
  free( storage.items );
}

bool
cv_write_variations( const Half* half, Tables* out )
{
  const Source* source = half->set.source;

  Job*       job   = source->job;
  Span       upper = source_table( source, "GVAR" );
  size_t     width = half->upper_case ? 3 : 2;
  Variations old   = { source_table( source, "gvar" ), 2, half->set.count };
  Bytes      table = { 0 };

  if ( is_upper_case( source ) && upper.size )
  {
    old.table = upper;
    old.width = 3;
  }
  else if ( is_upper_case( source ) && old.table.size &&
            source_table( source, "glyf" ).size )
    return job->options->tables == CONVERT_TABLES_HYBRID ||
           FAIL( job, "only the 'glyf' half of this hybrid has variations, "
                      "and they would be lost" );

  if ( !old.table.size )
    return true;

  if ( old.width == width )
    put_span( job, &table, old.table );
  else if ( get_uint( old.table, GLYPH_COUNT, old.width ) != old.count )
    return FAIL( job, "the variations are for another number of glyphs" );
  else
    respell( job, &old, width, &table );

  return cv_add_table( job, out, half->upper_case ? "GVAR" : "gvar", &table );
}
