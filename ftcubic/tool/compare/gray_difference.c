#include "tool/compare/gray_difference.h"

#include <stdlib.h>

#include <freetype/ftoutln.h>

enum
{
  MAX_REACH = 1024, /* pixels from the origin */
  RUN       = 64    /* pixels that are compared at once */
};

static bool
is_usual( const Loaded_Outline* loaded )
{
  const Pixel_Box box = loaded->box;

  return !( loaded->outline.flags & FT_OUTLINE_OVERLAP ) &&
         box.left >= -MAX_REACH && box.top >= -MAX_REACH &&
         box.right <= MAX_REACH && box.bottom <= MAX_REACH;
}

/* Into pixels that are zero. */
static bool
render( FT_Library  library,
        FT_Outline* outline,
        Pixel_Box   box,
        uint8_t*    pixels )
{
  const FT_Bitmap bitmap = { .rows       = (unsigned)( box.bottom - box.top ),
                             .width      = (unsigned)( box.right - box.left ),
                             .pitch      = box.right - box.left,
                             .buffer     = pixels,
                             .num_grays  = 256,
                             .pixel_mode = FT_PIXEL_MODE_GRAY };

  FT_Outline_Translate( outline, -64L * box.left, 64L * box.bottom );
  return !FT_Outline_Get_Bitmap( library, outline, &bitmap );
}

/* Compilers make vector code of this. */
static void
add_run( Difference*    difference,
         const uint8_t* a,
         const uint8_t* b,
         uint8_t        tolerance )
{
  uint8_t most = 0, pixels = 0;

  for ( size_t i = 0; i < RUN; i++ )
  {
    const uint8_t high   = a[i] > b[i] ? a[i] : b[i];
    const uint8_t low    = a[i] > b[i] ? b[i] : a[i];
    const uint8_t levels = (uint8_t)( high - low );

    most   = levels > most ? levels : most;
    pixels = (uint8_t)( pixels + ( levels > tolerance ) );
  }
  if ( most > difference->levels )
    difference->levels = most;
  difference->pixels += pixels;
}

bool
gray_difference( FT_Library     library,
                 Loaded_Outline loaded[2],
                 int            tolerance,
                 Difference*    difference )
{
  const Pixel_Box box = box_union( loaded[0].box, loaded[1].box );

  *difference = ( Difference ){ 0, 0 };
  if ( !is_usual( &loaded[0] ) || !is_usual( &loaded[1] ) )
    return false;
  if ( box_area( box ) == 0 )
    return true;

  const size_t size   = ( (size_t)box_area( box ) + RUN - 1 ) / RUN * RUN;
  uint8_t*     pixels = calloc( 2, size );
  const bool   done   = pixels &&
                    render( library, &loaded[0].outline, box, pixels ) &&
                    render( library, &loaded[1].outline, box, pixels + size );

  for ( size_t at = 0; done && at < size; at += RUN )
    add_run( difference, pixels + at, pixels + size + at,
             (uint8_t)tolerance );
  free( pixels );
  return done;
}
