#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "distance.h"
#include "fontc.h"
#include "outline.h"

static void
set_unit_scale( FT_Face face )
{
  FT_Size_RequestRec size = { FT_SIZE_REQUEST_TYPE_SCALES, 64 << 16, 64 << 16,
                              0, 0 };

  assert_int_equal( FT_Request_Size( face, &size ), 0 );
}

Font
font_from_memory( uint8_t* data, size_t size, const char* reading )
{
  Font font = { .data = data, .size = size };

  assert_int_equal( FT_Init_FreeType( &font.library ), 0 );
  assert_int_equal(
    open_memory_face( font.library, data, size, reading, &font.face ), 0 );
  set_unit_scale( font.face );
  return font;
}

Font
font_from_file( const char* path )
{
  size_t   size;
  uint8_t* data = read_file( path, &size );

  return font_from_memory( data, size, NULL );
}

Font
font_from_text( const char* source )
{
  Fontc_Error error;
  size_t      size;
  uint8_t*    data = fontc_compile( source, &size, &error );

  if ( !data )
    fail_msg( "%s", error.message );
  return font_from_memory( data, size, NULL );
}

Font
font_read_as( const Font* font, const char* reading )
{
  uint8_t* data = malloc( font->size );

  assert_non_null( data );
  memcpy( data, font->data, font->size );
  return font_from_memory( data, font->size, reading );
}

hb_font_t*
new_shaper( const Font* font )
{
  hb_blob_t* blob =
    hb_blob_create( (const char*)font->data, (unsigned)font->size,
                    HB_MEMORY_MODE_READONLY, NULL, NULL );
  hb_face_t* face   = hb_face_create( blob, 0 );
  hb_font_t* shaper = hb_font_create( face );

  hb_face_destroy( face );
  hb_blob_destroy( blob );
  return shaper;
}

void
font_free( Font* font )
{
  FT_Done_FreeType( font->library );
  free( font->data );
}

void
font_save( const Font* font, const char* path )
{
  FILE* file = fopen( path, "wb" );

  assert_non_null( file );
  assert_int_equal( fwrite( font->data, 1, font->size, file ), font->size );
  assert_int_equal( fclose( file ), 0 );
}

Font
convert( const Font* font, Convert_Options options )
{
  Convert_Result result;
  Font           converted;

  if ( !convert_font( font->data, font->size, &options, &result ) )
    fail_msg( "%s", result.error );
  assert_string_equal( result.error, "" );

  converted        = font_from_memory( result.data, result.size, NULL );
  converted.report = result.report;
  assert_sound( &converted, options.curves != CONVERT_TO_KEEP );
  return converted;
}

static void
assert_faithful( const Font* font, const Font* drawn, double deviation )
{
  uint32_t glyph;
  double   measured = font_distance( font, drawn, &glyph );

  if ( measured > deviation + DISTANCE_ERROR )
    fail_msg( "glyph %u moved by %g, but the report says %g", glyph, measured,
              deviation );
}

Font
convert_faithfully( const Font* font, Convert_Options options )
{
  Font converted = convert( font, options );

  assert_true( converted.report.deviation <=
               converted.report.tolerance + 1e-6 );
  if ( options.tolerance >= 0 )
    assert_true( converted.report.tolerance == options.tolerance );
  assert_faithful( font, &converted, converted.report.deviation );

  if ( options.tables == CONVERT_TABLES_HYBRID &&
       options.curves != CONVERT_TO_KEEP )
  {
    Font fallback = font_read_as( &converted, "off" );

    assert_faithful( font, &fallback, converted.report.deviation );
    font_free( &fallback );
  }
  return converted;
}

void
assert_refused( const Font* font, Convert_Options options, const char* words )
{
  Convert_Result result;

  assert_false( convert_font( font->data, font->size, &options, &result ) );
  assert_null( result.data );
  if ( !strstr( result.error, words ) )
    fail_msg( "no '%s' in '%s'", words, result.error );
}

bool
has_note( const Font* font, const char* words )
{
  for ( size_t i = 0; i < font->report.num_notes; i++ )
    if ( strstr( font->report.notes[i], words ) )
      return true;
  return false;
}

uint32_t
number_at( Table table, size_t offset, size_t width )
{
  uint32_t value = 0;

  assert_true( offset + width <= table.size );
  for ( size_t i = 0; table.data && i < width; i++ )
    value = value << 8 | table.data[offset + i];
  return value;
}

int
short_at( Table table, size_t offset )
{
  return (int16_t)number_at( table, offset, 2 );
}

Table
table_of( const Font* font, const char* tag )
{
  Table file = { font->data, font->size };

  for ( size_t i = 0, at = 12; i < number_at( file, 4, 2 ); i++, at += 16 )
    if ( !memcmp( font->data + at, tag, 4 ) )
      return ( Table ){ font->data + number_at( file, at + 8, 4 ),
                        number_at( file, at + 12, 4 ) };
  return ( Table ){ NULL, 0 };
}

void
assert_same_table( const Font* a, const Font* b, const char* tag )
{
  Table first = table_of( a, tag ), second = table_of( b, tag );

  assert_non_null( first.data );
  assert_int_equal( first.size, second.size );
  assert_memory_equal( first.data, second.data, first.size );
}

Table
glyph_bytes( const Font* font, const char* tag, uint32_t glyph )
{
  Table  loca  = table_of( font, *tag == 'G' ? "LOCA" : "loca" );
  size_t width = short_at( table_of( font, "head" ), 50 ) ? 4 : 2;
  size_t start = number_at( loca, width * glyph, width ) * ( 4 / width );
  size_t end =
    number_at( loca, width * ( glyph + 1 ), width ) * ( 4 / width );

  assert_in_range( end, start, table_of( font, tag ).size );
  return ( Table ){ table_of( font, tag ).data + start, end - start };
}

const char*
components_text( const Font* font, uint32_t glyph )
{
  static char  text[256];
  FT_GlyphSlot slot = font->face->glyph;
  int          used = 0;

  text[0] = '\0';
  assert_int_equal( FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_RECURSE ),
                    0 );
  for ( FT_UInt i = 0;
        slot->format == FT_GLYPH_FORMAT_COMPOSITE && i < slot->num_subglyphs;
        i++ )
  {
    FT_Int    index, x, y;
    FT_UInt   flags;
    FT_Matrix matrix;

    FT_Get_SubGlyph_Info( slot, i, &index, &flags, &x, &y, &matrix );
    assert_true( used < 240 );
    used += snprintf( text + used, 16, "%s%d", i ? " " : "", index );
  }
  return text;
}

const char*
point_kinds( const Font* font, uint32_t glyph )
{
  static char    text[512];
  char*          end = text;
  FT_Cubic_Glyph loaded;

  assert_int_equal(
    FT_Cubic_Load_Glyph( font->face, glyph, FT_LOAD_NO_SCALE, &loaded ), 0 );
  assert_true( loaded->stored.n_points < 256 );

  for ( int i = 0, contour = 0; i < loaded->stored.n_points; i++ )
  {
    if ( i > loaded->stored.contours[contour] )
    {
      *end++ = ' ';
      contour++;
    }
    *end++ = "QZC"[FT_CURVE_TAG( loaded->stored.tags[i] )];
  }
  *end = '\0';
  FT_Cubic_Done_Glyph( loaded );
  return text;
}

void
assert_same_rendering( const Font* a, const Font* b )
{
  assert_int_equal( a->face->num_glyphs, b->face->num_glyphs );

  for ( FT_UInt ppem = 13; ppem < 40; ppem += 20 )
  {
    assert_int_equal( FT_Set_Pixel_Sizes( a->face, 0, ppem ), 0 );
    assert_int_equal( FT_Set_Pixel_Sizes( b->face, 0, ppem ), 0 );

    for ( FT_UInt glyph = 0; glyph < a->face->num_glyphs; glyph++ )
    {
      const char* difference;

      assert_int_equal( FT_Load_Glyph( a->face, glyph, FT_LOAD_NO_AUTOHINT ),
                        0 );
      assert_int_equal( FT_Load_Glyph( b->face, glyph, FT_LOAD_NO_AUTOHINT ),
                        0 );
      difference = slot_difference( a->face->glyph, b->face->glyph );
      if ( difference )
        fail_msg( "glyph %u at %u ppem: %s", glyph, ppem, difference );
    }
  }
  set_unit_scale( a->face );
  set_unit_scale( b->face );
}

char*
output_of( const char* format, ... )
{
  char    command[4096];
  char*   text = NULL;
  size_t  size = 0;
  va_list arguments;
  FILE*   pipe;

  va_start( arguments, format );
  vsnprintf( command, sizeof( command ), format, arguments );
  va_end( arguments );

  pipe = popen( command, "r" );
  assert_non_null( pipe );
  if ( getdelim( &text, &size, '\0', pipe ) < 0 )
  {
    free( text );
    text = strdup( "" );
  }
  if ( pclose( pipe ) != 0 )
    fail_msg( "%s failed: %s", command, text );
  return text;
}

void
assert_sanitizer_accepts( const Font* font )
{
  char path[4096];

  snprintf( path, sizeof( path ), SCRATCH( "sanitize-%ld.ttf" ),
            (long)getpid() );
  font_save( font, path );
  free( output_of( "ots-sanitize '%s' 2>&1", path ) );
  remove( path );
}
