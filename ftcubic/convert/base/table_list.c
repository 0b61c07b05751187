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

hb_blob_t*
cv_build_file( Job*               job,
               const Tables*      tables,
               const char* const* names,
               size_t             count )
{
  hb_face_t* builder = hb_face_builder_create();
  bool       ok      = true;

  for ( size_t i = 0; ok && i < count; i++ )
  {
    const Span table = cv_find_table( tables, TAG( names[i] ) );

    ok = !table.size || cv_add_to_builder( builder, TAG( names[i] ), table );
  }

  hb_blob_t* file = ok ? hb_face_reference_blob( builder ) : NULL;

  hb_face_destroy( builder );
  if ( file && hb_blob_get_length( file ) )
    return file;
  hb_blob_destroy( file );
  cv_set_error( job, "out of memory" );
  return NULL;
}

bool
cv_add_to_builder( hb_face_t* builder, uint32_t tag, Span table )
{
  hb_blob_t* blob =
    hb_blob_create_or_fail( (const char*)table.data, (unsigned)table.size,
                            HB_MEMORY_MODE_READONLY, NULL, NULL );
  const bool ok = blob && hb_face_builder_add_table( builder, tag, blob );

  hb_blob_destroy( blob );
  return ok;
}

bool
cv_copy_table( Job* job, Tables* out, const char* name, Span table )
{
  Bytes bytes = { 0 };

  put_span( job, &bytes, table );
  return cv_add_table( job, out, name, &bytes );
}
