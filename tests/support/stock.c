#include "stock.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

Stock_Function
stock_function( const char* name )
{
  /* Both libraries bind their own calls at link time, so neither needs */
  /* RTLD_DEEPBIND, which the sanitizers refuse.                        */
  static void* library;

  if ( !library )
    library = dlopen( STOCK_LIBRARY, RTLD_NOW | RTLD_LOCAL );

  void* function = library ? dlsym( library, name ) : NULL;

  if ( !function )
  {
    fprintf( stderr, "stock FreeType: %s\n", dlerror() );
    abort();
  }
  return (Stock_Function)function;
}
