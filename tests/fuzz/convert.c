/* `ftcubic convert` on damaged font files.  Whatever it writes must load */
/* and pass `ftcubic check`.                                              */

#include <stdlib.h>

#include "convert/convert.h"
#include "input.h"
#include "tool/audit/audit.h"

/* Faults of whole tables and of masters can be the input's, copied. */
static void
forbid_errors( const Finding* finding, void* user )
{
  (void)user;
  REQUIRE( !finding->is_error || finding->location || finding->glyph < 0 );
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  const double    tolerances[] = { CONVERT_DEFAULT_TOLERANCE, 0.75, 0.3, 20 };
  Input           choices      = font_choices( data, size );
  Convert_Options options      = { .max_seconds = 5 };
  Convert_Result  result;
  Tool_Font       font;

  options.reading = choose_reading( &choices );
  options.curves  = (Convert_Curves)choose( &choices, CONVERT_TO_KEEP + 1 );
  options.tables =
    (Convert_Tables)choose( &choices, CONVERT_TABLES_HYBRID + 1 );
  options.tolerance       = tolerances[choose( &choices, 4 )];
  options.remove_overlaps = choose( &choices, 4 ) == 3;

  if ( !convert_font( data, size, &options, &result ) )
  {
    REQUIRE( !result.data && result.error[0] );
    return 0;
  }

  REQUIRE( font_open_memory( &font, "output", result.data, result.size,
                             &( Face_Options ){ 0 } ) );
  REQUIRE( audit_font( &font, forbid_errors, NULL ) );
  font_close( &font );
  free( result.data );
  return 0;
}
