#include "tool/compare/manifest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tool/base/files.h"

#define MANIFEST_FORMAT "ftcubic-regress"

enum
{
  MANIFEST_VERSION = 1,
  MAX_GLYPH_COUNT  = 1 << 24
};

const char*
reference_name( const Reference* reference,
                const char*      suffix,
                char             name[2 * ITEM_SIZE] )
{
  const size_t size = 2 * (size_t)ITEM_SIZE;
  char         hinting[ITEM_SIZE], antialias[ITEM_SIZE];

  name[0] = '\0';
  append(
    name, size, "%gpx-%s-%s", reference->style.size,
    choice_name( HINTING_CHOICES, reference->style.hinting, hinting ),
    choice_name( ANTIALIAS_CHOICES, reference->style.antialias, antialias ) );
  if ( reference->sheet.count > 0 )
    append( name, size, "-%05d", reference->sheet.first );
  append( name, size, "%s", suffix );
  return name;
}

static json_t*
reference_json( const Reference* reference )
{
  const Sheet* sheet = &reference->sheet;
  char         name[2 * ITEM_SIZE], hinting[ITEM_SIZE], antialias[ITEM_SIZE];

  return json_pack(
    "{ss sf ss ss so}", "file", reference_name( reference, ".png", name ),
    "font_size", reference->style.size, "hinting",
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
  json_t* images = json_array();

  for ( size_t i = 0; i < manifest->count; i++ )
    images =
      json_with_item( images, reference_json( &manifest->references[i] ) );

  return json_write(
    json_pack( "{ss si ss si si so so so so so so so so}", "format",
               MANIFEST_FORMAT, "version", MANIFEST_VERSION, "freetype",
               manifest->freetype, "glyph_count", manifest->glyph_count,
               "face_index", manifest->face.index, "cubic_outlines",
               json_text( manifest->face.reading ), "variations",
               json_text( manifest->face.variations ), "text",
               json_text( manifest->text ), "features",
               json_text( manifest->shape.features ), "direction",
               json_text( manifest->shape.direction ), "script",
               json_text( manifest->shape.script ), "language",
               json_text( manifest->shape.language ), "images", images ),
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
read_reference( json_t* item, bool has_text, Reference* reference )
{
  Style*      style = &reference->style;
  const char *hinting, *antialias;

  if ( json_unpack( item, "{sF ss ss}", "font_size", &style->size, "hinting",
                    &hinting, "antialias", &antialias ) != 0 )
    return false;
  style->hinting   = choice_index( HINTING_CHOICES, hinting );
  style->antialias = choice_index( ANTIALIAS_CHOICES, antialias );
  return style->size >= 1 && style->size <= MAX_FONT_SIZE &&
         style->hinting >= 0 && style->antialias >= 0 &&
         ( has_text || read_sheet( json_object_get( item, "sheet" ),
                                   &reference->sheet ) );
}

static const char*
optional_text( const Manifest* manifest, const char* key )
{
  return json_string_value( json_object_get( manifest->document, key ) );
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
  if ( version != MANIFEST_VERSION )
    return FAIL(
      "%s: version %d needs a later ftcubic; this one reads version %d", path,
      version, MANIFEST_VERSION );
  if ( json_unpack_ex( manifest->document, &error, 0, "{ss si si so}",
                       "freetype", &manifest->freetype, "glyph_count",
                       &manifest->glyph_count, "face_index",
                       &manifest->face.index, "images", &images ) != 0 )
    return FAIL( "%s: damaged: %s", path, error.text );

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
  if ( !within( manifest->face.index, 0, UINT16_MAX ) ||
       ( manifest->face.reading &&
         choice_index( READING_CHOICES, manifest->face.reading ) < 0 ) )
    return FAIL( "%s: damaged: face_index or cubic_outlines is out of range",
                 path );

  manifest->references =
    allocate( manifest->count, sizeof *manifest->references );
  if ( !manifest->references )
    return false;
  for ( size_t i = 0; i < manifest->count; i++ )
    if ( !read_reference( json_array_get( images, i ), manifest->text != NULL,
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
  *manifest = ( Manifest ){ .count = 0 };
}
