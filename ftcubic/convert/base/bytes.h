/* Big-endian writing that cannot leave its memory. */

#ifndef CONVERT_BASE_BYTES_H_
#define CONVERT_BASE_BYTES_H_

#include <string.h>

#include "convert/base/job.h"
#include "sfnt/span.h"

/* Writing that fails marks the job, so callers check once, at the end. */
typedef ARRAY_OF( uint8_t ) Bytes;

static inline Span
span_of( const Bytes* bytes )
{
  return ( Span ){ bytes->items, bytes->count };
}

static inline bool
spans_equal( Span a, Span b )
{
  return a.size == b.size && ( !a.size || !memcmp( a.data, b.data, a.size ) );
}

/* Overwrite a number; nothing happens outside what is written so far. */
static inline void
set_int( Bytes* bytes, size_t offset, size_t width, int64_t value )
{
  if ( bytes->items && span_has( span_of( bytes ), offset, width ) )
    for ( size_t i = 0; i < width; i++ )
      bytes->items[offset + i] =
        (uint8_t)( (uint64_t)value >> ( 8 * ( width - 1 - i ) ) );
}

static inline void
put_int( Job* job, Bytes* bytes, size_t width, int64_t value )
{
  if ( RESERVE( job, *bytes, bytes->count + width ) )
  {
    bytes->count += width;
    set_int( bytes, bytes->count - width, width, value );
  }
}

static inline void
put_span( Job* job, Bytes* bytes, Span span )
{
  if ( span.data && RESERVE( job, *bytes, bytes->count + span.size ) )
  {
    memcpy( bytes->items + bytes->count, span.data, span.size );
    bytes->count += span.size;
  }
}

static inline size_t
padded_size( size_t size )
{
  return ( size + 3 ) & ~(size_t)3;
}

/* Zeros until there are `size` bytes. */
static inline void
put_zeros_to( Job* job, Bytes* bytes, size_t size )
{
  if ( size > bytes->count && RESERVE( job, *bytes, size ) )
  {
    memset( bytes->items + bytes->count, 0, size - bytes->count );
    bytes->count = size;
  }
}

static inline void
put_padding( Job* job, Bytes* bytes )
{
  put_zeros_to( job, bytes, padded_size( bytes->count ) );
}

static inline bool
fits_s16( int64_t value )
{
  return value >= INT16_MIN && value <= INT16_MAX;
}

#endif /* CONVERT_BASE_BYTES_H_ */
