/* HarfBuzz's view of a font.  Its own table readers may know neither cubics */
/* nor the standard's newer tables, so characters, advances, extents and the */
/* choice of face all come from FreeType.                                    */

#ifndef TOOL_FONT_SHAPER_H_
#define TOOL_FONT_SHAPER_H_

#include "tool/font/style.h"

/* Sets the font's size, and makes a font to shape with, in 64ths of a pixel */
/* (or of a unit, at size 0) once `font_pixel_scale` is applied.  It is good */
/* until the size or the axes change, and goes to `hb_font_destroy` before   */
/* `font` moves or closes.  NULL on failure.                                 */
hb_font_t*
shaper_create( Tool_Font* font, const Style* style );

/* FreeType reads `HVAR` and `VVAR` with a face's first glyph, and until then */
/* rounds an advance otherwise.  This has it read them.  `shaper_create` does */
/* so itself, but not for a `legacy` font.                                    */
void
shaper_settle_advances( const Tool_Font* font );

#endif /* TOOL_FONT_SHAPER_H_ */
