/* Checking a stage's output against its input, through FreeType. */

#ifndef CONVERT_PACK_LOAD_BACK_H_
#define CONVERT_PACK_LOAD_BACK_H_

#include "convert/pack/font_file.h"

/* Where instructions are tried: small, so that they have the most to do. */
#define TRIAL_PPEM 12

/* What face `index` of `file` has in common with the font it was made of. */
typedef enum Likeness_
{
  SAME_TABLES,       /* but for the checksum and flags in `head` */
  SAME_BUT_FOR_GLYF, /* that table is encoded anew: the same points */
  SAME_BUT_HINTED    /* the same points, and instructions that run */

} Likeness;

/* Both halves of a hybrid are compared. */
bool
cv_load_back( Job* job, Span original, Span file, long index, Likeness like );

#endif /* CONVERT_PACK_LOAD_BACK_H_ */
