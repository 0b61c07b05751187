#include "tool/font/point_facts.h"

bool
outline_has_tag( const FT_Outline* outline, int tag )
{
  for ( int i = 0; i < outline->n_points; i++ )
    if ( FT_CURVE_TAG( outline->tags[i] ) == tag )
      return true;
  return false;
}

int
contour_step( const FT_Outline* outline, int contour, int point, int step )
{
  const int first = contour_start( outline, contour );
  const int count = outline->contours[contour] - first + 1;

  return first + ( ( point - first + step ) % count + count ) % count;
}

/* The midpoints between quadratic controls and, if `cubics` is set, */
/* between pairs of cubic ones.                                      */
static size_t
midpoints( const FT_Outline* outline,
           bool              cubics,
           Point_Visitor     visit,
           void*             user )
{
  size_t count = 0;

  for ( int contour = 0; contour < outline->n_contours; contour++ )
    for ( int i = contour_start( outline, contour ), run = 0;
          i <= outline->contours[contour]; i++ )
    {
      const int next = contour_step( outline, contour, i, 1 );
      const int tag  = FT_CURVE_TAG( outline->tags[i] );

      run = tag == FT_CURVE_TAG_CUBIC ? run + 1 : 0;
      if ( tag == FT_CURVE_TAG_ON ||
           tag != FT_CURVE_TAG( outline->tags[next] ) ||
           ( tag == FT_CURVE_TAG_CUBIC && ( !cubics || run % 2 ) ) )
        continue;
      count++;
      if ( visit )
        visit( point_between( point_of( outline->points[i] ),
                              point_of( outline->points[next] ), 0.5 ),
               user );
    }
  return count;
}

/* Knots imply the on-curve points of the drawn outline that are no stored */
/* point's.                                                                */
static size_t
knot_joints( const FT_Outline* drawn,
             FT_Cubic_Glyph    description,
             Point_Visitor     visit,
             void*             user )
{
  uint8_t stored[( UINT16_MAX + 1 ) / 8] = { 0 };
  size_t  count                          = 0;

  for ( int i = 0; i < description->stored.n_points; i++ )
  {
    const FT_Int32 index = description->outline_index[i];

    if ( index >= 0 && index <= UINT16_MAX )
      stored[index / 8] |= (uint8_t)( 1 << index % 8 );
  }
  for ( int i = 0; i < drawn->n_points; i++ )
  {
    if ( FT_CURVE_TAG( drawn->tags[i] ) != FT_CURVE_TAG_ON ||
         stored[i / 8] & 1 << i % 8 )
      continue;
    count++;
    if ( visit )
      visit( point_of( drawn->points[i] ), user );
  }
  return count;
}

size_t
implied_points( const Tool_Font* font,
                FT_Cubic_Glyph   description,
                Point_Visitor    visit,
                void*            user )
{
  const FT_Outline* drawn = &font->face->glyph->outline;
  const bool        knots = font_has( font, FT_CUBIC_FACE_BSPLINE );

  if ( description->error )
    return 0;
  if ( !knots || description->num_terms > 0 )
    return midpoints( &description->stored, !knots, visit, user );
  return knot_joints( drawn, description, visit, user ) +
         midpoints( drawn, false, visit, user );
}
