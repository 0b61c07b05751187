#include "arcs.h"
#include "outline.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

void
arcs_add( Arcs* arcs, int32_t degree, const Point* rest )
{
  Arc  arc   = { arcs->contour, degree, { arcs->pen } };
  bool moves = false;

  for ( int32_t n = 0; n < degree; n++ )
  {
    arc.points[n + 1] = rest[n];
    moves |= rest[n].x != arcs->pen.x || rest[n].y != arcs->pen.y;
  }
  if ( !moves )
    return;

  Arc* grown = realloc( arcs->arcs, ( arcs->count + 1 ) * sizeof arc );

  if ( !grown )
    abort();
  arcs->arcs                = grown;
  arcs->arcs[arcs->count++] = arc;
  arcs->pen                 = rest[degree - 1];
}

void
arcs_close( Arcs* arcs )
{
  arcs_add( arcs, 1, &arcs->start );
}

void
arcs_move( Arcs* arcs, Point to )
{
  arcs_close( arcs );
  arcs->contour++;
  arcs->start = arcs->pen = to;
}

void
arcs_free( Arcs* arcs )
{
  free( arcs->arcs );
}

static Point
point_of( const FT_Vector* vector )
{
  return ( Point ){ (double)vector->x, (double)vector->y };
}

static int
on_move( const FT_Vector* to, void* arcs )
{
  arcs_move( arcs, point_of( to ) );
  return 0;
}

static int
on_line( const FT_Vector* to, void* arcs )
{
  arcs_add( arcs, 1, ( Point[] ){ point_of( to ) } );
  return 0;
}

static int
on_conic( const FT_Vector* control, const FT_Vector* to, void* arcs )
{
  arcs_add( arcs, 2, ( Point[] ){ point_of( control ), point_of( to ) } );
  return 0;
}

static int
on_cubic( const FT_Vector* a,
          const FT_Vector* b,
          const FT_Vector* to,
          void*            arcs )
{
  arcs_add( arcs, 3,
            ( Point[] ){ point_of( a ), point_of( b ), point_of( to ) } );
  return 0;
}

Arcs
arcs_from_outline( FT_Outline* outline, double unit )
{
  const FT_Outline_Funcs funcs = { on_move,  on_line, on_conic,
                                   on_cubic, 0,       0 };
  Arcs                   arcs  = { 0 };

  assert_true( outline_is_ordinary( outline ) );
  assert_int_equal( FT_Outline_Decompose( outline, &funcs, &arcs ), 0 );

  for ( size_t n = 0; n < arcs.count; n++ )
    for ( int32_t k = 0; k < 4; k++ )
    {
      arcs.arcs[n].points[k].x /= unit;
      arcs.arcs[n].points[k].y /= unit;
    }
  return arcs;
}

Arcs
arcs_from_path( const char* path )
{
  Arcs  arcs    = { 0 };
  char* cursor  = (char*)path;
  char  command = 0;

  while ( *cursor && *cursor != '\n' )
  {
    if ( strchr( "MLHVQCZ", *cursor ) )
      command = *cursor++;

    const int32_t degree  = command == 'C' ? 3 : command == 'Q' ? 2 : 1;
    Point         rest[3] = { arcs.pen };
    const char*   before  = cursor;

    if ( command == 'Z' )
    {
      arcs_close( &arcs );
      command = 0;
      continue;
    }

    for ( int32_t n = 0; n < degree; n++ )
    {
      if ( command != 'V' )
        rest[n].x = strtod( cursor, &cursor );
      if ( command != 'H' )
        rest[n].y = strtod( cursor, &cursor );
    }
    assert_true( command && cursor > before );

    if ( command == 'M' )
    {
      arcs_move( &arcs, rest[0] );
      command = 'L';
    }
    else
      arcs_add( &arcs, degree, rest );
  }
  arcs_close( &arcs );
  return arcs;
}

static bool
same_arc( const Arc* a, const Arc* b, double tolerance )
{
  if ( a->degree != b->degree || a->contour != b->contour )
    return false;
  for ( int32_t n = 0; n <= a->degree; n++ )
    if ( fabs( a->points[n].x - b->points[n].x ) > tolerance ||
         fabs( a->points[n].y - b->points[n].y ) > tolerance )
      return false;
  return true;
}

static bool
same_cycle( const Arc* a, const Arc* b, size_t count, double tolerance )
{
  for ( size_t turn = 0; turn < count; turn++ )
  {
    size_t n = 0;

    while ( n < count &&
            same_arc( a + n, b + ( n + turn ) % count, tolerance ) )
      n++;
    if ( n == count )
      return true;
  }
  return false;
}

bool
arcs_match( const Arcs* a, const Arcs* b, double tolerance )
{
  if ( a->count != b->count )
    return false;

  for ( size_t first = 0, end = 0; first < a->count; first = end )
  {
    while ( end < a->count && a->arcs[end].contour == a->arcs[first].contour )
      end++;
    if ( !same_cycle( a->arcs + first, b->arcs + first, end - first,
                      tolerance ) )
      return false;
  }
  return true;
}
