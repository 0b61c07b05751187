#include "convert/pack/glyph_record.h"

#include "convert/reshape/cubic_bit.h"

Glyph_Table
cv_glyph_table( Span font, bool upper_case )
{
  Span        profile = cv_file_table( font, upper_case ? "MAXP" : "maxp" );
  Glyph_Table table   = {
      .upper_case = upper_case,
      .glyphs     = cv_file_table( font, upper_case ? "GLYF" : "glyf" ),
      .locations  = cv_file_table( font, upper_case ? "LOCA" : "loca" ),
      .long_offsets =
        get_u16( cv_file_table( font, "head" ), HEAD_LOCA_FORMAT ) };

  if ( table.glyphs.size )
    table.count = get_uint( profile, MAXP_NUM_GLYPHS, upper_case ? 3 : 2 );
  return table;
}

static size_t
matrix_size( unsigned flags )
{
  return flags & COMPONENT_SCALE      ? 2
         : flags & COMPONENT_XY_SCALE ? 4
         : flags & COMPONENT_MATRIX   ? 8
                                      : 0;
}

bool
cv_next_component( const Glyph_Table* table,
                   Span*              rest,
                   Record_Component*  component )
{
  unsigned flags = get_u16( *rest, 0 );
  size_t   id    = table->upper_case && flags & COMPONENT_WIDE_ID ? 3 : 2;
  size_t   size  = ( flags & COMPONENT_WORDS ? 4 : 2 ) + matrix_size( flags );
  Span     placement = span_part( *rest, 2 + id, size );

  if ( !placement.size )
    return false;

  *component =
    ( Record_Component ){ flags, get_uint( *rest, 2, id ), placement, 0 };
  if ( flags & COMPONENT_OFFSET )
    component->rise =
      flags & COMPONENT_WORDS
        ? get_s16( placement, 2 )
        : (int32_t)( get_uint( placement, 1, 1 ) ^ 128 ) - 128;

  *rest = span_from( *rest, 2 + id + size );
  return true;
}

static Span
instructions_at( Span data )
{
  return span_part( data, 2, get_u16( data, 0 ) );
}

Glyph_Record
cv_glyph_record( const Glyph_Table* table, uint32_t glyph )
{
  Span data = cv_locate_glyph( table->glyphs, table->locations,
                               table->long_offsets, glyph, table->count );
  Span body = span_from( data, GLYPH_HEADER_SIZE );

  Glyph_Record record = { .header = cv_glyph_header( data ), .data = data };

  if ( record.header.contours > 0 )
  {
    size_t ends = 2 * (size_t)record.header.contours;

    body.size = cv_scan_flags( record.header, body, NULL, 0 ).size;

    record.contour_ends = span_part( body, 0, ends );
    record.instructions = instructions_at( span_from( body, ends ) );
    record.points = span_from( body, ends + 2 + record.instructions.size );
  }
  else if ( record.header.contours < 0 )
  {
    Span             rest = body;
    Record_Component last = { .flags = COMPONENT_MORE };

    while ( last.flags & COMPONENT_MORE &&
            cv_next_component( table, &rest, &last ) )
      continue;

    record.components = span_part( body, 0, body.size - rest.size );
    if ( last.flags & COMPONENT_INSTRUCTIONS )
      record.instructions = instructions_at( rest );
  }
  return record;
}

static int32_t
next_delta( Span data, size_t* at, bool is_short, bool is_same )
{
  if ( is_short )
    return (int32_t)get_uint( data, ( *at )++, 1 ) * ( is_same ? 1 : -1 );
  if ( is_same )
    return 0;
  *at += 2;
  return get_s16( data, *at - 2 );
}

bool
cv_record_points( Job*                job,
                  const Glyph_Record* record,
                  Record_Points*      points )
{
  Span    data  = record->points;
  size_t  count = record->header.points, at = 0;
  int32_t x = 0, y = 0;

  points->count = 0;
  if ( !RESERVE( job, *points, count ) )
    return false;

  while ( points->count < count )
  {
    uint8_t  flag    = (uint8_t)get_uint( data, at++, 1 );
    uint32_t repeats = flag & POINT_REPEAT ? get_uint( data, at++, 1 ) : 0;

    for ( uint32_t i = 0; i <= repeats && points->count < count; i++ )
      points->items[points->count++].flag = flag;
  }

  for ( Record_Point* p = points->items; p < points->items + count; p++ )
    p->x = x += next_delta( data, &at, p->flag & POINT_X_SHORT,
                            p->flag & POINT_X_SAME );
  for ( Record_Point* p = points->items; p < points->items + count; p++ )
    p->y = y += next_delta( data, &at, p->flag & POINT_Y_SHORT,
                            p->flag & POINT_Y_SAME );
  return true;
}
