/* Each allocation fails in turn.  An error must come back, nothing may */
/* leak, and the face must work afterwards.                             */

#include <freetype/ftoutln.h>

#include "outline.h"
#include "trial.h"

typedef struct
{
  FT_Error error;
  uint64_t digest;
} Outcome;

static void
fail_request( Trial* trial, long request )
{
  trial->allocator.failing_request = trial->allocator.requests + request;
}

/* Stop failing, and tell whether the failure came about. */
static bool
has_failed( Trial* trial )
{
  const bool failed =
    trial->allocator.requests >= trial->allocator.failing_request;

  trial->allocator.failing_request = 0;
  return failed;
}

static Outcome
load( FT_Face face, FT_UInt glyph, FT_Int32 flags, bool report )
{
  FT_Cubic_Glyph described = NULL;
  FT_Error       error;

  if ( report )
  {
    error = FT_Cubic_Load_Glyph( face, glyph, flags, &described );
    assert_true( !error == ( described != NULL ) );
    if ( described )
      error = described->error;
    FT_Cubic_Done_Glyph( described );
  }
  else
    error = FT_Load_Glyph( face, glyph, flags );

  return ( Outcome ){ error, error ? 0 : slot_digest( face->glyph ) };
}

/* Returns the number of failures that were tried. */
static long
fail_loading( Trial* trial, FT_UInt glyph, FT_Int32 flags, bool report )
{
  FT_Face       face     = trial_open( trial );
  const Outcome expected = load( face, glyph, flags, false );
  long          request  = 0;

  /* What the direct way cannot load, the general one tries again. */
  const bool tries_twice =
    !report && flags & FT_LOAD_NO_HINTING &&
    FT_Cubic_Get_Face_Flags( face ) & FT_CUBIC_FACE_DECLARED;

  for ( bool failed = true; failed; )
  {
    /* A new face, whose loader has yet to grow.  Its size is made ready   */
    /* with the empty glyph 0: stock code remembers a failure in that step. */
    FT_Done_Face( face );
    face = trial_open( trial );
    assert_int_equal( FT_Load_Glyph( face, 0, flags ), 0 );

    fail_request( trial, ++request );

    Outcome actual = load( face, glyph, flags, report );

    failed = has_failed( trial );
    if ( failed )
    {
      if ( !actual.error && !tries_twice )
        fail_msg( "%s, glyph %u: failed request %ld went unnoticed",
                  trial->sample->path, glyph, request );
      if ( actual.error )
        actual = load( face, glyph, flags, report );
    }
    assert_int_equal( actual.error, expected.error );
    assert_int_equal( actual.digest, expected.digest );
  }
  FT_Done_Face( face );
  return request - 1;
}

static void
while_loading( void** state )
{
  (void)state;
  for ( const Sample* sample = samples; sample < samples + NUM_SAMPLES;
        sample++ )
  {
    Trial trial;
    long  failures = 0;

    trial_begin( &trial, sample );

    const FT_Long num_glyphs = trial_open( &trial )->num_glyphs;

    for ( FT_UInt glyph = 0; glyph < num_glyphs; glyph++ )
    {
      failures += fail_loading( &trial, glyph, FT_LOAD_NO_AUTOHINT, false );
      failures += fail_loading( &trial, glyph, FT_LOAD_NO_HINTING, false );
      failures += fail_loading( &trial, glyph, FT_LOAD_NO_HINTING, true );
    }
    assert_true( failures > 3 * num_glyphs );
    trial_end( &trial );
  }
}

static void
while_opening( void** state )
{
  (void)state;
  for ( const Sample* sample = samples; sample < samples + NUM_SAMPLES;
        sample++ )
  {
    Trial   trial;
    FT_Face face;
    long    errors = 0;
    bool    failed = true;

    trial_begin( &trial, sample );

    FT_Face       whole    = trial_open( &trial );
    const FT_UInt last     = (FT_UInt)whole->num_glyphs - 1;
    const Outcome expected = load( whole, last, FT_LOAD_NO_SCALE, false );
    const long    blocks   = trial.allocator.live_blocks;

    for ( long request = 1; failed; request++ )
    {
      fail_request( &trial, request );

      const FT_Error error = trial_try_open( &trial, &face );

      failed = has_failed( &trial );
      errors += error != 0;

      /* FreeType goes on without optional tables, such as the names. */
      if ( !error )
      {
        assert_int_equal( FT_Cubic_Get_Face_Flags( face ),
                          FT_Cubic_Get_Face_Flags( whole ) );
        assert_int_equal( load( face, last, FT_LOAD_NO_SCALE, false ).digest,
                          expected.digest );
        FT_Done_Face( face );
      }
      assert_int_equal( trial.allocator.live_blocks, blocks );
    }
    assert_true( errors > 5 );
    trial_end( &trial );
  }
}

static void
while_combining( void** state )
{
  Trial      trial;
  FT_Outline result;
  bool       failed = true;

  (void)state;
  trial_begin( &trial, samples );

  FT_Face first = trial_open( &trial ), second = trial_open( &trial );

  assert_int_equal( FT_Load_Char( first, 'a', FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( FT_Load_Char( second, 'A', FT_LOAD_NO_SCALE ), 0 );
  for ( long request = 1; failed; request++ )
  {
    fail_request( &trial, request );

    const FT_Error error =
      FT_Cubic_Combine_Outlines( trial.library, &first->glyph->outline,
                                 &second->glyph->outline, 7, &result );

    failed = has_failed( &trial );
    assert_int_equal( error, failed ? FT_Err_Out_Of_Memory : 0 );
  }
  assert_true( result.n_points > 0 );
  FT_Outline_Done( trial.library, &result );
  trial_end( &trial );
}

int
main( void )
{
  const struct CMUnitTest tests[] = { cmocka_unit_test( while_opening ),
                                      cmocka_unit_test( while_loading ),
                                      cmocka_unit_test( while_combining ) };

  return RUN_TESTS( tests );
}
