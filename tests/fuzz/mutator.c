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

static bool
is_favoured( const uint8_t* entry )
{
  for ( const char* tag = FAVOURED_TABLES; *tag; tag += 4 )
    if ( !memcmp( entry, tag, 4 ) )
      return true;
  return false;
}

/* Half of the time a favoured one.  NULL if the entry chosen is broken. */
static uint8_t*
choose_table( uint8_t* data, size_t size, uint64_t* seed, size_t* length )
{
  const size_t count = size > 12 ? data[5] : 0;

  if ( !count || 12 + 16 * count > size )
    return NULL;

  const uint8_t* entry =
    data + 12 + 16 * random_below( seed, (uint32_t)count );

  if ( random_below( seed, 2 ) )
    for ( size_t n = 0, found = 0; n < count; n++ )
      if ( is_favoured( data + 12 + 16 * n ) &&
           random_below( seed, (uint32_t)++found ) == 0 )
        entry = data + 12 + 16 * n;

  const size_t offset = read_u32( entry + 8 );

  *length = read_u32( entry + 12 );
  if ( offset >= size || *length > size - offset )
    return NULL;
  return *length > 1 ? data + offset : NULL;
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
