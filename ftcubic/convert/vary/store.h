/* From a varying glyph to its entry in the glyph set: the default's points. */

#ifndef CONVERT_VARY_STORE_H_
#define CONVERT_VARY_STORE_H_

#include "convert/model/model.h"

/* Store each simple glyph, whose default must be whole, and find all boxes. */
bool
cv_store_model( Model* model );

#endif /* CONVERT_VARY_STORE_H_ */
