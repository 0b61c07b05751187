/* A picture on its way to a PNG, SVG or PDF file. */

#ifndef TOOL_DRAW_CANVAS_H_
#define TOOL_DRAW_CANVAS_H_

#include <stdio.h>

#include <cairo.h>

#include "tool/base/options.h"

#define FORMAT_CHOICES "png|svg|pdf"

enum
{
  FORMAT_PNG,
  FORMAT_SVG,
  FORMAT_PDF
};

typedef struct Output_Options_
{
  const char* path;
  const char* format; /* NULL to go by the path */

} Output_Options;

extern const Option output_options[];

/* The FORMAT_XXX that the options ask for. */
bool
output_format( const Output_Options* options, int* format );

/* 0xRRGGBBAA. */
typedef uint32_t Colour;

#define COLOUR_BLACK 0x000000FFU
#define COLOUR_WHITE 0xFFFFFFFFU

bool
parse_colour( const Option* option, const char* text, void* field );

void
set_colour( cairo_t* cr, Colour colour );

/* cairo holds its address: it must not move while it is open. */
typedef struct Canvas_
{
  cairo_t*         cr;
  cairo_surface_t* surface;
  int              format;
  int              width, height;
  FILE*            stream; /* gathers the file in `bytes` */
  char*            bytes;
  size_t           size;

} Canvas;

bool
image_size_is_allowed( double width, double height );

/* Refuses a size past the limits.  On failure nothing is left to close. */
bool
canvas_open( Canvas* canvas,
             int     format,
             double  width,
             double  height,
             Colour  background );

/* Ends the drawing and writes the file as `file_write` does. */
bool
canvas_save( Canvas* canvas, const char* path );

/* Harmless on a canvas that is closed or all zero. */
void
canvas_close( Canvas* canvas );

#endif /* TOOL_DRAW_CANVAS_H_ */
