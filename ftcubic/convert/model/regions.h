/* The regions of a font's design space, each under one number, and the */
/* item variation stores that name them.                                */

#ifndef CONVERT_MODEL_REGIONS_H_
#define CONVERT_MODEL_REGIONS_H_

#include "convert/model/catalogue.h"
#include "convert/read/glyph_set.h"

/* A region along one axis, in F2Dot14.  It ignores an axis with no peak. */
typedef struct Tent_
{
  int16_t start;
  int16_t peak;
  int16_t end;

} Tent;

typedef struct Regions_
{
  Job*     job;
  size_t   num_axes;
  uint32_t count;
  ARRAY_OF( Tent ) tents; /* `num_axes` for each */
  Catalogue catalogue;

} Regions;

typedef ARRAY_OF( uint32_t ) Numbers;
typedef Numbers Region_List;

typedef struct Item_Store_
{
  Span        table;
  Region_List regions; /* by their index in the store */

} Item_Store;

/* What a tuple means that has only a peak. */
static inline Tent
plain_tent( int16_t peak )
{
  return ( Tent ){ (int16_t)( peak < 0 ? peak : 0 ), peak,
                   (int16_t)( peak > 0 ? peak : 0 ) };
}

static inline const Tent*
tents_of( const Regions* regions, uint32_t region )
{
  return regions->tents.items + region * regions->num_axes;
}

/* `regions` must not move afterwards. */
void
cv_regions_start( Regions* regions, Job* job, size_t num_axes );

void
cv_regions_free( Regions* regions );

/* Room for the tents of a region, or NULL. */
Tent*
cv_draft_region( Regions* regions );

/* Append the number of the region just drafted to a list. */
bool
cv_number_region( Regions* regions, Region_List* list );

double
cv_tent_height( Tent tent, int coordinate );

/* How much of a region's deltas applies at a normalized location. */
double
cv_scalar( const Regions* regions, uint32_t region, const int16_t* location );

/* Sort a list, and remove what is in it twice. */
void
cv_sort_numbers( Numbers* list );

/* `store` starts zeroed, and its `regions` are to be freed.  False, with no */
/* error recorded, if it is damaged.                                         */
bool
cv_store_open( Item_Store* store, Regions* regions, Span table );

/* One subtable of the store, and in `list` the regions of its columns. */
bool
cv_store_subtable( Job*              job,
                   const Item_Store* store,
                   size_t            index,
                   Span*             subtable,
                   Region_List*      list );

/* One delta of such a subtable.  As in FreeType, a missing row has none. */
/* Not a number if the subtable ends before it. */
double
cv_store_cell( Span subtable, size_t row, size_t column );

#endif /* CONVERT_MODEL_REGIONS_H_ */
