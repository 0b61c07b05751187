/* Writing the tables of the result.  Each function adds finished tables to */
/* `out`; an empty one there stands for a table that is to be left out.     */

#ifndef CONVERT_WRITE_TABLES_H_
#define CONVERT_WRITE_TABLES_H_

#include "convert/vary/vary.h"

/* A font has one set of glyph tables, or two if it is a hybrid. */
typedef struct Half_
{
  Glyph_Set set;
  Varied    varied; /* if it was redrawn, and varies */
  bool      upper_case;

} Half;

/* assemble.c */

/* Make the file from `out` and those of the source's tables that still */
/* apply, and say in the report which do not.                           */
bool
cv_assemble( const Glyph_Set* set, const Tables* out );

/* glyf.c */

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

/* cmap.c: all characters and sequences in a `cmap` that old software reads. */
bool
cv_narrow_cmap( const Source* source, Tables* out );

/* post.c: the names that a `CFF ` table held. */
bool
cv_write_names( const Source* source, Tables* out );

/* anchors.c: layout tables that do not refer to point numbers. */
bool
cv_detach_from_points( Source* source, Tables* out );

#endif /* CONVERT_WRITE_TABLES_H_ */
