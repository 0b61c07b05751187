/* ftcubic render: text as a picture. */

#include <stdlib.h>

#include "tool/commands/cli.h"
#include "tool/text/input.h"
#include "tool/draw/typeset.h"

typedef struct Settings_
{
  Output_Options output;
  Text_Options   text;
  Style          style;
  Page_Options   page;
  Shape_Options  shape;
  Face_Options   face;

} Settings;

static Exit_Status
render( const Settings* settings,
        Tool_Font*      font,
        const char*     text,
        int             format )
{
  Layout layout;
  Canvas canvas;

  if ( !layout_text( &layout, font, &settings->style, &settings->shape,
                     text ) )
    return STATUS_TROUBLE;

  Exit_Status status = typeset_page( &canvas, format, font, &settings->style,
                                     &layout, &settings->page );

  if ( status != STATUS_TROUBLE &&
       canvas_save( &canvas, settings->output.path ) )
  {
    layout_report_missing( &layout, font );
    typeset_report_colour( font, &settings->style, &layout );
  }
  else
    status = STATUS_TROUBLE;
  canvas_close( &canvas );
  layout_free( &layout );
  return status;
}

static Exit_Status
run( const void* data, char** operands )
{
  Settings     settings = *(const Settings*)data;
  Text_Options source   = settings.text;
  Exit_Status  status   = STATUS_TROUBLE;
  Tool_Font    font;
  int          format;

  if ( operands[1] && source.text )
  {
    report( "give the text as an argument or with --text, not both" );
    return STATUS_TROUBLE;
  }
  if ( operands[1] )
    source.text = operands[1];
  if ( !output_format( &settings.output, &format ) ||
       !style_complete( &settings.style, format == FORMAT_PNG ) ||
       !font_open( &font, operands[0], &settings.face ) )
    return STATUS_TROUBLE;

  char* text = text_load( &source );

  if ( text )
    status = render( &settings, &font, text, format );
  free( text );
  font_close( &font );
  return status;
}

static bool
parse_margin( const Option* option, const char* text, void* field )
{
  return parse_integer( option, text, 0, MAX_IMAGE_SIDE, field );
}

static const Option page_options[] = {
  { "foreground", 0, "RRGGBB[AA]", "the text's colour (default: 000000)",
    parse_colour, offsetof( Page_Options, foreground ) },
  { "background", 0, "RRGGBB[AA]", "the page's colour (default: FFFFFF)",
    parse_colour, offsetof( Page_Options, background ) },
  { "margin", 0, "PIXELS", "space around the text (default: 16)",
    parse_margin, offsetof( Page_Options, margin ) },
  { 0 } };

static const Settings defaults = {
  .style = { .size = 256, .antialias = ANTIALIAS_UNSET },
  .face  = { .accepts_bitmaps = true },
  .page  = { COLOUR_BLACK, COLOUR_WHITE, 16 } };

const Command render_command = {
  .name     = "render",
  .summary  = "draw text as a PNG, SVG or PDF picture",
  .operands = "FONT [TEXT] -o FILE",
  .description =
    "Shape text with HarfBuzz and draw it, by default unhinted at 256 pixels "
    "per\n"
    "em.  A PNG has FreeType's own pixels; SVG and PDF have paths.  Lines "
    "follow\n"
    "the Unicode bidirectional algorithm.  Colour layers and bitmaps are "
    "drawn for\n"
    "glyphs that have no ink of their own, and with --color for all.",
  .examples =
    "  ftcubic render Font.ttf 'Hamburg' -o hamburg.png\n"
    "  ftcubic render Font.ttf 'Hamburg' -o stock.png --cubic-outlines=off\n"
    "  ftcubic render Font.ttf --text-file=poem.txt --font-size=24 -o "
    "poem.pdf",
  .min_operands  = 1,
  .max_operands  = 2,
  .groups        = { { output_options, offsetof( Settings, output ) },
                     { text_options, offsetof( Settings, text ) },
                     { style_options, offsetof( Settings, style ) },
                     { page_options, offsetof( Settings, page ) },
                     { shape_options, offsetof( Settings, shape ) },
                     { colour_options, offsetof( Settings, face ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
