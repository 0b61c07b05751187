#include "convert/vary/tuples.h"

#define MAX_NUMBERED_POINTS 0x7FFF

/* The points of one layer that are written. */
typedef struct Selection_
{
  const Shape* shape;
  size_t       layer;
  bool         all;

} Selection;

/* The first from `point` on, or the count of points. */
static size_t
next_given( const Selection* s, size_t point )
{
  while ( !s->all && point < s->shape->flags.count &&
          !given_of( s->shape, point )[s->layer] )
    point++;
  return point;
}

static size_t
count_given( const Selection* s )
{
  size_t count = 0;

  for ( size_t p = 0; p < s->shape->flags.count; p++ )
    count += s->all || given_of( s->shape, p )[s->layer];
  return count;
}

/* A run that is being written: its first byte counts its items. */
typedef struct Run_
{
  size_t   at;
  unsigned kind;
  unsigned count; /* 0 before the first */

} Run;

static void
add_to_run( Job* job, Bytes* bytes, Run* run, unsigned kind, unsigned mask )
{
  if ( !run->count || run->kind != kind || run->count > mask )
  {
    *run = ( Run ){ bytes->count, kind, 0 };
    put_int( job, bytes, 1, 0 );
  }
  set_int( bytes, run->at, 1, kind | run->count++ );
}

static bool
put_numbers( Job* job, const Selection* s, Bytes* bytes )
{
  const size_t total = s->shape->flags.count;
  const size_t count = count_given( s );
  Run          run   = { 0 };

  if ( count == total )
  {
    put_int( job, bytes, 1, 0 );
    return true;
  }

  if ( count <= POINTS_IN_RUN )
    put_int( job, bytes, 1, (int64_t)count );
  else
    put_int( job, bytes, 2, (int64_t)( count | POINTS_ARE_WORDS << 8 ) );

  for ( size_t last = 0, p = next_given( s, 0 ); p < total;
        last = p, p = next_given( s, p + 1 ) )
  {
    const bool words = p - last > UINT8_MAX;

    add_to_run( job, bytes, &run, words ? POINTS_ARE_WORDS : 0,
                POINTS_IN_RUN );
    put_int( job, bytes, words ? 2 : 1, (int64_t)( p - last ) );
  }
  return count <= MAX_NUMBERED_POINTS;
}

/* Zero past the end. */
static int64_t
delta_at( const Selection* s, size_t point, int direction )
{
  if ( point >= s->shape->flags.count )
    return 0;

  const Point delta = row_of( s->shape, point )[s->layer];

  return (int64_t)nearest( direction == HORIZONTAL ? delta.x : delta.y );
}

static bool
fits_byte( int64_t delta )
{
  return delta >= INT8_MIN && delta <= INT8_MAX;
}

/* A run goes on over one delta that would fit a narrower kind. */
static unsigned
kind_of( const Run* run, int64_t delta, int64_t next, bool is_last )
{
  const bool in_bytes = run->count && !run->kind;
  const bool in_words = run->count && run->kind == DELTAS_ARE_WORDS;

  if ( !delta )
    return in_bytes && ( is_last || ( next && fits_byte( next ) ) )
             ? 0
             : DELTAS_ARE_ZERO;
  return !fits_byte( delta ) || ( in_words && !fits_byte( next ) )
           ? DELTAS_ARE_WORDS
           : 0;
}

static bool
put_deltas( Job* job, const Selection* s, Bytes* bytes )
{
  const size_t total = s->shape->flags.count;
  bool         fits  = true;

  for ( int direction = HORIZONTAL; direction <= VERTICAL; direction++ )
  {
    Run run = { 0 };

    for ( size_t p = next_given( s, 0 ), next; p < total; p = next )
    {
      next = next_given( s, p + 1 );

      const int64_t  delta = delta_at( s, p, direction );
      const unsigned kind =
        kind_of( &run, delta, delta_at( s, next, direction ), next == total );

      add_to_run( job, bytes, &run, kind, DELTAS_IN_RUN );
      if ( kind != DELTAS_ARE_ZERO )
        put_int( job, bytes, kind ? 2 : 1, delta );
      fits &= fits_s16( delta );
    }
  }
  return fits;
}

size_t
cv_layer_size(
  Job* job, const Shape* shape, size_t layer, bool all, Bytes* scratch )
{
  const Selection s = { shape, layer, all };

  scratch->count = 0;
  return put_numbers( job, &s, scratch ) && put_deltas( job, &s, scratch )
           ? scratch->count
           : SIZE_MAX;
}

static bool
is_written( const Shape* shape, size_t layer )
{
  return next_given( &( Selection ){ shape, layer, false }, 0 ) <
         shape->flags.count;
}

static bool
same_points( const Shape* shape, size_t a, size_t b )
{
  for ( size_t p = 0; p < shape->flags.count; p++ )
    if ( given_of( shape, p )[a] != given_of( shape, p )[b] )
      return false;
  return true;
}

/* The layer whose points most others have, if there is one, found by vote. */
static size_t
most_common( const Shape* shape )
{
  size_t best = 0, votes = 0;

  for ( size_t layer = 1; layer < layers_of( shape ); layer++ )
  {
    if ( !is_written( shape, layer ) )
      continue;
    if ( !votes )
      best = layer;
    votes = same_points( shape, best, layer ) ? votes + 1 : votes - 1;
  }
  return best;
}

static bool
is_intermediate( const Tent* tents, size_t axes )
{
  for ( size_t a = 0; a < axes; a++ )
    if ( tents[a].start != plain_tent( tents[a].peak ).start ||
         tents[a].end != plain_tent( tents[a].peak ).end )
      return true;
  return false;
}

/* With its size and the flag for its points left out. */
static void
put_header( Job*                job,
            const Tuple_Format* format,
            uint32_t            region,
            Bytes*              bytes )
{
  const size_t   axes   = format->regions->num_axes;
  const Tent*    tents  = tents_of( format->regions, region );
  const unsigned number = format->shared[region];
  const bool     edges  = is_intermediate( tents, axes );

  put_int( job, bytes, 2, 0 );
  put_int( job, bytes, 2, number | ( edges ? TUPLE_INTERMEDIATE : 0 ) );
  for ( size_t a = 0; number == TUPLE_HAS_PEAK && a < axes; a++ )
    put_int( job, bytes, 2, tents[a].peak );
  for ( size_t a = 0; edges && a < 2 * axes; a++ )
    put_int( job, bytes, 2, a < axes ? tents[a].start : tents[a - axes].end );
}

/* Append a layer's data, and finish the header at `*header` and pass it. */
static bool
put_layer( Job*             job,
           const Selection* s,
           size_t           shared,
           size_t           axes,
           size_t*          header,
           Bytes*           bytes )
{
  const size_t   start = bytes->count;
  const bool     own   = !same_points( s->shape, shared, s->layer );
  const unsigned index = get_u16( span_of( bytes ), *header + 2 );

  if ( ( own && !put_numbers( job, s, bytes ) ) ||
       !put_deltas( job, s, bytes ) )
    return false;

  set_int( bytes, *header, 2, (int64_t)( bytes->count - start ) );
  set_int( bytes, *header + 2, 2,
           index | ( own ? TUPLE_PRIVATE_POINTS : 0 ) );
  *header += 4 + ( index & TUPLE_HAS_PEAK ? 2 * axes : 0 ) +
             ( index & TUPLE_INTERMEDIATE ? 4 * axes : 0 );
  return bytes->count - start <= UINT16_MAX;
}

bool
cv_put_tuples( Job*                job,
               const Tuple_Format* format,
               const Shape*        shape,
               Bytes*              bytes )
{
  const size_t shared = most_common( shape );
  size_t       header = 2 + format->width;
  unsigned     count  = 0;

  bytes->count = 0;
  if ( !shared )
    return true;

  put_int( job, bytes, header, 0 );
  for ( size_t layer = 1; layer < layers_of( shape ); layer++ )
    if ( is_written( shape, layer ) )
    {
      put_header( job, format, shape->regions.items[layer - 1], bytes );
      count++;
    }

  set_int( bytes, 0, 2, count | TUPLES_SHARE_POINTS );
  set_int( bytes, 2, format->width, (int64_t)bytes->count );

  bool ok = !( bytes->count >> 8 * format->width ) &&
            put_numbers( job, &( Selection ){ shape, shared, false }, bytes );

  for ( size_t layer = 1; ok && layer < layers_of( shape ); layer++ )
    ok = !is_written( shape, layer ) ||
         put_layer( job, &( Selection ){ shape, layer, false }, shared,
                    format->regions->num_axes, &header, bytes );
  return ok && !job->failed;
}
