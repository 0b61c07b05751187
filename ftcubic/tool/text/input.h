/* Text from the command line or a file, decoded to UTF-8. */

#ifndef TOOL_TEXT_INPUT_H_
#define TOOL_TEXT_INPUT_H_

#include "tool/base/options.h"

typedef struct Text_Options_
{
  const char* text;
  const char* file;

} Text_Options;

extern const Option text_options[];

bool
text_is_given( const Text_Options* options );

/* UTF-8 with no byte-order mark and "\n" between lines, to be freed; */
/* NULL on failure.                                                   */
char*
text_load( const Text_Options* options );

#endif /* TOOL_TEXT_INPUT_H_ */
