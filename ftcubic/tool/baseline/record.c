#include "tool/baseline/record.h"

#include <unistd.h>

#include "tool/base/jobs.h"
#include "tool/baseline/survey_file.h"
#include "tool/font/fault_words.h"

typedef struct Recording_
{
  Baseline*   baseline;
  Undrawn*    undrawn; /* by image */
  Glyph_Words words;
  size_t layout_tasks; /* a survey for each location, and the glyph list */

} Recording;

static size_t
images_per_style( const Manifest* manifest, const Style* style )
{
  return manifest->text ? 1
                        : (size_t)( ( manifest->glyph_count - 1 ) /
                                      sheet_capacity( style ) +
                                    1 );
}

/* Lists the images.  A sheet gets only its first glyph here. */
static bool
plan_images( Manifest* manifest, const Style_Set* styles )
{
  size_t total = 0;

  for ( size_t i = 0; i < style_set_count( styles ); i++ )
  {
    const Style style = style_set_item( styles, i );

    total += images_per_style( manifest, &style ) * manifest->locations.count;
  }
  if ( total > MAX_BASELINE_IMAGES )
    return FAIL( "the baseline would have %zu images; the limit is %d", total,
                 MAX_BASELINE_IMAGES );
  manifest->references = allocate( total, sizeof *manifest->references );
  if ( !manifest->references )
    return false;

  for ( size_t location = 0; location < manifest->locations.count;
        location++ )
    for ( size_t i = 0; i < style_set_count( styles ); i++ )
    {
      const Style style = style_set_item( styles, i );

      for ( size_t page = 0; page < images_per_style( manifest, &style );
            page++ )
        manifest->references[manifest->count++] =
          ( Reference ){ style,
                         location,
                         { .first = (int)page * sheet_capacity( &style ) } };
    }
  return true;
}

static bool
stage_image( const Recording* recording, size_t worker, size_t image )
{
  const Baseline* baseline  = recording->baseline;
  const Manifest* manifest  = &baseline->manifest;
  Reference*      reference = &manifest->references[image];
  Tool_Font*      font =
    font_pool_get( &baseline->pool, worker, reference->location );
  char   name[FILE_NAME_SIZE], path[PATH_SIZE];
  Canvas canvas;

  if ( !font || ( !manifest->text &&
                  !sheet_plan( &reference->sheet, font, &reference->style,
                               &recording->undrawn[image] ) ) )
    return false;

  /* The font is to be as `verify` will find it. */
  font = font_pool_get( &baseline->pool, worker, reference->location );
  if ( !font ||
       !folder_write_path(
         &baseline->folder,
         reference_name( manifest, reference, ".png", name ), path ) ||
       !baseline_draw( baseline, font, reference, &canvas ) )
    return false;

  const bool saved = canvas_save( &canvas, path );

  canvas_close( &canvas );
  return saved;
}

static bool
stage_glyph_list( Recording* recording )
{
  const Baseline* baseline = recording->baseline;
  char            path[PATH_SIZE];

  return folder_write_path( &baseline->folder, GLYPHS_NAME, path ) &&
         repertoire_write( &baseline->repertoire, &recording->words, path );
}

/* The layout's few long tasks go first, so that images fill in beside them. */
static bool
run_task( void* user, size_t worker, size_t task )
{
  Recording* recording = user;

  if ( task >= recording->layout_tasks )
    return stage_image( recording, worker, task - recording->layout_tasks );
  if ( task + 1 == recording->layout_tasks )
    return stage_glyph_list( recording );
  return layouts_take_at( &recording->baseline->layouts, worker, task,
                          false );
}

static bool
stage_surveys( const Recording* recording )
{
  const Baseline* baseline = recording->baseline;
  const Manifest* manifest = &baseline->manifest;
  char            name[FILE_NAME_SIZE], path[PATH_SIZE];
  bool            done = true;

  for ( size_t i = 0; done && i < manifest->locations.count; i++ )
    done =
      folder_write_path( &baseline->folder, survey_name( manifest, i, name ),
                         path ) &&
      survey_write( &baseline->layouts.surveys[i], &recording->words, path );
  if ( done && !layouts_are_whole( &baseline->layouts ) )
    report( "%s: " LAYOUT_TRUNCATED, baseline->font.path );
  return done;
}

/* Only files that the earlier manifest names go; others are not ours. */
static void
remove_stale_files( const Baseline* baseline, const Manifest* earlier )
{
  json_t*     kept = manifest_files( &baseline->manifest );
  json_t*     old  = manifest_files( earlier );
  const char* name;
  json_t*     value;
  char        path[PATH_SIZE];

  json_object_foreach( old, name, value )
  {
    if ( kept && !json_object_get( kept, name ) &&
         path_join( path, baseline->folder.path, name ) )
      unlink( path );
  }
  json_decref( kept );
  json_decref( old );
}

static void
report_undrawn( const Recording* recording )
{
  const Baseline* baseline = recording->baseline;
  hb_set_t*       glyphs   = hb_set_create();

  for ( size_t i = 0; i < baseline->manifest.count; i++ )
  {
    const Reference* reference = &baseline->manifest.references[i];
    const Undrawn*   undrawn   = &recording->undrawn[i];

    for ( int place = 0; place < reference->sheet.count; place++ )
    {
      const FT_UInt glyph = (FT_UInt)( reference->sheet.first + place );
      Tool_Font*    font =
        undrawn->places[place] && hb_set_is_empty( glyphs )
             ? font_pool_get( &baseline->pool, 0, reference->location )
             : NULL;

      if ( font )
        report_glyph_failure( font, glyph, &reference->style,
                              undrawn->error );
      if ( undrawn->places[place] )
        hb_set_add( glyphs, glyph );
    }
  }

  const size_t count = hb_set_get_population( glyphs );

  if ( count > 0 )
    report( "%s: the baseline has a red cell for %zu glyph%s that cannot be "
            "drawn; see 'ftcubic check'",
            baseline->font.path, count, plural( count ) );
  hb_set_destroy( glyphs );
}

/* A file of the user's own must not be lost to one of the new names. */
static bool
spares_other_files( const Baseline* baseline, const Manifest* earlier )
{
  const Manifest* manifest = &baseline->manifest;
  json_t*         ours     = manifest_files( earlier );
  char            buffer[FILE_NAME_SIZE], path[PATH_SIZE];
  bool            done = true;

  for ( size_t i = 0;
        done && manifest->layout && i <= manifest->locations.count; i++ )
  {
    const char* name =
      i ? survey_name( manifest, i - 1, buffer ) : GLYPHS_NAME;

    done = path_join( path, baseline->folder.path, name ) &&
           ( json_object_get( ours, name ) || access( path, F_OK ) != 0 ||
             FAIL( "%s is in the way, and is not part of the baseline; move "
                   "it, or use --no-layout",
                   path ) );
  }
  json_decref( ours );
  return done;
}

static bool
replace( Baseline* baseline, const Manifest* earlier )
{
  const Manifest* manifest  = &baseline->manifest;
  Recording       recording = {
          .baseline     = baseline,
          .undrawn      = allocate( manifest->count, sizeof( Undrawn ) ),
          .layout_tasks = manifest->layout ? manifest->locations.count + 1 : 0 };
  char       path[PATH_SIZE];
  const bool done =
    recording.undrawn && spares_other_files( baseline, earlier ) &&
    ( !manifest->layout || baseline_start_survey( baseline ) ) &&
    jobs_run( "recording", recording.layout_tasks + manifest->count,
              baseline->pool.workers, run_task, &recording ) &&
    ( !manifest->layout || stage_surveys( &recording ) ) &&
    folder_write_path( &baseline->folder, MANIFEST_NAME, path ) &&
    manifest_write( manifest, path ) && folder_commit( &baseline->folder );

  if ( done )
  {
    remove_stale_files( baseline, earlier );
    report_undrawn( &recording );
  }
  glyph_words_free( &recording.words );
  free( recording.undrawn );
  return done;
}

bool
baseline_record( Baseline*             baseline,
                 const char*           font_path,
                 const char*           folder_path,
                 const Record_Options* options )
{
  const Style_Set styles   = style_set_completed( &options->styles );
  Manifest*       manifest = &baseline->manifest;
  Manifest        earlier  = { .count = 0 };
  char            path[PATH_SIZE];

  *manifest = ( Manifest ){ .face     = options->face,
                            .shape    = options->shape,
                            .text     = options->text,
                            .layout   = options->layout,
                            .freetype = FREETYPE_RELEASE,
                            .harfbuzz = hb_version_string() };
  if ( !baseline_open_font( baseline, font_path, &options->face,
                            options->jobs ) )
    return false;
  manifest->glyph_count = (int)baseline->font.face->num_glyphs;

  /* A manifest.json that cannot be read may be another program's. */
  const bool done =
    locations_find( &manifest->locations, &baseline->font, 1,
                    options->masters ) &&
    manifest_name_locations( manifest ) && plan_images( manifest, &styles ) &&
    baseline_open_folder( baseline, folder_path, true ) &&
    folder_read_path( &baseline->folder, MANIFEST_NAME, path ) &&
    ( access( path, F_OK ) != 0 || manifest_read( &earlier, path ) ) &&
    replace( baseline, &earlier );

  manifest_free( &earlier );
  return done;
}
