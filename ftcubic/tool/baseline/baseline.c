#include "tool/baseline/baseline.h"

#include "tool/base/jobs.h"
#include "tool/draw/typeset.h"
#include "tool/font/shaper.h"

bool
baseline_open_folder( Baseline* baseline, const char* path, bool writing )
{
  baseline->has_folder = folder_open( &baseline->folder, path, writing );
  return baseline->has_folder;
}

bool
baseline_open_font( Baseline*           baseline,
                    const char*         path,
                    const Face_Options* options,
                    int32_t             jobs )
{
  Face_Options face = *options;

  face.accepts_bitmaps = baseline->manifest.text && !face.legacy;
  return font_open( &baseline->font, path, &face ) &&
         repertoire_read( &baseline->repertoire, &baseline->font ) &&
         font_pool_open( &baseline->pool, &baseline->font,
                         &baseline->manifest.locations, jobs_count( jobs ) );
}

bool
baseline_start_survey( Baseline* baseline )
{
  baseline->layouts = ( Layouts ){ .pool       = &baseline->pool,
                                   .repertoire = &baseline->repertoire,
                                   .scripts    = &baseline->scripts };
  return scripts_find( &baseline->scripts, &baseline->repertoire,
                       baseline->font.tables ) &&
         layouts_start( &baseline->layouts,
                        baseline->manifest.locations.count );
}

bool
baseline_draw( const Baseline*  baseline,
               Tool_Font*       font,
               const Reference* reference,
               Canvas*          canvas )
{
  static const Page_Options page = { COLOUR_BLACK, COLOUR_WHITE, 4 };

  const Manifest* manifest = &baseline->manifest;
  Layout          layout;

  if ( !manifest->text )
    return sheet_draw( canvas, &reference->sheet, font, &reference->style );

  /* Version 1 drew all its images with one face, fresh for the first. */
  if ( font->legacy && reference != manifest->references )
    shaper_settle_advances( font );
  if ( !layout_text( &layout, font, &reference->style, &manifest->shape,
                     manifest->text ) )
    return false;
  if ( reference == manifest->references )
  {
    layout_report_missing( &layout, font );
    typeset_report_colour( font, &reference->style, &layout );
  }

  const Exit_Status status = typeset_page(
    canvas, FORMAT_PNG, font, &reference->style, &layout, &page );

  layout_free( &layout );
  return status != STATUS_TROUBLE;
}

void
baseline_close( Baseline* baseline )
{
  layouts_free( &baseline->layouts );
  free( baseline->scripts.of_glyph );
  repertoire_free( &baseline->repertoire );
  font_pool_close( &baseline->pool );
  font_close( &baseline->font );
  manifest_free( &baseline->manifest );
  if ( baseline->has_folder )
    folder_close( &baseline->folder );
}
