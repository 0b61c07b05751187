/* The structure of a `CFF2` table: what running a charstring needs. */

#ifndef CONVERT_MODEL_CFF2_H_
#define CONVERT_MODEL_CFF2_H_

#include "convert/model/regions.h"

/* The first byte of an operator that has two. */
#define CFF2_ESCAPE 12

typedef struct Cff_Index_
{
  Span     rest; /* of the table, from the index on */
  uint32_t count;

} Cff_Index;

typedef struct Font_Dict_
{
  Cff_Index subroutines;
  uint32_t  vsindex;

} Font_Dict;

typedef struct Cff2_
{
  Cff_Index  charstrings;
  Cff_Index  subroutines;
  Span       selector;
  Item_Store store;
  ARRAY_OF( Font_Dict ) dicts;

} Cff2;

/* `font` starts zeroed, and is closed whether this succeeds or not. */
bool
cv_cff2_open( Cff2* font, Regions* regions, Span table );

void
cv_cff2_close( Cff2* font );

/* False if there is no such item, or it is not inside the table. */
bool
cv_cff2_item( Cff_Index index, size_t number, Span* item );

/* NULL if the glyph names none. */
const Font_Dict*
cv_cff2_dict( const Cff2* font, uint32_t glyph );

/* One of the integers that dictionaries and charstrings spell alike.  `*at` */
/* moves past it, perhaps beyond the data.  False if it is something else.   */
bool
cv_cff2_integer( Span data, size_t* at, double* value );

#endif /* CONVERT_MODEL_CFF2_H_ */
