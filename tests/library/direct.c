/* The loader's direct way gives what the general way and stock FreeType give. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/tttables.h>

#include "fontc.h"
#include "glyf.h"
#include "outline.h"
#include "pair.h"
#include "random_font.h"
#include "stock.h"

enum
{
  HEAD_FORMAT = 53 /* the low byte */
};

static const struct
{
  FT_Int32   flags;
  FT_F26Dot6 width, height;
} modes[] = { { FT_LOAD_NO_SCALE, 640, 640 },
              { FT_LOAD_NO_HINTING, 1024, 1024 },
              { FT_LOAD_NO_HINTING, 500, 500 }, /* a scale of one half */
              { FT_LOAD_NO_HINTING | FT_LOAD_VERTICAL_LAYOUT, 777, 90001 } };

typedef struct
{
  size_t loads; /* of glyphs that have points */
  size_t direct;
  size_t errors;
} Tally;

/* A report needs the stored points, so it always goes the general way. */
static void
assert_same_as_general( Pair*    pair,
                        FT_Face  general,
                        FT_UInt  glyph,
                        FT_Int32 flags )
{
  const FT_Error error = FT_Load_Glyph( pair->face, glyph, flags );
  FT_Cubic_Glyph report;

  assert_int_equal( FT_Cubic_Load_Glyph( general, glyph, flags, &report ),
                    0 );
  assert_int_equal( error, report->error );
  FT_Cubic_Done_Glyph( report );

  const char* difference =
    error ? NULL : slot_difference( pair->face->glyph, general->glyph );

  if ( difference )
    fail_msg( "glyph %u with flags 0x%x: the %s differs", glyph, flags,
              difference );
}

/* Only the general way leaves the stream's position in `glyf`. */
static void
count_load( Tally*   tally,
            FT_Face  face,
            FT_UInt  glyph,
            FT_Int32 flags,
            size_t   glyf_start,
            size_t   glyf_size )
{
  face->stream->pos = 0;
  if ( FT_Load_Glyph( face, glyph, flags ) )
    tally->errors++;
  else if ( face->glyph->outline.n_points )
  {
    tally->loads++;
    tally->direct += face->stream->pos <= glyf_start ||
                     face->stream->pos > glyf_start + glyf_size;
  }
}

static FT_UShort
component_depth( FT_Face face )
{
  return ( (TT_MaxProfile*)FT_Get_Sfnt_Table( face, FT_SFNT_MAXP ) )
    ->maxComponentDepth;
}

static void
compare_font( uint8_t* font, size_t size, bool with_stock, Tally* tally )
{
  Pair         pair = pair_open( font, size, 40 );
  FT_Face      general;
  size_t       glyf_size;
  const size_t glyf_start =
    (size_t)( sfnt_table( font, "glyf", &glyf_size ) - font );

  assert_int_equal(
    open_memory_face( pair.library, font, size, NULL, &general ), 0 );

  for ( size_t n = 0; n < COUNT_OF( modes ); n++ )
  {
    const FT_F26Dot6 width = modes[n].width, height = modes[n].height;

    assert_false(
      FT_Set_Char_Size( pair.face, width, height, 0, 0 ) ||
      FT_Set_Char_Size( general, width, height, 0, 0 ) ||
      STOCK( FT_Set_Char_Size )( pair.stock_face, width, height, 0, 0 ) );

    for ( FT_UInt glyph = 0; glyph < general->num_glyphs; glyph++ )
    {
      assert_same_as_general( &pair, general, glyph, modes[n].flags );
      if ( with_stock )
        pair_assert_same( &pair, glyph, modes[n].flags );
      count_load( tally, pair.face, glyph, modes[n].flags, glyf_start,
                  glyf_size );
    }
  }

  /* FreeType raises this as it meets deeper glyphs. */
  if ( with_stock )
    assert_int_equal( component_depth( pair.face ),
                      component_depth( pair.stock_face ) );
  pair_close( &pair );
}

/* Without the speed layer there is only the general way. */
static void
assert_direct_share( const Tally* tally, size_t least, size_t most )
{
#ifdef FTCUBIC_NO_SPEED_PATCHES
  least = most = 0;
#endif
  assert_in_range( tally->direct, tally->loads * least / 100,
                   tally->loads * most / 100 );
}

static void
real_font( void** state )
{
  Tally  tally = { 0 };
  size_t size;

  require_file( *state );

  uint8_t* font = read_file( *state, &size );

  compare_font( font, size, true, &tally );
  assert_int_equal( tally.direct, 0 );

  tally                                         = ( Tally ){ 0 };
  sfnt_table( font, "head", NULL )[HEAD_FORMAT] = 1;
  compare_font( font, size, true, &tally );

  assert_true( mark_even_runs_cubic( font ) > 1000 );
  compare_font( font, size, false, &tally );
  assert_direct_share( &tally, 90, 100 );
  free( font );
}

static void
damage_table( uint64_t* seed, uint8_t* font, const char* tag, uint32_t count )
{
  size_t   length;
  uint8_t* table = sfnt_table( font, tag, &length );

  while ( count-- )
  {
    const uint32_t place = random_below( seed, (uint32_t)length );

    table[place] ^= (uint8_t)( 1 << random_below( seed, 8 ) );
  }
}

static Tally
compare_random_fonts( Random_Kind kind, bool damaged )
{
  uint64_t seed  = 11;
  Tally    tally = { 0 };

  for ( int32_t round = 0; round < 150; round++ )
  {
    size_t   size;
    uint8_t* font = random_font( &seed, kind, &size );

    if ( damaged )
    {
      damage_table( &seed, font, "glyf", 20 );
      damage_table( &seed, font, "loca", round % 2 );
    }
    compare_font( font, size, kind == RANDOM_QUADRATIC && !damaged, &tally );
    free( font );
  }
  print_message( "%zu loads, %zu of them direct, and %zu errors\n",
                 tally.loads, tally.direct, tally.errors );
  return tally;
}

static void
valid_random_glyphs( void** state )
{
  (void)state;
  for ( Random_Kind kind = RANDOM_QUADRATIC; kind <= RANDOM_CUBIC; kind++ )
  {
    const Tally tally = compare_random_fonts( kind, false );

    assert_int_equal( tally.errors, 0 );
    assert_direct_share( &tally, 100, 100 );
  }
}

static void
unusual_and_damaged_random_glyphs( void** state )
{
  (void)state;
  for ( int32_t damaged = 0; damaged < 2; damaged++ )
  {
    const Tally tally = compare_random_fonts( RANDOM_ANYTHING, damaged );

    assert_true( tally.errors > tally.loads / 10 );
    assert_direct_share( &tally, 50, 99 );
  }
}

/* The font ends where `glyf` does, so a sanitizer sees any read past it. */
static void
compare_glyph_cut_short( const char* hex, size_t length, Tally* tally )
{
  char        source[400];
  size_t      size, glyf_size;
  Fontc_Error error;

  snprintf( source, sizeof source,
            "format 1 loca long patch maxp 30 \"00 01\" glyph o 500 contour "
            "C 0 0 0 90 90 90 90 0 "
            "glyph cut 500 bytes \"%.*s\"",
            (int)( 2 * length ), hex );

  uint8_t* font = fontc_compile( source, &size, &error );

  assert_non_null( font );

  /* The compiler pads glyphs. */
  uint8_t* loca = sfnt_table( font, "loca", NULL );

  loca[11]  = (uint8_t)( loca[7] + length );
  glyf_size = loca[11];

  for ( size_t padding = 0; padding <= 8; padding++ )
  {
    uint8_t* moved =
      sfnt_move_to_end( font, size, "glyf", glyf_size, padding );

    compare_font( moved, size + glyf_size + padding, false, tally );
    free( moved );
  }
  free( font );
}

static void
glyphs_cut_short( void** state )
{
  const char* glyphs[] = {
    /* two contours, an instruction, a repeat and each size of delta */
    "00020000000001000100"
    "00020006"
    "000100"
    "01b696be03"
    "0102101112131415"
    "0304202122232425",
    /* nothing */
    "00000010000001000100",
    /* components with bytes and with words */
    "ffff0000000001000100"
    "002200000102"
    "0003000001020304" };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( glyphs ); n++ )
  {
    const size_t whole = strlen( glyphs[n] ) / 2;

    for ( size_t length = 1; length <= whole; length++ )
    {
      Tally tally = { 0 };

      compare_glyph_cut_short( glyphs[n], length, &tally );
      assert_int_equal( tally.errors > 0, length < whole );
    }
  }
}

/* Closes `text`, and returns how many loads from that font fail. */
static size_t
compare_written( FILE* text, char** source )
{
  Tally       tally = { 0 };
  Fontc_Error error;
  size_t      size;

  fputs( " format 1 patch maxp 30 \"ff ff\"", text );
  fclose( text );

  uint8_t* font = fontc_compile( *source, &size, &error );

  assert_non_null( font );
  compare_font( font, size, true, &tally );
  free( font );
  free( *source );
  return tally.errors;
}

static void
limits_of_stock( void** state )
{
  char*  source;
  size_t size;
  FILE*  text = open_memstream( &source, &size );

  (void)state;
  fputs( "glyph itself 500 box 0 0 0 0 component 0", text );
  assert_int_not_equal( compare_written( text, &source ), 0 );

  /* FreeType 2.14 gives up after 100 levels. */
  text = open_memstream( &source, &size );
  fputs( "glyph dot 500 contour Z 0 0", text );
  for ( int32_t n = 0; n < 110; n++ )
    fprintf( text, " glyph g%d 500 box 0 0 0 0 component %d", n, n );
  assert_int_equal( compare_written( text, &source ) > 0,
                    FREETYPE_MINOR >= 14 );

  for ( int32_t count = 4094; count <= 4095; count++ )
  {
    text = open_memstream( &source, &size );
    fputs( "glyph dots 500", text );
    for ( int32_t n = 0; n < count; n++ )
      fprintf( text, " contour Z %d 0", n );
    assert_int_equal( compare_written( text, &source ) > 0, count == 4095 );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    { "DejaVu Sans", real_font, NULL, NULL,
      SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ) },
    { "Liberation Serif", real_font, NULL, NULL,
      SYSTEM_FONT( "truetype/liberation/LiberationSerif-Italic.ttf" ) },
    cmocka_unit_test( glyphs_cut_short ),
    cmocka_unit_test( limits_of_stock ),
    cmocka_unit_test( valid_random_glyphs ),
    cmocka_unit_test( unusual_and_damaged_random_glyphs ) };

  return RUN_TESTS( tests );
}
