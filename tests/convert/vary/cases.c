/* Variable fonts that each try one thing. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>
#include <freetype/ftoutln.h>

#include "variation.h"

#define HYBRID .tables = CONVERT_TABLES_HYBRID

#define WEIGHT " axis wght 400 400 900 "
#define CFF2   "tables cff2" WEIGHT "region wght 1" NOTDEF

/* An arch whose right leg moves. */
#define ARCH " 0 300 400 90 1 blend 0 0 -300 rrcurveto "

#define TRIANGLE " contour Z 0 0 0 90 90 0 "

static void
go_to_weight( const Font* font, FT_Fixed weight )
{
  weight <<= 16;
  assert_int_equal( FT_Set_Var_Design_Coordinates( font->face, 1, &weight ),
                    0 );
}

static void
our_font_in_every_direction( void** state )
{
  Font font = font_from_file( OWN_FONT( "variable.ttf" ) );

  (void)state;
  for ( int n = 0; n < 9; n++ )
  {
    Convert_Options options = TO( CUBIC );

    options.curves = (Convert_Curves)( n % 3 );
    options.tables = (Convert_Tables)( n / 3 );

    Font result = vary_faithfully( &font, options, 1 );

    if ( options.tables == CONVERT_TABLES_HYBRID ||
         ( options.tables == CONVERT_TABLES_LOWER &&
           options.curves == CONVERT_TO_QUADRATIC ) )
      assert_sanitizer_accepts( &result );
    font_free( &result );
  }
  font_free( &font );
}

static void
a_hybrid_keeps_cubics_and_gains_quadratics( void** state )
{
  Font font   = font_from_file( OWN_FONT( "variable.ttf" ) );
  Font upper  = convert( &font, TO( KEEP, .tables = CONVERT_TABLES_UPPER ) );
  Font hybrid = vary_faithfully( &font, TO( KEEP, HYBRID ), 1 );

  (void)state;
  assert_same_table( &upper, &hybrid, "GVAR" );
  assert_sanitizer_accepts( &hybrid );
  font_free( &hybrid );
  font_free( &upper );
  font_free( &font );
}

/* Each pair differs in one master only. */
static void
choices_hold_in_all_masters( void** state )
{
  Font font = font_from_text(
    CFF2
    "glyph closed 500 charstring 0 0 rmoveto 0 90 90 0 -90 -90 rlineto"
    " glyph ajar 500 charstring 0 0 rmoveto 0 90 90 0"
    " -90 9 1 blend -90 rlineto"
    " glyph still 500 charstring 0 0 rmoveto 0 80 0 0 90 0 rlineto"
    " glyph opens 500 charstring 0 0 rmoveto 0 80 0 7 1 blend 0 90 0 rlineto"
    " glyph midway 500 charstring 0 0 rmoveto 0 40 20 20 30 0"
    " 30 0 20 -20 0 -40 rrcurveto"
    " glyph aside 500 charstring 0 0 rmoveto 0 40 20 20 30 5 1 blend 0"
    " 30 0 20 -20 0 -40 rrcurveto" );
  Font result = vary_faithfully( &font, WITHIN( 0, CUBIC ), 1 );

  static const size_t points[] = { 0, 3, 4, 3, 4, 6, 7 };

  (void)state;
  for ( uint32_t glyph = 1; glyph < COUNT_OF( points ); glyph++ )
    assert_int_equal( strlen( point_kinds( &result, glyph ) ),
                      points[glyph] );
  font_free( &result );
  font_free( &font );
}

static void
copies_may_drift_but_not_differ( void** state )
{
  Font font = font_from_text(
    CFF2 "glyph n 500 charstring 0 0 rmoveto" ARCH
         "glyph dot 500 charstring 0 0 rmoveto 50 50 -50 vlineto"
         " glyph both 500 charstring 10 0 20 0 2 blend rmoveto" ARCH
         "-200 500 -45 30 2 blend rmoveto 50 50 -50 vlineto"
         " glyph bolder 500 charstring 0 0 rmoveto"
         " 0 300 400 91 1 blend 0 0 -300 rrcurveto"
         " glyph half_off 500 charstring 0 0 0.5 0 2 blend rmoveto" ARCH );
  Font result = vary_faithfully( &font, TO( CUBIC, HYBRID ), 1 );

  (void)state;
  assert_string_equal( components_text( &result, 4 ), "" );
  assert_string_equal( components_text( &result, 5 ), "" );
  assert_int_equal( strlen( components_text( &result, 3 ) ), 3 );
  assert_int_equal( result.report.shifted_copies, 1 );
  font_free( &result );
  font_free( &font );
}

/* Each axis moves a corner by half a unit.  That is within 0.75 at every */
/* master, but rounding six of them one way or the other adds up to 1.5.  */
static void
the_worst_place_is_no_master( void** state )
{
  Font font = font_from_text(
    "tables cff2 axis AAAA 0 0 1 axis BBBB 0 0 1 axis CCCC 0 0 1"
    " axis DDDD 0 0 1 axis EEEE 0 0 1 axis FFFF 0 0 1 region AAAA 1"
    " region BBBB 1 region CCCC 1 region DDDD 1 region EEEE 1 region FFFF "
    "1" NOTDEF "glyph a 500 charstring 0 0 rmoveto"
    " 90 0.5 0.5 0.5 0.5 0.5 0.5 1 blend 90 hlineto" );

  (void)state;
  assert_refused( &font, TO( CUBIC ),
                  "moves glyph 1 by more than the tolerance of 1 " );
  assert_refused( &font, WITHIN( 1.49, CUBIC ), "--tolerance 1.55 would do" );

  Font result = vary_as_advised( &font, TO( CUBIC ) );
  int  axes   = 0;

  assert_true( result.report.deviation >= 1.5 );
  assert_int_equal( result.report.deviation_glyph, 1 );
  for ( const char* at = result.report.deviation_location;
        ( at = strstr( at, "=1" ) ); at++ )
    axes++;
  assert_int_equal( axes, 3 );
  font_free( &result );
  font_free( &font );
}

/* The second delta makes up for the rounding of the first. */
static void
masters_round_alone( void** state )
{
  Font font = font_from_text(
    "tables cff2" WEIGHT "region wght 1 region wght 0.5 between 0 1" NOTDEF
    "glyph a 500 charstring 0 0 rmoveto 90.25 0.125 0.375 1 blend 90 "
    "hlineto" );
  Font result = vary_faithfully( &font, TO( CUBIC ), 1 );

  (void)state;
  assert_true( fabs( result.report.deviation - 0.375 ) < 1e-9 );
  assert_string_equal( result.report.deviation_location, "wght=900" );
  font_free( &result );
  font_free( &font );
}

static void
deltas_are_inferred_and_tuples_shared( void** state )
{
  char*  source;
  size_t size;
  FILE*  text = open_memstream( &source, &size );

  /* A saw that is stretched to twice its width. */
  (void)state;
  fputs( CFF2 "glyph saw 500 charstring 0 0 rmoveto", text );
  for ( int i = 0; i < 20; i++ )
    fprintf( text, " 10 10 1 blend %d rlineto", i % 2 ? -30 : 30 );
  fclose( text );

  Font        font   = font_from_text( source );
  Font        result = vary_faithfully( &font, WITHIN( 0, CUBIC ), 1 );
  const Table gvar   = table_of( &result, "gvar" );

  /* Header, three offsets and a peak; then a tuple with two points. */
  assert_int_equal( number_at( gvar, 6, 2 ), 1 );
  assert_true( gvar.size <= 20 + 6 + 2 + 18 );
  font_free( &result );
  font_free( &font );
  free( source );
}

static void
composites_stay_unless_they_cannot( void** state )
{
  Font font = font_from_text(
    "format 1 axis wght 400 400 900 glyph .notdef 500"
    " glyph n 500 contour Z 0 0 C 0 301 403 307 Z 400 0"
    " deltas wght 1 0 0 0 9 91 7 90 0"
    " glyph turned 500 component n matrix 0 1 -1 0 offset 400 0"
    " deltas wght 1 0: 30 5"
    " glyph nested 500 component turned component n scale 0.5 offset 0 500"
    " deltas wght 1 1: 10 40"
    " glyph huge 900 component n scale 1.99"
    " glyph matched 500 component n component n match 3 0"
    " glyph adrift 500 contour Z 0 0 C 0 200 300 200 Z 300 0 bearing 25"
    " deltas wght 1 3: 10 0"
    " glyph on_adrift 500 component adrift offset 0 50" );
  Font result = convert( &font, TO( QUADRATIC ) );

  (void)state;
  assert_string_equal( components_text( &result, 2 ), "1" );
  assert_string_equal( components_text( &result, 3 ), "2 1" );
  assert_string_equal( components_text( &result, 4 ), "" );
  assert_string_equal( components_text( &result, 5 ), "1 1" );
  assert_string_equal( components_text( &result, 7 ), "6" );
  font_free( &result );

  result = vary_faithfully( &font, TO( QUADRATIC ), 1 );
  font_free( &result );
  font_free( &font );
}

/* Both tables have one region, the bold end, and a row of one byte for each */
/* of two glyphs.  `VVAR` maps the origins to two further rows.              */
#define STORE( rows )                                                        \
  "\"0001 0000000c 0001 00000016  0001 0001 0000 4000 4000\" \"" rows "\" "

static void
charstrings_get_phantom_points( void** state )
{
  Font font = font_from_text(
    CFF2
    "vertical 1000 0 glyph n 500 vertical 1000 100 charstring 0 0 "
    "rmoveto" ARCH "table VORG \"0001 0000 0370 0000\" "
    "table HVAR \"00010000 00000014 00000000 00000000 00000000\" " STORE(
      "0002 0000 0001 0000  00 5a" ) "table VVAR \"00010000 0000001e "
                                     "00000000 00000000 00000000 00000018\" "
                                     "\"00 07 0002 02 03\" " STORE(
                                       "0004 0000 0001 0000  00 28 00 e2" ) );
  Font result = vary_faithfully( &font, TO( CUBIC, HYBRID ), 1 );

  (void)state;
  hide_metric_deltas( &result );

  Font                    bare    = font_read_as( &result, "auto" );
  const FT_Glyph_Metrics* metrics = &bare.face->glyph->metrics;

  go_to_weight( &bare, 900 );
  assert_int_equal( FT_Load_Glyph( bare.face, 1, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( metrics->horiAdvance, 500 + 90 );
  assert_int_equal( metrics->vertAdvance, 1000 + 40 );
  assert_int_equal( metrics->horiBearingY + metrics->vertBearingY, 880 - 30 );
  font_free( &bare );
  font_free( &result );
  font_free( &font );
}

/* Its box bounds its layers, and comes from two points that have no ink. */
static void
a_colour_glyph_keeps_its_corners( void** state )
{
  Font font =
    font_from_text( "axis wght 400 400 900 glyph .notdef 500"
                    " glyph base 500 contour Z 10 -20 contour Z 300 400"
                    " deltas wght 1 1: 50 0"
                    " glyph layer 500 contour Z 10 0 Q 100 400 Z 300 0"
                    " table COLR \"0000 0001 0000000e 00000014 0001\""
                    " \"0001 0000 0001 0002 ffff\"" );
  Font    result = convert( &font, TO( CUBIC ) );
  FT_BBox box;

  (void)state;
  go_to_weight( &result, 900 );
  assert_int_equal( FT_Load_Glyph( result.face, 1, FT_LOAD_NO_SCALE ), 0 );
  FT_Outline_Get_CBox( &result.face->glyph->outline, &box );
  assert_memory_equal( &box, ( &( FT_BBox ){ 10, -20, 350, 400 } ),
                       sizeof box );
  font_free( &result );
  font_free( &font );
}

static void
every_operator_of_charstrings( void** state )
{
  Font font = font_from_text(
    "tables cff2" WEIGHT "region wght 1 subr side 0 50 9 1 blend rlineto"
    " gsubr top 70 hlineto call side" NOTDEF
    "glyph hints 500 charstring 0 vsindex 0 9 20 9 hstemhm 0 9 3 1 blend"
    " hintmask \"e0\" 5 5 rmoveto call side cntrmask \"15\" call top"
    " glyph flexes 500 charstring 0 0 rmoveto"
    " 9 1 9 2 9 0 9 0 9 -2 7 1 blend 9 -1 50 flex"
    " 9 1 9 2 9 3 9 0 9 -2 7 4 1 blend flex1"
    " 1 9 2 9 3 9 4 1 blend 0 9 -2 9 7 flex1" );
  Font result = vary_faithfully( &font, WITHIN( 0, CUBIC ), 1 );

  (void)state;
  font_free( &result );
  font_free( &font );
}

static void
threads_change_nothing( void** state )
{
  char*  source;
  size_t size;
  FILE*  text = open_memstream( &source, &size );

  (void)state;
  fputs( CFF2, text );
  for ( int i = 0; i < 600; i++ )
    fprintf( text,
             " glyph g%d 500 charstring 0 0 rmoveto 0 %d 400 %d 1 blend"
             " 0 0 -300 rrcurveto",
             i, 200 + i, i % 97 );
  fclose( text );

  Font font = font_from_text( source );
  Font one  = convert( &font, TO( QUADRATIC ) );
  Font two  = convert( &font, TO( QUADRATIC, .jobs = 2 ) );

  assert_int_equal( one.size, two.size );
  assert_memory_equal( one.data, two.data, one.size );
  font_free( &two );
  font_free( &one );
  font_free( &font );
  free( source );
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
refusals_name_the_way_out( void** state )
{
  static const char* const paths[]   = { OWN_FONT( "layers.otf" ),
                                         OWN_FONT( "formulas-variable.ttf" ) };
  static const char        way_out[] = "--variations or --named-instance";

  Font font = font_from_file( OWN_FONT( "variable.ttf" ) );

  (void)state;
  assert_refused( &font, TO( CUBIC, .remove_overlaps = true ), way_out );
  assert_refused( &font, TO( CUBIC, .reading = "bspline" ), way_out );
  font_free( &font );

  for ( size_t i = 0; i < COUNT_OF( paths ); i++ )
  {
    font = font_from_file( paths[i] );
    assert_refused( &font, TO( CUBIC ), way_out );
    font_free( &font );
  }
}

static void
damage_is_named( void** state )
{
#define GLYPH CFF2 "glyph a 500 box 0 0 0 0 charstring 0 0 rmoveto "
  static const char* const cases[][2] = {
    { GLYPH "1 2 3 rlineto", "lacks an operand" },
    { GLYPH "1 5 blend", "lacks an operand" },
    { GLYPH "1 2 3 1 blend 1 blend hlineto", "vary themselves" },
    { GLYPH "3 vsindex 1 2 1 blend hlineto", "regions that are not there" },
    { GLYPH "0 callsubr", "not there" },
    { GLYPH "\"1c 01\"", "cut short" },
    { GLYPH "-107 callsubr subr loop -107 callsubr", "too deeply" },
    { GLYPH "9 0 90 1 blend 1 1 1 1 1 1 1 1 5 flex1", "only some masters" },
    { GLYPH "9 30000 1 blend 9 9 30000 1 blend hlineto", "glyph 1" },
    { GLYPH "20000 20000 1 blend 9 hlineto", "too large for TrueType" },
    { GLYPH "9 9 hlineto table HVAR \"00010000 00000099\"", "'HVAR'" },
    { WEIGHT NOTDEF "glyph a 500" TRIANGLE "deltas wght 1 1 2 3 4 5 6"
                    " cut gvar -4",
      "glyph 1 are damaged" },
    { WEIGHT NOTDEF "glyph a 500" TRIANGLE "deltas wght 1 1 2 drop fvar",
      "axes are missing" } };

  (void)state;
  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
    assert_text_refused( cases[i][0], TO( CUBIC ), cases[i][1] );
}

/* A few kilobytes that would take gigabytes. */
static void
too_many_deltas_are_refused( void** state )
{
  char*  source;
  size_t size;
  FILE*  text = open_memstream( &source, &size );

  (void)state;
  fputs( WEIGHT NOTDEF "glyph a 500 contour Z", text );
  for ( int i = 0; i < 2000; i++ )
    fprintf( text, " %d %d", i, i % 2 );
  for ( int i = 1; i <= 600; i++ )
    fprintf( text, " deltas wght %g 0: 1 1", i / 1024.0 );
  fclose( text );

  assert_text_refused( source, TO( CUBIC ), "points times its regions" );
  free( source );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( our_font_in_every_direction ),
    cmocka_unit_test( a_hybrid_keeps_cubics_and_gains_quadratics ),
    cmocka_unit_test( choices_hold_in_all_masters ),
    cmocka_unit_test( copies_may_drift_but_not_differ ),
    cmocka_unit_test( the_worst_place_is_no_master ),
    cmocka_unit_test( masters_round_alone ),
    cmocka_unit_test( deltas_are_inferred_and_tuples_shared ),
    cmocka_unit_test( composites_stay_unless_they_cannot ),
    cmocka_unit_test( charstrings_get_phantom_points ),
    cmocka_unit_test( a_colour_glyph_keeps_its_corners ),
    cmocka_unit_test( every_operator_of_charstrings ),
    cmocka_unit_test( threads_change_nothing ),
    cmocka_unit_test( refusals_name_the_way_out ),
    cmocka_unit_test( damage_is_named ),
    cmocka_unit_test( too_many_deltas_are_refused ),
  };

  return RUN_TESTS( tests );
}
