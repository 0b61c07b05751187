/* The named instances of a variable font, counted from 0. */

#ifndef TOOL_FONT_INSTANCES_H_
#define TOOL_FONT_INSTANCES_H_

#include <freetype/ftmm.h>
#include <hb.h>

enum
{
  NO_INSTANCE        = -1,
  INSTANCE_NAME_SIZE = 256
};

/* `variation` may be NULL.  FreeType adds the default location at the end, */
/* if the font does not name it.                                            */
int
instance_count( const FT_MM_Var* variation );

/* Puts its name, such as "Bold Condensed", in `out` and returns that. */
const char*
instance_name( hb_face_t*       tables,
               const FT_MM_Var* variation,
               int              index,
               char             out[INSTANCE_NAME_SIZE] );

/* The instance with this name, PostScript name or number, or NO_INSTANCE. */
/* Case, spaces and hyphens count only where they tell two names apart.    */
int
instance_find( hb_face_t*       tables,
               const FT_MM_Var* variation,
               const char*      text );

/* The first instance at these design coordinates, or NO_INSTANCE. */
int
instance_at( const FT_MM_Var* variation, const FT_Fixed* coordinates );

#endif /* TOOL_FONT_INSTANCES_H_ */
