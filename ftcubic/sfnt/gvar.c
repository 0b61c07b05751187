#include "sfnt/gvar.h"

bool
gvar_glyph( Gvar gvar, uint32_t glyph, Span* data )
{
  const size_t flags = GVAR_GLYPH_COUNT + gvar.width;
  const size_t size =
    get_u16( gvar.table, flags ) & GVAR_LONG_OFFSETS ? 4 : 2;
  const size_t unit  = size == 2 ? 2 : 1;
  const size_t entry = flags + 6 + size * glyph;
  const size_t start = unit * get_uint( gvar.table, entry, size );
  const size_t end   = unit * get_uint( gvar.table, entry + size, size );
  const Span   storage =
    span_from( gvar.table, get_uint( gvar.table, flags + 2, 4 ) );

  *data = span_part( storage, start, end - start );
  return span_has( gvar.table, entry, 2 * size ) && start <= end &&
         data->size == end - start;
}

static Span
take( Span data, size_t* at, size_t size )
{
  *at += size;
  return span_part( data, *at - size, size );
}

Tuple_Header
gvar_next_tuple( Gvar gvar, Span data, size_t num_axes, size_t* at )
{
  const size_t size   = 2 * num_axes;
  const Span   start  = take( data, at, 4 );
  Tuple_Header tuple  = { .size  = get_u16( start, 0 ),
                          .index = get_u16( start, 2 ) };
  const size_t shared = tuple.index & TUPLE_NUMBER;

  if ( tuple.index & TUPLE_HAS_PEAK )
    tuple.peak = take( data, at, size );
  else if ( shared < get_u16( gvar.table, GVAR_SHARED_COUNT ) )
    tuple.peak = span_part(
      span_from( gvar.table, get_uint( gvar.table, GVAR_SHARED_OFFSET, 4 ) ),
      size * shared, size );
  if ( tuple.index & TUPLE_INTERMEDIATE )
    tuple.edges = take( data, at, 2 * size );
  return tuple;
}
