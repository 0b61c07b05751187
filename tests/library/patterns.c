#include "patterns.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fontc.h"
#include "stock.h"

enum
{
  GLYPHS_A_FONT = 512
};

char
kind_at( const Contour* contour, int32_t n )
{
  const char kind = contour->kinds[( n + contour->count ) % contour->count];

  return kind == 'M' ? 'Z' : kind;
}

Point
point_at( const Contour* contour, int32_t n )
{
  return contour->points[( n + contour->count ) % contour->count];
}

Point
mix( Point a, Point b, double t )
{
  return ( Point ){ a.x + ( b.x - a.x ) * t, a.y + ( b.y - a.y ) * t };
}

void
explicit_add( Explicit* contour, char kind, Point point )
{
  contour->kinds[contour->count]    = kind;
  contour->points[contour->count++] = point;
}

void
explicit_draw( const Explicit* contour, Arcs* arcs )
{
  const int32_t start = (int32_t)strcspn( contour->kinds, "z" );
  Point         rest[3];
  int32_t       degree = 0;

  assert_true( start < contour->count );
  arcs_move( arcs, contour->points[start] );
  for ( int32_t step = 1; step <= contour->count; step++ )
  {
    const int32_t n = ( start + step ) % contour->count;

    assert_true( degree < 3 );
    rest[degree++] = contour->points[n];
    if ( contour->kinds[n] == 'z' )
    {
      arcs_add( arcs, degree, rest );
      degree = 0;
    }
  }
}

FT_Cubic_Glyph
assert_pattern_draws( const Pattern* pattern, Arcs* expected )
{
  FT_Outline*    outline = &pattern->face->glyph->outline;
  FT_Cubic_Glyph glyph;
  int32_t        stored = 0;

  assert_int_equal(
    FT_Load_Glyph( pattern->face, pattern->glyph, FT_LOAD_NO_SCALE ), 0 );

  Arcs actual = arcs_from_outline( outline, 1 );

  if ( !arcs_match( expected, &actual, 1e-9 ) )
    fail_msg( "%s is drawn wrongly",
              pattern->contours[PATTERN_CONTOUR].kinds );
  arcs_free( &actual );
  arcs_free( expected );

  assert_int_equal( FT_Cubic_Load_Glyph( pattern->face, pattern->glyph,
                                         FT_LOAD_NO_SCALE, &glyph ),
                    0 );
  for ( int32_t c = 0; c < NUM_CONTOURS; c++ )
    for ( int32_t n = 0; n < pattern->contours[c].count; n++, stored++ )
    {
      const Contour* contour = &pattern->contours[c];

      assert_int_equal( glyph->stored.points[stored].x,
                        (FT_Pos)contour->points[n].x );
      assert_int_equal( glyph->stored.points[stored].y,
                        (FT_Pos)contour->points[n].y );
      assert_int_equal( "QZC"[(int32_t)glyph->stored.tags[stored]],
                        kind_at( contour, n ) );
    }
  assert_int_equal( glyph->stored.n_points, stored );
  return glyph;
}

/* Points on a parabola, so that no two are in line, and 12 units apart, so */
/* that every half, third and sixth is whole.                               */
static Contour
make_contour( const char* kinds, int32_t level )
{
  Contour contour = { kinds, (int32_t)strlen( kinds ), { { 0, 0 } } };

  for ( int32_t n = 0; n < contour.count; n++ )
    contour.points[n] =
      ( Point ){ 60.0 * n, 12.0 * n * n + 600.0 * ( level - 1 ) };
  return contour;
}

static void
fill_pattern( Pattern* pattern, const char* kinds )
{
  pattern->contours[0] = make_contour( "CCCC", 0 );
  pattern->contours[1] = make_contour( kinds, 1 );
  pattern->contours[2] = make_contour( "ZCCCC", 2 );
}

static uint8_t*
compile_patterns( char     kinds[][9],
                  uint32_t count,
                  int32_t  format,
                  size_t*  size )
{
  char*       source;
  FILE*       text = open_memstream( &source, size );
  Pattern     pattern;
  Fontc_Error error;

  fprintf( text, "format %d\n", format );
  for ( uint32_t g = 0; g < count; g++ )
  {
    fill_pattern( &pattern, kinds[g] );
    fprintf( text, "glyph g%u 500", g );
    for ( const Contour* c = pattern.contours;
          c < pattern.contours + NUM_CONTOURS; c++ )
    {
      fputs( " contour", text );
      for ( int32_t n = 0; n < c->count; n++ )
        fprintf( text, " %c%s %d %d", kind_at( c, n ),
                 c->kinds[n] == 'M' ? "7" : "", (int32_t)c->points[n].x,
                 (int32_t)c->points[n].y );
    }
    fputc( '\n', text );
  }
  fclose( text );

  uint8_t* font = fontc_compile( source, size, &error );

  if ( !font )
    fail_msg( "%s", error.message );
  free( source );
  return font;
}

/* The patterns in order of length, counted from 1.  False past the last. */
static bool
spell_pattern( const char* alphabet,
               int32_t     max_points,
               size_t      number,
               char*       kinds )
{
  const size_t base = strlen( alphabet );

  for ( ; number; number = ( number - 1 ) / base )
  {
    if ( max_points-- == 0 )
      return false;
    *kinds++ = alphabet[( number - 1 ) % base];
  }
  *kinds = '\0';
  return true;
}

void
for_each_pattern( const char* alphabet,
                  int32_t     max_points,
                  int32_t     format,
                  const char* reading,
                  void ( *judge )( const Pattern* ) )
{
  FT_Library library, stock;
  uint32_t   count = GLYPHS_A_FONT;

  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  assert_int_equal( STOCK( FT_Init_FreeType )( &stock ), 0 );

  for ( size_t done = 0; count == GLYPHS_A_FONT; done += count )
  {
    char    kinds[GLYPHS_A_FONT][9];
    Pattern pattern;
    size_t  size;

    for ( count = 0; count < GLYPHS_A_FONT &&
                     spell_pattern( alphabet, max_points, done + count + 1,
                                    kinds[count] );
          count++ )
      ;

    uint8_t* font = compile_patterns( kinds, count, format, &size );

    assert_int_equal(
      open_memory_face( library, font, size, reading, &pattern.face ), 0 );
    assert_int_equal( STOCK( FT_New_Memory_Face )( stock, font, (FT_Long)size,
                                                   0, &pattern.stock_face ),
                      0 );
    for ( pattern.glyph = 0; pattern.glyph < count; pattern.glyph++ )
    {
      fill_pattern( &pattern, kinds[pattern.glyph] );
      judge( &pattern );
    }
    FT_Done_Face( pattern.face );
    STOCK( FT_Done_Face )( pattern.stock_face );
    free( font );
  }

  FT_Done_FreeType( library );
  STOCK( FT_Done_FreeType )( stock );
}
