/* The tables of one font, each in its own memory. */

#ifndef CONVERT_BASE_TABLE_LIST_H_
#define CONVERT_BASE_TABLE_LIST_H_

#include <hb.h>

#include "convert/base/bytes.h"

/* The tag that four characters spell. */
#define TAG( name )                                                          \
  HB_TAG( ( name )[0], ( name )[1], ( name )[2], ( name )[3] )

typedef struct Table_
{
  uint32_t tag;
  Bytes    bytes;

} Table;

typedef ARRAY_OF( Table ) Tables;

/* Empty if absent. */
Span
cv_find_table( const Tables* tables, uint32_t tag );

void
cv_free_tables( Tables* tables );

void
cv_remove_table( Tables* tables, uint32_t tag );

/* `out` takes the bytes over, in the place of any under that name, or they */
/* are freed.                                                               */
bool
cv_add_table( Job* job, Tables* out, const char* name, Bytes* bytes );

bool
cv_copy_table( Job* job, Tables* out, const char* name, Span table );

#endif /* CONVERT_BASE_TABLE_LIST_H_ */
