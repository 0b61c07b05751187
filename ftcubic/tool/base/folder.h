/* Replacing several files of a folder as one step.                          */
/*                                                                           */
/* New files gather in a hidden subfolder.  One rename of it commits them;   */
/* then they move into place.  Readers look in the committed subfolder       */
/* first, so whenever the program dies they see all old files or all new     */
/* ones, and the next writer finishes the move.                              */

#ifndef TOOL_BASE_FOLDER_H_
#define TOOL_BASE_FOLDER_H_

#include "tool/base/files.h"

typedef struct Folder_
{
  const char* path;
  int         lock;
  bool        writing;
  char        staging[PATH_SIZE];
  char        committed[PATH_SIZE];

} Folder;

/* Waits for other writers.  A writer's folder is made if need be.  On */
/* failure nothing is left to close.                                   */
bool
folder_open( Folder* folder, const char* path, bool writing );

/* Drops what was staged but not committed. */
void
folder_close( Folder* folder );

/* Where to read a file. */
bool
folder_read_path( const Folder* folder,
                  const char*   name,
                  char          path[PATH_SIZE] );

/* Where to write a file for the next commit. */
bool
folder_write_path( const Folder* folder,
                   const char*   name,
                   char          path[PATH_SIZE] );

bool
folder_commit( Folder* folder );

#endif /* TOOL_BASE_FOLDER_H_ */
