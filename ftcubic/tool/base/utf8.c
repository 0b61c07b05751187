#include "tool/base/utf8.h"

size_t
utf8_decode( const char* text, uint32_t* character )
{
  static const uint32_t smallest[] = { 0, 0, 0x80, 0x800, 0x10000 };

  const uint8_t* bytes = (const uint8_t*)text;
  uint32_t       c     = bytes[0];

  *character = c;
  if ( c < 0x80 )
    return 1;
  if ( c < 0xC0 || c >= 0xF8 )
    return 0;

  const size_t length = c < 0xE0 ? 2 : c < 0xF0 ? 3 : 4;

  c &= 0x7FU >> length;
  for ( size_t i = 1; i < length; i++ )
  {
    if ( ( bytes[i] & 0xC0 ) != 0x80 )
      return 0;
    c = c << 6 | ( bytes[i] & 0x3FU );
  }
  if ( c < smallest[length] || c > 0x10FFFF ||
       ( c >= 0xD800 && c <= 0xDFFF ) )
    return 0;
  *character = c;
  return length;
}
