/* ftcubic view: browse fonts in a window. */

#include <stdlib.h>
#include <string.h>

#include "tool/commands/cli.h"
#include "tool/font/glyph_lookup.h"
#include "tool/text/input.h"
#include "tool/viewer/keys.h"
#include "tool/viewer/screen.h"
#include "tool/viewer/window.h"

typedef struct Settings_
{
  const char*  keys;
  const char*  glyph;
  Text_Options text;
  View_Options view;

} Settings;

static bool
replay( Viewer* viewer, const char* keys )
{
  const char* picture = viewer->options.picture;
  char        status[LINE_SIZE];
  Canvas      canvas;

  if ( !viewer_replay( viewer, keys ) )
    return false;

  /* Only drawing the last screen tells what it leaves out. */
  if ( picture && viewer->pictures_saved + viewer->pictures_failed == 0 )
    viewer_save( viewer );
  else if ( !picture && viewer_draw( viewer, &canvas ) )
    canvas_close( &canvas );
  if ( *notes_text( &viewer->notes, &viewer->font, "--color", status ) )
    report( "%s: %s", viewer->font.path, status );
  if ( !picture || strcmp( picture, "-" ) != 0 )
    print_line( "%s", viewer_status( viewer, status ) );
  return viewer->pictures_failed == 0;
}

static bool
view( Viewer* viewer, const Settings* settings )
{
  if ( settings->glyph )
  {
    if ( !glyph_find( &viewer->font, settings->glyph,
                      &viewer->diagram.glyph ) )
      return false;
    viewer_set_mode( viewer, MODE_GLYPH );
  }
  return settings->keys ? replay( viewer, settings->keys )
                        : window_run( viewer );
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings*      settings = data;
  const Output_Options output   = { settings->view.picture, NULL };
  char*                text     = NULL;
  int                  format   = FORMAT_PNG;
  bool                 done     = false;
  Viewer               viewer;

  if ( ( output.path && !output_format( &output, &format ) ) ||
       ( text_is_given( &settings->text ) &&
         !( text = text_load( &settings->text ) ) ) )
    return STATUS_TROUBLE;

  if ( format != FORMAT_PNG )
    report( "%s: the viewer saves PNG only; 'inspect' and 'render' write SVG "
            "and PDF",
            output.path );
  else if ( viewer_open( &viewer, operands, text, &settings->view ) )
  {
    done = view( &viewer, settings );
    viewer_close( &viewer );
  }
  free( text );
  return done ? STATUS_OK : STATUS_TROUBLE;
}

static const Option options[] = {
  { "glyph", 0, "GLYPH", "start on this glyph, enlarged", parse_string,
    offsetof( Settings, glyph ) },
  { "keys", 0, "KEYS", "press these keys, with no window, and end",
    parse_string, offsetof( Settings, keys ) },
  { "output-file", 'o', "FILE", "where P saves (default: ftcubic-view-N.png)",
    parse_string, offsetof( Settings, view.picture ) },
  { 0 } };

static const Settings defaults = {
  .view = { .style = { .size = 48 },
            .face  = { .index = EVERY_FACE, .accepts_bitmaps = true } } };

const Command view_command = {
  .name         = "view",
  .summary      = "browse fonts in a window",
  .operands     = "FONT...",
  .description  = "Show all glyphs (key 1), text (4), a waterfall (5) or one "
                  "glyph over its pixel\n"
                  "grid (6).  s shows stock FreeType's reading, e goes to the "
                  "next invalid glyph,\n"
                  "P saves a PNG, ? lists all keys and q quits.  A font "
                  "reloads when its file\n"
                  "changes.  n and p step through the fonts, and through a "
                  "collection's faces\n"
                  "unless --face-index names one.  [ and ] step through named "
                  "instances.\n\n"
                  "In --keys, write <Up> <Down> <Left> <Right> <PageUp> "
                  "<PageDown> <Home> <End>\n"
                  "<Return> <BackSpace> <Escape> and <F1> to <F12>.  The "
                  "final state is printed,\n"
                  "and saved to the -o file unless P saved one.",
  .examples     = "  ftcubic view Regular.ttf Bold.ttf\n"
                  "  ftcubic view Font.ttf --glyph=g --font-size=16 "
                  "--keys='h<PageUp>' -o g.png",
  .min_operands = 1,
  .max_operands = ANY_NUMBER,
  .groups       = { { options, 0 },
                    { text_options, offsetof( Settings, text ) },
                    { style_options, offsetof( Settings, view.style ) },
                    { shape_options, offsetof( Settings, view.shape ) },
                    { colour_options, offsetof( Settings, view.face ) },
                    FACE_OPTION_GROUPS( Settings, view.face ) },
  .defaults     = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
