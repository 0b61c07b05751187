/* The tables of a plain font file that the converter itself has written, */
/* and a new file made of them.                                           */

#ifndef CONVERT_PACK_FONT_FILE_H_
#define CONVERT_PACK_FONT_FILE_H_

#include "convert/base/file_maker.h"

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

/* A file of `tables` and the rest of those in `base`, which may be empty. */
/* An empty table stands for one that is to be left out.                   */
bool
cv_make_file( Job* job, const Tables* tables, Span base, Bytes* file );

#endif /* CONVERT_PACK_FONT_FILE_H_ */
