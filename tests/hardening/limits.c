/* The library's limits, each from both sides, in 512 MB of address space. */
/* The time of each refusal is printed for the record, but not judged.     */

#include <sys/resource.h>
#include <time.h>

#include "../../ftcubic/ftlimits.h"
#include "draft.h"

#define SQUARE "glyph square 500 contour Z 0 0  0 100  100 100  100 0\n"

typedef void ( *Writer )( FILE* text, int32_t amount );

typedef struct
{
  Writer      write;
  const char* reading;
  int32_t     allowed;
  int32_t     refused;
  const char* settings;
} Case;

/* Every second control implies a point. */
static void
controls( FILE* text, int32_t count )
{
  fputs( "format 1 glyph g 500 contour C", text );
  for ( int32_t n = 0; n < count; n++ )
    fprintf( text, " %d %d", n % 100, n % 7 );
}

static void
stored_points( FILE* text, int32_t copies )
{
  fputs( "glyph many 500 contour Z", text );
  for ( int32_t n = 0; n < 30000; n++ )
    fprintf( text, " %d 0", n );
  fputs( " glyph g 500", text );
  while ( copies-- )
    fputs( " component 0", text );
}

static void
empty_components( FILE* text, int32_t count )
{
  fputs( "glyph empty 500 glyph g 500", text );
  while ( count-- )
    fputs( " component 0", text );
}

static void
nested_formulas( FILE* text, int32_t levels )
{
  fputs( "format 2 " SQUARE, text );
  for ( int32_t n = 0; n < levels; n++ )
    fprintf( text, "glyph g%d 500 component %d composer 7\n", n, n );
}

/* The empty background is an operand too. */
static void
operands( FILE* text, int32_t count )
{
  fputs( "format 2 " SQUARE "glyph g 500", text );
  for ( int32_t n = 1; n < count; n++ )
    fprintf( text, " component 0 offset %d %d composer 7", n % 64 * 200,
             n / 64 * 200 );
}

static void
waiting_layers( FILE* text, int32_t count )
{
  fputs( "tables cff2 glyph g 500 charstring 0 0 rmoveto 9 9 -9 hlineto",
         text );
  while ( count-- )
    fputs( " endlayer", text );
}

static void
write_doubling( FILE*       text,
                const char* start,
                const char* option,
                int32_t     levels )
{
  fputs( start, text );
  for ( int32_t n = 0; n < levels; n++ )
    fprintf( text,
             "glyph g%d 500 box 0 0 0 0 component %d %s component %d %s\n", n,
             n, option, n, option );
}

static void
doubling_formula( FILE* text, int32_t levels )
{
  write_doubling( text, "format 2 " SQUARE, "composer 3", levels );
}

static void
doubling_empty_composite( FILE* text, int32_t levels )
{
  write_doubling( text, "glyph empty 500\n", "", levels );
}

static void
doubling_subroutines( FILE* text, int32_t levels )
{
  fputs( "tables cff2 subr s0 endlayer 7 boolcomp\n", text );
  for ( int32_t n = 0; n < levels; n++ )
    fprintf( text, "subr s%d call s%d call s%d call s%d call s%d\n", n + 1, n,
             n, n, n );
  fprintf( text, "glyph g 500 charstring endlayer call s%d", levels );
}

/* Nearly every edge crosses nearly every other. */
static void
scribble( FILE* text, int32_t count )
{
  uint64_t seed = 1;

  fputs( "format 2 glyph scribble 500 contour Z", text );
  while ( count-- )
    fprintf( text, " %u %u", random_below( &seed, 30000 ),
             random_below( &seed, 30000 ) );
  fputs( " glyph g 500 component 0 composer 7", text );
}

/* Returns whether a limit stopped the font's last glyph. */
static bool
is_refused( const Case* test, int32_t amount )
{
  Draft          draft;
  FT_Cubic_Glyph report;

  draft_begin( &draft );
  test->write( draft.file, amount );
  fputs( test->settings, draft.file );

  Own_Face      own     = draft_open( &draft, test->reading );
  FT_Face       face    = own.face;
  const FT_UInt last    = (FT_UInt)face->num_glyphs - 1;
  const clock_t start   = clock();
  const bool    refused = FT_Load_Glyph( face, last, FT_LOAD_NO_SCALE ) != 0;

  if ( refused )
    print_message( "refused in %.3f s\n",
                   (double)( clock() - start ) / CLOCKS_PER_SEC );

  assert_int_equal(
    FT_Cubic_Load_Glyph( face, last, FT_LOAD_NO_SCALE, &report ), 0 );
  assert_int_equal( report->num_faults, refused );
  if ( refused )
    assert_int_equal( report->faults[0].rule, FT_CUBIC_RULE_LIMIT );
  FT_Cubic_Done_Glyph( report );
  own_face_close( &own );
  return refused;
}

static void
holds( void** state )
{
  const Case* test = *state;

  assert_false( is_refused( test, test->allowed ) );
  assert_true( is_refused( test, test->refused ) );
}

#define CASE( name, ... )                                                    \
  {                                                                          \
    name, holds, NULL, NULL, &( Case )                                       \
    {                                                                        \
      __VA_ARGS__                                                            \
    }                                                                        \
  }
#define LIMIT( write, reading, allowed, refused )                            \
  CASE( #write ", " reading, write, reading, allowed, refused, "" )

/* With cubics declared, and a `maxp` that admits to any depth. */
#define DIRECT( write, allowed, refused )                                    \
  CASE( #write ", direct", write, "auto", allowed, refused,                  \
        " format 1 patch maxp 30 \"ff ff\"" )
#define EXACT( write, allowed )                                              \
  LIMIT( write, "auto", allowed, ( allowed ) + 1 )

int
main( void )
{
  const struct CMUnitTest tests[] = {
    LIMIT( controls, "auto", CUBIC_MAX_POINTS / 3 * 2,
           CUBIC_MAX_POINTS / 3 * 2 + 2 ),
    LIMIT( controls, "bspline", CUBIC_MAX_POINTS / 3,
           CUBIC_MAX_POINTS / 3 + 1 ),
    EXACT( stored_points, 2 ),
    EXACT( empty_components, CUBIC_MAX_COMPONENTS ),
    EXACT( nested_formulas, CUBIC_MAX_FORMULA_NESTING ),
    EXACT( operands, BOOLEAN_MAX_OPERANDS ),
    EXACT( waiting_layers, BOOLEAN_MAX_STACK_DEPTH ),
    LIMIT( doubling_formula, "auto", 8, 60 ),
    LIMIT( doubling_empty_composite, "auto", 8, 60 ),
    LIMIT( doubling_subroutines, "auto", 4, 9 ),
    DIRECT( stored_points, 2, 3 ),
    DIRECT( empty_components, CUBIC_MAX_COMPONENTS,
            CUBIC_MAX_COMPONENTS + 1 ),
    DIRECT( doubling_empty_composite, 8, 60 ),
    LIMIT( scribble, "auto", 100, 30000 ) };

#ifndef UNDER_SANITIZER
  const struct rlimit cap = { 512UL << 20, 512UL << 20 };

  if ( setrlimit( RLIMIT_AS, &cap ) )
    return 1;
#endif

  return RUN_TESTS( tests );
}
