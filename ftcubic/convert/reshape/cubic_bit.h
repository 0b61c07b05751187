/* Bit 7 of the source's point flags, and telling the user where it is lost. */

#ifndef CONVERT_RESHAPE_CUBIC_BIT_H_
#define CONVERT_RESHAPE_CUBIC_BIT_H_

#include "convert/read/glyph_set.h"

/* The kinds of point that can have the bit. */
#define MARKED_ON  1U
#define MARKED_OFF 2U

typedef struct Flag_Scan_
{
  unsigned marked; /* the kinds that had it */
  size_t   size;   /* of the body without its padding */

} Flag_Scan;

typedef struct Glyph_Tally_
{
  uint32_t count;
  uint32_t first;

} Glyph_Tally;

static inline void
tally_glyph( Glyph_Tally* tally, uint32_t glyph )
{
  if ( tally->count++ == 0 )
    tally->first = glyph;
}

/* `body` follows a simple glyph's header.  In `copy`, which has the same */
/* bytes or is NULL, the kinds in `clear` lose the bit.                   */
Flag_Scan
cv_scan_flags( Glyph_Header header,
               Span         body,
               uint8_t*     copy,
               unsigned     clear );

/* Add "DEED in 2 glyphs, first in glyph 3 (a), WHY." unless there are none. */
void
cv_note_glyphs( const Glyph_Set* set,
                Glyph_Tally      tally,
                const char*      deed,
                const char*      why );

/* Note the cubics and formulas that the source's reading passes over. */
bool
cv_note_unread( const Glyph_Set* set );

#endif /* CONVERT_RESHAPE_CUBIC_BIT_H_ */
