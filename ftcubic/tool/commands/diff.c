/* ftcubic diff: how two fonts render and shape differently. */

#include <string.h>
#include <strings.h>

#include "tool/base/files.h"
#include "tool/base/jobs.h"
#include "tool/commands/cli.h"
#include "tool/compare/comparison.h"
#include "tool/report/reports.h"
#include "tool/text/input.h"

#define REPORT_CHOICES FORMAT_CHOICES "|html"

enum
{
  FORMAT_HTML = FORMAT_PDF + 1
};

typedef struct Settings_
{
  Output_Options  output;
  Text_Options    text;
  Compare_Options compare;
  bool            json;

} Settings;

static bool
report_format( const Output_Options* output, int* format )
{
  char name[ITEM_SIZE];

  if ( !output->path )
    return !output->format || output_format( output, format );

  const char* dot    = strrchr( path_base_name( output->path ), '.' );
  const char* wanted = output->format ? output->format
                       : dot          ? dot + 1
                                      : "png";

  for ( *format = 0; *choice_name( REPORT_CHOICES, *format, name );
        ++*format )
    if ( strcasecmp( name, wanted ) == 0 )
      return true;
  return FAIL( "%s: cannot write this format; use .html, .png, .svg or .pdf",
               output->path );
}

static void
print_list( const Findings* findings )
{
  char line[LINE_SIZE];

  for ( size_t i = 0; i < findings->list.count; i++ )
    print_line( "%s",
                finding_line( findings, &findings->list.items[i], line ) );
  if ( findings->has_layout )
    print_line( "%s", layout_summary( findings, line ) );
  print_line( "%s", pixels_summary( findings, line ) );
}

static bool
writes_to_stdout( const Settings* settings )
{
  return settings->output.path && strcmp( settings->output.path, "-" ) == 0;
}

static bool
show( const Findings* findings, const Settings* settings, int format )
{
  const char* path = settings->output.path;

  if ( settings->json && !json_write( findings_json( findings ), "-" ) )
    return false;
  if ( !settings->json && !writes_to_stdout( settings ) )
    print_list( findings );
  for ( size_t i = 0; i < findings->notes.count; i++ )
    report( "%s", findings->notes.items[i] );
  return !path ||
         ( format == FORMAT_HTML ? page_save( findings, path )
                                 : cards_save( findings, format, path ) );
}

static bool
options_agree( const Settings* settings )
{
  const Compare_Options* compare = &settings->compare;

  if ( settings->json && writes_to_stdout( settings ) )
    return FAIL( "--json and '-o -' cannot both have the standard output" );
  return text_is_given( &settings->text ) ||
         !drawing_of_text_is_given( &compare->shape, &compare->face ) ||
         FAIL(
           "options for shaping and colour go with --text or --text-file; "
           "--layout tries every feature and language by itself" );
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  Compare_Options options  = settings->compare;
  Exit_Status     status   = STATUS_TROUBLE;
  Comparison      comparison;
  char*           text   = NULL;
  int             format = FORMAT_PNG;

  if ( !options_agree( settings ) ||
       !report_format( &settings->output, &format ) )
    return STATUS_TROUBLE;
  if ( text_is_given( &settings->text ) )
  {
    options.text = text = text_load( &settings->text );
    if ( !text )
      return STATUS_TROUBLE;
  }
  if ( comparison_run( &comparison, operands, &options ) &&
       show( &comparison.findings, settings, format ) )
    status =
      findings_differ( &comparison.findings ) ? STATUS_FINDING : STATUS_OK;
  comparison_free( &comparison );
  free( text );
  return status;
}

static const Option options[] = {
  { "output-file", 'o', "FILE", "a page or a picture to write; - is stdout",
    parse_string, offsetof( Settings, output.path ) },
  { "output-format", 'O', REPORT_CHOICES,
    "its format (default: by the file's extension)", parse_choice_text,
    offsetof( Settings, output.format ) },
  { "layout", 0, NULL, "compare characters, shaping and line metrics too",
    parse_flag, offsetof( Settings, compare.layout ) },
  { "match", 0, MATCH_CHOICES,
    "how to pair glyphs (default: name, or else id)", parse_choice,
    offsetof( Settings, compare.match ) },
  { 0 } };

static const Settings defaults = { .compare = { .match = MATCH_USUAL } };

const Command diff_command = {
  .name     = "diff",
  .summary  = "list how two fonts render or shape differently",
  .operands = "A B",
  .description =
    "Render every glyph of both fonts, or each word of a text, in "
    "each combination\n"
    "of sizes and modes, and list those whose pixels or advances "
    "differ, worst\n"
    "first.  -o shows them side by side: all on an HTML page, or "
    "the worst in a\n"
    "picture.  The exit status is 1 if anything that was compared "
    "differs.\n\n"
    "Even an exact conversion renders a little differently, so "
    "compare one with a\n"
    "tolerance.  --face-index and each axis apply to the fonts "
    "that have them.",
  .examples =
    "  ftcubic diff old.ttf new.ttf --layout --masters -o report.html\n"
    "  ftcubic diff old.ttf new.ttf --text-file=sample.txt\n"
    "  ftcubic diff Font.otf Font.ttf --tolerance=64",
  .min_operands  = 2,
  .max_operands  = 2,
  .groups        = { { options, 0 },
                     { masters_options, offsetof( Settings, compare.masters ) },
                     { json_options, offsetof( Settings, json ) },
                     { style_set_options, offsetof( Settings, compare.styles ) },
                     { tolerance_options, offsetof( Settings, compare.tolerance ) },
                     { text_options, offsetof( Settings, text ) },
                     { shape_options, offsetof( Settings, compare.shape ) },
                     { colour_options, offsetof( Settings, compare.face ) },
                     { jobs_options, offsetof( Settings, compare.jobs ) },
                     FACE_OPTION_GROUPS( Settings, compare.face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
