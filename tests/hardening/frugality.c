/* Work that the library must not do, counted rather than timed. */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftmodapi.h>

#include "allocator.h"
#include "glyf.h"
#include "samples.h"

static void
loading_allocates_nothing( void** state )
{
  const Sample fonts[] = { { OWN_FONT( "Cubica.ttf" ), "auto" },
                           { OWN_FONT( "composite.ttf" ), "auto" },
                           { OWN_FONT( "hinted.ttf" ), "auto" },
                           { OWN_FONT( "upper.ttf" ), "auto" },
                           { OWN_FONT( "bspline.ttf" ), "bspline" } };

  /* FreeType before 2.14 goes without the patches that spare composites and */
  /* hinted glyphs an allocation.                                            */
  const bool everything = FREETYPE_MINOR >= 14;

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( fonts ); n++ )
  {
    Allocator            allocator = { 0 };
    struct FT_MemoryRec_ memory    = allocator_memory( &allocator );
    FT_Library           library   = library_with_memory( &memory );
    FT_Face              face;
    size_t               size;
    uint8_t*             data = read_file( fonts[n].path, &size );

    assert_int_equal(
      open_memory_face( library, data, size, fonts[n].reading, &face ), 0 );
    assert_int_equal( FT_Set_Pixel_Sizes( face, 0, 16 ), 0 );

    for ( int32_t pass = 0; pass < 2; pass++ )
    {
      allocator.requests = 0;
      for ( FT_UInt glyph = 0; glyph < face->num_glyphs; glyph++ )
      {
        assert_int_equal( FT_Load_Glyph( face, glyph, FT_LOAD_NO_RECURSE ),
                          0 );
        if ( !everything && face->glyph->format == FT_GLYPH_FORMAT_COMPOSITE )
        {
          allocator.requests--;
          continue;
        }
        FT_Load_Glyph( face, glyph, FT_LOAD_NO_HINTING );
        if ( everything )
          FT_Load_Glyph( face, glyph, FT_LOAD_NO_AUTOHINT );
      }
      assert_int_equal( allocator.requests > 0, pass == 0 );
    }
    FT_Done_Library( library );
    free( data );
  }
}

typedef struct
{
  const uint8_t* data;
  unsigned long  watched_start, watched_end, watched_reads;
} Watch;

static unsigned long
watched_read( FT_Stream      stream,
              unsigned long  offset,
              unsigned char* buffer,
              unsigned long  count )
{
  Watch* watch = stream->descriptor.pointer;

  if ( !count || offset > stream->size )
    return !count && offset > stream->size;
  if ( count > stream->size - offset )
    count = stream->size - offset;

  watch->watched_reads +=
    offset < watch->watched_end && offset + count > watch->watched_start;
  memcpy( buffer, watch->data + offset, count );
  return count;
}

static void
opening_reads_no_glyph( void** state )
{
  const char* fonts[][2] = { { OWN_FONT( "Cubica.ttf" ), "glyf" },
                             { OWN_FONT( "undeclared.ttf" ), "glyf" },
                             { OWN_FONT( "upper.ttf" ), "GLYF" } };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( fonts ); n++ )
  {
    size_t       size, length;
    uint8_t*     data = read_file( fonts[n][0], &size );
    const size_t start =
      (size_t)( sfnt_table( data, fonts[n][1], &length ) - data );
    Watch        watch  = { data, start, start + length, 0 };
    FT_StreamRec stream = {
      .size = size, .descriptor.pointer = &watch, .read = watched_read };
    FT_Open_Args args = { .flags = FT_OPEN_STREAM, .stream = &stream };
    FT_Library   library;
    FT_Face      face;

    assert_int_equal( FT_Init_FreeType( &library ), 0 );
    assert_int_equal( FT_Open_Face( library, &args, 0, &face ), 0 );
    assert_true( FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_TRUETYPE );
    assert_int_equal( watch.watched_reads, 0 );

    assert_int_equal(
      FT_Load_Glyph( face, (FT_UInt)face->num_glyphs - 1, FT_LOAD_NO_SCALE ),
      0 );
    assert_true( watch.watched_reads > 0 );
    FT_Done_FreeType( library );
    free( data );
  }
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( loading_allocates_nothing ),
    cmocka_unit_test( opening_reads_no_glyph ) };

  return RUN_TESTS( tests );
}
