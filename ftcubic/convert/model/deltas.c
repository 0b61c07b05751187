#include "convert/model/deltas.h"

#include <stdlib.h>

typedef struct Cursor_
{
  Span   data;
  size_t at; /* beyond the data, once that has run out */

} Cursor;

static uint32_t
take( Cursor* cursor, size_t width )
{
  cursor->at += width;
  return get_uint( cursor->data, cursor->at - width, width );
}

static bool
is_inside( const Cursor* cursor )
{
  return cursor->at <= cursor->data.size;
}

Gvar
cv_source_gvar( const Source* source )
{
  const bool upper = is_upper_case( source );

  if ( upper && source_table( source, "GVAR" ).size )
    return ( Gvar ){ source_table( source, "GVAR" ), 3 };
  if ( !is_truetype( source ) ||
       ( upper && source_table( source, "glyf" ).size ) )
    return ( Gvar ){ { NULL, 0 }, 2 };
  return ( Gvar ){ source_table( source, "gvar" ), 2 };
}

void
cv_delta_reader_free( Delta_Reader* reader )
{
  free( reader->list.items );
  free( reader->numbers[0].items );
  free( reader->numbers[1].items );
  free( reader->deltas.items );
}

static Tuple_Header
take_tuple( const Delta_Reader* reader, Cursor* headers )
{
  return gvar_next_tuple( reader->gvar, headers->data,
                          reader->regions->num_axes, &headers->at );
}

static bool
list_regions( Delta_Reader* reader, Cursor headers, size_t count )
{
  const size_t axes = reader->regions->num_axes;

  reader->list.count = 0;
  for ( size_t i = 0; i < count; i++ )
  {
    const Tuple_Header tuple = take_tuple( reader, &headers );
    Tent*              tents = cv_draft_region( reader->regions );

    if ( !tents || !tuple.peak.size || !is_inside( &headers ) )
      return false;

    for ( size_t a = 0; a < axes; a++ )
    {
      tents[a] = plain_tent( get_s16( tuple.peak, 2 * a ) );
      if ( tuple.edges.size )
      {
        tents[a].start = get_s16( tuple.edges, 2 * a );
        tents[a].end   = get_s16( tuple.edges, 2 * ( axes + a ) );
      }
    }
    if ( !cv_number_region( reader->regions, &reader->list ) )
      return false;
  }
  return true;
}

/* No numbers stands for all points. */
static bool
take_numbers( Job* job, Cursor* cursor, Numbers* numbers )
{
  size_t   count = take( cursor, 1 );
  uint16_t last  = 0;

  if ( count & POINTS_ARE_WORDS )
    count = ( count & POINTS_IN_RUN ) << 8 | take( cursor, 1 );

  numbers->count = 0;
  while ( numbers->count < count && is_inside( cursor ) )
  {
    const unsigned run = take( cursor, 1 );

    for ( size_t i = 0;
          i <= ( run & POINTS_IN_RUN ) && numbers->count < count; i++ )
    {
      last += (uint16_t)take( cursor, run & POINTS_ARE_WORDS ? 2 : 1 );
      if ( !APPEND( job, *numbers, last ) )
        return false;
    }
  }
  return is_inside( cursor );
}

static bool
take_deltas( Cursor* cursor, Point* deltas, size_t count, int direction )
{
  for ( size_t n = 0; n < count && is_inside( cursor ); )
  {
    const unsigned run = take( cursor, 1 );

    for ( size_t i = 0; i <= ( run & DELTAS_IN_RUN ) && n < count; i++, n++ )
      *( direction == HORIZONTAL ? &deltas[n].x : &deltas[n].y ) =
        run & DELTAS_ARE_ZERO    ? 0
        : run & DELTAS_ARE_WORDS ? (int16_t)take( cursor, 2 )
                                 : (int8_t)take( cursor, 1 );
  }
  return is_inside( cursor );
}

static bool
read_layer( Delta_Reader* reader,
            Cursor        cursor,
            bool          has_own_points,
            Shape*        shape,
            size_t        layer )
{
  Job*     job     = reader->regions->job;
  Numbers* numbers = reader->numbers + has_own_points;

  if ( has_own_points && !take_numbers( job, &cursor, numbers ) )
    return false;

  const size_t count = numbers->count ? numbers->count : shape->flags.count;

  if ( !cv_spend( job, count ) || !RESERVE( job, reader->deltas, count ) ||
       !take_deltas( &cursor, reader->deltas.items, count, HORIZONTAL ) ||
       !take_deltas( &cursor, reader->deltas.items, count, VERTICAL ) )
    return false;

  for ( size_t i = 0; i < count; i++ )
  {
    const size_t point = numbers->count ? numbers->items[i] : i;

    if ( point >= shape->flags.count )
      continue;
    row_of( shape, point )[layer] =
      plus( row_of( shape, point )[layer], reader->deltas.items[i] );
    given_of( shape, point )[layer] = true;
  }
  return true;
}

static bool
read_tuples( Delta_Reader* reader,
             Span          data,
             const Shape*  plain,
             Shape*        shape )
{
  Job*           job     = reader->regions->job;
  const unsigned flags   = get_u16( data, 0 );
  const size_t   count   = flags & TUPLE_NUMBER;
  Cursor         headers = { data, 2 + reader->gvar.width };
  Cursor         body    = { data, get_uint( data, 2, reader->gvar.width ) };

  reader->numbers[0].count = 0;
  if ( !list_regions( reader, headers, count ) ||
       !cv_shape_spread( job, shape, plain, &reader->list ) ||
       ( count && flags & TUPLES_SHARE_POINTS &&
         !take_numbers( job, &body, reader->numbers ) ) )
    return false;

  for ( size_t layer = 1; layer <= count; layer++ )
  {
    const Tuple_Header tuple = take_tuple( reader, &headers );
    const bool         own   = tuple.index & TUPLE_PRIVATE_POINTS;

    /* Readers pass over a tuple that has no points to apply to. */
    if ( ( own || flags & TUPLES_SHARE_POINTS ) &&
         !read_layer( reader, body, own, shape, layer ) )
      return false;
    body.at += tuple.size;
  }
  return true;
}

bool
cv_read_deltas( Delta_Reader* reader,
                uint32_t      glyph,
                const Shape*  plain,
                Shape*        shape )
{
  const Gvar gvar = reader->gvar;
  Span       data = { NULL, 0 };

  if ( ( glyph < get_uint( gvar.table, GVAR_GLYPH_COUNT, gvar.width ) &&
         !gvar_glyph( gvar, glyph, &data ) ) ||
       !read_tuples( reader, data, plain, shape ) )
    return FAIL( reader->regions->job,
                 "the variations of glyph %u are damaged", (unsigned)glyph );

  shape->has_given = true;
  cv_infer_deltas( shape );
  return true;
}

static void
infer_contour( Shape* shape, Range contour, size_t layer )
{
  size_t first = 0;

  while ( first < contour.count &&
          !given_of( shape, contour.first + first )[layer] )
    first++;

  if ( first == contour.count )
  {
    for ( size_t i = 0; i < contour.count; i++ )
      row_of( shape, contour.first + i )[layer] = ( Point ){ 0, 0 };
    return;
  }

  for ( size_t from = first, to = first + 1; to <= first + contour.count;
        to++ )
    if ( given_of( shape, around( contour, to ) )[layer] )
    {
      for ( size_t i = from + 1; i < to; i++ )
      {
        Point* row = row_of( shape, around( contour, i ) );

        row[layer] =
          inferred( row, row_of( shape, around( contour, from ) ),
                    row_of( shape, around( contour, to ) ), layer );
      }
      from = to;
    }
}

void
cv_infer_deltas( Shape* shape )
{
  for ( size_t c = 0; c < shape->ends.count; c++ )
    for ( size_t layer = 1; layer < layers_of( shape ); layer++ )
      infer_contour( shape, contour_of( shape, c ), layer );
}
