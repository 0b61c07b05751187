/* A TrueType glyph's way through the loader.                               */
/*                                                                          */
/* Each simple glyph is checked as soon as it has been read.  Variation,    */
/* hinting and the placing of components then work on the stored points, in */
/* stored order, and only the finished whole is made an ordinary outline.   */

#include "formula.h"
#include "normalize.h"
#include "report.h"
#include "rules.h"

/* The speed layer knows whether a face's instructions ever flipped a point. */
#ifndef TT_FACE_HAS_FLIPPED
#define TT_FACE_HAS_FLIPPED( face ) TRUE
#endif


FT_BASE_DEF( void )
ft_cubic_begin_glyph( TT_Face face )
{
  Cubic_Report* report = face->cubic.report;


  FT_ZERO( &face->cubic.load );

  if ( !report )
    return;

  /* Rendering a colour glyph goes on to load its layers into another slot. */
  if ( face->root.glyph == report->slot )
    cubic_report_reset( report );
  else
    face->cubic.report = NULL;
}


static const FT_Byte*
glyph_tags_limit( FT_GlyphLoader gloader )
{
  return gloader->base.outline.tags + gloader->max_points;
}


static void
glyph_make_conic( FT_Byte* tags, FT_Int32 first, FT_Int32 last )
{
  for ( ; first <= last; first++ )
    tags[first] &= (FT_Byte)~FT_CURVE_TAG_CUBIC;
}


/* Report each point of a contour at which `rule` is broken.  `fault` holds */
/* all but the point, which is `base` places later in the whole glyph.      */
static void
glyph_report_points( TT_Face           face,
                     const FT_Outline* outline,
                     FT_Cubic_Rule     rule,
                     FT_Int32          base,
                     FT_Cubic_Fault    fault )
{
  const FT_Byte* tags  = outline->tags;
  const FT_Byte* first = tags + cubic_first_point( outline, fault.contour );
  const FT_Byte* last  = tags + outline->contours[fault.contour];
  const FT_Byte* point;
  FT_UInt32      run = 0;


  for ( point = first; point <= last; point++ )
  {
    run = FT_CURVE_TAG( *point ) == FT_CURVE_TAG_CUBIC ? run + 1 : 0;

    if ( cubic_point_breaks( rule, first, last, point, run ) )
    {
      fault.point        = (FT_Int32)( point - tags );
      fault.stored_index = base + fault.point;
      cubic_report_fault( face, &fault );
    }
  }
}


/* Report what is wrong with the simple glyph just read, and return the  */
/* error that it deserves.                                               */
static FT_Error
glyph_judge_simple( TT_Loader loader, FT_UInt32 found )
{
  TT_Face           face    = loader->face;
  const FT_Outline* outline = &loader->gloader->current.outline;

  FT_Error       run_error = FT_Err_Ok;
  FT_Error       bit_error = FT_Err_Ok;
  FT_Error       error;
  FT_Cubic_Fault fault;
  FT_Int32       rule;


  if ( face->cubic.flags & FT_CUBIC_FACE_DECLARED )
  {
    if ( found & CUBIC_FOUND_BREACH )
      run_error = FT_THROW( Invalid_Outline );
    if ( found & CUBIC_FOUND_MARKED_ON &&
         loader->load_flags & FT_LOAD_PEDANTIC )
      bit_error = FT_THROW( Invalid_Outline );
  }

  error = run_error ? run_error : bit_error;

  /* Old fonts with stray bits come here for every glyph. */
  if ( !error && !face->cubic.report )
    return FT_Err_Ok;

  fault.glyph_index = loader->glyph_index;
  fault.component   = CUBIC_NONE;

  for ( fault.contour = 0; fault.contour < outline->n_contours;
        fault.contour++ )
  {
    for ( rule = FT_CUBIC_RULE_EVEN_COUNT; rule <= FT_CUBIC_RULE_RESERVED_BIT;
          rule++ )
    {
      if ( rule == FT_CUBIC_RULE_RESERVED_BIT &&
           !( found & CUBIC_FOUND_MARKED_ON ) )
        continue;

      fault.rule = (FT_Cubic_Rule)rule;
      fault.error =
        rule == FT_CUBIC_RULE_RESERVED_BIT ? bit_error : run_error;
      glyph_report_points( face, outline, fault.rule,
                           loader->gloader->base.outline.n_points, fault );
    }
  }

  return error;
}


FT_BASE_DEF( FT_Error )
ft_cubic_check_simple( TT_Loader loader )
{
  FT_CubicFaceRec* cubic   = &loader->face->cubic;
  FT_Outline*      outline = &loader->gloader->current.outline;

  FT_UInt32 num_implied = 0;
  FT_UInt32 found, forbidden;
  FT_Error  error = FT_Err_Ok;


  /* Knots may come in any order. */
  if ( cubic->flags & FT_CUBIC_FACE_BSPLINE )
  {
    cubic->load.work |= CUBIC_FOUND_BIT_7 | CUBIC_FOUND_MARKED_ON;
    return FT_Err_Ok;
  }

  if ( !( cubic->flags &
          ( FT_CUBIC_FACE_DECLARED | FT_CUBIC_FACE_UNDECLARED ) ) )
    goto Ignore_Bit;

  found = CUBIC_FOUND_BIT_7 |
          cubic_scan_contours( outline, glyph_tags_limit( loader->gloader ),
                               0, outline->n_contours, &num_implied );

  forbidden = CUBIC_FOUND_BREACH;
  if ( !( cubic->flags & FT_CUBIC_FACE_UPPER_CASE ) )
    forbidden |= CUBIC_FOUND_MARKED_ON;

  if ( found & forbidden )
  {
    error = glyph_judge_simple( loader, found & forbidden );
    if ( cubic->flags & FT_CUBIC_FACE_UNDECLARED )
      goto Ignore_Bit;

    /* A report shows all faults and the points, so loading goes on.  No  */
    /* more instructions run, as they could leave a trace on later glyphs. */
    if ( error && cubic->report )
    {
      loader->load_flags |= FT_LOAD_NO_HINTING;
      cubic->load.deferred = error;
      error                = FT_Err_Ok;
    }
  }

  cubic->load.work |= found;
  cubic->load.num_implied += num_implied;

  return error;

Ignore_Bit:
  glyph_make_conic( outline->tags, 0, outline->n_points - 1 );
  return FT_Err_Ok;
}


static FT_Bool
glyph_may_be_flipped( TT_Loader loader )
{
  return FT_BOOL( !( loader->load_flags & FT_LOAD_NO_HINTING ) &&
                  TT_FACE_HAS_FLIPPED( loader->face ) );
}


/* Instructions may have flipped points, so check the contours again.  One */
/* that no longer obeys the rules is drawn with conic arcs.                */
static FT_Error
glyph_check_hinted( TT_Loader loader )
{
  TT_Face          face    = loader->face;
  FT_CubicLoadRec* load    = &face->cubic.load;
  FT_Outline*      outline = &loader->gloader->base.outline;

  FT_Cubic_Fault fault;
  FT_Error       error = FT_Err_Ok;


  load->num_implied = 0;

  fault.rule        = FT_CUBIC_RULE_HINTING_FLIP;
  fault.glyph_index = (FT_UInt32)CUBIC_NONE;
  fault.component   = CUBIC_NONE;

  for ( fault.contour = 0; fault.contour < outline->n_contours;
        fault.contour++ )
  {
    const FT_UInt32 found = cubic_scan_contours(
      outline, glyph_tags_limit( loader->gloader ), fault.contour,
      fault.contour + 1, &load->num_implied );

    load->work |= found;
    if ( !( found & CUBIC_FOUND_BREACH ) )
      continue;

    if ( loader->load_flags & FT_LOAD_PEDANTIC )
      error = FT_THROW( Invalid_Outline );

    fault.error = error;
    glyph_report_points( face, outline, FT_CUBIC_RULE_EVEN_COUNT, 0, fault );
    glyph_report_points( face, outline, FT_CUBIC_RULE_HOMOGENEOUS_RUN, 0,
                         fault );

    if ( !error )
      glyph_make_conic( outline->tags,
                        cubic_first_point( outline, fault.contour ),
                        outline->contours[fault.contour] );
  }

  return error;
}


/* Settle what each stored point is, now that nothing can flip it. */
static FT_Error
glyph_settle_tags( TT_Loader loader )
{
  FT_CubicFaceRec* cubic   = &loader->face->cubic;
  FT_Outline*      outline = &loader->gloader->base.outline;

  FT_Error error = cubic->load.deferred;
  FT_Int32 n;


  if ( error )
    return error;

  if ( glyph_may_be_flipped( loader ) &&
       !( cubic->flags & FT_CUBIC_FACE_BSPLINE ) )
    error = glyph_check_hinted( loader );

  if ( cubic->load.work & CUBIC_FOUND_MARKED_ON )
    for ( n = 0; n < outline->n_points; n++ )
      if ( outline->tags[n] & FT_CURVE_TAG_ON )
        outline->tags[n] &= (FT_Byte)~FT_CURVE_TAG_CUBIC;

  return error;
}


static FT_Error
glyph_normalize( TT_Loader loader, FT_Int32* outline_index )
{
  const FT_CubicFaceRec* cubic   = &loader->face->cubic;
  FT_GlyphLoader         gloader = loader->gloader;
  FT_Error               error   = FT_Err_Ok;


  if ( cubic->flags & FT_CUBIC_FACE_BSPLINE && cubic->load.work )
    error = cubic_expand_knots( gloader, outline_index );
  else
  {
    if ( outline_index )
      cubic_map_implied( &gloader->base.outline, outline_index );

    if ( cubic->load.num_implied || cubic->load.work & CUBIC_FOUND_OFF_START )
      error = cubic_insert_implied( gloader, cubic->load.num_implied );
  }

  return error;
}


static FT_Error
glyph_finish( TT_Loader loader )
{
  const FT_CubicFaceRec* cubic   = &loader->face->cubic;
  const FT_Outline*      outline = &loader->gloader->base.outline;

  /* The caller is about to move the origin to the first phantom point. */
  const FT_Pos x_offset = NEG_LONG( loader->pp1.x );

  FT_Int32* outline_index = NULL;
  FT_Error  error         = FT_Err_Ok;


  if ( cubic->load.work )
    error = glyph_settle_tags( loader );

  if ( cubic->report )
    outline_index =
      cubic_report_stored( cubic->report, outline, x_offset,
                           FT_BOOL( loader->load_flags & FT_LOAD_NO_SCALE ) );

  if ( !error )
    error =
      glyph_normalize( loader, cubic->load.num_terms ? NULL : outline_index );

  if ( error || !cubic->load.num_terms )
    return error;

  if ( cubic->report )
    cubic_report_operands( cubic->report, outline, cubic->terms, x_offset );

  return cubic_resolve_formula( loader->face, loader->gloader );
}


FT_BASE_DEF( FT_Error )
ft_cubic_finish_glyph( TT_Loader loader )
{
  const FT_CubicFaceRec* cubic = &loader->face->cubic;

  /* Most glyphs, cubic ones too, are ordinary outlines already. */
  const FT_UInt32 harmless =
    glyph_may_be_flipped( loader ) ? 0 : CUBIC_FOUND_BIT_7;


  if ( cubic->load.work & ~harmless || cubic->load.num_implied ||
       cubic->load.num_terms || cubic->report )
    return glyph_finish( loader );

  return FT_Err_Ok;
}
