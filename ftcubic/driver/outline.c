#include "outline.h"


FT_LOCAL_DEF( void )
cubic_append_contours( FT_Outline*       target,
                       const FT_Outline* source,
                       FT_Int32          first_contour,
                       FT_Int32          num_contours )
{
  const FT_Int32 first = cubic_first_point( source, first_contour );
  const FT_Int32 end =
    cubic_first_point( source, first_contour + num_contours );
  const FT_Int32 shift = target->n_points - first;
  FT_Int32       n;


  for ( n = first; n < end; n++ )
  {
    target->points[n + shift] = source->points[n];
    target->tags[n + shift]   = cubic_plain_tag( source->tags[n] );
  }

  for ( n = 0; n < num_contours; n++ )
    target->contours[target->n_contours + n] =
      (FT_UShort)( source->contours[first_contour + n] + shift );

  target->n_points   = (FT_UShort)( end + shift );
  target->n_contours = (FT_UShort)( target->n_contours + num_contours );
}


FT_LOCAL_DEF( FT_Error )
cubic_copy_contours( FT_Memory         memory,
                     FT_Outline*       target,
                     const FT_Outline* source,
                     FT_Int32          first_contour,
                     FT_Int32          num_contours )
{
  const FT_Int32 num_points =
    cubic_first_point( source, first_contour + num_contours ) -
    cubic_first_point( source, first_contour );

  FT_Error error;


  FT_ZERO( target );
  target->flags = source->flags & ~FT_OUTLINE_OWNER;

  if ( FT_QNEW_ARRAY( target->points, num_points ) ||
       FT_QNEW_ARRAY( target->tags, num_points ) ||
       FT_QNEW_ARRAY( target->contours, num_contours ) )
    return error;

  cubic_append_contours( target, source, first_contour, num_contours );

  return FT_Err_Ok;
}


FT_LOCAL_DEF( void )
cubic_free_outline( FT_Memory memory, FT_Outline* outline )
{
  FT_FREE( outline->points );
  FT_FREE( outline->tags );
  FT_FREE( outline->contours );
  FT_ZERO( outline );
}
