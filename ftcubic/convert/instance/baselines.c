/* HarfBuzz works out a store's deltas for `MVAR` alone, so it is shown one */
/* that has this table's store and a record for each coordinate.  Positions */
/* count from the start of `BASE`, and 0 stands for none.                   */

#include "convert/instance/baselines.h"

#include <stdlib.h>

#include <hb-ot.h>

#define BASE_STORE      8
#define VARIATION_INDEX 0x8000U
#define MVAR_HEADER     12
#define MVAR_RECORD     8

typedef struct Walk_
{
  Job* job;
  Span base;
  ARRAY_OF( size_t ) coordinates;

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
  if ( count_at( walk, at, 0 ) != 3 ||
       count_at( walk, follow( walk, at, 4 ), 4 ) != VARIATION_INDEX )
    return;

  if ( MVAR_HEADER + MVAR_RECORD * ( walk->coordinates.count + 1 ) >
       UINT16_MAX )
    cv_set_error( walk->job, "'BASE' has too many coordinates that vary" );
  else
    (void)APPEND( walk->job, walk->coordinates, at );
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

static hb_blob_t*
new_stand_in( Walk* walk )
{
  static const char* const name = "MVAR";

  const int64_t count    = (int64_t)walk->coordinates.count;
  const int64_t header[] = {
    1, 0, 0, MVAR_RECORD, count, MVAR_HEADER + MVAR_RECORD * count };
  Tables     tables = { 0 };
  Bytes      mvar   = { 0 };
  hb_blob_t* file   = NULL;

  for ( size_t i = 0; i < COUNT_OF( header ); i++ )
    put_int( walk->job, &mvar, 2, header[i] );
  for ( int64_t i = 0; i < count; i++ )
  {
    put_int( walk->job, &mvar, 4, i );
    put_int( walk->job, &mvar, 4,
             get_uint( walk->base,
                       follow( walk, walk->coordinates.items[i], 4 ), 4 ) );
  }
  put_span( walk->job, &mvar,
            span_from( walk->base, get_uint( walk->base, BASE_STORE, 4 ) ) );

  if ( cv_add_table( walk->job, &tables, name, &mvar ) )
    file = cv_build_file( walk->job, &tables, &name, 1 );
  cv_free_tables( &tables );
  return file;
}

bool
cv_pin_baselines( Source* source )
{
  Walk  walk = { .job = source->job, .base = source_table( source, "BASE" ) };
  Bytes pinned = { 0 };

  if ( get_uint( walk.base, 0, 4 ) < 0x10001 ||
       !get_uint( walk.base, BASE_STORE, 4 ) )
    return true;

  for ( size_t axis = 4; axis <= 6; axis += 2 )
  {
    const size_t scripts = follow( &walk, get_u16( walk.base, axis ), 2 );

    for ( size_t i = 0; i < count_at( &walk, scripts, 0 ); i++ )
      visit_script( &walk, follow( &walk, scripts, 6 + 6 * i ) );
  }

  hb_blob_t* file = new_stand_in( &walk );
  hb_face_t* face = hb_face_create( file, 0 );
  hb_font_t* font = hb_font_create( face );

  cv_source_move_font( source, font );
  put_span( walk.job, &pinned, walk.base );
  set_int( &pinned, BASE_STORE, 4, 0 );
  for ( size_t i = 0; i < walk.coordinates.count; i++ )
  {
    const size_t at = walk.coordinates.items[i];
    const double delta =
      hb_ot_metrics_get_variation( font, (hb_ot_metrics_tag_t)i );

    set_int( &pinned, at, 2, 1 );
    set_int( &pinned, at + 2, 2,
             get_s16( walk.base, at + 2 ) + (int64_t)nearest( delta ) );
  }

  hb_font_destroy( font );
  hb_face_destroy( face );
  hb_blob_destroy( file );
  free( walk.coordinates.items );
  return cv_add_table( walk.job, &source->tables, "BASE", &pinned );
}
