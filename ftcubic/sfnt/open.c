#include "sfnt/open.h"

#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftcubic.h>
#include <freetype/ftparams.h>
#include <freetype/tttables.h>
#include <freetype/tttags.h>

enum
{
  HEADER_SIZE = 12,
  RECORD_SIZE = 16,
  DISGUISE    = 0x20 /* puts a tag's last letter in lower case */
};

static FT_Error
open_face( FT_Library  library,
           Span        file,
           FT_Long     index,
           const char* reading,
           bool        ignore_sbix,
           FT_Face*    face )
{
  char         value[16];
  FT_Parameter params[2];
  FT_Open_Args args = { .flags       = FT_OPEN_MEMORY | FT_OPEN_PARAMS,
                        .memory_base = file.data,
                        .memory_size = (FT_Long)file.size,
                        .params      = params };

  if ( ignore_sbix )
    params[args.num_params++] =
      ( FT_Parameter ){ FT_PARAM_TAG_IGNORE_SBIX, NULL };
  if ( reading )
  {
    snprintf( value, sizeof value, "%s", reading );
    params[args.num_params++] =
      ( FT_Parameter ){ FT_PARAM_TAG_CUBIC_OUTLINES, value };
  }
  return FT_Open_Face( library, &args, index, face );
}

FT_Error
sfnt_open_bitmaps( FT_Library  library,
                   Span        file,
                   FT_Long     index,
                   const char* reading,
                   FT_Face*    face )
{
  return open_face( library, file, index, reading, false, face );
}

static bool
hides_outlines( FT_ULong tag )
{
  return tag == TTAG_CBDT || tag == TTAG_CBLC;
}

static bool
has_hidden_outlines( FT_Face face )
{
  return !FT_IS_SCALABLE( face ) &&
         ( sfnt_has_table( face, TTAG_CBDT ) ||
           sfnt_has_table( face, TTAG_CBLC ) ) &&
         ( sfnt_has_table( face, TTAG_glyf ) ||
           sfnt_has_table( face, FT_MAKE_TAG( 'G', 'L', 'Y', 'F' ) ) ||
           sfnt_has_table( face, TTAG_CFF ) ||
           sfnt_has_table( face, TTAG_CFF2 ) );
}

static void
store_u32( uint8_t* bytes, uint64_t value )
{
  for ( int i = 0; i < 4; i++ )
    bytes[i] = (uint8_t)( value >> ( 24 - 8 * i ) );
}

static uint64_t
padded( FT_ULong size )
{
  return ( (uint64_t)size + 3 ) & ~(uint64_t)3;
}

/* The face as a file of its own, with its colour bitmaps under tags that */
/* FreeType does not know.  NULL if its tables add up to far more than    */
/* the file holds, or memory runs out.                                    */
static uint8_t*
disguised_copy( FT_Face face, size_t* copy_size )
{
  FT_ULong tag, size, whole = 0;
  FT_UInt  count = 0;
  uint64_t total = HEADER_SIZE;

  for ( ; !FT_Sfnt_Table_Info( face, count, &tag, &size ); count++ )
    total += RECORD_SIZE + padded( size );
  if ( FT_Load_Sfnt_Table( face, 0, 0, NULL, &whole ) ||
       total > 2 * (uint64_t)whole || total > INT32_MAX )
    return NULL;

  uint8_t* copy   = calloc( (size_t)total, 1 );
  uint64_t offset = HEADER_SIZE + RECORD_SIZE * (uint64_t)count;

  if ( !copy )
    return NULL;
  store_u32( copy, sfnt_has_table( face, TTAG_CFF ) ||
                       sfnt_has_table( face, TTAG_CFF2 )
                     ? TTAG_OTTO
                     : 0x00010000 );
  store_u32( copy + 4, (uint64_t)count << 16 );
  for ( FT_UInt i = 0; !FT_Sfnt_Table_Info( face, i, &tag, &size ); i++ )
  {
    uint8_t* record = copy + HEADER_SIZE + RECORD_SIZE * (size_t)i;

    if ( size > 0 &&
         FT_Load_Sfnt_Table( face, tag, 0, copy + offset, &size ) )
      size = 0;
    store_u32( record, hides_outlines( tag ) ? tag ^ DISGUISE : tag );
    store_u32( record + 8, offset );
    store_u32( record + 12, size );
    offset += padded( size );
  }
  *copy_size = (size_t)total;
  return copy;
}

static void
free_copy( void* face )
{
  free( ( (FT_Face)face )->generic.data );
}

/* No parameter makes FreeType pass over `CBDT`, so it is shown a copy.  If */
/* that does not open, the face stays as it is.                             */
static void
reveal_outlines( FT_Library library, const char* reading, FT_Face* face )
{
  size_t   size = 0;
  uint8_t* copy = disguised_copy( *face, &size );
  FT_Face  revealed;

  if ( !copy || open_face( library, ( Span ){ copy, size }, 0, reading, true,
                           &revealed ) )
  {
    free( copy );
    return;
  }
  revealed->generic    = ( FT_Generic ){ copy, free_copy };
  revealed->num_faces  = ( *face )->num_faces;
  revealed->face_index = ( *face )->face_index & UINT16_MAX;
  FT_Done_Face( *face );
  *face = revealed;
}

FT_Error
sfnt_open_face( FT_Library  library,
                Span        file,
                FT_Long     index,
                const char* reading,
                FT_Face*    face )
{
  const FT_Error error =
    open_face( library, file, index, reading, true, face );

  /* `sbix` may be all that the font has. */
  if ( error && error != FT_Err_Out_Of_Memory &&
       !sfnt_open_bitmaps( library, file, index, reading, face ) )
    return FT_Err_Ok;
  if ( !error && index >= 0 && has_hidden_outlines( *face ) )
    reveal_outlines( library, reading, face );
  return error;
}

static bool
is_disguised( FT_Face face )
{
  return face->generic.finalizer == free_copy;
}

FT_Error
sfnt_table_info( FT_Face face, FT_UInt index, FT_ULong* tag, FT_ULong* size )
{
  const FT_Error error = FT_Sfnt_Table_Info( face, index, tag, size );

  if ( !error && tag && is_disguised( face ) &&
       hides_outlines( *tag ^ DISGUISE ) )
    *tag ^= DISGUISE;
  return error;
}

FT_Error
sfnt_load_table( FT_Face face, FT_ULong tag, FT_Byte* bytes, FT_ULong* size )
{
  if ( is_disguised( face ) && hides_outlines( tag ) )
    tag ^= DISGUISE;
  return FT_Load_Sfnt_Table( face, tag, 0, bytes, size );
}

bool
sfnt_has_table( FT_Face face, FT_ULong tag )
{
  FT_ULong size = 0;

  return !sfnt_load_table( face, tag, NULL, &size );
}

/* The 32-bit number at `offset`, or 0 past the end of the file. */
static uint64_t
number_at( Span file, uint64_t offset )
{
  return offset < file.size ? get_uint( file, (size_t)offset, 4 ) : 0;
}

uint64_t
sfnt_promised_size( Span file, uint32_t index )
{
  uint64_t directory = 0;

  switch ( number_at( file, 0 ) )
  {
  case TTAG_wOFF:
  case TTAG_wOF2:
    return file.size < HEADER_SIZE ? HEADER_SIZE : number_at( file, 8 );
  case TTAG_ttcf:
    if ( index >= number_at( file, 8 ) )
      return HEADER_SIZE;
    directory = number_at( file, HEADER_SIZE + 4 * (uint64_t)index );
    break;
  case TTAG_OTTO:
  case TTAG_true:
  case 0x00010000:
    break;
  default:
    return 0;
  }

  const uint64_t first = directory + HEADER_SIZE;
  const uint64_t end =
    first + RECORD_SIZE * ( number_at( file, directory + 4 ) >> 16 );
  uint64_t size = end;

  for ( uint64_t record = first; record < end; record += RECORD_SIZE )
  {
    const uint64_t length    = number_at( file, record + 12 );
    const uint64_t table_end = number_at( file, record + 8 ) + length;

    if ( length > 0 && table_end > size )
      size = table_end;
  }
  return size;
}
