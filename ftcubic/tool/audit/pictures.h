/* What a font has besides plain outlines: colour glyphs and bitmaps. */

#ifndef TOOL_AUDIT_PICTURES_H_
#define TOOL_AUDIT_PICTURES_H_

#include "tool/base/json.h"
#include "tool/font/font.h"

/* Stable: scripts match on these. */
#define PICTURE_KIND_NAMES "layers|paints|documents|color-bitmaps|bitmaps"

/* An array with an entry for each kind; NULL on failure. */
json_t*
pictures_json( const Tool_Font* font );

#endif /* TOOL_AUDIT_PICTURES_H_ */
