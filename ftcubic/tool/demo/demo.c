/* Draws the before-and-after picture of `scripts/demo`. */

#include "tool/font/glyph_lookup.h"
#include "tool/diagram/symbols.h"
#include "tool/font/point_facts.h"
#include "tool/draw/typeset.h"

#define HEADLINE "Good old B\xC3\xA9zier"

enum
{
  WIDTH       = 1400,
  ROW_HEIGHT  = 330,
  MARGIN      = 48,
  TEXT_SIZE   = 132,
  LETTER_SIZE = 470,
  LETTER_LEFT = 1070
};

typedef struct Row_
{
  const char* reading;
  const char* title;
  const char* caption;
  Colour      paper, accent;
  Mark        control;

} Row;

static const Row rows[] = { { "off", "Stock FreeType",
                              "reads cubic control points as quadratic ones, "
                              "so round letters turn square.",
                              0xF6F1EAFFU, 0xA04E00FFU, MARK_QUADRATIC },
                            { "auto", "ftcubic",
                              "draws the same font file in its true shape.",
                              COLOUR_WHITE, COLOUR_FOCUS, MARK_CUBIC } };

static bool
draw_headline( cairo_t* cr, Tool_Font* font, Point corner )
{
  static const Style         style = { .size = TEXT_SIZE };
  static const Shape_Options shape = { .features = NULL };

  Layout layout;

  if ( !layout_text( &layout, font, &style, &shape, HEADLINE ) )
    return false;

  const bool drawn =
    !typeset_draw( cr, font, &style, &layout, corner, COLOUR_TEXT );

  layout_free( &layout );
  return drawn || FAIL( "%s: a glyph cannot be drawn", font->path );
}

static bool
draw_letter( cairo_t* cr, Tool_Font* font, const Row* row, Point origin )
{
  static const Style style = { .size = LETTER_SIZE };

  FT_Cubic_Glyph letter =
    glyph_describe( font, FT_Get_Char_Index( font->face, 'o' ), &style );

  if ( !letter )
    return false;
  path_append( cr, &font->face->glyph->outline, origin, 1 );
  set_colour( cr, ( row->accent & ~0xFFU ) | 0x28 );
  cairo_fill_preserve( cr );
  mark_stroke( cr, LINE_OUTLINE );

  for ( int i = 0; i < letter->stored.n_points; i++ )
  {
    const Point point = point_of( letter->stored.points[i] );
    const bool on = FT_CURVE_TAG( letter->stored.tags[i] ) == FT_CURVE_TAG_ON;

    mark_draw( cr, on ? MARK_ON_CURVE : row->control,
               ( Point ){ origin.x + point.x, origin.y - point.y }, 0 );
  }
  FT_Cubic_Done_Glyph( letter );
  return true;
}

static bool
draw_row( Painter* painter, const char* path, const Row* row, double top )
{
  const Face_Options options = { .reading = row->reading };
  Tool_Font          font;

  if ( !font_open( &font, path, &options ) )
    return false;
  fill_area( painter->cr, ( Area ){ 0, top, WIDTH, ROW_HEIGHT }, row->paper );
  label_draw( painter, ( Label_Style ){ 34, row->accent, 0, 0 },
              ( Point ){ MARGIN, top + 68 }, "%s", row->title );
  label_draw( painter, ( Label_Style ){ 22, COLOUR_QUIET, 0, 0 },
              ( Point ){ MARGIN, top + 104 }, "%s", row->caption );

  const bool drawn =
    draw_headline( painter->cr, &font, ( Point ){ MARGIN - 6, top + 134 } ) &&
    draw_letter( painter->cr, &font, row,
                 ( Point ){ LETTER_LEFT, top + 285 } );

  font_close( &font );
  return drawn;
}

int
main( int argc, char** argv )
{
  Canvas  canvas  = { .cr = NULL };
  Painter painter = { .cr = NULL };

  const bool done =
    ( argc == 3 || FAIL( "usage: ftcubic-demo FONT PICTURE.png" ) ) &&
    canvas_open( &canvas, FORMAT_PNG, WIDTH, 2 * ROW_HEIGHT, COLOUR_WHITE ) &&
    painter_open( &painter, canvas.cr ) &&
    draw_row( &painter, argv[1], &rows[0], 0 ) &&
    draw_row( &painter, argv[1], &rows[1], ROW_HEIGHT ) &&
    canvas_save( &canvas, argv[2] );

  painter_close( &painter );
  canvas_close( &canvas );
  return done ? STATUS_OK : STATUS_TROUBLE;
}
