/* ftcubic diff: the glyphs that two fonts render differently. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tool/commands/cli.h"
#include "tool/draw/label.h"
#include "tool/compare/glyph_pairs.h"
#include "tool/draw/enlarged_pixels.h"

typedef struct Settings_
{
  Output_Options output;
  Style_Set      styles;
  int32_t        tolerance;
  Face_Options   face;

} Settings;

/* The picture has a card for each of the worst glyphs, with three panels. */
enum
{
  MAX_CARDS    = 12,
  CARD_COLUMNS = 2,
  PANEL        = 160,
  GAP          = 8,
  MARGIN       = 28,
  HEADING      = 104,
  CAPTION      = 44,
  CARD_WIDTH   = 3 * PANEL + 2 * GAP,
  CARD_HEIGHT  = CAPTION + PANEL + 40
};

typedef struct Overlay_
{
  Raster rasters[2];
  int    tolerance;

} Overlay;

static uint32_t
overlay_pixel( int x, int y, const void* user )
{
  const Overlay* overlay = user;

  return difference_pixel( raster_pixel( x, y, &overlay->rasters[0] ),
                           raster_pixel( x, y, &overlay->rasters[1] ),
                           overlay->tolerance );
}

static void
draw_card( Painter*    painter,
           Pairing*    pairing,
           const Pair* pair,
           Point       corner )
{
  static const char* const names[] = { "A", "B", "difference" };

  Overlay overlay = { .tolerance = pairing->tolerance };
  char    text[LINE_SIZE], style[ITEM_SIZE];

  label_draw( painter, ( Label_Style ){ 15, COLOUR_TEXT, 0, CARD_WIDTH },
              ( Point ){ corner.x, corner.y + 14 }, "%s",
              pair_title( pairing, pair, text ) );
  label_draw( painter, ( Label_Style ){ 13, COLOUR_QUIET, 0, CARD_WIDTH },
              ( Point ){ corner.x, corner.y + 34 }, "%s: %s",
              style_text( &pair->style, style ),
              pair_text( pairing, pair, text ) );
  pair_render( pairing, pair, &pair->style, overlay.rasters );

  const Pixel_Box box =
    box_union( overlay.rasters[0].box, overlay.rasters[1].box );
  const double fit =
    ( PANEL - 2 * GAP ) /
    fmax( 8, fmax( box.right - box.left, box.bottom - box.top ) );
  const double zoom = fit > 1 ? floor( fit ) : fit;

  for ( int i = 0; i < 3; i++ )
  {
    const Area  panel  = { corner.x + i * ( PANEL + GAP ), corner.y + CAPTION,
                           PANEL, PANEL };
    const Point origin = {
      round( panel.x + ( PANEL - zoom * ( box.left + box.right ) ) / 2 ),
      round( panel.y + ( PANEL - zoom * ( box.top + box.bottom ) ) / 2 ) };

    fill_area( painter->cr, panel, COLOUR_RULE );
    fill_area( painter->cr,
               ( Area ){ panel.x + 1, panel.y + 1, PANEL - 2, PANEL - 2 },
               COLOUR_WHITE );
    if ( i < 2 )
      pixels_draw( painter->cr, box, origin, zoom, raster_pixel,
                   &overlay.rasters[i] );
    else
      pixels_draw( painter->cr, box, origin, zoom, overlay_pixel, &overlay );
    label_draw( painter, ( Label_Style ){ 12, COLOUR_QUIET, 0.5, 0 },
                ( Point ){ panel.x + PANEL / 2.0, panel.y + PANEL + 15 },
                "%s", names[i] );
  }
}

static void
draw_picture( Painter* painter, Pairing* pairing, size_t cards, double width )
{
  const Label_Style heading = { 16, COLOUR_TEXT, 0, width - 2 * MARGIN };
  const Label_Style note    = { 13, COLOUR_QUIET, 0, heading.room };

  label_draw( painter, heading, ( Point ){ MARGIN, 36 }, "A: %s",
              pairing->fonts[0].path );
  label_draw( painter, heading, ( Point ){ MARGIN, 58 }, "B: %s",
              pairing->fonts[1].path );
  label_draw(
    painter, note, ( Point ){ MARGIN, 82 },
    "Glyphs that differ: %zu of %zu%s.%s", pairing->differing, pairing->count,
    cards < pairing->differing ? "; these are the worst" : "",
    cards ? " B has less ink where it is light orange, more where dark blue."
          : "" );
  for ( size_t i = 0; i < cards; i++ )
  {
    const int row = (int)i / CARD_COLUMNS, column = (int)i % CARD_COLUMNS;

    draw_card( painter, pairing, &pairing->pairs[i],
               ( Point ){ MARGIN + column * ( CARD_WIDTH + MARGIN ),
                          HEADING + row * CARD_HEIGHT } );
  }
}

static bool
save_picture( Pairing* pairing, int format, const char* path )
{
  const size_t cards =
    pairing->differing < MAX_CARDS ? pairing->differing : MAX_CARDS;
  const int    rows    = ( (int)cards + CARD_COLUMNS - 1 ) / CARD_COLUMNS;
  const double width   = MARGIN + CARD_COLUMNS * ( CARD_WIDTH + MARGIN );
  Painter      painter = { .cr = NULL };
  Canvas       canvas;
  bool         saved = false;

  if ( canvas_open( &canvas, format, width, HEADING + rows * CARD_HEIGHT,
                    COLOUR_WHITE ) &&
       painter_open( &painter, canvas.cr ) )
  {
    draw_picture( &painter, pairing, cards, width );
    saved = canvas_save( &canvas, path );
  }
  painter_close( &painter );
  canvas_close( &canvas );
  return saved;
}

static void
print_list( const Pairing* pairing )
{
  char title[LINE_SIZE], text[LINE_SIZE], style[ITEM_SIZE];

  for ( size_t i = 0; i < pairing->differing; i++ )
  {
    const Pair* pair    = &pairing->pairs[i];
    const bool  missing = pair->verdict == VERDICT_ONE_MISSING;

    print_line( "%s: %s%s%s", pair_title( pairing, pair, title ),
                pair_text( pairing, pair, text ), missing ? "" : " at ",
                missing ? "" : style_text( &pair->style, style ) );
  }
  print_line( "%zu of %zu glyph%s differ%s", pairing->differing,
              pairing->count, plural( pairing->count ),
              pairing->differing == 1 ? "s" : "" );
}

static bool
open_both( Pairing* pairing, char** paths, Face_Options options )
{
  Font_Offer offer = { .has_faces = false };

  options.shared = true;
  for ( int i = 0; i < 2; i++ )
  {
    if ( !font_open( &pairing->fonts[i], paths[i], &options ) )
      return false;
    offer_add( &offer, &pairing->fonts[i] );
  }
  return offer_meets( &offer, &options );
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  const char*     picture  = settings->output.path;
  const Style_Set styles   = style_set_completed( &settings->styles );
  Pairing         pairing  = { .tolerance = settings->tolerance };
  Exit_Status     status   = STATUS_TROUBLE;
  int             format   = FORMAT_PNG;

  if ( ( !( picture || settings->output.format ) ||
         output_format( &settings->output, &format ) ) &&
       open_both( &pairing, operands, settings->face ) &&
       pairing_compare( &pairing, &styles ) )
  {
    if ( !picture || strcmp( picture, "-" ) != 0 )
      print_list( &pairing );
    if ( !picture || save_picture( &pairing, format, picture ) )
      status = pairing.differing > 0 ? STATUS_FINDING : STATUS_OK;
  }
  free( pairing.pairs );
  font_close( &pairing.fonts[0] );
  font_close( &pairing.fonts[1] );
  return status;
}

const Command diff_command = {
  .name          = "diff",
  .summary       = "list the glyphs that two fonts render differently",
  .operands      = "A B",
  .description   = "Render every glyph of both fonts in each combination of "
                   "sizes and modes, and\n"
                   "list those whose pixels or advances differ, worst first.  "
                   "-o draws the worst\n"
                   "side by side.  Glyphs are matched by name, or by id if a "
                   "font lacks names.\n"
                   "The exit status is 1 if any differ.\n\n"
                   "Even an exact conversion renders a little differently, so "
                   "compare one with a\n"
                   "tolerance.  --face-index and each axis apply to the fonts "
                   "that have them.",
  .examples      = "  ftcubic diff old.ttf new.ttf -o changes.png\n"
                   "  ftcubic diff Font.otf Font.ttf --tolerance=64",
  .min_operands  = 2,
  .max_operands  = 2,
  .groups        = { { output_options, offsetof( Settings, output ) },
                     { style_set_options, offsetof( Settings, styles ) },
                     { tolerance_options, offsetof( Settings, tolerance ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .settings_size = sizeof( Settings ),
  .run           = run };
