/* Opening a face: the one way for the converter and the program. */

#ifndef SFNT_OPEN_H_
#define SFNT_OPEN_H_

#include <freetype/freetype.h>

#include "sfnt/span.h"

/* `reading` is a value of `cubic-outlines`, or NULL for the library's.  A */
/* font with `sbix` gives its outlines, which FreeType otherwise hides.    */
FT_Error
sfnt_open_face( FT_Library  library,
                Span        file,
                FT_Long     index,
                const char* reading,
                FT_Face*    face );

#endif /* SFNT_OPEN_H_ */
