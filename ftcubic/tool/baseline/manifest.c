#include "tool/baseline/manifest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tool/base/files.h"
#include "tool/baseline/survey_file.h"

#define MANIFEST_FORMAT "ftcubic-regress"

enum
{
  MANIFEST_VERSION = 2,
  MAX_INFIX        = 48,
  MAX_GLYPH_COUNT  = 1 << 24
};

/* Some file systems do not tell the cases apart. */
bool
manifest_name_locations( Manifest* manifest )
{
  manifest->infixes =
    allocate( manifest->locations.count, sizeof *manifest->infixes );
  for ( size_t i = 1; manifest->infixes && i < manifest->locations.count;
        i++ )
  {
    char*  infix   = manifest->infixes[i];
    size_t earlier = 1;

    snprintf( infix, MAX_INFIX, "-%s", manifest->locations.items[i].label );
    for ( char* at = infix; *at; at++ )
      if ( !strchr( PLAIN_CHARACTERS "=,", *at ) )
        *at = '_';
    while ( strcasecmp( manifest->infixes[earlier], infix ) != 0 )
      earlier++;
    if ( earlier < i )
      append( infix, ITEM_SIZE, "+%zu", i );
  }
  return manifest->infixes != NULL;
}

const char*
survey_name( const Manifest* manifest,
             size_t          location,
             char            name[FILE_NAME_SIZE] )
{
  snprintf( name, FILE_NAME_SIZE, "layout%s.txt",
            manifest->infixes[location] );
  return name;
}

const char*
reference_name( const Manifest*  manifest,
                const Reference* reference,
                const char*      suffix,
                char             name[FILE_NAME_SIZE] )
{
  const size_t size = FILE_NAME_SIZE;
  char         hinting[ITEM_SIZE], antialias[ITEM_SIZE];

  name[0] = '\0';
  append(
    name, size, "%gpx-%s-%s%s", reference->style.size,
    choice_name( HINTING_CHOICES, reference->style.hinting, hinting ),
    choice_name( ANTIALIAS_CHOICES, reference->style.antialias, antialias ),
    manifest->infixes[reference->location] );
  if ( reference->sheet.count > 0 )
    append( name, size, "-%05d", reference->sheet.first );
  append( name, size, "%s", suffix );
  return name;
}

json_t*
manifest_files( const Manifest* manifest )
{
  json_t* files = json_object();
  char    name[FILE_NAME_SIZE];
  int     error = 0;

  for ( size_t i = 0; i < manifest->count; i++ )
    error |= json_object_set_new(
      files,
      reference_name( manifest, &manifest->references[i], ".png", name ),
      json_null() );
  for ( size_t i = 0; manifest->layout && i < manifest->locations.count; i++ )
    error |= json_object_set_new( files, survey_name( manifest, i, name ),
                                  json_null() );
  if ( manifest->layout )
    error |= json_object_set_new( files, GLYPHS_NAME, json_null() );
  if ( !error )
    return files;
  json_decref( files );
  return NULL;
}

static json_t*
reference_json( const Manifest* manifest, const Reference* reference )
{
  const Sheet* sheet = &reference->sheet;
  char         name[FILE_NAME_SIZE], hinting[ITEM_SIZE], antialias[ITEM_SIZE];

  return json_pack(
    "{ss sI sf ss ss so}", "file",
    reference_name( manifest, reference, ".png", name ), "location",
    (json_int_t)reference->location, "font_size", reference->style.size,
    "hinting",
    choice_name( HINTING_CHOICES, reference->style.hinting, hinting ),
    "antialias",
    choice_name( ANTIALIAS_CHOICES, reference->style.antialias, antialias ),
    "sheet",
    sheet->count == 0
      ? json_null()
      : json_pack( "{si si si s[iiii]}", "first", sheet->first, "count",
                   sheet->count, "columns", sheet->columns, "cell",
                   sheet->cell.left, sheet->cell.top, sheet->cell.right,
                   sheet->cell.bottom ) );
}

bool
manifest_write( const Manifest* manifest, const char* path )
{
  json_t *images = json_array(), *locations = json_array();

  for ( size_t i = 0; i < manifest->locations.count; i++ )
  {
    const Location* location = &manifest->locations.items[i];

    locations = json_with_item(
      locations,
      json_pack( "{so so sb}", "label", json_text( location->label ), "axes",
                 json_text( location->axes ), "named_instance",
                 location->named ) );
  }
  for ( size_t i = 0; i < manifest->count; i++ )
    images = json_with_item(
      images, reference_json( manifest, &manifest->references[i] ) );

  return json_write(
    json_pack( "{ss si ss ss si si so so so so so so so so sb si sb so so}",
               "format", MANIFEST_FORMAT, "version", MANIFEST_VERSION,
               "freetype", manifest->freetype, "harfbuzz", manifest->harfbuzz,
               "glyph_count", manifest->glyph_count, "face_index",
               manifest->face.index, "cubic_outlines",
               json_text( manifest->face.reading ), "variations",
               json_text( manifest->face.variations ), "named_instance",
               json_text( manifest->face.instance ), "text",
               json_text( manifest->text ), "features",
               json_text( manifest->shape.features ), "direction",
               json_text( manifest->shape.direction ), "script",
               json_text( manifest->shape.script ), "language",
               json_text( manifest->shape.language ), "color",
               manifest->face.colours.always, "font_palette",
               manifest->face.colours.palette, "layout", manifest->layout,
               "locations", locations, "images", images ),
    path );
}

static bool
within( int value, int low, int high )
{
  return value >= low && value <= high;
}

static bool
read_sheet( json_t* item, Sheet* sheet )
{
  const int  reach = 4 * MAX_IMAGE_SIDE;
  Pixel_Box* cell  = &sheet->cell;

  return json_unpack( item, "{si si si s[iiii]}", "first", &sheet->first,
                      "count", &sheet->count, "columns", &sheet->columns,
                      "cell", &cell->left, &cell->top, &cell->right,
                      &cell->bottom ) == 0 &&
         within( sheet->first, 0, MAX_GLYPH_COUNT ) &&
         within( sheet->count, 1, UINT16_MAX ) &&
         within( sheet->columns, 1, sheet->count ) &&
         within( cell->left, -reach, 0 ) && within( cell->top, -reach, 0 ) &&
         within( cell->right, 1, reach ) && within( cell->bottom, 1, reach );
}

static bool
read_reference( json_t* item, const Manifest* manifest, Reference* reference )
{
  Style*      style = &reference->style;
  const char *hinting, *antialias;
  int         location = 0;

  if ( json_unpack( item, "{sF ss ss s?i}", "font_size", &style->size,
                    "hinting", &hinting, "antialias", &antialias, "location",
                    &location ) != 0 ||
       !within( location, 0, (int)manifest->locations.count - 1 ) )
    return false;
  reference->location = (size_t)location;
  style->hinting      = choice_index( HINTING_CHOICES, hinting );
  style->antialias    = choice_index( ANTIALIAS_CHOICES, antialias );
  return style->size >= 1 && style->size <= MAX_FONT_SIZE &&
         style->hinting >= 0 && style->antialias >= 0 &&
         ( manifest->text || read_sheet( json_object_get( item, "sheet" ),
                                         &reference->sheet ) );
}

static const char*
optional_text( const Manifest* manifest, const char* key )
{
  return json_string_value( json_object_get( manifest->document, key ) );
}

/* Version 1 has only the place where the font is opened. */
static bool
read_locations( Manifest* manifest, const char* path )
{
  const json_t* list = json_object_get( manifest->document, "locations" );

  if ( manifest->face.legacy )
    return locations_add( &manifest->locations, "default", NULL, false );
  if ( json_array_size( list ) == 0 )
    return FAIL( "%s: damaged: it lists no locations", path );
  for ( size_t i = 0; i < json_array_size( list ); i++ )
  {
    const char* label;
    json_t*     axes;
    int         named;

    if ( json_unpack( json_array_get( list, i ), "{ss so sb}", "label",
                      &label, "axes", &axes, "named_instance", &named ) != 0 )
      return FAIL( "%s: damaged: location %zu has a missing setting", path,
                   i );
    if ( !locations_add( &manifest->locations, label,
                         json_string_value( axes ), named ) )
      return false;
  }
  return true;
}

static bool
read_document( Manifest* manifest, const char* path )
{
  const char*  format;
  int          version;
  json_t*      images;
  json_error_t error;

  if ( json_unpack( manifest->document, "{ss si}", "format", &format,
                    "version", &version ) != 0 ||
       strcmp( format, MANIFEST_FORMAT ) != 0 )
    return FAIL( "%s: not a manifest of 'ftcubic regress'", path );
  if ( !within( version, 1, MANIFEST_VERSION ) )
    return FAIL(
      "%s: version %d needs a later ftcubic; this one reads up to version %d",
      path, version, MANIFEST_VERSION );
  if ( json_unpack_ex( manifest->document, &error, 0, "{ss si si so}",
                       "freetype", &manifest->freetype, "glyph_count",
                       &manifest->glyph_count, "face_index",
                       &manifest->face.index, "images", &images ) != 0 )
    return FAIL( "%s: damaged: %s", path, error.text );

  manifest->face.colours = ( Colour_Options ){
    json_is_true( json_object_get( manifest->document, "color" ) ),
    (uint16_t)json_integer_value(
      json_object_get( manifest->document, "font_palette" ) ) };
  manifest->face.legacy   = version == 1;
  manifest->face.instance = optional_text( manifest, "named_instance" );
  manifest->harfbuzz      = optional_text( manifest, "harfbuzz" );
  manifest->layout =
    json_is_true( json_object_get( manifest->document, "layout" ) );
  manifest->face.reading    = optional_text( manifest, "cubic_outlines" );
  manifest->face.variations = optional_text( manifest, "variations" );
  manifest->text            = optional_text( manifest, "text" );
  manifest->shape =
    ( Shape_Options ){ optional_text( manifest, "features" ),
                       optional_text( manifest, "direction" ),
                       optional_text( manifest, "script" ),
                       optional_text( manifest, "language" ) };
  manifest->count = json_array_size( images );

  if ( manifest->count == 0 )
    return FAIL( "%s: damaged: it lists no images", path );
  if ( manifest->count > MAX_BASELINE_IMAGES )
    return FAIL( "%s: damaged: it lists more images than the limit of %d",
                 path, MAX_BASELINE_IMAGES );
  if ( !within( manifest->face.index, 0, UINT16_MAX ) ||
       ( manifest->face.reading &&
         choice_index( READING_CHOICES, manifest->face.reading ) < 0 ) )
    return FAIL( "%s: damaged: face_index or cubic_outlines is out of range",
                 path );

  manifest->references =
    allocate( manifest->count, sizeof *manifest->references );
  if ( !manifest->references || !read_locations( manifest, path ) ||
       !manifest_name_locations( manifest ) )
    return false;
  for ( size_t i = 0; i < manifest->count; i++ )
    if ( !read_reference( json_array_get( images, i ), manifest,
                          &manifest->references[i] ) )
      return FAIL(
        "%s: damaged: image %zu has a missing or impossible setting", path,
        i );
  return true;
}

bool
manifest_read( Manifest* manifest, const char* path )
{
  static const char mark[] = "\xEF\xBB\xBF";

  size_t       size;
  char*        bytes = (char*)file_read( path, MAX_MANIFEST_BYTES, &size );
  json_error_t error;

  *manifest = ( Manifest ){ .count = 0 };
  if ( !bytes )
    return false;

  /* An editor may have added a byte-order mark. */
  const size_t skip =
    strncmp( bytes, mark, strlen( mark ) ) == 0 ? strlen( mark ) : 0;

  manifest->document = json_loadb( bytes + skip, size - skip, 0, &error );
  free( bytes );
  if ( !manifest->document )
    return FAIL( "%s: line %d is not JSON: %s", path, error.line,
                 error.text );
  if ( read_document( manifest, path ) )
    return true;
  manifest_free( manifest );
  return false;
}

void
manifest_free( Manifest* manifest )
{
  json_decref( manifest->document );
  free( manifest->references );
  free( manifest->infixes );
  locations_free( &manifest->locations );
  *manifest = ( Manifest ){ .count = 0 };
}
