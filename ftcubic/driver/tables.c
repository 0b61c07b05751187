/* The one place that chooses between a table's two spellings.              */
/*                                                                          */
/* FreeType's loaders go on asking for `glyf`, `hmtx` and so on, and        */
/* `goto_table` takes them to the upper-case twin where that was chosen.    */
/* The twins differ only in the width of a few counts.  Those are read      */
/* here and kept in the face, while the public 16-bit fields saturate.      */
/*                                                                          */
/* Beside `GLYF` the tables must fit together.  Beside other outlines they  */
/* get the same leniency as their twins, so that a font that stock FreeType */
/* opens is still opened.                                                   */

#include <freetype/internal/ftstream.h>
#include <freetype/tttags.h>

#include "location.h"
#include "tables.h"

#define UPPER_CASE( tag ) ( (FT_ULong)( tag ) & ~0x20202020UL )

/* Offsets of fields, and sizes of the upper-case tables' fixed parts. */
#define MAXP_VERSION_1     0x10000UL
#define MAXP_VERSION_1_END 33
#define MAXP_VERSION_0_END 7
#define HHEA_END           38
#define GVAR_NUM_GLYPHS    12
#define GVAR_FLAGS         15
#define GVAR_DATA          17
#define GVAR_HEADER_END    21

#define NARROW_MAX 0xFFFFU


static FT_UInt32
tables_bit( FT_ULong tag )
{
  static const FT_ULong twins[] = { TTAG_glyf, TTAG_loca, TTAG_maxp,
                                    TTAG_hhea, TTAG_hmtx, TTAG_vhea,
                                    TTAG_vmtx, TTAG_gvar };
  FT_UInt32             n;


  for ( n = 0; n < sizeof twins / sizeof twins[0]; n++ )
    if ( twins[n] == tag )
      return 1U << n;

  return 0;
}


FT_BASE_DEF( FT_Bool )
ft_cubic_is_upper_case( TT_Face face, FT_ULong tag )
{
  return FT_BOOL( face->cubic.upper_case_tables &&
                  face->cubic.upper_case_tables & tables_bit( tag ) );
}


FT_BASE_DEF( FT_ULong )
ft_cubic_spell_tag( TT_Face face, FT_ULong tag )
{
  return ft_cubic_is_upper_case( face, tag ) ? UPPER_CASE( tag ) : tag;
}


/* documentation is in ftcubic.h */

FT_EXPORT_DEF( FT_ULong )
FT_Cubic_Get_Table_Tag( FT_Face face, FT_ULong tag )
{
  return face && FT_IS_SFNT( face ) ? ft_cubic_spell_tag( (TT_Face)face, tag )
                                    : tag;
}


/* Zero for a table that is missing. */
static FT_ULong
tables_length( TT_Face face, FT_ULong tag )
{
  FT_ULong length = 0;

  return face->goto_table( face, tag, face->root.stream, &length ) ? 0
                                                                   : length;
}


static FT_Error
tables_reject( TT_Face face, FT_ULong tag, const char* reason )
{
  tag = ft_cubic_spell_tag( face, tag );

  FT_ERROR( ( "cubic_choose_tables: `%c%c%c%c' %s\n", (FT_Char)( tag >> 24 ),
              (FT_Char)( tag >> 16 ), (FT_Char)( tag >> 8 ), (FT_Char)tag,
              reason ) );
  FT_UNUSED( tag );
  FT_UNUSED( reason );

  return FT_THROW( Invalid_Table );
}


FT_LOCAL_DEF( FT_Error )
cubic_read_field( TT_Face    face,
                  FT_ULong   tag,
                  FT_UInt32  offset,
                  FT_UInt32  size,
                  FT_UInt32* avalue )
{
  FT_Stream stream = face->root.stream;
  FT_Byte   bytes[4];
  FT_UInt32 n;
  FT_Error  error;


  *avalue = 0;

  if ( tables_length( face, tag ) < offset + size )
    return tables_reject( face, tag, "is missing or too short" );

  if ( FT_STREAM_SKIP( offset ) || FT_STREAM_READ( bytes, size ) )
    return error;

  for ( n = 0; n < size; n++ )
    *avalue = *avalue << 8 | bytes[n];

  return FT_Err_Ok;
}


static FT_Bool
tables_has_pair( TT_Face face, FT_ULong first, FT_ULong second )
{
  return FT_BOOL( tables_length( face, first ) &&
                  tables_length( face, second ) );
}


/* Two tables change their spelling together.  Returns false if half an    */
/* upper-case pair is there and no lower-case pair to fall back on.        */
static FT_Bool
tables_choose_pair( TT_Face face, FT_ULong first, FT_ULong second )
{
  if ( tables_has_pair( face, UPPER_CASE( first ), UPPER_CASE( second ) ) )
  {
    face->cubic.upper_case_tables |=
      tables_bit( first ) | tables_bit( second );
    return TRUE;
  }

  return FT_BOOL( tables_has_pair( face, first, second ) ||
                  !( tables_length( face, UPPER_CASE( first ) ) ||
                     tables_length( face, UPPER_CASE( second ) ) ) );
}


static FT_Error
tables_count_glyphs( TT_Face face )
{
  FT_UInt32 version;
  FT_Bool   wide;
  FT_Error  error;


  if ( tables_length( face, UPPER_CASE( TTAG_maxp ) ) )
    face->cubic.upper_case_tables |= tables_bit( TTAG_maxp );

  wide = ft_cubic_is_upper_case( face, TTAG_maxp );

  error = cubic_read_field( face, TTAG_maxp, 0, 4, &version );
  if ( error )
    return error;

  if ( wide && version >= MAXP_VERSION_1 &&
       tables_length( face, TTAG_maxp ) < MAXP_VERSION_1_END )
    return tables_reject( face, TTAG_maxp, "is too short for its version" );

  return cubic_read_field( face, TTAG_maxp, MAXP_NUM_GLYPHS, wide ? 3 : 2,
                           &face->cubic.num_glyphs );
}


/* The last of the offsets at `start`: one for each glyph, and one more. */
static FT_Error
tables_read_last_offset( TT_Face    face,
                         FT_ULong   tag,
                         FT_UInt32  start,
                         FT_UInt32  is_long,
                         FT_UInt32* aoffset )
{
  const FT_UInt32 size  = is_long ? 4 : 2;
  const FT_Error  error = cubic_read_field(
     face, tag, start + face->cubic.num_glyphs * size, size, aoffset );


  if ( !is_long )
    *aoffset *= 2;

  return error;
}


static FT_Error
tables_check_locations( TT_Face face )
{
  FT_UInt32 is_long, end;
  FT_Error  error;


  error = cubic_read_field( face, TTAG_head, HEAD_LOCA_FORMAT, 2, &is_long );
  if ( !error )
    error = tables_read_last_offset( face, TTAG_loca, 0, is_long, &end );
  if ( error )
    return error;

  if ( end > tables_length( face, TTAG_glyf ) )
    return tables_reject( face, TTAG_glyf, "ends before its last glyph" );

  return FT_Err_Ok;
}


static FT_Error
tables_choose_metrics( TT_Face face, FT_Bool vertical )
{
  const FT_ULong  header     = vertical ? TTAG_vhea : TTAG_hhea;
  const FT_ULong  metrics    = vertical ? TTAG_vmtx : TTAG_hmtx;
  const FT_UInt32 num_glyphs = face->cubic.num_glyphs;

  FT_UInt32 count;
  FT_Error  error;


  if ( !tables_choose_pair( face, header, metrics ) )
  {
    if ( vertical )
      return tables_reject( face, header,
                            "and its metrics are not both there" );

    return tables_length( face, UPPER_CASE( header ) )
             ? FT_THROW( Hmtx_Table_Missing )
             : FT_THROW( Horiz_Header_Missing );
  }

  if ( !tables_has_pair( face, header, metrics ) )
    return vertical ? FT_Err_Ok : FT_THROW( Horiz_Header_Missing );

  error = cubic_read_field( face, header, HHEA_NUM_METRICS,
                            ft_cubic_is_upper_case( face, header ) ? 4 : 2,
                            &count );
  if ( error )
    return error;

  if ( count == 0 || count > num_glyphs )
    return tables_reject( face, header, "contradicts the number of glyphs" );

  if ( tables_length( face, metrics ) < 2 * ( count + num_glyphs ) )
    return tables_reject( face, metrics, "is too short" );

  return FT_Err_Ok;
}


static FT_Error
tables_choose_variations( TT_Face face, FT_Bool is_hybrid )
{
  const FT_Bool present =
    FT_BOOL( tables_length( face, UPPER_CASE( TTAG_gvar ) ) );

  FT_UInt32 count, flags, data, end;
  FT_Error  error;


  /* In a hybrid, `gvar` numbers the points of the other outlines. */
  if ( present || is_hybrid )
    face->cubic.upper_case_tables |= tables_bit( TTAG_gvar );

  if ( !present )
    return FT_Err_Ok;

  error = cubic_read_field( face, TTAG_gvar, GVAR_NUM_GLYPHS, 3, &count );
  if ( !error )
    error = cubic_read_field( face, TTAG_gvar, GVAR_FLAGS, 2, &flags );
  if ( !error )
    error = cubic_read_field( face, TTAG_gvar, GVAR_DATA, 4, &data );
  if ( error )
    return error;

  if ( count != face->cubic.num_glyphs )
    return tables_reject( face, TTAG_gvar,
                          "contradicts the number of glyphs" );

  error = tables_read_last_offset( face, TTAG_gvar, GVAR_HEADER_END,
                                   flags & 1, &end );
  if ( error )
    return error;

  if ( data > tables_length( face, TTAG_gvar ) ||
       end > tables_length( face, TTAG_gvar ) - data )
    return tables_reject( face, TTAG_gvar, "ends before its last glyph" );

  return FT_Err_Ok;
}


/* One pass over the directory spares an ordinary font all the look-ups. */
static FT_Bool
tables_has_upper_case_tags( const TT_FaceRec* face )
{
  FT_UInt32 n;


  for ( n = 0; n < face->num_tables; n++ )
    switch ( face->dir_tables[n].Tag )
    {
    case UPPER_CASE( TTAG_glyf ):
    case UPPER_CASE( TTAG_loca ):
    case UPPER_CASE( TTAG_maxp ):
    case UPPER_CASE( TTAG_hhea ):
    case UPPER_CASE( TTAG_vhea ):
    case TAG_DMAP:
      return TRUE;

    default:
      break;
    }

  return FALSE;
}


/* A table that is too short to hold its count is passed over. */
static void
tables_choose_leniently( TT_Face face )
{
  if ( tables_length( face, UPPER_CASE( TTAG_maxp ) ) >= MAXP_VERSION_0_END )
    face->cubic.upper_case_tables |= tables_bit( TTAG_maxp );

  if ( tables_length( face, UPPER_CASE( TTAG_hhea ) ) >= HHEA_END )
    (void)tables_choose_pair( face, TTAG_hhea, TTAG_hmtx );

  if ( tables_length( face, UPPER_CASE( TTAG_vhea ) ) >= HHEA_END )
    (void)tables_choose_pair( face, TTAG_vhea, TTAG_vmtx );
}


static FT_Error
tables_choose_outlines( TT_Face face )
{
  if ( !tables_choose_pair( face, TTAG_glyf, TTAG_loca ) )
  {
    if ( !tables_length( face, UPPER_CASE( TTAG_loca ) ) )
      return FT_THROW( Locations_Missing );

    /* An empty table counts as missing, and is right for blank glyphs. */
    face->cubic.upper_case_tables =
      tables_bit( TTAG_glyf ) | tables_bit( TTAG_loca );
  }

  if ( face->cubic.upper_case_tables )
    face->cubic.flags |= FT_CUBIC_FACE_UPPER_CASE;

  return FT_Err_Ok;
}


FT_LOCAL_DEF( FT_Error )
cubic_choose_tables( TT_Face face )
{
  FT_Bool  has_glyf;
  FT_Error error = FT_Err_Ok;


  face->cubic.has_upper_case_tags = tables_has_upper_case_tags( face );
  if ( !face->cubic.has_upper_case_tags )
    return FT_Err_Ok;

  has_glyf = FT_BOOL( tables_length( face, TTAG_glyf ) );
  if ( face->cubic.flags & FT_CUBIC_FACE_TRUETYPE )
    error = tables_choose_outlines( face );

  if ( !FT_CUBIC_IS_UPPER_CASE( face ) )
  {
    tables_choose_leniently( face );
    return error;
  }

  error = tables_count_glyphs( face );
  if ( !error )
    error = tables_check_locations( face );
  if ( !error )
    error = tables_choose_metrics( face, FALSE );
  if ( !error )
    error = tables_choose_metrics( face, TRUE );
  if ( !error )
    error = tables_choose_variations( face, has_glyf );

  return error;
}


/* `*anarrow` has a count's first two bytes, and the stream has the rest. */
static FT_Error
tables_widen( FT_Stream  stream,
              FT_UInt32  num_more,
              FT_UShort* anarrow,
              FT_UInt32* awide )
{
  FT_Error error = FT_Err_Ok;
  FT_Byte  next;


  for ( *awide = *anarrow; num_more && !FT_READ_BYTE( next ); num_more-- )
    *awide = *awide << 8 | next;

  *anarrow = (FT_UShort)FT_MIN( *awide, NARROW_MAX );
  return error;
}


FT_BASE_DEF( FT_Error )
ft_cubic_widen_maxp( TT_Face face, FT_Stream stream )
{
  return tables_widen( stream, ft_cubic_is_upper_case( face, TTAG_maxp ),
                       &face->max_profile.numGlyphs,
                       &face->cubic.num_glyphs );
}


FT_BASE_DEF( FT_Error )
ft_cubic_widen_hhea( TT_Face    face,
                     FT_Stream  stream,
                     FT_Bool    vertical,
                     FT_UShort* acount )
{
  const FT_ULong tag = vertical ? TTAG_vhea : TTAG_hhea;

  return tables_widen( stream, ft_cubic_is_upper_case( face, tag ) ? 2 : 0,
                       acount, &face->cubic.num_long_metrics[vertical != 0] );
}


FT_BASE_DEF( FT_Error )
ft_cubic_check_location( TT_Face face, FT_UInt glyph_index )
{
  FT_ULong start, end;


  if ( !cubic_has_location( face, glyph_index ) )
    return FT_THROW( Invalid_Glyph_Index );

  if ( !cubic_locate_glyph( face, glyph_index, &start, &end ) )
    return tables_reject( face, TTAG_loca, "points outside the glyph data" );

  return FT_Err_Ok;
}
