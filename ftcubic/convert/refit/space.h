/* The design space as one list of regions sees it: the places where a     */
/* vector that varies, such as an error, can be longest.                   */

#ifndef CONVERT_REFIT_SPACE_H_
#define CONVERT_REFIT_SPACE_H_

#include "convert/model/shape.h"

/* A region's scalar at a corner where that is not zero. */
typedef struct Share_
{
  size_t corner;
  double scalar;

} Share;

typedef struct Column_
{
  size_t layer;
  Range  shares;
  size_t peak;   /* a corner */
  size_t rivals; /* the regions that count there */

} Column;

/* Regions whose corners are searched together. */
typedef struct Group_
{
  Range columns;
  Range corners;

} Group;

typedef struct Space_
{
  const Regions* regions;
  Region_List    list;
  size_t         corners; /* the default is the first */
  double         overlap; /* the largest sum of scalars */

  ARRAY_OF( Group ) groups;
  ARRAY_OF( Column ) columns; /* in the order of rounding */
  ARRAY_OF( Share ) shares;
  ARRAY_OF( int16_t ) places; /* of the corners */
  ARRAY_OF( size_t ) owners;  /* by corner: the last column to peak there */

} Space;

/* `space` starts zeroed, and is freed whether this succeeds or not. */
bool
cv_space_build( Space*             space,
                const Regions*     regions,
                const Region_List* list );

void
cv_space_free( Space* space );

#endif /* CONVERT_REFIT_SPACE_H_ */
