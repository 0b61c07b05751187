/* Prints a glyph as text.  Nothing here is specific to cubic fonts. */

#include <stdio.h>

#include <ft2build.h>
#include FT_FREETYPE_H

int
main( int argc, char** argv )
{
  FT_Library library;
  FT_Face    face;

  if ( argc != 3 || FT_Init_FreeType( &library ) ||
       FT_New_Face( library, argv[1], 0, &face ) ||
       FT_Set_Pixel_Sizes( face, 48, 24 ) ||
       FT_Load_Char( face, (FT_Byte)argv[2][0],
                     FT_LOAD_RENDER | FT_LOAD_NO_HINTING ) )
  {
    fputs( "usage: glyph FONT LETTER\n", stderr );
    return 2;
  }

  const FT_Bitmap* bitmap = &face->glyph->bitmap;

  for ( FT_UInt y = 0; y < bitmap->rows; y++, putchar( '\n' ) )
    for ( FT_UInt x = 0; x < bitmap->width; x++ )
      putchar( " .+#"[bitmap->buffer[y * (FT_UInt)bitmap->pitch + x] / 64] );

  return FT_Done_FreeType( library );
}
