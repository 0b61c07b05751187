/* Loading a few glyphs in many styles.  Running a charstring is slow, and  */
/* without hints FreeType just scales the result.  So the glyphs of a `CFF ` */
/* font are loaded once, and scaled here in the same way.                    */

#ifndef TOOL_COMPARE_OUTLINE_SOURCE_H_
#define TOOL_COMPARE_OUTLINE_SOURCE_H_

#include "tool/draw/raster.h"

enum
{
  MAX_SOURCE_GLYPHS = 128
};

typedef struct Source_Glyph_
{
  int32_t    id;
  FT_Vector* units;   /* its points in font units; NULL if it is not kept */
  FT_Outline outline; /* as last scaled */
  FT_BBox    box;     /* in font units, like the advance */
  FT_Pos     advance;

} Source_Glyph;

typedef struct Outline_Source_
{
  Tool_Font*   font;
  bool         keeps;
  size_t       count;
  Source_Glyph glyphs[MAX_SOURCE_GLYPHS];

} Outline_Source;

/* The styles are those that will be asked for. */
void
outline_source_open( Outline_Source* source,
                     Tool_Font*      font,
                     const Style*    styles,
                     size_t          count );

/* A negative `id` only takes up a place. */
void
outline_source_add( Outline_Source* source, int32_t id );

typedef struct Loaded_Outline_
{
  FT_Outline
    outline;     /* borrowed, until the font or the source loads another */
  Pixel_Box box; /* of its bitmap, if the style is gray */
  FT_Pos    advance;

} Loaded_Outline;

FT_Error
outline_source_load( Outline_Source* source,
                     size_t          place,
                     const Style*    style,
                     Loaded_Outline* loaded );

void
outline_source_close( Outline_Source* source );

#endif /* TOOL_COMPARE_OUTLINE_SOURCE_H_ */
