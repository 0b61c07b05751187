/* A font open for reading: its tables, and its glyphs as paths. */

#ifndef CONVERT_READ_SOURCE_H_
#define CONVERT_READ_SOURCE_H_

#include <freetype/freetype.h>
#include <freetype/ftcubic.h>

#include "convert/read/fractions.h"

typedef struct Source_
{
  Job*       job;
  FT_Library library;
  FT_Face    face;
  uint32_t   flags; /* FT_CUBIC_FACE_XXX */
  uint32_t   num_glyphs;
  Tables     tables;

  Fractions fractions; /* only for charstrings */

} Source;

/* What drawing a glyph tells besides its path. */
typedef struct Drawing_
{
  size_t num_points;
  bool   overlaps;   /* the font says that contours may overlap */
  bool   is_formula; /* in `CFF2`; `glyf` says so in its components */

} Drawing;

static inline bool
is_truetype( const Source* source )
{
  return source->flags & FT_CUBIC_FACE_TRUETYPE;
}

static inline bool
is_upper_case( const Source* source )
{
  return source->flags & FT_CUBIC_FACE_UPPER_CASE;
}

/* `source` starts zeroed, and is closed whether this succeeds or not. */
bool
cv_source_open( Source*     source,
                Job*        job,
                FT_Library  library,
                Span        file,
                long        face_index,
                const char* reading );

/* Copy the tables, which `cv_table` and exact charstrings need. */
bool
cv_source_read_tables( Source* source );

void
cv_source_close( Source* source );

static inline Span
source_table( const Source* source, const char* name )
{
  return cv_find_table( &source->tables, TAG( name ) );
}

/* Replace `path` by the glyph as FreeType places it. */
bool
cv_draw( Source* source, uint32_t glyph, Path* path, Drawing* drawing );

/* The position of a point by its number in the source; false if none. */
bool
cv_stored_point( Source* source, uint32_t glyph, size_t number, Point* at );

#endif /* CONVERT_READ_SOURCE_H_ */
