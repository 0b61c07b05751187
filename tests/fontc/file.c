/* From finished tables to a font file or a collection. */

#include "font.h"

#include <stdlib.h>
#include <string.h>

#define CHECKSUM_OFFSET 8
#define CHECKSUM_TOTAL  0xB1B0AFBAU

typedef struct Placed_
{
  Table table;
  int   offset;

} Placed;

/* The tables' data, which follows all the directories. */
typedef struct Body_
{
  int   start;
  Bytes data;

  LIST( Placed ) placed;

} Body;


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


/* The faces of a collection share the tables that are the same. */
static int
place_table( Arena* arena, Body* body, const Table* table )
{
  int offset = body->start + (int)body->data.count;

  for ( EACH( const Placed, known, body->placed ) )
    if ( known->table.tag == table->tag && table->data.count &&
         known->table.data.count == table->data.count &&
         !memcmp( known->table.data.items, table->data.items,
                  table->data.count ) )
      return known->offset;

  *APPEND( arena, body->placed ) = ( Placed ){ *table, offset };
  put_bytes( arena, &body->data, table->data );
  put_padding( arena, &body->data, 4 );
  return offset;
}


static int
directory_size( const Font* font )
{
  return 12 + 16 * (int)font->tables.count;
}


static void
put_directory( Font* font, Bytes* out, Body* body )
{
  Arena* arena = font->arena;
  int    count = (int)font->tables.count;

  qsort( font->tables.items, font->tables.count, sizeof( Table ),
         compare_tables );

  put( arena, out, "42",
       HAS_CHARSTRINGS( font ) ? (int)make_tag( "OTTO", false ) : 0x10000,
       count );
  put_search_hints( arena, out, count, 16 );

  for ( EACH( const Table, table, font->tables ) )
    put( arena, out, "4444", (int)table->tag, (int)checksum( table->data ),
         place_table( arena, body, table ), (int)table->data.count );
}


static void
put_face_list( const File* file, Bytes* out, int list, int offset )
{
  Bytes offsets = { 0 };

  for ( EACH( const Font, font, file->fonts ) )
  {
    if ( font->in_list[list] )
      put( file->arena, &offsets, "4", offset );
    offset += directory_size( font );
  }
  put( file->arena, out, "4", (int)offsets.count / 4 );
  put_bytes( file->arena, out, offsets );
}


static Bytes
collection_header( const File* file, int first_directory )
{
  Bytes out = { 0 };

  put( file->arena, &out, "44", (int)make_tag( "ttcf", false ),
       (int)file->version );
  put_face_list( file, &out, 0, first_directory );
  if ( file->version >> 16 == 2 )
    put( file->arena, &out, "444", 0, 0, 0 );
  if ( file->version & 1 )
    put_face_list( file, &out, 1, first_directory );
  return out;
}


static void
adjust_checksum( Bytes out, const Body* body )
{
  uint32_t rest = CHECKSUM_TOTAL - checksum( out );

  for ( EACH( const Placed, placed, body->placed ) )
    if ( placed->table.tag == make_tag( "head", false ) &&
         placed->table.data.count >= CHECKSUM_OFFSET + 4 )
      for ( int i = 0; i < 4; i++ )
        out.items[placed->offset + CHECKSUM_OFFSET + i] =
          (uint8_t)( rest >> ( 24 - 8 * i ) );
}


Bytes
assemble( File* file )
{
  Bytes out  = { 0 };
  Body  body = { 0 };

  if ( file->version )
    out = collection_header( file, (int)collection_header( file, 0 ).count );

  body.start = (int)out.count;
  for ( EACH( const Font, font, file->fonts ) )
    body.start += directory_size( font );

  for ( EACH( Font, font, file->fonts ) )
    put_directory( font, &out, &body );
  put_bytes( file->arena, &out, body.data );

  if ( !file->version )
    adjust_checksum( out, &body );
  return out;
}
