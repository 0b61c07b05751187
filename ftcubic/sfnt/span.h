/* Big-endian reading that cannot leave its memory. */

#ifndef SFNT_SPAN_H_
#define SFNT_SPAN_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Span_
{
  const uint8_t* data;
  size_t         size;

} Span;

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

#endif /* SFNT_SPAN_H_ */
