/* Hinted cubics against the hinted quadratics of the same font, in pixels. */
/* With --all this prints the manual's figures for whole fonts instead.     */

#include <stdio.h>

#include "shipping.h"

#define FIRST_SIZE 9
#define LAST_SIZE  36

/* Of 255.  An edge on another pixel gives more; rounding gives far less. */
#define VISIBLE 100

typedef struct Tally_
{
  long glyphs; /* that differ visibly at any size */
  long images; /* of one glyph at one size, that do */
  long drawn;

  /* For each font, over all vertical neighbours: the sum of their */
  /* differences, and of the squares.  Sharp edges raise the latter. */
  double steps[2], squares[2];

} Tally;

static int
pixel_at( const FT_GlyphSlotRec* slot, int x, int y )
{
  const int column = x - slot->bitmap_left, row = slot->bitmap_top - y;

  return column >= 0 && column < (int)slot->bitmap.width && row >= 0 &&
             row < (int)slot->bitmap.rows
           ? slot->bitmap.buffer[row * slot->bitmap.pitch + column]
           : 0;
}

/* The greatest difference within the first one's bitmap. */
static int
scan( const Font fonts[2], int which, Tally* tally )
{
  const FT_GlyphSlotRec* own   = fonts[which].face->glyph;
  const FT_GlyphSlotRec* other = fonts[!which].face->glyph;
  int                    most  = 0;

  for ( int row = 0; row <= (int)own->bitmap.rows; row++ )
    for ( int column = 0; column < (int)own->bitmap.width; column++ )
    {
      const int x = own->bitmap_left + column, y = own->bitmap_top - row;
      const int value = pixel_at( own, x, y );
      const int step  = abs( value - pixel_at( own, x, y + 1 ) );
      const int apart = abs( value - pixel_at( other, x, y ) );

      tally->steps[which] += step;
      tally->squares[which] += step * step / 255.0;
      most = apart > most ? apart : most;
    }
  return most;
}

/* Frees the fonts. */
static Tally
compare( Font a, Font b, FT_Int32 second_flags )
{
  Font  fonts[2] = { a, b };
  bool* differs  = calloc( (size_t)a.face->num_glyphs, sizeof( bool ) );
  Tally tally    = { 0 };

  assert_non_null( differs );
  for ( FT_UInt size = FIRST_SIZE; size <= LAST_SIZE; size++ )
  {
    for ( int i = 0; i < 2; i++ )
      assert_int_equal( FT_Set_Pixel_Sizes( fonts[i].face, 0, size ), 0 );

    for ( FT_UInt glyph = 0; glyph < a.face->num_glyphs; glyph++ )
    {
      for ( int i = 0; i < 2; i++ )
        assert_int_equal(
          FT_Load_Glyph( fonts[i].face, glyph,
                         FT_LOAD_RENDER | FT_LOAD_NO_AUTOHINT |
                           FT_LOAD_PEDANTIC | ( i ? second_flags : 0 ) ),
          0 );

      const int first = scan( fonts, 0, &tally );

      tally.drawn++;
      if ( scan( fonts, 1, &tally ) > VISIBLE || first > VISIBLE )
      {
        tally.images++;
        tally.glyphs += !differs[glyph];
        differs[glyph] = true;
      }
    }
  }

  free( differs );
  font_free( fonts );
  font_free( fonts + 1 );
  return tally;
}

static double
sharpness( const Tally* tally, int which )
{
  return tally->squares[which] / tally->steps[which];
}

static void
assert_alike( const Font* cubic, const Font* twin )
{
  for ( FT_UInt version = 35; version <= 40; version += 5 )
  {
    const Tally tally = compare( font_run_by( cubic, "auto", version ),
                                 font_run_by( twin, "off", version ), 0 );

    assert_in_range( tally.images, 0, tally.drawn / 50 );
    assert_true( sharpness( &tally, 0 ) > 0.99 * sharpness( &tally, 1 ) );
  }
}

/* Small serifs are where a cubic's own handles mislead ttfautohint. */
static void
cubics_look_like_their_twin( void** state )
{
  (void)state;
  require_hinting();

  Font font   = ascii_of( GARAMOND );
  Font cubic  = ship( &font, HINTED( TO( CUBIC ) ) );
  Font twin   = ship( &font, HINTED( TO( QUADRATIC ) ) );
  Font hybrid = ship( &font, HINTED( TO( MIXED, HYBRID ) ) );

  assert_alike( &cubic, &twin );
  assert_alike( &hybrid, &hybrid );
  assert_alike( &hybrid, &twin );

  /* The measures can tell: the same outlines, unhinted, are far off. */
  const Tally tally =
    compare( font_run_by( &cubic, "auto", 40 ),
             font_run_by( &cubic, "auto", 40 ), FT_LOAD_NO_HINTING );

  assert_in_range( tally.images, tally.drawn / 10, tally.drawn );
  assert_true( sharpness( &tally, 0 ) > 1.05 * sharpness( &tally, 1 ) );

  font_free( &hybrid );
  font_free( &twin );
  font_free( &cubic );
  font_free( &font );
}

static void
print_row( const char* name, const Font* a, const Font* b, FT_UInt version )
{
  const Tally tally = compare( font_run_by( a, "auto", version ),
                               font_run_by( b, "off", version ), 0 );

  printf( "  %-16s v%u: %4ld glyphs, %.2f%% of images, sharpness %.3f %.3f\n",
          name, version, tally.glyphs,
          100.0 * (double)tally.images / (double)tally.drawn,
          sharpness( &tally, 0 ), sharpness( &tally, 1 ) );
}

static void
print_figures( const char* path )
{
  Font font  = font_from_file( path );
  Font cubic = ship( &font, HINTED( TO( CUBIC ) ) );
  Font twin  = ship( &font, HINTED( TO( QUADRATIC ) ) );
  Font finer = ship(
    &font, HINTED( WITHIN( font.face->units_per_EM * 0.00075, QUADRATIC ) ) );

  printf( "%s, %ld glyphs, against its quadratics\n", font.face->family_name,
          font.face->num_glyphs );
  print_row( "cubics", &cubic, &twin, 35 );
  print_row( "cubics", &cubic, &twin, 40 );
  print_row( "finer quadratics", &finer, &twin, 40 );

  font_free( &finer );
  font_free( &twin );
  font_free( &cubic );
  font_free( &font );
}

int
main( int argc, char** argv )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( cubics_look_like_their_twin ),
  };

  enter_scratch( "convert-twins" );
  if ( argc < 2 || strcmp( argv[1], "--all" ) != 0 )
    return RUN_TESTS( tests );

  print_figures( CANTARELL );
  print_figures( INTER );
  print_figures( GARAMOND );
  return EXIT_SUCCESS;
}
