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

void
cv_remove_table( Tables* tables, uint32_t tag )
{
  size_t kept = 0;

  for ( size_t i = 0; i < tables->count; i++ )
    if ( tables->items[i].tag == tag )
      free( tables->items[i].bytes.items );
    else
      tables->items[kept++] = tables->items[i];
  tables->count = kept;
}

bool
cv_add_table( Job* job, Tables* out, const char* name, Bytes* bytes )
{
  Table table = { TAG( name ), *bytes };

  cv_remove_table( out, table.tag );
  if ( !job->failed && APPEND( job, *out, table ) )
    return true;

  free( bytes->items );
  return false;
}

bool
cv_copy_table( Job* job, Tables* out, const char* name, Span table )
{
  Bytes bytes = { 0 };

  put_span( job, &bytes, table );
  return cv_add_table( job, out, name, &bytes );
}
