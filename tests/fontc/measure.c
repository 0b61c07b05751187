/* Boxes, bearings and maxima, found by placing each glyph's components. */

#include "font.h"

#include <math.h>

/* Recursive and explosive composites are legal input; they are measured */
/* only this far.                                                        */
#define MAX_DEPTH  16
#define MAX_VISITS 4096
#define MAX_POINTS 0x20000

typedef struct Flat_Glyph_
{
  LIST( Point ) points;
  int contours, depth, visits;

} Flat_Glyph;


static int
clamp( double value )
{
  return (int)lround( fmax( INT16_MIN, fmin( INT16_MAX, value ) ) );
}


/* Moves the points from `first` on, in a composite that starts at `base`. */
static void
place( Flat_Glyph* flat, const Component* part, size_t base, size_t first )
{
  Point*     points = flat->points.items;
  size_t     count  = flat->points.count;
  const int* m      = part->matrix;
  int        dx     = part->arguments[0];
  int        dy     = part->arguments[1];

  for ( size_t i = first; i < count; i++ )
  {
    double x = points[i].x / 16384.0, y = points[i].y / 16384.0;

    points[i].x = clamp( m[0] * x + m[2] * y );
    points[i].y = clamp( m[1] * x + m[3] * y );
  }

  if ( !( part->flags & COMPONENT_OFFSET ) )
  {
    size_t to   = base + (size_t)part->arguments[0];
    size_t from = first + (size_t)part->arguments[1];

    if ( to >= first || from >= count )
      return;
    dx = points[to].x - points[from].x;
    dy = points[to].y - points[from].y;
  }

  for ( size_t i = first; i < count; i++ )
  {
    points[i].x = clamp( points[i].x + dx );
    points[i].y = clamp( points[i].y + dy );
  }
}


static void
flatten( const Font*      font,
         const Glyph_Set* set,
         const Glyph*     glyph,
         int              depth,
         Flat_Glyph*      flat )
{
  size_t base = flat->points.count;

  if ( depth > MAX_DEPTH || flat->visits++ > MAX_VISITS || base > MAX_POINTS )
    return;

  flat->depth = MAX( flat->depth, depth );
  flat->contours += (int)glyph->contour_ends.count;
  for ( EACH( const Point, point, glyph->points ) )
    *APPEND( font->arena, flat->points ) = *point;

  for ( EACH( const Component, component, glyph->components ) )
  {
    size_t id    = (size_t)glyph_id( font, component->glyph );
    size_t first = flat->points.count;

    if ( id < set->count )
      flatten( font, set, &set->items[id], depth + 1, flat );
    if ( flat->points.items )
      place( flat, component, base, first );
  }
}


static void
extend( Box* box, bool first, Box other )
{
  if ( first )
    *box = other;
  box->x_min = MIN( box->x_min, other.x_min );
  box->y_min = MIN( box->y_min, other.y_min );
  box->x_max = MAX( box->x_max, other.x_max );
  box->y_max = MAX( box->y_max, other.y_max );
}


static void
raise_to( int* maximum, size_t value )
{
  *maximum = MAX( *maximum, (int)MIN( value, UINT16_MAX ) );
}


void
measure_glyphs( const Font* font, Glyph_Set* set )
{
  bool first = true;

  for ( EACH( Glyph, glyph, *set ) )
  {
    Flat_Glyph flat      = { { NULL, 0 }, 0, 0, 0 };
    bool       composite = glyph->components.count;

    flatten( font, set, glyph, 0, &flat );
    if ( !glyph->has_box )
      for ( EACH( const Point, p, flat.points ) )
        extend( &glyph->box, p == flat.points.items,
                ( Box ){ p->x, p->y, p->x, p->y } );

    glyph->has_box |= flat.points.count > 0;
    if ( !glyph->has_bearing )
      glyph->bearing = glyph->box.x_min;
    if ( glyph->has_box )
    {
      extend( &set->box, first, glyph->box );
      first = false;
    }

    raise_to( composite ? &set->max_composite_points : &set->max_points,
              flat.points.count );
    raise_to( composite ? &set->max_composite_contours : &set->max_contours,
              (size_t)flat.contours );
    raise_to( &set->max_instructions, glyph->instructions.count );
    raise_to( &set->max_components, glyph->components.count );
    raise_to( &set->max_depth, (size_t)flat.depth );
  }
}
