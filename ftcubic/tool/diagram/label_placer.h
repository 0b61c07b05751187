/* Finding room for labels: never on a mark or another label, and off the */
/* lines where that can be done.                                          */

#ifndef TOOL_DIAGRAM_LABEL_PLACER_H_
#define TOOL_DIAGRAM_LABEL_PLACER_H_

#include "tool/draw/label.h"

enum
{
  MAX_ANCHORS = 1500, /* more labels could not be read anyway */
  LEADER_FROM =
    16 /* the gap beyond which a label needs a line to its point */
};

typedef struct Placer_
{
  Area             area;
  cairo_surface_t* map; /* how crowded each pixel of the area is */
  cairo_t*         cr;
  Point            anchors[MAX_ANCHORS];
  size_t           anchor_count;

} Placer;

bool
placer_open( Placer* placer, Area area );

void
placer_close( Placer* placer );

/* Notes the current path of `cr` as lines to keep off. */
void
placer_avoid_path( Placer* placer, cairo_t* cr );

/* Whether a box lies inside the area and on nothing reserved. */
bool
placer_is_free( const Placer* placer, Area box );

void
placer_reserve( Placer* placer, Area box );

/* Notes a point that will get a label, so that other labels do not seem to */
/* be its own.  False if there are too many.                                */
bool
placer_add_anchor( Placer* placer, Point anchor );

/* The point of a box that is nearest to `point`. */
Point
nearest_in( Area box, Point point );

/* Moves `box` to the best free place near `target`, preferring the */
/* direction `angle`, and reserves it.  False if there is none.     */
bool
placer_place( Placer* placer, Point target, double angle, Area* box );

#endif /* TOOL_DIAGRAM_LABEL_PLACER_H_ */
