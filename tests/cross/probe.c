/* Usage: probe FONT...                                                     */
/*                                                                          */
/* Prints a digest of all that the library makes of each glyph.  It needs   */
/* nothing but FreeType, so that it can be built for any processor.         */

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include <freetype/freetype.h>
#include <freetype/ftcubic.h>
#include <freetype/ftmm.h>
#include <freetype/ftmodapi.h>

#include "outline.h"

#define MAX_AXES 16

/* The auto-hinter is left out: it depends on the presence of HarfBuzz. */
static const struct
{
  FT_UInt  ppem;
  FT_Int32 flags;
} modes[] = {
  { 16, FT_LOAD_NO_SCALE },
  { 1000, FT_LOAD_NO_HINTING },
  { 17, FT_LOAD_NO_AUTOHINT | FT_LOAD_RENDER },
  { 13, FT_LOAD_NO_AUTOHINT | FT_LOAD_RENDER | FT_LOAD_TARGET_MONO } };

static void
print_glyphs( FT_Face face, const char* label )
{
  for ( size_t n = 0; n < sizeof modes / sizeof modes[0]; n++ )
  {
    const FT_Error sized = FT_Set_Pixel_Sizes( face, 0, modes[n].ppem );

    for ( FT_UInt glyph = 0; glyph < face->num_glyphs; glyph++ )
    {
      const FT_Error error =
        sized ? sized : FT_Load_Glyph( face, glyph, modes[n].flags );

      printf( "%s, %u pixels, glyph %u: ", label, modes[n].ppem, glyph );
      if ( error )
        printf( "error %d\n", error );
      else
        printf( "advance %ld, digest %016" PRIx64 "\n",
                face->glyph->advance.x, slot_digest( face->glyph ) );
    }
  }
}

static void
print_characters( FT_Face face, const char* label )
{
  FT_UInt glyph;

  for ( FT_ULong code = FT_Get_First_Char( face, &glyph ); glyph;
        code          = FT_Get_Next_Char( face, code, &glyph ) )
    printf( "%s, U+%04lX: glyph %u\n", label, code, glyph );
}

/* Every axis goes to `position`. */
static bool
print_instance( FT_Face face, const char* label, FT_Fixed position )
{
  FT_Fixed coordinates[MAX_AXES];
  char     longer[512];

  for ( size_t n = 0; n < MAX_AXES; n++ )
    coordinates[n] = position;
  if ( FT_Set_Var_Blend_Coordinates( face, MAX_AXES, coordinates ) )
    return false;

  snprintf( longer, sizeof longer, "%s at %ld", label, position );
  print_glyphs( face, longer );
  return true;
}

static bool
print_font( FT_Library library, const char* path, const char* reading )
{
  const char* slash = strrchr( path, '/' );
  FT_Face     face;
  char        label[256];

  if ( FT_Property_Set( library, "truetype", "cubic-outlines", reading ) ||
       FT_New_Face( library, path, 0, &face ) )
    return false;

  /* The other reading adds nothing for a face that it does not change. */
  const bool wanted = strcmp( reading, "bspline" ) != 0 ||
                      FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_BSPLINE;
  bool done = true;

  if ( wanted )
  {
    snprintf( label, sizeof label, "%s as %s", slash ? slash + 1 : path,
              reading );
    print_characters( face, label );
    print_glyphs( face, label );
    done = !FT_HAS_MULTIPLE_MASTERS( face ) ||
           ( print_instance( face, label, 0x9A00 ) &&
             print_instance( face, label, -0x5400 ) );
  }
  FT_Done_Face( face );
  return done;
}

int
main( int argc, char** argv )
{
  FT_Library library;

  if ( FT_Init_FreeType( &library ) )
    return 2;
  for ( int32_t n = 1; n < argc; n++ )
    if ( !print_font( library, argv[n], "auto" ) ||
         !print_font( library, argv[n], "bspline" ) )
    {
      fprintf( stderr, "probe: cannot read %s\n", argv[n] );
      return 2;
    }
  return FT_Done_FreeType( library );
}
