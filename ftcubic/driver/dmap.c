/* FreeType builds a charmap for each subtable of `cmap` and of `DMAP`.     */
/* They are then taken from the face, which gets overlays in their place:   */
/* one for each subtable of `cmap`, and one for each platform and encoding  */
/* that only `DMAP` has.  Whichever Unicode charmap a client selects, it    */
/* sees the fullest Unicode subtable of `DMAP`.                             */

#include <freetype/internal/ftstream.h>
#include <freetype/ttnameid.h>

#include "../ftlimits.h"

#include "dmap.h"
#include "overlay.h"


/* Only formats 14 and 15 do. */
static FT_Bool
dmap_has_sequences( FT_CharMap map )
{
  return FT_BOOL( FT_Get_CMap_Format( map ) >= 14 );
}


/* 2 for all of Unicode, 1 for its first plane, 0 for anything else. */
static FT_Int32
dmap_unicode_rank( FT_CharMap map )
{
  const FT_UShort encoding = map->encoding_id;


  if ( dmap_has_sequences( map ) )
    return 0;

  if ( map->platform_id == TT_PLATFORM_MICROSOFT )
    return encoding == TT_MS_ID_UCS_4 ? 2 : encoding == TT_MS_ID_UNICODE_CS;

  if ( map->platform_id == TT_PLATFORM_APPLE_UNICODE )
    return encoding == TT_APPLE_ID_UNICODE_32 ||
               encoding == TT_APPLE_ID_FULL_UNICODE
             ? 2
             : 1;

  return map->platform_id == TT_PLATFORM_ISO;
}


FT_LOCAL_DEF( FT_CMap )
cubic_best_unicode_map( const FT_CharMap* maps, FT_Int count )
{
  FT_CMap  best      = NULL;
  FT_Int32 best_rank = 1;
  FT_Int   n;


  /* The last of equals, as in `FT_Select_Charmap`. */
  for ( n = 0; n < count; n++ )
    if ( dmap_unicode_rank( maps[n] ) >= best_rank )
    {
      best      = FT_CMAP( maps[n] );
      best_rank = dmap_unicode_rank( maps[n] );
    }

  return best;
}


/* The subtable in the list that has the identifiers and the job of `map`. */
static FT_CMap
dmap_find_same( FT_CharMap map, const FT_CharMap* maps, FT_Int count )
{
  FT_CharMap best = NULL;
  FT_Int     n;


  /* Of formats 14 and 15, the latter. */
  for ( n = 0; n < count; n++ )
    if ( maps[n]->platform_id == map->platform_id &&
         maps[n]->encoding_id == map->encoding_id &&
         dmap_has_sequences( maps[n] ) == dmap_has_sequences( map ) &&
         ( !best ||
           FT_Get_CMap_Format( maps[n] ) > FT_Get_CMap_Format( best ) ) )
      best = maps[n];

  return FT_CMAP( best );
}


static FT_Error
dmap_add_overlays( const FT_CharMap* base,
                   FT_Int            num_base,
                   const FT_CharMap* delta,
                   FT_Int            num_delta )
{
  FT_CMap  base_unicode  = cubic_best_unicode_map( base, num_base );
  FT_CMap  delta_unicode = cubic_best_unicode_map( delta, num_delta );
  FT_Error error         = FT_Err_Ok;
  FT_Int   n;


  /* These come first, or FreeType might select variation sequences as the */
  /* last Unicode charmap.                                                 */
  for ( n = 0; !error && n < num_delta; n++ )
  {
    FT_CMap map = FT_CMAP( delta[n] );

    if ( dmap_find_same( delta[n], base, num_base ) )
      continue;

    error = dmap_unicode_rank( delta[n] )
              ? cubic_add_overlay( map, delta_unicode, base_unicode )
              : cubic_add_overlay( map, map, NULL );
  }

  for ( n = 0; !error && n < num_base; n++ )
    error =
      cubic_add_overlay( FT_CMAP( base[n] ),
                         dmap_unicode_rank( base[n] )
                           ? delta_unicode
                           : dmap_find_same( base[n], delta, num_delta ),
                         FT_CMAP( base[n] ) );

  return error;
}


FT_BASE_DEF( FT_Error )
ft_cubic_read_dmap( TT_Face face, FT_CubicBuildCharmaps build )
{
  FT_CubicFaceRec* cubic    = &face->cubic;
  FT_Stream        stream   = face->root.stream;
  const FT_Int     num_base = face->root.num_charmaps;

  FT_ULong size;
  FT_Error error;


  /* As with `cmap`, what cannot be read is passed over. */
  if ( !cubic->has_upper_case_tags ||
       face->goto_table( face, TAG_DMAP, stream, &size ) ||
       FT_FRAME_EXTRACT( size, cubic->dmap_table ) ||
       build( face, cubic->dmap_table, size ) ||
       face->root.num_charmaps == num_base )
    return FT_Err_Ok;

  cubic->flags |= FT_CUBIC_FACE_DMAP;
  cubic->subtables     = face->root.charmaps;
  cubic->num_subtables = face->root.num_charmaps;

  face->root.charmaps     = NULL;
  face->root.num_charmaps = 0;

  return dmap_add_overlays(
    cubic->subtables, num_base, cubic->subtables + num_base,
    FT_MIN( cubic->num_subtables - num_base, CUBIC_MAX_DMAP_SUBTABLES ) );
}


FT_LOCAL_DEF( void )
cubic_done_dmap( TT_Face face )
{
  FT_CubicFaceRec* cubic  = &face->cubic;
  FT_Memory        memory = face->root.memory;
  FT_Stream        stream = face->root.stream;


  if ( !cubic->dmap_table )
    return;

  while ( cubic->num_subtables )
  {
    FT_CMap map = FT_CMAP( cubic->subtables[--cubic->num_subtables] );

    if ( map->clazz->done )
      map->clazz->done( map );
    FT_FREE( map );
  }

  FT_FREE( cubic->subtables );
  FT_FRAME_RELEASE( cubic->dmap_table );
}
