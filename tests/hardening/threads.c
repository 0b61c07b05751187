/* Separate faces of one library on separate threads.  The results must be */
/* those of one thread; ThreadSanitizer judges the rest.                   */

#include <pthread.h>
#include <stdlib.h>

#include <freetype/ftmm.h>

#include "outline.h"
#include "samples.h"

enum
{
  NUM_THREADS = 4
};

typedef struct
{
  FT_Face  faces[NUM_SAMPLES];
  uint64_t digest;
} Work;

static void*
work_through( void* argument )
{
  const FT_Int32 modes[] = { FT_LOAD_NO_AUTOHINT | FT_LOAD_RENDER,
                             FT_LOAD_FORCE_AUTOHINT | FT_LOAD_RENDER,
                             FT_LOAD_NO_SCALE };
  Work*          work    = argument;
  FT_Fixed       axis    = 0x8000;

  for ( FT_Face* face = work->faces; face < work->faces + NUM_SAMPLES;
        face++ )
  {
    FT_Set_Pixel_Sizes( *face, 0, 24 );
    if ( FT_HAS_MULTIPLE_MASTERS( *face ) )
      FT_Set_Var_Blend_Coordinates( *face, 1, &axis );

    for ( FT_UInt glyph = 0; glyph < ( *face )->num_glyphs; glyph++ )
      for ( size_t mode = 0; mode < COUNT_OF( modes ); mode++ )
      {
        FT_Cubic_Glyph report;

        if ( FT_Cubic_Load_Glyph( *face, glyph, modes[mode], &report ) )
          abort();
        work->digest =
          work->digest * 31 + report->num_faults +
          ( report->error ? 0 : slot_digest( ( *face )->glyph ) );
        FT_Cubic_Done_Glyph( report );
      }
  }
  return NULL;
}

static void
threads_agree( void** state )
{
  Work       works[NUM_THREADS + 1] = { 0 };
  pthread_t  threads[NUM_THREADS];
  uint8_t*   data[NUM_SAMPLES];
  FT_Library library;

  (void)state;
  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  for ( size_t n = 0, size; n < NUM_SAMPLES; n++ )
  {
    data[n] = read_file( samples[n].path, &size );
    for ( size_t w = 0; w < COUNT_OF( works ); w++ )
      assert_int_equal( open_memory_face( library, data[n], size,
                                          samples[n].reading,
                                          &works[w].faces[n] ),
                        0 );
  }

  work_through( &works[NUM_THREADS] );
  assert_int_not_equal( works[NUM_THREADS].digest, 0 );

  for ( size_t n = 0; n < NUM_THREADS; n++ )
    assert_int_equal(
      pthread_create( &threads[n], NULL, work_through, &works[n] ), 0 );
  for ( size_t n = 0; n < NUM_THREADS; n++ )
  {
    assert_int_equal( pthread_join( threads[n], NULL ), 0 );
    assert_int_equal( works[n].digest, works[NUM_THREADS].digest );
  }

  FT_Done_FreeType( library );
  for ( size_t n = 0; n < NUM_SAMPLES; n++ )
    free( data[n] );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( threads_agree ) };

  return RUN_TESTS( tests );
}
