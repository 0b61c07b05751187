/* The module as a single object, the way FreeType builds its own.  The */
/* speed layer adds the files of the direct way.                        */

#define FT_MAKE_OPTION_SINGLE_OBJECT

#include "bspline.c"
#include "composite.c"
#include "face.c"
#include "flags.c"
#include "formula.c"
#include "glyph.c"
#include "implied.c"
#include "layers.c"
#include "outline.c"
#include "report.c"
#include "rules.c"
#include "tables.c"

#include "../boolean/boolean.c"
#include "../boolean/boxtree.c"
#include "../boolean/detour.c"
#include "../boolean/finish.c"
#include "../boolean/flatten.c"
#include "../boolean/formula.c"
#include "../boolean/geometry.c"
#include "../boolean/job.c"
#include "../boolean/read.c"
#include "../boolean/share.c"
#include "../boolean/snap.c"
#include "../boolean/sweep.c"
#include "../boolean/trace.c"
#include "../boolean/write.c"
