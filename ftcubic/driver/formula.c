/* Records formulas, and takes them to the Boolean engine. */

#include "../boolean/boolean.h"
#include "../ftlimits.h"

#include "formula.h"
#include "outline.h"
#include "report.h"


static FT_Error
formula_push_term( TT_Face face, Boolean_Term term, FT_Int32 glyph_index )
{
  FT_CubicFaceRec* cubic  = &face->cubic;
  FT_Memory        memory = face->root.memory;
  FT_Error         error;


  /* Stopping here keeps a formula that doubles at each level from loading. */
  /* The CFF driver hides the error's code, so there the fault is named now. */
  if ( cubic->load.num_terms >= 2 * BOOLEAN_MAX_OPERANDS - 1 )
    return face->is_cff2
             ? cubic_report_glyph_fault( face, FT_CUBIC_RULE_LIMIT,
                                         FT_THROW( Invalid_File_Format ),
                                         CUBIC_NONE, CUBIC_NONE )
             : FT_THROW( Array_Too_Large );

  if ( cubic->load.num_terms == cubic->max_terms )
  {
    const FT_UInt32 max_terms = 2 * cubic->max_terms + 8;

    if ( FT_QRENEW_ARRAY( cubic->terms, cubic->max_terms, max_terms ) )
      return error;
    cubic->max_terms = max_terms;
  }

  cubic->terms[cubic->load.num_terms++] = term;

  if ( cubic->report )
    cubic_report_term( cubic->report, term.composer, glyph_index );

  return FT_Err_Ok;
}


FT_LOCAL_DEF( FT_Error )
cubic_push_operand( TT_Face        face,
                    FT_GlyphLoader gloader,
                    FT_Int32       glyph_index )
{
  FT_CubicLoadRec* load = &face->cubic.load;
  Boolean_Term     term;


  term.composer      = 0;
  term.first_contour = load->next_contour;
  term.num_contours  = gloader->base.outline.n_contours - load->next_contour;

  load->next_contour = gloader->base.outline.n_contours;
  load->num_values++;

  return formula_push_term( face, term, glyph_index );
}


FT_LOCAL_DEF( FT_Error )
cubic_push_composer( TT_Face face, FT_UInt32 composer )
{
  Boolean_Term term;


  term.composer      = composer;
  term.first_contour = 0;
  term.num_contours  = 0;

  face->cubic.load.num_values--;

  return formula_push_term( face, term, CUBIC_NONE );
}


FT_LOCAL_DEF( FT_Error )
cubic_resolve_formula( TT_Face face, FT_GlyphLoader gloader )
{
  const FT_CubicFaceRec* cubic   = &face->cubic;
  FT_Outline*            outline = &gloader->base.outline;

  FT_Outline result;
  FT_Error   error;


  error = boolean_resolve( FT_FACE_SCRATCH( face ), outline, cubic->terms,
                           cubic->load.num_terms, &result );
  if ( error )
    return error;

  /* This also drops `FT_OUTLINE_OVERLAP`, which no longer holds. */
  FT_GlyphLoader_Rewind( gloader );

  error = FT_GLYPHLOADER_CHECK_POINTS( gloader, result.n_points,
                                       result.n_contours );
  if ( !error )
    cubic_append_contours( outline, &result, 0, result.n_contours );

  cubic_free_outline( FT_FACE_SCRATCH( face ), &result );

  return error;
}


/* documentation is in ftcubic.h */

FT_EXPORT_DEF( FT_Error )
FT_Cubic_Combine_Outlines( FT_Library        library,
                           const FT_Outline* background,
                           const FT_Outline* argument,
                           FT_UInt32         composer,
                           FT_Outline*       aresult )
{
  Boolean_Term terms[3] = { { 0, 0, 0 }, { 0, 0, 0 }, { 0, 0, 0 } };
  FT_Outline   first, second, layers, result;
  FT_Error     error;


  if ( !library )
    return FT_THROW( Invalid_Library_Handle );

  if ( !background || !argument )
    return FT_THROW( Invalid_Outline );

  if ( !aresult || composer == 0 || composer > CUBIC_UNION )
    return FT_THROW( Invalid_Argument );

  first  = *background;
  second = *argument;
  if ( FT_Outline_Check( &first ) || FT_Outline_Check( &second ) )
    return FT_THROW( Invalid_Outline );

  error = FT_Outline_New( library, (FT_UInt)first.n_points + second.n_points,
                          first.n_contours + second.n_contours, &layers );
  if ( error )
    return error;

  layers.n_points   = 0;
  layers.n_contours = 0;
  cubic_append_contours( &layers, &first, 0, first.n_contours );
  cubic_append_contours( &layers, &second, 0, second.n_contours );

  terms[0].num_contours  = first.n_contours;
  terms[1].first_contour = first.n_contours;
  terms[1].num_contours  = second.n_contours;
  terms[2].composer      = composer;

  error = boolean_resolve( library->memory, &layers, terms, 3, &result );
  FT_Outline_Done( library, &layers );

  result.flags = FT_OUTLINE_OWNER;
  *aresult     = result;

  return error;
}
