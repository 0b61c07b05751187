/* Names that tell the style are written anew for Windows, in each language */
/* that has a family name.  All other records stay.                         */

#include "convert/instance/names.h"

#include <stdlib.h>

#define RECORD_SIZE 12
#define WINDOWS     3
#define US_ENGLISH  0x409

enum
{
  FAMILY = 1,
  LINKED_STYLE,
  UNIQUE,
  FULL,
  POSTSCRIPT         = 6,
  TYPOGRAPHIC_FAMILY = 16,
  TYPOGRAPHIC_STYLE,
  MAC_FULL,
  WWS_FAMILY = 21,
  WWS_STYLE,
  POSTSCRIPT_PREFIX = 25
};

#define BIT( id ) ( UINT32_C( 1 ) << ( id ) )

#define OUTDATED                                                             \
  ( BIT( FAMILY ) | BIT( LINKED_STYLE ) | BIT( UNIQUE ) | BIT( FULL ) |      \
    BIT( POSTSCRIPT ) | BIT( TYPOGRAPHIC_FAMILY ) |                          \
    BIT( TYPOGRAPHIC_STYLE ) | BIT( MAC_FULL ) | BIT( WWS_FAMILY ) |         \
    BIT( WWS_STYLE ) | BIT( POSTSCRIPT_PREFIX ) )

typedef struct Record_
{
  uint64_t key; /* platform, encoding, language and name */
  size_t   length;
  size_t   offset;

} Record;

typedef struct Writer_
{
  Job* job;
  ARRAY_OF( Record ) records;
  Bytes strings;

} Writer;

static uint64_t
key_of( Span record )
{
  return (uint64_t)get_uint( record, 0, 4 ) << 32 | get_uint( record, 4, 4 );
}

static int
compare_records( const void* left, const void* right )
{
  const Record *a = left, *b = right;

  if ( a->key != b->key )
    return a->key < b->key ? -1 : 1;
  return ( a->offset > b->offset ) - ( a->offset < b->offset );
}

/* `language` is a key with no name in it. */
static void
add_record( Writer* writer, uint64_t language, unsigned id, const Name* name )
{
  const Record record = { language | id, 2 * name->length,
                          writer->strings.count };

  for ( size_t i = 0; i < name->length; i++ )
    put_int( writer->job, &writer->strings, 2, name->units[i] );
  if ( name->length )
    (void)APPEND( writer->job, writer->records, record );
}

static void
add_family( Writer*      writer,
            uint64_t     language,
            const Name*  family,
            const Style* style )
{
  static const char* const linked_styles[] = { "Regular", "Bold", "Italic",
                                               "Bold Italic" };

  Name legacy = *family, full = *family, linked = { .length = 0 };

  cv_add_name( &legacy, &style->rest );
  cv_add_name( &full, &style->whole );
  cv_add_word( &linked, linked_styles[style->bold + 2 * style->italic] );

  add_record( writer, language, FAMILY, &legacy );
  add_record( writer, language, LINKED_STYLE, &linked );
  add_record( writer, language, FULL, &full );
  if ( style->rest.length )
  {
    add_record( writer, language, TYPOGRAPHIC_FAMILY, family );
    add_record( writer, language, TYPOGRAPHIC_STYLE, &style->whole );
  }
}

/* The typographic family comes last in a language, and so has the last word. */
static void
add_translations( Writer* writer, Span table, const Style* style )
{
  const Span strings  = span_from( table, get_u16( table, 4 ) );
  uint64_t   language = 0;
  Name       family   = { .length = 0 };

  for ( size_t i = 0;
        i < get_u16( table, 2 ) && writer->strings.count <= UINT16_MAX; i++ )
  {
    const Span record = span_part( table, 6 + RECORD_SIZE * i, RECORD_SIZE );
    const Span text =
      span_part( strings, get_u16( record, 10 ), get_u16( record, 8 ) );
    const unsigned id = get_u16( record, 6 );

    if ( get_u16( record, 0 ) != WINDOWS ||
         get_u16( record, 4 ) == US_ENGLISH ||
         ( id != FAMILY && id != TYPOGRAPHIC_FAMILY ) ||
         text.size / 2 > MAX_NAME_LENGTH )
      continue;

    if ( language && language != key_of( record ) - id )
      add_family( writer, language, &family, style );
    language = key_of( record ) - id;
    for ( family.length = 0; family.length < text.size / 2; family.length++ )
      family.units[family.length] = get_u16( text, 2 * family.length );
  }
  if ( language )
    add_family( writer, language, &family, style );
}

static void
add_english( Writer*      writer,
             const Place* place,
             const Style* style,
             const char*  postscript_name )
{
  const uint64_t english =
    (uint64_t)WINDOWS << 48 | UINT64_C( 1 ) << 32 | US_ENGLISH << 16;
  const Name old        = cv_read_name( place, UNIQUE );
  Name       family     = cv_read_name( place, TYPOGRAPHIC_FAMILY );
  Name       postscript = { .length = 0 }, unique;

  if ( !family.length )
    family = cv_read_name( place, FAMILY );
  add_family( writer, english, &family, style );

  cv_add_word( &postscript, postscript_name );
  add_record( writer, english, POSTSCRIPT, &postscript );

  unique = postscript;
  cv_add_name( &unique, &old );
  add_record( writer, english, UNIQUE, &unique );
}

/* The old strings stay where they are, so their records need no change. */
static Span
keep_others( Writer* writer, Span table )
{
  const size_t count = get_u16( table, 2 );
  const size_t tags  = 6 + RECORD_SIZE * count;

  put_span( writer->job, &writer->strings,
            span_from( table, get_u16( table, 4 ) ) );
  for ( size_t i = 0; i < count; i++ )
  {
    const Span record = span_part( table, 6 + RECORD_SIZE * i, RECORD_SIZE );
    const unsigned id = get_u16( record, 6 );

    if ( record.size &&
         ( id > POSTSCRIPT_PREFIX || !( OUTDATED & BIT( id ) ) ) )
      (void)APPEND( writer->job, writer->records,
                    ( ( Record ){ key_of( record ), get_u16( record, 8 ),
                                  get_u16( record, 10 ) } ) );
  }

  /* Version 1 goes on with language tags. */
  return span_part(
    table, tags,
    get_u16( table, 0 ) ? 2 + 4 * (size_t)get_u16( table, tags ) : 0 );
}

bool
cv_pin_names( const Place* place,
              const Style* style,
              const char*  postscript_name )
{
  Source*    source = place->source;
  Job*       job    = source->job;
  const Span old    = source_table( source, "name" );
  Writer     writer = { .job = job };
  Bytes      table  = { 0 };

  if ( !old.size )
    return true;

  const Span tags = keep_others( &writer, old );

  add_english( &writer, place, style, postscript_name );
  add_translations( &writer, old, style );
  if ( writer.records.count )
    qsort( writer.records.items, writer.records.count, sizeof( Record ),
           compare_records );

  const size_t strings = 6 + RECORD_SIZE * writer.records.count + tags.size;

  put_int( job, &table, 2, tags.size > 0 );
  put_int( job, &table, 2, (int64_t)writer.records.count );
  put_int( job, &table, 2, (int64_t)strings );
  for ( size_t i = 0; i < writer.records.count; i++ )
  {
    const Record* record = writer.records.items + i;

    if ( record->offset > UINT16_MAX || strings > UINT16_MAX )
      cv_set_error( job,
                    "the 'name' table has no room for the instance's names" );
    put_int( job, &table, 8, (int64_t)record->key );
    put_int( job, &table, 2, (int64_t)record->length );
    put_int( job, &table, 2, (int64_t)record->offset );
  }
  put_span( job, &table, tags );
  put_span( job, &table, span_of( &writer.strings ) );

  free( writer.records.items );
  free( writer.strings.items );
  return cv_add_table( job, &source->tables, "name", &table );
}
