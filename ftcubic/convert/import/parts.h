/* The tables of an imported font.  Each function adds some to `tables`. */

#ifndef CONVERT_IMPORT_PARTS_H_
#define CONVERT_IMPORT_PARTS_H_

#include "convert/pack/font_file.h"

#define GLYPH_NAME_SIZE 256

typedef struct Import_
{
  Job*     job;
  FT_Face  face;
  uint32_t num_glyphs;
  Tables   tables;

  /* Known once the outlines are read. */
  FT_BBox  box;
  uint16_t average_advance;

  /* Known once the characters are: bits as `OS/2` has them. */
  uint32_t unicode_ranges[2];
  uint32_t code_pages;
  uint16_t first_character, last_character;

} Import;

/* outlines.c */

/* `hmtx`, and `CFF ` if `cff` can be taken as it is, or else `CFF2`. */
bool
cv_import_outlines( Import* import, Span cff );

/* Whether `font` draws each glyph as the face does. */
bool
cv_verify_import( Import* import, FT_Library library, Span font );

/* characters.c: `cmap`. */
bool
cv_import_characters( Import* import );

/* kerning.c: `GPOS` and `kern`. */
bool
cv_import_kerning( Import* import, Span afm );

/* headers.c: `head`, `hhea`, `maxp`, `OS/2`, `name` and `post`. */
bool
cv_import_headers( Import* import );

#endif /* CONVERT_IMPORT_PARTS_H_ */
