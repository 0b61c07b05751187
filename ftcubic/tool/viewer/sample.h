/* The text that the viewer shows when it is given none. */

#ifndef TOOL_VIEWER_SAMPLE_H_
#define TOOL_VIEWER_SAMPLE_H_

#include "tool/font/font.h"

enum
{
  SAMPLE_SIZE = 512
};

/* A pangram, or else some of the font's own characters, put in `sample`. */
const char*
sample_text( const Tool_Font* font, char sample[SAMPLE_SIZE] );

#endif /* TOOL_VIEWER_SAMPLE_H_ */
