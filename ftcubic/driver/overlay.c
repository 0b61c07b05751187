/* An overlay is a class of charmap, so every call that maps characters    */
/* sees both subtables, and no call tests for `DMAP`.                      */

#include "overlay.h"

#define OVERLAY_LAYERS 2


typedef struct Overlay_Layer_
{
  FT_CMap map;

  /* The last search: nothing is mapped between `after` and `code`, or at  */
  /* all beyond `after` if `glyph` is 0.  Without this, a walk through one */
  /* layer would cross the other's gaps again at every step.               */
  FT_Bool   searched;
  FT_UInt32 after, code;
  FT_UInt   glyph;

} Overlay_Layer;


typedef struct Overlay_
{
  FT_CMapRec    root;
  FT_CMap       model;
  Overlay_Layer layers[OVERLAY_LAYERS];
  FT_UInt32     num_layers;
  FT_UInt32*    list; /* the last one returned */

} Overlay;


typedef enum Overlay_List_
{
  OVERLAY_SELECTORS,
  OVERLAY_SELECTORS_OF_CHAR,
  OVERLAY_CHARS_OF_SELECTOR

} Overlay_List;


static void
overlay_done( FT_CMap cmap )
{
  FT_Memory memory = FT_FACE_MEMORY( FT_CMAP_FACE( cmap ) );


  FT_FREE( ( (Overlay*)cmap )->list );
}


static FT_Bool
overlay_is_beyond_glyphs( FT_CMap map, FT_UInt glyph )
{
  return FT_BOOL( glyph &&
                  glyph >= (FT_UInt)FT_CMAP_FACE( map )->num_glyphs );
}


static FT_UInt
overlay_char_index( FT_CMap cmap, FT_UInt32 code )
{
  const Overlay* overlay = (Overlay*)cmap;
  FT_UInt32      n;


  for ( n = 0; n < overlay->num_layers; n++ )
  {
    FT_CMap       map   = overlay->layers[n].map;
    const FT_UInt glyph = map->clazz->char_index( map, code );

    if ( glyph && !overlay_is_beyond_glyphs( map, glyph ) )
      return glyph;
  }

  return 0;
}


static void
overlay_search( Overlay_Layer* layer, FT_UInt32 after )
{
  if ( layer->searched && layer->after <= after &&
       ( !layer->glyph || after < layer->code ) )
    return;

  layer->searched = TRUE;
  layer->after    = after;
  layer->code     = after;

  do
    layer->glyph = layer->map->clazz->char_next( layer->map, &layer->code );
  while ( overlay_is_beyond_glyphs( layer->map, layer->glyph ) );

  if ( layer->code <= after )
    layer->glyph = 0;
}


static FT_UInt
overlay_char_next( FT_CMap cmap, FT_UInt32* acode )
{
  Overlay*        overlay = (Overlay*)cmap;
  const FT_UInt32 after   = *acode;
  FT_UInt         glyph   = 0;
  FT_UInt32       n;


  for ( n = 0; n < overlay->num_layers; n++ )
  {
    Overlay_Layer* layer = &overlay->layers[n];

    overlay_search( layer, after );
    if ( layer->glyph && ( !glyph || layer->code < *acode ) )
    {
      glyph  = layer->glyph;
      *acode = layer->code;
    }
  }

  return glyph;
}


/* The first subtable that has the sequence, or else the last. */
static FT_CMap
overlay_find_sequence( FT_CMap cmap, FT_UInt32 code, FT_UInt32 selector )
{
  const Overlay* overlay = (Overlay*)cmap;
  FT_CMap        first   = overlay->layers[0].map;

  return first->clazz->char_var_default( first, code, selector ) >= 0
           ? first
           : overlay->layers[overlay->num_layers - 1].map;
}


/* `unicode` is an overlay too, so a default glyph may come from either. */
static FT_UInt
overlay_char_var_index( FT_CMap   cmap,
                        FT_CMap   unicode,
                        FT_UInt32 code,
                        FT_UInt32 selector )
{
  FT_CMap map = overlay_find_sequence( cmap, code, selector );

  return map->clazz->char_var_index( map, unicode, code, selector );
}


static FT_Int
overlay_char_var_default( FT_CMap cmap, FT_UInt32 code, FT_UInt32 selector )
{
  FT_CMap map = overlay_find_sequence( cmap, code, selector );

  return map->clazz->char_var_default( map, code, selector );
}


static FT_UInt32*
overlay_layer_list( FT_CMap      map,
                    FT_Memory    memory,
                    Overlay_List kind,
                    FT_UInt32    key )
{
  if ( kind == OVERLAY_SELECTORS )
    return map->clazz->variant_list( map, memory );

  return kind == OVERLAY_SELECTORS_OF_CHAR
           ? map->clazz->charvariant_list( map, memory, key )
           : map->clazz->variantchar_list( map, memory, key );
}


/* The union of the layers' lists, each of which rises and ends in a zero. */
static FT_UInt32*
overlay_list( FT_CMap      cmap,
              FT_Memory    memory,
              Overlay_List kind,
              FT_UInt32    key )
{
  Overlay*   overlay               = (Overlay*)cmap;
  FT_UInt32* lists[OVERLAY_LAYERS] = { NULL, NULL };
  FT_UInt32 *a, *b, *out;
  FT_Long    count = 1;
  FT_UInt32  n;
  FT_Error   error;


  for ( n = 0; n < overlay->num_layers; n++ )
  {
    lists[n] =
      overlay_layer_list( overlay->layers[n].map, memory, kind, key );
    for ( a = lists[n]; a && *a; a++ )
      count++;
  }

  a = lists[0];
  b = lists[1];
  if ( !a || !b )
    return a ? a : b;

  FT_FREE( overlay->list );
  if ( FT_QNEW_ARRAY( overlay->list, count ) )
    return NULL;

  for ( out = overlay->list; *a || *b; out++ )
  {
    *out = !*b || ( *a && *a < *b ) ? *a : *b;
    a += *a == *out;
    b += *b == *out;
  }
  *out = 0;

  return overlay->list;
}


static FT_UInt32*
overlay_selectors( FT_CMap cmap, FT_Memory memory )
{
  return overlay_list( cmap, memory, OVERLAY_SELECTORS, 0 );
}


static FT_UInt32*
overlay_selectors_of_char( FT_CMap cmap, FT_Memory memory, FT_UInt32 code )
{
  return overlay_list( cmap, memory, OVERLAY_SELECTORS_OF_CHAR, code );
}


static FT_UInt32*
overlay_chars_of_selector( FT_CMap   cmap,
                           FT_Memory memory,
                           FT_UInt32 selector )
{
  return overlay_list( cmap, memory, OVERLAY_CHARS_OF_SELECTOR, selector );
}


static const FT_CMap_ClassRec overlay_class = { sizeof( Overlay ),
                                                NULL,
                                                overlay_done,
                                                overlay_char_index,
                                                overlay_char_next,
                                                overlay_char_var_index,
                                                overlay_char_var_default,
                                                overlay_selectors,
                                                overlay_selectors_of_char,
                                                overlay_chars_of_selector };


FT_LOCAL_DEF( FT_Error )
cubic_add_overlay( FT_CMap model, FT_CMap first, FT_CMap second )
{
  FT_CMap  cmap;
  Overlay* overlay;
  FT_Error error =
    FT_CMap_New( &overlay_class, NULL, &model->charmap, &cmap );


  if ( error )
    return error;

  overlay        = (Overlay*)cmap;
  overlay->model = model;
  if ( first )
    overlay->layers[overlay->num_layers++].map = first;
  if ( second )
    overlay->layers[overlay->num_layers++].map = second;

  return FT_Err_Ok;
}


FT_BASE_DEF( FT_CharMap )
ft_cubic_charmap_subtable( FT_CharMap charmap )
{
  return FT_CMAP( charmap )->clazz == &overlay_class
           ? &( (Overlay*)charmap )->model->charmap
           : charmap;
}
