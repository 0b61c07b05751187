/* The converter's reader of `gvar` and `GVAR`, held against FreeType's. */

#include "varying.h"

static void
write_deltas( FILE* text, Input* input, uint32_t points )
{
  for ( uint32_t left = choose( input, 4 ); left; left-- )
  {
    const uint32_t one_in = 1 + choose( input, 3 );

    fprintf( text, "\ndeltas %s", nth_region( choose( input, 8 ) ) );
    for ( uint32_t p = 0; p < points; p++ )
      if ( !choose( input, one_in ) )
      {
        fprintf( text, " %u: %d", p, choose_number( input ) );
        fprintf( text, " %d", choose_number( input ) );
      }
    if ( choose( input, 8 ) == 7 )
      fprintf( text, " left: %d 0", choose_number( input ) % 64 );
    fprintf( text, " advance: %d 0", choose_number( input ) % 64 );
  }
}

static void
write_simple( FILE* text, Input* input )
{
  static const char* const contours[] = { "ZZZ",  "ZQZQQ", "ZCCZCCCC", "QQQ",
                                          "CCCC", "Z",     "CCZQZCC",  "QZ" };

  uint32_t points = 0;

  for ( uint32_t left = 1 + choose( input, 2 ); left; left-- )
  {
    fputs( " contour", text );
    for ( const char* kind = contours[choose( input, 8 )]; *kind;
          kind++, points++ )
    {
      fprintf( text, " %c %d", *kind, choose_number( input ) );
      fprintf( text, " %d", choose_number( input ) );
    }
  }
  if ( choose( input, 8 ) == 7 )
    fprintf( text, " bearing %d", choose_number( input ) );
  write_deltas( text, input, points );
}

static void
write_composite( FILE* text, Input* input, uint32_t glyph )
{
  static const char* const options[] = { "offset 0 0",
                                         "offset 300 -20",
                                         "scale 0.5 offset 7 7",
                                         "scale 1.75 -1",
                                         "matrix 0 1 -1 0.25",
                                         "use-my-metrics",
                                         "scale 1.5 offset 9 9 flags 2048",
                                         "match 0 0" };

  const uint32_t count = 1 + choose( input, 3 );

  for ( uint32_t i = 0; i < count; i++ )
  {
    fprintf( text, " component %u", 1 + choose( input, glyph - 1 ) );
    fprintf( text, " %s", options[choose( input, i ? 8 : 7 )] );
  }
  write_deltas( text, input, count );
}

static const char*
write_font( FILE* text, Input* input, bool* raw )
{
  const bool upper    = choose( input, 2 );
  const bool has_hvar = choose( input, 2 );

  (void)raw;
  fprintf( text, "%s hvar %s glyph .notdef 500 deltas wght 1 advance: 9 0",
           upper ? "tables upper" : "format 1",
           has_hvar ? "mapped" : "none" );
  for ( uint32_t glyph = 1; glyph < 4; glyph++ )
  {
    fprintf( text, "\nglyph g%u 500", glyph );
    if ( glyph > 1 && choose( input, 2 ) )
      write_composite( text, input, glyph );
    else
      write_simple( text, input );
  }
  return upper ? "GVAR" : "gvar";
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  convert_written_font( ( Input ){ data, size }, write_font );
  return 0;
}
