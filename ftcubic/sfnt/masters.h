/* The masters of a variable font: the places where a set of deltas peaks. */

#ifndef SFNT_MASTERS_H_
#define SFNT_MASTERS_H_

#include <stdbool.h>
#include <stddef.h>

#include <freetype/freetype.h>

typedef enum Master_Kind_
{
  MASTERS_OF_OUTLINES, /* those in use: `gvar`, `GVAR` or `CFF2` */
  MASTERS_OF_ANYTHING  /* also of metrics, layout and colour */

} Master_Kind;

/* The default is left out, so a static font has none.  They are sorted. */
typedef struct Masters_
{
  size_t    count;
  size_t    num_axes;
  FT_Fixed* peaks;     /* `num_axes` each, normalized as after `avar` */
  bool      truncated; /* there are more than MAX_MASTERS */

} Masters;

/* Fails only for lack of memory; what is damaged is passed over.  `masters` */
/* is to be freed either way.                                                */
FT_Error
masters_find( Masters* masters, FT_Face face, Master_Kind kind );

void
masters_free( Masters* masters );

/* Moves a face to a master, or to the default if `index` is `count`.  Then  */
/* `FT_Get_Var_Design_Coordinates` names the place, leaving `avar` 2 aside.  */
FT_Error
masters_go_to( const Masters* masters, FT_Face face, size_t index );

#endif /* SFNT_MASTERS_H_ */
