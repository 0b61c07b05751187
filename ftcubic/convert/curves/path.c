#include "convert/curves/path.h"

#include <stdlib.h>

#include <freetype/ftcubic.h>
#include <freetype/ftoutln.h>

void
cv_path_free( Path* path )
{
  free( path->segments.items );
  free( path->ends.items );
}

bool
cv_path_add( Job* job, Path* path, const Segment* s )
{
  if ( same( s->from, s->to ) && same( s->from, s->first ) &&
       same( s->from, s->last ) )
    return true;
  return APPEND( job, path->segments, *s );
}

bool
cv_path_close( Job* job, Path* path )
{
  size_t  start = contour_start( path, path->ends.count );
  Segment closing;

  if ( start == path->segments.count )
    return true;

  closing = line_segment( path->segments.items[path->segments.count - 1].to,
                          path->segments.items[start].from );
  return cv_path_add( job, path, &closing ) &&
         APPEND( job, path->ends, path->segments.count );
}

typedef struct Pen_
{
  Job*  job;
  Path* path;
  Point at;

} Pen;

static int
draw( Pen* pen, Segment segment )
{
  pen->at = segment.to;
  return !cv_path_add( pen->job, pen->path, &segment );
}

static int
move_to( const FT_Vector* to, void* user )
{
  Pen* pen = user;

  pen->at = from_outline_units( to );
  return !cv_path_close( pen->job, pen->path );
}

static int
line_to( const FT_Vector* to, void* user )
{
  Pen* pen = user;

  return draw( pen, line_segment( pen->at, from_outline_units( to ) ) );
}

static int
conic_to( const FT_Vector* control, const FT_Vector* to, void* user )
{
  Pen* pen = user;

  return draw( pen, quadratic_segment( pen->at, from_outline_units( control ),
                                       from_outline_units( to ) ) );
}

static int
cubic_to( const FT_Vector* first,
          const FT_Vector* last,
          const FT_Vector* to,
          void*            user )
{
  Pen* pen = user;

  return draw( pen, ( Segment ){ pen->at, from_outline_units( first ),
                                 from_outline_units( last ),
                                 from_outline_units( to ), 3 } );
}

bool
cv_path_add_outline( Job* job, Path* path, FT_Outline* outline )
{
  static const FT_Outline_Funcs funcs = { move_to,  line_to, conic_to,
                                          cubic_to, 0,       0 };

  Pen pen = { job, path, { 0, 0 } };

  return !FT_Outline_Decompose( outline, &funcs, &pen ) &&
         cv_path_close( job, path );
}

static FT_Pos
to_outline_units( double value )
{
  return (FT_Pos)nearest(
    larger( -INT32_MAX, smaller( value * OUTLINE_SCALE, INT32_MAX ) ) );
}

static void
add_point( FT_Outline* outline, size_t* count, Point p, unsigned char tag )
{
  outline->points[*count] =
    ( FT_Vector ){ to_outline_units( p.x ), to_outline_units( p.y ) };
  outline->tags[( *count )++] = tag;
}

static FT_Error
new_outline( FT_Library library, const Path* path, FT_Outline* outline )
{
  size_t   count = 0;
  FT_Error error;

  for ( size_t i = 0; i < path->segments.count; i++ )
    count += (size_t)path->segments.items[i].degree;
  if ( count > MAX_GLYPH_POINTS )
    return FT_Err_Array_Too_Large;

  error = FT_Outline_New( library, (FT_UInt)count, (FT_Int)path->ends.count,
                          outline );
  if ( error )
    return error;

  count = 0;
  for ( size_t c = 0; c < path->ends.count; c++ )
  {
    for ( size_t i = contour_start( path, c ); i < path->ends.items[c]; i++ )
    {
      const Segment* s = path->segments.items + i;

      add_point( outline, &count, s->from, FT_CURVE_TAG_ON );
      if ( s->degree == 2 )
        add_point( outline, &count, s->first, FT_CURVE_TAG_CONIC );
      if ( s->degree == 3 )
      {
        add_point( outline, &count, s->first, FT_CURVE_TAG_CUBIC );
        add_point( outline, &count, s->last, FT_CURVE_TAG_CUBIC );
      }
    }
    outline->contours[c] = (unsigned short)( count - 1 );
  }
  return FT_Err_Ok;
}

FT_Error
cv_path_combine( Job*        job,
                 FT_Library  library,
                 const Path* background,
                 const Path* argument,
                 uint32_t    composer,
                 Path*       result )
{
  FT_Outline outlines[3] = { { 0 } };
  FT_Error   error       = new_outline( library, background, outlines );

  if ( !error )
    error = new_outline( library, argument, outlines + 1 );
  if ( !error )
    error = FT_Cubic_Combine_Outlines( library, outlines, outlines + 1,
                                       composer, outlines + 2 );
  if ( !error && !cv_path_add_outline( job, result, outlines + 2 ) )
    error = FT_Err_Invalid_Outline;

  for ( size_t i = 0; i < COUNT_OF( outlines ); i++ )
    FT_Outline_Done( library, outlines + i );
  return error;
}

void
cv_path_place( Path* path, const Placement* m )
{
  for ( size_t i = 0; i < path->segments.count; i++ )
  {
    Segment* s = path->segments.items + i;

    *s = ( Segment ){ placed( m, s->from ), placed( m, s->first ),
                      placed( m, s->last ), placed( m, s->to ), s->degree };
  }
}

double
cv_stretch( const Placement* m )
{
  const double most =
    0.5 * ( length( ( Point ){ m->xx + m->yy, m->yx - m->xy } ) +
            length( ( Point ){ m->xx - m->yy, m->yx + m->xy } ) );

  /* A component's rotation is stored with this much error. */
  return fabs( most - 1 ) < 1.0 / 0x4000 ? 1 : most;
}

/* Twenty times the area that a segment sweeps around the origin. */
static double
swept_area( const Segment* segment )
{
  Cubic        c = raised( segment );
  const Point* p = c.p;

  return 6 * ( cross( p[0], p[1] ) + cross( p[2], p[3] ) ) +
         3 * ( cross( p[0], p[2] ) + cross( p[1], p[2] ) +
               cross( p[1], p[3] ) ) +
         cross( p[0], p[3] );
}

double
cv_path_area( const Path* path )
{
  double area = 0;

  for ( size_t i = 0; i < path->segments.count; i++ )
    area += swept_area( path->segments.items + i );
  return area / 20;
}

static Segment
reversed( Segment s )
{
  return ( Segment ){ s.to, s.last, s.first, s.from, s.degree };
}

void
cv_path_make_clockwise( Path* path )
{
  Segment* segments = path->segments.items;

  if ( cv_path_area( path ) <= 0 )
    return;

  for ( size_t c = 0; c < path->ends.count; c++ )
    for ( size_t i = contour_start( path, c ), j = path->ends.items[c];
          i < j--; i++ )
    {
      Segment other = reversed( segments[j] );

      segments[j] = reversed( segments[i] );
      segments[i] = other;
    }
}

void
cv_path_box( const Path* path, Point* low, Point* high )
{
  Point a = { 0, 0 }, b;

  if ( path->segments.count )
    a = path->segments.items[0].from;
  b = a;

  for ( size_t i = 0; i < path->segments.count; i++ )
  {
    const Segment* s = path->segments.items + i;

    a.x =
      smaller( smaller( a.x, s->to.x ), smaller( s->first.x, s->last.x ) );
    a.y =
      smaller( smaller( a.y, s->to.y ), smaller( s->first.y, s->last.y ) );
    b.x = larger( larger( b.x, s->to.x ), larger( s->first.x, s->last.x ) );
    b.y = larger( larger( b.y, s->to.y ), larger( s->first.y, s->last.y ) );
  }
  *low  = a;
  *high = b;
}

static uint64_t
point_key( Point p )
{
  return (uint64_t)(int64_t)( p.x * OUTLINE_SCALE ) << 32 ^
         (uint64_t)(int64_t)( p.y * OUTLINE_SCALE );
}

uint64_t
cv_path_digest( const Path* path )
{
  uint64_t digest = 0;

  for ( size_t i = 0; i < path->segments.count; i++ )
  {
    const Segment* s    = path->segments.items + i;
    uint64_t       hash = (uint64_t)s->degree;

    hash = hash_in( hash, point_key( s->from ) );
    hash = hash_in( hash, point_key( s->first ) );
    hash = hash_in( hash, point_key( s->last ) );
    digest += hash_in( hash, point_key( s->to ) );
  }
  return digest;
}
