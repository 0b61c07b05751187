/* Usage: upstream-compare [PATTERN]                                       */
/* Compares our pictures with those of FreeType 2.15 and HarfBuzz 15, in   */
/* the cases whose names match.                                            */

#include "cases.h"
#include "fixture.h"


int
main( int argc, char** argv )
{
  const struct CMUnitTest tests[] = {
    CASE( every_contour_pattern ),
    CASE( composites_and_variations ),
    CASE( glyphs_beyond_65535 ),
    CASE( character_maps ),
    CASE( collections ),
    CASE( companion_tables ),
    CASE( known_disagreements ),
    CASE( converted_fonts ),
    CASE( converted_variable_fonts ),
    CASE( outside_fonts ),
  };

  if ( argc > 1 )
    cmocka_set_test_filter( argv[1] );

  /* A skipped case says so, and does not stop `make`. */
  return cmocka_run_group_tests( tests, NULL, NULL ) != 0;
}
