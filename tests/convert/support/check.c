/* The program's own `check`, without a process or a file. */

#include <string.h>

#include "harness.h"
#include "tool/audit/audit.h"

/* A faithful conversion keeps these faults of its source. */
static bool
is_inherited( const Finding* finding )
{
  return strcmp( finding->words.id, "master-clipping" ) == 0 ||
         strcmp( finding->words.id, "use-my-metrics" ) == 0;
}

static void
judge( const Finding* finding, void* strict )
{
  /* Kept variations are copied with whatever damage they have. */
  if ( ( finding->is_error && !finding->location ) ||
       ( *(const bool*)strict && !is_inherited( finding ) ) )
    fail_msg( "check, glyph %d: %s", finding->glyph, finding->words.breach );
}

void
assert_check_passes( const uint8_t* data, size_t size, bool strict )
{
  const Face_Options options = { 0 };
  Tool_Font          font;

  assert_true(
    font_open_memory( &font, "the result", data, size, &options ) );
  assert_true( audit_font( &font, judge, &strict ) );
  font_close( &font );
}
