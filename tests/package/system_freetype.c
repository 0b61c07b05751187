/* Stands in for a system's FreeType, of the release in SYSTEM_FREETYPE. */
/* Without that variable it is a broken one.                             */

#include <stdlib.h>

#include <freetype/freetype.h>

FT_Error
FT_Init_FreeType( FT_Library* library )
{
  *library = NULL;
  return FT_Err_Ok;
}

void
FT_Library_Version( FT_Library library,
                    FT_Int*    major,
                    FT_Int*    minor,
                    FT_Int*    patch )
{
  char* release = getenv( "SYSTEM_FREETYPE" );

  (void)library;
  if ( !release )
    _Exit( 1 );
  *major = (FT_Int)strtol( release, &release, 10 );
  *minor = (FT_Int)strtol( release + 1, &release, 10 );
  *patch = (FT_Int)strtol( release + 1, &release, 10 );
}
