#include "tool/diagram/plot.h"

#include <math.h>

#include "tool/font/point_facts.h"

/* Keeps numbers legible on dark ink. */
#define NUMBER_PAPER 0xFFFFFFA8U

enum
{
  NUMBER_SIZE      = 12,
  NUMBER_HEIGHT    = 12,
  ROOMY_SEGMENT    = 48,
  SMALLEST_ARROWED = 16,
  LONGEST_MOVE     = 1 << 19 /* well within what cairo can draw */
};

static Point
stored_point( const Plot* plot, int index )
{
  return plot_point( plot,
                     point_of( plot->description->stored.points[index] ) );
}

static Mark
stored_mark( const Plot* plot, int index )
{
  switch ( FT_CURVE_TAG( plot->description->stored.tags[index] ) )
  {
  case FT_CURVE_TAG_ON:
    return MARK_ON_CURVE;
  case FT_CURVE_TAG_CONIC:
    return MARK_QUADRATIC;
  default:
    return font_has( plot->diagram->font, FT_CUBIC_FACE_BSPLINE )
             ? MARK_KNOT
             : MARK_CUBIC;
  }
}

static void
put_mark( Plot* plot, Mark mark, Point centre, double angle )
{
  const double r = mark_radius( mark );

  plot->uses[mark]++;
  if ( !area_contains( plot->area, centre ) )
    return;
  mark_draw( plot->painter->cr, mark, centre, angle );
  placer_reserve( &plot->placer,
                  ( Area ){ centre.x - r, centre.y - r, 2 * r, 2 * r } );
}

/* A handle joins a control to an on-curve point, stored or implied.  A glyph */
/* with no outline gets all its points joined instead.                        */
static void
draw_handles( Plot* plot )
{
  const FT_Outline* stored = &plot->description->stored;
  const bool        broken = plot->description->error != 0;

  for ( int contour = 0; contour < stored->n_contours; contour++ )
    for ( int i = contour_start( stored, contour ), run = 0;
          i <= stored->contours[contour]; i++ )
    {
      const int   next = contour_step( stored, contour, i, 1 );
      const Point from = stored_point( plot, i ),
                  to   = stored_point( plot, next );

      run = stored_mark( plot, i ) == MARK_CUBIC ? run + 1 : 0;
      if ( !broken &&
           ( run % 2 || ( stored_mark( plot, i ) == MARK_ON_CURVE &&
                          stored_mark( plot, next ) == MARK_ON_CURVE ) ) )
        continue;
      cairo_move_to( plot->painter->cr, from.x, from.y );
      cairo_line_to( plot->painter->cr, to.x, to.y );
    }
  plot_stroke( plot, broken ? LINE_POLYGON : LINE_HANDLE );
}

/* A contour's arrow goes on its first roomy segment, or else its longest. */
typedef struct Arrow_
{
  Plot*  plot;
  Point  pen;
  Point  centre;
  double angle;
  double length;

} Arrow;

static void
consider_segment( char verb, const Point* points, int count, void* user )
{
  Arrow* arrow = user;
  Point  p[4]  = { arrow->pen };

  if ( verb == 'Z' )
  {
    if ( arrow->length >= SMALLEST_ARROWED )
      put_mark( arrow->plot, MARK_DIRECTION, arrow->centre, arrow->angle );
    arrow->length = 0;
    return;
  }
  for ( int i = 0; i < count; i++ )
    p[i + 1] = plot_point( arrow->plot, points[i] );
  arrow->pen = p[count];

  const double length = point_distance( p[0], p[count] );

  if ( verb == 'M' || arrow->length >= ROOMY_SEGMENT ||
       length <= arrow->length )
    return;

  /* De Casteljau's last pair of points is the tangent at the middle. */
  for ( int degree = count; degree > 1; degree-- )
    for ( int i = 0; i < degree; i++ )
      p[i] = point_between( p[i], p[i + 1], 0.5 );
  arrow->centre = point_between( p[0], p[1], 0.5 );
  arrow->angle  = atan2( p[1].y - p[0].y, p[1].x - p[0].x );
  arrow->length = length;
}

static void
draw_directions( Plot* plot )
{
  FT_Cubic_Glyph    description = plot->description;
  const FT_Outline* stored      = &description->stored;
  Arrow             arrow       = { .plot = plot };

  if ( !description->error )
  {
    for ( FT_UInt32 i = 0; i < description->num_terms; i++ )
      path_walk( &description->terms[i].operand, consider_segment, &arrow );
    if ( description->num_terms == 0 )
      path_walk( &plot->diagram->font->face->glyph->outline, consider_segment,
                 &arrow );
    return;
  }
  for ( int contour = 0; contour < stored->n_contours; contour++ )
  {
    for ( int first = contour_start( stored, contour ), i = first;
          i <= stored->contours[contour]; i++ )
    {
      const Point point = point_of( stored->points[i] );

      consider_segment( i == first ? 'M' : 'L', &point, 1, &arrow );
    }
    consider_segment( 'Z', NULL, 0, &arrow );
  }
}

/* The arrow stops short of the point's mark.  Each is stroked alone, since */
/* cairo is slow on a tangle.                                               */
static void
draw_move( Point from, Point to, void* user )
{
  Plot*        plot  = user;
  const Point  start = plot_point( plot, from ), end = plot_point( plot, to );
  const double length = point_distance( start, end );

  if ( length == 0 || length > LONGEST_MOVE ||
       !( area_contains( plot->area, start ) ||
          area_contains( plot->area, end ) ) )
    return;
  trace_arrow(
    plot->painter->cr, start,
    point_between( end, start,
                   fmin( 0.4, mark_radius( MARK_CUBIC ) / length ) ) );
  plot_stroke( plot, LINE_MOVE );
}

static void
put_implied( Point point, void* plot )
{
  put_mark( plot, MARK_IMPLIED, plot_point( plot, point ), 0 );
}

static double
angle_from( Point from, Point to )
{
  return atan2( to.y - from.y, to.x - from.x );
}

/* The side of a point that faces away from both its neighbours. */
static double
open_side( const Plot* plot, int contour, int index )
{
  const FT_Outline* stored = &plot->description->stored;
  const Point       point  = stored_point( plot, index );
  const double      in     = angle_from(
             stored_point( plot, contour_step( stored, contour, index, -1 ) ), point );
  const double out = angle_from(
    point, stored_point( plot, contour_step( stored, contour, index, 1 ) ) );
  const Point away = { cos( in ) - cos( out ), sin( in ) - sin( out ) };

  /* On a straight stretch, TrueType's outside is to the left. */
  return hypot( away.x, away.y ) < 0.2 ? in - M_PI / 2
                                       : atan2( away.y, away.x );
}

static bool
draw_number( Plot* plot, int contour, int index )
{
  const Point point = stored_point( plot, index );
  const Mark  mark  = stored_mark( plot, index );
  cairo_t*    cr    = plot->painter->cr;
  char        text[ITEM_SIZE];

  snprintf( text, sizeof text, "%d", index );

  Area box = { 0, 0, label_width( plot->painter, NUMBER_SIZE, text ) + 4,
               NUMBER_HEIGHT + 1 };

  if ( !placer_place( &plot->placer, point, open_side( plot, contour, index ),
                      &box ) )
    return false;

  const Point  edge = nearest_in( box, point );
  const double gap  = point_distance( point, edge );

  if ( gap > LEADER_FROM )
  {
    const Point start =
      point_between( point, edge, mark_radius( mark ) / gap );

    cairo_move_to( cr, start.x, start.y );
    cairo_line_to( cr, edge.x, edge.y );
    placer_avoid_path( &plot->placer, cr );
    set_colour( cr, mark_colour( mark ) );
    cairo_set_line_width( cr, 0.6 );
    cairo_stroke( cr );
  }
  if ( plot->description->num_terms > 0 ||
       ( plot->diagram->style.size > 0 && plot_shows( plot, PART_PIXELS ) ) )
    fill_area( cr, box, NUMBER_PAPER );
  label_draw( plot->painter,
              ( Label_Style ){ NUMBER_SIZE, mark_colour( mark ), 0, 0 },
              ( Point ){ box.x + 2, box.y + NUMBER_HEIGHT - 1 }, "%s", text );
  return true;
}

static void
draw_numbers( Plot* plot )
{
  const FT_Outline* stored = &plot->description->stored;
  bool              few    = true;

  for ( int i = 0; i < stored->n_points; i++ )
    if ( area_contains( plot->area, stored_point( plot, i ) ) )
      few = placer_add_anchor( &plot->placer, stored_point( plot, i ) );

  for ( int contour = 0; contour < stored->n_contours; contour++ )
    for ( int i = contour_start( stored, contour );
          i <= stored->contours[contour]; i++ )
      if ( area_contains( plot->area, stored_point( plot, i ) ) &&
           !( few && draw_number( plot, contour, i ) ) )
        plot->unnumbered++;
}

void
plot_points( Plot* plot )
{
  FT_Cubic_Glyph description = plot->description;
  const int      count       = description->stored.n_points;

  if ( !plot_shows( plot, PART_POINTS ) )
    return;
  draw_handles( plot );
  if ( plot->home.description )
    plot->unpaired =
      home_pair_points( &plot->home, &description->stored, draw_move, plot );
  draw_directions( plot );
  implied_points( plot->diagram->font, description, put_implied, plot );
  for ( int i = 0; i < count; i++ )
    put_mark( plot, stored_mark( plot, i ), stored_point( plot, i ), 0 );
  for ( FT_UInt32 i = 0; i < description->num_faults; i++ )
  {
    const FT_Int32 index = description->faults[i].stored_index;

    if ( index >= 0 && index < count )
      put_mark( plot, MARK_FAULT, stored_point( plot, index ), 0 );
  }
  if ( plot_shows( plot, PART_NUMBERS ) )
    draw_numbers( plot );
}
