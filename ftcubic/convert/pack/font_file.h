/* The tables of a plain font file that the converter itself has written, */
/* and a new file made of them.                                           */

#ifndef CONVERT_PACK_FONT_FILE_H_
#define CONVERT_PACK_FONT_FILE_H_

#include "convert/base/table_list.h"

#define SFNT_HEADER_SIZE 12
#define SFNT_ENTRY_SIZE  16

typedef struct File_Entry_
{
  uint32_t tag;
  uint32_t checksum;
  Span     table;

} File_Entry;

static inline size_t
file_num_tables( Span font )
{
  return get_u16( font, 4 );
}

/* Entries are in the order of their tags. */
File_Entry
cv_file_entry( Span font, size_t index );

/* Empty if absent. */
Span
cv_file_table( Span font, const char* name );

static inline size_t
padded_size( size_t size )
{
  return ( size + 3 ) & ~(size_t)3;
}

/* Zeros until there are `size` bytes. */
static inline void
put_zeros_to( Job* job, Bytes* bytes, size_t size )
{
  if ( size > bytes->count && RESERVE( job, *bytes, size ) )
  {
    memset( bytes->items + bytes->count, 0, size - bytes->count );
    bytes->count = size;
  }
}

static inline void
put_padding( Job* job, Bytes* bytes )
{
  put_zeros_to( job, bytes, padded_size( bytes->count ) );
}

/* A file of `tables` and the rest of those in `base`, which may be empty. */
/* An empty table stands for one that is to be left out.                   */
bool
cv_make_file( Job* job, const Tables* tables, Span base, Bytes* file );

#endif /* CONVERT_PACK_FONT_FILE_H_ */
