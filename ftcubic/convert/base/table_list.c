#include "convert/base/table_list.h"

#include <stdlib.h>

void
cv_free_tables( Tables* tables )
{
  for ( size_t i = 0; i < tables->count; i++ )
    free( tables->items[i].bytes.items );
  free( tables->items );
}

Span
cv_find_table( const Tables* tables, uint32_t tag )
{
  for ( size_t i = 0; i < tables->count; i++ )
    if ( tables->items[i].tag == tag )
      return span_of( &tables->items[i].bytes );
  return ( Span ){ NULL, 0 };
}

bool
cv_add_table( Job* job, Tables* out, const char* name, Bytes* bytes )
{
  Table table = { TAG( name ), *bytes };

  if ( !job->failed && APPEND( job, *out, table ) )
    return true;

  free( bytes->items );
  return false;
}
