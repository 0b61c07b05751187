/* Each operand is a row: its default, then a delta for each region.  Path  */
/* operators only add operands up, so they work on all layers alike.        */
/*                                                                          */
/* The regions are not known until the first `blend`.  So a charstring runs */
/* with none, and starts again if it meets one.                             */

#include "convert/model/charstrings.h"

#include <stdlib.h>

#define MAX_OPERANDS 513
#define MAX_CALLS    16 /* within each other */

/* In the place of an operand's index. */
#define ZERO SIZE_MAX

enum
{
  HSTEM      = 1,
  VSTEM      = 3,
  VMOVETO    = 4,
  RLINETO    = 5,
  HLINETO    = 6,
  VLINETO    = 7,
  RRCURVETO  = 8,
  CALLSUBR   = 10,
  ESCAPE     = 12,
  VSINDEX    = 15,
  BLEND      = 16,
  HSTEMHM    = 18,
  HINTMASK   = 19,
  CNTRMASK   = 20,
  RMOVETO    = 21,
  HMOVETO    = 22,
  VSTEMHM    = 23,
  RCURVELINE = 24,
  RLINECURVE = 25,
  VVCURVETO  = 26,
  HHCURVETO  = 27,
  CALLGSUBR  = 29,
  VHCURVETO  = 30,
  HVCURVETO  = 31,
  FIXED      = 255,
  HFLEX      = ESCAPE << 8 | 34,
  FLEX,
  HFLEX1,
  FLEX1,
  ENDLAYER,
  BOOLCOMP
};

typedef struct Run_
{
  Interpreter*     in;
  Job*             job;
  uint32_t         glyph;
  const Font_Dict* dict;
  Shape*           shape;

  size_t layers;
  size_t count; /* of operands */
  size_t stems;
  size_t vsindex;
  bool   has_regions;
  bool   needs_regions;
  bool   is_drawing;
  size_t contour; /* its first point */

} Run;

void
cv_interpreter_free( Interpreter* interpreter )
{
  free( interpreter->regions.items );
  free( interpreter->stack.items );
  free( interpreter->pen.items );
}

bool
cv_refuse_formula( Job* job, uint32_t glyph )
{
  return FAIL( job,
               "glyph %u is a formula, and the font is variable; resolve it "
               "at one place with --variations or --named-instance",
               (unsigned)glyph );
}

static bool
fault( const Run* run, const char* what )
{
  return FAIL( run->job, "the charstring of glyph %u %s",
               (unsigned)run->glyph, what );
}

static double*
operand( const Run* run, size_t index )
{
  return run->in->stack.items + index * run->layers;
}

static bool
push( Run* run, double value )
{
  if ( run->count == MAX_OPERANDS )
    return fault( run, "has too many operands" );

  memset( operand( run, run->count ), 0, run->layers * sizeof value );
  *operand( run, run->count++ ) = value;
  return true;
}

static bool
is_constant( const Run* run, size_t index )
{
  for ( size_t i = 1; i < run->layers; i++ )
    if ( operand( run, index )[i] != 0 )
      return false;
  return true;
}

/* A count or an index, once `bias` is added. */
static bool
pop_number( Run* run, double bias, size_t* number )
{
  if ( !run->count || !is_constant( run, run->count - 1 ) )
    return fault( run, "lacks an operand" );

  const double value = trunc( *operand( run, --run->count ) ) + bias;

  *number = value < 0 ? SIZE_MAX : (size_t)value;
  return true;
}

static bool
blend( Run* run )
{
  const size_t regions = run->layers - 1;
  size_t       count;

  run->needs_regions = !run->has_regions;
  if ( run->needs_regions || !pop_number( run, 0, &count ) )
    return false;
  if ( count > run->count / run->layers )
    return fault( run, "lacks an operand" );

  const size_t deltas = run->count - count * regions;

  for ( size_t i = 0; i < count; i++ )
    for ( size_t r = 0; r < regions; r++ )
    {
      if ( !is_constant( run, deltas + i * regions + r ) )
        return fault( run, "has deltas that vary themselves" );
      operand( run, deltas - count + i )[r + 1] +=
        *operand( run, deltas + i * regions + r );
    }
  run->count = deltas;
  return true;
}

/* Drawing records any error in the job, and the caller checks once. */

static void
advance( Run* run, size_t x, size_t y )
{
  Point* pen = run->in->pen.items;

  if ( ( x != ZERO && x >= run->count ) || ( y != ZERO && y >= run->count ) )
  {
    fault( run, "lacks an operand" );
    return;
  }
  for ( size_t i = 0; i < run->layers; i++ )
    pen[i] =
      plus( pen[i], ( Point ){ x == ZERO ? 0 : operand( run, x )[i],
                               y == ZERO ? 0 : operand( run, y )[i] } );
}

static void
mark( Run* run, uint8_t flag )
{
  if ( run->shape->flags.count > MAX_GLYPH_POINTS )
    fault( run, "has more points than TrueType allows" );
  else
    cv_shape_add_row( run->job, run->shape, flag, run->in->pen.items );
}

static void
draw( Run* run, size_t x, size_t y, uint8_t flag )
{
  if ( !run->is_drawing )
  {
    run->is_drawing = true;
    run->contour    = run->shape->flags.count;
    mark( run, POINT_ON_CURVE );
  }
  advance( run, x, y );
  mark( run, flag );
}

static bool
is_at_pen( const Run* run, size_t point )
{
  return same_row( row_of( run->shape, point ), run->in->pen.items,
                   run->layers );
}

/* A line that has no length anywhere is left out. */
static void
line( Run* run, size_t x, size_t y )
{
  draw( run, x, y, POINT_ON_CURVE );
  if ( !run->job->failed && is_at_pen( run, run->shape->flags.count - 2 ) )
    cv_shape_cut( run->shape, run->shape->flags.count - 1 );
}

static void
curve(
  Run* run, size_t x1, size_t y1, size_t x2, size_t y2, size_t x, size_t y )
{
  draw( run, x1, y1, POINT_CUBIC );
  draw( run, x2, y2, POINT_CUBIC );
  draw( run, x, y, POINT_ON_CURVE );
}

/* The last point goes if it is the first everywhere. */
static void
close_contour( Run* run )
{
  if ( !run->is_drawing || run->job->failed )
    return;

  run->is_drawing = false;
  if ( is_at_pen( run, run->contour ) )
    cv_shape_cut( run->shape, run->shape->flags.count - 1 );
  cv_shape_close( run->job, run->shape );
}

static void
move( Run* run, bool along_x, bool along_y )
{
  const size_t needed = (size_t)along_x + along_y;
  const size_t first  = run->count < needed ? 0 : run->count - needed;

  close_contour( run );
  advance( run, along_x ? first : ZERO, along_y ? first + along_x : ZERO );
}

static size_t
lines( Run* run, size_t i, size_t spare )
{
  for ( ; i + spare < run->count; i += 2 )
    line( run, i, i + 1 );
  return i;
}

static size_t
curves( Run* run, size_t i )
{
  for ( ; i + 6 <= run->count; i += 6 )
    curve( run, i, i + 1, i + 2, i + 3, i + 4, i + 5 );
  return i;
}

static void
turning_lines( Run* run, bool horizontal )
{
  for ( size_t i = 0; i < run->count; i++, horizontal = !horizontal )
    line( run, horizontal ? i : ZERO, horizontal ? ZERO : i );
}

/* Like FreeType, these two pass over a spare pair of operands at the start. */

static void
parallel_curves( Run* run, bool horizontal )
{
  size_t i     = run->count & 2;
  size_t aside = run->count & 1 ? i++ : ZERO;

  for ( ; i < run->count; i += 4, aside = ZERO )
    if ( horizontal )
      curve( run, i, aside, i + 1, i + 2, i + 3, ZERO );
    else
      curve( run, aside, i, i + 1, i + 2, ZERO, i + 3 );
}

static void
turning_curves( Run* run, bool horizontal )
{
  for ( size_t i = run->count & 2; i + 1 < run->count;
        i += 4, horizontal = !horizontal )
  {
    const size_t aside = run->count - i == 5 ? i + 4 : ZERO;

    if ( horizontal )
      curve( run, i, ZERO, i + 1, i + 2, aside, i + 3 );
    else
      curve( run, ZERO, i, i + 1, i + 2, i + 3, aside );
  }
}

/* Take the last point back, along one axis, to where a flex began. */
static void
level( Run* run, bool horizontal )
{
  Point* pen = run->in->pen.items;

  if ( run->job->failed )
    return;

  const size_t last  = run->shape->flags.count - 1;
  const Point* start = row_of( run->shape, last - 6 );

  for ( size_t i = 0; i < run->layers; i++ )
    row_of( run->shape, last )[i] = pen[i] =
      horizontal ? ( Point ){ pen[i].x, start[i].y }
                 : ( Point ){ start[i].x, pen[i].y };
}

static bool
is_wide( Point a )
{
  return fabs( a.x ) > fabs( a.y );
}

/* The one operator whose meaning depends on its operands. */
static void
flex1( Run* run )
{
  curve( run, 0, 1, 2, 3, 4, 5 );
  curve( run, 6, 7, 8, 9, 10, 10 );
  if ( run->job->failed )
    return;

  const Point* start   = row_of( run->shape, run->shape->flags.count - 7 );
  const Point* control = row_of( run->shape, run->shape->flags.count - 2 );
  const Point  chord   = minus( control[0], start[0] );

  for ( size_t i = 1; i < run->layers; i++ )
    if ( is_wide( plus( chord, minus( control[i], start[i] ) ) ) !=
         is_wide( chord ) )
      fault( run, "has a flex that is upright in only some masters" );
  level( run, is_wide( chord ) );
}

/* Operators that use up the stack.  Unknown ones do only that. */
static bool
operate( Run* run, unsigned code )
{
  size_t at;

  switch ( code )
  {
  case HSTEM:
  case VSTEM:
  case HSTEMHM:
  case VSTEMHM:
  case HINTMASK:
  case CNTRMASK:
    run->stems += run->count / 2;
    break;
  case VSINDEX:
    if ( pop_number( run, 0, &at ) && !run->has_regions )
      run->vsindex = at;
    break;
  case RMOVETO:
  case HMOVETO:
  case VMOVETO:
    move( run, code != VMOVETO, code != HMOVETO );
    break;
  case RLINETO:
    lines( run, 0, 0 );
    break;
  case HLINETO:
  case VLINETO:
    turning_lines( run, code == HLINETO );
    break;
  case RRCURVETO:
    curves( run, 0 );
    break;
  case RCURVELINE:
    at = curves( run, 0 );
    line( run, at, at + 1 );
    break;
  case RLINECURVE:
    curves( run, lines( run, 0, 6 ) );
    break;
  case VVCURVETO:
  case HHCURVETO:
    parallel_curves( run, code == HHCURVETO );
    break;
  case VHCURVETO:
  case HVCURVETO:
    turning_curves( run, code == HVCURVETO );
    break;
  case HFLEX:
    curve( run, 0, ZERO, 1, 2, 3, ZERO );
    draw( run, 4, ZERO, POINT_CUBIC );
    draw( run, 5, ZERO, POINT_CUBIC );
    draw( run, 6, ZERO, POINT_ON_CURVE );
    level( run, true );
    for ( size_t i = 0; !run->job->failed && i < run->layers; i++ )
      row_of( run->shape, run->shape->flags.count - 2 )[i].y =
        run->in->pen.items[i].y;
    break;
  case FLEX:
    curve( run, 0, 1, 2, 3, 4, 5 );
    curve( run, 6, 7, 8, 9, 10, 11 );
    break;
  case HFLEX1:
    curve( run, 0, 1, 2, 3, 4, ZERO );
    curve( run, 5, ZERO, 6, 7, 8, ZERO );
    level( run, true );
    break;
  case FLEX1:
    flex1( run );
    break;
  case ENDLAYER:
  case BOOLCOMP:
    if ( run->in->reads_formulas )
      cv_refuse_formula( run->job, run->glyph );
    break;
  default:
    break;
  }

  run->count = 0;
  return !run->job->failed;
}

static bool
execute( Run* run, Span code, int depth );

static bool
call( Run* run, Cff_Index subroutines, int depth )
{
  const double bias = subroutines.count < 1240    ? 107
                      : subroutines.count < 33900 ? 1131
                                                  : 32768;
  size_t       number;
  Span         code;

  if ( !pop_number( run, bias, &number ) )
    return false;
  if ( !cv_cff2_item( subroutines, number, &code ) )
    return fault( run, "calls a subroutine that is not there" );
  if ( depth == MAX_CALLS )
    return fault( run, "nests its subroutines too deeply" );
  return execute( run, code, depth + 1 );
}

static bool
execute( Run* run, Span code, int depth )
{
  size_t at = 0;
  bool   ok = cv_spend( run->job, 1 + code.size * ( 1 + run->layers / 16 ) );

  while ( ok && at < code.size )
  {
    unsigned byte = code.data[at];
    double   value;

    if ( cv_cff2_integer( code, &at, &value ) )
    {
      ok = push( run, value );
      continue;
    }

    at++;
    if ( byte == ESCAPE )
      byte = ESCAPE << 8 | get_uint( code, at++, 1 );

    if ( byte == FIXED )
    {
      ok = push( run, (int32_t)get_uint( code, at, 4 ) / 65536.0 );
      at += 4;
    }
    else if ( byte == BLEND )
      ok = blend( run );
    else if ( byte == CALLSUBR )
      ok = call( run, run->dict->subroutines, depth );
    else if ( byte == CALLGSUBR )
      ok = call( run, run->in->font->subroutines, depth );
    else
      ok = operate( run, byte );

    if ( byte == HINTMASK || byte == CNTRMASK )
      at += ( run->stems + 7 ) / 8;
  }
  return ok && ( at == code.size || fault( run, "is cut short" ) );
}

static bool
run_from_start( Run* run, Span code )
{
  Interpreter* in = run->in;

  run->layers = in->regions.count + 1;
  run->count = run->stems = 0;
  run->is_drawing         = false;

  if ( !cv_shape_start( run->job, run->shape, &in->regions ) ||
       !RESERVE( run->job, in->stack, MAX_OPERANDS * run->layers ) ||
       !RESERVE( run->job, in->pen, run->layers ) )
    return false;

  memset( in->pen.items, 0, run->layers * sizeof( Point ) );
  if ( !execute( run, code, 0 ) )
    return false;
  close_contour( run );
  return !run->job->failed;
}

bool
cv_run_charstring( Interpreter* in, uint32_t glyph, Shape* shape )
{
  Run  run = { .in    = in,
               .job   = in->job,
               .glyph = glyph,
               .dict  = cv_cff2_dict( in->font, glyph ),
               .shape = shape };
  Span code, subtable;

  if ( !run.dict || !cv_cff2_item( in->font->charstrings, glyph, &code ) )
    return fault( &run, "is missing" );

  run.vsindex       = run.dict->vsindex;
  in->regions.count = 0;
  if ( run_from_start( &run, code ) || !run.needs_regions )
    return !run.job->failed;

  run.has_regions = true;
  if ( !cv_store_subtable( run.job, &in->font->store, run.vsindex, &subtable,
                           &in->regions ) )
    return fault( &run, "blends with regions that are not there" );
  return run_from_start( &run, code );
}
