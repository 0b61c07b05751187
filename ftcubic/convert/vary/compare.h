/* Holding a model against FreeType, away from the default. */

#ifndef CONVERT_VARY_COMPARE_H_
#define CONVERT_VARY_COMPARE_H_

#include "convert/model/model.h"

/* Moves `font` to a few places that bring the regions into play.  If it does */
/* not draw what the model says, the error is "glyph N " and `complaint`.     */
bool
cv_compare_model( const Model* model, Source* font, const char* complaint );

/* Move `font` to a normalized location, and spell that as a user would. */
bool
cv_name_location( Source*        font,
                  const int16_t* location,
                  size_t         num_axes,
                  char           text[CONVERT_TEXT_SIZE] );

#endif /* CONVERT_VARY_COMPARE_H_ */
