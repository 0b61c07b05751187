/* A record keeps its size, so the table is changed where it stands.  It is */
/* read from the original, since subtables may share their parts.           */

#include "convert/instance/values.h"

#include "convert/instance/deltas.h"

#define GDEF_STORE 14

enum
{
  SINGLE    = 1,
  PAIR      = 2,
  EXTENSION = 9,
  NUM_KINDS = 4 /* of value; the same bits, shifted, are for their devices */
};

typedef struct Walk_
{
  Job*          job;
  Span          gpos;
  Bytes         pinned;
  Layout_Deltas deltas;

} Walk;

static unsigned
bare_values( unsigned format )
{
  return format >> NUM_KINDS & ~format & 0xFU;
}

static unsigned
pinned_format( unsigned format )
{
  return ( format & ~( bare_values( format ) << NUM_KINDS ) ) |
         bare_values( format );
}

/* Returns where the record ends.  Its offsets count from `parent`. */
static size_t
pin_record( Walk* walk, size_t at, unsigned format, size_t parent )
{
  int32_t fields[2 * NUM_KINDS] = { 0 };
  size_t  from                  = at;

  for ( size_t i = 0; i < COUNT_OF( fields ); i++ )
    if ( format >> i & 1 )
    {
      fields[i] = get_u16( walk->gpos, from );
      from += 2;
    }

  for ( size_t i = 0; i < COUNT_OF( fields ); i++ )
    if ( pinned_format( format ) >> i & 1 )
    {
      if ( i < NUM_KINDS && bare_values( format ) >> i & 1 &&
           fields[i + NUM_KINDS] )
        fields[i] = cv_layout_delta(
          &walk->deltas,
          span_from( walk->gpos, parent + (size_t)fields[i + NUM_KINDS] ) );
      set_int( &walk->pinned, at, 2, fields[i] );
      at += 2;
    }
  return at;
}

/* Each entry is `skipped` bytes, and a record in each of the formats. */
static void
pin_entries( Walk*          walk,
             size_t         at,
             size_t         count,
             size_t         skipped,
             const unsigned formats[2],
             size_t         parent )
{
  for ( size_t i = 0;
        i < count && at < walk->gpos.size && cv_spend( walk->job, 1 ); i++ )
    at =
      pin_record( walk, pin_record( walk, at + skipped, formats[0], parent ),
                  formats[1], parent );
}

static void
pin_subtable( Walk* walk, size_t at, unsigned type )
{
  const Span     table      = span_from( walk->gpos, at );
  const bool     is_first   = get_u16( table, 0 ) == 1;
  const unsigned formats[2] = { get_u16( table, 4 ),
                                type == PAIR ? get_u16( table, 6 ) : 0U };

  if ( ( type != SINGLE && type != PAIR ) || get_u16( table, 0 ) > 2 ||
       !( bare_values( formats[0] ) | bare_values( formats[1] ) ) )
    return;

  for ( size_t i = 0; i < type; i++ )
    set_int( &walk->pinned, at + 4 + 2 * i, 2, pinned_format( formats[i] ) );

  if ( type == SINGLE )
    pin_entries( walk, at + ( is_first ? 6 : 8 ),
                 is_first ? 1 : get_u16( table, 6 ), 0, formats, at );
  else if ( !is_first )
    pin_entries( walk, at + 16,
                 (size_t)get_u16( table, 12 ) * get_u16( table, 14 ), 0,
                 formats, at );
  else
    for ( size_t i = 0; i < get_u16( table, 8 ) && cv_spend( walk->job, 1 );
          i++ )
    {
      const size_t set = at + get_u16( table, 10 + 2 * i );

      if ( set > at )
        pin_entries( walk, set + 2, get_u16( walk->gpos, set ), 2, formats,
                     set );
    }
}

static void
pin_lookup( Walk* walk, size_t lookup )
{
  const Span     gpos = walk->gpos;
  const unsigned type = get_u16( gpos, lookup );

  for ( size_t i = 0;
        i < get_u16( gpos, lookup + 4 ) && cv_spend( walk->job, 1 ); i++ )
  {
    const size_t at = lookup + get_u16( gpos, lookup + 6 + 2 * i );

    if ( type == EXTENSION )
      pin_subtable( walk, at + get_uint( gpos, at + 4, 4 ),
                    get_u16( gpos, at + 2 ) );
    else
      pin_subtable( walk, at, type );
  }
}

bool
cv_pin_bare_values( Source* source )
{
  const Span gdef = source_table( source, "GDEF" );
  Walk walk = { .job = source->job, .gpos = source_table( source, "GPOS" ) };
  const size_t list = get_u16( walk.gpos, 8 );

  if ( !list || get_uint( gdef, 0, 4 ) < 0x10003 ||
       !get_uint( gdef, GDEF_STORE, 4 ) )
    return true;

  cv_layout_deltas_open( &walk.deltas, source, "GDEF", GDEF_STORE );
  put_span( walk.job, &walk.pinned, walk.gpos );
  for ( size_t i = 0; i < get_u16( walk.gpos, list ) && !walk.job->failed;
        i++ )
    pin_lookup( &walk, list + get_u16( walk.gpos, list + 2 + 2 * i ) );

  cv_layout_deltas_close( &walk.deltas );
  return cv_add_table( walk.job, &source->tables, "GPOS", &walk.pinned );
}
