#include "tool/baseline/verify.h"

#include <string.h>
#include <unistd.h>

/* The baseline has no outlines, so old layout is shown with the new glyphs. */
static Sample
in_new_glyphs( const Matching* matching, const Sample* old )
{
  Sample sample = *old;

  for ( size_t i = 0; i < sample.count; i++ )
  {
    const int32_t glyph = matching->partner[OLD][old->glyphs[i].glyph];

    sample.glyphs[i].glyph = glyph == NO_GLYPH ? 0 : glyph;
  }
  return sample;
}

static bool
draw( void*           user,
      const Finding*  finding,
      const Sighting* sighting,
      Picture         pictures[2] )
{
  Verification* verification = user;
  const Change* change = sighting_change( &verification->findings, sighting );

  (void)finding;
  if ( !change )
    return verify_draw_image( verification, sighting, pictures );

  const Sample samples[2] = {
    in_new_glyphs( &verification->matching, &change->samples[OLD] ),
    change->samples[NEW] };
  Tool_Font* font =
    font_pool_get( &verification->baseline.pool, 0, sighting->location );
  bool done = font != NULL;

  for ( int side = OLD; done && side <= NEW; side++ )
    done = picture_of_sample( &pictures[side], font, &samples[side],
                              verification->repertoires[side].em );
  return done;
}

static bool
load_layouts( Verification* verification, Layouts* recorded )
{
  const Baseline* baseline = &verification->baseline;
  const Manifest* manifest = &baseline->manifest;
  Glyph_Words     words    = { NULL, NULL };
  char            name[FILE_NAME_SIZE], path[PATH_SIZE];
  bool            done =
    folder_read_path( &baseline->folder, GLYPHS_NAME, path ) &&
    repertoire_load( &verification->repertoires[OLD], &words, path ) &&
    layouts_start( recorded, manifest->locations.count );

  for ( size_t i = 0; done && i < recorded->count; i++ )
    done = folder_read_path( &baseline->folder,
                             survey_name( manifest, i, name ), path ) &&
           survey_load( &recorded->surveys[i], &words, path );
  glyph_words_free( &words );
  return done;
}

static bool
verify_layout( Verification* verification )
{
  Baseline* baseline = &verification->baseline;
  Layouts layouts[2] = { { .repertoire = &verification->repertoires[OLD] } };
  bool    done       = load_layouts( verification, &layouts[OLD] ) &&
              matching_make( &verification->matching, MATCH_NAME_THEN_ID,
                             verification->repertoires, NULL ) &&
              baseline_start_survey( baseline ) &&
              layouts_take( &baseline->layouts, 1, false );

  layouts[NEW] = baseline->layouts;
  done         = done && layouts_compare( layouts, &verification->matching,
                                          &verification->findings );
  layouts_free( &layouts[OLD] );
  return done;
}

/* Sheets say nothing of glyphs past their end. */
static bool
verify_glyph_count( Verification* verification )
{
  const Manifest* manifest = &verification->baseline.manifest;
  const long      glyphs   = verification->baseline.font.face->num_glyphs;
  Changes         changes  = { NULL, 0, 0 };
  char            detail[LINE_SIZE] = "";

  if ( manifest->text || glyphs == manifest->glyph_count )
    return true;
  append( detail, sizeof detail,
          "the font has %ld glyphs; the baseline has %d", glyphs,
          manifest->glyph_count );

  const bool done =
    change_add( &changes, CHANGE_GLYPH, 1, verification->baseline.folder.path,
                NULL, detail ) &&
    findings_add_changes( &verification->findings, &changes, 1 );

  changes_free( &changes );
  return done;
}

static bool
note_release( Verification* verification,
              const char*   library,
              const char*   recorded,
              const char*   present )
{
  return !recorded || strcmp( recorded, present ) == 0 ||
         findings_note( &verification->findings,
                        text_made( "recorded with %s %s, and this is %s",
                                   library, recorded, present ) );
}

static bool
note_releases( Verification* verification )
{
  const Manifest* manifest = &verification->baseline.manifest;
  const Findings* findings = &verification->findings;
  const bool      redrawn  = findings_of_images( findings ) > 0;

  return ( !redrawn ||
           note_release( verification, "FreeType", manifest->freetype,
                         FREETYPE_RELEASE ) ) &&
         ( !( findings_of_layout( findings ) ||
              ( redrawn && manifest->text ) ) ||
           note_release( verification, "HarfBuzz", manifest->harfbuzz,
                         hb_version_string() ) );
}

/* Axes that were recorded do not apply on top of another instance. */
static Face_Options
overridden( Face_Options face, const Face_Options* given )
{
  if ( given->reading )
    face.reading = given->reading;
  if ( given->index >= 0 )
    face.index = given->index;
  if ( given->instance )
    face.instance = given->instance;
  if ( given->variations || given->instance )
    face.variations = given->variations;
  return face;
}

static bool
open_baseline( Verification* verification,
               const char*   font_path,
               const char*   folder_path )
{
  Baseline* baseline = &verification->baseline;
  char      path[PATH_SIZE];

  if ( !baseline_open_folder( baseline, folder_path, false ) ||
       !folder_read_path( &baseline->folder, MANIFEST_NAME, path ) )
    return false;
  if ( access( path, F_OK ) != 0 )
    return FAIL(
      "%s: no baseline here; make one with 'ftcubic regress record'",
      folder_path );
  if ( !manifest_read( &baseline->manifest, path ) )
    return false;

  const Locations*   locations = &baseline->manifest.locations;
  const Face_Options face =
    overridden( baseline->manifest.face, &verification->options->face );

  for ( const Location* at = locations->items;
        at < locations->items + locations->count; at++ )
    if ( !locations_add( &verification->findings.locations, at->label,
                         at->axes, at->named ) )
      return false;
  return baseline_open_font( baseline, font_path, &face,
                             verification->options->jobs );
}

bool
verification_run( Verification*         verification,
                  const char*           font_path,
                  const char*           folder_path,
                  const Verify_Options* options )
{
  *verification =
    ( Verification ){ .options  = options,
                      .findings = { .command   = "regress",
                                    .names     = { folder_path, font_path },
                                    .match     = "id",
                                    .tolerance = options->tolerance,
                                    .draw      = draw,
                                    .user      = verification } };
  if ( !open_baseline( verification, font_path, folder_path ) )
    return false;
  verification->repertoires[NEW]    = verification->baseline.repertoire;
  verification->repertoires[OLD].em = verification->repertoires[NEW].em;
  return ( !verification->baseline.manifest.layout ||
           verify_layout( verification ) ) &&
         verify_glyph_count( verification ) &&
         verify_images( verification ) && note_releases( verification );
}

void
verification_free( Verification* verification )
{
  cairo_surface_destroy( verification->image );
  findings_free( &verification->findings );
  matching_free( &verification->matching );
  repertoire_free( &verification->repertoires[OLD] );
  baseline_close( &verification->baseline );
}
