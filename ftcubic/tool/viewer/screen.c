#include "tool/viewer/screen.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

#include "tool/font/glyph_lookup.h"
#include "tool/viewer/sample.h"

#define KEY_HINTS                                                            \
  "1  all glyphs      4  text      5  waterfall      6  one glyph      "     \
  "s  stock reading      e  next invalid      ?  all keys      q  quit"

#define PICKED_CELL 0xDCEAFAFFU
#define FAILED_CELL 0xFDE7E7FFU
#define STOCK_BAR   0xFFE9B8FFU

enum
{
  BAR          = 30,
  MARGIN       = 20,
  CELL_CAPTION = 18,
  MIN_CELL     = 44
};

static void
add_target( Viewer* viewer, Area area, FT_UInt glyph )
{
  if ( viewer->target_count < MAX_TARGETS )
    viewer->targets[viewer->target_count++] = ( Target ){ area, glyph };
}

static void
draw_cross( cairo_t* cr, Point centre, double reach )
{
  cairo_move_to( cr, centre.x - reach, centre.y - reach );
  cairo_rel_line_to( cr, 2 * reach, 2 * reach );
  cairo_move_to( cr, centre.x - reach, centre.y + reach );
  cairo_rel_line_to( cr, 2 * reach, -2 * reach );
  set_colour( cr, COLOUR_ALERT );
  cairo_set_line_width( cr, 2 );
  cairo_stroke( cr );
}

static Artwork
choose_noting( Viewer* viewer, FT_UInt glyph, const Style* style )
{
  const Artwork art = artwork_choose( &viewer->font, glyph, style->size );

  notes_add( &viewer->notes, &art );
  return art;
}

static bool
paint_glyph( Viewer*        viewer,
             const Style*   style,
             const Artwork* art,
             Point          origin )
{
  return !brush_paint( viewer->painter.cr, &viewer->font, style, art, origin,
                       COLOUR_BLACK )
            .error;
}

static void
draw_cell( Viewer* viewer, Area cell, FT_UInt glyph )
{
  const Style* style  = &viewer->diagram.style;
  const bool   picked = glyph == viewer->diagram.glyph;
  const double border = picked ? 2 : 0;
  const Area   inner  = { cell.x + 1, cell.y + 1, cell.width - 1,
                          cell.height - 1 };
  const Point  middle = { cell.x + cell.width / 2,
                          cell.y + ( cell.height - CELL_CAPTION ) / 2 };
  cairo_t*     cr     = viewer->painter.cr;
  char         name[NAME_SIZE];

  const Artwork    art = choose_noting( viewer, glyph, style );
  const Art_Extent ink = brush_measure( &viewer->font, style, &art );
  const Point origin   = { round( middle.x - ( ink.low.x + ink.high.x ) / 2 ),
                           round( middle.y + 0.36 * style->size ) };
  const Area  paper    = { inner.x + border, inner.y + border,
                           inner.width - 2 * border, inner.height - 2 * border };

  fill_area( cr, ( Area ){ cell.x, cell.y, cell.width + 1, cell.height + 1 },
             COLOUR_RULE );
  push_clip( cr, inner );
  fill_area( cr, inner, COLOUR_FOCUS );
  fill_area( cr, paper, picked ? PICKED_CELL : COLOUR_WHITE );
  if ( !paint_glyph( viewer, style, &art, origin ) )
  {
    fill_area( cr, paper, FAILED_CELL );
    draw_cross( cr, middle, cell.width / 6 );
  }
  if ( !*glyph_name( &viewer->font, glyph, name ) )
    snprintf( name, sizeof name, "%u", glyph );
  label_draw( &viewer->painter,
              ( Label_Style ){ 11, COLOUR_QUIET, 0.5, cell.width - 6 },
              ( Point ){ middle.x, cell.y + cell.height - 6 }, "%s", name );
  cairo_restore( cr );
  add_target( viewer, cell, glyph );
}

static void
draw_glyphs( Viewer* viewer, Area area )
{
  const double side =
    fmax( MIN_CELL, ceil( 1.45 * viewer->diagram.style.size ) );
  const double height  = side + CELL_CAPTION;
  const int    columns = (int)fmax( 1, ( area.width - 1 ) / side );
  const double width   = floor( ( area.width - 1 ) / columns );
  const double left =
    area.x + floor( ( area.width - 1 - columns * width ) / 2 );
  const int rows  = (int)fmax( 1, area.height / height );
  const int total = (int)viewer->font.face->num_glyphs;
  const int row   = (int)viewer->diagram.glyph / columns;
  const int last  = ( total - 1 ) / columns;

  /* Scroll just enough to show the picked glyph, and never past an end. */
  const int highest = (int)fmin( row, fmax( 0, last - rows + 1 ) );

  viewer->columns   = columns;
  viewer->first_row = (int)fmax( fmax( 0, row - rows + 1 ),
                                 fmin( viewer->first_row, highest ) );

  for ( int i = 0;
        i < ( rows + 1 ) * columns && viewer->first_row * columns + i < total;
        i++ )
  {
    const int down = i / columns;

    draw_cell( viewer,
               ( Area ){ left + i % columns * width,
                         area.y - 1 + down * height, width, height },
               (FT_UInt)( viewer->first_row * columns + i ) );
  }
}

/* Draws the glyphs that are in view, and returns the room that the lines */
/* or columns take, side by side. */
static double
draw_run( Viewer*      viewer,
          Area         area,
          const Style* style,
          const char*  text,
          Point        corner )
{
  const double size  = style->size;
  const Area   reach = { area.x - 3 * size, area.y - size,
                         area.width + 4 * size, area.height + 3 * size };
  Layout       layout;

  if ( !layout_text( &layout, &viewer->font, style, &viewer->options.shape,
                     text ) )
  {
    viewer_say( viewer, "%s", last_report() );
    return fmax( area.width, area.height );
  }
  for ( size_t i = 0; i < layout.count; i++ )
  {
    const Placed_Glyph* glyph  = &layout.glyphs[i];
    const Point         origin = { corner.x + glyph->origin.x,
                                   corner.y + glyph->origin.y };

    if ( !area_contains( reach, origin ) )
      continue;

    const Artwork art    = choose_noting( viewer, glyph->id, style );
    const bool    failed = !paint_glyph( viewer, style, &art, origin );
    const double  width =
      failed ? size / 2 : glyph_advance( &viewer->font, glyph->id, style );

    if ( failed )
      draw_cross( viewer->painter.cr,
                  ( Point ){ origin.x + width / 2, origin.y - size / 3 },
                  size / 6 );
    add_target(
      viewer, ( Area ){ origin.x, origin.y - 0.85 * size, width, 1.1 * size },
      glyph->id );
  }

  const double room =
    fmax( shape_is_vertical( &viewer->options.shape ) ? layout.width
                                                      : layout.height,
          size );

  layout_free( &layout );
  return room;
}

static Point
panned_corner( const Viewer* viewer, Area area )
{
  return ( Point ){ area.x + MARGIN + viewer->diagram.pan.x,
                    area.y + MARGIN + viewer->diagram.pan.y };
}

static void
draw_text( Viewer* viewer, Area area )
{
  char sample[SAMPLE_SIZE];

  draw_run( viewer, area, &viewer->diagram.style,
            viewer->text ? viewer->text
                         : sample_text( &viewer->font, sample ),
            panned_corner( viewer, area ) );
}

/* The first line, growing from a sixth of the size until the screen is full. */
static void
draw_waterfall( Viewer* viewer, Area area )
{
  const double gutter = 40, largest = 4096;
  const bool   vertical = shape_is_vertical( &viewer->options.shape );

  char        sample[SAMPLE_SIZE], line[SAMPLE_SIZE] = "";
  const char* text =
    viewer->text ? viewer->text : sample_text( &viewer->font, sample );
  Style style  = viewer->diagram.style;
  Point corner = panned_corner( viewer, area );

  append( line, sizeof line, "%.*s", (int)strcspn( text, "\n" ), text );
  style.size = ceil( style.size / 6 );
  while ( style.size <= largest &&
          ( vertical ? corner.x < area.x + area.width
                     : corner.y < area.y + area.height ) )
  {
    const Point  start = vertical
                           ? ( Point ){ corner.x, corner.y + gutter / 2 }
                           : ( Point ){ corner.x + gutter, corner.y };
    const double room = ceil( draw_run( viewer, area, &style, line, start ) );
    const double ascent = (double)viewer->font.face->size->metrics.ascender /
                          64 * font_pixel_scale( &viewer->font );

    label_draw( &viewer->painter,
                ( Label_Style ){ 11, COLOUR_QUIET, vertical ? 0.5 : 1, 0 },
                vertical ? ( Point ){ start.x + room / 2, start.y - 8 }
                         : ( Point ){ start.x - 16, start.y + ascent },
                "%g", style.size );
    if ( vertical )
      corner.x += fmax( 20, room + 2 );
    else
      corner.y += fmax( 13, room + 2 );
    style.size += ceil( style.size / 16 );
  }
}

static void
draw_help( Viewer* viewer, Area area )
{
  static const char* const rows[][2] = {
    { NULL, "Everywhere" },
    { "1, 4, 5, 6", "all glyphs, text, waterfall, one glyph" },
    { "Space, Backspace", "next, previous mode" },
    { "Return", "enlarge the glyph, or go back" },
    { "Left, Right", "previous, next glyph" },
    { "F7 F8, F9 F10, F11 F12", "by 16, 256, 4096 glyphs" },
    { "Home, End", "first, last glyph" },
    { "e, E", "next, previous invalid glyph" },
    { "Up, Down", "size by 1" },
    { "Page Up, Page Down", "size by 10" },
    { "p, n", "previous, next face or font" },
    { "s", "read it as stock FreeType does" },
    { "h, f", "hinting, autohinter on or off" },
    { "H", "next hinting mode" },
    { "A, B, C", "monochrome, gray, light" },
    { "D, F", "horizontal, vertical LCD" },
    { "F5, F6 or k, l", "previous, next render mode" },
    { "F2", "next axis" },
    { "F3, F4", "down, up the axis" },
    { "[, ]", "previous, next named instance" },
    { "P", "save the screen as a PNG" },
    { "?, F1", "this page" },
    { "q, Escape", "quit" },
    { NULL, "On one glyph" },
    { "Up, Down", "size by 0.5" },
    { "Page Up, Page Down", "zoom in, out" },
    { "i, k, j, l", "move up, down, left, right" },
    { "Space", "fit it again" },
    { "B, G", "pixels, grid on or off" },
    { "o", "outline on or off" },
    { "d, D", "points, their numbers on or off" },
    { "m", "moves from the default on or off" },
    { "", "" },
    { NULL, "Colour" },
    { "c", "for all glyphs, or for those with no ink" },
    { "i, I", "next, previous palette" },
    { "", "" },
    { NULL, "Mouse" },
    { "Click", "enlarge that glyph" },
    { "Drag", "move the glyph or the text" },
    { "Wheel", "zoom, resize the text, or scroll" } };
  const size_t second_column = 23;

  for ( size_t i = 0; i < LENGTH_OF( rows ); i++ )
  {
    const bool  second = i >= second_column;
    const Point pen    = { area.x + 2 * MARGIN + second * 490,
                           area.y + 44 +
                             26.0 * (double)( second ? i - second_column : i ) };

    if ( rows[i][0] )
    {
      label_draw( &viewer->painter, ( Label_Style ){ 15, COLOUR_FOCUS, 0, 0 },
                  pen, "%s", rows[i][0] );
      label_draw( &viewer->painter, ( Label_Style ){ 15, COLOUR_TEXT, 0, 0 },
                  ( Point ){ pen.x + 185, pen.y }, "%s", rows[i][1] );
    }
    else
      label_draw( &viewer->painter, ( Label_Style ){ 19, COLOUR_TEXT, 0, 0 },
                  pen, "%s", rows[i][1] );
  }
}

static void
draw_bar(
  Viewer* viewer, double top, Colour paper, Colour ink, const char* text )
{
  fill_area( viewer->painter.cr,
             ( Area ){ 0, top - 1, viewer->width, BAR + 2 }, COLOUR_RULE );
  fill_area( viewer->painter.cr, ( Area ){ 0, top, viewer->width, BAR },
             paper );
  label_draw( &viewer->painter,
              ( Label_Style ){ 14, ink, 0, viewer->width - MARGIN },
              ( Point ){ MARGIN / 2.0, top + 20 }, "%s", text );
}

bool
viewer_draw( Viewer* viewer, Canvas* canvas )
{
  const Area body = { 0, BAR + 1, viewer->width,
                      fmax( 1, viewer->height - 2 * BAR - 2 ) };
  char       status[LINE_SIZE], notes[LINE_SIZE];

  if ( !canvas_open( canvas, FORMAT_PNG, viewer->width, viewer->height,
                     COLOUR_WHITE ) )
    return false;
  viewer->painter.cr   = canvas->cr;
  viewer->target_count = 0;
  viewer->notes        = ( Art_Notes ){ .undrawn = 0 };

  if ( viewer->help )
    draw_help( viewer, body );
  else if ( viewer->mode == MODE_GLYPHS )
    draw_glyphs( viewer, body );
  else if ( viewer->mode == MODE_TEXT )
    draw_text( viewer, body );
  else if ( viewer->mode == MODE_WATERFALL )
    draw_waterfall( viewer, body );
  else if ( !diagram_draw( &viewer->painter, &viewer->diagram, body ) )
    viewer_say( viewer, "%s", last_report() );

  draw_bar( viewer, 0, viewer->stock ? STOCK_BAR : COLOUR_PANEL, COLOUR_TEXT,
            viewer_status( viewer, status ) );

  const char* news = *viewer->message
                       ? viewer->message
                       : notes_text( &viewer->notes, &viewer->font,
                                     "the key c or --color", notes );

  draw_bar( viewer, viewer->height - BAR, COLOUR_PANEL,
            *news ? COLOUR_FOCUS : COLOUR_QUIET, *news ? news : KEY_HINTS );
  viewer->painter.cr = NULL;
  return true;
}

void
viewer_save( Viewer* viewer )
{
  char        fresh[ITEM_SIZE];
  const char* path = viewer->options.picture;
  Canvas      canvas;

  for ( int number = 1; !path; number++ )
  {
    snprintf( fresh, sizeof fresh, "ftcubic-view-%d.png", number );
    if ( access( fresh, F_OK ) != 0 )
      path = fresh;
  }

  if ( viewer_draw( viewer, &canvas ) && canvas_save( &canvas, path ) )
  {
    viewer->pictures_saved++;
    viewer_say( viewer, "Saved %s", path );
  }
  else
  {
    viewer->pictures_failed++;
    viewer_say( viewer, "%s", last_report() );
  }
  canvas_close( &canvas );
}
