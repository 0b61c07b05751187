/* A font's face as stock FreeType reads it. */

#include "sfnt/open.h"
#include "tool/font/tables.h"

FT_Error
font_open_stock_twin( Tool_Font* twin, const Tool_Font* font )
{
  const long index = font_stock_index( font );

  *twin           = *font;
  twin->face      = NULL;
  twin->strikes   = NULL;
  twin->char_size = 0;
  if ( index < 0 )
    return FT_Err_Invalid_Argument;

  const FT_Error error =
    sfnt_open_face( font->library, ( Span ){ font->data, font->size }, index,
                    "off", &twin->face );

  if ( error )
    return error;
  if ( !FT_IS_SCALABLE( twin->face ) || twin->face->num_glyphs < 1 )
    return FT_Err_Invalid_Table;
  charmap_borrow( &twin->characters, &font->characters, twin->face );
  if ( font->variation && FT_IS_VARIATION( font->face ) &&
       FT_HAS_MULTIPLE_MASTERS( twin->face ) )
    return FT_Set_Var_Design_Coordinates(
      twin->face, font->variation->num_axis, font->coordinates );
  return FT_Err_Ok;
}
