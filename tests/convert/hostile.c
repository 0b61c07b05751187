/* Damaged and malicious fonts, and memory that runs out. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "harness.h"

#define TRIANGLE " contour Z 0 0 0 90 90 0 "

/* The linker sends this program's and the converter's allocations here. */
void*
__real_malloc( size_t size );
void*
__real_calloc( size_t count, size_t size );
void*
__real_realloc( void* block, size_t size );

/* Counts down; the allocation that brings it to 0 fails. */
static long allocations_left;

void*
__wrap_malloc( size_t size )
{
  return --allocations_left ? __real_malloc( size ) : NULL;
}

void*
__wrap_calloc( size_t count, size_t size )
{
  return --allocations_left ? __real_calloc( count, size ) : NULL;
}

void*
__wrap_realloc( void* block, size_t size )
{
  return --allocations_left ? __real_realloc( block, size ) : NULL;
}

static void
assert_text_refused( const char*     source,
                     Convert_Options options,
                     const char*     words )
{
  Font font = font_from_text( source );

  assert_refused( &font, options, words );
  font_free( &font );
}

static void
files_that_are_no_fonts( void** state )
{
  uint8_t text[300] = "Dear reader";

  (void)state;
  assert_refused( &( Font ){ .data = text }, TO( CUBIC ), "empty" );
  assert_refused( &( Font ){ .data = text, .size = sizeof( text ) },
                  TO( CUBIC ), "not a font" );
}

static void
invalid_glyphs_are_named( void** state )
{
  const char* odd = "format 1" NOTDEF "glyph a 500" TRIANGLE
                    "glyph b 500 contour Z 0 0 C 0 90 Z 90 0";

  (void)state;
  assert_text_refused( odd, TO( CUBIC ), "glyph 2 does not load" );
  assert_text_refused( odd, TO( KEEP ), "glyph 2 does not load" );
  assert_text_refused( NOTDEF "glyph a 500 component 9", TO( CUBIC ),
                       "glyph 1 has a damaged list" );
  assert_text_refused( NOTDEF "glyph a 500 bytes \"ffff 0000 0000 0000 0000"
                              "0022 0000 0000\"",
                       TO( KEEP ), "glyph 1 has a damaged list" );
  assert_text_refused( NOTDEF
                       "glyph a 500 box 0 0 0 0 bytes \"ffff 0000 0000 "
                       "0000 0000 0002 0001 0000\"",
                       TO( CUBIC ), "contains itself" );
}

/* Each glyph holds `copies` of the one before; the first is empty. */
static void
assert_tower_refused( int levels, int copies, const char* words )
{
  char  source[1 << 14];
  char* end = source + sprintf( source, NOTDEF );

  for ( int i = 0; i < levels; i++ )
  {
    end +=
      sprintf( end, "glyph g%d 500 bytes \"ffff 0000 0000 0000 0000", i );
    for ( int k = copies; k-- > 0; )
      end += sprintf( end, " 00%s2 %04x 0000", k ? "2" : "0", i );
    end += sprintf( end, "\" " );
  }
  assert_text_refused( source, TO( CUBIC ), words );
  assert_text_refused( source, TO( KEEP ), words );
}

static void
runaway_composites( void** state )
{
  (void)state;
  assert_tower_refused( 65, 1, "more than 64 deep" );
  assert_tower_refused( 40, 2, "add up to more" );
}

static void
coordinates_beyond_truetype( void** state )
{
  (void)state;
  assert_text_refused( NOTDEF "glyph a 500 bytes \"0001 0000 0000 7fff 0000"
                              "0002 0000 01 01 01 7000 7000 9000 0000 0000 "
                              "0100\"",
                       TO( CUBIC ), "too large" );
  assert_text_refused(
    "tables cff2" NOTDEF "glyph a 500 charstring "
    "-30000 0 rmoveto 30000 9 30000 -9 rlineto "
    "-30000 -90 -30000 90 rlineto 30000 0 rmoveto "
    "glyph b 500 charstring 30000 0 rmoveto 9 9 -9 hlineto "
    "-30000 hmoveto -30000 hmoveto 9 9 -9 hlineto",
    TO( CUBIC ), "too far apart" );
}

/* Few bytes that draw much, in every glyph. */
static Font
font_of_subroutines( const char* innermost, int levels, int glyphs )
{
  char* source = malloc( 4096 + 64 * (size_t)glyphs );
  char* end    = source;
  Font  font;

  assert_non_null( source );
  end += sprintf( end, "tables cff2 subr s0 %s ", innermost );
  for ( int i = 1; i <= levels; i++ )
  {
    end += sprintf( end, "subr s%d ", i );
    for ( int k = 0; k < 10; k++ )
      end += sprintf( end, "call s%d ", i - 1 );
  }
  for ( int i = 0; i < glyphs; i++ )
    end += sprintf( end, "glyph g%d 500 charstring 0 hmoveto call s%d ", i,
                    levels );

  font = font_from_text( source );
  free( source );
  return font;
}

static void
subroutines_that_multiply( void** state )
{
  Font points = font_of_subroutines( "1 1 -1 1 rlineto", 4, 300 );
  Font idle   = font_of_subroutines( "1 hmoveto -1 hmoveto", 5, 3000 );
  Font curves =
    font_of_subroutines( "9000 9000 -18000 0 9000 -9000 rrcurveto", 4, 1 );

  (void)state;
  assert_refused( &points, TO( CUBIC, .max_seconds = 600 ), "far more data" );
  assert_refused( &idle, TO( CUBIC, .max_seconds = 0.02 ), "far more work" );
  assert_refused( &curves, TO( QUADRATIC, .max_seconds = 600 ),
                  "more points than TrueType allows" );
  font_free( &curves );
  font_free( &idle );
  font_free( &points );
}

static void
layout_tables_that_multiply( void** state )
{
  (void)state;

  /* One array of 65535 rows by 65535 classes. */
  assert_text_refused( NOTDEF
                       "glyph a 500" TRIANGLE
                       "table GPOS \"00010000 0000 0000 000a  0001 0004"
                       "0004 0000 0001 0008"
                       "0001 0000 0000 ffff 0000 000c  ffff\"",
                       TO( CUBIC ), "far more data" );
}

static void
damaged_variations( void** state )
{
#define VARIABLE                                                             \
  "axis wght 400 400 900" NOTDEF "glyph a 500" TRIANGLE "deltas wght 1 5 5 "

  const Convert_Options upper = TO( KEEP, .tables = CONVERT_TABLES_UPPER );

  (void)state;
  assert_text_refused( VARIABLE "cut gvar -3", upper, "glyph 1 are damaged" );

  /* FreeType 2.13 does not open this one. */
  if ( FREETYPE_MINOR >= 14 )
    assert_text_refused( VARIABLE "patch gvar 6 \"7fff\"", upper, "shared" );
  assert_text_refused( VARIABLE "patch gvar 12 \"0009\"", upper, "number" );
}

/* Either a message, or a font that is sound. */
static bool
survives( const Font* font, Convert_Options options )
{
  Convert_Result result;
  Font           converted;

  if ( !convert_font( font->data, font->size, &options, &result ) )
  {
    assert_true( strlen( result.error ) > 10 );
    assert_null( result.data );
    return false;
  }

  converted = font_from_memory( result.data, result.size, NULL );
  assert_sound( &converted, options.curves != CONVERT_TO_KEEP );
  font_free( &converted );
  return true;
}

static void
random_damage( void** state )
{
  static const char* const paths[] = {
    OWN_FONT( "composite.ttf" ), OWN_FONT( "undeclared.ttf" ),
    OWN_FONT( "hybrid.ttf" ), OWN_FONT( "upper.ttf" ),
    OWN_FONT( "formulas.ttf" ) };

  uint64_t seed      = 8;
  int      converted = 0, rounds = 0;

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
    for ( int round = 0; round < 300; round++, rounds++ )
    {
      Font            font    = { 0 };
      Convert_Options options = TO( CUBIC );

      options.curves = (Convert_Curves)random_below( &seed, 4 );
      options.tables = (Convert_Tables)random_below( &seed, 3 );

      font.data = read_file( paths[i], &font.size );
      for ( uint32_t n = 1 + random_below( &seed, 4 ); n > 0; n-- )
      {
        uint32_t at = random_below( &seed, (uint32_t)font.size );

        font.data[at] = (uint8_t)random_below( &seed, 256 );
      }

      converted += survives( &font, options );
      free( font.data );
    }

  /* Both outcomes are common, or the damage shows nothing. */
  assert_in_range( converted, rounds / 10, rounds - rounds / 10 );
}

static void
fail_each_allocation( Font font, Convert_Options options )
{
  Font expected = convert( &font, options );

  for ( long n = 1;; n++ )
  {
    Convert_Result result;
    bool           ok, reached;

    allocations_left = n;
    ok      = convert_font( font.data, font.size, &options, &result );
    reached = allocations_left <= 0;
    allocations_left = 0;

    assert_int_equal( ok, !reached );
    if ( ok )
      assert_int_equal( result.size, expected.size );
    else
      assert_true( *result.error && !result.data );
    free( result.data );

    if ( !reached )
    {
      assert_true( n > 20 );
      break;
    }
  }
  font_free( &expected );
  font_free( &font );
}

static void
memory_runs_out( void** state )
{
  (void)state;
  fail_each_allocation( font_from_file( OWN_FONT( "composite.ttf" ) ),
                        TO( MIXED, .tables = CONVERT_TABLES_HYBRID ) );
  fail_each_allocation( font_from_file( OWN_FONT( "upper.ttf" ) ),
                        TO( KEEP ) );
  fail_each_allocation(
    font_from_text( "tables cff2" NOTDEF "glyph a 600 charstring "
                    "0.7 0 rmoveto 0 400 600 0 0 -400 rrcurveto" ),
    TO( QUADRATIC ) );
  fail_each_allocation( font_from_file( OWN_FONT( "variable.ttf" ) ),
                        TO( MIXED, .tables = CONVERT_TABLES_HYBRID ) );
  fail_each_allocation(
    font_from_file( OWN_FONT( "variable.ttf" ) ),
    TO( CUBIC, .location = &( long ){ 650L << 16 }, .num_axes = 1 ) );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( files_that_are_no_fonts ),
    cmocka_unit_test( invalid_glyphs_are_named ),
    cmocka_unit_test( runaway_composites ),
    cmocka_unit_test( coordinates_beyond_truetype ),
    cmocka_unit_test( subroutines_that_multiply ),
    cmocka_unit_test( layout_tables_that_multiply ),
    cmocka_unit_test( damaged_variations ),
    cmocka_unit_test( random_damage ),
    cmocka_unit_test( memory_runs_out ),
  };

  return RUN_TESTS( tests );
}
