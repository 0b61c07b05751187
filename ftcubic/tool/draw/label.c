#include "tool/draw/label.h"

#include <stdarg.h>
#include <string.h>

#include "tool/draw/typeset.h"
#include "tool/base/utf8.h"

#define ELLIPSIS "\xE2\x80\xA6"

enum
{
  LABEL_SIZE = 1024
};

static const uint8_t cubica[] = {
#include "cubica.inc"
};

bool
area_contains( Area area, Point point )
{
  return point.x >= area.x && point.x < area.x + area.width &&
         point.y >= area.y && point.y < area.y + area.height;
}

bool
painter_open( Painter* painter, cairo_t* cr )
{
  static const Face_Options options = { .reading = "auto" };

  painter->cr = cr;
  return font_open_memory( &painter->letters, "the label font", cubica,
                           sizeof cubica, &options );
}

void
painter_close( Painter* painter )
{
  font_close( &painter->letters );
}

void
fill_area( cairo_t* cr, Area area, Colour colour )
{
  set_colour( cr, colour );
  cairo_rectangle( cr, area.x, area.y, area.width, area.height );
  cairo_fill( cr );
}

void
push_clip( cairo_t* cr, Area area )
{
  cairo_save( cr );
  cairo_rectangle( cr, area.x, area.y, area.width, area.height );
  cairo_clip( cr );
}

static void
spell( const Painter* painter, const char* text, char out[LABEL_SIZE] )
{
  char   printable[LABEL_SIZE];
  size_t length;

  make_printable( printable, sizeof printable, text );
  out[0] = '\0';
  for ( text = printable;
        *text && strlen( out ) + sizeof "<U+10FFFF>" < LABEL_SIZE;
        text += length )
  {
    uint32_t c;

    length = utf8_decode( text, &c );
    if ( FT_Get_Char_Index( painter->letters.face, c ) )
      append( out, LABEL_SIZE, "%.*s", (int)length, text );
    else
      append( out, LABEL_SIZE, "<U+%04X>", c );
  }
}

/* After a failure, which has been reported, the layout is empty. */
static Layout
lay_out( Painter* painter, double size, const char* text )
{
  static const Shape_Options shape = { .direction = "ltr" };

  const Style style = { .size = size };
  char        spelled[LABEL_SIZE];
  Layout      layout;

  spell( painter, text, spelled );
  (void)layout_text( &layout, &painter->letters, &style, &shape, spelled );
  return layout;
}

double
label_width( Painter* painter, double size, const char* text )
{
  Layout       layout = lay_out( painter, size, text );
  const double width  = layout.width;

  layout_free( &layout );
  return width;
}

static void
shorten( Painter* painter, Layout* layout, const Label_Style* style )
{
  const double ellipsis = label_width( painter, style->size, ELLIPSIS );

  while ( layout->count > 1 &&
          layout->glyphs[layout->count - 1].origin.x + ellipsis >
            style->room )
    layout->count--;

  Placed_Glyph* last = &layout->glyphs[layout->count - 1];

  last->id      = FT_Get_Char_Index( painter->letters.face, 0x2026 );
  layout->width = last->origin.x + ellipsis;
}

double
label_draw(
  Painter* painter, Label_Style style, Point anchor, const char* format, ... )
{
  char    text[LABEL_SIZE];
  va_list arguments;

  va_start( arguments, format );
  vsnprintf( text, sizeof text, format, arguments );
  va_end( arguments );

  Layout layout = lay_out( painter, style.size, text );

  if ( layout.count > 0 )
  {
    const bool on_pixels =
      cairo_surface_get_type( cairo_get_target( painter->cr ) ) ==
      CAIRO_SURFACE_TYPE_IMAGE;
    const Style ink = { .size    = style.size,
                        .hinting = on_pixels ? HINTING_LIGHT : HINTING_NONE };

    if ( style.room != 0 && layout.width > style.room )
      shorten( painter, &layout, &style );
    typeset_draw( painter->cr, &painter->letters, &ink, &layout,
                  ( Point ){ anchor.x - style.align * layout.width,
                             anchor.y - layout.glyphs[0].origin.y },
                  style.colour );
  }

  const double width = layout.width;

  layout_free( &layout );
  return width;
}
