/* Any outline gives stock FreeType's pixels and errors in a gray bitmap of */
/* any shape, wherever it lies and whatever the bitmap held before.         */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>

#include "stock.h"
#include "support.h"

enum
{
  MAX_POINTS   = 240,
  MAX_CONTOURS = MAX_POINTS,
  NUM_ROUNDS   = 1500
};

typedef struct
{
  FT_Vector  points[MAX_POINTS];
  uint8_t    tags[MAX_POINTS];
  uint16_t   ends[MAX_CONTOURS];
  FT_Outline outline;
} Drawing;

/* Often on a pixel's edge, and up to `beyond` pixels outside the bitmap. */
static FT_Pos
random_coordinate( uint64_t* seed, uint32_t pixels, uint32_t beyond )
{
  const FT_Pos at =
    (FT_Pos)random_below( seed, 64 * ( pixels + 2 * beyond ) ) -
    64 * (FT_Pos)beyond;

  return random_below( seed, 4 ) ? at : at & -64;
}

static void
draw_at_random( Drawing* drawing, const FT_Bitmap* bitmap, uint64_t* seed )
{
  static const uint32_t margins[] = { 0, 0, 3, 200 };

  const uint32_t beyond = margins[random_below( seed, COUNT_OF( margins ) )];
  const uint32_t wanted = 1 + random_below( seed, MAX_POINTS - 2 );
  uint16_t       count = 0, contours = 0;

  while ( count < wanted )
  {
    const uint32_t controls = random_below( seed, 3 );

    drawing->tags[count++] = FT_CURVE_TAG_ON;
    for ( uint32_t n = 0; n < controls; n++ )
      drawing->tags[count++] =
        controls == 1 ? FT_CURVE_TAG_CONIC : FT_CURVE_TAG_CUBIC;
    if ( count >= wanted || random_below( seed, 6 ) == 0 )
      drawing->ends[contours++] = (uint16_t)( count - 1 );
  }

  for ( uint32_t n = 0; n < count; n++ )
  {
    FT_Vector* point = drawing->points + n;

    point->x = random_coordinate( seed, bitmap->width, beyond );
    point->y = random_coordinate( seed, bitmap->rows, beyond );
    if ( n > 0 && random_below( seed, 4 ) == 0 )
      point->x = point[-1].x;
    if ( n > 0 && random_below( seed, 4 ) == 0 )
      point->y = point[-1].y;
  }

  /* A lone cubic control is an error. */
  if ( random_below( seed, 20 ) == 0 )
    drawing->tags[random_below( seed, count )] = FT_CURVE_TAG_CUBIC;

  drawing->outline = ( FT_Outline ){
    contours,        count,
    drawing->points, drawing->tags,
    drawing->ends,   random_below( seed, 8 ) ? 0 : FT_OUTLINE_EVEN_ODD_FILL };
}

/* The areas lie on both sides of those that fill one grid, and two. */
static FT_Bitmap
random_shape( uint64_t* seed )
{
  const uint32_t area = 1 + random_below( seed, 4400 );
  const uint32_t side =
    1 + random_below( seed, random_below( seed, 8 ) ? 70 : 2 );
  const uint32_t other = ( area + side - 1 ) / side;
  const bool     wide  = random_below( seed, 2 );

  FT_Bitmap bitmap = { .rows       = wide ? side : other,
                       .width      = wide ? other : side,
                       .num_grays  = 256,
                       .pixel_mode = FT_PIXEL_MODE_GRAY };

  bitmap.pitch = (int)( bitmap.width + random_below( seed, 3 ) ) *
                 ( random_below( seed, 2 ) ? 1 : -1 );
  return bitmap;
}

static void
random_outlines( void** state )
{
  FT_Library library, stock_library;
  uint64_t   seed  = 1;
  size_t     inked = 0, refused = 0;

  (void)state;
  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  assert_int_equal( STOCK( FT_Init_FreeType )( &stock_library ), 0 );

  for ( int32_t round = 0; round < NUM_ROUNDS; round++ )
  {
    FT_Bitmap     ours = random_shape( &seed ), stock = ours;
    const size_t  size  = (size_t)abs( ours.pitch ) * ours.rows;
    const uint8_t paper = (uint8_t)random_below( &seed, 256 );
    Drawing       drawing;

    draw_at_random( &drawing, &ours, &seed );
    ours.buffer  = memset( test_malloc( size ), paper, size );
    stock.buffer = memset( test_malloc( size ), paper, size );

    const FT_Error error =
      FT_Outline_Get_Bitmap( library, &drawing.outline, &ours );

    assert_int_equal( error, STOCK( FT_Outline_Get_Bitmap )(
                               stock_library, &drawing.outline, &stock ) );
    assert_memory_equal( ours.buffer, stock.buffer, size );

    refused += error != 0;
    inked += ours.buffer[size / 2] != paper;
    test_free( ours.buffer );
    test_free( stock.buffer );
  }

  assert_in_range( inked, NUM_ROUNDS / 4, NUM_ROUNDS );
  assert_in_range( refused, 1, NUM_ROUNDS / 10 );
  FT_Done_FreeType( library );
  STOCK( FT_Done_FreeType )( stock_library );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( random_outlines ) };

  return RUN_TESTS( tests );
}
