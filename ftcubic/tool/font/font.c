#include "tool/font/font.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftcolor.h>
#include <freetype/ftlcdfil.h>
#include <freetype/tttags.h>

#include "sfnt/open.h"
#include "tool/base/files.h"
#include "ftlimits.h"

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
choose_colours( Tool_Font* font, const Face_Options* options )
{
  const int count = font_palette_count( font );

  font->colours = options->colours;
  if ( font->colours.palette < count || font->colours.palette == 0 )
    return true;
  font->colours.palette = 0;
  return options->shared ||
         FAIL( "%s: no palette %d; the font has %d, counted from 0",
               font->path, options->colours.palette, count );
}

/* Choosing a strike changes a face's size, so bitmaps get a face of their own. */
static void
open_strikes( Tool_Font* font, const char* reading )
{
  if ( FT_HAS_FIXED_SIZES( font->face ) ||
       sfnt_has_table( font->face, TTAG_sbix ) ||
       sfnt_has_table( font->face, TTAG_CBLC ) )
    (void)sfnt_open_bitmaps(
      font->library, ( Span ){ font->data, font->size },
      font->face->face_index, reading, &font->strikes );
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
  snprintf( font->reading, sizeof font->reading, "%s",
            options->reading ? options->reading : "" );
  open_strikes( font, options->reading );
  font->legacy          = options->legacy;
  font->tables          = create_tables( font->face );
  font->characters.face = font->face;
  if ( ( !font->legacy &&
         !charmap_choose( &font->characters, font->face ) ) ||
       !set_variations( font, options ) || !choose_colours( font, options ) )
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
  *font          = ( Tool_Font ){ .path = path };
  font->own_data = file_read( path, MAX_FONT_BYTES, &font->size );
  font->data     = font->own_data;
  return load_or_close( font, options );
}

bool
font_open_memory( Tool_Font*          font,
                  const char*         name,
                  const uint8_t*      data,
                  size_t              size,
                  const Face_Options* options )
{
  *font = ( Tool_Font ){ .path = name, .data = data, .size = size };
  return load_or_close( font, options );
}

bool
font_open_twin( Tool_Font* twin, const Tool_Font* font )
{
  const Face_Options options = {
    .reading         = *font->reading ? font->reading : NULL,
    .index           = (int32_t)( font->face->face_index & UINT16_MAX ),
    .colours         = font->colours,
    .accepts_bitmaps = true,
    .quiet           = true,
    .legacy          = font->legacy };

  if ( !font_open_memory( twin, font->path, font->data, font->size,
                          &options ) )
    return false;
  twin->instance = font->instance;
  if ( !twin->variation || !FT_IS_VARIATION( font->face ) )
    return true;
  memcpy( twin->coordinates, font->coordinates,
          twin->variation->num_axis * sizeof *twin->coordinates );
  if ( font_apply_axes( twin, false ) )
    return true;
  font_close( twin );
  return false;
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
  free( font->own_data );
  *font = ( Tool_Font ){ .path = font->path };
}

static FT_Fixed
within_axis( const FT_Var_Axis* axis, double value )
{
  return lround(
    fmax( (double)axis->minimum, fmin( (double)axis->maximum, value ) ) );
}

bool
font_apply_axes( Tool_Font* font, bool defaults )
{
  const FT_Error error = FT_Set_Var_Design_Coordinates(
    font->face, defaults ? 0 : font->variation->num_axis,
    defaults ? NULL : font->coordinates );

  font->char_size = 0;
  return !error || FAIL( "%s: cannot set the axes: %s", font->path,
                         error_text( error ) );
}

bool
font_set_axis( Tool_Font* font, FT_UInt axis, double value )
{
  font->coordinates[axis] =
    within_axis( &font->variation->axis[axis], value * 65536 );
  return font_apply_axes( font, false );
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
  return font_apply_axes( font, false );
}

void
append_location( char* out, size_t size, const Tool_Font* font, int marked )
{
  const int instance = instance_at( font->variation, font->coordinates );
  char      name[INSTANCE_NAME_SIZE], tag[TAG_SIZE];

  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    append( out, size, "%s %s%s=%g", i ? "," : ";",
            (int)i == marked ? "*" : "",
            tag_text( font->variation->axis[i].tag, tag ),
            round( (double)font->coordinates[i] / 655.36 ) / 100 );
  if ( instance != NO_INSTANCE )
    append( out, size, " (%s)",
            instance_name( font->tables, font->variation, instance, name ) );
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

int
font_palette_count( const Tool_Font* font )
{
  FT_Palette_Data palettes;

  return FT_Palette_Data_Get( font->face, &palettes ) ? 0
                                                      : palettes.num_palettes;
}

bool
font_has( const Tool_Font* font, FT_UInt32 flags )
{
  return ( FT_Cubic_Get_Face_Flags( font->face ) & flags ) != 0;
}
