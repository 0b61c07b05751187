/* Every sequence of point kinds, as the glyphs of generated fonts. */

#ifndef TESTS_LIBRARY_PATTERNS_H_
#define TESTS_LIBRARY_PATTERNS_H_

#include "arcs.h"

/* Z is on the curve, Q and C are controls, and M is a Z with bit 7. */
typedef struct
{
  const char* kinds;
  int32_t     count;
  Point       points[8];
} Contour;

/* A pattern is the middle contour of its glyph.  The other two gain points, */
/* so that it is always moved and always moves others.                       */
enum
{
  PATTERN_CONTOUR = 1,
  NUM_CONTOURS    = 3
};

typedef struct
{
  FT_Face face;
  FT_Face stock_face;
  FT_UInt glyph;
  Contour contours[NUM_CONTOURS];
} Pattern;

/* Call `judge` on every pattern of 1 to `max_points` letters of `alphabet`. */
void
for_each_pattern( const char* alphabet,
                  int32_t     max_points,
                  int32_t     format,
                  const char* reading,
                  void ( *judge )( const Pattern* ) );

/* Index `n` may be one past either end. */
char
kind_at( const Contour* contour, int32_t n );

Point
point_at( const Contour* contour, int32_t n );

Point
mix( Point a, Point b, double t );

/* A closed run of on-curve (z), conic (q) and cubic (c) points, in which */
/* nothing is implied.                                                    */
typedef struct
{
  int32_t count;
  char    kinds[40];
  Point   points[40];
} Explicit;

void
explicit_add( Explicit* contour, char kind, Point point );

void
explicit_draw( const Explicit* contour, Arcs* arcs );

/* Fail unless the glyph loads as `expected`, which is freed, and its report */
/* has the stored points.  Returns the report.                               */
FT_Cubic_Glyph
assert_pattern_draws( const Pattern* pattern, Arcs* expected );

#endif /* TESTS_LIBRARY_PATTERNS_H_ */
