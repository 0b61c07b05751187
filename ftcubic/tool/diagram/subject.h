/* What a diagram is to show: which glyph, which parts, how near. */

#ifndef TOOL_DIAGRAM_SUBJECT_H_
#define TOOL_DIAGRAM_SUBJECT_H_

#include "tool/draw/brush.h"
#include "tool/draw/label.h"

enum
{
  PART_PIXELS  = 1 << 0,
  PART_GRID    = 1 << 1,
  PART_OUTLINE = 1 << 2,
  PART_POINTS  = 1 << 3,
  PART_NUMBERS = 1 << 4,
  PART_MOVES   = 1 << 5 /* from the default location */
};

typedef struct Diagram_
{
  Tool_Font* font;
  FT_UInt    glyph;
  Style      style;
  unsigned   hidden;   /* PART_XXX */
  bool       whole_em; /* so that glyphs share a scale; else fill the area */
  double     zoom;     /* 1 fits */
  Point      pan;      /* in picture pixels */

  /* Set by drawing. */
  Point       centre; /* what zooming keeps still while `pan` is zero */
  FT_Error    error;  /* why the glyph does not load */
  Art_Failure pixel_failure; /* why its pixels are left out */

} Diagram;

#endif /* TOOL_DIAGRAM_SUBJECT_H_ */
