/* ftcubic regress: guard a font with reference images and its layout. */

#include <string.h>
#include <unistd.h>

#include "tool/base/jobs.h"
#include "tool/baseline/record.h"
#include "tool/baseline/verify.h"
#include "tool/commands/cli.h"
#include "tool/report/reports.h"
#include "tool/text/input.h"

#define PAGE_NAME "report.html"

typedef struct Settings_
{
  Style_Set      styles;
  Text_Options   text;
  Shape_Options  shape;
  Verify_Options verify; /* `record` takes its face and jobs too */
  const char*    junit;
  bool           masters, no_layout, json;

} Settings;

/* Sheets show outlines alone, so colour needs a text as shaping does. */
static bool
wants_text( const Settings* settings )
{
  return text_is_given( &settings->text ) ||
         drawing_of_text_is_given( &settings->shape, &settings->verify.face );
}

static bool
show_recorded( const Baseline* baseline, bool json )
{
  const Manifest* manifest        = &baseline->manifest;
  const size_t    locations       = manifest->locations.count;
  char            more[ITEM_SIZE] = "";

  if ( json )
    return json_write(
      json_pack( "{si ss so sI sb sI}", "version", JSON_REPORT_VERSION,
                 "command", "regress", "baseline",
                 json_text( baseline->folder.path ), "images",
                 (json_int_t)manifest->count, "layout", manifest->layout,
                 "locations", (json_int_t)locations ),
      "-" );
  if ( locations > 1 )
    append( more, sizeof more, ", at %zu locations", locations );
  print_line( "%s: recorded %zu image%s%s%s", baseline->folder.path,
              manifest->count, plural( manifest->count ),
              manifest->layout ? " and the layout" : "", more );
  return true;
}

static Exit_Status
record( const Settings* settings, const char* font, const char* folder )
{
  Record_Options options  = { .face    = settings->verify.face,
                              .styles  = settings->styles,
                              .shape   = settings->shape,
                              .jobs    = settings->verify.jobs,
                              .layout  = !settings->no_layout,
                              .masters = settings->masters };
  Baseline       baseline = { .has_folder = false };
  char*          text     = NULL;

  if ( settings->verify.tolerance >= 0 || settings->verify.failures ||
       settings->junit )
  {
    report( "--tolerance, --failures and --junit go with 'verify'" );
    return STATUS_TROUBLE;
  }
  if ( wants_text( settings ) )
  {
    options.text = text = text_load( &settings->text );
    if ( !text )
      return STATUS_TROUBLE;
  }
  if ( options.face.index < 0 )
    options.face.index = 0;

  const bool done = baseline_record( &baseline, font, folder, &options ) &&
                    show_recorded( &baseline, settings->json );

  baseline_close( &baseline );
  free( text );
  return done ? STATUS_OK : STATUS_TROUBLE;
}

/* An image's line names its glyphs, so those get none of their own. */
static void
print_list( const Findings* findings, const char* failures )
{
  const char* folder  = findings->names[OLD];
  const bool  changed = findings_of_images( findings ) > 0;
  char        line[LINE_SIZE];

  for ( size_t i = 0; i < findings->images.count; i++ )
    if ( findings->images.items[i].failure )
      print_line( "%s: %s", findings->images.items[i].name,
                  findings->images.items[i].failure );
  for ( size_t i = 0; i < findings->list.count; i++ )
  {
    const Finding* finding = &findings->list.items[i];

    if ( sighting_change( findings,
                          &findings->sightings.items[finding->first] ) )
      print_line( "%s", finding_line( findings, finding, line ) );
  }
  for ( size_t i = 0; i < findings->notes.count; i++ )
    print_line( "%s: %s", folder, findings->notes.items[i] );

  if ( changed )
    print_line( "%s: %s; see %s", folder, pixels_summary( findings, line ),
                failures );
  else if ( findings->counts[CHANGE_GLYPH] == 0 )
    print_line( "%s: %s", folder, pixels_summary( findings, line ) );
  if ( findings_of_layout( findings ) > 0 )
    print_line( "%s: %s; see %s", folder, layout_summary( findings, line ),
                failures );
  else if ( findings->has_layout )
    print_line( "%s: %s", folder, layout_summary( findings, line ) );
}

static bool
show_verified( const Findings* findings, const char* failures, bool json )
{
  char page[PATH_SIZE];

  if ( !json )
    print_list( findings, failures );
  if ( ( json && !json_write( findings_json( findings ), "-" ) ) ||
       !path_join( page, failures, PAGE_NAME ) )
    return false;
  if ( findings_differ( findings ) )
    return folder_make( failures ) && page_save( findings, page );
  if ( is_report_page( page ) )
    unlink( page );
  return true;
}

static Exit_Status
verify( const Settings* settings, const char* font, const char* folder )
{
  Verify_Options options = settings->verify;
  Verification   verification;
  char           failures[PATH_SIZE];

  if ( !path_join( failures, folder, "failures" ) )
    return STATUS_TROUBLE;
  if ( options.tolerance < 0 )
    options.tolerance = 0;
  if ( !options.failures )
    options.failures = failures;

  const Findings* findings = &verification.findings;
  const bool ran = verification_run( &verification, font, folder, &options );
  bool       done =
    ran && show_verified( findings, options.failures, settings->json );

  if ( settings->junit )
    done &=
      junit_save( findings, ran ? NULL : last_report(), settings->junit );

  const Exit_Status status = !done                         ? STATUS_TROUBLE
                             : findings_differ( findings ) ? STATUS_FINDING
                                                           : STATUS_OK;

  verification_free( &verification );
  return status;
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings*  settings = data;
  const Style_Set* styles   = &settings->styles;

  if ( strcmp( operands[0], "record" ) == 0 )
    return record( settings, operands[1], operands[2] );

  if ( strcmp( operands[0], "verify" ) != 0 )
    report( "regress can 'record' or 'verify', not '%s'", operands[0] );
  else if ( styles->sizes.count || styles->hintings.count ||
            styles->antialiases.count || wants_text( settings ) ||
            settings->masters || settings->no_layout )
    report(
      "'verify' takes the sizes, modes, text, layout and locations from "
      "the baseline; they go with 'record'" );
  else
    return verify( settings, operands[1], operands[2] );
  return STATUS_TROUBLE;
}

static const Option options[] = {
  { "no-layout", 0, NULL, "record the images alone", parse_flag,
    offsetof( Settings, no_layout ) },
  { "failures", 0, "FOLDER", "for what changed (default: FOLDER/failures)",
    parse_string, offsetof( Settings, verify.failures ) },
  { "junit", 0, "FILE", "write the result as JUnit XML too", parse_string,
    offsetof( Settings, junit ) },
  { 0 } };

static const Settings defaults = {
  .verify = { .tolerance = -1, .face = { .index = -1 } } };

const Command regress_command = {
  .name     = "regress",
  .summary  = "record a font's images and layout, or verify against them",
  .operands = "record|verify FONT FOLDER",
  .description =
    "'record' draws every glyph, or the text if there is one, in each "
    "combination\n"
    "of sizes and modes, notes the characters, shaping and line metrics, "
    "and\n"
    "replaces the baseline in FOLDER.  'verify' does the same again; if "
    "anything\n"
    "changed, it leaves " PAGE_NAME " with the actual and difference images, "
    "and\n"
    "exits with 1.",
  .examples      = "  ftcubic regress record Font.ttf refs --font-size=11,16 "
                   "--hinting=none,auto\n"
                   "  ftcubic regress verify Font.ttf refs --junit=fonts.xml",
  .min_operands  = 3,
  .max_operands  = 3,
  .groups        = { { style_set_options, offsetof( Settings, styles ) },
                     { masters_options, offsetof( Settings, masters ) },
                     { text_options, offsetof( Settings, text ) },
                     { shape_options, offsetof( Settings, shape ) },
                     { colour_options, offsetof( Settings, verify.face ) },
                     { tolerance_options, offsetof( Settings, verify.tolerance ) },
                     { options, 0 },
                     { json_options, offsetof( Settings, json ) },
                     { jobs_options, offsetof( Settings, verify.jobs ) },
                     FACE_OPTION_GROUPS( Settings, verify.face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
