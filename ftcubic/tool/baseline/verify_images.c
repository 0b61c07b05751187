#include <string.h>
#include <unistd.h>

#include "tool/base/jobs.h"
#include "tool/baseline/verify.h"
#include "tool/font/glyph_lookup.h"

enum
{
  MAX_GLYPHS_NAMED = 8
};

typedef struct Image_Run_
{
  Verification* verification;
  uint16_t*     styles; /* each image's among those of the findings */
  Sightings*    lists;  /* by image */

} Image_Run;

/* One image, as it was and as it is. */
typedef struct Image_Pair_
{
  size_t           number;
  const Reference* reference;
  Tool_Font*       font;
  cairo_surface_t* expected;
  Canvas           actual;

} Image_Pair;

static cairo_surface_t*
read_expected( const Baseline* baseline, const Reference* reference )
{
  char name[FILE_NAME_SIZE], path[PATH_SIZE];

  reference_name( &baseline->manifest, reference, ".png", name );
  return folder_read_path( &baseline->folder, name, path )
           ? image_read( path )
           : NULL;
}

static bool
add_sighting( const Image_Run*  run,
              const Image_Pair* pair,
              int               subject,
              Pixel_Box         area,
              Difference        difference )
{
  return ARRAY_ADD(
    &run->lists[pair->number],
    ( Sighting ){ .subject  = (uint32_t)subject,
                  .source   = (uint32_t)pair->number,
                  .pixels   = (uint32_t)difference.pixels,
                  .area     = box_area( area ),
                  .location = (uint16_t)pair->reference->location,
                  .style    = run->styles[pair->number],
                  .levels   = (uint8_t)difference.levels,
                  .verdict  = VERDICT_DIFFERENT } );
}

/* Adds a sighting for each glyph that changed, and names some in `line`. */
static bool
find_glyphs( const Image_Run*  run,
             const Image_Pair* pair,
             char              line[LINE_SIZE] )
{
  const Sheet* sheet = &pair->reference->sheet;
  char         name[NAME_SIZE];
  int          changed = 0;

  for ( int i = 0; i < sheet->count; i++ )
  {
    const Pixel_Box  cell = sheet_cell( sheet, i );
    const Difference difference =
      images_compare( pair->expected, pair->actual.surface, cell,
                      run->verification->options->tolerance );

    if ( difference.pixels == 0 )
      continue;
    if ( !add_sighting( run, pair, sheet->first + i, cell, difference ) )
      return false;
    if ( changed++ < MAX_GLYPHS_NAMED )
      append(
        line, LINE_SIZE, "%s %s", changed > 1 ? "," : ", in",
        glyph_label( pair->font, (FT_UInt)( sheet->first + i ), name ) );
  }
  if ( changed > MAX_GLYPHS_NAMED )
    append( line, LINE_SIZE, " and %d more", changed - MAX_GLYPHS_NAMED );
  return true;
}

static bool
failure_path( const Verification* verification,
              const Image_Pair*   pair,
              const char*         suffix,
              char                path[PATH_SIZE] )
{
  char name[FILE_NAME_SIZE];

  return path_join( path, verification->options->failures,
                    reference_name( &verification->baseline.manifest,
                                    pair->reference, suffix, name ) );
}

/* Leaves the actual and difference images of a failure, and removes those */
/* of an earlier one that is mended.                                       */
static bool
judge( const Image_Run* run, Image_Pair* pair )
{
  const Verification*   verification = run->verification;
  const Verify_Options* options      = verification->options;
  Canvas*               actual       = &pair->actual;
  const Pixel_Box       box = images_box( pair->expected, actual->surface );
  const Difference      difference = images_compare(
         pair->expected, actual->surface, box, options->tolerance );
  const int  width   = cairo_image_surface_get_width( pair->expected );
  const int  height  = cairo_image_surface_get_height( pair->expected );
  const bool resized = width != actual->width || height != actual->height;
  char       actual_path[PATH_SIZE], difference_path[PATH_SIZE];
  char       line[LINE_SIZE] = "";

  if ( !failure_path( verification, pair, ".actual.png", actual_path ) ||
       !failure_path( verification, pair, ".diff.png", difference_path ) )
    return false;
  if ( difference.pixels == 0 && !resized )
  {
    unlink( actual_path );
    unlink( difference_path );
    return true;
  }

  if ( verification->baseline.manifest.text
         ? !add_sighting( run, pair, 0, box, difference )
         : !find_glyphs( run, pair, line ) )
    return false;
  if ( resized )
    append( line, sizeof line, "; the size went from %d x %d to %d x %d",
            width, height, actual->width, actual->height );

  char** failure = &verification->findings.images.items[pair->number].failure;

  *failure =
    text_made( "%zu pixel%s off by up to %d%s", difference.pixels,
               plural( difference.pixels ), difference.levels, line );
  return *failure && folder_make( options->failures ) &&
         canvas_save( actual, actual_path ) &&
         images_save_difference( pair->expected, actual->surface,
                                 options->tolerance, difference_path );
}

static bool
verify_image( void* user, size_t worker, size_t number )
{
  const Image_Run* run       = user;
  const Baseline*  baseline  = &run->verification->baseline;
  const Reference* reference = &baseline->manifest.references[number];
  Image_Pair       pair      = {
               .number    = number,
               .reference = reference,
               .font = font_pool_get( &baseline->pool, worker, reference->location ) };

  pair.expected = pair.font ? read_expected( baseline, reference ) : NULL;

  const bool done =
    pair.expected &&
    baseline_draw( baseline, pair.font, reference, &pair.actual ) &&
    judge( run, &pair );

  canvas_close( &pair.actual );
  cairo_surface_destroy( pair.expected );
  return done;
}

static bool
list_image( const Image_Run* run, size_t number )
{
  const Manifest*  manifest  = &run->verification->baseline.manifest;
  const Reference* reference = &manifest->references[number];
  Findings*        findings  = &run->verification->findings;
  const Style*     style     = findings->styles.items;
  size_t           index     = 0;
  char             name[FILE_NAME_SIZE];

  while ( index < findings->styles.count &&
          ( style[index].size != reference->style.size ||
            style[index].hinting != reference->style.hinting ||
            style[index].antialias != reference->style.antialias ) )
    index++;
  run->styles[number] = (uint16_t)index;
  if ( ( index == findings->styles.count &&
         !ARRAY_ADD( &findings->styles, reference->style ) ) ||
       !ARRAY_ADD( &findings->images, ( Image_Result ){ NULL, NULL } ) )
    return false;
  findings->images.items[number].name =
    text_made( "%s", reference_name( manifest, reference, ".png", name ) );
  return findings->images.items[number].name != NULL;
}

static bool
name_subject( void* user, Finding* finding, uint32_t glyph )
{
  const Baseline* baseline = user;
  char            title[TITLE_SIZE];

  if ( finding->kind == CHANGE_TEXT )
  {
    const char* text = baseline->manifest.text;
    size_t      end  = strcspn( text, "\n" );

    while ( end > 2 * (size_t)ITEM_SIZE || ( text[end] & 0xC0 ) == 0x80 )
      end--;
    finding->subject =
      text_made( "%.*s%s", (int)end, text, text[end] ? "..." : "" );
    return finding->subject != NULL;
  }
  finding->glyphs[OLD] = (int32_t)glyph;
  if ( glyph < baseline->repertoire.glyphs.count )
  {
    finding->glyphs[NEW] = (int32_t)glyph;
    finding->character   = baseline->repertoire.glyphs.items[glyph].character;
  }
  finding->subject =
    text_made( "%s", glyph_title( &baseline->font, glyph, title ) );
  return finding->subject != NULL;
}

bool
verify_images( Verification* verification )
{
  Baseline*       baseline = &verification->baseline;
  const Manifest* manifest = &baseline->manifest;
  Image_Run       run      = { verification,
                               allocate( manifest->count, sizeof( uint16_t ) ),
                               allocate( manifest->count, sizeof( Sightings ) ) };
  bool            done     = run.styles && run.lists;

  if ( !manifest->text )
    verification->findings.glyph_count = (size_t)manifest->glyph_count;
  for ( size_t i = 0; done && i < manifest->count; i++ )
    done = list_image( &run, i );
  done = done &&
         jobs_run( "verifying", manifest->count, baseline->pool.workers,
                   verify_image, &run ) &&
         findings_add_sightings( &verification->findings,
                                 manifest->text ? CHANGE_TEXT : CHANGE_GLYPH,
                                 run.lists, manifest->count, name_subject,
                                 baseline );

  for ( size_t i = 0; run.lists && i < manifest->count; i++ )
    free( run.lists[i].items );
  free( run.lists );
  free( run.styles );
  return done;
}

static bool
picture_of_cell( Picture*         picture,
                 cairo_surface_t* image,
                 const Sheet*     sheet,
                 int              position )
{
  if ( sheet->count == 0 )
    return picture_of_image( picture, image, images_box( image, image ), 0,
                             0 );

  const Pixel_Box cell = sheet_cell( sheet, position );

  return picture_of_image( picture, image, cell, cell.left - sheet->cell.left,
                           cell.top - sheet->cell.top );
}

bool
verify_draw_image( Verification*   verification,
                   const Sighting* sighting,
                   Picture         pictures[2] )
{
  const Baseline*  baseline = &verification->baseline;
  const Reference* reference =
    &baseline->manifest.references[sighting->source];
  Reference single = *reference;
  Canvas    canvas;

  if ( !verification->image ||
       verification->image_number != sighting->source )
  {
    cairo_surface_destroy( verification->image );
    verification->image        = read_expected( baseline, reference );
    verification->image_number = sighting->source;
  }
  if ( single.sheet.count > 0 )
    single.sheet =
      ( Sheet ){ (int)sighting->subject, 1, 1, reference->sheet.cell };

  Tool_Font* font = font_pool_get( &baseline->pool, 0, reference->location );

  if ( !verification->image || !font ||
       !baseline_draw( baseline, font, &single, &canvas ) )
    return false;

  const bool done =
    picture_of_cell( &pictures[OLD], verification->image, &reference->sheet,
                     (int)sighting->subject - reference->sheet.first ) &&
    picture_of_cell( &pictures[NEW], canvas.surface, &single.sheet, 0 );

  canvas_close( &canvas );
  return done;
}
