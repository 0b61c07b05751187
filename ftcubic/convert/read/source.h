/* A font open for reading: its tables, and its glyphs as paths. */

#ifndef CONVERT_READ_SOURCE_H_
#define CONVERT_READ_SOURCE_H_

#include <freetype/freetype.h>
#include <freetype/ftcubic.h>
#include <hb.h>

#include "convert/base/bytes.h"
#include "convert/curves/path.h"

/* The tag that four characters spell. */
#define TAG( name )                                                          \
  HB_TAG( ( name )[0], ( name )[1], ( name )[2], ( name )[3] )

typedef struct Table_
{
  uint32_t tag;
  Bytes    bytes;

} Table;

typedef ARRAY_OF( Table ) Tables;

typedef struct Source_
{
  Job*       job;
  FT_Library library;
  FT_Face    face;
  uint32_t   flags; /* FT_CUBIC_FACE_XXX */
  uint32_t   num_glyphs;
  Tables     tables;

  /* Only for charstrings: see fractions.c. */
  hb_font_t*       charstrings;
  hb_draw_funcs_t* draw_funcs;
  Path             exact;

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

/* Empty if absent. */
Span
cv_find_table( const Tables* tables, uint32_t tag );

void
cv_free_tables( Tables* tables );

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

bool
cv_open_charstrings( Source* source );

/* Put back the fractions that the outline in the glyph slot has lost. */
bool
cv_restore_fractions( Source* source, uint32_t glyph, Path* path );

#endif /* CONVERT_READ_SOURCE_H_ */
