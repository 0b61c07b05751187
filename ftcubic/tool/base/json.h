/* JSON output.  jansson's constructors pass a failed allocation on as NULL. */

#ifndef TOOL_BASE_JSON_H_
#define TOOL_BASE_JSON_H_

#include <jansson.h>

#include "tool/base/options.h"

/* Raised only if a key changes its meaning; new keys may come at any time. */
enum
{
  JSON_REPORT_VERSION = 1
};

/* --json, for a `bool`. */
extern const Option json_options[];

/* A string of any bytes, or null for NULL. */
json_t*
json_text( const char* text );

/* A number, or null for a negative one. */
json_t*
json_index( int64_t index );

/* Takes `item`.  If it cannot be added, frees the array and returns NULL. */
json_t*
json_with_item( json_t* array, json_t* item );

/* Takes `more` and adds its keys.  On failure frees both and returns NULL. */
json_t*
json_with_keys( json_t* object, json_t* more );

/* Writes a document, which may be NULL, as `file_write` does, and frees it. */
bool
json_write( json_t* document, const char* path );

#endif /* TOOL_BASE_JSON_H_ */
