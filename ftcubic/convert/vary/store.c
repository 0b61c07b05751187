#include "convert/vary/store.h"

#include "convert/read/components.h"
#include "convert/reshape/store.h"

static bool
store_points( Glyph_Set* set, uint32_t index, const Shape* shape )
{
  Glyph*       glyph = set->glyphs + index;
  const size_t first = set->points.count;
  Point        low = { 0, 0 }, high = { 0, 0 };

  if ( shape->flags.count > MAX_GLYPH_POINTS ||
       shape->ends.count > MAX_GLYPH_CONTOURS )
    return FAIL( set->job,
                 "glyph %u needs more points than TrueType allows; try a "
                 "larger tolerance",
                 (unsigned)index );

  for ( size_t i = 0; i < shape->flags.count; i++ )
  {
    const Point p = *row_of( shape, i );

    low  = i ? ( Point ){ smaller( low.x, p.x ), smaller( low.y, p.y ) } : p;
    high = i ? ( Point ){ larger( high.x, p.x ), larger( high.y, p.y ) } : p;
  }
  if ( !cv_set_box( set, index, low, high ) ||
       !cv_spend( set->job, shape->flags.count ) ||
       !RESERVE( set->job, set->points, first + shape->flags.count ) )
    return false;

  for ( size_t i = 0; i < shape->flags.count; i++ )
  {
    set->points.items[set->points.count++] = ( Stored_Point ){
      (int16_t)row_of( shape, i )->x, (int16_t)row_of( shape, i )->y,
      shape->flags.items[i] };
    set->has_cubics |= shape->flags.items[i] == POINT_CUBIC;
  }

  glyph->contours = ( Range ){ set->contours.count, shape->ends.count };
  glyph->totals   = ( Totals ){ (uint32_t)shape->flags.count,
                                (uint32_t)shape->ends.count, 0, 0 };
  for ( size_t c = 0; c < shape->ends.count; c++ )
  {
    const Range own = contour_of( shape, c );

    if ( !APPEND( set->job, set->contours,
                  ( ( Range ){ first + own.first, own.count } ) ) )
      return false;
  }
  return true;
}

/* The box that a picture in colour goes by only grows, and keeps the corner */
/* that places a bitmap.                                                     */
static bool
keep_box( Glyph_Set* set, uint32_t index, Box old )
{
  Glyph* glyph = set->glyphs + index;
  Box*   box   = &glyph->box;

  if ( is_truetype( set->source ) )
    *box = ( Box ){ box->x_min < old.x_min ? box->x_min : old.x_min,
                    box->y_min < old.y_min ? box->y_min : old.y_min,
                    box->x_max > old.x_max ? box->x_max : old.x_max,
                    box->y_max > old.y_max ? box->y_max : old.y_max };
  if ( glyph->has_sbix )
  {
    box->x_min = old.x_min;
    box->y_min = old.y_min;
  }
  return cv_set_box( set, index, ( Point ){ box->x_min, box->y_min },
                     ( Point ){ box->x_max, box->y_max } );
}

bool
cv_store_model( Model* model )
{
  Glyph_Set* set     = model->set;
  Shape      scratch = { 0 };
  Path       path    = { 0 };

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    Glyph*       glyph = set->glyphs + i;
    const Shape* shape = &model->glyphs[i].shape;
    const Box    old   = glyph->box;

    glyph->instructions = ( Span ){ NULL, 0 };
    if ( glyph->components.count )
      continue;
    if ( !store_points( set, i, shape ) ||
         !cv_shape_draw( set->job, shape, &scratch, &path ) )
      break;

    if ( glyph->keeps_box && shape->flags.count && !keep_box( set, i, old ) )
      break;
    glyph->has_digest = true;
    glyph->digest     = cv_path_digest( &path );
  }

  cv_shape_free( &scratch );
  cv_path_free( &path );
  return !set->job->failed && cv_order_glyphs( set ) &&
         cv_measure_composites( set );
}
