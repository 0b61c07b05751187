#include "tool/base/json.h"

#include <stdlib.h>
#include <string.h>

#include "tool/base/files.h"

const Option json_options[] = {
  { "json", 0, NULL, "print JSON", parse_flag, 0 }, { 0 } };

json_t*
json_text( const char* text )
{
  char    printable[LINE_SIZE];
  json_t* string = text ? json_string( text ) : json_null();

  if ( string || !text )
    return string;
  make_printable( printable, sizeof printable, text );
  return json_string( printable );
}

json_t*
json_index( int64_t index )
{
  return index < 0 ? json_null() : json_integer( index );
}

json_t*
json_with_item( json_t* array, json_t* item )
{
  if ( json_array_append_new( array, item ) == 0 )
    return array;
  json_decref( array );
  return NULL;
}

json_t*
json_with_keys( json_t* object, json_t* more )
{
  if ( json_object_update_new( object, more ) == 0 )
    return object;
  json_decref( object );
  return NULL;
}

bool
json_write( json_t* document, const char* path )
{
  char* text = json_dumps( document, JSON_INDENT( 2 ) | JSON_ENSURE_ASCII |
                                       JSON_REAL_PRECISION( 15 ) );

  json_decref( document );
  if ( !text )
  {
    report_no_memory();
    return false;
  }

  const size_t length = strlen( text );

  text[length] = '\n';

  const bool written = file_write( path, text, length + 1 );

  free( text );
  return written;
}
