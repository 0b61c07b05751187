/* The encodings of character maps that are not Unicode's. */

#ifndef TOOL_FONT_ENCODINGS_H_
#define TOOL_FONT_ENCODINGS_H_

#include <stdbool.h>
#include <stdint.h>

#include <freetype/freetype.h>

enum
{
  ENCODING_CHARSETS = 2
};

/* Codes below 128 are ASCII in all of them. */
typedef struct Encoding_
{
  const char* name;

  /* For one byte a code: the characters from 128 on; 0 where there is none. */
  const uint16_t* upper_half;

  /* Or else iconv's names.  Vendors disagree on a few codes, and those */
  /* stand for both readings.                                           */
  const char* charsets[ENCODING_CHARSETS];

  /* Codes have two bytes, without the top bits that iconv expects. */
  bool seven_bit;

} Encoding;

/* NULL for a Unicode map, a symbol map, or an encoding not known here. */
const Encoding*
encoding_of( FT_CharMap map );

#endif /* TOOL_FONT_ENCODINGS_H_ */
