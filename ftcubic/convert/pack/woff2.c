/* WOFF 2: all tables in one Brotli stream. */

#include <stdlib.h>

#include <brotli/encode.h>

#include "convert/pack/containers.h"
#include "convert/pack/glyf_transform.h"
#include "convert/pack/load_back.h"
#include "ftglyf.h"

#define HEADER_SIZE     48
#define PLAIN_SIZE      16
#define COMPRESSED_SIZE 20

/* FreeType unpacks no more, and wants so many bytes of file for each table. */
#define MAX_PLAIN_SIZE  ( 30U << 20 )
#define BYTES_PER_TABLE 20

/* In an entry's first byte. */
#define SPELLED_TAG        0x3FU
#define GLYF_UNTRANSFORMED 0xC0U

/* A bit of the flags in `head` that the format asks for. */
#define HEAD_RECOMPRESSED 0x0800U

/* The tags that have numbers, in their order. */
static const char known_tags[] =
  "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDT"
  "EBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOSGSUBEBSCJSTFMATH"
  "CBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvar"
  "gvarhstyjustlcarmortmorxopbdproptrakZapfSilfGlatGlocFeatSill";

static void
put_tag( Job* job, Bytes* file, uint32_t tag, unsigned version )
{
  size_t number = 0;

  while ( number < SPELLED_TAG && tag != TAG( known_tags + 4 * number ) )
    number++;

  put_int( job, file, 1, (int64_t)( number | version ) );
  if ( number == SPELLED_TAG )
    put_int( job, file, 4, tag );
}

static void
put_base_128( Job* job, Bytes* file, size_t value )
{
  for ( int shift = 28; shift > 0; shift -= 7 )
    if ( value >> shift )
      put_int( job, file, 1, (int64_t)( value >> shift | 0x80 ) );
  put_int( job, file, 1, (int64_t)( value & 0x7F ) );
}

static void
put_table( Job*                    job,
           File_Entry              entry,
           const Transformed_Glyf* glyf,
           Bytes*                  file,
           Bytes*                  stream )
{
  const bool   is_glyf = entry.tag == TAG( "glyf" );
  const bool   is_pair = is_glyf || entry.tag == TAG( "loca" );
  const size_t start   = stream->count;

  if ( is_pair && glyf->bytes.count )
  {
    /* The one table stands for both. */
    if ( is_glyf )
      put_span( job, stream, span_of( &glyf->bytes ) );
    put_tag( job, file, entry.tag, 0 );
    put_base_128( job, file,
                  is_glyf ? glyf->decoded_size : entry.table.size );
    put_base_128( job, file, stream->count - start );
    return;
  }

  put_tag( job, file, entry.tag, is_pair ? GLYF_UNTRANSFORMED : 0 );
  put_base_128( job, file, entry.table.size );
  put_span( job, stream, entry.table );
  if ( entry.tag == TAG( "head" ) )
    set_int( stream, start + HEAD_FLAGS, 2,
             get_u16( entry.table, HEAD_FLAGS ) | HEAD_RECOMPRESSED );
}

static void
put_compressed( Job* job, Span stream, Bytes* file )
{
  size_t size = BrotliEncoderMaxCompressedSize( stream.size );

  if ( job->failed || !RESERVE( job, *file, file->count + size ) )
    return;

  if ( BrotliEncoderCompress( BROTLI_MAX_QUALITY, BROTLI_DEFAULT_WINDOW,
                              BROTLI_MODE_FONT, stream.size, stream.data,
                              &size, file->items + file->count ) )
  {
    file->count += size;
    set_int( file, COMPRESSED_SIZE, 4, (int64_t)size );
  }
  else
    cv_set_error( job, "out of memory" );
}

bool
cv_pack_woff2( Job* job, Span font, Bytes* file )
{
  Transformed_Glyf glyf   = { .decoded_size = 0 };
  Bytes            stream = { 0 };
  Likeness         like;

  cv_transform_glyf( job, font, &glyf );
  like = glyf.bytes.count ? SAME_BUT_FOR_GLYF : SAME_TABLES;

  put_woff_header( job, file, "wOF2", font );
  put_zeros_to( job, file, HEADER_SIZE );
  if ( glyf.bytes.count )
    set_int( file, PLAIN_SIZE, 4,
             (int64_t)( get_uint( span_of( file ), PLAIN_SIZE, 4 ) +
                        glyf.decoded_size -
                        padded_size( cv_file_table( font, "glyf" ).size ) ) );

  for ( size_t i = 0; i < file_num_tables( font ); i++ )
    put_table( job, cv_file_entry( font, i ), &glyf, file, &stream );

  if ( get_uint( span_of( file ), PLAIN_SIZE, 4 ) > MAX_PLAIN_SIZE )
    cv_set_error( job, "FreeType reads no WOFF2 that unpacks to more than 30 "
                       "MB; write a .woff or a .ttf" );

  put_compressed( job, span_of( &stream ), file );
  put_padding( job, file );
  set_int( file, WOFF_LENGTH, 4, (int64_t)file->count );
  if ( file->count <=
       HEADER_SIZE + BYTES_PER_TABLE * file_num_tables( font ) )
    cv_set_error( job, "FreeType reads no WOFF2 as small as this would be; "
                       "write a .woff or a .ttf" );

  free( glyf.bytes.items );
  free( stream.items );
  return !job->failed && cv_load_back( job, font, span_of( file ), 0, like );
}
