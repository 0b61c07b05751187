/* Text that is printed into memory, to be written as one file. */

#ifndef TOOL_BASE_TEXT_BUFFER_H_
#define TOOL_BASE_TEXT_BUFFER_H_

#include <stdbool.h>
#include <stdio.h>

/* It must not move while it is open. */
typedef struct Text_Buffer_
{
  FILE*  stream;
  char*  bytes;
  size_t size;

} Text_Buffer;

/* On failure nothing is left to close. */
bool
buffer_open( Text_Buffer* buffer );

/* Fails if any printing did.  `bytes` is to be freed either way. */
bool
buffer_close( Text_Buffer* buffer );

/* Closes it, writes it as `file_write` does, and frees it. */
bool
buffer_save( Text_Buffer* buffer, const char* path );

#endif /* TOOL_BASE_TEXT_BUFFER_H_ */
