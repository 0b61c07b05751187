/* ftcubic inspect: one glyph enlarged, as a picture. */

#include <math.h>

#include "tool/commands/cli.h"
#include "tool/diagram/diagram.h"
#include "tool/font/fault_words.h"

enum
{
  WIDTH        = 1100,
  HEIGHT       = 860,
  ROOMY_POINTS = 80, /* the most that this size has room to number */
  MAX_GROWTH   = 3
};

typedef struct Settings_
{
  Output_Options output;
  Style          style;
  Face_Options   face;

} Settings;

/* Pixels past a limit are named too, but the diagram stands without them. */
static Exit_Status
report_failure( const Diagram* diagram )
{
  if ( diagram->error )
  {
    report_glyph_failure( diagram->font, diagram->glyph, &diagram->style,
                          diagram->error );
    return STATUS_FINDING;
  }
  return diagram->pixel_failure.error &&
             brush_report( diagram->font, &diagram->style,
                           diagram->pixel_failure ) == STATUS_FINDING
           ? STATUS_FINDING
           : STATUS_OK;
}

static Exit_Status
inspect( Diagram* diagram, int format, const char* path )
{
  FT_Cubic_Glyph description =
    glyph_describe( diagram->font, diagram->glyph, &diagram->style );
  Painter painter = { .cr = NULL };
  Canvas  canvas;

  if ( !description )
    return STATUS_TROUBLE;

  const double growth = fmin(
    MAX_GROWTH,
    fmax( 1, sqrt( description->stored.n_points / (double)ROOMY_POINTS ) ) );
  const Area page = { 0, 0, round( WIDTH * growth ),
                      round( HEIGHT * growth ) };

  FT_Cubic_Done_Glyph( description );

  const bool saved =
    canvas_open( &canvas, format, page.width, page.height, COLOUR_WHITE ) &&
    painter_open( &painter, canvas.cr ) &&
    diagram_draw( &painter, diagram, page ) && canvas_save( &canvas, path );

  painter_close( &painter );
  canvas_close( &canvas );
  return saved ? report_failure( diagram ) : STATUS_TROUBLE;
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  Exit_Status     status   = STATUS_TROUBLE;
  Tool_Font       font;
  Diagram diagram = { .font = &font, .style = settings->style, .zoom = 1 };
  int     format;

  if ( !style_complete( &diagram.style, true ) ||
       !output_format( &settings->output, &format ) ||
       !font_open( &font, operands[0], &settings->face ) )
    return STATUS_TROUBLE;
  if ( diagram.style.hinting == HINTING_UNSET )
    diagram.style.hinting = usual_hinting( &font );
  if ( glyph_find( &font, operands[1], &diagram.glyph ) )
    status = inspect( &diagram, format, settings->output.path );
  font_close( &font );
  return status;
}

static const Settings defaults = {
  .style = { .hinting = HINTING_UNSET, .antialias = ANTIALIAS_UNSET } };

const Command inspect_command = {
  .name        = "inspect",
  .summary     = "draw one glyph enlarged, with its points",
  .operands    = "FONT GLYPH -o FILE",
  .description = "Draw a glyph's points with their numbers and handles, its "
                 "direction, metrics\n"
                 "and boxes.  With --font-size, draw its hinted and unhinted "
                 "outlines over its\n"
                 "pixels.  An invalid glyph has its offending points ringed, "
                 "and the exit\n"
                 "status is 1.  Away from a variable font's default, arrows "
                 "show how each\n"
                 "point has moved.\n\n" GLYPH_HELP,
  .examples =
    "  ftcubic inspect Font.ttf g -o g.svg\n"
    "  ftcubic inspect Font.ttf ampersand --font-size=16 -o ampersand.png",
  .min_operands  = 2,
  .max_operands  = 2,
  .groups        = { { output_options, offsetof( Settings, output ) },
                     { style_options, offsetof( Settings, style ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
