#include "distance.h"

#include <math.h>
#include <stdlib.h>

#include <freetype/ftoutln.h>

#include "stock.h"

#if !HB_VERSION_ATLEAST( 7, 0, 0 )
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

#define FLATNESS 0.02

/* Even a straight line has vertices inside it. */
#define MIN_EDGES 3

typedef struct Edge_
{
  double x[2], y[2];

} Edge;

typedef struct Polygon_
{
  Edge*  edges;
  size_t count, capacity;
  double x, y;

} Polygon;

static double
de_casteljau( const double* values, int degree, double t )
{
  double v[4] = { values[0], values[1], values[2], values[3] };

  for ( int n = degree; n > 0; n-- )
    for ( int i = 0; i < n; i++ )
      v[i] += t * ( v[i + 1] - v[i] );
  return v[0];
}

/* Index 0 of `x` and `y` is for the pen's position. */
static int
add_curve( Polygon* p, int degree, double x[4], double y[4] )
{
  double bend = 0;
  size_t edges;

  x[0] = p->x;
  y[0] = p->y;
  for ( int i = 0; i + 2 <= degree; i++ )
    bend = fmax( bend, hypot( x[i] - 2 * x[i + 1] + x[i + 2],
                              y[i] - 2 * y[i + 1] + y[i + 2] ) );
  if ( bend == 0 && x[degree] == x[0] && y[degree] == y[0] )
    return 0;

  edges = MIN_EDGES +
          (size_t)sqrt( degree * ( degree - 1 ) * bend / ( 8 * FLATNESS ) );
  if ( p->count + edges > p->capacity )
  {
    p->capacity = 2 * ( p->count + edges );
    p->edges    = test_realloc( p->edges, p->capacity * sizeof( Edge ) );
  }

  for ( size_t i = 1; i <= edges; i++ )
  {
    double t    = (double)i / (double)edges;
    Edge   edge = { { p->x, de_casteljau( x, degree, t ) },
                    { p->y, de_casteljau( y, degree, t ) } };

    p->edges[p->count++] = edge;
    p->x                 = edge.x[1];
    p->y                 = edge.y[1];
  }
  p->x = x[degree];
  p->y = y[degree];
  return 0;
}

static int
add_vectors( Polygon* p, int degree, const FT_Vector* const* points )
{
  double x[4] = { 0 }, y[4] = { 0 };

  for ( int i = 0; i < degree; i++ )
  {
    x[i + 1] = (double)points[i]->x / 64;
    y[i + 1] = (double)points[i]->y / 64;
  }
  return add_curve( p, degree, x, y );
}

static int
ft_move( const FT_Vector* to, void* user )
{
  Polygon* p = user;

  p->x = (double)to->x / 64;
  p->y = (double)to->y / 64;
  return 0;
}

static int
ft_line( const FT_Vector* to, void* user )
{
  return add_vectors( user, 1, &to );
}

static int
ft_conic( const FT_Vector* a, const FT_Vector* to, void* user )
{
  return add_vectors( user, 2, ( const FT_Vector*[] ){ a, to } );
}

static int
ft_cubic( const FT_Vector* a,
          const FT_Vector* b,
          const FT_Vector* to,
          void*            user )
{
  return add_vectors( user, 3, ( const FT_Vector*[] ){ a, b, to } );
}

static void
hb_move( hb_draw_funcs_t* funcs,
         void*            data,
         hb_draw_state_t* state,
         float            x,
         float            y,
         void*            user )
{
  Polygon* p = data;

  (void)funcs, (void)state, (void)user;
  p->x = x;
  p->y = y;
}

static void
hb_line( hb_draw_funcs_t* funcs,
         void*            data,
         hb_draw_state_t* state,
         float            x,
         float            y,
         void*            user )
{
  (void)funcs, (void)state, (void)user;
  add_curve( data, 1, ( double[4] ){ 0, x }, ( double[4] ){ 0, y } );
}

static void
hb_cubic( hb_draw_funcs_t* funcs,
          void*            data,
          hb_draw_state_t* state,
          float            x1,
          float            y1,
          float            x2,
          float            y2,
          float            x,
          float            y,
          void*            user )
{
  (void)funcs, (void)state, (void)user;
  add_curve( data, 3, ( double[4] ){ 0, x1, x2, x },
             ( double[4] ){ 0, y1, y2, y } );
}

/* NULL unless the file is a plain sfnt with charstrings. */
static hb_font_t*
open_charstrings( const Font* font )
{
  return number_at( ( Table ){ font->data, font->size }, 0, 4 ) ==
             HB_TAG( 'O', 'T', 'T', 'O' )
           ? new_shaper( font )
           : NULL;
}

static void
flatten( const Drawer* drawer, uint32_t glyph, Polygon* p )
{
  static const FT_Outline_Funcs funcs = { ft_move,  ft_line, ft_conic,
                                          ft_cubic, 0,       0 };

  p->count = 0;
  if ( drawer->font )
  {
    hb_draw_funcs_t* draw = hb_draw_funcs_create();

    hb_draw_funcs_set_move_to_func( draw, hb_move, NULL, NULL );
    hb_draw_funcs_set_line_to_func( draw, hb_line, NULL, NULL );
    hb_draw_funcs_set_cubic_to_func( draw, hb_cubic, NULL, NULL );
    hb_font_draw_glyph( drawer->font, glyph, draw, p );
    hb_draw_funcs_destroy( draw );
    return;
  }

  assert_int_equal(
    ( drawer->is_stock ? STOCK( FT_Load_Glyph ) : FT_Load_Glyph )(
      drawer->face, glyph, FT_LOAD_NO_HINTING ),
    0 );
  assert_int_equal(
    FT_Outline_Decompose( &drawer->face->glyph->outline, &funcs, p ), 0 );
}

static double
squared_distance( const Edge* e, double x, double y )
{
  double dx = e->x[1] - e->x[0], dy = e->y[1] - e->y[0];
  double along = ( x - e->x[0] ) * dx + ( y - e->y[0] ) * dy;
  double whole = dx * dx + dy * dy;
  double t     = along <= 0 ? 0 : along >= whole ? 1 : along / whole;

  x -= e->x[0] + t * dx;
  y -= e->y[0] + t * dy;
  return x * x + y * y;
}

/* Squared, and at least `worst`.  A vertex needs only some edge that near, */
/* and the search for one spreads from the edge that served last.           */
static double
farthest_vertex( const Polygon* from, const Polygon* to, double worst )
{
  size_t last = 0;

  for ( size_t n = 0; n < from->count; n++ )
  {
    const Edge* e = from->edges + n;

    double nearest = INFINITY;
    size_t centre  = last;

    for ( size_t k = 1; k <= to->count && nearest > worst; k++ )
    {
      size_t i = centre + ( k % 2 ? k / 2 : to->count - k / 2 );
      double d;

      i -= i >= to->count ? to->count : 0;
      d = squared_distance( to->edges + i, e->x[0], e->y[0] );
      if ( d < nearest )
      {
        nearest = d;
        last    = i;
      }
    }
    worst = nearest > worst ? nearest : worst;
  }
  return worst;
}

double
glyph_distance( const Drawer* a,
                const Drawer* b,
                uint32_t      glyph,
                double        least )
{
  Polygon first = { 0 }, second = { 0 };

  flatten( a, glyph, &first );
  flatten( b, glyph, &second );

  const double worst = farthest_vertex(
    &second, &first, farthest_vertex( &first, &second, least * least ) );

  test_free( first.edges );
  test_free( second.edges );
  return worst > least * least ? sqrt( worst ) : least;
}

static bool
is_formula( FT_Face face, uint32_t glyph )
{
  FT_Cubic_Glyph loaded;

  assert_int_equal(
    FT_Cubic_Load_Glyph( face, glyph, FT_LOAD_NO_HINTING, &loaded ), 0 );
  assert_int_equal( loaded->error, 0 );

  const bool found = loaded->num_terms > 0;

  FT_Cubic_Done_Glyph( loaded );
  return found;
}

double
font_distance( const Font* a, const Font* b, uint32_t* worst_glyph )
{
  hb_font_t* charstrings = open_charstrings( a );
  double     worst       = 1e-6;

  *worst_glyph = 0;
  assert_int_equal( a->face->num_glyphs, b->face->num_glyphs );

  for ( uint32_t glyph = 0; glyph < a->face->num_glyphs; glyph++ )
  {
    const Drawer first = {
      .face = a->face,
      .font =
        charstrings && !is_formula( a->face, glyph ) ? charstrings : NULL };
    const double distance =
      glyph_distance( &first, &( Drawer ){ .face = b->face }, glyph, worst );

    assert_int_equal( a->face->glyph->advance.x, b->face->glyph->advance.x );
    if ( distance > worst )
      *worst_glyph = glyph;
    worst = distance;
  }

  hb_font_destroy( charstrings );
  return worst;
}
