/* Damage that keeps a font file's table directory in order, so that most of */
/* it lands in tables that the new code reads.                               */

#include <string.h>

#include "input.h"
#include "support.h"

size_t
LLVMFuzzerMutate( uint8_t* data, size_t size, size_t max_size );

size_t
LLVMFuzzerCustomMutator( uint8_t* data,
                         size_t   size,
                         size_t   max_size,
                         unsigned seed );

static size_t
read_u32( const uint8_t* p )
{
  return (size_t)p[0] << 24 | (size_t)p[1] << 16 | (size_t)p[2] << 8 | p[3];
}

/* Half of the time one of outlines.  NULL if the entry chosen is broken. */
static uint8_t*
choose_table( uint8_t* data, size_t size, uint64_t* seed, size_t* length )
{
  const size_t count = size > 12 ? data[5] : 0;

  if ( !count || 12 + 16 * count > size )
    return NULL;

  const uint8_t* entry =
    data + 12 + 16 * random_below( seed, (uint32_t)count );

  if ( random_below( seed, 2 ) )
    for ( const uint8_t* other = data + 12; other < data + 12 + 16 * count;
          other += 16 )
      if ( !memcmp( other, "glyf", 4 ) || !memcmp( other, "GLYF", 4 ) ||
           !memcmp( other, "CFF2", 4 ) )
        entry = other;

  const size_t offset = read_u32( entry + 8 );

  *length = read_u32( entry + 12 );
  return offset<size&& * length> 1 && *length <= size - offset ? data + offset
                                                               : NULL;
}

size_t
LLVMFuzzerCustomMutator( uint8_t* data,
                         size_t   size,
                         size_t   max_size,
                         unsigned seed )
{
  uint64_t       state  = seed;
  size_t         length = 0;
  uint8_t*       table  = choose_table( data, size, &state, &length );
  const uint32_t action = random_below( &state, 10 );

  if ( !table || action == 0 )
    return LLVMFuzzerMutate( data, size, max_size );

  uint8_t* place = table + random_below( &state, (uint32_t)length - 1 );

  if ( action <= 2 )
    data[FONT_CHOICES_START + random_below( &state, FONT_CHOICES_SIZE )] =
      (uint8_t)random_below( &state, 256 );
  else if ( action == 3 )
  {
    /* Makes or unmakes a pair of cubic controls. */
    place[0] ^= 0x80;
    place[1] ^= 0x80;
  }
  else if ( action == 4 )
    *place ^= (uint8_t)( random_below( &state, 8 ) << 5 ); /* a composer */
  else
  {
    /* A small window, so that the rest of the table stays in step. */
    const size_t room   = (size_t)( table + length - place );
    const size_t window = room < 16 ? room : 16;

    LLVMFuzzerMutate( place, window, window );
  }
  return size;
}
