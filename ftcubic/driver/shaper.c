/* What the auto-hinter shows to HarfBuzz, which may be too old to know     */
/* `DMAP` or a collection's second list.  It would then measure the wrong   */
/* glyphs, or those of another font.                                        */

#include <freetype/tttags.h>

#include "dmap.h"

#define SHAPER_LAST_CHAR   0x10FFFFU
#define SHAPER_HEADER_SIZE 28
#define SHAPER_GROUP_SIZE  12


static void
shaper_put( FT_Byte* p, const FT_UInt32* values, FT_UInt32 count )
{
  FT_UInt32 n;

  for ( n = 0; n < 4 * count; n++ )
    p[n] = (FT_Byte)( values[n / 4] >> ( 24 - 8 * ( n % 4 ) ) );
}


/* Writes `map` as a `cmap` with one subtable, of format 12.  Returns the */
/* size; `table` may be NULL.                                             */
static FT_UInt32
shaper_write_cmap( FT_CMap map, FT_Byte* table )
{
  FT_UInt32 num_groups = 0;
  FT_UInt32 code       = 0;
  FT_UInt   glyph      = map->clazz->char_next( map, &code );


  while ( glyph && code <= SHAPER_LAST_CHAR )
  {
    FT_UInt32 group[3] = { code, code, glyph };

    while ( ( glyph = map->clazz->char_next( map, &code ) ) != 0 &&
            code == group[1] + 1 && glyph - group[2] == code - group[0] )
      group[1] = code;

    if ( table )
      shaper_put( table + SHAPER_HEADER_SIZE +
                    (FT_Offset)SHAPER_GROUP_SIZE * num_groups,
                  group, 3 );
    num_groups++;
  }

  {
    const FT_UInt32 size =
      SHAPER_HEADER_SIZE + SHAPER_GROUP_SIZE * num_groups;

    const FT_UInt32 header[] = { 1, /* version 0, with one subtable */
                                 3 << 16 |
                                   10,      /* for all of Unicode           */
                                 12,        /* at this offset               */
                                 12 << 16,  /* in this format               */
                                 size - 12, /* and of this length,          */
                                 0,         /* in no particular language    */
                                 num_groups };

    if ( table )
      shaper_put( table, header, SHAPER_HEADER_SIZE / 4 );
    return size;
  }
}


FT_BASE_DEF( FT_Error )
ft_cubic_load_shaper_table( FT_Face   face,
                            FT_ULong  tag,
                            FT_Byte*  buffer,
                            FT_ULong* alength )
{
  FT_CMap map = NULL;


  if ( tag == TTAG_cmap &&
       FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_DMAP )
    map = cubic_best_unicode_map( face->charmaps, face->num_charmaps );

  if ( !map )
    return FT_Load_Sfnt_Table( face, tag, 0, buffer, alength );

  *alength = shaper_write_cmap( map, buffer );
  return FT_Err_Ok;
}
