/* `DMAP`, the character map that is asked before `cmap`. */

#ifndef FTCUBIC_DMAP_H_
#define FTCUBIC_DMAP_H_

#include "driver.h"

/* The fullest Unicode map in the list, or NULL. */
FT_LOCAL( FT_CMap )
cubic_best_unicode_map( const FT_CharMap* maps, FT_Int count );

FT_LOCAL( void )
cubic_done_dmap( TT_Face face );

#endif /* FTCUBIC_DMAP_H_ */
