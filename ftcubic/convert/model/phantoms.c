#include "convert/model/phantoms.h"

#include <stdlib.h>

/* Where `HVAR` and `VVAR` keep their offsets. */
#define STORE       4
#define ADVANCE_MAP 8
#define BEARING_MAP 12
#define ORIGIN_MAP  20

static const char* const table_names[2] = { "HVAR", "VVAR" };

static bool
damaged( const Metric_Reader* reader, int direction )
{
  return FAIL( reader->job, "the '%s' table is damaged",
               table_names[direction] );
}

bool
cv_metric_reader_open( Metric_Reader*   reader,
                       Regions*         regions,
                       const Glyph_Set* set )
{
  reader->job              = set->job;
  reader->has_own_phantoms = is_truetype( set->source );
  reader->origins_follow_tops =
    set->origins_follow_tops && set->metrics_header[VERTICAL].size;

  for ( int direction = HORIZONTAL; direction <= VERTICAL; direction++ )
  {
    const Span table = source_table( set->source, table_names[direction] );

    if ( !table.size || !set->metrics_header[direction].size )
      continue;

    reader->tables[direction] = table;
    if ( !cv_store_open( reader->stores + direction, regions,
                         span_from( table, get_uint( table, STORE, 4 ) ) ) )
      return damaged( reader, direction );
  }
  return true;
}

void
cv_metric_reader_close( Metric_Reader* reader )
{
  free( reader->stores[HORIZONTAL].regions.items );
  free( reader->stores[VERTICAL].regions.items );
  free( reader->columns.items );
  free( reader->regions.items );
  free( reader->deltas.items );
  cv_shape_free( &reader->unsorted );
}

/* The subtable and the row that an index map gives a glyph. */
static void
map_glyph( Span map, uint32_t glyph, size_t* subtable, size_t* row )
{
  const size_t   width  = get_uint( map, 0, 1 ) ? 4 : 2;
  const unsigned format = get_uint( map, 1, 1 );
  const size_t   count  = get_uint( map, 2, width );
  const size_t   size   = ( format >> 4 & 3 ) + 1;
  const unsigned bits   = ( format & 0xF ) + 1;

  *subtable = 0;
  *row      = glyph;
  if ( count )
  {
    const uint32_t entry = get_uint(
      map, 2 + width + size * ( glyph < count ? glyph : count - 1 ), size );

    *subtable = entry >> bits;
    *row      = entry & ( ( 1U << bits ) - 1 );
  }
}

/* Add a layer in which the phantoms move by `delta` times their `weights`. */
static bool
add_layer( Metric_Reader* reader,
           uint32_t       region,
           double         delta,
           const Point    weights[NUM_PHANTOMS] )
{
  bool moves = false;

  for ( int i = 0; i < NUM_PHANTOMS; i++ )
    moves |= !is_zero( times( weights[i], delta ) );
  if ( !moves )
    return true;

  for ( int i = 0; i < NUM_PHANTOMS; i++ )
    if ( !APPEND( reader->job, reader->deltas, times( weights[i], delta ) ) )
      return false;
  return APPEND( reader->job, reader->regions, region );
}

static bool
add_item( Metric_Reader* reader,
          int            direction,
          size_t         field,
          uint32_t       glyph,
          const Point    weights[NUM_PHANTOMS] )
{
  const Span        table  = reader->tables[direction];
  const Item_Store* store  = reader->stores + direction;
  const size_t      offset = get_uint( table, field, 4 );
  size_t            index, row;
  Span              data;

  if ( !table.size || ( !offset && field != ADVANCE_MAP ) )
    return true;

  map_glyph( span_from( table, offset ? offset : table.size ), glyph, &index,
             &row );
  if ( index >= get_u16( store->table, 6 ) )
    return true;
  if ( !cv_store_subtable( reader->job, store, index, &data,
                           &reader->columns ) )
    return damaged( reader, direction );

  for ( size_t i = 0; i < reader->columns.count; i++ )
  {
    const double delta = cv_store_cell( data, row, i );

    if ( isnan( delta ) )
      return damaged( reader, direction );
    if ( !add_layer( reader, reader->columns.items[i], delta, weights ) )
      return false;
  }
  return true;
}

size_t
cv_top_point( const Shape* outline )
{
  size_t top = 0;

  for ( size_t p = 1; p < outline->flags.count; p++ )
    if ( row_of( outline, p )->y > row_of( outline, top )->y )
      top = p;
  return top;
}

/* With no `VORG` the origin is a bearing above the outline.  No deltas can */
/* say that, but they can follow the point that is its top at the default.  */
static bool
add_origin( Metric_Reader* reader, uint32_t glyph, const Shape* outline )
{
  static const Point both[NUM_PHANTOMS] = {
    [PHANTOM_TOP] = { 0, 1 }, [PHANTOM_BOTTOM] = { 0, 1 } };

  if ( !reader->origins_follow_tops )
    return add_item( reader, VERTICAL, ORIGIN_MAP, glyph, both );

  const size_t top = cv_top_point( outline );

  for ( size_t i = 0; i < outline->regions.count; i++ )
    if ( !add_layer( reader, outline->regions.items[i],
                     nearest( row_of( outline, top )[i + 1].y ), both ) )
      return false;
  return add_item( reader, VERTICAL, BEARING_MAP, glyph, both );
}

static bool
add_own( Metric_Reader* reader, const Shape* outline )
{
  const size_t first = outline->flags.count - NUM_PHANTOMS;
  const size_t right =
    reader->tables[HORIZONTAL].size ? PHANTOM_LEFT : PHANTOM_RIGHT;
  const size_t bottom =
    reader->tables[VERTICAL].size ? PHANTOM_TOP : PHANTOM_BOTTOM;

  for ( size_t layer = 1; layer < layers_of( outline ); layer++ )
  {
    const Point own[NUM_PHANTOMS] = {
      { row_of( outline, first + PHANTOM_LEFT )[layer].x, 0 },
      { row_of( outline, first + right )[layer].x, 0 },
      { 0, row_of( outline, first + PHANTOM_TOP )[layer].y },
      { 0, row_of( outline, first + bottom )[layer].y } };

    if ( !add_layer( reader, outline->regions.items[layer - 1], 1, own ) )
      return false;
  }
  return true;
}

bool
cv_read_phantoms( Metric_Reader* reader,
                  uint32_t       glyph,
                  const Shape*   outline,
                  Shape*         phantoms )
{
  static const Point right[NUM_PHANTOMS] = { [PHANTOM_RIGHT] = { 1, 0 } };
  static const Point down[NUM_PHANTOMS]  = { [PHANTOM_BOTTOM] = { 0, -1 } };

  Shape* unsorted = &reader->unsorted;

  reader->regions.count = reader->deltas.count = 0;
  if ( !add_item( reader, HORIZONTAL, ADVANCE_MAP, glyph, right ) ||
       !add_item( reader, VERTICAL, ADVANCE_MAP, glyph, down ) ||
       !( reader->has_own_phantoms ? add_own( reader, outline )
                                   : add_origin( reader, glyph, outline ) ) ||
       !cv_shape_start( reader->job, unsorted, &reader->regions ) ||
       !cv_shape_add_lone( reader->job, unsorted, NUM_PHANTOMS ) )
    return false;

  for ( size_t i = 0; i < reader->deltas.count; i++ )
    row_of( unsorted, i % NUM_PHANTOMS )[1 + i / NUM_PHANTOMS] =
      reader->deltas.items[i];
  return cv_shape_gather( reader->job, phantoms, unsorted, NULL );
}
