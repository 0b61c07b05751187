/* fonts/standard.txt, with more statements after it. */

#ifndef TESTS_FORMATS_STANDARD_FONT_H_
#define TESTS_FORMATS_STANDARD_FONT_H_

#include "fixture.h"

enum
{
  TALL = 1,
  FLAT,
  PEAK,
  PAINTED
};

static inline Blob
standard_with( const char* more )
{
  return compile( text( "%s %s", source_of( "standard" ), more ) );
}

#endif /* TESTS_FORMATS_STANDARD_FONT_H_ */
