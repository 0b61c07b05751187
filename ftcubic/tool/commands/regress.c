/* ftcubic regress: guard a font's rendering with reference images. */

#include <stdlib.h>
#include <string.h>

#include "tool/compare/baseline.h"
#include "tool/commands/cli.h"
#include "tool/compare/pixel_difference.h"
#include "tool/text/input.h"

typedef struct Settings_
{
  Style_Set      styles;
  Text_Options   text;
  Shape_Options  shape;
  Verify_Options verify;

} Settings;

static bool
shaping_is_given( const Shape_Options* shape )
{
  return shape->features || shape->direction || shape->script ||
         shape->language;
}

static Exit_Status
record( const Settings* settings, const char* font, const char* folder )
{
  Manifest manifest = { .face  = settings->verify.face,
                        .shape = settings->shape };
  char*    text     = NULL;

  if ( settings->verify.tolerance >= 0 || settings->verify.failures )
  {
    report( "--tolerance and --failures go with 'verify'" );
    return STATUS_TROUBLE;
  }
  if ( text_is_given( &settings->text ) ||
       shaping_is_given( &settings->shape ) )
  {
    manifest.text = text = text_load( &settings->text );
    if ( !text )
      return STATUS_TROUBLE;
  }
  if ( manifest.face.index < 0 )
    manifest.face.index = 0;

  const Style_Set   styles = style_set_completed( &settings->styles );
  const Exit_Status status =
    baseline_record( font, folder, &manifest, &styles );

  free( text );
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
            styles->antialiases.count || text_is_given( &settings->text ) ||
            shaping_is_given( &settings->shape ) )
    report( "'verify' takes the sizes, modes and text from the baseline; "
            "they go with 'record'" );
  else
    return baseline_verify( operands[1], operands[2], &settings->verify );
  return STATUS_TROUBLE;
}

static const Option options[] = {
  { "failures", 0, "FOLDER",
    "for images that changed (default: FOLDER/failures)", parse_string,
    offsetof( Settings, verify.failures ) },
  { 0 } };

static const Settings defaults = {
  .verify = { .tolerance = -1, .face = { .index = -1 } } };

const Command regress_command = {
  .name         = "regress",
  .summary      = "record reference images of a font, or verify against them",
  .operands     = "record|verify FONT FOLDER",
  .description  = "'record' draws every glyph, or the text if there is one, "
                  "in each combination\n"
                  "of sizes and modes, and replaces the baseline in FOLDER.  "
                  "'verify' draws the\n"
                  "same again; if anything changed, it leaves the actual and "
                  "difference images\n"
                  "and exits with 1.",
  .examples     = "  ftcubic regress record Font.ttf refs --font-size=11,16 "
                  "--hinting=none,auto\n"
                  "  ftcubic regress verify Font.ttf refs",
  .min_operands = 3,
  .max_operands = 3,
  .groups       = { { style_set_options, offsetof( Settings, styles ) },
                    { text_options, offsetof( Settings, text ) },
                    { shape_options, offsetof( Settings, shape ) },
                    { tolerance_options, offsetof( Settings, verify.tolerance ) },
                    { options, 0 },
                    FACE_OPTION_GROUPS( Settings, verify.face ) },
  .defaults     = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
