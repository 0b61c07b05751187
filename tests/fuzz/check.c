/* `ftcubic check` and `info` on damaged font files.  One that passes must load. */

#include "input.h"
#include "tool/audit/audit.h"
#include "tool/audit/facts.h"

static void
count_errors( const Finding* finding, void* count )
{
  *(size_t*)count += finding->is_error;
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  Input              choices = font_choices( data, size );
  const Face_Options options = { .reading = choose_reading( &choices ) };
  Tool_Font          font;
  size_t             errors = 0;

  if ( !font_open_memory( &font, "input", data, size, &options ) )
    return 0;

  /* More glyphs only take longer. */
  if ( font.face->num_glyphs <= 200 )
  {
    if ( audit_font( &font, count_errors, &errors ) && !errors )
      for ( FT_UInt glyph = 0; glyph < font.face->num_glyphs; glyph++ )
        REQUIRE( !FT_Load_Glyph( font.face, glyph, FT_LOAD_NO_SCALE ) );
    json_decref( facts_gather( &font ) );
  }

  font_close( &font );
  return 0;
}
