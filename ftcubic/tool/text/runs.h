/* A line in runs of one direction and one script. */

#ifndef TOOL_TEXT_RUNS_H_
#define TOOL_TEXT_RUNS_H_

#include <stddef.h>

#include <hb.h>

typedef struct Text_Run_
{
  size_t         start, length; /* in bytes */
  hb_direction_t direction;
  hb_script_t    script; /* HB_SCRIPT_INVALID if no character has one */

} Text_Run;

/* The runs of `length` bytes of UTF-8, from left to right by the Unicode */
/* bidirectional algorithm, for which the line is a paragraph.  They are  */
/* to be freed; NULL on failure.                                          */
Text_Run*
runs_of_line( const char* line, size_t length, size_t* count );

#endif /* TOOL_TEXT_RUNS_H_ */
