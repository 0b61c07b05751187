/* Work that the library must not do, counted rather than timed. */

#include <stdlib.h>
#include <string.h>

#include <freetype/ftmm.h>
#include <freetype/ftsizes.h>

#include "glyf.h"
#include "pair.h"
#include "trial.h"

#if !defined( FT_SCRATCH_LIMIT ) && !defined( FTCUBIC_NO_SPEED_PATCHES )
#define KEEPS_SCRATCH_MEMORY
#endif

static long
requests_to_load_all( const Trial* trial, FT_Face face, FT_Int32 flags )
{
  const long before = trial->allocator.requests;

  for ( FT_UInt glyph = 0; glyph < face->num_glyphs; glyph++ )
    assert_int_equal( FT_Load_Glyph( face, glyph, flags ), 0 );
  return trial->allocator.requests - before;
}

static void
loading_allocates_nothing( void** state )
{
  const Sample fonts[] = {
    { OWN_FONT( "Cubica.ttf" ), "auto" },
    { OWN_FONT( "composite.ttf" ), "auto" },
    { OWN_FONT( "hinted.ttf" ), "auto" },
    { OWN_FONT( "variable.ttf" ), "auto" },
    { OWN_FONT( "upper.ttf" ), "auto" },
    { OWN_FONT( "bspline.ttf" ), "bspline" },
    { OWN_FONT( "formulas.ttf" ), "auto" },
    { OWN_FONT( "formulas-variable.ttf" ), "auto" },
    { SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" ), "auto" },
    { SYSTEM_FONT( "truetype/liberation/LiberationSerif-Italic.ttf" ),
      "auto" },
    { VARIABLE_FONT, "auto" } };
  const FT_Int32 modes[] = { FT_LOAD_NO_SCALE, FT_LOAD_NO_RECURSE,
                             FT_LOAD_NO_HINTING, FT_LOAD_NO_AUTOHINT,
                             FT_LOAD_FORCE_AUTOHINT };
  FT_Fixed       axes[]  = { 0x8000, 0x8000 };

  (void)state;
#ifndef KEEPS_SCRATCH_MEMORY
  skip_because( "this build changes how much memory a face keeps" );
#endif

  for ( const Sample* font = fonts; font < fonts + COUNT_OF( fonts ); font++ )
    for ( size_t mode = 0; mode < COUNT_OF( modes ); mode++ )
    {
      Trial trial;

      require_file( font->path );
      trial_begin( &trial, font );

      FT_Face face = trial_open( &trial );

      if ( FT_HAS_MULTIPLE_MASTERS( face ) )
        assert_int_equal(
          FT_Set_Var_Blend_Coordinates( face, COUNT_OF( axes ), axes ), 0 );

      assert_true( requests_to_load_all( &trial, face, modes[mode] ) > 0 );
      if ( requests_to_load_all( &trial, face, modes[mode] ) )
        fail_msg( "%s allocates with flags 0x%x", font->path, modes[mode] );
      trial_end( &trial );
    }
}

/* Each hinted size takes kilobytes of working memory, and gives them back. */
static void
a_face_keeps_a_mebibyte_at_most( void** state )
{
  const size_t limit = 1 << 20;
  const Sample font  = { OWN_FONT( "formulas.ttf" ), "auto" };
  Trial        trial;
  FT_Size      sizes[2000];

  (void)state;
  trial_begin( &trial, &font );

  FT_Face      face   = trial_open( &trial );
  FT_Size      first  = face->size;
  const size_t before = trial.allocator.live_bytes;

  for ( size_t n = 0; n < COUNT_OF( sizes ); n++ )
    assert_false( FT_New_Size( face, &sizes[n] ) ||
                  FT_Activate_Size( sizes[n] ) ||
                  FT_Set_Pixel_Sizes( face, 0, 16 ) ||
                  FT_Load_Glyph( face, 0, FT_LOAD_NO_AUTOHINT ) );
  assert_true( trial.allocator.live_bytes - before > 4 * limit );

  for ( size_t n = 0; n < COUNT_OF( sizes ); n++ )
    FT_Done_Size( sizes[n] );

  /* The rest is the blocks' headers and the glyph loader. */
  assert_true( trial.allocator.live_bytes - before < limit + limit / 16 );

#ifdef KEEPS_SCRATCH_MEMORY
  /* Those blocks make way for the ones that formulas need. */
  assert_int_equal( FT_Activate_Size( first ), 0 );
  for ( int32_t pass = 0; pass < 2; pass++ )
    requests_to_load_all( &trial, face, FT_LOAD_NO_HINTING );
  assert_int_equal( requests_to_load_all( &trial, face, FT_LOAD_NO_HINTING ),
                    0 );
#else
  (void)first;
#endif
  trial_end( &trial );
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
    cmocka_unit_test( a_face_keeps_a_mebibyte_at_most ),
    cmocka_unit_test( opening_reads_no_glyph ) };

  return RUN_TESTS( tests );
}
