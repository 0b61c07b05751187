#include "convert/base/file_maker.h"

#include <stdlib.h>

#define HEAD_ADJUSTMENT 8
#define FILE_CHECKSUM   0xB1B0AFBAU

void
cv_maker_add( File_Maker* maker, uint32_t tag, Span table )
{
  const Borrowed_Table added = { .tag = tag, .bytes = table };

  if ( table.size )
    (void)APPEND( maker->job, maker->tables, added );
}

static int
compare_tags( const void* left, const void* right )
{
  const Borrowed_Table *a = left, *b = right;

  return ( a->tag > b->tag ) - ( a->tag < b->tag );
}

/* The small tables, which opening a face reads, come first. */
static int
compare_sizes( const void* left, const void* right )
{
  const Borrowed_Table *a = left, *b = right;

  return a->bytes.size == b->bytes.size  ? compare_tags( a, b )
         : a->bytes.size < b->bytes.size ? -1
                                         : 1;
}

static uint32_t
checksum( const uint8_t* words, const uint8_t* end )
{
  uint32_t sum = 0;

  for ( ; words < end; words += 4 )
    sum += (uint32_t)words[0] << 24 | (uint32_t)words[1] << 16 |
           (uint32_t)words[2] << 8 | words[3];
  return sum;
}

static void
put_table( Job* job, Borrowed_Table* table, Bytes* file )
{
  table->offset = (uint32_t)file->count;
  put_span( job, file, table->bytes );
  put_padding( job, file );
  if ( table->tag == TAG( "head" ) )
    set_int( file, table->offset + HEAD_ADJUSTMENT, 4, 0 );
  table->checksum =
    checksum( file->items + table->offset, file->items + file->count );
}

static void
set_header( Bytes* file, size_t count, bool has_charstrings )
{
  int64_t levels = 0;

  while ( count >> levels > 1 )
    levels++;

  set_int( file, 0, 4, has_charstrings ? TAG( "OTTO" ) : 0x00010000 );
  set_int( file, 4, 2, (int64_t)count );
  set_int( file, 6, 2, SFNT_ENTRY_SIZE << levels );
  set_int( file, 8, 2, levels );
  set_int( file, 10, 2,
           SFNT_ENTRY_SIZE * (int64_t)count - ( SFNT_ENTRY_SIZE << levels ) );
}

static void
set_directory( Bytes* file, const Borrowed_Table* tables, size_t count )
{
  size_t   at = SFNT_HEADER_SIZE, head = 0;
  uint32_t sum             = 0;
  bool     has_charstrings = false;

  for ( const Borrowed_Table* table = tables; table < tables + count;
        table++, at += SFNT_ENTRY_SIZE )
  {
    set_int( file, at, 4, table->tag );
    set_int( file, at + 4, 4, table->checksum );
    set_int( file, at + 8, 4, table->offset );
    set_int( file, at + 12, 4, (int64_t)table->bytes.size );

    sum += table->checksum;
    has_charstrings |=
      table->tag == TAG( "CFF " ) || table->tag == TAG( "CFF2" );
    if ( table->tag == TAG( "head" ) &&
         span_has( table->bytes, HEAD_ADJUSTMENT, 4 ) )
      head = table->offset;
  }

  set_header( file, count, has_charstrings );
  sum += checksum( file->items, file->items + at );
  if ( head )
    set_int( file, head + HEAD_ADJUSTMENT, 4, FILE_CHECKSUM - sum );
}

static bool
put_file( Job* job, Borrowed_Table* tables, size_t count, Bytes* file )
{
  const size_t directory = SFNT_HEADER_SIZE + SFNT_ENTRY_SIZE * count;
  uint64_t     size      = directory;

  for ( size_t i = 0; i < count; i++ )
    size += padded_size( tables[i].bytes.size );
  if ( size > INT32_MAX )
    return FAIL( job, "the font would be larger than 2 GB" );
  if ( !RESERVE( job, *file, (size_t)size ) )
    return false;

  put_zeros_to( job, file, directory );
  qsort( tables, count, sizeof *tables, compare_sizes );
  for ( size_t i = 0; i < count; i++ )
    put_table( job, tables + i, file );

  qsort( tables, count, sizeof *tables, compare_tags );
  set_directory( file, tables, count );
  return true;
}

bool
cv_maker_finish( File_Maker* maker, Bytes* file )
{
  file->count = 0;

  const bool ok =
    !maker->job->failed && RESERVE( maker->job, maker->tables, 1 ) &&
    put_file( maker->job, maker->tables.items, maker->tables.count, file );

  free( maker->tables.items );
  return ok;
}

hb_blob_t*
cv_build_file( Job*               job,
               const Tables*      tables,
               const char* const* names,
               size_t             count )
{
  File_Maker maker = { .job = job };
  Bytes      file  = { 0 };

  for ( size_t i = 0; i < count; i++ )
    cv_maker_add( &maker, TAG( names[i] ),
                  cv_find_table( tables, TAG( names[i] ) ) );
  if ( !cv_maker_finish( &maker, &file ) )
    return NULL;

  hb_blob_t* blob =
    hb_blob_create_or_fail( (const char*)file.items, (unsigned)file.count,
                            HB_MEMORY_MODE_WRITABLE, file.items, free );

  if ( !blob )
    cv_set_error( job, "out of memory" );
  return blob;
}
