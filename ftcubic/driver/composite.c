/* Reads the formula out of a `glyf` composite's component flags.           */
/*                                                                          */
/* No ordinary composite may contain a formula, so the formulas are the     */
/* outermost levels of a glyph, and their number says which levels they     */
/* are.  Whatever lies below them is an operand.                            */

#include "../ftlimits.h"

#include "formula.h"
#include "report.h"

#define COMPOSER( subglyph ) ( (FT_UInt32)( subglyph )->flags >> 13 )


FT_BASE_DEF( FT_Error )
ft_cubic_begin_composite( TT_Loader loader, FT_UInt depth )
{
  TT_Face          face    = loader->face;
  FT_CubicLoadRec* load    = &face->cubic.load;
  FT_GlyphLoader   gloader = loader->gloader;

  const FT_SubGlyphRec* components = gloader->current.subglyphs;
  const FT_UInt32       count      = gloader->current.num_subglyphs;
  FT_UInt32             n;


  /* Empty components pass every limit on points, however many there are. */
  if ( gloader->base.num_subglyphs + count > CUBIC_MAX_COMPONENTS &&
       face->cubic.reading != FT_CUBIC_READING_OFF )
    return FT_THROW( Array_Too_Large );

  if ( !( face->cubic.flags & FT_CUBIC_FACE_BOOLEAN ) )
    return FT_Err_Ok;

  for ( n = 1; n < count; n++ )
    if ( !COMPOSER( components + n ) != !COMPOSER( components ) )
      return cubic_report_glyph_fault(
        face, FT_CUBIC_RULE_MIXED_COMPOSERS, FT_THROW( Invalid_Composite ),
        (FT_Int32)loader->glyph_index, (FT_Int32)n );

  if ( !COMPOSER( components ) || loader->load_flags & FT_LOAD_NO_RECURSE )
    return FT_Err_Ok;

  if ( depth != load->formula_levels )
    return cubic_report_glyph_fault(
      face, FT_CUBIC_RULE_FORMULA_IN_COMPOSITE, FT_THROW( Invalid_Composite ),
      (FT_Int32)load->parent, (FT_Int32)load->component );

  if ( ++load->formula_levels > CUBIC_MAX_FORMULA_NESTING )
    return FT_THROW( Array_Too_Large );

  /* A formula starts from nothing. */
  return cubic_push_operand( face, gloader, CUBIC_NONE );
}


FT_BASE_DEF( void )
ft_cubic_begin_component( TT_Loader loader,
                          FT_UInt   parent,
                          FT_UInt   component )
{
  loader->face->cubic.load.parent    = parent;
  loader->face->cubic.load.component = component;
}


FT_BASE_DEF( FT_Error )
ft_cubic_end_component( TT_Loader   loader,
                        FT_UInt     depth,
                        FT_SubGlyph subglyph )
{
  TT_Face          face  = loader->face;
  FT_CubicLoadRec* load  = &face->cubic.load;
  FT_Error         error = FT_Err_Ok;


  if ( depth >= load->formula_levels )
    return FT_Err_Ok;

  /* A component that is a formula has pushed its own terms. */
  if ( load->formula_levels > depth + 1 )
    load->formula_levels = depth + 1;
  else
    error = cubic_push_operand( face, loader->gloader, subglyph->index );

  return error ? error : cubic_push_composer( face, COMPOSER( subglyph ) );
}
