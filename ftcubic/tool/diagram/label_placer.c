#include "tool/diagram/label_placer.h"

#include <math.h>

enum
{
  RESERVED       = 255,
  DIRECTIONS     = 16,
  AMBIGUITY_COST = 60
};

bool
placer_open( Placer* placer, Area area )
{
  placer->area         = area;
  placer->anchor_count = 0;
  placer->map = cairo_image_surface_create( CAIRO_FORMAT_A8, (int)area.width,
                                            (int)area.height );
  placer->cr  = cairo_create( placer->map );
  cairo_translate( placer->cr, -area.x, -area.y );
  cairo_set_antialias( placer->cr, CAIRO_ANTIALIAS_NONE );
  if ( cairo_status( placer->cr ) == CAIRO_STATUS_SUCCESS )
    return true;
  placer_close( placer );
  report_no_memory();
  return false;
}

void
placer_close( Placer* placer )
{
  cairo_destroy( placer->cr );
  cairo_surface_destroy( placer->map );
}

void
placer_avoid_path( Placer* placer, cairo_t* cr )
{
  cairo_path_t* path = cairo_copy_path( cr );

  cairo_append_path( placer->cr, path );
  cairo_path_destroy( path );
  cairo_set_source_rgba( placer->cr, 0, 0, 0, 0.25 );
  cairo_stroke( placer->cr );
}

void
placer_reserve( Placer* placer, Area box )
{
  fill_area( placer->cr, box, COLOUR_BLACK );
}

/* How many pixels of the box lie on lines; infinite if it is not free. */
static double
crowding( const Placer* placer, Area box )
{
  const double left   = floor( box.x - placer->area.x ),
               top    = floor( box.y - placer->area.y );
  const double right  = ceil( left + box.width ),
               bottom = ceil( top + box.height );
  int count           = 0;

  if ( left < 0 || top < 0 || right > floor( placer->area.width ) ||
       bottom > floor( placer->area.height ) )
    return INFINITY;

  cairo_surface_flush( placer->map );

  const uint8_t*  pixels = cairo_image_surface_get_data( placer->map );
  const ptrdiff_t stride = cairo_image_surface_get_stride( placer->map );

  for ( int y = (int)top; y < (int)bottom; y++ )
    for ( int x = (int)left; x < (int)right; x++ )
    {
      if ( pixels[y * stride + x] == RESERVED )
        return INFINITY;
      count += pixels[y * stride + x] != 0;
    }
  return count;
}

bool
placer_is_free( const Placer* placer, Area box )
{
  return isfinite( crowding( placer, box ) );
}

bool
placer_add_anchor( Placer* placer, Point anchor )
{
  if ( placer->anchor_count == MAX_ANCHORS )
    return false;
  placer->anchors[placer->anchor_count++] = anchor;
  return true;
}

Point
nearest_in( Area box, Point point )
{
  return ( Point ){ fmax( box.x, fmin( point.x, box.x + box.width ) ),
                    fmax( box.y, fmin( point.y, box.y + box.height ) ) };
}

/* Whether a label's leader would run through another label or a mark. */
static bool
leader_is_blocked( const Placer* placer, Area box, Point target )
{
  const int    own_mark = 9;
  const Point  edge     = nearest_in( box, target );
  const double gap      = point_distance( target, edge );

  for ( int along = own_mark; gap > LEADER_FROM && along < gap; along += 2 )
  {
    const Point at = point_between( target, edge, along / gap );

    if ( !placer_is_free( placer, ( Area ){ at.x, at.y, 1, 1 } ) )
      return true;
  }
  return false;
}

/* Whether a label with no leader could be taken for another point's. */
static bool
is_ambiguous( const Placer* placer, Area box, Point target )
{
  const double lead = 5;
  const double gap  = point_distance( target, nearest_in( box, target ) );

  for ( size_t i = 0; gap <= LEADER_FROM && i < placer->anchor_count; i++ )
  {
    const Point other = placer->anchors[i];

    if ( point_distance( other, target ) > 1 &&
         point_distance( other, nearest_in( box, other ) ) < gap + lead )
      return true;
  }
  return false;
}

bool
placer_place( Placer* placer, Point target, double angle, Area* box )
{
  static const double gaps[] = { 7, 10, 14, 22, 32, 46 };

  double best  = INFINITY;
  Area   trial = *box;

  for ( size_t ring = 0; ring < LENGTH_OF( gaps ) && 2 * gaps[ring] < best;
        ring++ )
    for ( int turn = 1 - DIRECTIONS / 2; turn <= DIRECTIONS / 2; turn++ )
    {
      const double dx = cos( angle + turn * 2 * M_PI / DIRECTIONS );
      const double dy = sin( angle + turn * 2 * M_PI / DIRECTIONS );

      /* From the box's centre to its edge, in this direction. */
      const double reach =
        0.5 / fmax( fabs( dx ) / box->width, fabs( dy ) / box->height );

      trial.x =
        round( target.x + dx * ( gaps[ring] + reach ) - box->width / 2 );
      trial.y =
        round( target.y + dy * ( gaps[ring] + reach ) - box->height / 2 );

      double cost = 2 * gaps[ring] + fabs( (double)turn ) +
                    1.5 * crowding( placer, trial );

      if ( cost < best && leader_is_blocked( placer, trial, target ) )
        continue;
      if ( cost < best && is_ambiguous( placer, trial, target ) )
        cost += AMBIGUITY_COST;
      if ( cost < best )
      {
        best = cost;
        *box = trial;
      }
    }
  if ( isfinite( best ) )
    placer_reserve( placer, *box );
  return isfinite( best );
}
