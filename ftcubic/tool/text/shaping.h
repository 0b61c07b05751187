/* Lines of text, shaped by HarfBuzz on FreeType's metrics. */

#ifndef TOOL_TEXT_SHAPING_H_
#define TOOL_TEXT_SHAPING_H_

#include "tool/font/path.h"
#include "tool/font/style.h"

/* NULL leaves a choice open.  Lines follow the bidirectional algorithm and */
/* are shaped in runs by script, unless a direction or a script is given.  */
typedef struct Shape_Options_
{
  const char* features;
  const char* direction;
  const char* script;
  const char* language;

} Shape_Options;

extern const Option shape_options[];

bool
shape_is_vertical( const Shape_Options* options );

/* Positions are in pixels, with y going down. */
typedef struct Placed_Glyph_
{
  FT_UInt id;
  Point   origin;

} Placed_Glyph;

/* The lines fill a box from (0, 0) to (`width`, `height`). */
typedef struct Layout_
{
  Placed_Glyph* glyphs;
  size_t        count;
  double        width, height;
  size_t        missing; /* characters that the font lacks */
  uint32_t      first_missing;

} Layout;

/* `text` is as `text_load` returns it.  On failure nothing is left to */
/* free.                                                               */
bool
layout_text( Layout*              layout,
             Tool_Font*           font,
             const Style*         style,
             const Shape_Options* options,
             const char*          text );

void
layout_free( Layout* layout );

/* Says in one line which characters the font lacks, if any. */
void
layout_report_missing( const Layout* layout, const Tool_Font* font );

#endif /* TOOL_TEXT_SHAPING_H_ */
