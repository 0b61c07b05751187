#include <math.h>

#include "tool/draw/label.h"
#include "tool/report/reports.h"

/* A card has three panels. */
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
  Picture pictures[2];
  int     tolerance;

} Overlay;

static uint32_t
overlay_pixel( int x, int y, const void* user )
{
  const Overlay* overlay = user;

  return difference_pixel( picture_pixel_at( x, y, &overlay->pictures[0] ),
                           picture_pixel_at( x, y, &overlay->pictures[1] ),
                           overlay->tolerance );
}

static void
draw_panels( Painter* painter, const Overlay* overlay, Point corner )
{
  static const char* const names[] = { "A", "B", "difference" };

  const Pixel_Box box =
    box_union( overlay->pictures[0].box, overlay->pictures[1].box );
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
      pixels_draw( painter->cr, box, origin, zoom, picture_pixel_at,
                   &overlay->pictures[i] );
    else
      pixels_draw( painter->cr, box, origin, zoom, overlay_pixel, overlay );
    label_draw( painter, ( Label_Style ){ 12, COLOUR_QUIET, 0.5, 0 },
                ( Point ){ panel.x + PANEL / 2.0, panel.y + PANEL + 15 },
                "%s", names[i] );
  }
}

static bool
draw_card( Painter*        painter,
           const Findings* findings,
           const Finding*  finding,
           Point           corner )
{
  const Sighting* worst   = &findings->sightings.items[finding->first];
  Overlay         overlay = { .tolerance = findings->tolerance };
  char            detail[LINE_SIZE], place[LINE_SIZE];
  const bool      drawn =
    findings->draw( findings->user, finding, worst, overlay.pictures );

  sighting_place( findings, worst, place );
  label_draw( painter, ( Label_Style ){ 15, COLOUR_TEXT, 0, CARD_WIDTH },
              ( Point ){ corner.x, corner.y + 14 }, "%s", finding->subject );
  label_draw( painter, ( Label_Style ){ 13, COLOUR_QUIET, 0, CARD_WIDTH },
              ( Point ){ corner.x, corner.y + 34 }, "%s%s%s", place,
              *place ? ": " : "",
              sighting_detail( findings, worst, detail ) );
  draw_panels( painter, &overlay, corner );
  pictures_free( overlay.pictures );
  return drawn;
}

/* The worst of each kind in turn, so that none crowds another out. */
static size_t
share_out( const Findings* findings, size_t shares[CHANGE_KINDS] )
{
  size_t cards = 0;

  for ( size_t turn = 0; turn < MAX_CARDS; turn++ )
    for ( int kind = 0; kind < CHANGE_KINDS && cards < MAX_CARDS; kind++ )
      if ( turn < findings->counts[kind] )
      {
        shares[kind]++;
        cards++;
      }
  return cards;
}

static void
draw_heading( Painter*        painter,
              const Findings* findings,
              size_t          cards,
              double          width )
{
  const Label_Style heading = { 16, COLOUR_TEXT, 0, width - 2 * MARGIN };
  const Label_Style note    = { 13, COLOUR_QUIET, 0, heading.room };
  char              pixels[LINE_SIZE], layout[LINE_SIZE] = "";

  if ( findings->has_layout )
    append( layout, sizeof layout, ", with %zu change%s of layout",
            findings_of_layout( findings ),
            plural( findings_of_layout( findings ) ) );
  label_draw( painter, heading, ( Point ){ MARGIN, 36 }, "A: %s",
              findings->names[OLD] );
  label_draw( painter, heading, ( Point ){ MARGIN, 58 }, "B: %s",
              findings->names[NEW] );
  label_draw(
    painter, note, ( Point ){ MARGIN, 82 }, "%s%s%s.%s",
    pixels_summary( findings, pixels ), layout,
    cards < findings->list.count ? "; these are the worst" : "",
    cards ? " B has less ink where it is light orange, more where dark blue."
          : "" );
}

bool
cards_save( const Findings* findings, int format, const char* path )
{
  size_t       shares[CHANGE_KINDS] = { 0 };
  const size_t cards                = share_out( findings, shares );
  const int    rows    = ( (int)cards + CARD_COLUMNS - 1 ) / CARD_COLUMNS;
  const double width   = MARGIN + CARD_COLUMNS * ( CARD_WIDTH + MARGIN );
  Painter      painter = { .cr = NULL };
  Canvas       canvas;
  int          card = 0;
  bool         done = canvas_open( &canvas, format, width,
                                   HEADING + rows * CARD_HEIGHT, COLOUR_WHITE ) &&
              painter_open( &painter, canvas.cr );

  if ( done )
    draw_heading( &painter, findings, cards, width );
  for ( size_t i = 0; done && i < findings->list.count; i++ )
  {
    const Finding* finding = &findings->list.items[i];
    const int      row = card / CARD_COLUMNS, column = card % CARD_COLUMNS;

    if ( shares[finding->kind] == 0 )
      continue;
    shares[finding->kind]--;
    card++;
    done = draw_card( &painter, findings, finding,
                      ( Point ){ MARGIN + column * ( CARD_WIDTH + MARGIN ),
                                 HEADING + row * CARD_HEIGHT } );
  }
  done = done && canvas_save( &canvas, path );
  painter_close( &painter );
  canvas_close( &canvas );
  return done;
}
