#include "tool/audit/census.h"

#include "tool/font/point_facts.h"
#include "tool/font/tables.h"

static int
glyph_kind( FT_Cubic_Glyph description, bool composite )
{
  const bool quadratic =
    outline_has_tag( &description->stored, FT_CURVE_TAG_CONIC );

  if ( description->error )
    return KIND_INVALID;
  if ( description->num_terms > 0 )
    return KIND_FORMULA;
  if ( composite )
    return KIND_COMPOSITE;
  if ( outline_has_tag( &description->stored, FT_CURVE_TAG_CUBIC ) )
    return quadratic ? KIND_MIXED : KIND_CUBIC;
  if ( quadratic )
    return KIND_QUADRATIC;
  return description->stored.n_points > 0 ? KIND_STRAIGHT : KIND_EMPTY;
}

static void
count_points( Census*          census,
              const Tool_Font* font,
              FT_Cubic_Glyph   description )
{
  for ( int i = 0; i < description->stored.n_points; i++ )
  {
    const int tag = FT_CURVE_TAG( description->stored.tags[i] );

    census->on_curve += tag == FT_CURVE_TAG_ON;
    census->quadratic += tag == FT_CURVE_TAG_CONIC;
    census->cubic += tag == FT_CURVE_TAG_CUBIC;
  }
  census->implied += implied_points( font, description, NULL, NULL );
}

bool
census_take( Census* census, Tool_Font* font )
{
  static const Style font_units = { 0 };

  const FT_UInt total = (FT_UInt)font->face->num_glyphs;
  Glyph_Tables  tables;
  FT_UInt       glyph = 0;

  *census = ( Census ){ .instructed = 0 };
  if ( !FT_IS_SCALABLE( font->face ) )
  {
    census->glyphs[KIND_EMPTY] = total;
    return true;
  }
  if ( !tables_load( &tables, font ) )
    return false;

  for ( ; glyph < total; glyph++ )
  {
    Glyph_Record record;

    progress_show( "counting", glyph, total );
    (void)tables_glyph( &tables, font, glyph, &record );

    FT_Cubic_Glyph description = glyph_describe( font, glyph, &font_units );

    if ( !description )
      break;
    census->glyphs[glyph_kind( description, record.composite )]++;
    census->instructed += record.instructed;
    if ( !record.composite )
      count_points( census, font, description );
    FT_Cubic_Done_Glyph( description );
  }
  progress_end();
  tables_free( &tables );
  return glyph == total;
}
