/* The Boolean engine finds the area whose winding number is neither 0 nor */
/* that of the glyph's main contours.  Few glyphs need to go there: see    */
/* nesting.c.                                                              */

#include "sfnt/overlap.h"

#include <string.h>

#include <freetype/ftcubic.h>
#include <freetype/ftoutln.h>

#include "sfnt/nesting.h"

/* A copy inside a frame that runs the other way, and so takes one from */
/* every winding number.                                                */
static FT_Error
new_framed( FT_Library library, FT_Outline* outline, FT_Outline* framed )
{
  const size_t points   = (size_t)outline->n_points;
  const size_t contours = (size_t)outline->n_contours;
  const size_t second =
    FT_Outline_Get_Orientation( outline ) == FT_ORIENTATION_TRUETYPE ? 1 : 3;
  const FT_Error error = FT_Outline_New( library, (FT_UInt)points + 4,
                                         (FT_Int)contours + 1, framed );
  FT_BBox        box;

  if ( error )
    return error;

  memcpy( framed->points, outline->points, points * sizeof *framed->points );
  memcpy( framed->tags, outline->tags, points );
  memcpy( framed->contours, outline->contours,
          contours * sizeof *framed->contours );

  FT_Outline_Get_CBox( outline, &box );
  box =
    ( FT_BBox ){ box.xMin - 64, box.yMin - 64, box.xMax + 64, box.yMax + 64 };

  framed->points[points]              = ( FT_Vector ){ box.xMin, box.yMin };
  framed->points[points + second]     = ( FT_Vector ){ box.xMax, box.yMin };
  framed->points[points + 2]          = ( FT_Vector ){ box.xMax, box.yMax };
  framed->points[points + 4 - second] = ( FT_Vector ){ box.xMin, box.yMax };
  memset( framed->tags + points, FT_CURVE_TAG_ON, 4 );
  framed->contours[contours] = (unsigned short)( points + 3 );
  return FT_Err_Ok;
}

static FT_Error
ask_engine( FT_Library library, FT_Outline* outline, bool* overlaps )
{
  FT_Outline framed = { 0 }, excess = { 0 };
  FT_Error   error = new_framed( library, outline, &framed );

  if ( !error )
    error = FT_Cubic_Combine_Outlines( library, outline, &framed,
                                       FT_CUBIC_INK_BOTH, &excess );

  *overlaps = error || excess.n_contours > 0;

  FT_Outline_Done( library, &framed );
  FT_Outline_Done( library, &excess );
  return error == FT_Err_Out_Of_Memory ? error : FT_Err_Ok;
}

FT_Error
sfnt_glyph_overlaps( FT_Face face, FT_UInt glyph, bool* overlaps )
{
  FT_Outline* outline = &face->glyph->outline;
  FT_Error    error   = FT_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE );

  *overlaps = false;
  if ( error || face->glyph->format != FT_GLYPH_FORMAT_OUTLINE )
    return error;

  const Nesting nesting = sfnt_nesting( outline );

  *overlaps = nesting == NESTING_DOUBLED;
  return nesting == NESTING_UNSURE
           ? ask_engine( face->glyph->library, outline, overlaps )
           : FT_Err_Ok;
}
