#include "tables.h"

#include <stdlib.h>

#include <freetype/tttables.h>
#include <freetype/tttags.h>

enum
{
  GLYPH_HEADER_SIZE          = 10,
  LONG_METRICS_OFFSET        = 34,
  COMPONENT_HAS_INSTRUCTIONS = 0x100,
  MAX_COMPONENT_DEPTH        = 64
};

bool
font_has_table( const Tool_Font* font, FT_ULong tag )
{
  FT_ULong size = 0;

  return !FT_Load_Sfnt_Table( font->face, tag, 0, NULL, &size );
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

/* A table that is absent stays empty. */
static bool
load_table( Table* table, const Tool_Font* font, FT_ULong tag, bool upper )
{
  tag = upper ? upper_case( tag ) : tag;
  if ( FT_Load_Sfnt_Table( font->face, tag, 0, NULL, &table->size ) )
    table->size = 0;
  table->data = allocate( table->size, 1 );
  if ( table->data && table->size > 0 &&
       FT_Load_Sfnt_Table( font->face, tag, 0, table->data, &table->size ) )
    table->size = 0;
  return table->data != NULL;
}

/* Zero past the table's end. */
static uint32_t
read_unsigned( const Table* table, uint64_t offset, size_t size )
{
  return table->data && offset + size <= table->size
           ? big_endian( table->data + offset, size )
           : 0;
}

static int16_t
read_short( const Table* table, uint64_t offset )
{
  return (int16_t)read_unsigned( table, offset, 2 );
}

bool
tables_load( Glyph_Tables* tables, const Tool_Font* font )
{
  const TT_Header* head  = FT_Get_Sfnt_Table( font->face, FT_SFNT_HEAD );
  const bool       upper = font_has( font, FT_CUBIC_FACE_UPPER_CASE );
  const bool       upper_metrics =
    upper && font_has_table( font, upper_case( TTAG_hhea ) ) &&
    font_has_table( font, upper_case( TTAG_hmtx ) );
  Table hhea = { 0 };

  *tables = ( Glyph_Tables ){ 0 };
  if ( !head || !font_has( font, FT_CUBIC_FACE_TRUETYPE ) )
    return true;

  const bool loaded =
    load_table( &tables->glyf, font, TTAG_glyf, upper ) &&
    load_table( &tables->loca, font, TTAG_loca, upper ) &&
    load_table( &tables->hmtx, font, TTAG_hmtx, upper_metrics ) &&
    load_table( &hhea, font, TTAG_hhea, upper_metrics );

  tables->offset_size = head->Index_To_Loc_Format ? 4 : 2;
  tables->long_metrics =
    read_unsigned( &hhea, LONG_METRICS_OFFSET, upper_metrics ? 4 : 2 );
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

static uint64_t
glyph_offset( const Glyph_Tables* tables, uint64_t glyph )
{
  const uint64_t offset = read_unsigned(
    &tables->loca, glyph * tables->offset_size, tables->offset_size );

  return tables->offset_size == 2 ? 2 * offset : offset;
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

bool
tables_glyph( const Glyph_Tables* tables,
              const Tool_Font*    font,
              FT_UInt             glyph,
              Glyph_Record*       record )
{
  const Table*   glyf  = &tables->glyf;
  const uint64_t id    = glyph;
  const uint64_t start = glyph_offset( tables, id );

  *record = ( Glyph_Record ){
    .left_bearing =
      read_short( &tables->hmtx, id < tables->long_metrics
                                   ? 4 * id + 2
                                   : 2 * ( id + tables->long_metrics ) ) };
  if ( start + GLYPH_HEADER_SIZE > glyph_offset( tables, id + 1 ) ||
       start + GLYPH_HEADER_SIZE > glyf->size )
    return false;

  const int16_t contours = read_short( glyf, start );

  if ( contours == 0 )
    return false;
  record->box = ( FT_BBox ){
    read_short( glyf, start + 2 ), read_short( glyf, start + 4 ),
    read_short( glyf, start + 6 ), read_short( glyf, start + 8 ) };
  record->composite = contours < 0;
  record->instructed =
    record->composite
      ? find_component( font, glyph, COMPONENT_HAS_INSTRUCTIONS ) >= 0
      : read_short( glyf,
                    start + GLYPH_HEADER_SIZE + 2 * (uint64_t)contours ) != 0;
  return true;
}

FT_Pos
tables_glyph_shift( const Glyph_Tables* tables,
                    const Tool_Font*    font,
                    FT_UInt             glyph )
{
  Glyph_Record record;

  for ( int depth = 0; tables_glyph( tables, font, glyph, &record ) &&
                       record.composite && depth < MAX_COMPONENT_DEPTH;
        depth++ )
  {
    const FT_Int owner =
      find_component( font, glyph, FT_SUBGLYPH_FLAG_USE_MY_METRICS );

    if ( owner < 0 )
      break;
    glyph = (FT_UInt)owner;
  }
  return record.left_bearing - record.box.xMin;
}
