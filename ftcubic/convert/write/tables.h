/* Writing the tables of the result.  Each function adds finished tables to */
/* `out`; an empty one there stands for a table that is to be left out.     */

#ifndef CONVERT_WRITE_TABLES_H_
#define CONVERT_WRITE_TABLES_H_

#include "convert/read/glyph_set.h"

/* Offsets of fields. */
#define HEAD_FLAGS       16
#define HEAD_BOX         36
#define HEAD_LOCA_FORMAT 50
#define HEAD_DATA_FORMAT 52
#define HHEA_MAX_ADVANCE 10


/* A font has one set of glyph tables, or two if it is a hybrid. */
typedef struct Half_
{
  Glyph_Set set;
  bool      upper_case;

} Half;

static inline const char*
header_name( int direction, bool upper_case )
{
  static const char* const names[2][2] = { { "hhea", "HHEA" },
                                           { "vhea", "VHEA" } };

  return names[direction][upper_case];
}

static inline const char*
metrics_name( int direction, bool upper_case )
{
  static const char* const names[2][2] = { { "hmtx", "HMTX" },
                                           { "vmtx", "VMTX" } };

  return names[direction][upper_case];
}

/* assemble.c */

/* `out` takes the bytes over, or they are freed. */
bool
cv_add_table( Job* job, Tables* out, const char* name, Bytes* bytes );

/* Make the file from `out` and those of the source's tables that still */
/* apply, and say in the report which do not.                           */
bool
cv_assemble( const Glyph_Set* set, const Tables* out );

/* glyf.c */

void
cv_put_glyph( const Glyph_Set* set, uint32_t index, Bytes* bytes );

/* `glyf` and `loca` for each half, and the `head` that they share. */
bool
cv_write_outlines( const Half* halves, size_t count, Tables* out );

/* metrics.c */

/* `maxp`, `hhea`, `hmtx`, `vhea` and `vmtx`, or their twins. */
bool
cv_write_metrics( const Half* half, Tables* out );

bool
cv_write_head( const Half* halves,
               size_t      count,
               bool        long_loca,
               Tables*     out );

/* gvar.c */
bool
cv_write_variations( const Half* half, Tables* out );

/* cmap.c: variation sequences with 16-bit glyph ids. */
bool
cv_narrow_cmap( const Source* source, Tables* out );

/* post.c: the names that a `CFF ` table held. */
bool
cv_write_names( const Source* source, Tables* out );

/* anchors.c: layout tables that do not refer to point numbers. */
bool
cv_detach_from_points( Source* source, Tables* out );

#endif /* CONVERT_WRITE_TABLES_H_ */
