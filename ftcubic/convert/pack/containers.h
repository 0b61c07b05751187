/* Finished fonts in the files that carry them.  Each function loads its */
/* result back and compares it.                                          */

#ifndef CONVERT_PACK_CONTAINERS_H_
#define CONVERT_PACK_CONTAINERS_H_

#include "convert/pack/font_file.h"

/* woff.c */
bool
cv_pack_woff( Job* job, Span font, Bytes* file );

/* woff2.c */
bool
cv_pack_woff2( Job* job, Span font, Bytes* file );

/* collection.c: tables with the same bytes are stored once. */
bool
cv_pack_collection( Job* job, const Span* fonts, size_t count, Bytes* file );

/* For both kinds of WOFF: the header as far as the size of the plain font. */
/* The caller sets the file's length at WOFF_LENGTH.                        */
#define WOFF_LENGTH 8

static inline void
put_woff_header( Job* job, Bytes* file, const char* signature, Span font )
{
  size_t count = file_num_tables( font );
  size_t size  = SFNT_HEADER_SIZE + SFNT_ENTRY_SIZE * count;

  for ( size_t i = 0; i < count; i++ )
    size += padded_size( cv_file_entry( font, i ).table.size );

  put_int( job, file, 4, TAG( signature ) );
  put_span( job, file, span_part( font, 0, 4 ) );
  put_int( job, file, 4, 0 );
  put_int( job, file, 2, (int64_t)count );
  put_int( job, file, 2, 0 );
  put_int( job, file, 4, (int64_t)size );
}

#endif /* CONVERT_PACK_CONTAINERS_H_ */
