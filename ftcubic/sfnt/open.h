/* Opening a face: the one way for the converter and the program. */

#ifndef SFNT_OPEN_H_
#define SFNT_OPEN_H_

#include <freetype/freetype.h>

#include "sfnt/span.h"

/* `reading` is a value of `cubic-outlines`, or NULL for the library's.  A   */
/* font with `sbix` or `CBDT` gives its outlines, which FreeType otherwise   */
/* hides; one that has none gives its bitmaps.  The face's `generic` field   */
/* is taken.                                                                 */
FT_Error
sfnt_open_face( FT_Library  library,
                Span        file,
                FT_Long     index,
                const char* reading,
                FT_Face*    face );

/* The same, but with the bitmaps wherever FreeType gives only one kind. */
FT_Error
sfnt_open_bitmaps( FT_Library  library,
                   Span        file,
                   FT_Long     index,
                   const char* reading,
                   FT_Face*    face );

/* `FT_Sfnt_Table_Info` and `FT_Load_Sfnt_Table` for a face that was opened */
/* here.  FreeType's own calls miss a `CBDT` or `CBLC` beside outlines.     */
FT_Error
sfnt_table_info( FT_Face face, FT_UInt index, FT_ULong* tag, FT_ULong* size );

FT_Error
sfnt_load_table( FT_Face face, FT_ULong tag, FT_Byte* bytes, FT_ULong* size );

/* Whether the table is there, and not empty. */
bool
sfnt_has_table( FT_Face face, FT_ULong tag );

/* How long the file's own header says it is at least.  FreeType drops the */
/* tables that a cut file lacks, and then names some other fault or none.  */
uint64_t
sfnt_promised_size( Span file, uint32_t index );

#endif /* SFNT_OPEN_H_ */
