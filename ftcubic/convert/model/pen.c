#include "convert/model/pen.h"

#include "convert/model/cff2.h"

/* In the place of an operand's index. */
#define ZERO SIZE_MAX

enum
{
  VMOVETO    = 4,
  RLINETO    = 5,
  HLINETO    = 6,
  VLINETO    = 7,
  RRCURVETO  = 8,
  RMOVETO    = 21,
  HMOVETO    = 22,
  RCURVELINE = 24,
  RLINECURVE = 25,
  VVCURVETO  = 26,
  HHCURVETO  = 27,
  VHCURVETO  = 30,
  HVCURVETO  = 31,
  HFLEX      = CFF2_ESCAPE << 8 | 34,
  FLEX,
  HFLEX1,
  FLEX1
};

static void
advance( Pen* pen, size_t x, size_t y )
{
  Point* at = pen->at;

  if ( ( x != ZERO && x >= pen->count ) || ( y != ZERO && y >= pen->count ) )
  {
    cv_pen_fault( pen, "lacks an operand" );
    return;
  }
  for ( size_t i = 0; i < pen->layers; i++ )
    at[i] = plus( at[i], ( Point ){ x == ZERO ? 0 : operand( pen, x )[i],
                                    y == ZERO ? 0 : operand( pen, y )[i] } );
}

static void
mark( Pen* pen, uint8_t flag )
{
  if ( pen->shape->flags.count > MAX_GLYPH_POINTS )
    cv_pen_fault( pen, "has more points than TrueType allows" );
  else
    cv_shape_add_row( pen->job, pen->shape, flag, pen->at );
}

static void
draw( Pen* pen, size_t x, size_t y, uint8_t flag )
{
  if ( !pen->is_drawing )
  {
    pen->is_drawing = true;
    pen->contour    = pen->shape->flags.count;
    mark( pen, POINT_ON_CURVE );
  }
  advance( pen, x, y );
  mark( pen, flag );
}

static bool
is_at_pen( const Pen* pen, size_t point )
{
  return same_row( row_of( pen->shape, point ), pen->at, pen->layers );
}

/* A line that has no length anywhere is left out. */
static void
line( Pen* pen, size_t x, size_t y )
{
  draw( pen, x, y, POINT_ON_CURVE );
  if ( !pen->job->failed && is_at_pen( pen, pen->shape->flags.count - 2 ) )
    cv_shape_cut( pen->shape, pen->shape->flags.count - 1 );
}

static void
curve(
  Pen* pen, size_t x1, size_t y1, size_t x2, size_t y2, size_t x, size_t y )
{
  draw( pen, x1, y1, POINT_CUBIC );
  draw( pen, x2, y2, POINT_CUBIC );
  draw( pen, x, y, POINT_ON_CURVE );
}

/* The last point goes if it is the first everywhere. */
void
cv_pen_close( Pen* pen )
{
  if ( !pen->is_drawing || pen->job->failed )
    return;

  pen->is_drawing = false;
  if ( is_at_pen( pen, pen->contour ) )
    cv_shape_cut( pen->shape, pen->shape->flags.count - 1 );
  cv_shape_close( pen->job, pen->shape );
}

static void
move( Pen* pen, bool along_x, bool along_y )
{
  const size_t needed = (size_t)along_x + along_y;
  const size_t first  = pen->count < needed ? 0 : pen->count - needed;

  cv_pen_close( pen );
  advance( pen, along_x ? first : ZERO, along_y ? first + along_x : ZERO );
}

static size_t
lines( Pen* pen, size_t i, size_t spare )
{
  for ( ; i + spare < pen->count; i += 2 )
    line( pen, i, i + 1 );
  return i;
}

static size_t
curves( Pen* pen, size_t i )
{
  for ( ; i + 6 <= pen->count; i += 6 )
    curve( pen, i, i + 1, i + 2, i + 3, i + 4, i + 5 );
  return i;
}

static void
turning_lines( Pen* pen, bool horizontal )
{
  for ( size_t i = 0; i < pen->count; i++, horizontal = !horizontal )
    line( pen, horizontal ? i : ZERO, horizontal ? ZERO : i );
}

/* Like FreeType, these two pass over a spare pair of operands at the start. */

static void
parallel_curves( Pen* pen, bool horizontal )
{
  size_t i     = pen->count & 2;
  size_t aside = pen->count & 1 ? i++ : ZERO;

  for ( ; i < pen->count; i += 4, aside = ZERO )
    if ( horizontal )
      curve( pen, i, aside, i + 1, i + 2, i + 3, ZERO );
    else
      curve( pen, aside, i, i + 1, i + 2, ZERO, i + 3 );
}

static void
turning_curves( Pen* pen, bool horizontal )
{
  for ( size_t i = pen->count & 2; i + 1 < pen->count;
        i += 4, horizontal = !horizontal )
  {
    const size_t aside = pen->count - i == 5 ? i + 4 : ZERO;

    if ( horizontal )
      curve( pen, i, ZERO, i + 1, i + 2, aside, i + 3 );
    else
      curve( pen, ZERO, i, i + 1, i + 2, i + 3, aside );
  }
}

/* Take the last point back, along one axis, to where a flex began. */
static void
level( Pen* pen, bool horizontal )
{
  Point* at = pen->at;

  if ( pen->job->failed )
    return;

  const size_t last  = pen->shape->flags.count - 1;
  const Point* start = row_of( pen->shape, last - 6 );

  for ( size_t i = 0; i < pen->layers; i++ )
    row_of( pen->shape, last )[i] = at[i] =
      horizontal ? ( Point ){ at[i].x, start[i].y }
                 : ( Point ){ start[i].x, at[i].y };
}

static void
hflex( Pen* pen )
{
  curve( pen, 0, ZERO, 1, 2, 3, ZERO );
  draw( pen, 4, ZERO, POINT_CUBIC );

  /* Down again by as much as it rose. */
  for ( size_t i = 0; !pen->job->failed && i < pen->layers; i++ )
    pen->at[i].y -= operand( pen, 2 )[i];
  draw( pen, 5, ZERO, POINT_CUBIC );
  draw( pen, 6, ZERO, POINT_ON_CURVE );
}

static bool
is_wide( Point a )
{
  return fabs( a.x ) > fabs( a.y );
}

/* The one operator whose meaning depends on its operands. */
static void
flex1( Pen* pen )
{
  curve( pen, 0, 1, 2, 3, 4, 5 );
  curve( pen, 6, 7, 8, 9, 10, 10 );
  if ( pen->job->failed )
    return;

  const Point* start   = row_of( pen->shape, pen->shape->flags.count - 7 );
  const Point* control = row_of( pen->shape, pen->shape->flags.count - 2 );
  const Point  chord   = minus( control[0], start[0] );

  for ( size_t i = 1; i < pen->layers; i++ )
    if ( is_wide( plus( chord, minus( control[i], start[i] ) ) ) !=
         is_wide( chord ) )
      cv_pen_fault( pen, "has a flex that is upright in only some masters" );
  level( pen, is_wide( chord ) );
}

void
cv_pen_draw( Pen* pen, unsigned code )
{
  size_t at;

  switch ( code )
  {
  case RMOVETO:
  case HMOVETO:
  case VMOVETO:
    move( pen, code != VMOVETO, code != HMOVETO );
    break;
  case RLINETO:
    lines( pen, 0, 0 );
    break;
  case HLINETO:
  case VLINETO:
    turning_lines( pen, code == HLINETO );
    break;
  case RRCURVETO:
    curves( pen, 0 );
    break;
  case RCURVELINE:
    at = curves( pen, 0 );
    line( pen, at, at + 1 );
    break;
  case RLINECURVE:
    curves( pen, lines( pen, 0, 6 ) );
    break;
  case VVCURVETO:
  case HHCURVETO:
    parallel_curves( pen, code == HHCURVETO );
    break;
  case VHCURVETO:
  case HVCURVETO:
    turning_curves( pen, code == HVCURVETO );
    break;
  case HFLEX:
    hflex( pen );
    break;
  case FLEX:
    curve( pen, 0, 1, 2, 3, 4, 5 );
    curve( pen, 6, 7, 8, 9, 10, 11 );
    break;
  case HFLEX1:
    curve( pen, 0, 1, 2, 3, 4, ZERO );
    curve( pen, 5, ZERO, 6, 7, 8, ZERO );
    level( pen, true );
    break;
  case FLEX1:
    flex1( pen );
    break;
  default:
    break;
  }
}
