#include "tool/compare/baseline.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tool/compare/pixel_difference.h"
#include "tool/font/fault_words.h"
#include "tool/base/folder.h"
#include "tool/draw/typeset.h"

#define SPELL( number )     #number
#define SPELL_OUT( number ) SPELL( number )
#define FREETYPE_RELEASE                                                     \
  SPELL_OUT( FREETYPE_MAJOR )                                                \
  "." SPELL_OUT( FREETYPE_MINOR ) "." SPELL_OUT( FREETYPE_PATCH )

enum
{
  MAX_GLYPHS_NAMED = 8
};

typedef struct Baseline_
{
  Folder    folder;
  Manifest  manifest;
  Tool_Font font;
  Undrawn   undrawn; /* while recording */

} Baseline;

static bool
draw_reference( Canvas*          canvas,
                Baseline*        baseline,
                const Reference* reference )
{
  static const Page_Options page = { COLOUR_BLACK, COLOUR_WHITE, 4 };

  const Manifest* manifest = &baseline->manifest;
  Layout          layout;

  if ( !manifest->text )
    return sheet_draw( canvas, &reference->sheet, &baseline->font,
                       &reference->style );
  if ( !layout_text( &layout, &baseline->font, &reference->style,
                     &manifest->shape, manifest->text ) )
    return false;
  if ( reference == manifest->references )
    layout_report_missing( &layout, &baseline->font );

  const Exit_Status status = typeset_page(
    canvas, FORMAT_PNG, &baseline->font, &reference->style, &layout, &page );

  layout_free( &layout );
  return status != STATUS_TROUBLE;
}

static size_t
images_per_style( const Manifest* manifest, const Style* style )
{
  return manifest->text ? 1
                        : (size_t)( ( manifest->glyph_count - 1 ) /
                                      sheet_capacity( style ) +
                                    1 );
}

static bool
stage_image( Baseline* baseline, const Reference* reference )
{
  char   name[2 * ITEM_SIZE], path[PATH_SIZE];
  Canvas canvas;

  if ( !folder_write_path( &baseline->folder,
                           reference_name( reference, ".png", name ),
                           path ) ||
       !draw_reference( &canvas, baseline, reference ) )
    return false;

  const bool saved = canvas_save( &canvas, path );

  canvas_close( &canvas );
  return saved;
}

static bool
stage_all( Baseline* baseline, const Style_Set* styles )
{
  Manifest* manifest = &baseline->manifest;
  size_t    total    = 0;
  char      path[PATH_SIZE];

  for ( size_t i = 0; i < style_set_count( styles ); i++ )
  {
    const Style style = style_set_item( styles, i );

    total += images_per_style( manifest, &style );
  }
  if ( total > MAX_BASELINE_IMAGES )
    return FAIL( "the baseline would have %zu images; the limit is %d", total,
                 MAX_BASELINE_IMAGES );
  manifest->references = allocate( total, sizeof *manifest->references );
  if ( !manifest->references )
    return false;

  for ( size_t i = 0; i < style_set_count( styles ); i++ )
  {
    const Style style = style_set_item( styles, i );

    for ( size_t page = 0; page < images_per_style( manifest, &style );
          page++ )
    {
      Reference* reference = &manifest->references[manifest->count];

      progress_show( "recording", manifest->count++, total );
      reference->style = style;
      if ( !manifest->text )
        reference->sheet = sheet_plan( &baseline->font, &style,
                                       (int)page * sheet_capacity( &style ),
                                       &baseline->undrawn );
      if ( !stage_image( baseline, reference ) )
        return false;
    }
  }
  return folder_write_path( &baseline->folder, MANIFEST_NAME, path ) &&
         manifest_write( manifest, path );
}

static bool
same_file( const Reference* a, const Reference* b )
{
  char name_a[2 * ITEM_SIZE], name_b[2 * ITEM_SIZE];

  return a->sheet.first == b->sheet.first &&
         strcmp( reference_name( a, "", name_a ),
                 reference_name( b, "", name_b ) ) == 0;
}

/* Only images that the earlier manifest names go; other files are not ours. */
static void
remove_stale_images( const Baseline* baseline, const Manifest* earlier )
{
  const Manifest* manifest = &baseline->manifest;
  char            name[2 * ITEM_SIZE], path[PATH_SIZE];

  for ( size_t i = 0; i < earlier->count; i++ )
  {
    const Reference* old  = &earlier->references[i];
    bool             kept = false;

    for ( size_t j = 0; j < manifest->count && !kept; j++ )
      kept = same_file( old, &manifest->references[j] );
    if ( !kept && path_join( path, baseline->folder.path,
                             reference_name( old, ".png", name ) ) )
      unlink( path );
  }
}

static void
report_undrawn( Baseline* baseline )
{
  const Undrawn* undrawn = &baseline->undrawn;

  if ( undrawn->count == 0 )
    return;
  report_glyph_failure( &baseline->font, undrawn->glyph, &undrawn->style,
                        undrawn->error );
  report( "%s: the baseline has a red cell for %zu glyph%s that cannot be "
          "drawn; see 'ftcubic check'",
          baseline->font.path, undrawn->count, plural( undrawn->count ) );
}

static bool
record( Baseline* baseline, const Style_Set* styles )
{
  Manifest earlier = { .count = 0 };
  char     path[PATH_SIZE];

  /* A manifest.json that cannot be read may be another program's. */
  const bool done =
    folder_read_path( &baseline->folder, MANIFEST_NAME, path ) &&
    ( access( path, F_OK ) != 0 || manifest_read( &earlier, path ) ) &&
    stage_all( baseline, styles ) && folder_commit( &baseline->folder );

  if ( done )
  {
    remove_stale_images( baseline, &earlier );
    report_undrawn( baseline );
    print_line( "%s: recorded %zu image%s", baseline->folder.path,
                baseline->manifest.count,
                plural( baseline->manifest.count ) );
  }
  manifest_free( &earlier );
  return done;
}

Exit_Status
baseline_record( const char*      font_path,
                 const char*      folder_path,
                 const Manifest*  settings,
                 const Style_Set* styles )
{
  Baseline baseline = { .manifest = { .face     = settings->face,
                                      .shape    = settings->shape,
                                      .text     = settings->text,
                                      .freetype = FREETYPE_RELEASE } };
  bool     done     = false;

  if ( !font_open( &baseline.font, font_path, &settings->face ) )
    return STATUS_TROUBLE;
  baseline.manifest.glyph_count = (int)baseline.font.face->num_glyphs;
  baseline.undrawn.glyphs =
    allocate( (size_t)baseline.manifest.glyph_count, sizeof( bool ) );
  if ( baseline.undrawn.glyphs &&
       folder_open( &baseline.folder, folder_path, true ) )
  {
    done = record( &baseline, styles );
    folder_close( &baseline.folder );
  }
  free( baseline.undrawn.glyphs );
  manifest_free( &baseline.manifest );
  font_close( &baseline.font );
  return done ? STATUS_OK : STATUS_TROUBLE;
}

static void
append_changed_glyphs( char             line[LINE_SIZE],
                       const Baseline*  baseline,
                       const Sheet*     sheet,
                       cairo_surface_t* expected,
                       cairo_surface_t* actual,
                       int              tolerance )
{
  char name[NAME_SIZE];
  int  changed = 0;

  for ( int i = 0; i < sheet->count; i++ )
    if ( images_compare( expected, actual, sheet_cell( sheet, i ), tolerance )
             .pixels > 0 &&
         changed++ < MAX_GLYPHS_NAMED )
      append(
        line, LINE_SIZE, "%s %s", changed > 1 ? "," : ", in",
        glyph_label( &baseline->font, (FT_UInt)( sheet->first + i ), name ) );
  if ( changed > MAX_GLYPHS_NAMED )
    append( line, LINE_SIZE, " and %d more", changed - MAX_GLYPHS_NAMED );
}

/* Leaves the actual and difference images of a failure, and removes those */
/* of an earlier one that is mended.                                       */
static Exit_Status
judge( const Baseline*       baseline,
       const Reference*      reference,
       cairo_surface_t*      expected,
       Canvas*               actual,
       const Verify_Options* options )
{
  const int        tolerance = options->tolerance;
  const Difference difference =
    images_compare( expected, actual->surface,
                    images_box( expected, actual->surface ), tolerance );
  const int width    = cairo_image_surface_get_width( expected ),
            height   = cairo_image_surface_get_height( expected );
  const bool resized = width != actual->width || height != actual->height;

  char name[2 * ITEM_SIZE], actual_path[PATH_SIZE],
    difference_path[PATH_SIZE];
  char line[LINE_SIZE] = "";

  if ( !path_join( actual_path, options->failures,
                   reference_name( reference, ".actual.png", name ) ) ||
       !path_join( difference_path, options->failures,
                   reference_name( reference, ".diff.png", name ) ) )
    return STATUS_TROUBLE;
  if ( difference.pixels == 0 && !resized )
  {
    unlink( actual_path );
    unlink( difference_path );
    return STATUS_OK;
  }

  append_changed_glyphs( line, baseline, &reference->sheet, expected,
                         actual->surface, tolerance );
  if ( resized )
    append( line, sizeof line, "; the size went from %d x %d to %d x %d",
            width, height, actual->width, actual->height );
  print_line( "%s: %zu pixel%s off by up to %d%s",
              reference_name( reference, ".png", name ), difference.pixels,
              plural( difference.pixels ), difference.levels, line );

  return folder_make( options->failures ) &&
             canvas_save( actual, actual_path ) &&
             images_save_difference( expected, actual->surface, tolerance,
                                     difference_path )
           ? STATUS_FINDING
           : STATUS_TROUBLE;
}

static Exit_Status
verify_image( Baseline*             baseline,
              const Reference*      reference,
              const Verify_Options* options )
{
  char        name[2 * ITEM_SIZE], path[PATH_SIZE];
  Exit_Status status = STATUS_TROUBLE;
  Canvas      actual;

  if ( !folder_read_path( &baseline->folder,
                          reference_name( reference, ".png", name ), path ) )
    return STATUS_TROUBLE;

  cairo_surface_t* expected = image_read( path );

  if ( expected && draw_reference( &actual, baseline, reference ) )
  {
    status = judge( baseline, reference, expected, &actual, options );
    canvas_close( &actual );
  }
  cairo_surface_destroy( expected );
  return status;
}

static Exit_Status
verify_all( Baseline* baseline, const Verify_Options* options )
{
  const Manifest* manifest = &baseline->manifest;
  const char*     folder   = baseline->folder.path;
  const long      glyphs   = baseline->font.face->num_glyphs;
  const bool recount = !manifest->text && glyphs != manifest->glyph_count;
  size_t     failed  = 0;

  for ( size_t i = 0; i < manifest->count; i++ )
  {
    progress_show( "verifying", i, manifest->count );

    const Exit_Status status =
      verify_image( baseline, &manifest->references[i], options );

    if ( status == STATUS_TROUBLE )
      return status;
    failed += status == STATUS_FINDING;
  }

  if ( recount )
    print_line( "%s: the font has %ld glyphs; the baseline has %d", folder,
                glyphs, manifest->glyph_count );
  if ( failed > 0 && strcmp( manifest->freetype, FREETYPE_RELEASE ) != 0 )
    print_line(
      "%s: recorded with FreeType %s, and this is " FREETYPE_RELEASE, folder,
      manifest->freetype );
  if ( failed > 0 )
    print_line( "%s: %zu of %zu image%s changed; see %s", folder, failed,
                manifest->count, plural( manifest->count ),
                options->failures );
  else if ( !recount )
    print_line( "%s: %zu image%s unchanged", folder, manifest->count,
                plural( manifest->count ) );
  return failed > 0 || recount ? STATUS_FINDING : STATUS_OK;
}

static Face_Options
overridden( Face_Options recorded, Face_Options given )
{
  return ( Face_Options ){
    .reading    = given.reading ? given.reading : recorded.reading,
    .index      = given.index >= 0 ? given.index : recorded.index,
    .variations = given.variations ? given.variations : recorded.variations };
}

Exit_Status
baseline_verify( const char*           font_path,
                 const char*           folder_path,
                 const Verify_Options* options )
{
  Baseline       baseline = { .manifest = { .count = 0 } };
  Verify_Options resolved = *options;
  Exit_Status    status   = STATUS_TROUBLE;
  char           path[PATH_SIZE], failures[PATH_SIZE];

  if ( !path_join( failures, folder_path, "failures" ) ||
       !folder_open( &baseline.folder, folder_path, false ) )
    return STATUS_TROUBLE;
  if ( resolved.tolerance < 0 )
    resolved.tolerance = 0;
  if ( !resolved.failures )
    resolved.failures = failures;

  if ( folder_read_path( &baseline.folder, MANIFEST_NAME, path ) &&
       ( access( path, F_OK ) == 0 ||
         FAIL( "%s: no baseline here; make one with 'ftcubic regress record'",
               folder_path ) ) &&
       manifest_read( &baseline.manifest, path ) )
  {
    resolved.face = overridden( baseline.manifest.face, options->face );
    if ( font_open( &baseline.font, font_path, &resolved.face ) )
      status = verify_all( &baseline, &resolved );
  }
  font_close( &baseline.font );
  manifest_free( &baseline.manifest );
  folder_close( &baseline.folder );
  return status;
}
