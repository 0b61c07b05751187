/* Making composites of glyphs that consist of other glyphs. */

#ifndef CONVERT_RESHAPE_COPIES_H_
#define CONVERT_RESHAPE_COPIES_H_

#include "convert/read/glyph_set.h"

/* A contour, as far as the search needs to know it. */
typedef struct Piece_
{
  uint32_t points;
  uint32_t contour; /* its number in the font */
  uint32_t shape;   /* the first contour that has it */
  uint32_t hash;    /* of that shape */
  uint32_t part;    /* for the search's own use */

  /* Of its first point.  The drift stands for how that varies, and must */
  /* add up as offsets do.                                               */
  int32_t  x;
  int32_t  y;
  uint64_t drift;

} Piece;

typedef struct Copy_
{
  Component component;
  uint32_t  contour; /* one that it covers */
  uint32_t  twin;    /* the component's own that does so */

} Copy;

/* Whether it has made the glyph a composite of these parts. */
typedef bool ( *Adopter )( void*       user,
                           uint32_t    glyph,
                           const Copy* parts,
                           uint32_t    count );

/* Each glyph's `contours` are a range of `pieces`, which get reordered. */
bool
cv_cover_glyphs(
  Glyph_Set* set, Piece* pieces, size_t total, Adopter adopt, void* user );

bool
cv_make_composite( Glyph_Set*  set,
                   uint32_t    glyph,
                   const Copy* parts,
                   uint32_t    count );

/* All of it, for a static font whose points are stored. */
bool
cv_share_copies( Glyph_Set* set );

#endif /* CONVERT_RESHAPE_COPIES_H_ */
