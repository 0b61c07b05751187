#ifndef TOOL_BASE_UTF8_H_
#define TOOL_BASE_UTF8_H_

#include <stddef.h>
#include <stdint.h>

/* The length of the character that a zero-terminated string starts with, */
/* or 0 if it is not well-formed UTF-8.                                   */
size_t
utf8_decode( const char* text, uint32_t* character );

#endif /* TOOL_BASE_UTF8_H_ */
