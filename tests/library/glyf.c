#include "glyf.h"

#include <stdlib.h>
#include <string.h>

enum
{
  ON_CURVE = 0x01,
  REPEAT   = 0x08,
  CUBIC    = 0x80
};

static uint32_t
u16( const uint8_t* p )
{
  return (uint32_t)p[0] << 8 | p[1];
}

static uint32_t
u32( const uint8_t* p )
{
  return u16( p ) << 16 | u16( p + 2 );
}

static void
put_u32( uint8_t* p, size_t value )
{
  for ( int32_t n = 0; n < 4; n++ )
    p[n] = (uint8_t)( value >> ( 24 - 8 * n ) );
}

static uint8_t*
directory_entry( uint8_t* font, const char* tag )
{
  for ( uint32_t n = 0; n < u16( font + 4 ); n++ )
    if ( memcmp( font + 12 + 16 * n, tag, 4 ) == 0 )
      return font + 12 + 16 * n;

  fail_msg( "the font has no %s table", tag );
  abort();
}

uint8_t*
sfnt_table( uint8_t* font, const char* tag, size_t* size )
{
  const uint8_t* entry = directory_entry( font, tag );

  if ( size )
    *size = u32( entry + 12 );
  return font + u32( entry + 8 );
}

uint8_t*
sfnt_move_to_end(
  uint8_t* font, size_t size, const char* tag, size_t length, size_t padding )
{
  uint8_t* copy = calloc( size + length + padding, 1 );

  if ( !copy )
    abort();
  memcpy( copy, font, size );
  memcpy( copy + size, sfnt_table( font, tag, NULL ), length );
  put_u32( directory_entry( copy, tag ) + 8, size );
  put_u32( directory_entry( copy, tag ) + 12, length );
  return copy;
}

/* `flags` holds the address of each point's flag byte, and one more. */
static size_t
mark_contour( uint8_t** flags, uint32_t first, uint32_t last )
{
  /* A run at either end would have to agree with the other across the wrap. */
  const bool wraps  = !( ( *flags[first] | *flags[last] ) & ON_CURVE );
  size_t     marked = 0;

  for ( uint32_t start = first, end; start <= last; start = end + 1 )
  {
    for ( end = start; end <= last && !( *flags[end] & ON_CURVE ); end++ )
      ;

    const bool at_wrap = wraps && ( start == first || end > last );
    const bool shares_a_byte =
      ( start && flags[start] == flags[start - 1] ) ||
      ( end && flags[end] == flags[end - 1] );

    if ( ( end - start ) % 2 || at_wrap || shares_a_byte )
      continue;
    for ( uint32_t n = start; n < end; n++, marked++ )
      *flags[n] |= CUBIC;
  }
  return marked;
}

static size_t
mark_glyph( uint8_t* glyph )
{
  static uint8_t* flags[0x10001];

  const uint32_t num_contours = u16( glyph );
  size_t         marked       = 0;

  if ( num_contours == 0 || num_contours >= 0x8000 )
    return 0;

  uint8_t*       ends       = glyph + 10;
  const uint32_t num_points = u16( ends + 2 * num_contours - 2 ) + 1;
  uint8_t*       flag       = ends + 2 * num_contours;

  flag += 2 + u16( flag );
  for ( uint32_t n = 0; n < num_points; flag += *flag & REPEAT ? 2 : 1 )
    for ( uint32_t left = *flag & REPEAT ? flag[1] + 1U : 1; left; left-- )
      flags[n++] = flag;
  flags[num_points] = flag;

  for ( uint32_t n = 0; n < num_contours; n++ )
    marked += mark_contour( flags, n ? u16( ends + 2 * n - 2 ) + 1 : 0,
                            u16( ends + 2 * n ) );
  return marked;
}

size_t
mark_even_runs_cubic( uint8_t* font )
{
  uint8_t*       head       = sfnt_table( font, "head", NULL );
  uint8_t*       glyf       = sfnt_table( font, "glyf", NULL );
  const uint8_t* loca       = sfnt_table( font, "loca", NULL );
  const uint32_t num_glyphs = u16( sfnt_table( font, "maxp", NULL ) + 4 );
  const bool     is_long    = u16( head + 50 ) != 0;
  size_t         marked     = 0;

  head[53] = 1;
  for ( uint32_t n = 0; n < num_glyphs; n++ )
  {
    const uint32_t start =
      is_long ? u32( loca + 4 * n ) : 2 * u16( loca + 2 * n );
    const uint32_t end =
      is_long ? u32( loca + 4 * n + 4 ) : 2 * u16( loca + 2 * n + 2 );

    if ( end > start )
      marked += mark_glyph( glyf + start );
  }
  return marked;
}
