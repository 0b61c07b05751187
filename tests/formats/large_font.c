#include "large_font.h"

#define DECOYS                                                               \
  "glyph .notdef 500 "                                                       \
  "glyph decoy 111 U+0078 contour Z 0 0 0 90 90 0 vertical 111 11 "          \
  "  deltas wght 1 0: 5 5 advance: 777 0 "                                   \
  "glyph decoy2 222 U+0079 component decoy "


const char*
large_source( void )
{
  const char* source = replaced( source_of( "upper" ), "kern o dot -40",
                                 "kern decoy decoy2 -40" );

  return replaced(
    source, "glyph .notdef 500",
    text( DECOYS "fill-to %d %d", SHIFT + 1, FILLER_ADVANCE ) );
}


Blob
large_font( const char* more )
{
  return compile( text( "%s %s", large_source(), more ) );
}


Blob
large_font_with_outlines( const char* tables )
{
  return compile(
    text( "tables %s metrics upper glyph .notdef 0 fill-to 70000 5 "
          "glyph far 750 U+0041 contour Z 0 0 0 500 500 0 "
          "charstring 0 0 rmoveto 0 500 500 -500 rlineto glyph end 9",
          tables ) );
}


FT_Face
open_small( const char* more )
{
  return open_source( text( "%s %s", source_of( "upper" ), more ), NULL );
}
