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

  /* How it was opened.  `tables` is borrowed if `model` is set. */
  Span                  file;
  long                  face_index;
  const char*           reading;
  const struct Source_* model;

  ARRAY_OF( FT_Fixed ) location; /* normalized; empty at the default */
  bool is_instance; /* to be written as a static font at that location */

  Fractions fractions; /* only for charstrings */

} Source;

/* What drawing a glyph tells besides its path. */
typedef struct Drawing_
{
  size_t num_points;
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

/* Whether the face reads the upper-case twin of a table such as `hmtx`. */
static inline bool
reads_twin( const Source* source, const char* name )
{
  return FT_Cubic_Get_Table_Tag( source->face, TAG( name ) ) != TAG( name );
}

/* `source` starts zeroed, and is closed whether this succeeds or not. */
bool
cv_source_open( Source*     source,
                Job*        job,
                FT_Library  library,
                Span        file,
                long        face_index,
                const char* reading );

/* The same face at the same location, for another thread. */
bool
cv_source_open_again( Source*       source,
                      Job*          job,
                      FT_Library    library,
                      const Source* model );

/* Note a normalized location, rounded as fonts store them. */
bool
cv_source_set_location( Source*         source,
                        const FT_Fixed* location,
                        size_t          num_axes );

/* The same, and take the face there. */
bool
cv_source_move( Source* source, const FT_Fixed* location, size_t num_axes );

/* Take a HarfBuzz font to the same location. */
bool
cv_source_move_font( const Source* source, hb_font_t* font );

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

/* Refuses a font with `VARC`, for work that changes glyphs or axes. */
bool
cv_spares_varc( const Source* source );

/* Replace `path` by the glyph as FreeType places it. */
bool
cv_draw( Source* source, uint32_t glyph, Path* path, Drawing* drawing );

/* The position of a point by its number in the source; false if none. */
bool
cv_stored_point( Source* source, uint32_t glyph, size_t number, Point* at );

#endif /* CONVERT_READ_SOURCE_H_ */
