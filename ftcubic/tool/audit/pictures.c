/* The tables are read here since FreeType, with outlines in use, hides */
/* colour strikes, and does not count colour glyphs.                    */

#include "tool/audit/pictures.h"

#include <stdlib.h>

#include <freetype/ftfntfmt.h>
#include <hb.h>

#include "sfnt/span.h"
#include "tool/font/tables.h"

/* A count from the font, cut to the records that the table has room for. */
static size_t
count_within( Span records, size_t count, size_t record_size )
{
  return count < records.size / record_size ? count
                                            : records.size / record_size;
}

/* What one table holds of one kind. */
typedef struct Holding_
{
  int64_t glyphs; /* -1 for bitmaps, where each strike has its own */
  json_t* sizes;

} Holding;

static void
read_layers( Span colr, Holding* holding )
{
  holding->glyphs = (int64_t)count_within(
    span_from( colr, get_uint( colr, 4, 4 ) ), get_u16( colr, 2 ), 6 );
}

static void
read_paints( Span colr, Holding* holding )
{
  const size_t offset = get_u16( colr, 0 ) > 0 ? get_uint( colr, 14, 4 ) : 0;
  const Span   list   = span_from( colr, offset );

  holding->glyphs =
    offset ? (int64_t)count_within( list, get_uint( list, 0, 4 ), 6 ) : 0;
}

static void
read_documents( Span svg, Holding* holding )
{
  const Span list = span_from( svg, get_uint( svg, 2, 4 ) );

  holding->glyphs = 0;
  for ( size_t i = count_within( list, get_u16( list, 0 ), 12 ); i-- > 0; )
  {
    const int first = get_u16( list, 2 + 12 * i );
    const int last  = get_u16( list, 4 + 12 * i );

    holding->glyphs += last < first ? 0 : last - first + 1;
  }
}

/* FreeType reads no more strikes than this. */
static size_t
count_strikes( Span table, size_t record_size )
{
  return count_within( span_from( table, 8 ),
                       get_uint( table, 4, 4 ) & UINT16_MAX, record_size );
}

static void
read_sbix_strikes( Span sbix, Holding* holding )
{
  for ( size_t i = 0; i < count_strikes( sbix, 4 ); i++ )
    holding->sizes = json_with_item(
      holding->sizes,
      json_integer( get_u16( sbix, get_uint( sbix, 8 + 4 * i, 4 ) ) ) );
}

static void
read_located_strikes( Span locations, Holding* holding )
{
  const size_t record_size = 48, y_ppem = 45;

  for ( size_t i = 0; i < count_strikes( locations, record_size ); i++ )
    holding->sizes = json_with_item(
      holding->sizes, json_integer( get_uint(
                        locations, 8 + record_size * i + y_ppem, 1 ) ) );
}

static const struct
{
  const char* table;
  const char* index; /* the table that lists what `table` has */
  const char* kind;  /* among PICTURE_KIND_NAMES */
  bool        drawn;
  void ( *read )( Span index, Holding* holding );

} kinds[] = { { "COLR", "COLR", "layers", true, read_layers },
              { "COLR", "COLR", "paints", false, read_paints },
              { "SVG", "SVG", "documents", false, read_documents },
              { "sbix", "sbix", "color-bitmaps", true, read_sbix_strikes },
              { "CBDT", "CBLC", "color-bitmaps", true, read_located_strikes },
              { "EBDT", "EBLC", "bitmaps", true, read_located_strikes },
              { "bdat", "bloc", "bitmaps", true, read_located_strikes } };

/* Takes `holding`, and adds an entry unless that is empty. */
static json_t*
with_entry( json_t*     entries,
            const char* table,
            const char* kind,
            bool        drawn,
            Holding     holding )
{
  if ( holding.sizes && holding.glyphs <= 0 &&
       json_array_size( holding.sizes ) == 0 )
  {
    json_decref( holding.sizes );
    return entries;
  }
  return json_with_item(
    entries, json_pack( "{ss ss so so sb}", "table", table, "kind", kind,
                        "glyphs", json_index( holding.glyphs ), "sizes",
                        holding.sizes, "drawn", drawn ) );
}

/* For formats without tables, such as PCF. */
static json_t*
strikes_json( FT_Face face )
{
  Holding holding = { -1, json_array() };

  for ( int i = 0; i < face->num_fixed_sizes; i++ )
    holding.sizes = json_with_item(
      holding.sizes,
      json_integer( ( face->available_sizes[i].y_ppem + 32 ) >> 6 ) );
  return with_entry( json_array(), FT_Get_Font_Format( face ), "bitmaps",
                     true, holding );
}

json_t*
pictures_json( const Tool_Font* font )
{
  if ( !FT_IS_SFNT( font->face ) )
    return strikes_json( font->face );

  json_t* entries = json_array();

  for ( size_t i = 0; entries && i < LENGTH_OF( kinds ); i++ )
  {
    Table index;

    if ( !table_load( &index, font,
                      hb_tag_from_string( kinds[i].index, -1 ) ) )
    {
      json_decref( entries );
      return NULL;
    }

    Holding holding = { -1, json_array() };

    kinds[i].read( table_span( &index ), &holding );
    entries = with_entry( entries, kinds[i].table, kinds[i].kind,
                          kinds[i].drawn, holding );
    free( index.data );
  }
  return entries;
}
