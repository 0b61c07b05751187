#include "tool/font/font.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftlcdfil.h>

#include "sfnt/open.h"
#include "tool/base/files.h"
#include "ftlimits.h"

static bool
parse_face_index( const Option* option, const char* text, void* field )
{
  return parse_integer( option, text, 0, UINT16_MAX, field );
}

const Option reading_options[] = {
  { "cubic-outlines", 0, READING_CHOICES,
    "how to read bit 7 of point flags (default: auto)", parse_choice_text,
    offsetof( Face_Options, reading ) },
  { 0 } };

const Option index_options[] = {
  { "face-index", 0, "N", "the face in a collection, counted from 0",
    parse_face_index, offsetof( Face_Options, index ) },
  { 0 } };

const Option variation_options[] = {
  { "variations", 0, "LIST", "axis values, such as wght=700,wdth=80",
    parse_string, offsetof( Face_Options, variations ) },
  { "named-instance", 0, "NAME",
    "a named instance, or its number counted from 0", parse_string,
    offsetof( Face_Options, instance ) },
  { 0 } };

const char*
error_text( FT_Error error )
{
  const char* text = FT_Error_String( error );

  return text ? text : "unknown error";
}

const char*
tag_text( FT_ULong tag, char text[TAG_SIZE] )
{
  hb_tag_to_string( (hb_tag_t)tag, text );
  text[4] = '\0';
  for ( size_t i = 3; i > 0 && text[i] == ' '; i-- )
    text[i] = '\0';
  return text;
}

static FT_Error
open_face( const Tool_Font* font,
           const char*      reading,
           FT_Long          index,
           FT_Face*         face )
{
  return sfnt_open_face( font->library, ( Span ){ font->data, font->size },
                         index, reading, face );
}

static bool
is_collection( const Tool_Font* font )
{
  FT_Face    face = NULL;
  const bool several =
    !open_face( font, "auto", -1, &face ) && face->num_faces > 1;

  if ( face )
    FT_Done_Face( face );
  return several;
}

static bool
is_usable( FT_Face face, const Face_Options* options )
{
  return face->num_glyphs > 0 &&
         ( FT_IS_SCALABLE( face )
             ? face->units_per_EM > 0
             : options->accepts_bitmaps && FT_HAS_FIXED_SIZES( face ) );
}

/* Names the cause when a face does not open or has no outlines. */
static void
report_unusable( const Tool_Font*    font,
                 const Face_Options* options,
                 FT_Error            error )
{
  FT_Face    first = NULL;
  const bool usable =
    !open_face( font, "auto", 0, &first ) && is_usable( first, options );

  if ( usable && options->index >= first->num_faces )
    report( "%s: no face %d; the file has %ld, counted from 0", font->path,
            options->index, first->num_faces );
  else if ( usable &&
            FT_Cubic_Get_Face_Flags( first ) & FT_CUBIC_FACE_UPPER_CASE &&
            options->index == 0 )
    report( "%s: its outlines are in 'GLYF', which neither stock FreeType "
            "nor cubic-outlines=off reads",
            font->path );
  else if ( error == FT_Err_Unknown_File_Format ||
            ( error && font->size < 128 ) )
    report( "%s: not a font file", font->path );
  else if ( error )
    report( "%s: damaged, or not a font file: %s", font->path,
            error_text( error ) );
  else
    report( "%s: the font has no outlines%s", font->path,
            FT_HAS_FIXED_SIZES( font->face )
              ? ", only bitmaps, which 'render' and 'view' draw"
              : "" );
  if ( first )
    FT_Done_Face( first );
}

static bool
set_axis( Tool_Font* font, const char* setting, bool shared )
{
  const FT_UInt  count = font->variation ? font->variation->num_axis : 0;
  char           known[LINE_SIZE / 2] = "";
  char           tag[TAG_SIZE];
  hb_variation_t wanted;

  if ( !hb_variation_from_string( setting, -1, &wanted ) ||
       isnan( wanted.value ) )
    return FAIL( "'%s' is not an axis value such as wght=700", setting );

  for ( FT_UInt i = 0; i < count; i++ )
  {
    const FT_Var_Axis* axis = &font->variation->axis[i];

    if ( axis->tag == wanted.tag )
      return font_set_axis( font, i, wanted.value );
    append( known, sizeof known, "%s%s", i ? ", " : "",
            tag_text( axis->tag, tag ) );
  }
  return shared ||
         FAIL( "%s: no axis '%s'; the font has %s", font->path,
               tag_text( wanted.tag, tag ), count ? known : "none" );
}

static bool
choose_instance( Tool_Font* font, const Face_Options* options )
{
  const int count                = instance_count( font->variation );
  char      known[LINE_SIZE / 2] = "", name[INSTANCE_NAME_SIZE];

  font->instance =
    instance_find( font->tables, font->variation, options->instance );
  if ( font->instance != NO_INSTANCE )
    return font_set_instance( font, font->instance );
  if ( options->shared )
    return true;
  for ( int i = 0; i < count; i++ )
    append( known, sizeof known, "%s%d %s", i ? ", " : "", i,
            instance_name( font->tables, font->variation, i, name ) );
  return FAIL( "%s: no named instance '%s'; the font has %s", font->path,
               options->instance, count ? known : "none" );
}

static bool
set_variations( Tool_Font* font, const Face_Options* options )
{
  const char* list = options->variations;
  char        setting[ITEM_SIZE];

  if ( FT_HAS_MULTIPLE_MASTERS( font->face ) &&
       !FT_Get_MM_Var( font->face, &font->variation ) )
  {
    font->coordinates =
      allocate( font->variation->num_axis, sizeof *font->coordinates );
    if ( !font->coordinates )
      return false;
    for ( FT_UInt i = 0; i < font->variation->num_axis; i++ )
      font->coordinates[i] = font->variation->axis[i].def;
  }
  font->instance = NO_INSTANCE;
  if ( options->instance && !choose_instance( font, options ) )
    return false;
  while ( next_list_item( &list, setting ) )
    if ( !set_axis( font, setting, options->shared ) )
      return false;
  return true;
}

static hb_blob_t*
reference_table( hb_face_t* tables, hb_tag_t tag, void* face )
{
  FT_ULong size = 0;
  FT_Byte* bytes =
    sfnt_load_table( face, tag, NULL, &size ) ? NULL : allocate( size, 1 );

  (void)tables;
  if ( bytes && !sfnt_load_table( face, tag, bytes, &size ) )
    return hb_blob_create( (const char*)bytes, (unsigned)size,
                           HB_MEMORY_MODE_WRITABLE, bytes, free );
  free( bytes );
  return NULL;
}

/* HarfBuzz is not given the file, since it may know neither a collection's */
/* second list nor `MAXP`.                                                  */
static hb_face_t*
create_tables( FT_Face face )
{
  hb_face_t* tables =
    hb_face_create_for_tables( reference_table, face, NULL );

  hb_face_set_upem( tables, face->units_per_EM );
  hb_face_set_glyph_count( tables, (unsigned)face->num_glyphs );
  return tables;
}

static bool
load( Tool_Font* font, const Face_Options* options )
{
  if ( !font->data )
    return false;
  if ( font->size == 0 )
    return FAIL( "%s: the file is empty", font->path );

  const uint64_t promised = sfnt_promised_size(
    ( Span ){ font->data, font->size }, (uint32_t)options->index );

  if ( promised > font->size )
    return FAIL(
      "%s: the file is cut short: it has %zu bytes and needs at least %llu",
      font->path, font->size, (unsigned long long)promised );

  FT_Error error = FT_Init_FreeType( &font->library );

  if ( error )
    return FAIL( "cannot start FreeType: %s", error_text( error ) );

  /* A build without ClearType-style rendering refuses, and needs none. */
  (void)FT_Library_SetLcdFilter( font->library, FT_LCD_FILTER_DEFAULT );

  error =
    open_face( font, options->reading,
               options->shared && !is_collection( font ) ? 0 : options->index,
               &font->face );
  if ( error || !is_usable( font->face, options ) )
  {
    report_unusable( font, options, error );
    return false;
  }
  font->legacy          = options->legacy;
  font->tables          = create_tables( font->face );
  font->characters.face = font->face;
  if ( ( !font->legacy &&
         !charmap_choose( &font->characters, font->face ) ) ||
       !set_variations( font, options ) )
    return false;
  if ( !options->quiet &&
       sfnt_has_table( font->face, FT_MAKE_TAG( 'V', 'A', 'R', 'C' ) ) )
    report( "%s: the table 'VARC' is not read, so the glyphs that it "
            "composes are empty or wrong",
            font->path );
  return true;
}

static bool
load_or_close( Tool_Font* font, const Face_Options* options )
{
  if ( load( font, options ) )
    return true;
  font_close( font );
  return false;
}

bool
font_open( Tool_Font* font, const char* path, const Face_Options* options )
{
  *font      = ( Tool_Font ){ .path = path };
  font->data = file_read( path, MAX_FONT_BYTES, &font->size );
  return load_or_close( font, options );
}

bool
font_open_copy( Tool_Font*          font,
                const char*         name,
                const uint8_t*      data,
                size_t              size,
                const Face_Options* options )
{
  *font =
    ( Tool_Font ){ .path = name, .data = allocate( size, 1 ), .size = size };
  if ( font->data )
    memcpy( font->data, data, size );
  return load_or_close( font, options );
}

FT_Error
font_open_stock_twin( Tool_Font* twin, const Tool_Font* font )
{
  *twin           = *font;
  twin->face      = NULL;
  twin->char_size = 0;

  const FT_Error error = open_face(
    font, "off", font->face->face_index & UINT16_MAX, &twin->face );

  if ( error )
    return error;
  if ( !FT_IS_SCALABLE( twin->face ) || twin->face->num_glyphs < 1 )
    return FT_Err_Invalid_Table;
  charmap_borrow( &twin->characters, &font->characters, twin->face );
  if ( font->variation && FT_IS_VARIATION( font->face ) &&
       FT_HAS_MULTIPLE_MASTERS( twin->face ) )
    return FT_Set_Var_Design_Coordinates(
      twin->face, font->variation->num_axis, font->coordinates );
  return FT_Err_Ok;
}

void
font_close( Tool_Font* font )
{
  hb_face_destroy( font->tables );
  charmap_free( &font->characters );
  if ( font->variation )
    FT_Done_MM_Var( font->library, font->variation );
  if ( font->library )
    FT_Done_FreeType( font->library );
  free( font->coordinates );
  free( font->data );
  *font = ( Tool_Font ){ .path = font->path };
}

static bool
offer_has_axis( const Font_Offer* offer, const char* tag )
{
  char item[ITEM_SIZE];

  for ( const char* list = offer->axes; next_list_item( &list, item ); )
    if ( strcmp( item, tag ) == 0 )
      return true;
  return false;
}

void
offer_add( Font_Offer* offer, const Tool_Font* font )
{
  char tag[TAG_SIZE];

  offer->has_faces    = offer->has_faces || font->face->num_faces > 1;
  offer->has_instance = offer->has_instance || font->instance != NO_INSTANCE;
  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    if ( !offer_has_axis( offer,
                          tag_text( font->variation->axis[i].tag, tag ) ) )
      append( offer->axes, sizeof offer->axes, "%s%s",
              *offer->axes ? ", " : "", tag );
}

bool
offer_meets( const Font_Offer* offer, const Face_Options* options )
{
  char           setting[ITEM_SIZE], tag[TAG_SIZE];
  hb_variation_t wanted;

  if ( options->index > 0 && !offer->has_faces )
    return FAIL( "no face %d; no font given is a collection",
                 options->index );
  if ( options->instance && !offer->has_instance )
    return FAIL( "no font given has the named instance '%s'; 'ftcubic info' "
                 "lists a font's",
                 options->instance );
  for ( const char* list = options->variations;
        next_list_item( &list, setting ); )
    if ( hb_variation_from_string( setting, -1, &wanted ) &&
         !offer_has_axis( offer, tag_text( wanted.tag, tag ) ) )
      return FAIL( "no axis '%s'; the fonts given have %s", tag,
                   *offer->axes ? offer->axes : "none" );
  return true;
}

static FT_Fixed
within_axis( const FT_Var_Axis* axis, double value )
{
  return lround(
    fmax( (double)axis->minimum, fmin( (double)axis->maximum, value ) ) );
}

static bool
apply_coordinates( Tool_Font* font )
{
  const FT_Error error = FT_Set_Var_Design_Coordinates(
    font->face, font->variation->num_axis, font->coordinates );

  font->char_size = 0;
  return !error || FAIL( "%s: cannot set the axes: %s", font->path,
                         error_text( error ) );
}

bool
font_set_axis( Tool_Font* font, FT_UInt axis, double value )
{
  font->coordinates[axis] =
    within_axis( &font->variation->axis[axis], value * 65536 );
  return apply_coordinates( font );
}

bool
font_set_instance( Tool_Font* font, int instance )
{
  const FT_MM_Var* space = font->variation;

  for ( FT_UInt i = 0; i < space->num_axis; i++ )
    font->coordinates[i] =
      instance == NO_INSTANCE
        ? space->axis[i].def
        : within_axis( &space->axis[i],
                       (double)space->namedstyle[instance].coords[i] );
  return apply_coordinates( font );
}

bool
strike_is_better( FT_Face face, int strike, int other, double size )
{
  const double ppem       = (double)face->available_sizes[strike].y_ppem / 64;
  const double other_ppem = (double)face->available_sizes[other].y_ppem / 64;

  return other_ppem < size ? ppem > other_ppem
                           : ppem >= size && ppem < other_ppem;
}

static FT_Error
select_strike( FT_Face face, double size )
{
  int best = 0;

  for ( int i = 1; i < face->num_fixed_sizes; i++ )
    if ( strike_is_better( face, i, best, size ) )
      best = i;
  return FT_Select_Size( face, best );
}

FT_Error
font_set_size( Tool_Font* font, double size )
{
  const FT_F26Dot6 char_size = lround( size * 64 );

  /* Setting a size makes FreeType run the font's hinting set-up again. */
  if ( char_size == font->char_size && char_size != 0 )
    return FT_Err_Ok;

  const FT_Error error =
    FT_IS_SCALABLE( font->face )
      ? FT_Set_Char_Size( font->face, 0, char_size, 72, 72 )
      : select_strike( font->face, size );

  font->char_size = error ? 0 : char_size;
  return error;
}

double
font_pixel_scale( const Tool_Font* font )
{
  const FT_UShort ppem = font->face->size->metrics.y_ppem;

  return FT_IS_SCALABLE( font->face ) || ppem == 0 || font->char_size == 0
           ? 1
           : (double)font->char_size / 64 / ppem;
}

bool
font_has( const Tool_Font* font, FT_UInt32 flags )
{
  return ( FT_Cubic_Get_Face_Flags( font->face ) & flags ) != 0;
}
