/* From the parsed font to its tables, and from the tables to a file. */

#include "font.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define HEAD_TAG        0x68656164U
#define CHECKSUM_OFFSET 8
#define CHECKSUM_TOTAL  0xB1B0AFBAU


static uint32_t
make_tag( const char* text, bool upper )
{
  uint32_t tag = 0;

  for ( int i = 0; i < 4; i++ )
    tag = tag << 8 | (uint8_t)( upper ? toupper( text[i] ) : text[i] );
  return tag;
}


void
add_table( Font* font, const char* tag, Bytes data )
{
  *APPEND( font->arena, font->tables ) =
    ( Table ){ make_tag( tag, false ), data };
}


void
add_set_table( Font* font, const Glyph_Set* set, const char* tag, Bytes data )
{
  *APPEND( font->arena, font->tables ) =
    ( Table ){ make_tag( tag, set->upper ), data };
}


static Glyph_Set
make_glyph_set( Font* font, bool upper )
{
  Glyph_Set set   = { .upper = upper };
  bool      twins = font->layout == LAYOUT_HYBRID && !upper;

  if ( font->glyphs.count > UINT16_MAX && !upper && !twins )
    arena_fail( font->arena, 0, "so many glyphs need upper-case tables" );

  for ( EACH( const Glyph, glyph, font->glyphs ) )
    if ( upper || set.count < UINT16_MAX )
      *APPEND( font->arena, set ) =
        twins && glyph->twin ? *glyph->twin : *glyph;

  measure_glyphs( font, &set );
  encode_glyphs( font, &set );
  font->long_loca |= set.data.count / 2 > UINT16_MAX;
  return set;
}


static void
write_glyph_set( Font* font, const Glyph_Set* set )
{
  write_maxp( font, set );
  write_metrics( font, set );

  if ( font->layout == LAYOUT_CFF2 )
    write_cff2( font );
  else
  {
    write_glyf( font, set );
    if ( font->axes.count )
      write_gvar( font, set );
  }
}


static void
write_tables( Font* font )
{
  bool      hybrid = font->layout == LAYOUT_HYBRID;
  Glyph_Set set =
    make_glyph_set( font, hybrid || font->layout == LAYOUT_UPPER );

  if ( hybrid )
  {
    Glyph_Set lower = make_glyph_set( font, false );

    write_glyph_set( font, &lower );
  }

  write_glyph_set( font, &set );
  write_head( font, &set );
  write_os2( font, &set );
  write_cmap( font );
  write_name( font );
  write_post( font );
  write_kern( font );

  if ( font->axes.count )
    write_fvar( font );
  if ( font->hvar != HVAR_NONE )
    write_hvar( font );
  if ( font->cvt.count )
    add_table( font, "cvt ", font->cvt );
  if ( font->fpgm.count )
    add_table( font, "fpgm", font->fpgm );
  if ( font->prep.count )
    add_table( font, "prep", font->prep );
}


static Table*
edited_table( Font* font, const Edit* edit )
{
  for ( EACH( Table, table, font->tables ) )
    if ( table->tag == edit->tag )
      return table;

  if ( edit->kind != EDIT_TABLE )
    arena_fail( font->arena, edit->line, "the font has no such table" );
  return APPEND( font->arena, font->tables );
}


static void
apply_edit( Font* font, const Edit* edit )
{
  Table*  table = edited_table( font, edit );
  int64_t size  = (int64_t)table->data.count;
  int64_t at    = edit->position + ( edit->position < 0 ? size : 0 );

  if ( edit->kind != EDIT_TABLE &&
       ( at < 0 || at + (int64_t)edit->data.count > size ) )
    arena_fail( font->arena, edit->line, "the table has only %d bytes",
                (int)size );

  switch ( edit->kind )
  {
  case EDIT_TABLE:
    *table = ( Table ){ edit->tag, edit->data };
    break;
  case EDIT_DROP:
    *table = font->tables.items[--font->tables.count];
    break;
  case EDIT_CUT:
    table->data.count = (size_t)at;
    break;
  case EDIT_PATCH:
    for ( size_t i = 0; i < edit->data.count; i++ )
      table->data.items[(size_t)at + i] = edit->data.items[i];
    break;
  case EDIT_RENAME:
    table->tag = edit->new_tag;
    break;
  }
}


static uint32_t
checksum( Bytes data )
{
  uint32_t sum = 0;

  for ( size_t i = 0; i < data.count; i++ )
    sum += (uint32_t)data.items[i] << ( 24 - 8 * ( i % 4 ) );
  return sum;
}


static int
compare_tables( const void* a, const void* b )
{
  uint32_t left  = ( (const Table*)a )->tag;
  uint32_t right = ( (const Table*)b )->tag;

  return ( left > right ) - ( left < right );
}


static Bytes
assemble( Font* font )
{
  Arena*   arena = font->arena;
  Bytes    out = { 0 }, body = { 0 };
  int      count      = (int)font->tables.count;
  size_t   adjustment = 0;
  uint32_t rest;

  qsort( font->tables.items, font->tables.count, sizeof( Table ),
         compare_tables );

  put( arena, &out, "42",
       font->layout == LAYOUT_CFF2 ? (int)make_tag( "OTTO", false ) : 0x10000,
       count );
  put_search_hints( arena, &out, count, 16 );

  for ( EACH( const Table, table, font->tables ) )
  {
    int offset = 12 + 16 * count + (int)body.count;

    if ( table->tag == HEAD_TAG && table->data.count >= CHECKSUM_OFFSET + 4 )
      adjustment = (size_t)offset + CHECKSUM_OFFSET;

    put( arena, &out, "4444", (int)table->tag, (int)checksum( table->data ),
         offset, (int)table->data.count );
    put_bytes( arena, &body, table->data );
    put_padding( arena, &body, 4 );
  }
  put_bytes( arena, &out, body );

  rest = CHECKSUM_TOTAL - checksum( out );
  for ( size_t i = 0; adjustment && i < 4; i++ )
    out.items[adjustment + i] = (uint8_t)( rest >> ( 24 - 8 * i ) );
  return out;
}


static uint8_t*
compile( Arena* arena, const char* source, size_t* size )
{
  Font     font = { .arena = arena };
  Bytes    file;
  uint8_t* result;

  parse_font( &font, source );
  write_tables( &font );
  for ( EACH( const Edit, edit, font.edits ) )
    apply_edit( &font, edit );
  file = assemble( &font );

  result = malloc( file.count );
  if ( !result )
    arena_fail( arena, 0, "out of memory" );

  *size = file.count;
  return memcpy( result, file.items, file.count );
}


/* The arena is the caller's, since `longjmp` may spoil local variables. */
static uint8_t*
try_compile( Arena* arena, const char* source, size_t* size )
{
  if ( setjmp( arena->on_failure ) )
    return NULL;
  return compile( arena, source, size );
}


uint8_t*
fontc_compile( const char* source, size_t* size, Fontc_Error* error )
{
  Arena    arena  = { .error = error };
  uint8_t* result = try_compile( &arena, source, size );

  arena_free( &arena );
  return result;
}
