/* WOFF 1: each table deflated on its own. */

#include <zlib.h>

#include "convert/pack/containers.h"
#include "convert/pack/load_back.h"

#define HEADER_SIZE 44
#define ENTRY_SIZE  20

/* A table that does not shrink is stored as it is. */
static void
put_table( Job* job, Span table, Bytes* file )
{
  uLongf size = (uLongf)table.size - 1;
  int    status;

  if ( !RESERVE( job, *file, file->count + table.size ) )
    return;

  status = compress2( file->items + file->count, &size, table.data,
                      (uLong)table.size, Z_BEST_COMPRESSION );
  if ( status == Z_OK )
    file->count += size;
  else if ( status == Z_BUF_ERROR )
    put_span( job, file, table );
  else
    cv_set_error( job, "out of memory" );
}

bool
cv_pack_woff( Job* job, Span font, Bytes* file )
{
  size_t count = file_num_tables( font );

  put_woff_header( job, file, "wOFF", font );
  put_zeros_to( job, file, HEADER_SIZE + ENTRY_SIZE * count );

  for ( size_t i = 0; i < count; i++ )
  {
    File_Entry entry = cv_file_entry( font, i );
    size_t     at    = HEADER_SIZE + ENTRY_SIZE * i;
    size_t     start = file->count;

    put_table( job, entry.table, file );
    set_int( file, at, 4, entry.tag );
    set_int( file, at + 4, 4, (int64_t)start );
    set_int( file, at + 8, 4, (int64_t)( file->count - start ) );
    set_int( file, at + 12, 4, (int64_t)entry.table.size );
    set_int( file, at + 16, 4, entry.checksum );
    put_padding( job, file );
  }

  set_int( file, WOFF_LENGTH, 4, (int64_t)file->count );
  return !job->failed &&
         cv_load_back( job, font, span_of( file ), 0, SAME_TABLES );
}
