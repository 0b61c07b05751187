/* Measuring and painting one glyph's artwork.  Images get FreeType's own */
/* pixels.  SVG and PDF get paths: cairo would embed the font, and other  */
/* viewers would misread it.                                              */

#ifndef TOOL_DRAW_BRUSH_H_
#define TOOL_DRAW_BRUSH_H_

#include "tool/draw/artwork.h"
#include "tool/draw/raster.h"
#include "tool/font/path.h"

/* In pixels from the glyph's origin, with y going down. */
typedef struct Art_Extent_
{
  bool   inked; /* or else the corners are zero */
  Point  low, high;
  double work;  /* the pixels to paint or decode, overlaps included */
  size_t parts; /* the outlines and bitmaps to load */

} Art_Extent;

/* What does not load counts for nothing. */
Art_Extent
brush_measure( Tool_Font* font, const Style* style, const Artwork* art );

/* The first outline or bitmap that is left out, if `error` is set. */
typedef struct Art_Failure_
{
  FT_Error error;
  FT_UInt  glyph; /* which may be a layer */

} Art_Failure;

/* `colour` is for outlines, and for layers and bitmaps that have none. */
Art_Failure
brush_paint( cairo_t*       cr,
             Tool_Font*     font,
             const Style*   style,
             const Artwork* art,
             Point          origin,
             Colour         colour );

/* Says why.  The result is STATUS_TROUBLE if the cause is a limit on the */
/* size of bitmaps, and else STATUS_FINDING.                              */
Exit_Status
brush_report( Tool_Font* font, const Style* style, Art_Failure failure );

#endif /* TOOL_DRAW_BRUSH_H_ */
