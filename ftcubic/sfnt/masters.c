#include "sfnt/masters.h"

#include <stdlib.h>
#include <string.h>

#include <freetype/ftcubic.h>
#include <freetype/ftmm.h>
#include <freetype/tttables.h>

#include "ftlimits.h"
#include "sfnt/gvar.h"

#define CFF2_VSTORE_OPERATOR 24

/* The peak whose values lie `stride` bytes apart, unless it is known. */
static void
add_peak( Masters* masters, Span data, size_t stride )
{
  const size_t axes = masters->num_axes;
  FT_Fixed*    peak = masters->peaks + masters->count * axes;
  bool         away = false;
  size_t       low = 0, high = masters->count;

  if ( !span_has( data, ( axes - 1 ) * stride, 2 ) )
    return;
  for ( size_t a = 0; a < axes; a++ )
  {
    peak[a] = 4 * (FT_Fixed)get_s16( data, a * stride );
    if ( labs( peak[a] ) > 0x10000 )
      return;
    away |= peak[a] != 0;
  }

  while ( away && low < high )
  {
    const size_t    middle = ( low + high ) / 2;
    const FT_Fixed* other  = masters->peaks + middle * axes;
    size_t          a      = 0;

    while ( a < axes && other[a] == peak[a] )
      a++;
    if ( a == axes )
      return;
    if ( other[a] < peak[a] )
      low = middle + 1;
    else
      high = middle;
  }

  masters->truncated |= away && masters->count == MAX_MASTERS;
  if ( !away || masters->truncated )
    return;

  /* The new peak moves up with the others, and is then fetched back. */
  FT_Fixed* place = masters->peaks + low * axes;

  masters->count++;
  memmove( place + axes, place,
           ( masters->count - low ) * axes * sizeof *peak );
  memcpy( place, peak + axes, axes * sizeof *peak );
}

static void
add_store( Masters* masters, Span store )
{
  const Span   list = span_from( store, get_uint( store, 2, 4 ) );
  const size_t size = 6 * masters->num_axes;

  if ( get_u16( store, 0 ) != 1 || get_u16( list, 0 ) != masters->num_axes )
    return;
  for ( size_t i = 0; i < get_u16( list, 2 ); i++ )
    add_peak( masters, span_from( list, 4 + i * size + 2 ), 6 );
}

static void
add_own_peaks( Masters* masters, Gvar gvar, Span glyph )
{
  size_t at = 2 + gvar.width;

  for ( size_t n = get_u16( glyph, 0 ) & TUPLE_NUMBER;
        n > 0 && at < glyph.size; n-- )
  {
    const Tuple_Header tuple =
      gvar_next_tuple( gvar, glyph, masters->num_axes, &at );

    if ( tuple.index & TUPLE_HAS_PEAK )
      add_peak( masters, tuple.peak, 2 );
  }
}

static void
add_tuples( Masters* masters, Gvar gvar )
{
  const Span table = gvar.table;
  const Span shared =
    span_from( table, get_uint( table, GVAR_SHARED_OFFSET, 4 ) );
  const uint32_t glyphs  = get_uint( table, GVAR_GLYPH_COUNT, gvar.width );
  const uint8_t* reached = table.data;
  Span           glyph;

  if ( get_u16( table, GVAR_AXIS_COUNT ) != masters->num_axes )
    return;
  for ( size_t i = 0; i < get_u16( table, GVAR_SHARED_COUNT ); i++ )
    add_peak( masters, span_from( shared, i * 2 * masters->num_axes ), 2 );

  /* No byte is read twice, which bounds the time. */
  for ( uint32_t i = 0; i < glyphs && i < table.size / 2; i++ )
    if ( gvar_glyph( gvar, i, &glyph ) && glyph.size &&
         glyph.data >= reached )
    {
      reached = glyph.data + glyph.size;
      add_own_peaks( masters, gvar, glyph );
    }
}

/* The operand of `vstore` in the top dictionary, or 0. */
static size_t
charstring_store_offset( Span cff2 )
{
  const Span dict =
    span_part( cff2, get_uint( cff2, 2, 1 ), get_u16( cff2, 3 ) );
  size_t operand = 0;

  for ( size_t at = 0; at < dict.size; )
  {
    const size_t byte = dict.data[at++];

    if ( byte == CFF2_VSTORE_OPERATOR )
      return operand;
    if ( byte == 28 || byte == 29 )
    {
      operand = get_uint( dict, at, 2 * ( byte - 27 ) );
      at += 2 * ( byte - 27 );
    }
    else if ( byte == 30 )
      while ( at < dict.size && ( dict.data[at++] & 0xF ) != 0xF )
        continue;
    else if ( byte >= 247 )
      operand = ( byte - 247 ) * 256 + get_uint( dict, at++, 1 ) + 108;
    else if ( byte >= 139 )
      operand = byte - 139;
    else if ( byte == 12 )
      at++;
  }
  return 0;
}

/* Where other tables keep the offset of their store. */
static const struct
{
  char     tag[5];
  uint32_t least_version; /* in the first four bytes */
  uint8_t  at, width;

} stores[] = { { "HVAR", 0, 4, 4 },       { "VVAR", 0, 4, 4 },
               { "MVAR", 0, 10, 2 },      { "GDEF", 0x10003, 14, 4 },
               { "BASE", 0x10001, 8, 4 }, { "COLR", 0x10000, 30, 4 } };

/* Loads a table into `*memory`, in the place of the one before. */
static Span
load_table( FT_Face     face,
            const char* name,
            uint8_t**   memory,
            FT_Error*   error )
{
  const FT_ULong tag  = FT_MAKE_TAG( name[0], name[1], name[2], name[3] );
  FT_ULong       size = 0;

  free( *memory );
  *memory = NULL;
  if ( FT_Load_Sfnt_Table( face, tag, 0, NULL, &size ) || !size )
    return ( Span ){ NULL, 0 };

  *memory = malloc( size );
  if ( !*memory )
    *error = FT_Err_Out_Of_Memory;
  if ( !*memory || FT_Load_Sfnt_Table( face, tag, 0, *memory, &size ) )
    return ( Span ){ NULL, 0 };
  return ( Span ){ *memory, size };
}

static FT_Error
add_tables( Masters* masters, FT_Face face, Master_Kind kind )
{
  const FT_UInt32 flags  = FT_Cubic_Get_Face_Flags( face );
  uint8_t*        memory = NULL;
  FT_Error        error  = FT_Err_Ok;
  Span            table  = { NULL, 0 };
  size_t          offset;

  if ( flags & FT_CUBIC_FACE_UPPER_CASE )
    table = load_table( face, "GVAR", &memory, &error );

  if ( table.size )
    add_tuples( masters, ( Gvar ){ table, 3 } );
  else if ( flags & FT_CUBIC_FACE_TRUETYPE )
    add_tuples( masters,
                ( Gvar ){ load_table( face, "gvar", &memory, &error ), 2 } );
  else
  {
    table  = load_table( face, "CFF2", &memory, &error );
    offset = charstring_store_offset( table );
    if ( offset )
      add_store( masters, span_from( table, offset + 2 ) );
  }

  for ( size_t i = 0;
        kind == MASTERS_OF_ANYTHING && i < sizeof stores / sizeof *stores;
        i++ )
  {
    table  = load_table( face, stores[i].tag, &memory, &error );
    offset = get_uint( table, stores[i].at, stores[i].width );
    if ( offset && get_uint( table, 0, 4 ) >= stores[i].least_version )
      add_store( masters, span_from( table, offset ) );
  }

  free( memory );
  return error;
}

FT_Error
masters_find( Masters* masters, FT_Face face, Master_Kind kind )
{
  FT_Byte  field[2];
  FT_ULong size = sizeof field;

  *masters = ( Masters ){ 0 };
  if ( !FT_HAS_MULTIPLE_MASTERS( face ) ||
       FT_Load_Sfnt_Table( face, FT_MAKE_TAG( 'f', 'v', 'a', 'r' ), 8, field,
                           &size ) )
    return FT_Err_Ok;

  masters->num_axes = get_u16( ( Span ){ field, size }, 0 );
  if ( !masters->num_axes )
    return FT_Err_Ok;

  /* `add_peak` works in two more. */
  masters->peaks = malloc( ( MAX_MASTERS + 2 ) * masters->num_axes *
                           sizeof *masters->peaks );
  return masters->peaks ? add_tables( masters, face, kind )
                        : FT_Err_Out_Of_Memory;
}

void
masters_free( Masters* masters )
{
  free( masters->peaks );
  *masters = ( Masters ){ 0 };
}

FT_Error
masters_go_to( const Masters* masters, FT_Face face, size_t index )
{
  if ( !masters->count )
    return FT_Err_Ok;
  if ( index == masters->count )
    return FT_Set_Var_Design_Coordinates( face, 0, NULL );
  return FT_Set_Var_Blend_Coordinates( face, (FT_UInt)masters->num_axes,
                                       masters->peaks +
                                         index * masters->num_axes );
}
