#include "tool/base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tool/base/messages.h"

/* Moves a subfolder's files into `destination`, or deletes them if that is */
/* negative, and removes the subfolder.  Returns an `errno` value.          */
static int
dissolve( const char* path, int destination )
{
  const int source  = open( path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW );
  DIR*      listing = source < 0 ? NULL : fdopendir( source );
  int       error   = listing ? 0 : errno;

  if ( !listing )
  {
    if ( source >= 0 )
      close( source );
    return error == ENOENT ? 0 : error;
  }
  for ( const struct dirent* entry;
        !error && ( entry = readdir( listing ) ); )
  {
    const char* name = entry->d_name;

    if ( strcmp( name, "." ) != 0 && strcmp( name, ".." ) != 0 &&
         ( destination < 0
             ? unlinkat( source, name, 0 )
             : renameat( source, name, destination, name ) ) != 0 )
      error = errno;
  }
  closedir( listing );
  return error || rmdir( path ) == 0 ? error : errno;
}

static bool
check_written( const Folder* folder, int error )
{
  return !error ||
         FAIL( "cannot write in %s: %s", folder->path, strerror( error ) );
}

static bool
start_staging( Folder* folder )
{
  return check_written( folder,
                        dissolve( folder->committed, folder->lock ) ) &&
         check_written( folder, dissolve( folder->staging, -1 ) ) &&
         check_written( folder,
                        mkdir( folder->staging, 0777 ) == 0 ? 0 : errno );
}

bool
folder_open( Folder* folder, const char* path, bool writing )
{
  folder->path    = path;
  folder->writing = writing;
  if ( !path_join( folder->staging, path, ".ftcubic-staging" ) ||
       !path_join( folder->committed, path, ".ftcubic-committed" ) ||
       ( writing && !folder_make( path ) ) )
    return false;

  folder->lock = open( path, O_RDONLY | O_DIRECTORY );
  if ( folder->lock < 0 )
    return FAIL( "%s: %s", path, strerror( errno ) );

  /* Some network file systems have no locks; go on without. */
  (void)flock( folder->lock, writing ? LOCK_EX : LOCK_SH );
  if ( !writing || start_staging( folder ) )
    return true;
  close( folder->lock );
  return false;
}

void
folder_close( Folder* folder )
{
  if ( folder->writing )
    (void)dissolve( folder->staging, -1 );
  close( folder->lock );
}

bool
folder_read_path( const Folder* folder,
                  const char*   name,
                  char          path[PATH_SIZE] )
{
  return path_join( path, folder->committed, name ) &&
         ( access( path, F_OK ) == 0 ||
           path_join( path, folder->path, name ) );
}

bool
folder_write_path( const Folder* folder,
                   const char*   name,
                   char          path[PATH_SIZE] )
{
  return path_join( path, folder->staging, name );
}

bool
folder_commit( Folder* folder )
{
  if ( !check_written(
         folder,
         rename( folder->staging, folder->committed ) == 0 ? 0 : errno ) )
    return false;
  (void)fsync( folder->lock );
  return check_written( folder, dissolve( folder->committed, folder->lock ) );
}
