/* A quick answer for outlines whose contours keep clear of each other. */

#ifndef SFNT_NESTING_H_
#define SFNT_NESTING_H_

#include <freetype/freetype.h>

typedef enum Nesting_
{
  NESTING_CLEAN,   /* nothing meets, and no area is covered twice */
  NESTING_DOUBLED, /* nothing meets, but a contour lies in its like */
  NESTING_UNSURE   /* arcs may meet, or there are too many to try */

} Nesting;

Nesting
sfnt_nesting( FT_Outline* outline );

#endif /* SFNT_NESTING_H_ */
