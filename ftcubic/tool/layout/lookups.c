#include "tool/layout/lookups.h"

#include "tool/layout/limits.h"

enum
{
  LOOKUP_LIST_OFFSET = 8,
  RANGE_SIZE         = 6
};

Pair_Kind
pair_kind_of( Lookup_Type type )
{
  return type == LOOKUP_PAIR      ? PAIRS_KERNING
         : type == LOOKUP_CURSIVE ? PAIRS_CURSIVE
         : type >= LOOKUP_MARK    ? PAIRS_MARKS
                                  : PAIR_KINDS;
}

const char*
pair_kind_silences( Pair_Kind kind )
{
  static const char* const tags[PAIR_KINDS] = {
    "mark mkmk abvm blwm curs ", "kern dist curs ",
    "kern dist mark mkmk abvm blwm " };

  return tags[kind];
}

void
lookups_open( Lookups* lookups, Prober* prober, Stage stage )
{
  hb_blob_t* blob =
    hb_face_reference_table( prober->font->tables, stage_table( stage ) );
  unsigned    size;
  const char* data = hb_blob_get_data( blob, &size );

  *lookups = ( Lookups ){ prober,
                          stage,
                          blob,
                          { (const uint8_t*)data, size },
                          (int32_t)prober->repertoire->glyphs.count,
                          MAX_LOOKUP_STEPS };
}

void
lookups_close( Lookups* lookups )
{
  hb_blob_destroy( lookups->blob );
}

bool
lookups_spend( Lookups* lookups, size_t steps )
{
  if ( steps >= lookups->steps_left )
  {
    lookups->steps_left        = 0;
    lookups->prober->truncated = true;
    return false;
  }
  lookups->steps_left -= steps;
  return !lookups->prober->failed;
}

size_t
lookups_count( Lookups* lookups, Span span, size_t at )
{
  const size_t count = get_u16( span, at );

  return lookups_spend( lookups, count + 1 ) ? count : 0;
}

Span
follow( Span span, size_t at )
{
  return get_u16( span, at ) ? span_from( span, get_u16( span, at ) )
                             : ( Span ){ NULL, 0 };
}

bool
lookups_subtable( Lookups*  lookups,
                  unsigned  lookup,
                  size_t    index,
                  Subtable* subtable )
{
  static const Lookup_Type types[STAGE_COUNT][9] = {
    { LOOKUP_UNKNOWN, LOOKUP_SINGLE, LOOKUP_SINGLE, LOOKUP_ALTERNATE,
      LOOKUP_LIGATURE, LOOKUP_CONTEXT, LOOKUP_CHAINED, LOOKUP_UNKNOWN,
      LOOKUP_REVERSE },
    { LOOKUP_UNKNOWN, LOOKUP_SINGLE, LOOKUP_PAIR, LOOKUP_CURSIVE, LOOKUP_MARK,
      LOOKUP_MARK_TO_LIGATURE, LOOKUP_MARK, LOOKUP_CONTEXT,
      LOOKUP_CHAINED } };
  static const uint16_t extension[STAGE_COUNT] = { 7, 9 };

  const Span list   = follow( lookups->table, LOOKUP_LIST_OFFSET );
  const Span header = follow( list, 2 + 2 * (size_t)lookup );
  uint16_t   type   = get_u16( header, 0 );
  Span       bytes  = follow( header, 6 + 2 * index );

  if ( lookup >= get_u16( list, 0 ) || index >= get_u16( header, 4 ) ||
       !lookups_spend( lookups, 16 ) )
    return false;
  if ( type == extension[lookups->stage] )
  {
    type  = get_u16( bytes, 2 );
    bytes = span_from( bytes, get_uint( bytes, 4, 4 ) );
  }
  *subtable =
    ( Subtable ){ type < LENGTH_OF( types[0] ) ? types[lookups->stage][type]
                                               : LOOKUP_UNKNOWN,
                  get_u16( bytes, 0 ), bytes };
  return true;
}

void
coverage_read( Lookups* lookups, Span coverage, Glyph_Array* glyphs )
{
  const uint16_t format = get_u16( coverage, 0 );
  const size_t   count  = lookups_count( lookups, coverage, 2 );
  int32_t        next   = 0;

  for ( size_t i = 0; i < count && ( format == 1 || format == 2 ); i++ )
  {
    const size_t  at    = 4 + i * ( format == 1 ? 2 : RANGE_SIZE );
    const int32_t first = get_u16( coverage, at );
    const int32_t last  = format == 1 ? first : get_u16( coverage, at + 2 );

    /* Ranges that overlap could name billions of glyphs. */
    if ( last < first || ( format == 2 && first < next ) ||
         !lookups_spend( lookups, (size_t)( last - first ) ) )
      continue;
    for ( next = first; next <= last; next++ )
      if ( !ARRAY_ADD( glyphs, next ) )
      {
        lookups->prober->failed = true;
        return;
      }
  }
}

uint16_t*
classes_read( Lookups* lookups, Span definition )
{
  if ( !lookups_spend( lookups, (size_t)lookups->glyph_count ) )
    return NULL;

  const uint16_t format = get_u16( definition, 0 );
  const size_t   count =
    lookups_count( lookups, definition, format == 1 ? 4 : 2 );
  uint16_t* classes =
    allocate( (size_t)lookups->glyph_count, sizeof *classes );

  lookups->prober->failed |= !classes;
  for ( size_t i = 0; classes && i < count && ( format == 1 || format == 2 );
        i++ )
  {
    const size_t   at    = 4 + i * RANGE_SIZE;
    const int32_t  first = format == 1 ? get_u16( definition, 2 ) + (int32_t)i
                                       : get_u16( definition, at );
    const int32_t  last = format == 1 ? first : get_u16( definition, at + 2 );
    const uint16_t value =
      get_u16( definition, format == 1 ? 6 + 2 * i : at + 4 );

    for ( int32_t glyph = first;
          glyph <= last && glyph < lookups->glyph_count &&
          lookups_spend( lookups, 1 );
          glyph++ )
      classes[glyph] = value;
  }
  return classes;
}

size_t
pair_values_size( const Subtable* subtable )
{
  return 2 * (size_t)__builtin_popcount( get_uint( subtable->bytes, 4, 4 ) &
                                         0x00FF00FFU );
}
