/* Boolean operations on outlines: outlines in, one outline out. */

#ifndef FTCUBIC_BOOLEAN_H_
#define FTCUBIC_BOOLEAN_H_

#include <freetype/freetype.h>
#include <freetype/internal/compiler-macros.h>

/* One term of a postfix formula, as in `FT_Cubic_Term`.  An operand is a  */
/* range of contours, which may be empty.                                  */
typedef struct Boolean_Term_
{
  FT_UInt32 composer; /* 0 for an operand */
  FT_UInt32 first_contour;
  FT_UInt32 num_contours;

} Boolean_Term;


/* Work out a formula whose operands are contours of `layers`.             */
/*                                                                         */
/* The result's outer contours run clockwise.  Its three arrays come from  */
/* `memory` and are the caller's to free; after an error it is empty.      */
/* `Array_Too_Large` means that a limit was passed.                        */
FT_LOCAL( FT_Error )
boolean_resolve( FT_Memory           memory,
                 const FT_Outline*   layers,
                 const Boolean_Term* terms,
                 FT_UInt32           num_terms,
                 FT_Outline*         aresult );

#endif /* FTCUBIC_BOOLEAN_H_ */
