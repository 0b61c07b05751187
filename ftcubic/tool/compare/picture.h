/* The pixels of a glyph or a word, kept after its font has moved on. */

#ifndef TOOL_COMPARE_PICTURE_H_
#define TOOL_COMPARE_PICTURE_H_

#include "tool/changes/changes.h"
#include "tool/compare/pixel_difference.h"
#include "tool/text/shaping.h"

/* All zero for a blank one. */
typedef struct Picture_
{
  Pixel_Box box;     /* around the origin; all else is white */
  uint32_t* pixels;  /* 0xRRGGBB, to be freed */
  FT_Pos    advance; /* in 64ths of a pixel, or 0 */
  bool      failed;  /* some glyph could not be drawn */
  bool      has_rule;
  double    rule; /* the height of a line across it, in pixels */

} Picture;

/* A `Pixel_Source`, whose `user` is a picture. */
uint32_t
picture_pixel_at( int x, int y, const void* user );

/* For a glyph that was not drawn: fails if the cause is its size. */
bool
glyph_is_within_limits( Tool_Font* font, FT_UInt glyph, const Style* style );

/* Each is false for trouble, but not for a glyph that cannot be drawn. */
bool
picture_of_glyph( Picture*     picture,
                  Tool_Font*   font,
                  int32_t      glyph,
                  const Style* style );

/* Whether any of the options for shaping or colour was given. */
bool
drawing_of_text_is_given( const Shape_Options* shape,
                          const Face_Options*  face );

/* Of a single line. */
bool
picture_of_text( Picture*             picture,
                 Tool_Font*           font,
                 const Style*         style,
                 const Shape_Options* options,
                 const char*          text );

/* The style in which samples are drawn. */
extern const Style sample_style;

/* `em` is that of the sample's numbers. */
bool
picture_of_sample( Picture*      picture,
                   Tool_Font*    font,
                   const Sample* sample,
                   int32_t       em );

/* Of the ink within `area`.  The picture's origin is the pixel (`x`, `y`). */
bool
picture_of_image(
  Picture* picture, cairo_surface_t* image, Pixel_Box area, int x, int y );

Difference
pictures_compare( const Picture pictures[2], int tolerance );

void
pictures_free( Picture pictures[2] );

#endif /* TOOL_COMPARE_PICTURE_H_ */
