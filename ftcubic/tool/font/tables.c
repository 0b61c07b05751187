#include "tool/font/tables.h"

#include <stdlib.h>

#include <freetype/ftfntfmt.h>
#include <freetype/tttables.h>
#include <freetype/tttags.h>

#include "sfnt/open.h"
#include "sfnt/records.h"

enum
{
  HEAD_WAS_TRANSFORMED = 0x800,
  MAX_COMPONENT_DEPTH  = 64
};

bool
font_has_table( const Tool_Font* font, FT_ULong tag )
{
  return sfnt_has_table( font->face, tag );
}

int
font_glyph_data_format( const Tool_Font* font )
{
  const TT_Header* head = FT_Get_Sfnt_Table( font->face, FT_SFNT_HEAD );

  return head && font_has( font, FT_CUBIC_FACE_TRUETYPE )
           ? (uint16_t)head->Glyph_Data_Format
           : -1;
}

static FT_ULong
upper_case( FT_ULong tag )
{
  return tag & ~(FT_ULong)0x20202020;
}

const char*
font_outline_table( const Tool_Font* font )
{
  static const char* const bitmaps[] = { "CBDT", "EBDT", "bdat", "sbix" };

  if ( font_has( font, FT_CUBIC_FACE_TRUETYPE ) )
    return font_has( font, FT_CUBIC_FACE_UPPER_CASE ) ? "GLYF" : "glyf";
  for ( size_t i = 0;
        !FT_IS_SCALABLE( font->face ) && i < LENGTH_OF( bitmaps ); i++ )
    if ( font_has_table( font, hb_tag_from_string( bitmaps[i], -1 ) ) )
      return bitmaps[i];
  if ( font_has_table( font, TTAG_CFF2 ) )
    return "CFF2";
  return FT_Get_Font_Format( font->face );
}

bool
font_lists_table( const Tool_Font* font, FT_ULong wanted )
{
  FT_ULong tag, size;

  for ( FT_UInt i = 0; !sfnt_table_info( font->face, i, &tag, &size ); i++ )
    if ( tag == wanted )
      return true;
  return false;
}

bool
font_is_hybrid( const Tool_Font* font )
{
  return font_lists_table( font, TTAG_glyf ) &&
         font_has_table( font, upper_case( TTAG_glyf ) );
}

FT_Long
font_stock_index( const Tool_Font* font )
{
  const size_t first_list = 12, signature_size = 12;

  const FT_Long index = font->face->face_index & UINT16_MAX;
  const Span    file  = { font->data, font->size };
  const size_t  count = get_uint( file, 8, 4 );

  if ( !font_has( font, FT_CUBIC_FACE_SECOND_LIST ) )
    return index;

  const size_t second_list =
    first_list + 4 * count +
    ( get_u16( file, 4 ) == 2 ? signature_size : 0 ) + 4;
  const uint32_t directory =
    get_uint( file, second_list + 4 * (size_t)index, 4 );

  for ( size_t i = 0; i < count && i <= UINT16_MAX; i++ )
    if ( get_uint( file, first_list + 4 * i, 4 ) == directory )
      return (FT_Long)i;
  return -1;
}

bool
font_was_compressed( const Tool_Font* font )
{
  const TT_Header* head = FT_Get_Sfnt_Table( font->face, FT_SFNT_HEAD );

  return get_uint( ( Span ){ font->data, font->size }, 0, 4 ) == TTAG_wOF2 ||
         ( head && head->Flags & HEAD_WAS_TRANSFORMED );
}

bool
font_is_varied( const Tool_Font* font )
{
  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    if ( font->coordinates[i] != font->variation->axis[i].def )
      return true;
  return false;
}

bool
table_load( Table* table, const Tool_Font* font, FT_ULong tag )
{
  table->size = 0;
  if ( sfnt_load_table( font->face, tag, NULL, &table->size ) )
    table->size = 0;
  table->data = allocate( table->size, 1 );
  if ( table->data && table->size > 0 &&
       sfnt_load_table( font->face, tag, table->data, &table->size ) )
    table->size = 0;
  return table->data != NULL;
}

static bool
load_as_spelled( Table* table, const Tool_Font* font, FT_ULong tag )
{
  return table_load( table, font, FT_Cubic_Get_Table_Tag( font->face, tag ) );
}

Span
table_span( const Table* table )
{
  return ( Span ){ table->data, table->size };
}

bool
tables_load( Glyph_Tables* tables, const Tool_Font* font )
{
  const TT_Header* head = FT_Get_Sfnt_Table( font->face, FT_SFNT_HEAD );
  const bool       upper_metrics =
    FT_Cubic_Get_Table_Tag( font->face, TTAG_hhea ) != TTAG_hhea;
  Table hhea = { 0 };

  *tables = ( Glyph_Tables ){ 0 };
  if ( !head || !font_has( font, FT_CUBIC_FACE_TRUETYPE ) )
    return true;

  const bool loaded = load_as_spelled( &tables->glyf, font, TTAG_glyf ) &&
                      load_as_spelled( &tables->loca, font, TTAG_loca ) &&
                      load_as_spelled( &tables->hmtx, font, TTAG_hmtx ) &&
                      load_as_spelled( &hhea, font, TTAG_hhea );

  tables->long_offsets = head->Index_To_Loc_Format != 0;
  tables->long_metrics =
    get_uint( table_span( &hhea ), HHEA_NUM_METRICS, upper_metrics ? 4 : 2 );
  free( hhea.data );
  if ( !loaded )
    tables_free( tables );
  return loaded;
}

void
tables_free( Glyph_Tables* tables )
{
  free( tables->glyf.data );
  free( tables->loca.data );
  free( tables->hmtx.data );
  *tables = ( Glyph_Tables ){ 0 };
}

/* The glyph of the last component that has `flag`, or -1. */
static FT_Int
find_component( const Tool_Font* font, FT_UInt glyph, FT_UInt flag )
{
  FT_GlyphSlot slot  = font->face->glyph;
  FT_Int       found = -1;

  if ( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_RECURSE ) ||
       slot->format != FT_GLYPH_FORMAT_COMPOSITE )
    return -1;
  for ( FT_UInt i = 0; i < slot->num_subglyphs; i++ )
  {
    FT_Int    index, first, second;
    FT_UInt   flags;
    FT_Matrix matrix;

    if ( !FT_Get_SubGlyph_Info( slot, i, &index, &flags, &first, &second,
                                &matrix ) &&
         flags & flag )
      found = index;
  }
  return found;
}

/* The last long metric's advance serves the glyphs after it. */
static FT_Pos
advance_of( const Glyph_Tables* tables, FT_UInt glyph )
{
  const size_t count = tables->long_metrics;

  return count ? get_u16( table_span( &tables->hmtx ),
                          4 * ( glyph < count ? glyph : count - 1 ) )
               : 0;
}

bool
tables_glyph( const Glyph_Tables* tables,
              const Tool_Font*    font,
              FT_UInt             glyph,
              Glyph_Record*       record )
{
  const Glyph_Header header = cv_glyph_header( cv_locate_glyph(
    table_span( &tables->glyf ), table_span( &tables->loca ),
    tables->long_offsets, glyph, (uint32_t)font->face->num_glyphs ) );
  const Box          box    = header.box;

  *record = ( Glyph_Record ){
    .composite = header.contours < 0,
    .instructed =
      header.contours < 0
        ? find_component( font, glyph, COMPONENT_INSTRUCTIONS ) >= 0
        : header.has_instructions,
    .box          = { box.x_min, box.y_min, box.x_max, box.y_max },
    .left_bearing = cv_side_bearing( table_span( &tables->hmtx ),
                                     tables->long_metrics, glyph ),
    .advance      = advance_of( tables, glyph ) };
  return header.contours != 0;
}

FT_UInt
tables_metrics_owner( const Glyph_Tables* tables,
                      const Tool_Font*    font,
                      FT_UInt             glyph,
                      Glyph_Record*       record )
{
  for ( int depth = 0; tables_glyph( tables, font, glyph, record ) &&
                       record->composite && depth < MAX_COMPONENT_DEPTH;
        depth++ )
  {
    const FT_Int owner =
      find_component( font, glyph, FT_SUBGLYPH_FLAG_USE_MY_METRICS );

    if ( owner < 0 )
      break;
    glyph = (FT_UInt)owner;
  }
  return glyph;
}
