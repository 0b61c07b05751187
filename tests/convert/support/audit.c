/* Recomputes checksums, boxes and maxima from what FreeType loads. */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "harness.h"
#include "outline.h"

typedef struct Sums_
{
  FT_BBox box;
  long    points[2]; /* of simple glyphs, then of composites */
  long    contours[2];
  bool    has_cubics;

} Sums;

static uint32_t
checksum( Table table )
{
  uint32_t sum = 0;

  for ( size_t i = 0; i < table.size; i++ )
    sum += (uint32_t)table.data[i] << ( 24 - 8 * ( i % 4 ) );
  return sum;
}

static void
audit_directory( const Font* font )
{
  Table file = { font->data, font->size };

  assert_int_equal( number_at( file, 0, 4 ), 0x00010000 );
  assert_int_equal( checksum( file ), 0xB1B0AFBA );

  for ( size_t i = 0, at = 12; i < number_at( file, 4, 2 ); i++, at += 16 )
  {
    const char* tag   = (const char*)font->data + at;
    Table       table = table_of( font, tag );
    uint32_t    sum   = checksum( table );

    if ( !memcmp( tag, "head", 4 ) )
      sum -= number_at( table, 8, 4 );
    assert_int_equal( sum, number_at( file, at + 4, 4 ) );
    assert_int_equal( number_at( file, at + 8, 4 ) % 4, 0 );
    assert_true( !i || memcmp( tag - 16, tag, 4 ) < 0 );
  }
}

static void
raise_to( long* value, long other )
{
  if ( other > *value )
    *value = other;
}

static void
audit_box( Table bytes, const FT_Outline* stored, Sums* sums )
{
  FT_BBox box = { short_at( bytes, 2 ), short_at( bytes, 4 ),
                  short_at( bytes, 6 ), short_at( bytes, 8 ) };
  FT_BBox real;

  /* Points of scaled components fall between the units. */
  long slop = short_at( bytes, 0 ) < 0 ? 34 : 0;

  FT_Outline_Get_CBox( stored, &real );
  assert_true( labs( real.yMin - 64 * box.yMin ) <= slop );
  assert_true( labs( real.yMax - 64 * box.yMax ) <= slop );
  assert_true( labs( real.xMin - 64 * box.xMin ) <= slop );
  assert_true( labs( real.xMax - 64 * box.xMax ) <= slop );

  assert_true( box.xMin >= sums->box.xMin && box.xMax <= sums->box.xMax );
  assert_true( box.yMin >= sums->box.yMin && box.yMax <= sums->box.yMax );
}

static void
audit_glyph(
  const Font* font, Table bytes, FT_UInt glyph, bool redrawn, Sums* sums )
{
  FT_Cubic_Glyph loaded;
  int            kind = bytes.size && short_at( bytes, 0 ) < 0;

  assert_int_equal(
    FT_Cubic_Load_Glyph( font->face, glyph, FT_LOAD_NO_HINTING, &loaded ),
    0 );
  assert_int_equal( loaded->error, 0 );
  assert_int_equal( loaded->num_faults, 0 );
  assert_true( outline_is_ordinary( &font->face->glyph->outline ) );

  raise_to( sums->points + kind, loaded->stored.n_points );
  raise_to( sums->contours + kind, loaded->stored.n_contours );
  for ( int i = 0; i < loaded->stored.n_points; i++ )
    sums->has_cubics |=
      FT_CURVE_TAG( loaded->stored.tags[i] ) == FT_CURVE_TAG_CUBIC;

  if ( redrawn )
    assert_int_equal( loaded->num_terms, 0 );

  /* A colour glyph's box is its picture's. */
  if ( redrawn && loaded->stored.n_points &&
       !( kind && ( table_of( font, "COLR" ).data ||
                    table_of( font, "SVG " ).data ) ) )
    audit_box( bytes, &loaded->stored, sums );
  FT_Cubic_Done_Glyph( loaded );
}

static void
audit_half( const Font* font, bool upper, bool redrawn )
{
  Table  head   = table_of( font, "head" );
  Table  maxp   = table_of( font, upper ? "MAXP" : "maxp" );
  Table  loca   = table_of( font, upper ? "LOCA" : "loca" );
  size_t extra  = upper;
  size_t glyphs = number_at( maxp, 4, 2 + extra );
  Sums   sums   = { .box = { short_at( head, 36 ), short_at( head, 38 ),
                             short_at( head, 40 ), short_at( head, 42 ) } };

  assert_int_equal( maxp.size, 32 + extra );
  assert_int_equal( table_of( font, upper ? "HHEA" : "hhea" ).size,
                    36 + 2 * extra );
  assert_int_equal( glyphs, font->face->num_glyphs );
  assert_int_equal( loca.size,
                    ( glyphs + 1 ) * ( short_at( head, 50 ) ? 4 : 2 ) );

  for ( FT_UInt glyph = 0; glyph < glyphs; glyph++ )
    audit_glyph( font, glyph_bytes( font, upper ? "GLYF" : "glyf", glyph ),
                 glyph, redrawn, &sums );

  for ( size_t kind = 0; kind < 2; kind++ )
  {
    assert_int_equal( number_at( maxp, 6 + extra + 4 * kind, 2 ),
                      sums.points[kind] );
    assert_int_equal( number_at( maxp, 8 + extra + 4 * kind, 2 ),
                      sums.contours[kind] );
  }
  assert_int_equal( short_at( head, 52 ) & 1, sums.has_cubics && !upper );
}

void
assert_sound( const Font* font, bool redrawn )
{
  bool upper = table_of( font, "GLYF" ).data;

  audit_directory( font );
  assert_check_passes( font->data, font->size, redrawn );
  audit_half( font, upper, redrawn );

  if ( upper && table_of( font, "glyf" ).data )
  {
    Font fallback = font_read_as( font, "off" );

    audit_half( &fallback, false, redrawn );
    font_free( &fallback );
  }
  else
    assert_null( table_of( font, upper ? "maxp" : "MAXP" ).data );

  assert_null( table_of( font, "CFF " ).data );
  assert_null( table_of( font, "CFF2" ).data );
}
