/* The module as a single object, the way FreeType builds its own. */

#define FT_MAKE_OPTION_SINGLE_OBJECT

#include "bspline.c"
#include "face.c"
#include "glyph.c"
#include "implied.c"
#include "report.c"
#include "rules.c"
#include "tables.c"
