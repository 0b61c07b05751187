/* The glyphs of scripts that ttfautohint does not know. */

#ifndef CONVERT_HINT_SCRIPTS_H_
#define CONVERT_HINT_SCRIPTS_H_

#include "convert/base/bytes.h"

/* ttfautohint takes for Latin whatever an unclaimed feature leads to, so  */
/* in a Japanese font thousands of ideographs would get the Latin heights  */
/* and the rest not.  This sets `foreign` for each glyph that only the     */
/* characters of unknown scripts reach.                                    */
bool
cv_mark_foreign_glyphs( Job* job, Span font, bool* foreign, uint32_t count );

#endif /* CONVERT_HINT_SCRIPTS_H_ */
