#include "tool/layout/pair_classes.h"

#include <hb-aat.h>

#include "tool/layout/witnesses.h"

enum
{
  FIRST,
  SECOND,

  /* How many glyphs are tried where a table's pairs cannot be read. */
  BLIND_GLYPHS = 1024
};

uint64_t
signature_with( uint64_t signature, uint64_t fact )
{
  uint64_t hash = ( signature ^ fact ) + 0x9E3779B97F4A7C15U;

  hash = ( hash ^ hash >> 30 ) * 0xBF58476D1CE4E5B9U;
  hash = ( hash ^ hash >> 27 ) * 0x94D049BB133111EBU;
  return ( hash ^ hash >> 31 ) | 1;
}

typedef struct Signed_Item_
{
  uint64_t signature;
  int32_t  item;

} Signed_Item;

static int
by_signature( const void* first, const void* second )
{
  const Signed_Item *a = first, *b = second;

  return a->signature != b->signature ? ORDER( a->signature, b->signature )
                                      : ORDER( a->item, b->item );
}

bool
classes_of_signatures( Classes*        classes,
                       const uint64_t* signatures,
                       size_t          count )
{
  Signed_Item* sorted = allocate( count, sizeof *sorted );
  int32_t*     of     = allocate( count, sizeof *of );
  size_t       used   = 0;

  *classes = ( Classes ){ of, allocate( count, sizeof( int32_t ) ), 0 };
  if ( !sorted || !of || !classes->first_item )
  {
    free( sorted );
    return false;
  }
  for ( size_t i = 0; i < count; i++ )
    if ( signatures[i] )
      sorted[used++] = ( Signed_Item ){ signatures[i], (int32_t)i };
  qsort( sorted, used, sizeof *sorted, by_signature );

  /* Each item points to the first of its like, then takes that one's class. */
  for ( size_t i = 0; i < used; i++ )
    of[sorted[i].item] = i && sorted[i].signature == sorted[i - 1].signature
                           ? of[sorted[i - 1].item]
                           : sorted[i].item;
  for ( int32_t i = 0; (size_t)i < count; i++ )
    if ( !signatures[i] )
      of[i] = NO_CLASS;
    else if ( of[i] != i )
      of[i] = of[of[i]];
    else
    {
      classes->first_item[classes->count] = i;
      of[i]                               = (int32_t)classes->count++;
    }
  free( sorted );
  return true;
}

void
classes_free( Classes* classes )
{
  free( classes->of_item );
  free( classes->first_item );
  *classes = ( Classes ){ NULL, NULL, 0 };
}

typedef struct Reader_
{
  Pair_Signatures* signatures;
  Lookups          lookups;
  uint64_t         serial; /* of the subtable at hand */

} Reader;

static void
tell( Reader* reader, int side, int32_t glyph, uint64_t fact )
{
  uint64_t* signatures = reader->signatures->sides[side];

  if ( glyph < reader->lookups.glyph_count )
    signatures[glyph] = signature_with(
      signature_with( signatures[glyph], reader->serial ), fact );
}

/* Equal records of one subtable do the same, offsets to anchors included. */
static uint64_t
fact_of( Reader* reader, Span span, size_t at, size_t size )
{
  uint64_t fact = 0;

  if ( lookups_spend( &reader->lookups, size ) )
    for ( size_t i = 0; i < size; i += 2 )
      fact = signature_with( fact, get_u16( span, at + i ) );
  return fact;
}

static void
read_glyph_pairs( Reader*            reader,
                  const Subtable*    subtable,
                  const Glyph_Array* covered )
{
  const size_t size = pair_values_size( subtable );

  for ( size_t i = 0; i < covered->count; i++ )
  {
    const uint16_t offset = get_u16( subtable->bytes, 10 + 2 * i );
    const Span     set    = follow( subtable->bytes, 10 + 2 * i );
    const size_t   count  = lookups_count( &reader->lookups, set, 0 );

    tell( reader, FIRST, covered->items[i], offset );
    for ( size_t j = 0, at = 2; j < count; j++, at += 2 + size )
      tell( reader, SECOND, get_u16( set, at ),
            signature_with( fact_of( reader, set, at + 2, size ), offset ) );
  }
}

static void
read_class_pairs( Reader*            reader,
                  const Subtable*    subtable,
                  const Glyph_Array* covered )
{
  Lookups*     lookups        = &reader->lookups;
  const Span   bytes          = subtable->bytes;
  const size_t size           = pair_values_size( subtable );
  uint16_t*    rows           = classes_read( lookups, follow( bytes, 8 ) );
  uint16_t*    columns        = classes_read( lookups, follow( bytes, 10 ) );
  const size_t count          = lookups_count( lookups, bytes, 12 );
  bool         moves_the_rest = false;

  for ( size_t row = 0; row < count; row++ )
    for ( size_t i = 0; i < size; i += 2 )
      moves_the_rest |=
        get_u16( bytes, 16 + row * get_u16( bytes, 14 ) * size + i ) != 0;
  for ( size_t i = 0; rows && i < covered->count; i++ )
    if ( covered->items[i] < lookups->glyph_count )
      tell( reader, FIRST, covered->items[i], rows[covered->items[i]] );
  for ( int32_t glyph = 0; columns && glyph < lookups->glyph_count; glyph++ )
    if ( columns[glyph] || moves_the_rest )
      tell( reader, SECOND, glyph, columns[glyph] );
  free( rows );
  free( columns );
}

static void
read_cursive( Reader*            reader,
              const Subtable*    subtable,
              const Glyph_Array* covered )
{
  for ( size_t i = 0; i < covered->count; i++ )
  {
    const uint16_t entry = get_u16( subtable->bytes, 6 + 4 * i );
    const uint16_t exit  = get_u16( subtable->bytes, 8 + 4 * i );

    if ( exit )
      tell( reader, FIRST, covered->items[i], exit );
    if ( entry )
      tell( reader, SECOND, covered->items[i], entry );
  }
}

static void
read_marks( Reader*            reader,
            const Subtable*    subtable,
            const Glyph_Array* marks )
{
  const Span   bytes = subtable->bytes;
  const size_t size  = subtable->type == LOOKUP_MARK_TO_LIGATURE
                         ? 2
                         : 2 * (size_t)get_u16( bytes, 6 );
  Glyph_Array  bases = { NULL, 0, 0 };

  coverage_read( &reader->lookups, follow( bytes, 4 ), &bases );
  for ( size_t i = 0; i < marks->count; i++ )
    tell( reader, SECOND, marks->items[i],
          fact_of( reader, follow( bytes, 8 ), 2 + 4 * i, 4 ) );
  for ( size_t i = 0; i < bases.count; i++ )
    tell( reader, FIRST, bases.items[i],
          fact_of( reader, follow( bytes, 10 ), 2 + size * i, size ) );
  free( bases.items );
}

static void
read_subtable( Reader* reader, const Subtable* subtable, Pair_Kind kind )
{
  Glyph_Array covered = { NULL, 0, 0 };

  if ( pair_kind_of( subtable->type ) != kind )
    return;
  reader->serial++;
  coverage_read( &reader->lookups, follow( subtable->bytes, 2 ), &covered );
  if ( kind == PAIRS_MARKS )
    read_marks( reader, subtable, &covered );
  else if ( kind == PAIRS_CURSIVE )
    read_cursive( reader, subtable, &covered );
  else if ( subtable->format == 1 )
    read_glyph_pairs( reader, subtable, &covered );
  else
    read_class_pairs( reader, subtable, &covered );
  free( covered.items );
}

/* Other rules that are short enough to reach a pair set its glyphs apart. */
static void
note_short_rule( void*          user,
                 const int32_t* glyphs,
                 size_t         count,
                 uint32_t       value )
{
  Reader* reader = user;

  (void)value;
  if ( count == 1 )
    hb_set_add( reader->signatures->loners, (hb_codepoint_t)glyphs[0] );
  for ( int side = FIRST; count == 2 && side <= SECOND; side++ )
    tell( reader, side, glyphs[side], (uint64_t)glyphs[side] );
}

void
pair_signatures_add( Pair_Signatures* signatures,
                     Prober*          prober,
                     Pair_Kind        kind,
                     const hb_set_t*  chosen )
{
  Reader               reader = { .signatures = signatures };
  const Witness_Search search = { &reader.lookups,      true,
                                  { true, true, true }, false,
                                  note_short_rule,      &reader };
  Subtable             subtable;

  lookups_open( &reader.lookups, prober, STAGE_POSITIONING );
  for ( hb_codepoint_t lookup = HB_SET_VALUE_INVALID;
        hb_set_next( chosen, &lookup ); )
  {
    for ( size_t i = 0;
          lookups_subtable( &reader.lookups, lookup, i, &subtable ); i++ )
      read_subtable( &reader, &subtable, kind );
    if ( kind == PAIRS_KERNING )
      witnesses_find( &search, lookup );
  }
  lookups_close( &reader.lookups );
}

/* On both sides, since these tables go by the order on the page. */
static void
set_apart( Pair_Signatures* signatures, const Prober* prober, int32_t glyph )
{
  for ( int side = FIRST;
        side <= SECOND && (size_t)glyph < prober->repertoire->glyphs.count;
        side++ )
    signatures->sides[side][glyph] =
      signature_with( signatures->sides[side][glyph], (uint64_t)glyph );
}

/* False unless the table is OpenType's, with plain lists of pairs. */
static bool
read_kern( Pair_Signatures* signatures, const Prober* prober, Span table )
{
  const size_t count = get_u16( table, 2 );
  size_t       at    = 4;

  if ( get_u16( table, 0 ) != 0 )
    return false;
  for ( size_t i = 0; i < count && at < table.size; i++ )
  {
    /* The length is too short a field for a large subtable. */
    const size_t end    = at + 14 + 6 * (size_t)get_u16( table, at + 6 );
    const size_t length = get_u16( table, at + 2 );

    if ( get_uint( table, at + 4, 1 ) != 0 )
      return false;
    for ( size_t pair = at + 14; pair < end && pair < table.size; pair += 6 )
    {
      set_apart( signatures, prober, get_u16( table, pair ) );
      set_apart( signatures, prober, get_u16( table, pair + 2 ) );
    }
    at = at + length > end ? at + length : end;
  }
  return true;
}

void
pair_signatures_add_legacy( Pair_Signatures* signatures, Prober* prober )
{
  const Repertoire* repertoire = prober->repertoire;
  hb_face_t*        face       = prober_face( prober, STAGE_POSITIONING );
  hb_blob_t*        blob =
    hb_face_reference_table( face, HB_TAG( 'k', 'e', 'r', 'n' ) );
  unsigned    size;
  const char* data = hb_blob_get_data( blob, &size );

  if ( !read_kern( signatures, prober,
                   ( Span ){ (const uint8_t*)data, size } ) ||
       hb_aat_layout_has_positioning( face ) )
    for ( size_t i = 0; i < repertoire->encodings.count && i < BLIND_GLYPHS;
          i++ )
      set_apart( signatures, prober, repertoire->encodings.items[i].glyph );
  hb_blob_destroy( blob );
}
