#include "convert/read/instance.h"

#include <freetype/ftadvanc.h>

/* Without `HVAR` and `VVAR` this loads the glyph, for its phantom points. */
static bool
read_advance( const Source* source,
              uint32_t      index,
              int           direction,
              Glyph*        glyph )
{
  const FT_Int32 flags =
    FT_LOAD_NO_SCALE |
    ( direction == VERTICAL ? FT_LOAD_VERTICAL_LAYOUT : 0 );
  FT_Fixed advance;

  if ( FT_Get_Advance( source->face, index, flags, &advance ) )
    return false;
  glyph->advance[direction] =
    (uint16_t)larger( 0, smaller( (double)advance, UINT16_MAX ) );
  return true;
}

static bool
read_vertical_origin( const Source* source, uint32_t index, Glyph* glyph )
{
  const FT_Glyph_Metrics* metrics = &source->face->glyph->metrics;
  hb_position_t           x, y;

  if ( is_truetype( source ) )
  {
    if ( FT_Load_Glyph( source->face, index, FT_LOAD_NO_SCALE ) )
      return false;
    glyph->slack[VERTICAL] =
      (int32_t)( metrics->horiBearingY + metrics->vertBearingY );
  }

  /* FreeType does not read `VORG` or its deltas. */
  else if ( get_u16( source_table( source, "VORG" ), 0 ) == 1 &&
            hb_font_get_glyph_v_origin( source->fractions.font, index, &x,
                                        &y ) )
    glyph->slack[VERTICAL] = y;
  return true;
}

bool
cv_read_instance( Glyph_Set* set )
{
  const Source* source = set->source;

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    Glyph* glyph = set->glyphs + i;

    glyph->components.count  = 0;
    glyph->is_component      = false;
    glyph->slack[HORIZONTAL] = 0;

    if ( !read_advance( source, i, HORIZONTAL, glyph ) ||
         ( set->metrics_header[VERTICAL].size &&
           ( !read_advance( source, i, VERTICAL, glyph ) ||
             !read_vertical_origin( source, i, glyph ) ) ) )
      return FAIL( set->job, "glyph %u does not load", (unsigned)i );
    if ( i % 16 == 0 && !cv_in_time( set->job ) )
      return false;
  }
  return true;
}
