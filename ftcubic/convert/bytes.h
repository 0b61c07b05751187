/* Big-endian reading and writing that cannot leave its memory. */

#ifndef CONVERT_BYTES_H_
#define CONVERT_BYTES_H_

#include <string.h>

#include "job.h"

typedef struct Span_
{
  const uint8_t* data;
  size_t         size;

} Span;

/* Writing that fails marks the job, so callers check once, at the end. */
typedef ARRAY_OF( uint8_t ) Bytes;

static inline bool
span_has( Span span, size_t offset, size_t size )
{
  return offset <= span.size && size <= span.size - offset;
}

/* Empty unless the whole range is inside. */
static inline Span
span_part( Span span, size_t offset, size_t size )
{
  if ( !size || !span_has( span, offset, size ) )
    return ( Span ){ NULL, 0 };
  return ( Span ){ span.data + offset, size };
}

static inline Span
span_from( Span span, size_t offset )
{
  return span_part( span, offset, span.size - offset );
}

static inline Span
span_of( const Bytes* bytes )
{
  return ( Span ){ bytes->items, bytes->count };
}

/* An unsigned number of `width` bytes; 0 outside the span. */
static inline uint32_t
get_uint( Span span, size_t offset, size_t width )
{
  uint32_t value = 0;

  if ( span.data && span_has( span, offset, width ) )
    for ( size_t i = 0; i < width; i++ )
      value = value << 8 | span.data[offset + i];
  return value;
}

static inline uint16_t
get_u16( Span span, size_t offset )
{
  return (uint16_t)get_uint( span, offset, 2 );
}

static inline int16_t
get_s16( Span span, size_t offset )
{
  return (int16_t)get_u16( span, offset );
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

static inline bool
fits_s16( int64_t value )
{
  return value >= INT16_MIN && value <= INT16_MAX;
}

#endif /* CONVERT_BYTES_H_ */
