#include "convert/reshape/store.h"

#include "convert/curves/fit.h"
#include "convert/read/components.h"

typedef struct Extent_
{
  Point low;
  Point high;

} Extent;

static const Extent no_extent = { { INFINITY, INFINITY },
                                  { -INFINITY, -INFINITY } };

static void
include( Extent* extent, Point p )
{
  extent->low.x  = smaller( extent->low.x, p.x );
  extent->low.y  = smaller( extent->low.y, p.y );
  extent->high.x = larger( extent->high.x, p.x );
  extent->high.y = larger( extent->high.y, p.y );
}

bool
cv_set_box( Glyph_Set* set, uint32_t index, Point low, Point high )
{
  low  = on_grid( low );
  high = on_grid( high );
  if ( low.x > high.x )
    low = high = ( Point ){ 0, 0 };

  if ( smaller( low.x, low.y ) < INT16_MIN ||
       larger( high.x, high.y ) > INT16_MAX )
    return FAIL( set->job, "glyph %u is too large for TrueType",
                 (unsigned)index );

  set->glyphs[index].box = ( Box ){ (int32_t)low.x, (int32_t)low.y,
                                    (int32_t)high.x, (int32_t)high.y };
  return true;
}

static void
store( Glyph_Set* set, Point p, uint8_t flag )
{
  set->points.items[set->points.count++] =
    ( Stored_Point ){ (int16_t)p.x, (int16_t)p.y, flag };
}

static void
reverse( Stored_Point* points, size_t count )
{
  for ( size_t i = 0, j = count; i < j--; i++ )
  {
    Stored_Point other = points[j];

    points[j] = points[i];
    points[i] = other;
  }
}

/* The step that closes a contour is not stored, so it should be the one    */
/* that takes most bytes.  A start on the curve never splits a cubic pair.  */
static void
choose_first_point( Stored_Point* points, size_t count )
{
  size_t   first = 0;
  unsigned most  = 0;

  for ( size_t i = 0; i < count; i++ )
  {
    const Stored_Point* before = points + ( i ? i : count ) - 1;

    int      dx = points[i].x - before->x, dy = points[i].y - before->y;
    unsigned bytes =
      delta_bytes( dx, dy ) + !fits_s16( dx ) + !fits_s16( dy );

    if ( points[i].flag == POINT_ON_CURVE && bytes > most )
    {
      first = i;
      most  = bytes;
    }
  }

  reverse( points, first );
  reverse( points + first, count - first );
  reverse( points, count );
}

static bool
store_contour( Glyph_Set* set, const Segment* segments, size_t count )
{
  Range contour = { set->points.count, 0 };

  if ( !RESERVE( set->job, set->points, contour.first + 3 * count ) )
    return false;

  for ( size_t i = 0; i < count; i++ )
  {
    const Segment* s      = segments + i;
    const Segment* before = segments + ( i ? i : count ) - 1;

    if ( s->degree == 1 || s->degree != before->degree ||
         !same( s->from, mix( before->last, s->first, 0.5 ) ) )
      store( set, s->from, POINT_ON_CURVE );

    if ( s->degree == 2 )
      store( set, s->first, 0 );
    if ( s->degree == 3 )
    {
      store( set, s->first, POINT_CUBIC );
      store( set, s->last, POINT_CUBIC );
      set->has_cubics = true;
    }
  }

  contour.count = set->points.count - contour.first;
  choose_first_point( set->points.items + contour.first, contour.count );
  return APPEND( set->job, set->contours, contour );
}

bool
cv_store_path( Glyph_Set* set, uint32_t index, const Path* fitted )
{
  Glyph* glyph = set->glyphs + index;
  size_t first = set->points.count;
  Extent extent;

  /* Implied points lie between stored ones, so the box is the same. */
  cv_path_box( fitted, &extent.low, &extent.high );
  if ( !cv_set_box( set, index, extent.low, extent.high ) )
    return false;

  glyph->contours = ( Range ){ set->contours.count, fitted->ends.count };
  for ( size_t c = 0; c < fitted->ends.count; c++ )
  {
    size_t start = contour_start( fitted, c );

    if ( !store_contour( set, fitted->segments.items + start,
                         fitted->ends.items[c] - start ) )
      return false;
  }

  if ( set->points.count - first > MAX_GLYPH_POINTS ||
       fitted->ends.count > MAX_GLYPH_CONTOURS )
    return FAIL( set->job,
                 "glyph %u needs more points than TrueType allows; try a "
                 "larger tolerance",
                 (unsigned)index );

  glyph->totals = ( Totals ){ (uint32_t)( set->points.count - first ),
                              (uint32_t)fitted->ends.count, 0, 0 };
  return cv_spend( set->job, glyph->totals.points );
}

static void
include_box( Extent* extent, Box box )
{
  include( extent, ( Point ){ box.x_min, box.y_min } );
  include( extent, ( Point ){ box.x_max, box.y_max } );
}

static bool
store_corner( Glyph_Set* set, Glyph* glyph, Point corner )
{
  if ( !RESERVE( set->job, set->points, set->points.count + 1 ) ||
       !APPEND( set->job, set->contours,
                ( ( Range ){ set->points.count, 1 } ) ) )
    return false;

  store( set, corner, POINT_ON_CURVE );
  glyph->contours.count++;
  glyph->totals.contours++;
  glyph->totals.points++;
  return true;
}

bool
cv_store_box( Glyph_Set* set, uint32_t index, Box box )
{
  Glyph*     glyph  = set->glyphs + index;
  const Box  own    = glyph->box;
  const bool empty  = !glyph->contours.count;
  Extent     extent = no_extent;

  include_box( &extent, box );
  if ( !empty )
    include_box( &extent, own );

  return cv_set_box( set, index, extent.low, extent.high ) &&
         ( ( !empty && own.x_min <= box.x_min && own.y_min <= box.y_min ) ||
           store_corner( set, glyph, extent.low ) ) &&
         ( ( !empty && own.x_max >= box.x_max && own.y_max >= box.y_max ) ||
           store_corner( set, glyph, extent.high ) );
}

/* `inner` first, then `outer`. */
static Placement
composed( const Placement* outer, const Placement* inner )
{
  return ( Placement ){ outer->xx * inner->xx + outer->xy * inner->yx,
                        outer->xx * inner->xy + outer->xy * inner->yy,
                        outer->yx * inner->xx + outer->yy * inner->yx,
                        outer->yx * inner->xy + outer->yy * inner->yy,
                        placed( outer, inner->offset ) };
}

static void
include_glyph( const Glyph_Set* set,
               const Glyph*     glyph,
               const Placement* placement,
               Extent*          extent )
{
  const Component* components = components_of( set, glyph );

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    Placement inner = cv_placement( components + i );
    Placement whole = composed( placement, &inner );

    include_glyph( set, set->glyphs + components[i].glyph, &whole, extent );
  }

  if ( !components && glyph->contours.count )
  {
    const Stored_Point* points =
      set->points.items + set->contours.items[glyph->contours.first].first;

    for ( size_t i = 0; i < glyph->totals.points; i++ )
      include( extent,
               placed( placement, ( Point ){ points[i].x, points[i].y } ) );
  }
}

bool
cv_measure_composites( Glyph_Set* set )
{
  const Placement in_place = { 1, 0, 0, 1, { 0, 0 } };

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    const Glyph* glyph  = set->glyphs + i;
    Extent       extent = no_extent;

    /* Shifted copies have their boxes from when they were simple. */
    if ( !glyph->components.count || glyph->has_digest )
      continue;

    include_glyph( set, glyph, &in_place, &extent );
    if ( glyph->keeps_box )
      include_box( &extent, glyph->box );
    if ( !cv_set_box( set, i, extent.low, extent.high ) ||
         !cv_spend( set->job,
                    ( glyph->totals.points + glyph->totals.components ) /
                      8 ) )
      return false;
  }
  return true;
}
