/* `FT_Cubic_Load_Glyph`: an ordinary load with a report attached. */

#include "outline.h"
#include "report.h"


FT_LOCAL_DEF( void )
cubic_report_reset( Cubic_Report* report )
{
  FT_Memory memory = report->memory;
  FT_UInt32 n;


  for ( n = 0; n < report->root.num_terms; n++ )
    cubic_free_outline( memory, &report->root.terms[n].operand );

  cubic_free_outline( memory, &report->root.stored );
  FT_FREE( report->root.terms );
  FT_FREE( report->root.outline_index );
  FT_FREE( report->root.faults );

  FT_ZERO( &report->root );
  report->max_faults    = 0;
  report->max_terms     = 0;
  report->has_operands  = FALSE;
  report->has_stored    = FALSE;
  report->in_font_units = FALSE;
}


FT_LOCAL_DEF( void )
cubic_report_fault( TT_Face face, const FT_Cubic_Fault* fault )
{
  Cubic_Report*   report = face->cubic.report;
  FT_Memory       memory = face->root.memory;
  FT_Cubic_Fault* kept;
  FT_Error        error;


  FT_TRACE1( ( "  cubic rule %d is broken at contour %d, point %d,"
               " component %d\n",
               fault->rule, fault->contour, fault->point,
               fault->component ) );

  if ( !report )
    return;

  if ( report->root.num_faults == report->max_faults )
  {
    const FT_UInt32 max_faults = 2 * report->max_faults + 4;

    if ( FT_QRENEW_ARRAY( report->root.faults, report->max_faults,
                          max_faults ) )
    {
      report->error = error;
      return;
    }
    report->max_faults = max_faults;
  }

  kept  = report->root.faults + report->root.num_faults++;
  *kept = *fault;
  if ( kept->glyph_index == (FT_UInt32)CUBIC_NONE )
    kept->glyph_index = report->glyph_index;
}


FT_LOCAL_DEF( FT_Error )
cubic_report_glyph_fault( TT_Face       face,
                          FT_Cubic_Rule rule,
                          FT_Error      error,
                          FT_Int32      glyph_index,
                          FT_Int32      component )
{
  FT_Cubic_Fault fault;


  fault.rule         = rule;
  fault.error        = error;
  fault.glyph_index  = (FT_UInt32)glyph_index;
  fault.contour      = CUBIC_NONE;
  fault.point        = CUBIC_NONE;
  fault.component    = component;
  fault.stored_index = CUBIC_NONE;
  cubic_report_fault( face, &fault );

  return error;
}


FT_LOCAL_DEF( void )
cubic_report_term( Cubic_Report* report,
                   FT_UInt32     composer,
                   FT_Int32      glyph_index )
{
  FT_Memory      memory = report->memory;
  FT_Cubic_Term* term;
  FT_Error       error;


  if ( report->root.num_terms == report->max_terms )
  {
    const FT_UInt32 max_terms = 2 * report->max_terms + 8;

    if ( FT_RENEW_ARRAY( report->root.terms, report->max_terms, max_terms ) )
    {
      report->error = error;
      return;
    }
    report->max_terms = max_terms;
  }

  term              = report->root.terms + report->root.num_terms++;
  term->composer    = composer;
  term->glyph_index = glyph_index;
}


FT_LOCAL_DEF( void )
cubic_report_operands( Cubic_Report*       report,
                       const FT_Outline*   layers,
                       const Boolean_Term* terms,
                       FT_Pos              x_offset )
{
  FT_UInt32 n;


  report->has_operands = TRUE;

  for ( n = 0; n < report->root.num_terms && !report->error; n++ )
  {
    FT_Outline* operand = &report->root.terms[n].operand;

    report->error = cubic_copy_contours( report->memory, operand, layers,
                                         (FT_Int32)terms[n].first_contour,
                                         (FT_Int32)terms[n].num_contours );
    FT_Outline_Translate( operand, x_offset, 0 );
  }
}


FT_LOCAL_DEF( FT_Int32* )
cubic_report_stored( Cubic_Report*     report,
                     const FT_Outline* stored,
                     FT_Pos            x_offset,
                     FT_Bool           in_font_units )
{
  FT_Memory memory = report->memory;
  FT_Int32  n;
  FT_Error  error;


  report->has_stored    = TRUE;
  report->in_font_units = in_font_units;

  error = cubic_copy_contours( memory, &report->root.stored, stored, 0,
                               stored->n_contours );
  if ( error ||
       FT_QNEW_ARRAY( report->root.outline_index, stored->n_points ) )
  {
    report->error = error;
    return NULL;
  }

  FT_Outline_Translate( &report->root.stored, x_offset, 0 );
  for ( n = 0; n < stored->n_points; n++ )
    report->root.outline_index[n] = CUBIC_NONE;

  return report->root.outline_index;
}


/* Do to an outline what was done to the glyph after the driver left it. */
static void
report_place_outline( const Cubic_Report* report,
                      FT_Face             face,
                      FT_Int32            load_flags,
                      FT_Outline*         outline )
{
  const FT_Size_Metrics* metrics = &face->size->metrics;

  FT_Matrix matrix;
  FT_Vector delta;


  if ( load_flags & FT_LOAD_NO_RECURSE )
    return;

  /* The auto-hinter loads in font units and scales by itself. */
  if ( report->in_font_units && !( load_flags & FT_LOAD_NO_SCALE ) &&
       metrics->x_ppem && metrics->y_ppem )
  {
    matrix.xx = metrics->x_scale;
    matrix.xy = 0;
    matrix.yx = 0;
    matrix.yy = metrics->y_scale;
    FT_Outline_Transform( outline, &matrix );
  }

  if ( !( load_flags & FT_LOAD_IGNORE_TRANSFORM ) )
  {
    FT_Get_Transform( face, &matrix, &delta );
    FT_Outline_Transform( outline, &matrix );
    FT_Outline_Translate( outline, delta.x, delta.y );
  }
}


/* Bring what the driver saw into line with the glyph slot. */
static void
report_follow_slot( Cubic_Report* report, FT_Face face, FT_Int32 load_flags )
{
  FT_Cubic_Glyph    glyph   = &report->root;
  const FT_Outline* outline = &face->glyph->outline;
  FT_Int32          n;


  report_place_outline( report, face, load_flags, &glyph->stored );

  for ( n = 0; n < (FT_Int32)glyph->num_terms; n++ )
    report_place_outline( report, face, load_flags,
                          &glyph->terms[n].operand );

  for ( n = 0; n < glyph->stored.n_points; n++ )
  {
    if ( glyph->error || glyph->outline_index[n] >= outline->n_points )
      glyph->outline_index[n] = CUBIC_NONE;

    if ( glyph->outline_index[n] != CUBIC_NONE )
      glyph->stored.points[n] = outline->points[glyph->outline_index[n]];
  }
}


/* For drivers whose stored points are those of the outline. */
static void
report_copy_slot( Cubic_Report* report, FT_GlyphSlot slot )
{
  FT_Int32* outline_index =
    cubic_report_stored( report, &slot->outline, 0, FALSE );
  FT_Int32 n;


  for ( n = 0; outline_index && n < slot->outline.n_points; n++ )
    outline_index[n] = n;
}


static FT_Error
report_load( Cubic_Report* report, FT_Face face, FT_Int32 load_flags )
{
  FT_CubicFaceRec* cubic;
  FT_Error         error;


  if ( !FT_IS_SFNT( face ) )
    return FT_Load_Glyph( face, report->glyph_index, load_flags );

  cubic                = &( (TT_Face)face )->cubic;
  cubic->load.deferred = FT_Err_Ok;
  cubic->report        = report;

  error = FT_Load_Glyph( face, report->glyph_index, load_flags );

  /* Every limit gives this error, those of FreeType's own loader too. */
  if ( FT_ERR_EQ( error, Array_Too_Large ) )
    cubic_report_glyph_fault( (TT_Face)face, FT_CUBIC_RULE_LIMIT, error,
                              CUBIC_NONE, CUBIC_NONE );

  cubic->report = NULL;

  /* An ordinary load would have stopped there, before any later error. */
  return error && cubic->load.deferred ? cubic->load.deferred : error;
}


/* documentation is in ftcubic.h */

FT_EXPORT_DEF( FT_Error )
FT_Cubic_Load_Glyph( FT_Face         face,
                     FT_UInt         glyph_index,
                     FT_Int32        load_flags,
                     FT_Cubic_Glyph* aglyph )
{
  Cubic_Report* report = NULL;
  FT_Memory     memory;
  FT_Error      error;


  if ( !aglyph )
    return FT_THROW( Invalid_Argument );

  *aglyph = NULL;

  if ( !face || !face->size || !face->glyph )
    return FT_THROW( Invalid_Face_Handle );

  memory = face->memory;
  if ( FT_NEW( report ) )
    return error;

  report->memory      = memory;
  report->slot        = face->glyph;
  report->glyph_index = glyph_index;

  error = report_load( report, face, load_flags );

  /* That says nothing about the glyph, so there is nothing to describe. */
  if ( FT_ERR_EQ( error, Out_Of_Memory ) )
    report->error = error;

  report->root.error = error;

  /* A formula that was not read to its end is none. */
  if ( !report->has_operands )
    report->root.num_terms = 0;

  if ( !report->error )
  {
    if ( report->has_stored )
      report_follow_slot( report, face, load_flags );
    else if ( !error )
      report_copy_slot( report, face->glyph );
  }

  error = report->error;
  if ( error )
    FT_Cubic_Done_Glyph( &report->root );
  else
    *aglyph = &report->root;

  return error;
}


/* documentation is in ftcubic.h */

FT_EXPORT_DEF( void )
FT_Cubic_Done_Glyph( FT_Cubic_Glyph glyph )
{
  Cubic_Report* report = (Cubic_Report*)glyph;
  FT_Memory     memory;


  if ( !report )
    return;

  memory = report->memory;
  cubic_report_reset( report );
  FT_FREE( report );
}
