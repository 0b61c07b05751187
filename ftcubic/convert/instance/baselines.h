/* An instance's `BASE` table, which HarfBuzz's subsetter leaves varying. */

#ifndef CONVERT_INSTANCE_BASELINES_H_
#define CONVERT_INSTANCE_BASELINES_H_

#include "convert/read/source.h"

bool
cv_pin_baselines( Source* source );

#endif /* CONVERT_INSTANCE_BASELINES_H_ */
