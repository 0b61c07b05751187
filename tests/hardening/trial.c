#include "trial.h"

#include <stdlib.h>

#include <freetype/ftmodapi.h>

void
trial_begin( Trial* trial, const Sample* sample )
{
  *trial         = ( Trial ){ .sample = sample };
  trial->memory  = allocator_memory( &trial->allocator );
  trial->library = library_with_memory( &trial->memory );
  trial->data    = read_file( sample->path, &trial->size );
}

void
trial_end( Trial* trial )
{
  FT_Done_Library( trial->library );
  assert_int_equal( trial->allocator.live_blocks, 0 );
  free( trial->data );
}

FT_Error
trial_try_open( Trial* trial, FT_Face* face )
{
  return open_memory_face( trial->library, trial->data, trial->size,
                           trial->sample->reading, face );
}

FT_Face
trial_open( Trial* trial )
{
  FT_Face face;

  assert_int_equal( trial_try_open( trial, &face ), 0 );
  assert_int_equal( FT_Set_Pixel_Sizes( face, 0, 20 ), 0 );
  return face;
}
