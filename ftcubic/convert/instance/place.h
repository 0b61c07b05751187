/* Where in a font's design space an instance lies. */

#ifndef CONVERT_INSTANCE_PLACE_H_
#define CONVERT_INSTANCE_PLACE_H_

#include <freetype/ftmm.h>

#include "convert/read/source.h"

typedef struct Place_
{
  Source*          source; /* whose `location` is the place, normalized */
  const FT_MM_Var* variation;
  const FT_Fixed*  design; /* of each axis */
  hb_font_t*       font;   /* there, with the tables as they came */

} Place;

/* False if there is no such axis. */
static inline bool
design_value( const Place* place, const char* axis, double* value )
{
  for ( FT_UInt i = 0; i < place->variation->num_axis; i++ )
    if ( place->variation->axis[i].tag == TAG( axis ) )
    {
      *value = (double)place->design[i] / 65536;
      return true;
    }
  return false;
}

#endif /* CONVERT_INSTANCE_PLACE_H_ */
