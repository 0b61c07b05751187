/* Positions count from the start of `BASE`, and 0 stands for none. */

#include "convert/instance/baselines.h"

#include "convert/instance/deltas.h"

#define BASE_STORE 8

typedef struct Walk_
{
  Job*          job;
  Span          base;
  Bytes         pinned;
  Layout_Deltas deltas;

} Walk;

static size_t
follow( Walk* walk, size_t from, size_t field )
{
  const size_t offset = from ? get_u16( walk->base, from + field ) : 0;

  return cv_spend( walk->job, 1 ) && offset ? from + offset : 0;
}

static size_t
count_at( const Walk* walk, size_t from, size_t field )
{
  return from && !walk->job->failed ? get_u16( walk->base, from + field ) : 0;
}

static void
visit_coordinate( Walk* walk, size_t at )
{
  const size_t place =
    count_at( walk, at, 0 ) == 3 ? follow( walk, at, 4 ) : 0;
  const Span device = span_from( walk->base, place );

  if ( !place || !is_variation_index( device ) )
    return;
  set_int( &walk->pinned, at, 2, 1 );
  set_int( &walk->pinned, at + 2, 2,
           get_s16( walk->base, at + 2 ) +
             cv_layout_delta( &walk->deltas, device ) );
}

static void
visit_extents( Walk* walk, size_t at )
{
  for ( size_t side = 0; side <= 2; side += 2 )
  {
    visit_coordinate( walk, follow( walk, at, side ) );
    for ( size_t i = 0; i < count_at( walk, at, 4 ); i++ )
      visit_coordinate( walk, follow( walk, at, 10 + 8 * i + side ) );
  }
}

static void
visit_script( Walk* walk, size_t at )
{
  const size_t values = follow( walk, at, 0 );

  for ( size_t i = 0; i < count_at( walk, values, 2 ); i++ )
    visit_coordinate( walk, follow( walk, values, 4 + 2 * i ) );

  visit_extents( walk, follow( walk, at, 2 ) );
  for ( size_t i = 0; i < count_at( walk, at, 4 ); i++ )
    visit_extents( walk, follow( walk, at, 10 + 6 * i ) );
}

bool
cv_pin_baselines( Source* source )
{
  Walk walk = { .job = source->job, .base = source_table( source, "BASE" ) };

  if ( get_uint( walk.base, 0, 4 ) < 0x10001 ||
       !get_uint( walk.base, BASE_STORE, 4 ) )
    return true;

  cv_layout_deltas_open( &walk.deltas, source, "BASE", BASE_STORE );
  put_span( walk.job, &walk.pinned, walk.base );
  set_int( &walk.pinned, BASE_STORE, 4, 0 );
  for ( size_t axis = 4; axis <= 6; axis += 2 )
  {
    const size_t scripts = follow( &walk, get_u16( walk.base, axis ), 2 );

    for ( size_t i = 0; i < count_at( &walk, scripts, 0 ); i++ )
      visit_script( &walk, follow( &walk, scripts, 6 + 6 * i ) );
  }

  cv_layout_deltas_close( &walk.deltas );
  return cv_add_table( walk.job, &source->tables, "BASE", &walk.pinned );
}
