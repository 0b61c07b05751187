#include "tool/compare/outline_source.h"

#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "tool/font/tables.h"

/* In monochrome an outline's flags depend on its size. */
static bool
can_rescale( const Style* style )
{
  return style->hinting == HINTING_NONE && style->antialias == ANTIALIAS_GRAY;
}

void
outline_source_open( Outline_Source* source,
                     Tool_Font*      font,
                     const Style*    styles,
                     size_t          count )
{
  size_t uses = 0;

  for ( size_t i = 0; i < count; i++ )
    uses += can_rescale( &styles[i] );
  source->font = font;
  source->keeps =
    uses > 1 && strcmp( font_outline_table( font ), "CFF" ) == 0;
  source->count = 0;
}

/* Fractions come of a font matrix with another em, which rounds otherwise. */
static bool
is_in_whole_units( FT_GlyphSlot slot )
{
  FT_Pos bits = slot->advance.x;

  for ( int i = 0; i < slot->outline.n_points; i++ )
    bits |= slot->outline.points[i].x | slot->outline.points[i].y;
  return bits % 64 == 0 && slot->face->size->metrics.x_scale == 64L << 16;
}

void
outline_source_add( Outline_Source* source, int32_t id )
{
  static const Style units = { 0, HINTING_NONE, ANTIALIAS_GRAY };

  Tool_Font*        font   = source->font;
  const FT_Outline* loaded = &font->face->glyph->outline;
  Source_Glyph*     glyph  = &source->glyphs[source->count++];

  *glyph = ( Source_Glyph ){ .id = id };
  if ( !source->keeps || id < 0 || glyph_load( font, (FT_UInt)id, &units ) ||
       loaded->n_points == 0 || !is_in_whole_units( font->face->glyph ) ||
       FT_Outline_New( font->library, (FT_UInt)loaded->n_points,
                       loaded->n_contours, &glyph->outline ) )
    return;

  FT_Outline_Copy( loaded, &glyph->outline );
  FT_Outline_Get_CBox( loaded, &glyph->box );
  glyph->box     = ( FT_BBox ){ glyph->box.xMin / 64, glyph->box.yMin / 64,
                                glyph->box.xMax / 64, glyph->box.yMax / 64 };
  glyph->advance = font->face->glyph->advance.x / 64;
  glyph->units   = malloc( (size_t)loaded->n_points * sizeof *glyph->units );
  for ( int i = 0; glyph->units && i < loaded->n_points; i++ )
    glyph->units[i] =
      ( FT_Vector ){ loaded->points[i].x / 64, loaded->points[i].y / 64 };
}

/* `FT_MulFix`, without a call for each number. */
static FT_Pos
scaled( FT_Pos units, FT_Fixed scale )
{
  const int64_t product = (int64_t)units * scale;

  return (FT_Pos)( ( product + 0x8000 - ( product < 0 ) ) >> 16 );
}

static Loaded_Outline
rescaled( const Source_Glyph* glyph, FT_Fixed scale )
{
  const FT_BBox box    = glyph->box;
  FT_Vector*    points = glyph->outline.points;

  for ( int i = 0; i < glyph->outline.n_points; i++ )
    points[i] = ( FT_Vector ){ scaled( glyph->units[i].x, scale ),
                               scaled( glyph->units[i].y, scale ) };
  return ( Loaded_Outline ){ glyph->outline,
                             { (int)( scaled( box.xMin, scale ) >> 6 ),
                               (int)( -scaled( box.yMax, scale ) >> 6 ),
                               (int)-( -scaled( box.xMax, scale ) >> 6 ),
                               (int)-( scaled( box.yMin, scale ) >> 6 ) },
                             scaled( glyph->advance, scale ) };
}

FT_Error
outline_source_load( Outline_Source* source,
                     size_t          place,
                     const Style*    style,
                     Loaded_Outline* loaded )
{
  const Source_Glyph* glyph = &source->glyphs[place];
  FT_GlyphSlot        slot  = source->font->face->glyph;
  const bool          kept  = glyph->units && can_rescale( style );
  const FT_Error      error =
    kept ? style_apply( style, source->font )
              : glyph_load( source->font, (FT_UInt)glyph->id, style );

  if ( error )
    return error;
  if ( kept )
    *loaded = rescaled( glyph, slot->face->size->metrics.x_scale );
  else if ( raster_is_too_large( &slot->bitmap ) )
    return FT_Err_Raster_Overflow;
  else
    *loaded =
      ( Loaded_Outline ){ slot->outline,
                          { slot->bitmap_left, -slot->bitmap_top,
                            slot->bitmap_left + (int)slot->bitmap.width,
                            (int)slot->bitmap.rows - slot->bitmap_top },
                          slot->advance.x };
  return FT_Err_Ok;
}

void
outline_source_close( Outline_Source* source )
{
  for ( size_t i = 0; i < source->count; i++ )
  {
    FT_Outline_Done( source->font->library, &source->glyphs[i].outline );
    free( source->glyphs[i].units );
  }
}
