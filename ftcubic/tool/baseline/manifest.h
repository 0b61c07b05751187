/* The file that says what a baseline's images show. */

#ifndef TOOL_BASELINE_MANIFEST_H_
#define TOOL_BASELINE_MANIFEST_H_

#include "tool/base/json.h"
#include "tool/baseline/glyph_sheet.h"
#include "tool/compare/locations.h"
#include "tool/text/shaping.h"

#define MANIFEST_NAME "manifest.json"
#define GLYPHS_NAME   "glyphs.txt"

#define SPELL( number )     #number
#define SPELL_OUT( number ) SPELL( number )
#define FREETYPE_RELEASE                                                     \
  SPELL_OUT( FREETYPE_MAJOR )                                                \
  "." SPELL_OUT( FREETYPE_MINOR ) "." SPELL_OUT( FREETYPE_PATCH )

enum
{
  FILE_NAME_SIZE = 3 * ITEM_SIZE
};

typedef struct Reference_
{
  Style  style;
  size_t location;
  Sheet  sheet; /* all zero for an image of text */

} Reference;

typedef struct Manifest_
{
  Face_Options  face; /* `legacy` is set for version 1 */
  Shape_Options shape;
  const char*   text; /* NULL for sheets of all glyphs */
  const char*   freetype;
  const char*   harfbuzz; /* NULL in version 1 */
  int           glyph_count;
  bool          layout; /* it is recorded too */
  Locations     locations;
  char ( *infixes )[ITEM_SIZE]; /* each location's part of a file name */
  Reference* references;
  size_t     count;
  json_t*    document; /* owns the strings of a manifest that was read */

} Manifest;

/* On failure nothing is left to free. */
bool
manifest_read( Manifest* manifest, const char* path );

bool
manifest_write( const Manifest* manifest, const char* path );

void
manifest_free( Manifest* manifest );

/* Makes the infixes, once the locations are there. */
bool
manifest_name_locations( Manifest* manifest );

/* Each puts a file's name in `name` and returns that: an image's, ending in */
/* `suffix`, and that of a location's layout.  Names follow from the         */
/* settings, so a manifest cannot point outside its folder.                  */
const char*
reference_name( const Manifest*  manifest,
                const Reference* reference,
                const char*      suffix,
                char             name[FILE_NAME_SIZE] );

const char*
survey_name( const Manifest* manifest,
             size_t          location,
             char            name[FILE_NAME_SIZE] );

/* An object with a key for each of the baseline's files; NULL on failure. */
json_t*
manifest_files( const Manifest* manifest );

#endif /* TOOL_BASELINE_MANIFEST_H_ */
