/* A variable glyph at the default location, to show how its points move. */

#ifndef TOOL_DIAGRAM_MOVEMENT_H_
#define TOOL_DIAGRAM_MOVEMENT_H_

#include <freetype/ftglyph.h>

#include "tool/diagram/subject.h"

/* All NULL where there is nothing to compare with. */
typedef struct Home_
{
  FT_Cubic_Glyph  description;
  FT_OutlineGlyph shape;
  FT_Pos          advance;

} Home;

/* Loads into the slot.  The font ends at the location where it was. */
Home
home_load( const Diagram* diagram );

void
home_free( Home* home );

typedef void ( *Move_Visitor )( Point from, Point to, void* user );

/* Shows each stored point beside its place at home, whether or not it moves, */
/* and returns the number that have no counterpart there.  Only charstrings   */
/* have such points, since FreeType drops their lines of no length.           */
size_t
home_pair_points( const Home*       home,
                  const FT_Outline* stored,
                  Move_Visitor      visit,
                  void*             user );

#endif /* TOOL_DIAGRAM_MOVEMENT_H_ */
