/* Reads the formula out of a `CFF2` charstring's layer operators. */

#include "formula.h"
#include "report.h"


static FT_Error
layers_reject( TT_Face face, FT_Cubic_Rule rule )
{
  /* The CFF driver reports every bad charstring as this. */
  return cubic_report_glyph_fault(
    face, rule, FT_THROW( Invalid_File_Format ), CUBIC_NONE, CUBIC_NONE );
}


FT_BASE_DEF( FT_Error )
ft_cubic_end_layer( TT_Face        face,
                    FT_GlyphLoader gloader,
                    FT_UInt        num_arguments )
{
  if ( num_arguments )
    return layers_reject( face, FT_CUBIC_RULE_LAYER_ARGUMENTS );

  /* Out of the builder's reach, the contours keep their numbers. */
  FT_GlyphLoader_Add( gloader );

  return cubic_push_operand( face, gloader, CUBIC_NONE );
}


FT_BASE_DEF( FT_Error )
ft_cubic_combine_layers( TT_Face face, FT_Int32 composer )
{
  if ( composer & 0xFFFF || composer < 0x10000 ||
       (FT_UInt32)composer >> 16 > CUBIC_UNION )
    return layers_reject( face, FT_CUBIC_RULE_COMPOSER_RANGE );

  if ( face->cubic.load.num_values < 2 )
    return layers_reject( face, FT_CUBIC_RULE_LAYER_COUNT );

  return cubic_push_composer( face, (FT_UInt32)composer >> 16 );
}


FT_BASE_DEF( FT_Error )
ft_cubic_resolve_layers( TT_Face      face,
                         FT_GlyphSlot slot,
                         FT_Int32     load_flags )
{
  const FT_CubicFaceRec* cubic   = &face->cubic;
  FT_GlyphLoader         gloader = slot->internal->loader;
  const FT_Int           flags   = slot->outline.flags;
  FT_Error               error   = FT_Err_Ok;


  if ( !cubic->load.num_terms )
    return FT_Err_Ok;

  if ( gloader->base.outline.n_contours > cubic->load.next_contour )
    error = cubic_push_operand( face, gloader, CUBIC_NONE );

  while ( !error && cubic->load.num_values > 1 )
    error = cubic_push_composer( face, CUBIC_UNION );

  if ( !error && cubic->report )
  {
    cubic_report_stored( cubic->report, &slot->outline, 0,
                         FT_BOOL( load_flags & FT_LOAD_NO_SCALE ) );
    cubic_report_operands( cubic->report, &slot->outline, cubic->terms, 0 );
  }

  if ( !error )
    error = cubic_resolve_formula( face, gloader );

  /* The slot must not keep arrays that the loader may have replaced. */
  slot->outline = gloader->base.outline;

  /* PostScript's outer contours run counter-clockwise. */
  if ( !error )
    FT_Outline_Reverse( &slot->outline );
  slot->outline.flags = flags;

  return error;
}
