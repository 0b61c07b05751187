/* The formula of the glyph being loaded, in postfix order.  Its operands   */
/* are consecutive ranges of the glyph loader's contours.                   */

#ifndef FTCUBIC_DRIVER_FORMULA_H_
#define FTCUBIC_DRIVER_FORMULA_H_

#include "driver.h"

#define CUBIC_UNION                                                          \
  ( FT_CUBIC_INK_ARGUMENT | FT_CUBIC_INK_BACKGROUND | FT_CUBIC_INK_BOTH )

/* Push the contours that are in no operand yet, which may be none. */
FT_LOCAL( FT_Error )
cubic_push_operand( TT_Face        face,
                    FT_GlyphLoader gloader,
                    FT_Int32       glyph_index );

/* The caller makes sure that two values wait for it. */
FT_LOCAL( FT_Error )
cubic_push_composer( TT_Face face, FT_UInt32 composer );

/* Replace the loader's base outline with the formula's result. */
FT_LOCAL( FT_Error )
cubic_resolve_formula( TT_Face face, FT_GlyphLoader gloader );

#endif /* FTCUBIC_DRIVER_FORMULA_H_ */
