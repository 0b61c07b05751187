/* A charmap that asks one subtable and then another. */

#ifndef FTCUBIC_OVERLAY_H_
#define FTCUBIC_OVERLAY_H_

#include "driver.h"

/* Adds a charmap to the face, with the identifiers of `model`, which is   */
/* one of the two subtables.  The other may be NULL.  Neither is taken     */
/* over.  Both hold variation sequences, or neither does.                  */
FT_LOCAL( FT_Error )
cubic_add_overlay( FT_CMap model, FT_CMap first, FT_CMap second );

#endif /* FTCUBIC_OVERLAY_H_ */
