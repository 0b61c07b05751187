/* The file that says what a baseline's images show. */

#ifndef TOOL_COMPARE_MANIFEST_H_
#define TOOL_COMPARE_MANIFEST_H_

#include "tool/base/json.h"
#include "tool/text/shaping.h"
#include "tool/compare/glyph_sheet.h"

#define MANIFEST_NAME "manifest.json"

typedef struct Reference_
{
  Style style;
  Sheet sheet; /* all zero for an image of text */

} Reference;

typedef struct Manifest_
{
  Face_Options  face;
  Shape_Options shape;
  const char*   text; /* NULL for sheets of all glyphs */
  const char*   freetype;
  int           glyph_count;
  Reference*    references;
  size_t        count;
  json_t*       document; /* owns the strings of a manifest that was read */

} Manifest;

/* On failure nothing is left to free. */
bool
manifest_read( Manifest* manifest, const char* path );

bool
manifest_write( const Manifest* manifest, const char* path );

void
manifest_free( Manifest* manifest );

/* Puts the image's file name, ending in `suffix`, in `name` and returns */
/* that.  Names follow from the settings, so a manifest cannot point     */
/* outside its folder.                                                   */
const char*
reference_name( const Reference* reference,
                const char*      suffix,
                char             name[2 * ITEM_SIZE] );

#endif /* TOOL_COMPARE_MANIFEST_H_ */
