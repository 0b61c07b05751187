/* A strict reading of `loca`, without FreeType's repairs. */

#ifndef FTCUBIC_LOCATION_H_
#define FTCUBIC_LOCATION_H_

#include <freetype/internal/ftstream.h>

#include "driver.h"


static inline FT_Bool
cubic_has_location( const TT_FaceRec* face, FT_UInt glyph_index )
{
  return FT_BOOL( face->num_locations &&
                  glyph_index < face->num_locations - 1 );
}


/* Gives the offsets of a glyph that has a location, and whether they make */
/* a range within the glyph table.                                         */
static inline FT_Bool
cubic_locate_glyph( const TT_FaceRec* face,
                    FT_UInt           glyph_index,
                    FT_ULong*         astart,
                    FT_ULong*         aend )
{
  const FT_Byte* p = face->glyph_locations;


  if ( face->header.Index_To_Loc_Format )
  {
    p += 4 * (FT_Offset)glyph_index;
    *astart = FT_PEEK_ULONG( p );
    *aend   = FT_PEEK_ULONG( p + 4 );
  }
  else
  {
    p += 2 * (FT_Offset)glyph_index;
    *astart = 2UL * FT_PEEK_USHORT( p );
    *aend   = 2UL * FT_PEEK_USHORT( p + 2 );
  }

  return FT_BOOL( *astart <= *aend && *aend <= face->glyf_len );
}

#endif /* FTCUBIC_LOCATION_H_ */
