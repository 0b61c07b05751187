/* `ftcubic diff --layout` on damaged font files.  None differs from itself. */

#include <stdio.h>
#include <unistd.h>

#include "input.h"
#include "support.h"
#include "tool/compare/comparison.h"

/* More glyphs only take longer. */
static bool
is_small_font( const uint8_t* data, size_t size )
{
  Tool_Font font;

  if ( !font_open_memory( &font, "input", data, size,
                          &( Face_Options ){ 0 } ) )
    return false;

  const bool small = font.face->num_glyphs <= 200;

  font_close( &font );
  return small;
}

static void
compare( char* const paths[2], const Compare_Options* options )
{
  Comparison      comparison;
  const Findings* findings = &comparison.findings;
  char            line[LINE_SIZE];

  if ( comparison_run( &comparison, paths, options ) )
  {
    REQUIRE( paths[OLD] != paths[NEW] || !findings_differ( findings ) );
    for ( size_t i = 0; i < findings->list.count; i++ )
      REQUIRE( *finding_line( findings, &findings->list.items[i], line ) );
  }
  comparison_free( &comparison );
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  static const int matches[] = { MATCH_USUAL, MATCH_ID, MATCH_CHARACTER };

  if ( !is_small_font( data, size ) )
    return 0;

  Input           choices = font_choices( data, size );
  Compare_Options options = { .jobs = 1, .layout = true };
  FILE*           file    = tmpfile();
  char            path[32], other[] = OWN_FONT( "Cubica.ttf" );
  char*           paths[2] = { path, path };

  REQUIRE( file && fwrite( data, 1, size, file ) == size && !fflush( file ) );
  snprintf( path, sizeof path, "/dev/fd/%d", fileno( file ) );

  const uint32_t side = choose( &choices, 4 );

  if ( side <= NEW )
    paths[side] = other;
  options.match   = matches[choose( &choices, COUNT_OF( matches ) )];
  options.masters = choose( &choices, 2 );

  compare( paths, &options );
  fclose( file );
  return 0;
}
