/* `gvar` and `GVAR` differ in the width of two fields: the glyph count, */
/* and each glyph's offset to its deltas.  New points come with tuples   */
/* of the right width; kept ones may need theirs respelled.              */

#include <stdlib.h>

#include "convert/model/deltas.h"
#include "convert/write/tables.h"

#define VERSION     0x00010000
#define SHORT_LIMIT ( 2 * (size_t)UINT16_MAX )

/* Fills `storage`, and `ends` with where each glyph's data ends in it. */
static bool
copy_glyphs( Job*        job,
             const Gvar* old,
             uint32_t    count,
             size_t      width,
             Bytes*      storage,
             size_t*     ends )
{
  for ( uint32_t i = 0; i < count; i++ )
  {
    Span    data;
    bool    intact = gvar_glyph( *old, i, &data );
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

static size_t
width_for( const Half* half )
{
  return half->upper_case ? 3 : 2;
}

static void
put_table( const Half*   half,
           size_t        axes,
           Span          shared,
           Span          storage,
           const size_t* ends,
           Bytes*        table )
{
  Job*           job   = half->set.job;
  const uint32_t count = half->set.count;
  const size_t   size  = storage.size > SHORT_LIMIT ? 4 : 2;
  const size_t   start =
    GVAR_GLYPH_COUNT + width_for( half ) + 6 + size * ( count + 1 );

  put_int( job, table, 4, VERSION );
  put_int( job, table, 2, (int64_t)axes );
  put_int( job, table, 2, axes ? (int64_t)( shared.size / 2 / axes ) : 0 );
  put_int( job, table, 4, (int64_t)start );
  put_int( job, table, width_for( half ), count );
  put_int( job, table, 2, size == 4 ? GVAR_LONG_OFFSETS : 0 );
  put_int( job, table, 4, (int64_t)( start + shared.size ) );

  put_int( job, table, size, 0 );
  for ( uint32_t i = 0; i < count; i++ )
    put_int( job, table, size,
             (int64_t)( size == 4 ? ends[i] : ends[i] / 2 ) );

  put_span( job, table, shared );
  put_span( job, table, storage );
}

static void
respell( const Half* half, const Gvar* old, Bytes* table )
{
  Job*           job  = half->set.job;
  const size_t   axes = get_u16( old->table, GVAR_AXIS_COUNT );
  const uint64_t shared_size =
    2 * (uint64_t)axes * get_u16( old->table, GVAR_SHARED_COUNT );

  const Span shared =
    span_part( old->table, get_uint( old->table, GVAR_SHARED_OFFSET, 4 ),
               (size_t)shared_size );
  Bytes   storage = { 0 };
  size_t* ends    = cv_allocate( job, half->set.count, sizeof( *ends ) );

  if ( shared.size != shared_size )
    cv_set_error( job, "the shared tuples of the variations are damaged" );

  if ( ends && copy_glyphs( job, old, half->set.count, width_for( half ),
                            &storage, ends ) )
    put_table( half, axes, shared, span_of( &storage ), ends, table );

  free( ends );
  free( storage.items );
}

bool
cv_write_variations( const Half* half, Tables* out )
{
  const Source* source = half->set.source;
  const Varied* varied = &half->varied;
  const Gvar    old    = cv_source_gvar( source );

  Job*  job   = source->job;
  Bytes table = { 0 };

  if ( varied->model.set )
    put_table( half, varied->model.regions.num_axes,
               span_of( &varied->shared_tuples ), span_of( &varied->tuples ),
               varied->ends, &table );
  else if ( !old.table.size )
    return !is_upper_case( source ) || !source_table( source, "gvar" ).size ||
           ( half->set.kept &&
             job->options->tables == CONVERT_TABLES_HYBRID ) ||
           FAIL( job, "only the 'glyf' half of this hybrid has variations, "
                      "and they would be lost" );
  else if ( old.width == width_for( half ) )
    put_span( job, &table, old.table );
  else if ( get_uint( old.table, GVAR_GLYPH_COUNT, old.width ) !=
            half->set.count )
    return FAIL( job, "the variations are for another number of glyphs" );
  else
    respell( half, &old, &table );

  return cv_add_table( job, out, half->upper_case ? "GVAR" : "gvar", &table );
}
