#include "convert/pack/font_file.h"

File_Entry
cv_file_entry( Span font, size_t index )
{
  Span entry = span_from( font, SFNT_HEADER_SIZE + SFNT_ENTRY_SIZE * index );

  return ( File_Entry ){
    get_uint( entry, 0, 4 ), get_uint( entry, 4, 4 ),
    span_part( font, get_uint( entry, 8, 4 ), get_uint( entry, 12, 4 ) ) };
}

Span
cv_file_table( Span font, const char* name )
{
  for ( size_t i = 0; i < file_num_tables( font ); i++ )
  {
    File_Entry entry = cv_file_entry( font, i );

    if ( entry.tag == TAG( name ) )
      return entry.table;
  }
  return ( Span ){ NULL, 0 };
}

static bool
add_span( hb_face_t* builder, uint32_t tag, Span table )
{
  return !table.size || cv_add_to_builder( builder, tag, table );
}

static bool
is_named( const Tables* tables, uint32_t tag )
{
  for ( size_t i = 0; i < tables->count; i++ )
    if ( tables->items[i].tag == tag )
      return true;
  return false;
}

bool
cv_make_file( Job* job, const Tables* tables, Span base, Bytes* file )
{
  hb_face_t* builder = hb_face_builder_create();
  bool       ok      = !job->failed;

  for ( size_t i = 0; ok && i < tables->count; i++ )
    ok = add_span( builder, tables->items[i].tag,
                   span_of( &tables->items[i].bytes ) );

  for ( size_t i = 0; ok && i < file_num_tables( base ); i++ )
  {
    File_Entry entry = cv_file_entry( base, i );

    ok = is_named( tables, entry.tag ) ||
         add_span( builder, entry.tag, entry.table );
  }

  file->count = 0;
  if ( ok )
  {
    hb_blob_t*  blob = hb_face_reference_blob( builder );
    unsigned    size;
    const char* data = hb_blob_get_data( blob, &size );

    put_span( job, file, ( Span ){ (const uint8_t*)data, size } );
    hb_blob_destroy( blob );
  }

  hb_face_destroy( builder );
  return file->count || FAIL( job, "out of memory" );
}
