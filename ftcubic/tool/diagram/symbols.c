#include "tool/diagram/symbols.h"

#include <math.h>

#define QUADRATIC_COLOUR 0xB45A00FFU
#define IMPLIED_COLOUR   0x12805AFFU
#define MOVE_COLOUR      0x00838FFFU
#define HANDLE_COLOUR    0x7C8794FFU

static const struct
{
  const char* name;
  Colour      colour;
  int         dash_count;
  double      size; /* a mark's radius or a line's width */
  double      dashes[4];

} looks[MARK_COUNT] = {
  [MARK_ON_CURVE]  = { "on-curve point", COLOUR_TEXT, 0, 3.5, { 0 } },
  [MARK_QUADRATIC] = { "quadratic control", QUADRATIC_COLOUR, 0, 5.5, { 0 } },
  [MARK_CUBIC]     = { "cubic control", COLOUR_FOCUS, 0, 4.2, { 0 } },
  [MARK_KNOT]      = { "B-spline knot", COLOUR_FOCUS, 0, 4.2, { 0 } },
  [MARK_IMPLIED]   = { "implied point", IMPLIED_COLOUR, 0, 4, { 0 } },
  [MARK_FAULT]     = { "breaks a rule", COLOUR_ALERT, 0, 11, { 0 } },
  [MARK_DIRECTION] = { "contour direction", COLOUR_TEXT, 0, 7, { 0 } },
  [LINE_HANDLE]    = { "handle", HANDLE_COLOUR, 0, 1, { 0 } },
  [LINE_POLYGON]   = { "order of points", HANDLE_COLOUR, 0, 1, { 0 } },
  [LINE_OUTLINE]   = { "outline", COLOUR_TEXT, 0, 1.8, { 0 } },
  [LINE_HINTED]    = { "hinted outline", COLOUR_TEXT, 0, 1.8, { 0 } },
  [LINE_UNHINTED]  = { "unhinted outline", 0xC2187AFFU, 2, 1.5, { 5, 3 } },
  [LINE_OPERAND]   = { "operand", 0x7040B0FFU, 2, 1.4, { 10, 4 } },
  [LINE_HOME]      = { "default outline", MOVE_COLOUR, 2, 1.2, { 2, 2.5 } },
  [LINE_MOVE]      = { "move from default", MOVE_COLOUR, 0, 1.2, { 0 } },
  [LINE_CONTROL_BOX] = { "control box", 0x6A9BD0FFU, 4, 1, { 9, 3, 2, 3 } },
  [LINE_EXACT_BOX]   = { "exact box", 0x4A5460FFU, 2, 1, { 1, 3 } },
  [LINE_METRIC]      = { "metrics", 0xE0B86080U, 0, 3, { 0 } } };

const char*
mark_name( Mark mark )
{
  return looks[mark].name;
}

Colour
mark_colour( Mark mark )
{
  return looks[mark].colour;
}

double
mark_radius( Mark mark )
{
  return looks[mark].size + 1;
}

static void
trace_shape( cairo_t* cr, Mark mark, double r )
{
  switch ( mark )
  {
  case MARK_ON_CURVE:
    cairo_rectangle( cr, -r + 0.5, -r + 0.5, 2 * r - 1, 2 * r - 1 );
    break;
  case MARK_QUADRATIC:
    cairo_move_to( cr, 0, -r );
    cairo_line_to( cr, 0.9 * r, 0.6 * r );
    cairo_line_to( cr, -0.9 * r, 0.6 * r );
    cairo_close_path( cr );
    break;
  case MARK_IMPLIED:
    cairo_move_to( cr, -r, -r );
    cairo_line_to( cr, r, r );
    cairo_move_to( cr, -r, r );
    cairo_line_to( cr, r, -r );
    break;
  case MARK_DIRECTION:
    cairo_move_to( cr, 0.8 * r, 0 );
    cairo_line_to( cr, -0.8 * r, 0.55 * r );
    cairo_line_to( cr, -0.4 * r, 0 );
    cairo_line_to( cr, -0.8 * r, -0.55 * r );
    cairo_close_path( cr );
    break;
  default:
    cairo_arc( cr, 0, 0, r, 0, 2 * M_PI );
  }
}

void
mark_draw( cairo_t* cr, Mark mark, Point centre, double angle )
{
  const bool solid = mark == MARK_ON_CURVE || mark == MARK_DIRECTION;
  const bool open  = mark == MARK_IMPLIED || mark == MARK_FAULT;

  cairo_save( cr );
  cairo_translate( cr, centre.x, centre.y );
  cairo_rotate( cr, angle );
  cairo_new_path( cr );
  trace_shape( cr, mark, looks[mark].size );
  if ( !open )
  {
    set_colour( cr, solid ? looks[mark].colour : COLOUR_WHITE );
    cairo_fill_preserve( cr );
  }
  set_colour( cr, looks[mark].colour );
  cairo_set_line_width( cr, open ? 2 : solid ? 1 : 1.5 );
  cairo_stroke( cr );
  cairo_restore( cr );
}

void
mark_stroke( cairo_t* cr, Mark line )
{
  cairo_save( cr );
  set_colour( cr, looks[line].colour );
  cairo_set_line_width( cr, looks[line].size );
  cairo_set_line_join( cr, CAIRO_LINE_JOIN_ROUND );
  cairo_set_dash( cr, looks[line].dashes, looks[line].dash_count, 0 );
  cairo_stroke( cr );
  cairo_restore( cr );
}

void
trace_arrow( cairo_t* cr, Point from, Point to )
{
  const double spread = 0.45;
  const double angle  = atan2( to.y - from.y, to.x - from.x );
  const double barb   = fmin( 7, point_distance( from, to ) / 2 );

  cairo_move_to( cr, from.x, from.y );
  cairo_line_to( cr, to.x, to.y );
  cairo_move_to( cr, to.x - barb * cos( angle - spread ),
                 to.y - barb * sin( angle - spread ) );
  cairo_line_to( cr, to.x, to.y );
  cairo_line_to( cr, to.x - barb * cos( angle + spread ),
                 to.y - barb * sin( angle + spread ) );
}

void
mark_sample( cairo_t* cr, Mark mark, Point centre )
{
  if ( mark < LINE_HANDLE )
  {
    mark_draw( cr, mark, centre, 0 );
    return;
  }

  const Point left  = { centre.x - 13.5, centre.y },
              right = { centre.x + 13.5, centre.y };

  if ( mark == LINE_MOVE )
    trace_arrow( cr, left, right );
  else
  {
    cairo_move_to( cr, left.x, left.y );
    cairo_line_to( cr, right.x, right.y );
  }
  mark_stroke( cr, mark );
}
