#include "tool/baseline/glyph_sheet.h"

#include "tool/compare/picture.h"

#define FAILED_CELL 0xFFC8C8FFU
#define ADVANCE_BAR 0x60A0E000U

enum
{
  /* Blank pixels around the ink, which a glyph that grows must cross. */
  PADDING = 2
};

static int
sheet_columns( const Style* style )
{
  return style->size <= 128 ? MAX_SHEET_COLUMNS : style->size <= 512 ? 4 : 1;
}

int
sheet_capacity( const Style* style )
{
  return sheet_columns( style ) * sheet_columns( style );
}

static int
advance_in_64ths( const Raster* raster )
{
  const FT_Pos most = 64L * MAX_IMAGE_SIDE;

  return (int)( raster->advance < 0      ? 0
                : raster->advance > most ? most
                                         : raster->advance );
}

bool
sheet_plan( Sheet*       sheet,
            Tool_Font*   font,
            const Style* style,
            Undrawn*     undrawn )
{
  const int  first = sheet->first;
  const long left  = font->face->num_glyphs - first;
  const int  count =
    left < sheet_capacity( style ) ? (int)left : sheet_capacity( style );
  Pixel_Box ink = { 0, -1, 1, 0 };

  for ( int i = 0; i < count; i++ )
  {
    const FT_UInt  glyph = (FT_UInt)( first + i );
    Raster         raster;
    const FT_Error error = raster_load( &raster, font, glyph, style, 0 );

    if ( error && !glyph_is_within_limits( font, glyph, style ) )
      return false;
    undrawn->places[i] = error != 0;
    if ( !undrawn->error )
      undrawn->error = error;
    ink = box_union( ink, raster.box );
    ink = box_union(
      ink, ( Pixel_Box ){ 0, -1, advance_in_64ths( &raster ) / 64 + 1, 0 } );
  }
  *sheet = ( Sheet ){ first,
                      count,
                      count < sheet_columns( style ) ? count
                                                     : sheet_columns( style ),
                      { ink.left - PADDING, ink.top - PADDING,
                        ink.right + PADDING, ink.bottom + PADDING } };
  return true;
}

Pixel_Box
sheet_cell( const Sheet* sheet, int position )
{
  const int width  = sheet->cell.right - sheet->cell.left;
  const int height = sheet->cell.bottom - sheet->cell.top;
  const int x      = position % sheet->columns * width;
  const int y      = position / sheet->columns * height;

  return ( Pixel_Box ){ x, y, x + width, y + height };
}

static void
fill_row( cairo_t* cr, int x, int y, int length, Colour colour )
{
  set_colour( cr, colour );
  cairo_rectangle( cr, x, y, length, 1 );
  cairo_fill( cr );
}

static void
draw_cell( cairo_t*     cr,
           const Sheet* sheet,
           int          position,
           Tool_Font*   font,
           const Style* style )
{
  const Pixel_Box cell = sheet_cell( sheet, position );
  const int       x    = cell.left - sheet->cell.left;
  Raster          raster;

  cairo_rectangle( cr, cell.left, cell.top, cell.right - cell.left,
                   cell.bottom - cell.top );
  cairo_clip( cr );
  if ( raster_load( &raster, font, (FT_UInt)( sheet->first + position ),
                    style, 0 ) )
  {
    set_colour( cr, FAILED_CELL );
    cairo_paint( cr );
  }

  /* The bar's last pixel is as strong as the advance's fraction. */
  const int advance = advance_in_64ths( &raster );

  fill_row( cr, x, cell.bottom - 1, advance / 64, ADVANCE_BAR | 0xFF );
  fill_row( cr, x + advance / 64, cell.bottom - 1, 1,
            ADVANCE_BAR | (Colour)( advance % 64 * 4 ) );
  raster_paint( &raster, cr, x, cell.top - sheet->cell.top, COLOUR_BLACK );
  cairo_reset_clip( cr );
}

bool
sheet_draw( Canvas*      canvas,
            const Sheet* sheet,
            Tool_Font*   font,
            const Style* style )
{
  const int    rows   = ( sheet->count - 1 ) / sheet->columns + 1;
  const double width  = (double)sheet->cell.right - sheet->cell.left;
  const double height = (double)sheet->cell.bottom - sheet->cell.top;

  if ( !canvas_open( canvas, FORMAT_PNG, width * sheet->columns,
                     height * rows, COLOUR_WHITE ) )
    return false;
  for ( int position = 0; position < sheet->count; position++ )
    draw_cell( canvas->cr, sheet, position, font, style );
  return true;
}
