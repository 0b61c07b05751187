/* What a layout table's deltas come to at an instance. */

#ifndef CONVERT_INSTANCE_DELTAS_H_
#define CONVERT_INSTANCE_DELTAS_H_

#include "convert/model/regions.h"

typedef struct Layout_Deltas_
{
  Regions     regions;
  Item_Store  store;
  Region_List columns;
  int16_t*    location;

} Layout_Deltas;

/* `deltas` must not move, and is closed whether this succeeds or not.  The */
/* table `name` has the offset of its store at `field`.                     */
bool
cv_layout_deltas_open( Layout_Deltas* deltas,
                       const Source*  source,
                       const char*    name,
                       size_t         field );

void
cv_layout_deltas_close( Layout_Deltas* deltas );

static inline bool
is_variation_index( Span device )
{
  return get_u16( device, 4 ) == 0x8000U;
}

/* In whole units; 0 for a device table of another kind. */
int32_t
cv_layout_delta( Layout_Deltas* deltas, Span device );

#endif /* CONVERT_INSTANCE_DELTAS_H_ */
