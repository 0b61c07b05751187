/* Reading and writing whole files.  The path "-" is stdin or stdout. */

#ifndef TOOL_BASE_FILES_H_
#define TOOL_BASE_FILES_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum
{
  PATH_SIZE = 4096
};

/* The bytes with a zero after them, to be freed; NULL on failure. */
uint8_t*
file_read( const char* path, size_t max_size, size_t* size );

/* Writes beside `path`, then renames: whatever happens, `path` holds the */
/* earlier file or the whole new one.                                     */
bool
file_write( const char* path, const void* data, size_t size );

bool
path_join( char path[PATH_SIZE], const char* folder, const char* name );

/* What follows the last slash. */
const char*
path_base_name( const char* path );

/* Makes the folder and its parents, unless they exist. */
bool
folder_make( const char* path );

#endif /* TOOL_BASE_FILES_H_ */
