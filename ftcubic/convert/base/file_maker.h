/* Putting tables together as a plain font file.  HarfBuzz's face builder */
/* would cost a second copy of a large font, on one thread.               */

#ifndef CONVERT_BASE_FILE_MAKER_H_
#define CONVERT_BASE_FILE_MAKER_H_

#include "convert/base/table_list.h"

#define SFNT_HEADER_SIZE 12
#define SFNT_ENTRY_SIZE  16

typedef struct Borrowed_Table_
{
  uint32_t tag;
  Span     bytes;
  uint32_t offset, checksum; /* once it is placed */

} Borrowed_Table;

/* Starts zeroed but for the job. */
typedef struct File_Maker_
{
  Job* job;
  ARRAY_OF( Borrowed_Table ) tables;

} File_Maker;

/* Each tag is to come once.  An empty table is left out. */
void
cv_maker_add( File_Maker* maker, uint32_t tag, Span table );

/* Ends the maker, and replaces what `file` holds. */
bool
cv_maker_finish( File_Maker* maker, Bytes* file );

/* A file of the tables named, or NULL and an error. */
hb_blob_t*
cv_build_file( Job*               job,
               const Tables*      tables,
               const char* const* names,
               size_t             count );

#endif /* CONVERT_BASE_FILE_MAKER_H_ */
