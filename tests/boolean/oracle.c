#include "oracle.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "outline.h"

#define MAX_DEPTH 16

/* Planes have a bit for each pixel of `box`. */
typedef struct Canvas_
{
  FT_Library library;
  int        zoom;
  FT_BBox    box;
  size_t     pitch;
  size_t     size;
  uint64_t*  ink;     /* pixels at least half covered */
  uint64_t*  partial; /* pixels covered in part; may be NULL */

} Canvas;


static void
set_bits( uint64_t* row, unsigned first, unsigned count )
{
  for ( unsigned end = first + count; first < end;
        first        = ( first | 63 ) + 1 )
  {
    uint64_t bits =
      end - first < 64 ? ( 1ULL << ( end - first ) ) - 1 : ~0ULL;

    row[first / 64] |= bits << first % 64;
  }
}


static void
paint_spans( int y, int count, const FT_Span* spans, void* user )
{
  const Canvas* canvas = user;
  size_t        row    = (size_t)y * canvas->pitch;

  for ( const FT_Span* span = spans; span < spans + count; span++ )
  {
    if ( span->coverage >= 128 )
      set_bits( canvas->ink + row, (unsigned)span->x, span->len );
    if ( canvas->partial && span->coverage > 0 && span->coverage < 255 )
      set_bits( canvas->partial + row, (unsigned)span->x, span->len );
  }
}


/* A counterclockwise frame around everything cancels one clockwise turn. */
static void
paint( Canvas* canvas, const FT_Outline* outline, bool frame, uint64_t* ink )
{
  static Scene copy;

  FT_Matrix zoom   = { canvas->zoom << 16, 0, 0, canvas->zoom << 16 };
  FT_Pos    width  = canvas->box.xMax - canvas->box.xMin;
  FT_Pos    height = canvas->box.yMax - canvas->box.yMin;

  FT_Raster_Params params = { .flags =
                                FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT,
                              .gray_spans = paint_spans,
                              .user       = canvas };

  scene_reset( &copy );
  scene_push( &copy, 0 );
  scene_add_outline( &copy, outline, &zoom, -64 * canvas->box.xMin,
                     -64 * canvas->box.yMin );
  if ( frame )
  {
    for ( int i = 0; i < 4; i++ )
      scene_add_point( &copy, i == 1 || i == 2 ? 64 * width : 0,
                       i >= 2 ? 64 * height : 0, FT_CURVE_TAG_ON );
    scene_close_contour( &copy );
  }

  canvas->ink = memset( ink, 0, canvas->size * sizeof( *ink ) );
  assert_int_equal(
    FT_Outline_Render( canvas->library, &copy.layers, &params ), 0 );
}


static void
compose( uint64_t*       background,
         const uint64_t* argument,
         size_t          size,
         FT_UInt32       composer )
{
  uint64_t both            = composer & FT_CUBIC_INK_BOTH ? ~0ULL : 0;
  uint64_t only_background = composer & FT_CUBIC_INK_BACKGROUND ? ~0ULL : 0;
  uint64_t only_argument   = composer & FT_CUBIC_INK_ARGUMENT ? ~0ULL : 0;

  for ( size_t i = 0; i < size; i++ )
    background[i] = ( background[i] & argument[i] & both ) |
                    ( background[i] & ~argument[i] & only_background ) |
                    ( ~background[i] & argument[i] & only_argument );
}


/* Keep the bits that start a full square.  Rows end in clear bits. */
static void
erode( const Canvas* canvas, uint64_t* plane, int thickness )
{
  size_t pitch = canvas->pitch;

  for ( int pass = 1; pass < thickness; pass++ )
    for ( size_t i = 0; i + pitch + 1 < canvas->size; i++ )
      if ( plane[i] )
        plane[i] &= ( plane[i] >> 1 | plane[i + 1] << 63 ) &
                    plane[i + pitch] &
                    ( plane[i + pitch] >> 1 | plane[i + pitch + 1] << 63 );
}


static Canvas
make_canvas( FT_Library library, const Scene* scene, int zoom )
{
  Canvas  canvas = { .library = library, .zoom = zoom };
  FT_BBox box, result;

  /* The result is cut from the operands, and so cannot leave their box. */
  FT_Outline_Get_CBox( &scene->layers, &box );
  FT_Outline_Get_CBox( &scene->result, &result );
  if ( scene->result.n_points )
    assert_true( result.xMin >= box.xMin && result.xMax <= box.xMax &&
                 result.yMin >= box.yMin && result.yMax <= box.yMax );

  canvas.box.xMin = box.xMin * zoom / 64 - 2;
  canvas.box.yMin = box.yMin * zoom / 64 - 2;
  canvas.box.yMax = box.yMax * zoom / 64 + 4;
  canvas.pitch =
    (size_t)( box.xMax * zoom / 64 + 2 - canvas.box.xMin ) / 64 + 1;
  canvas.box.xMax = canvas.box.xMin + 64 * (FT_Pos)canvas.pitch;
  canvas.size = canvas.pitch * (size_t)( canvas.box.yMax - canvas.box.yMin );

  return canvas;
}


const char*
find_wrong_pixels( FT_Library   library,
                   const Scene* scene,
                   int          zoom,
                   int          thickness )
{
  static char      message[80];
  static uint64_t* planes; /* kept, since fresh pages are slow */
  static size_t    capacity;

  Canvas    canvas = make_canvas( library, scene, zoom );
  size_t    size   = canvas.size;
  uint64_t *stack, *top, *partial, *nonzero, *not_one;

  if ( size > capacity )
  {
    free( planes );
    planes   = malloc( ( MAX_DEPTH + 1 ) * size * sizeof( *planes ) );
    capacity = size;
  }
  if ( !planes )
    return "no memory for pixels";

  partial = canvas.partial = memset( planes, 0, size * sizeof( *planes ) );
  stack = top = planes + size;

  for ( FT_UInt32 i = 0; i < scene->num_terms; i++ )
    if ( scene->terms[i].composer )
    {
      top -= size;
      compose( top - size, top, size, scene->terms[i].composer );
    }
    else
    {
      FT_Outline operand = scene_operand( scene, scene->terms + i );

      assert_true( top < stack + MAX_DEPTH * size );
      paint( &canvas, &operand, false, top );
      top += size;
    }

  canvas.partial = NULL;
  nonzero        = top;
  not_one        = top + size;
  paint( &canvas, &scene->result, false, nonzero );
  paint( &canvas, &scene->result, true, not_one );

  for ( size_t i = 0; i < size; i++ )
    stack[i] = ( ( stack[i] ^ nonzero[i] ) | ( stack[i] ^ ~not_one[i] ) ) &
               ~partial[i];
  erode( &canvas, stack, thickness );

  for ( size_t i = 0; i < size; i++ )
    if ( stack[i] )
    {
      FT_Pos x =
        (FT_Pos)( i % canvas.pitch * 64 ) + __builtin_ctzll( stack[i] );
      FT_Pos y = (FT_Pos)( i / canvas.pitch );

      snprintf( message, sizeof( message ), "wrong pixels at %ld,%ld",
                ( x + canvas.box.xMin ) * 64 / zoom,
                ( y + canvas.box.yMin ) * 64 / zoom );
      return message;
    }

  return NULL;
}


typedef struct Survey_
{
  FT_Vector   start;
  FT_Vector   at;
  bool        open;
  double      area; /* of the open contour */
  double      total_area;
  const char* flaw;

} Survey;


static void
close_contour( Survey* survey )
{
  if ( survey->open && fabs( survey->area ) < 0.01 )
    survey->flaw = "a contour without area";

  survey->total_area += survey->area;
  survey->area = 0;
}


/* Green's theorem gives each pair of an arc's points a weight. */
static int
survey_arc( Survey* survey, const FT_Vector* const* rest, int degree )
{
  static const double weights[3][3][4] = {
    { { 0, 1.0 / 2 } },
    { { 0, 1.0 / 3, 1.0 / 6 }, { 0, 0, 1.0 / 3 } },
    { { 0, 0.3, 0.15, 0.05 }, { 0, 0, 0.15, 0.15 }, { 0, 0, 0, 0.3 } } };

  double x[4], y[4];
  bool   moves = false;

  for ( int i = 0; i <= degree; i++ )
  {
    FT_Vector point = i ? *rest[i - 1] : survey->at;

    x[i] = (double)( point.x - survey->start.x );
    y[i] = (double)( point.y - survey->start.y );
    moves |= x[i] != x[0] || y[i] != y[0];

    for ( int j = 0; j < i; j++ )
      survey->area +=
        weights[degree - 1][j][i] * ( x[i] * y[j] - x[j] * y[i] );
  }

  /* `FT_Outline_Decompose` may close a closed contour once more. */
  if ( !moves && ( degree > 1 || x[0] != 0 || y[0] != 0 ) )
    survey->flaw = "an arc of no length";
  survey->at = *rest[degree - 1];

  return 0;
}


static int
survey_move( const FT_Vector* to, void* user )
{
  Survey* survey = user;

  close_contour( survey );
  survey->open  = true;
  survey->start = survey->at = *to;

  return 0;
}


static int
survey_line( const FT_Vector* to, void* user )
{
  return survey_arc( user, &to, 1 );
}


static int
survey_conic( const FT_Vector* control, const FT_Vector* to, void* user )
{
  return survey_arc( user, ( const FT_Vector*[] ){ control, to }, 2 );
}


static int
survey_cubic( const FT_Vector* control1,
              const FT_Vector* control2,
              const FT_Vector* to,
              void*            user )
{
  return survey_arc( user, ( const FT_Vector*[] ){ control1, control2, to },
                     3 );
}


static Survey
survey_outline( const FT_Outline* outline )
{
  static const FT_Outline_Funcs funcs = {
    survey_move, survey_line, survey_conic, survey_cubic, 0, 0 };

  Survey     survey = { .flaw = NULL };
  FT_Outline copy   = *outline;

  if ( FT_Outline_Check( &copy ) || !outline_is_ordinary( outline ) ||
       FT_Outline_Decompose( &copy, &funcs, &survey ) )
    survey.flaw = "an invalid outline";
  close_contour( &survey );

  return survey;
}


const char*
find_degeneracy( const FT_Outline* outline )
{
  return survey_outline( outline ).flaw;
}


double
outline_area( const FT_Outline* outline )
{
  return survey_outline( outline ).total_area;
}
