/* Measuring PNG files, without the program's own code. */

#ifndef TESTS_PICTURES_H_
#define TESTS_PICTURES_H_

#include <stdint.h>

#include <cairo.h>

typedef struct Ink_
{
  int    width, height;            /* of the picture */
  int    left, top, right, bottom; /* of what is darker than half */
  double area;                     /* in black pixels' worth */
  long   grays;                    /* pixels between black and white */
  long   tinted;                   /* pixels whose channels differ */

} Ink;

Ink
measure_ink( const char* path );

cairo_surface_t*
open_picture( const char* path );

/* As 0xAARRGGBB. */
uint32_t
picture_pixel( cairo_surface_t* picture, int x, int y );

/* How many pixels are exactly 0xAARRGGBB. */
long
count_colour( const char* path, uint32_t colour );

/* Fails unless `actual` is within a share `slack` of `expected`. */
void
expect_near( double actual, double expected, double slack );

#endif /* TESTS_PICTURES_H_ */
