#include "tool/base/text_buffer.h"

#include <stdlib.h>

#include "tool/base/files.h"
#include "tool/base/messages.h"

bool
buffer_open( Text_Buffer* buffer )
{
  *buffer        = ( Text_Buffer ){ NULL, NULL, 0 };
  buffer->stream = open_memstream( &buffer->bytes, &buffer->size );
  if ( !buffer->stream )
    report_no_memory();
  return buffer->stream != NULL;
}

bool
buffer_close( Text_Buffer* buffer )
{
  const bool whole = !ferror( buffer->stream );

  if ( fclose( buffer->stream ) == 0 && whole && buffer->bytes )
    return true;
  report_no_memory();
  return false;
}

bool
buffer_save( Text_Buffer* buffer, const char* path )
{
  const bool done =
    buffer_close( buffer ) && file_write( path, buffer->bytes, buffer->size );

  free( buffer->bytes );
  return done;
}
