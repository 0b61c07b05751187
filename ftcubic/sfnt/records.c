#include "sfnt/records.h"

Span
cv_locate_glyph( Span     glyf,
                 Span     loca,
                 bool     long_offsets,
                 uint32_t glyph,
                 uint32_t num_glyphs )
{
  size_t width = long_offsets ? 4 : 2;
  size_t unit  = long_offsets ? 1 : 2;
  size_t start = unit * get_uint( loca, width * glyph, width );
  size_t end   = unit * get_uint( loca, width * ( glyph + 1 ), width );

  /* FreeType's reading of a damaged `loca`: it mends only the last entry. */
  const bool is_last =
    glyph + 1 >= num_glyphs && !span_has( loca, width * glyph, 3 * width );

  if ( !span_has( loca, width * glyph, 2 * width ) ||
       ( end > glyf.size && !is_last ) )
    return ( Span ){ NULL, 0 };
  if ( end < start || end > glyf.size )
    end = glyf.size;
  return span_part( glyf, start, end - start );
}

Glyph_Header
cv_glyph_header( Span data )
{
  Glyph_Header header = { .contours = get_s16( data, 0 ) };

  if ( header.contours )
    header.box = ( Box ){ get_s16( data, 2 ), get_s16( data, 4 ),
                          get_s16( data, 6 ), get_s16( data, 8 ) };
  if ( header.contours > 0 )
  {
    size_t after = GLYPH_HEADER_SIZE + 2 * (size_t)header.contours;

    header.points           = get_u16( data, after - 2 ) + 1U;
    header.has_instructions = get_u16( data, after ) > 0;
  }
  return header;
}

int16_t
cv_side_bearing( Span metrics, size_t num_long, size_t glyph )
{
  if ( !num_long )
    return 0;
  return get_s16( metrics, glyph < num_long ? 4 * glyph + 2
                                            : 2 * ( num_long + glyph ) );
}
