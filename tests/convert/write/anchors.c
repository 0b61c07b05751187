/* The rarer tables that name points. */

#include "harness.h"

#define ONE_GLYPH NOTDEF "glyph a 600 U+0061 contour Z 20 0 20 300 520 300 "

/* A cursive lookup of 32 bytes, alone in a list of 4. */
#define LOOKUPS( format )                                                    \
  " 0001 0004  0003 0000 0001 0008  0001 000a 0001 0010 0000"                \
  " 0001 0001 0001 " format " 0208 012c 0002 "

/* The default language can shrink, and another can extend. */
#define JSTF( format )                                                       \
  ONE_GLYPH                                                                  \
  "table JSTF \"00010000 0001 61726162 000c"                                 \
  " 0000 000c 0001 46415220 0048"                                            \
  " 0001 0004  0000 0000 0000 0000 0014 0000 0000 0000 0000 0000" LOOKUPS(   \
    format ) " 0001 0004  0000 0000 0000 0000 0000 0000 0000 0000 0000 "     \
             "0014" LOOKUPS( format ) "\""

static void
justification_anchors_become_coordinates( void** state )
{
  Font font     = font_from_text( JSTF( "0002" ) );
  Font expected = font_from_text( JSTF( "0001" ) );
  Font result   = convert( &font, TO( CUBIC ) );

  (void)state;
  assert_same_table( &expected, &result, "JSTF" );
  assert_true( has_note( &result, "2 contour anchors in 'JSTF'" ) );
  font_free( &result );
  font_free( &expected );
  font_free( &font );
}

static void
tables_that_cannot_be_rewritten_are_named( void** state )
{
  Font font = font_from_text(
    ONE_GLYPH "table fmtx \"00020000 00000001 00 01 02 00 01 02 00 01\""
              " table Glat \"00010000\""
              " table GPOS \"00010002 0000 0000 0000 00000000\"" );
  Font result = convert( &font, TO( CUBIC ) );
  Font kept   = convert( &font, TO( KEEP ) );

  (void)state;
  assert_null( table_of( &result, "fmtx" ).data );
  assert_true( has_note( &result, "Removed 'fmtx'" ) );
  assert_same_table( &font, &result, "Glat" );
  assert_true( has_note( &result, "Graphite's 'Glat'" ) );
  assert_true( has_note( &result, "later formats of 'GPOS'" ) );
  assert_same_table( &font, &kept, "fmtx" );
  assert_false( has_note( &kept, "Glat" ) );
  font_free( &kept );
  font_free( &result );
  font_free( &font );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( justification_anchors_become_coordinates ),
    cmocka_unit_test( tables_that_cannot_be_rewritten_are_named ),
  };

  return RUN_TESTS( tests );
}
