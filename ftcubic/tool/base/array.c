#include "tool/base/array.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

void*
array_grown( void* items, size_t* capacity, size_t wanted, size_t size )
{
  const size_t roomy = wanted + wanted / 2 + 8;
  void*        grown =
    wanted < SIZE_MAX / 4 / size ? realloc( items, roomy * size ) : NULL;

  if ( !grown )
  {
    report_no_memory();
    return items;
  }
  *capacity = roomy;
  return grown;
}

char*
text_made( const char* format, ... )
{
  char    line[LINE_SIZE];
  va_list arguments;

  va_start( arguments, format );
  vsnprintf( line, sizeof line, format, arguments );
  va_end( arguments );

  char* text = strdup( line );

  if ( !text )
    report_no_memory();
  return text;
}
