/* Converting an OpenType font to cubic or quadratic TrueType, from memory */
/* to memory.  docs/convert.md describes the result and the method.        */

#ifndef CONVERT_CONVERT_H_
#define CONVERT_CONVERT_H_

#include "convert/base/request.h"

/* The result has been loaded back and compared before this returns true. */
bool
convert_font( const void*            data,
              size_t                 size,
              const Convert_Options* options,
              Convert_Result*        result );

#endif /* CONVERT_CONVERT_H_ */
