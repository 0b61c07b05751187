/* Copying and freeing outlines. */

#ifndef FTCUBIC_DRIVER_OUTLINE_H_
#define FTCUBIC_DRIVER_OUTLINE_H_

#include "driver.h"

/* Append a range of contours, with plain tags, where there is room for it. */
FT_LOCAL( void )
cubic_append_contours( FT_Outline*       target,
                       const FT_Outline* source,
                       FT_Int32          first_contour,
                       FT_Int32          num_contours );

/* The same into new arrays, which are the caller's even after an error. */
FT_LOCAL( FT_Error )
cubic_copy_contours( FT_Memory         memory,
                     FT_Outline*       target,
                     const FT_Outline* source,
                     FT_Int32          first_contour,
                     FT_Int32          num_contours );

FT_LOCAL( void )
cubic_free_outline( FT_Memory memory, FT_Outline* outline );

#endif /* FTCUBIC_DRIVER_OUTLINE_H_ */
