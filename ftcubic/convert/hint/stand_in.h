/* The font that ttfautohint is shown in place of the real one. */

#ifndef CONVERT_HINT_STAND_IN_H_
#define CONVERT_HINT_STAND_IN_H_

#include "convert/pack/glyph_record.h"

/* One table of glyphs, or the two of a hybrid. */
typedef struct Glyph_Tables_
{
  Glyph_Table halves[2];
  size_t      count;

} Glyph_Tables;

/* A number past any glyph, which so has no instructions. */
#define NO_DOUBLE UINT16_MAX

/* For each half, the stand-in's glyph that has a simple glyph's points. */
typedef struct Doubles_
{
  uint16_t in_half[2];

} Doubles;

typedef struct Stand_In_
{
  /* What to show. */
  Span         font;
  Glyph_Tables tables;
  double       tolerance; /* for quadratics in place of cubics */
  bool*        withheld;  /* for each glyph: it is shown empty */

  /* What is shown. */
  Bytes    file;
  Doubles* doubles; /* for each glyph */

} Stand_In;

Glyph_Tables
cv_glyph_tables( Span font );

/* Fill in `file` and `doubles`, again if need be. */
bool
cv_make_stand_in( Job* job, Stand_In* stand_in );

#endif /* CONVERT_HINT_STAND_IN_H_ */
