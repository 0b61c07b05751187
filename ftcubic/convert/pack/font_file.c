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
  File_Maker maker = { .job = job };

  for ( size_t i = 0; i < tables->count; i++ )
    cv_maker_add( &maker, tables->items[i].tag,
                  span_of( &tables->items[i].bytes ) );

  for ( size_t i = 0; i < file_num_tables( base ); i++ )
  {
    const File_Entry entry = cv_file_entry( base, i );

    if ( !is_named( tables, entry.tag ) )
      cv_maker_add( &maker, entry.tag, entry.table );
  }
  return cv_maker_finish( &maker, file );
}
