/* Seeded fonts with any regions, curves, fractions and inferred deltas. */

#include <stdio.h>
#include <stdlib.h>

#include "variation.h"

#define MAX_REGIONS 7

typedef struct Maker_
{
  FILE*    text;
  uint64_t seed;
  uint32_t axes;
  uint32_t regions;
  char     names[MAX_REGIONS][256];

} Maker;

static int
around_zero( Maker* maker, uint32_t range )
{
  return (int)random_below( &maker->seed, 2 * range + 1 ) - (int)range;
}

/* Each region has a peak of its own on its first axis. */
static void
name_region( Maker* maker, uint32_t region )
{
  const uint32_t first = random_below( &maker->seed, maker->axes );
  FILE* name = fmemopen( maker->names[region], sizeof maker->names[0], "w" );

  for ( uint32_t a = 0; a < maker->axes; a++ )
  {
    const double sign = random_below( &maker->seed, 3 ) ? 1 : -1;
    const double peak = 1 - ( a == first ? region / 8.0 : 0 );
    const double near = peak * random_below( &maker->seed, 3 ) / 2;
    const double far  = random_below( &maker->seed, 4 ) ? 1 : peak;

    if ( a == first || !random_below( &maker->seed, 3 ) )
      fprintf( name, " AX0%u %g between %g %g", a, sign * peak,
               sign > 0 ? near : -far, sign > 0 ? far : -near );
  }
  fclose( name );
}

static void
write_operands( Maker* maker, int count, bool fractions )
{
  for ( int i = 0; i < count * ( 1 + (int)maker->regions ); i++ )
    fprintf( maker->text, " %g",
             around_zero( maker, i < count ? 150 : 30 ) +
               ( fractions ? around_zero( maker, 3 ) / 8.0 : 0 ) );
  fprintf( maker->text, " %d blend", count );
}

static void
write_charstring( Maker* maker, bool fractions )
{
  static const struct
  {
    int         operands;
    const char* name;

  } steps[] = { { 4, "rlineto" },
                { 3, "hlineto" },
                { 2, "vlineto" },
                { 6, "rrcurveto" },
                { 8, "rcurveline" },
                { 8, "rlinecurve" },
                { 5, "hhcurveto" },
                { 4, "vvcurveto" },
                { 9, "hvcurveto" },
                { 5, "vhcurveto" },
                { 7, "hflex" },
                { 9, "hflex1" },
                { 1, "hmoveto 9 9 rlineto" },
                { 1, "vmoveto 9 9 rlineto" } };

  fputs( " box 0 0 0 0 charstring", maker->text );
  write_operands( maker, 2, fractions );
  fputs( " rmoveto", maker->text );
  for ( int i = 0; i < 4; i++ )
  {
    const uint32_t step = random_below( &maker->seed, COUNT_OF( steps ) );

    write_operands( maker, steps[step].operands, fractions );
    fprintf( maker->text, " %s", steps[step].name );
  }
}

static void
write_points( Maker* maker )
{
  static const char* const contours[] = {
    "ZQZQQQ", "ZCCZCCCC", "QQQQ", "CCCCCC", "ZZQQZCC", "CCZQZCC", "QZZ" };

  int count = 0;

  for ( int c = 0; c < 2; c++ )
  {
    fputs( " contour", maker->text );
    for ( const char* kind =
            contours[random_below( &maker->seed, COUNT_OF( contours ) )];
          *kind; kind++, count++ )
      fprintf( maker->text, " %c %d %d", *kind, around_zero( maker, 300 ),
               around_zero( maker, 300 ) );
  }

  for ( uint32_t r = 0; r < maker->regions; r++ )
  {
    const uint32_t one_in = 1 + random_below( &maker->seed, 3 );

    fprintf( maker->text, " deltas%s", maker->names[r] );
    for ( int p = 0; p < count; p++ )
      if ( !random_below( &maker->seed, one_in ) )
        fprintf( maker->text, " %d: %d %d", p, around_zero( maker, 150 ),
                 around_zero( maker, 40 ) );
    fprintf( maker->text, " advance: %d 0", around_zero( maker, 50 ) );
  }
}

static Font
random_font( uint64_t seed, bool charstrings, bool fractions )
{
  char*  source;
  size_t size;
  Maker  maker = { .text = open_memstream( &source, &size ), .seed = seed };

  maker.axes    = 1 + random_below( &maker.seed, 5 );
  maker.regions = 1 + random_below( &maker.seed, MAX_REGIONS );

  fputs( charstrings ? "tables cff2" : "format 1 hvar mapped", maker.text );
  for ( uint32_t a = 0; a < maker.axes; a++ )
    fprintf( maker.text, " axis AX0%u -1 0 1", a );
  for ( uint32_t r = 0; r < maker.regions; r++ )
  {
    name_region( &maker, r );
    if ( charstrings )
      fprintf( maker.text, " region%s", maker.names[r] );
  }

  for ( int glyph = 0; glyph < 2; glyph++ )
  {
    fprintf( maker.text, "\nglyph g%d 500", glyph );
    if ( charstrings )
      write_charstring( &maker, fractions );
    else
      write_points( &maker );
  }
  fclose( maker.text );

  Font font = font_from_text( source );

  free( source );
  return font;
}

static void
convert_many( bool charstrings, bool fractions, uint64_t count )
{
  for ( uint64_t seed = 1; seed <= count; seed++ )
  {
    Font            font    = random_font( seed, charstrings, fractions );
    Convert_Options options = TO( CUBIC );

    options.curves = (Convert_Curves)( seed % 3 );
    options.tables = (Convert_Tables)( seed / 3 % 3 );

    Font result = vary_as_advised( &font, options );

    if ( charstrings && !fractions && options.curves == CONVERT_TO_CUBIC &&
         options.tables != CONVERT_TABLES_HYBRID )
      assert_true( result.report.deviation == 0 );
    font_free( &result );
    font_free( &font );
  }
}

static void
whole_charstrings( void** state )
{
  (void)state;
  convert_many( true, false, 27 );
}

static void
charstrings_with_fractions( void** state )
{
  (void)state;
  convert_many( true, true, 27 );
}

static void
points_with_inferred_deltas( void** state )
{
  (void)state;
  convert_many( false, false, 45 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( whole_charstrings ),
    cmocka_unit_test( charstrings_with_fractions ),
    cmocka_unit_test( points_with_inferred_deltas ),
  };

  return RUN_TESTS( tests );
}
