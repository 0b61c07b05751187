/* Font files, damaged byte by byte. */

#include "exercise.h"

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  exercise_font( data, size, font_choices( data, size ) );
  return 0;
}
