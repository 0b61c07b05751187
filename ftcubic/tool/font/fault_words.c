#include "tool/font/fault_words.h"

const Rule_Words*
rule_words( FT_Cubic_Rule rule )
{
  static const Rule_Words words[] = {
    { "other", "the glyph breaks a rule of its format",
      "rebuild it from its source" },
    [FT_CUBIC_RULE_EVEN_COUNT] = { "even-count",
                                   "a run of cubic controls has odd length",
                                   "add or remove a control, and do not "
                                   "start the contour inside a pair" },
    [FT_CUBIC_RULE_HOMOGENEOUS_RUN] =
      { "homogeneous-run", "quadratic and cubic controls meet in one run",
        "put an on-curve point between them" },
    [FT_CUBIC_RULE_RESERVED_BIT] = { "stray-bit",
                                     "an on-curve point has flag bit 7 set",
                                     "clear the bit" },
    [FT_CUBIC_RULE_HINTING_FLIP] =
      { "hinting-flip", "instructions flip the contour into an invalid one",
        "flip both controls of a pair, or neither" },
    [FT_CUBIC_RULE_MIXED_COMPOSERS] =
      { "mixed-composers", "only some components have a composer",
        "give one to all of them or to none" },
    [FT_CUBIC_RULE_FORMULA_IN_COMPOSITE] =
      { "formula-in-composite",
        "an ordinary composite has a formula as a component",
        "give every component the union composer, 7" },
    [FT_CUBIC_RULE_LAYER_ARGUMENTS] =
      { "layer-arguments", "operands are left on the stack at endlayer",
        "use or remove them first" },
    [FT_CUBIC_RULE_LAYER_COUNT] =
      { "layer-count", "boolcomp finds fewer than two layers",
        "close both of its operands with endlayer" },
    [FT_CUBIC_RULE_COMPOSER_RANGE] =
      { "composer-range", "boolcomp has no valid composer",
        "push a whole number from 1 to 7 before it" },
    [FT_CUBIC_RULE_LIMIT] = {
      "limit", "the glyph needs too many points, layers, levels or steps",
      "simplify it" } };

  return &words[(size_t)rule < LENGTH_OF( words ) ? rule : 0];
}

Place
fault_place( const FT_Cubic_Fault* fault )
{
  return ( Place ){ fault->component, fault->contour, fault->point };
}

void
append_place( char* out, size_t size, Place place )
{
  if ( place.component >= 0 )
    append( out, size, ", component %d", place.component );
  if ( place.contour >= 0 )
    append( out, size, ", contour %d", place.contour );
  if ( place.point >= 0 )
    append( out, size, ", point %d", place.point );
}

const char*
fault_text( const Tool_Font*      font,
            FT_UInt               glyph,
            const FT_Cubic_Fault* fault,
            char                  out[LINE_SIZE] )
{
  char title[TITLE_SIZE], place[ITEM_SIZE] = "";

  append_place( place, sizeof place, fault_place( fault ) );
  out[0] = '\0';
  append( out, LINE_SIZE, "%s", rule_words( fault->rule )->breach );
  if ( fault->glyph_index != glyph )
    append( out, LINE_SIZE, " in %s",
            glyph_title( font, fault->glyph_index, title ) );
  if ( *place )
    append( out, LINE_SIZE, " at%s", place + 1 );
  return out;
}

void
report_glyph_failure( Tool_Font*   font,
                      FT_UInt      glyph,
                      const Style* style,
                      FT_Error     error )
{
  FT_Cubic_Glyph description = glyph_describe( font, glyph, style );
  char           title[TITLE_SIZE], text[LINE_SIZE];

  if ( !description )
    return;

  const char* cause =
    error_text( description->error ? description->error : error );

  for ( FT_UInt32 i = description->num_faults; i-- > 0; )
    if ( description->faults[i].error )
      cause = fault_text( font, glyph, &description->faults[i], text );
  report( "%s: %s cannot be drawn: %s", font->path,
          glyph_title( font, glyph, title ), cause );
  FT_Cubic_Done_Glyph( description );
}
