/* Each operand is a row: its default, then a delta for each region.  Path  */
/* operators only add operands up, so they work on all layers alike.        */
/*                                                                          */
/* The regions are not known until the first `blend`.  So a charstring runs */
/* with none, and starts again if it meets one.                             */

#include "convert/model/charstrings.h"

#include <stdlib.h>

#include "convert/model/pen.h"

#define MAX_OPERANDS 513
#define MAX_CALLS    16 /* within each other */

enum
{
  HSTEM     = 1,
  VSTEM     = 3,
  CALLSUBR  = 10,
  VSINDEX   = 15,
  BLEND     = 16,
  HSTEMHM   = 18,
  HINTMASK  = 19,
  CNTRMASK  = 20,
  VSTEMHM   = 23,
  CALLGSUBR = 29,
  FIXED     = 255,
  ENDLAYER  = CFF2_ESCAPE << 8 | 38,
  BOOLCOMP
};

typedef struct Run_
{
  Interpreter*     in;
  const Font_Dict* dict;
  Pen              pen;

  size_t stems;
  size_t vsindex;
  bool   has_regions;
  bool   needs_regions;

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
push( Run* run, double value )
{
  if ( run->pen.count == MAX_OPERANDS )
    return cv_pen_fault( &run->pen, "has too many operands" );

  memset( operand( &run->pen, run->pen.count ), 0,
          run->pen.layers * sizeof value );
  *operand( &run->pen, run->pen.count++ ) = value;
  return true;
}

static bool
is_constant( const Run* run, size_t index )
{
  for ( size_t i = 1; i < run->pen.layers; i++ )
    if ( operand( &run->pen, index )[i] != 0 )
      return false;
  return true;
}

/* A count or an index, once `bias` is added. */
static bool
pop_number( Run* run, double bias, size_t* number )
{
  if ( !run->pen.count || !is_constant( run, run->pen.count - 1 ) )
    return cv_pen_fault( &run->pen, "lacks an operand" );

  const double value =
    trunc( *operand( &run->pen, --run->pen.count ) ) + bias;

  *number = value < 0 ? SIZE_MAX : (size_t)value;
  return true;
}

static bool
blend( Run* run )
{
  const size_t regions = run->pen.layers - 1;
  size_t       count;

  run->needs_regions = !run->has_regions;
  if ( run->needs_regions || !pop_number( run, 0, &count ) )
    return false;
  if ( count > run->pen.count / run->pen.layers )
    return cv_pen_fault( &run->pen, "lacks an operand" );

  const size_t deltas = run->pen.count - count * regions;

  for ( size_t i = 0; i < count; i++ )
    for ( size_t r = 0; r < regions; r++ )
    {
      if ( !is_constant( run, deltas + i * regions + r ) )
        return cv_pen_fault( &run->pen, "has deltas that vary themselves" );
      operand( &run->pen, deltas - count + i )[r + 1] +=
        *operand( &run->pen, deltas + i * regions + r );
    }
  run->pen.count = deltas;
  return true;
}

/* Operators that use up the stack. */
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
    run->stems += run->pen.count / 2;
    break;
  case VSINDEX:
    if ( pop_number( run, 0, &at ) && !run->has_regions )
      run->vsindex = at;
    break;
  case ENDLAYER:
  case BOOLCOMP:
    if ( run->in->reads_formulas )
      cv_refuse_formula( run->pen.job, run->pen.glyph );
    break;
  default:
    cv_pen_draw( &run->pen, code );
    break;
  }

  run->pen.count = 0;
  return !run->pen.job->failed;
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
    return cv_pen_fault( &run->pen, "calls a subroutine that is not there" );
  if ( depth == MAX_CALLS )
    return cv_pen_fault( &run->pen, "nests its subroutines too deeply" );
  return execute( run, code, depth + 1 );
}

static bool
execute( Run* run, Span code, int depth )
{
  size_t at = 0;
  bool   ok =
    cv_spend( run->pen.job, 1 + code.size * ( 1 + run->pen.layers / 16 ) );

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
    if ( byte == CFF2_ESCAPE )
      byte = CFF2_ESCAPE << 8 | get_uint( code, at++, 1 );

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
  return ok &&
         ( at == code.size || cv_pen_fault( &run->pen, "is cut short" ) );
}

static bool
run_from_start( Run* run, Span code )
{
  Interpreter* in = run->in;

  run->pen.layers = in->regions.count + 1;
  run->pen.count = run->stems = 0;
  run->pen.is_drawing         = false;

  if ( !cv_shape_start( run->pen.job, run->pen.shape, &in->regions ) ||
       !RESERVE( run->pen.job, in->stack, MAX_OPERANDS * run->pen.layers ) ||
       !RESERVE( run->pen.job, in->pen, run->pen.layers ) )
    return false;

  run->pen.operands = in->stack.items;
  run->pen.at       = in->pen.items;
  memset( in->pen.items, 0, run->pen.layers * sizeof( Point ) );
  if ( !execute( run, code, 0 ) )
    return false;
  cv_pen_close( &run->pen );
  return !run->pen.job->failed;
}

bool
cv_run_charstring( Interpreter* in, uint32_t glyph, Shape* shape )
{
  Run  run = { .in   = in,
               .dict = cv_cff2_dict( in->font, glyph ),
               .pen  = { .job = in->job, .glyph = glyph, .shape = shape } };
  Span code, subtable;

  if ( !run.dict || !cv_cff2_item( in->font->charstrings, glyph, &code ) )
    return cv_pen_fault( &run.pen, "is missing" );

  run.vsindex       = run.dict->vsindex;
  in->regions.count = 0;
  if ( run_from_start( &run, code ) || !run.needs_regions )
    return !run.pen.job->failed;

  run.has_regions = true;
  if ( !cv_store_subtable( run.pen.job, &in->font->store, run.vsindex,
                           &subtable, &in->regions ) )
    return cv_pen_fault( &run.pen, "blends with regions that are not there" );
  return run_from_start( &run, code );
}
