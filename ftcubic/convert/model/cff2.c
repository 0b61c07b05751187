#include "convert/model/cff2.h"

#include <stdlib.h>

enum
{
  DICT_CHARSTRINGS = 17,
  DICT_PRIVATE     = 18,
  DICT_SUBROUTINES = 19,
  DICT_VSINDEX     = 22,
  DICT_STORE       = 24,
  DICT_LONG        = 29,
  DICT_REAL        = 30,
  DICT_FONT_DICTS  = CFF2_ESCAPE << 8 | 36,
  DICT_SELECTOR    = CFF2_ESCAPE << 8 | 37
};

bool
cv_cff2_integer( Span data, size_t* at, double* value )
{
  const int first = (int)get_uint( data, *at, 1 );

  if ( first == 28 )
  {
    *value = get_s16( data, *at + 1 );
    *at += 3;
  }
  else if ( first >= 32 && first <= 246 )
  {
    *value = first - 139;
    *at += 1;
  }
  else if ( first >= 247 && first <= 254 )
  {
    const int size =
      ( first - 247 ) % 4 * 256 + (int)get_uint( data, *at + 1, 1 ) + 108;

    *value = first < 251 ? size : -size;
    *at += 2;
  }
  else
    return false;
  return true;
}

/* An operand of `key`, counted from its last; 0 if absent.  Only sizes and */
/* offsets are asked for, so anything else is 0 too.                        */
static size_t
operand_of( Span dict, unsigned key, size_t from_last )
{
  double operands[2] = { 0, 0 };

  for ( size_t at = 0; at < dict.size; )
  {
    unsigned byte  = dict.data[at];
    double   value = 0;

    if ( byte == DICT_LONG )
    {
      value = (int32_t)get_uint( dict, at + 1, 4 );
      at += 5;
    }
    else if ( byte == DICT_REAL )
      for ( at++; at < dict.size && ( dict.data[at++] & 0xF ) != 0xF; )
        continue;
    else if ( !cv_cff2_integer( dict, &at, &value ) )
    {
      at++;
      if ( byte == CFF2_ESCAPE )
        byte = CFF2_ESCAPE << 8 | get_uint( dict, at++, 1 );
      if ( byte == key )
        return (size_t)larger( operands[from_last], 0 );
    }

    operands[1] = operands[0];
    operands[0] = value;
  }
  return 0;
}

/* Empty if the offset is 0. */
static Span
follow( Span table, size_t offset )
{
  return span_from( table, offset ? offset : table.size );
}

static Cff_Index
index_at( Span table, size_t offset )
{
  const Span rest = follow( table, offset );

  return ( Cff_Index ){ rest, get_uint( rest, 0, 4 ) };
}

bool
cv_cff2_item( Cff_Index index, size_t number, Span* item )
{
  const size_t width = get_uint( index.rest, 4, 1 );

  if ( number >= index.count || width < 1 || width > 4 ||
       index.count >= index.rest.size / width )
    return false;

  const Span data =
    span_from( index.rest, 4 + width * ( (size_t)index.count + 1 ) );
  const size_t start = get_uint( index.rest, 5 + width * number, width );
  const size_t end =
    get_uint( index.rest, 5 + width * ( number + 1 ), width );

  *item = span_part( data, start, end - start );
  return start >= 1 && start <= end && end <= data.size;
}

static bool
read_dicts( Job* job, Cff2* font, Span table, Cff_Index index )
{
  for ( size_t i = 0; i < index.count; i++ )
  {
    Span dict;

    if ( !cv_cff2_item( index, i, &dict ) )
      return false;

    const Span rest = follow( table, operand_of( dict, DICT_PRIVATE, 0 ) );
    const Span own =
      span_part( rest, 0, operand_of( dict, DICT_PRIVATE, 1 ) );
    const Font_Dict found = {
      index_at( rest, operand_of( own, DICT_SUBROUTINES, 0 ) ),
      (uint32_t)operand_of( own, DICT_VSINDEX, 0 ) };

    if ( !cv_spend( job, 1 + ( dict.size + own.size ) / 4 ) ||
         !APPEND( job, font->dicts, found ) )
      return false;
  }
  return index.count > 0;
}

bool
cv_cff2_open( Cff2* font, Regions* regions, Span table )
{
  const size_t header = get_uint( table, 2, 1 );
  const Span   top    = span_part( table, header, get_u16( table, 3 ) );
  const Span   store  = follow( table, operand_of( top, DICT_STORE, 0 ) );

  font->subroutines = index_at( table, header + top.size );
  font->charstrings =
    index_at( table, operand_of( top, DICT_CHARSTRINGS, 0 ) );
  font->selector = follow( table, operand_of( top, DICT_SELECTOR, 0 ) );

  return ( ( !store.size || cv_store_open( &font->store, regions,
                                           span_from( store, 2 ) ) ) &&
           read_dicts(
             regions->job, font, table,
             index_at( table, operand_of( top, DICT_FONT_DICTS, 0 ) ) ) ) ||
         FAIL( regions->job, "the 'CFF2' table is damaged" );
}

void
cv_cff2_close( Cff2* font )
{
  free( font->store.regions.items );
  free( font->dicts.items );
}

/* Format 3 has ranges of 2 + 1 bytes, and format 4 of 4 + 2. */
static size_t
select_dict( Span selector, uint32_t glyph )
{
  const size_t format = get_uint( selector, 0, 1 );
  const size_t width  = format == 4 ? 4 : 2;
  const size_t size   = width + width / 2;
  const Span   ranges = span_from( selector, 1 + width );
  size_t       low = 0, high = get_uint( selector, 1, width );

  if ( format == 0 )
    return get_uint( selector, 1 + (size_t)glyph, 1 );

  while ( high - low > 1 )
  {
    const size_t middle = low + ( high - low ) / 2;

    if ( get_uint( ranges, middle * size, width ) <= glyph )
      low = middle;
    else
      high = middle;
  }
  return get_uint( ranges, low * size + width, width / 2 );
}

const Font_Dict*
cv_cff2_dict( const Cff2* font, uint32_t glyph )
{
  const size_t index =
    font->dicts.count > 1 ? select_dict( font->selector, glyph ) : 0;

  return index < font->dicts.count ? font->dicts.items + index : NULL;
}
