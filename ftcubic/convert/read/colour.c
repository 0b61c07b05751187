#include "convert/read/colour.h"

static void
mark_records( Glyph_Set* set, Span records, size_t count )
{
  const size_t size = 6;

  for ( size_t i = 0; i < count && span_has( records, i * size, size ); i++ )
    if ( get_u16( records, i * size ) < set->count )
      set->glyphs[get_u16( records, i * size )].keeps_box = true;
}

static void
mark_layered( Glyph_Set* set, Span colr )
{
  const size_t paints = get_u16( colr, 0 ) ? get_uint( colr, 14, 4 ) : 0;

  mark_records( set, span_from( colr, get_uint( colr, 4, 4 ) ),
                get_u16( colr, 2 ) );
  if ( paints )
    mark_records( set, span_from( colr, paints + 4 ),
                  get_uint( colr, paints, 4 ) );
}

static bool
mark_documents( Glyph_Set* set, Span svg )
{
  const Span list = span_from( svg, get_uint( svg, 2, 4 ) );

  for ( size_t i = 0; i < get_u16( list, 0 ); i++ )
    for ( uint32_t glyph = get_u16( list, 2 + 12 * i );
          span_has( list, 2 + 12 * i, 12 ) &&
          glyph <= get_u16( list, 4 + 12 * i ) && glyph < set->count;
          glyph++ )
    {
      if ( !cv_spend( set->job, 1 ) )
        return false;
      set->glyphs[glyph].keeps_box = true;
    }
  return true;
}

static bool
mark_bitmaps( Glyph_Set* set, Span sbix )
{
  for ( size_t i = 0;
        i < get_uint( sbix, 4, 4 ) && span_has( sbix, 8 + 4 * i, 4 ); i++ )
  {
    const Span strike = span_from( sbix, get_uint( sbix, 8 + 4 * i, 4 ) );

    if ( !cv_spend( set->job, set->count ) )
      return false;
    for ( size_t glyph = 0; glyph < set->count; glyph++ )
      if ( get_uint( strike, 8 + 4 * glyph, 4 ) >
           get_uint( strike, 4 + 4 * glyph, 4 ) )
        set->glyphs[glyph].keeps_box = set->glyphs[glyph].has_sbix = true;
  }
  return true;
}

/* The bitmaps of `CBDT` and `EBDT` have metrics of their own. */
bool
cv_read_colour_glyphs( Glyph_Set* set )
{
  mark_layered( set, source_table( set->source, "COLR" ) );
  return mark_documents( set, source_table( set->source, "SVG " ) ) &&
         mark_bitmaps( set, source_table( set->source, "sbix" ) );
}
