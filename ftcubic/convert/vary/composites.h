/* Making composites, with offsets that vary, of glyphs that consist of */
/* other glyphs at every location.                                      */

#ifndef CONVERT_VARY_COMPOSITES_H_
#define CONVERT_VARY_COMPOSITES_H_

#include "convert/model/model.h"

bool
cv_recover_composites( Model* model );

#endif /* CONVERT_VARY_COMPOSITES_H_ */
