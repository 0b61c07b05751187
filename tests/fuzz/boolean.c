/* The Boolean engine on any two outlines.  Away from the operands' edges,  */
/* the result must wind once clockwise where the composer leaves ink, and   */
/* not at all elsewhere.                                                    */

#include <math.h>

#include <freetype/ftoutln.h>

#include "input.h"
#include "outline.h"
#include "support.h"

enum
{
  MAX_CONTOURS = 3,
  MAX_ARCS     = 8,
  MAX_COPIES   = 8,
  MAX_POINTS   = MAX_COPIES * MAX_CONTOURS * MAX_ARCS * 3,
  HUGE_SIZE    = 8192 * 64,
  NUM_PROBES   = 24,
  NUM_CHORDS   = 32
};

typedef struct
{
  FT_Outline outline;
  FT_Vector  points[MAX_POINTS];
  FT_Byte    tags[MAX_POINTS];
  FT_UShort  contours[MAX_COPIES * MAX_CONTOURS];
} Operand;

/* What an outline looks like from some points. */
typedef struct
{
  double  x[NUM_PROBES], y[NUM_PROBES];
  double  clearance[NUM_PROBES]; /* never more than the true distance */
  int32_t winding[NUM_PROBES];
  double  pen[2];
} Probes;

static void
choose_operand( Operand* operand, Input* input, FT_Pos scale )
{
  FT_Outline* outline = &operand->outline;

  *outline = ( FT_Outline ){
    0, 0, operand->points, operand->tags, operand->contours, 0 };
  for ( uint32_t contours = choose( input, MAX_CONTOURS + 1 ); contours;
        contours-- )
  {
    for ( uint32_t arcs = 1 + choose( input, MAX_ARCS ); arcs; arcs-- )
    {
      const uint32_t controls = choose( input, 3 );

      for ( uint32_t n = 0; n <= controls; n++, outline->n_points++ )
      {
        outline->points[outline->n_points].x =
          choose_coordinate( input ) * scale;
        outline->points[outline->n_points].y =
          choose_coordinate( input ) * scale;
        outline->tags[outline->n_points] = n == 0 ? FT_CURVE_TAG_ON
                                           : controls == 1
                                             ? FT_CURVE_TAG_CONIC
                                             : FT_CURVE_TAG_CUBIC;
      }
    }
    outline->contours[outline->n_contours++] =
      (FT_UShort)( outline->n_points - 1 );
  }
}

/* Now and then, enough arcs for the engine to build its tree of boxes. */
static void
choose_copies( FT_Outline* outline, Input* input, FT_Pos scale )
{
  const int32_t num_points   = outline->n_points,
                num_contours = outline->n_contours;

  if ( choose( input, 16 ) != 15 )
    return;

  for ( int32_t n = num_points; n < MAX_COPIES * num_points; n++ )
  {
    outline->points[n] = outline->points[n - num_points];
    outline->points[n].x += 576 * scale;
    outline->tags[n] = outline->tags[n - num_points];
  }
  for ( int32_t n = num_contours; n < MAX_COPIES * num_contours; n++ )
    outline->contours[n] =
      (FT_UShort)( outline->contours[n - num_contours] + num_points );

  outline->n_points *= MAX_COPIES;
  outline->n_contours *= MAX_COPIES;
}

/* The curve lies within `slack` of this chord. */
static void
probe_chord( Probes* probes, double x, double y, double slack )
{
  const double dx = x - probes->pen[0], dy = y - probes->pen[1];

  for ( int32_t n = 0; n < NUM_PROBES; n++ )
  {
    const double px = probes->x[n] - probes->pen[0],
                 py = probes->y[n] - probes->pen[1];
    const double t  = fmin(
       1, fmax( 0, ( px * dx + py * dy ) / ( dx * dx + dy * dy + 1e-12 ) ) );
    const double ex = px - t * dx, ey = py - t * dy;

    probes->clearance[n] =
      fmin( probes->clearance[n], sqrt( ex * ex + ey * ey ) - slack );
    if ( ( py >= 0 ) != ( probes->y[n] >= y ) &&
         ( dx * py - dy * px > 0 ) == ( dy > 0 ) )
      probes->winding[n] += dy > 0 ? -1 : 1;
  }
  probes->pen[0] = x;
  probes->pen[1] = y;
}

static void
probe_curve( Probes* probes, const FT_Vector* const* rest, int32_t degree )
{
  double start[4][2] = { { probes->pen[0], probes->pen[1] } };
  double length      = 0;

  for ( int32_t n = 1; n <= degree; n++ )
  {
    start[n][0] = (double)rest[n - 1]->x;
    start[n][1] = (double)rest[n - 1]->y;
    length +=
      hypot( start[n][0] - start[n - 1][0], start[n][1] - start[n - 1][1] );
  }

  for ( int32_t step = 1; step <= NUM_CHORDS; step++ )
  {
    double at[2];

    for ( int32_t axis = 0; axis < 2; axis++ )
    {
      double values[] = { start[0][axis], start[1][axis], start[2][axis],
                          start[3][axis] };

      for ( int32_t level = degree; level > 0; level-- )
        for ( int32_t n = 0; n < level; n++ )
          values[n] += ( values[n + 1] - values[n] ) * step / NUM_CHORDS;
      at[axis] = values[0];
    }
    probe_chord( probes, at[0], at[1], length / ( NUM_CHORDS * NUM_CHORDS ) );
  }
}

static int
on_move( const FT_Vector* to, void* user )
{
  Probes* probes = user;

  probes->pen[0] = (double)to->x;
  probes->pen[1] = (double)to->y;
  return 0;
}

static int
on_line( const FT_Vector* to, void* probes )
{
  probe_chord( probes, (double)to->x, (double)to->y, 0 );
  return 0;
}

static int
on_conic( const FT_Vector* control, const FT_Vector* to, void* probes )
{
  probe_curve( probes, ( const FT_Vector*[] ){ control, to }, 2 );
  return 0;
}

static int
on_cubic( const FT_Vector* a,
          const FT_Vector* b,
          const FT_Vector* to,
          void*            probes )
{
  probe_curve( probes, ( const FT_Vector*[] ){ a, b, to }, 3 );
  return 0;
}

static Probes
probe( FT_Outline* outline, FT_Pos scale )
{
  const FT_Outline_Funcs funcs = { on_move,  on_line, on_conic,
                                   on_cubic, 0,       0 };
  Probes                 probes;
  uint64_t               seed = 1;

  for ( int32_t n = 0; n < NUM_PROBES; n++ )
  {
    probes.x[n] = ( random_below( &seed, 672 ) + 0.37 ) * (double)scale;
    probes.y[n] = ( random_below( &seed, 672 ) + 0.61 ) * (double)scale;
    probes.clearance[n] = INFINITY;
    probes.winding[n]   = 0;
  }
  REQUIRE( !FT_Outline_Decompose( outline, &funcs, &probes ) );
  return probes;
}

/* Curves many thousands of pixels long that run beside each other can pass */
/* the limits on work and memory.                                           */
static bool
is_huge( const FT_Outline* outline )
{
  FT_BBox box;

  FT_Outline_Get_CBox( outline, &box );
  return box.xMax - box.xMin > HUGE_SIZE || box.yMax - box.yMin > HUGE_SIZE;
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  static FT_Library library;

  const FT_Pos   scales[] = { 1, 1, 7, 64, 6000 };
  Input          input    = { data, size };
  const uint32_t composer = 1 + choose( &input, 7 );
  const FT_Pos   scale    = scales[choose( &input, COUNT_OF( scales ) )];
  Operand        background, argument;
  FT_Outline     result;

  REQUIRE( library || !FT_Init_FreeType( &library ) );
  choose_operand( &background, &input, scale );
  choose_operand( &argument, &input, scale );
  choose_copies( &background.outline, &input, scale );

  const FT_Error error = FT_Cubic_Combine_Outlines(
    library, &background.outline, &argument.outline, composer, &result );

  if ( error == FT_Err_Array_Too_Large &&
       ( is_huge( &background.outline ) || is_huge( &argument.outline ) ) )
    return 0;

  REQUIRE( !error );
  REQUIRE( outline_is_ordinary( &result ) );

  const Probes a = probe( &background.outline, scale );
  const Probes b = probe( &argument.outline, scale );
  const Probes r = probe( &result, scale );

  for ( int32_t n = 0; n < NUM_PROBES; n++ )
  {
    const uint32_t region = a.winding[n] && b.winding[n] ? FT_CUBIC_INK_BOTH
                            : a.winding[n] ? FT_CUBIC_INK_BACKGROUND
                            : b.winding[n] ? FT_CUBIC_INK_ARGUMENT
                                           : 0;

    if ( fmin( a.clearance[n], b.clearance[n] ) > 3 * (double)scale &&
         r.clearance[n] > 0 )
      REQUIRE( r.winding[n] == ( ( composer & region ) != 0 ) );
  }
  FT_Outline_Done( library, &result );
  return 0;
}
