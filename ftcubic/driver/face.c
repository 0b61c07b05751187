/* Decides, when a face is opened, how it is read. */

#include <freetype/ftmodapi.h>
#include <freetype/internal/ftstream.h>
#include <freetype/tttags.h>

#include "dmap.h"
#include "tables.h"

#define COLLECTION_SIGNATURE_SIZE 12U


/* In the order of `FT_CubicReading`. */
static const char reading_names[][9] = { "auto", "declared", "bspline",
                                         "off" };


FT_BASE_DEF( FT_Error )
ft_cubic_parse_reading( const char* name, FT_CubicReading* areading )
{
  FT_UInt32 n;


  for ( n = 0; name && n <= FT_CUBIC_READING_OFF; n++ )
  {
    if ( !ft_strcmp( name, reading_names[n] ) )
    {
      *areading = (FT_CubicReading)n;
      return FT_Err_Ok;
    }
  }

  FT_ERROR( ( "ft_cubic_parse_reading: `cubic-outlines' must be"
              " auto, declared, bspline or off\n" ) );
  return FT_THROW( Invalid_Argument );
}


FT_BASE_DEF( const char* )
ft_cubic_reading_name( FT_CubicReading reading )
{
  return reading_names[reading];
}


static FT_Error
face_choose_reading( TT_Face             face,
                     FT_Int              num_params,
                     const FT_Parameter* params )
{
  const char* name = reading_names[FT_CUBIC_READING_AUTO];
  FT_Int      n;


  /* Without a `truetype` module the default stands. */
  (void)FT_Property_Get( FT_FACE_LIBRARY( face ), "truetype",
                         "cubic-outlines", (void*)&name );

  for ( n = 0; n < num_params; n++ )
    if ( params[n].tag == FT_PARAM_TAG_CUBIC_OUTLINES )
      name = (const char*)params[n].data;

  return ft_cubic_parse_reading( name, &face->cubic.reading );
}


FT_BASE_DEF( FT_Error )
ft_cubic_choose_face_list( TT_Face             face,
                           FT_Stream           stream,
                           FT_Int              num_params,
                           const FT_Parameter* params )
{
  TTC_HeaderRec* header = &face->ttc_header;
  const FT_ULong major  = (FT_ULong)header->version >> 16;
  const FT_ULong minor  = (FT_ULong)header->version & 0xFFFF;
  FT_ULong       end;
  FT_Error       error;


  /* A later minor version only adds to the end. */
  if ( !minor || major < 1 || major > 2 )
    return FT_Err_Ok;

  error = face_choose_reading( face, num_params, params );
  if ( error || face->cubic.reading == FT_CUBIC_READING_OFF )
    return error;

  if ( (FT_ULong)header->count > stream->size / 4 )
    return FT_THROW( Array_Too_Large );

  end = FT_STREAM_POS() + 4 * (FT_ULong)header->count;
  if ( major == 2 )
    end += COLLECTION_SIGNATURE_SIZE;

  if ( !FT_STREAM_SEEK( end ) && !FT_READ_LONG( header->count ) )
    face->cubic.flags = FT_CUBIC_FACE_SECOND_LIST;

  return error;
}


static FT_UInt32
face_glyf_flags( TT_Face face )
{
  const FT_CubicReading reading = face->cubic.reading;

  FT_UInt32 flags = 0;
  FT_UInt32 format;


  if ( FT_CUBIC_IS_UPPER_CASE( face ) )
    return FT_CUBIC_FACE_DECLARED;

  /* A damaged `head` table is left for the code that loads it to report. */
  (void)cubic_read_field( face, TTAG_head, HEAD_DATA_FORMAT, 2, &format );

  if ( format & FORMAT_CUBIC )
    flags |= reading == FT_CUBIC_READING_BSPLINE ? FT_CUBIC_FACE_BSPLINE
                                                 : FT_CUBIC_FACE_DECLARED;
  else if ( reading != FT_CUBIC_READING_DECLARED )
    flags |= FT_CUBIC_FACE_UNDECLARED;

  if ( format & FORMAT_FORMULAS )
    flags |= FT_CUBIC_FACE_BOOLEAN;

  return flags;
}


static FT_Bool
face_has_truetype_driver( TT_Face face )
{
  return FT_BOOL(
    !ft_strcmp( face->root.driver->root.clazz->module_name, "truetype" ) );
}


FT_BASE_DEF( FT_Error )
ft_cubic_open_face( TT_Face             face,
                    FT_Int              num_params,
                    const FT_Parameter* params )
{
  FT_CubicFaceRec* cubic = &face->cubic;
  FT_Error         error;


  error = face_choose_reading( face, num_params, params );
  if ( error )
    return error;

  if ( face_has_truetype_driver( face ) )
    cubic->flags |= FT_CUBIC_FACE_TRUETYPE;

  if ( cubic->reading == FT_CUBIC_READING_OFF )
    return FT_Err_Ok;

  if ( TT_READS_UPPER_CASE_TABLES )
    error = cubic_choose_tables( face );

  if ( cubic->flags & FT_CUBIC_FACE_TRUETYPE )
    cubic->flags |= face_glyf_flags( face );
  else if ( !face->goto_table( face, TTAG_CFF2, face->root.stream, NULL ) )
    cubic->flags |= FT_CUBIC_FACE_BOOLEAN;

  FT_TRACE2( ( "ft_cubic_open_face: reading `%s', flags 0x%x\n",
               reading_names[cubic->reading], cubic->flags ) );

  return error;
}


FT_BASE_DEF( void )
ft_cubic_done_face( TT_Face face )
{
  FT_Memory memory = face->root.memory;


  cubic_done_dmap( face );

  FT_FREE( face->cubic.terms );
  face->cubic.max_terms = 0;
}


/* documentation is in ftcubic.h */

FT_EXPORT_DEF( FT_UInt32 )
FT_Cubic_Get_Face_Flags( FT_Face face )
{
  const TT_FaceRec* ttface = (TT_Face)face;


  if ( !face || !FT_IS_SFNT( face ) )
    return 0;

  /* The TrueType driver also opens fonts that have only bitmaps. */
  if ( ttface->cubic.flags & FT_CUBIC_FACE_TRUETYPE &&
       !ttface->num_locations && !FT_IS_SCALABLE( face ) )
    return ttface->cubic.flags &
           ( FT_CUBIC_FACE_DMAP | FT_CUBIC_FACE_SECOND_LIST );

  return ttface->cubic.flags;
}
