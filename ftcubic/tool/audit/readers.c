#include "tool/audit/readers.h"

#include <freetype/tttags.h>

#include "sfnt/open.h"
#include "tool/audit/standard.h"
#include "tool/font/point_facts.h"
#include "tool/font/tables.h"

static void
answer( Readers* readers, Reader who, const char* text, const char* why )
{
  Readers_Answer* added = &readers->answers[readers->count++];

  added->who = who;
  append( added->text, sizeof added->text, "%s%s", text, why );
}

/* What the glyphs use that no standard has. */
typedef struct Extensions_
{
  bool cubics, formulas;

} Extensions;

static bool
find_extensions( Extensions* found, Tool_Font* font )
{
  static const Style font_units = { 0 };

  const FT_UInt total   = (FT_UInt)font->face->num_glyphs;
  const bool    in_glyf = font_has( font, FT_CUBIC_FACE_TRUETYPE ) &&
                       !font_has( font, FT_CUBIC_FACE_UPPER_CASE );
  const bool may_compose = font_has( font, FT_CUBIC_FACE_BOOLEAN );

  *found = ( Extensions ){ false, false };
  for ( FT_UInt glyph = 0; glyph < total && !found->formulas &&
                           ( may_compose || ( in_glyf && !found->cubics ) );
        glyph++ )
  {
    FT_Cubic_Glyph description = glyph_describe( font, glyph, &font_units );

    if ( !description )
      return false;
    found->formulas = description->num_terms > 0;
    found->cubics |=
      in_glyf && outline_has_tag( &description->stored, FT_CURVE_TAG_CUBIC );
    FT_Cubic_Done_Glyph( description );
  }
  return true;
}

/* Why FreeType 2.15 does not draw the font rightly, or NULL. */
static const char*
obstacle( const Tool_Font* font, Extensions uses, bool has_knots )
{
  const Rule_Words* leniencies[MAX_LENIENCIES];

  if ( uses.formulas )
    return "other software does not resolve its Boolean formulas";
  if ( uses.cubics && has_knots )
    return "other software distorts B-spline knots";
  if ( uses.cubics )
    return "cubics in 'glyf' are distorted by FreeType 2.15 and refused by "
           "browsers";
  return standard_leniencies( font, leniencies ) ? leniencies[0]->breach
                                                 : NULL;
}

/* Whether software that knows no upper-case table finds all that it needs. */
static bool
has_fallback( const Tool_Font* font )
{
  const bool has_outlines = font_has( font, FT_CUBIC_FACE_UPPER_CASE )
                              ? font_lists_table( font, TTAG_glyf ) &&
                                  font_lists_table( font, TTAG_loca )
                              : true;

  return has_outlines && font_glyph_data_format( font ) <= 0 &&
         font_lists_table( font, TTAG_maxp ) &&
         font_lists_table( font, TTAG_hhea ) &&
         font_lists_table( font, TTAG_hmtx ) && font_stock_index( font ) >= 0;
}

static void
judge( Readers*         readers,
       const Tool_Font* font,
       Extensions       uses,
       bool             has_knots )
{
  const char* only_here = obstacle( font, uses, has_knots );
  char        needs[READERS_TEXT_SIZE];

  readers->cubics_in_glyf = uses.cubics && !uses.formulas && !has_knots;
  if ( font_lists_table( font, TABLE_VARC ) )
  {
    answer( readers, only_here ? READER_NONE : READER_STANDARD,
            only_here ? "no software: it needs this library, which does not "
                        "read its 'VARC'"
                      : "FreeType 2.15 and later, but not this library, "
                        "which does not read its 'VARC'",
            "" );
    return;
  }

  if ( only_here )
    answer( readers, READER_FTCUBIC, "this library only: ", only_here );
  else if ( *standard_needs( font, needs, sizeof needs ) )
    answer( readers, READER_STANDARD,
            "FreeType 2.15 and later, and this library: ", needs );
  else
    answer( readers, READER_ANY, "any software",
            font_glyph_data_format( font ) > 0
              ? " but browsers, which refuse a glyphDataFormat that is not 0"
              : "" );

  if ( readers->answers[0].who != READER_ANY && !uses.cubics &&
       !uses.formulas && has_fallback( font ) )
    answer( readers, READER_ANY, "any software",
            only_here ? " older than that: the lower-case tables"
            : font_is_hybrid( font ) ? ": the hybrid's other half, in 'glyf'"
                                     : ": the font without those additions" );
}

bool
readers_find( Readers* readers, const Tool_Font* font )
{
  Tool_Font  whole = *font;
  Extensions uses;

  *readers = ( Readers ){ .count = 0 };
  if ( !FT_IS_SFNT( font->face ) )
  {
    answer( readers, READER_ANY, "any software", " that knows the format" );
    return true;
  }

  /* A face that opens only with the extensions off is taken as it is. */
  const bool reopened = !sfnt_open_face(
    font->library, ( Span ){ font->data, font->size },
    font->face->face_index & UINT16_MAX, "auto", &whole.face );

  whole.char_size = 0;
  if ( !reopened )
    whole.face = font->face;

  const bool ok = find_extensions( &uses, &whole );

  if ( ok )
    judge( readers, &whole, uses, font_has( font, FT_CUBIC_FACE_BSPLINE ) );
  if ( reopened )
    FT_Done_Face( whole.face );
  return ok;
}
