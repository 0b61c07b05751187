/* The upper-case tables: `GLYF` and its companions. */

#ifndef FTCUBIC_TABLES_H_
#define FTCUBIC_TABLES_H_

#include "driver.h"

/* Choose each table's spelling.  If that makes the face an upper-case one, */
/* check that its tables fit together and set `FT_CUBIC_FACE_UPPER_CASE`.   */
FT_LOCAL( FT_Error )
cubic_choose_tables( TT_Face face );

/* A field of `size` bytes from a table, whichever its spelling. */
FT_LOCAL( FT_Error )
cubic_read_field( TT_Face    face,
                  FT_ULong   tag,
                  FT_UInt32  offset,
                  FT_UInt32  size,
                  FT_UInt32* avalue );

#endif /* FTCUBIC_TABLES_H_ */
