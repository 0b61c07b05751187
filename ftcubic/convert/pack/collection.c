/* A collection: every face's directory, and then each distinct table. */

#include <stdlib.h>

#include "convert/pack/containers.h"
#include "convert/pack/load_back.h"

#define HEADER_SIZE  12
#define ENTRY_OFFSET 8

typedef struct Stored_
{
  File_Entry entry;
  size_t     offset;

} Stored;

typedef ARRAY_OF( Stored ) Stored_Tables;

/* The offset of the table in the file. */
static size_t
store( Job* job, File_Entry entry, Stored_Tables* stored, Bytes* file )
{
  Stored fresh = { entry, file->count };

  for ( size_t i = 0; i < stored->count; i++ )
  {
    const Stored* old = stored->items + i;

    if ( old->entry.tag == entry.tag &&
         old->entry.checksum == entry.checksum &&
         spans_equal( old->entry.table, entry.table ) )
      return old->offset;
  }

  if ( APPEND( job, *stored, fresh ) )
    put_span( job, file, entry.table );
  put_padding( job, file );
  return fresh.offset;
}

static void
put_directories( Job* job, const Span* fonts, size_t count, Bytes* file )
{
  put_int( job, file, 4, TAG( "ttcf" ) );
  put_int( job, file, 4, 0x00010000 );
  put_int( job, file, 4, (int64_t)count );
  put_zeros_to( job, file, HEADER_SIZE + 4 * count );

  for ( size_t i = 0; i < count; i++ )
  {
    set_int( file, HEADER_SIZE + 4 * i, 4, (int64_t)file->count );
    put_span( job, file,
              span_part( fonts[i], 0,
                         SFNT_HEADER_SIZE +
                           SFNT_ENTRY_SIZE * file_num_tables( fonts[i] ) ) );
  }
}

bool
cv_pack_collection( Job* job, const Span* fonts, size_t count, Bytes* file )
{
  Stored_Tables stored = { 0 };

  put_directories( job, fonts, count, file );
  for ( size_t i = 0; i < count && cv_in_time( job ); i++ )
  {
    size_t at = get_uint( span_of( file ), HEADER_SIZE + 4 * i, 4 ) +
                SFNT_HEADER_SIZE + ENTRY_OFFSET;

    for ( size_t k = 0; k < file_num_tables( fonts[i] ); k++ )
      set_int(
        file, at + SFNT_ENTRY_SIZE * k, 4,
        (int64_t)store( job, cv_file_entry( fonts[i], k ), &stored, file ) );
  }
  free( stored.items );

  if ( file->count > INT32_MAX )
    return FAIL( job, "the collection would be larger than 2 GB" );

  for ( size_t i = 0; i < count && !job->failed; i++ )
    cv_load_back( job, fonts[i], span_of( file ), (long)i, SAME_TABLES );
  return !job->failed;
}
