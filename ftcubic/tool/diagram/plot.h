/* One diagram while it is drawn.  diagram.c frames it; plot.c draws the */
/* glyph's shapes, and plot_points.c its points.                         */

#ifndef TOOL_DIAGRAM_PLOT_H_
#define TOOL_DIAGRAM_PLOT_H_

#include "tool/diagram/movement.h"
#include "tool/diagram/symbols.h"
#include "tool/diagram/label_placer.h"

typedef struct Plot_
{
  Painter*       painter;
  const Diagram* diagram;
  FT_Cubic_Glyph description;
  FT_BBox        control_box, exact_box;
  FT_Pos         advance;
  Home           home;
  Artwork        art;        /* what the pixels show */
  Art_Extent     art_extent; /* unless that is the outline */
  Art_Failure    pixel_failure;

  Area   area;
  Point  origin; /* the glyph's, in the picture */
  double scale;  /* picture pixels to one of the glyph's units or pixels */
  Placer placer;

  size_t uses[MARK_COUNT];
  size_t unnumbered; /* points in view with no room for a number */
  size_t unpaired;   /* points with no counterpart at home */

} Plot;

/* From the glyph's coordinates to the picture's. */
Point
plot_point( const Plot* plot, Point point );

bool
plot_shows( const Plot* plot, unsigned part );

/* Strokes cairo's path as a LINE_XXX, and keeps labels off it. */
void
plot_stroke( Plot* plot, Mark line );

/* Pixels, grid, metrics, boxes and outlines.  Leaves the glyph in the slot. */
void
plot_shapes( Plot* plot );

/* Handles, marks and numbers, with the glyph in the slot. */
void
plot_points( Plot* plot );

#endif /* TOOL_DIAGRAM_PLOT_H_ */
