/* What several fonts have between them to choose from. */

#include <string.h>

#include "tool/font/font.h"

static bool
offer_has_axis( const Font_Offer* offer, const char* tag )
{
  char item[ITEM_SIZE];

  for ( const char* list = offer->axes; next_list_item( &list, item ); )
    if ( strcmp( item, tag ) == 0 )
      return true;
  return false;
}

void
offer_add( Font_Offer* offer, const Tool_Font* font )
{
  char tag[TAG_SIZE];

  offer->has_faces    = offer->has_faces || font->face->num_faces > 1;
  offer->has_instance = offer->has_instance || font->instance != NO_INSTANCE;
  if ( font->variation && font->instance == NO_INSTANCE )
    offer->lacks_instance = font->path;
  if ( font_palette_count( font ) > offer->palettes )
    offer->palettes = font_palette_count( font );
  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    if ( !offer_has_axis( offer,
                          tag_text( font->variation->axis[i].tag, tag ) ) )
      append( offer->axes, sizeof offer->axes, "%s%s",
              *offer->axes ? ", " : "", tag );
}

bool
offer_meets( const Font_Offer* offer, const Face_Options* options )
{
  char           setting[ITEM_SIZE], tag[TAG_SIZE];
  hb_variation_t wanted;

  if ( options->index > 0 && !offer->has_faces )
    return FAIL( "no face %d; no font given is a collection",
                 options->index );
  if ( options->colours.palette > 0 &&
       options->colours.palette >= offer->palettes )
    return FAIL( "no palette %d; no font given has more than %d",
                 options->colours.palette, offer->palettes );
  if ( options->instance && !offer->has_instance )
    return FAIL( "no font given has the named instance '%s'; 'ftcubic info' "
                 "lists a font's",
                 options->instance );
  for ( const char* list = options->variations;
        next_list_item( &list, setting ); )
    if ( hb_variation_from_string( setting, -1, &wanted ) &&
         !offer_has_axis( offer, tag_text( wanted.tag, tag ) ) )
      return FAIL( "no axis '%s'; the fonts given have %s", tag,
                   *offer->axes ? offer->axes : "none" );
  if ( options->instance && offer->lacks_instance )
    report( "%s: no named instance '%s'; its default stands in",
            offer->lacks_instance, options->instance );
  return true;
}
