/* Like goes with like, in seven streams.  Of a point's flags only "on the  */
/* curve" is left, so cubics cannot pass.  For overlap flags there is an    */
/* eighth stream, which older decoders ignore or take for damage.           */

#include "convert/pack/glyf_transform.h"

#include <stdlib.h>

#include "convert/pack/glyph_record.h"

/* In the order of the table. */
enum
{
  CONTOUR_COUNTS,
  POINT_COUNTS,
  POINT_FLAGS,
  COORDINATES, /* and the lengths of instructions */
  COMPONENTS,
  BOXES, /* after a bit for each glyph: its box is there */
  INSTRUCTIONS,
  NUM_STREAMS
};

typedef struct Transform_
{
  Job*          job;
  Glyph_Table   table;
  Bytes         streams[NUM_STREAMS];
  Record_Points points;
  size_t        decoded_size; /* of the `glyf` that comes out */
  const char*   loss;         /* or NULL */

} Transform;

/* The format's 255UInt16. */
static void
put_count( Job* job, Bytes* stream, size_t value )
{
  if ( value < 253 )
    put_int( job, stream, 1, (int64_t)value );
  else if ( value < 506 )
    put_int( job, stream, 2, 0xFF00 + (int64_t)value - 253 );
  else if ( value < 762 )
    put_int( job, stream, 2, 0xFE00 + (int64_t)value - 506 );
  else
    put_int( job, stream, 3, 0xFD0000 + (int64_t)value );
}

/* The flag holds the signs, the widths and the high bits of both steps. */
static void
put_step( Transform* t, int32_t dx, int32_t dy, bool on_curve )
{
  const int64_t x = llabs( dx ), y = llabs( dy );
  const int64_t signs = ( dx >= 0 ) + 2 * ( dy >= 0 );

  int64_t flag, low_bits;
  size_t  width = 1;

  if ( !x && y < 1280 )
    flag = 2 * ( y >> 8 ) + ( dy >= 0 ), low_bits = y;
  else if ( !y && x < 1280 )
    flag = 10 + 2 * ( x >> 8 ) + ( dx >= 0 ), low_bits = x;
  else if ( x <= 64 && y <= 64 )
  {
    flag     = 20 + 16 * ( ( x - 1 ) >> 4 ) + 4 * ( ( y - 1 ) >> 4 ) + signs;
    low_bits = ( x - 1 ) % 16 << 4 | ( y - 1 ) % 16;
  }
  else if ( x <= 768 && y <= 768 )
  {
    flag     = 84 + 12 * ( ( x - 1 ) >> 8 ) + 4 * ( ( y - 1 ) >> 8 ) + signs;
    low_bits = ( x - 1 ) % 256 << 8 | ( y - 1 ) % 256;
    width    = 2;
  }
  else if ( x < 4096 && y < 4096 )
    flag = 120 + signs, low_bits = x << 12 | y, width = 3;
  else
    flag = 124 + signs, low_bits = x << 16 | y, width = 4;

  put_int( t->job, t->streams + POINT_FLAGS, 1,
           on_curve ? flag : flag + 128 );
  put_int( t->job, t->streams + COORDINATES, width, low_bits );
}

/* True if the decoder will find the glyph's box from its points. */
static bool
put_points( Transform* t, const Glyph_Record* record )
{
  Box     box = { INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN };
  int32_t x = 0, y = 0;

  for ( size_t i = 0; i < t->points.count; i++ )
  {
    const Record_Point* p = t->points.items + i;

    if ( p->flag & POINT_CUBIC )
      t->loss = "cubics";
    else if ( !i && p->flag & POINT_OVERLAP )
      t->loss = "overlap flags in older decoders";
    put_step( t, p->x - x, p->y - y, p->flag & POINT_ON_CURVE );
    x = p->x;
    y = p->y;
    box =
      ( Box ){ x < box.x_min ? x : box.x_min, y < box.y_min ? y : box.y_min,
               x > box.x_max ? x : box.x_max, y > box.y_max ? y : box.y_max };
  }
  return !memcmp( &box, &record->header.box, sizeof( box ) );
}

static unsigned
decoded_flag( int32_t  delta,
              unsigned is_short,
              unsigned is_same,
              size_t*  size )
{
  *size += !delta ? 0 : abs( delta ) <= UINT8_MAX ? 1 : 2;
  return !delta                     ? is_same
         : abs( delta ) > UINT8_MAX ? 0
         : delta > 0                ? is_short | is_same
                                    : is_short;
}

/* Decoders give points their shortest form, whatever form they had. */
static size_t
decoded_points_size( const Record_Points* points )
{
  Record_Point last    = { 0, 0, 0 };
  size_t       size    = 0;
  unsigned     repeats = UINT8_MAX;

  for ( size_t i = 0; i < points->count; i++ )
  {
    Record_Point p = points->items[i];

    p.flag = (uint8_t)( ( p.flag & POINT_ON_CURVE ) |
                        decoded_flag( p.x - last.x, POINT_X_SHORT,
                                      POINT_X_SAME, &size ) |
                        decoded_flag( p.y - last.y, POINT_Y_SHORT,
                                      POINT_Y_SAME, &size ) );

    repeats = p.flag == last.flag && repeats < UINT8_MAX ? repeats + 1 : 0;
    size += repeats < 2; /* the flag, and then its count */
    last = p;
  }
  return size;
}

static void
put_instructions( Transform* t, Span instructions )
{
  t->decoded_size += 2 + instructions.size;
  put_count( t->job, t->streams + COORDINATES, instructions.size );
  put_span( t->job, t->streams + INSTRUCTIONS, instructions );
}

static void
put_box( Transform* t, uint32_t glyph, const Glyph_Record* record )
{
  Bytes* boxes = t->streams + BOXES;

  set_int( boxes, glyph / 8, 1,
           get_uint( span_of( boxes ), glyph / 8, 1 ) | 0x80U >> glyph % 8 );
  put_span( t->job, boxes,
            span_part( record->data, 2, GLYPH_HEADER_SIZE - 2 ) );
}

static void
put_simple( Transform* t, uint32_t glyph, const Glyph_Record* record )
{
  size_t first = 0;

  if ( !cv_record_points( t->job, record, &t->points ) )
    return;

  for ( size_t at = 0; at < record->contour_ends.size; at += 2 )
  {
    size_t end = get_u16( record->contour_ends, at ) + 1U;

    put_count( t->job, t->streams + POINT_COUNTS, end - first );
    first = end;
  }

  t->decoded_size += GLYPH_HEADER_SIZE + record->contour_ends.size +
                     decoded_points_size( &t->points );
  if ( !put_points( t, record ) )
    put_box( t, glyph, record );
  put_instructions( t, record->instructions );
}

static void
put_composite( Transform* t, uint32_t glyph, const Glyph_Record* record )
{
  Span             rest  = record->components;
  unsigned         flags = 0;
  Record_Component component;

  while ( cv_next_component( &t->table, &rest, &component ) )
    flags |= component.flags;

  t->decoded_size += GLYPH_HEADER_SIZE + record->components.size;
  put_span( t->job, t->streams + COMPONENTS, record->components );
  put_box( t, glyph, record );
  if ( flags & COMPONENT_INSTRUCTIONS )
    put_instructions( t, record->instructions );
}

static void
put_glyphs( Transform* t )
{
  const uint32_t count = t->table.count;

  put_zeros_to( t->job, t->streams + BOXES,
                padded_size( ( count + 7 ) / 8 ) );

  for ( uint32_t i = 0; i < count && !t->loss; i++ )
  {
    Glyph_Record record   = cv_glyph_record( &t->table, i );
    int          contours = record.header.contours;

    put_int( t->job, t->streams + CONTOUR_COUNTS, 2,
             contours < 0 ? -1 : contours );
    if ( contours > 0 )
      put_simple( t, i, &record );
    else if ( contours < 0 )
      put_composite( t, i, &record );
    else if ( get_uint( record.data, 2, 4 ) || get_uint( record.data, 6, 4 ) )
      t->loss = "the box of an empty glyph";
    t->decoded_size = padded_size( t->decoded_size );
  }

  /* Decoders pad each glyph to four bytes, and keep the format of `loca`. */
  if ( !t->loss && !t->table.long_offsets &&
       t->decoded_size > 2 * (size_t)UINT16_MAX )
    t->loss = "the glyphs that its padding puts past the reach of 'loca'";
}

static void
put_table( const Transform* t, Bytes* out )
{
  put_int( t->job, out, 4, 0 ); /* no options */
  put_int( t->job, out, 2, t->table.count );
  put_int( t->job, out, 2, t->table.long_offsets );
  for ( int i = 0; i < NUM_STREAMS; i++ )
    put_int( t->job, out, 4, (int64_t)t->streams[i].count );
  for ( int i = 0; i < NUM_STREAMS; i++ )
    put_span( t->job, out, span_of( t->streams + i ) );
}

void
cv_transform_glyf( Job* job, Span font, Transformed_Glyf* out )
{
  Transform t = { .job = job, .table = cv_glyph_table( font, false ) };

  /* Decoders reject a `glyf` that comes out empty. */
  if ( t.table.glyphs.size < GLYPH_HEADER_SIZE )
    return;

  put_glyphs( &t );
  if ( t.loss )
    cv_note( job,
             "Left out WOFF2's transform of 'glyf', which would lose %s.",
             t.loss );
  else
    put_table( &t, &out->bytes );
  out->decoded_size = t.decoded_size;

  for ( int i = 0; i < NUM_STREAMS; i++ )
    free( t.streams[i].items );
  free( t.points.items );
}
