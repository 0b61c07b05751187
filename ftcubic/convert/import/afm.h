/* The kerning in a file of Adobe Font Metrics. */

#ifndef CONVERT_IMPORT_AFM_H_
#define CONVERT_IMPORT_AFM_H_

#include "convert/base/bytes.h"

typedef struct Kern_Pair_
{
  uint16_t left, right;
  int16_t  value; /* font units */
  uint32_t line;

} Kern_Pair;

typedef ARRAY_OF( Kern_Pair ) Kern_Pairs;

/* The pairs of `face`'s glyphs, in order, each once and none with 0.  The */
/* report gets what else the file had.                                     */
bool
cv_read_afm( Job* job, Span afm, FT_Face face, Kern_Pairs* pairs );

#endif /* CONVERT_IMPORT_AFM_H_ */
