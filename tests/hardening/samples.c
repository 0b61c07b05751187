#include "samples.h"

#include <stdlib.h>

#include "fontc.h"

const Sample samples[NUM_SAMPLES] = {
  { OWN_FONT( "composite.ttf" ), "auto" },
  { OWN_FONT( "hinted.ttf" ), "auto" },
  { OWN_FONT( "variable.ttf" ), "auto" },
  { OWN_FONT( "invalid.ttf" ), "auto" },
  { OWN_FONT( "upper.ttf" ), "auto" },
  { OWN_FONT( "bspline.ttf" ), "bspline" },
  { OWN_FONT( "formulas.ttf" ), "auto" },
  { OWN_FONT( "formulas-variable.ttf" ), "auto" },
  { OWN_FONT( "formulas-invalid.ttf" ), "auto" },
  { OWN_FONT( "layers.otf" ), "auto" },
  { OWN_FONT( "layers-invalid.otf" ), "auto" } };

uint64_t
slot_digest( const FT_GlyphSlotRec* slot )
{
  const size_t bytes =
    slot->bitmap.buffer
      ? (size_t)abs( slot->bitmap.pitch ) * slot->bitmap.rows
      : 0;
  uint64_t digest = 1;

  for ( int32_t n = 0; n < slot->outline.n_points; n++ )
  {
    digest = digest * 1000003 + (uint64_t)slot->outline.points[n].x;
    digest = digest * 1000003 + (uint64_t)slot->outline.points[n].y;
    digest = digest * 1000003 + FT_CURVE_TAG( slot->outline.tags[n] );
  }
  for ( size_t n = 0; n < bytes; n++ )
    digest = digest * 1000003 + slot->bitmap.buffer[n];
  return digest;
}

void
draft_begin( Draft* draft, const char* start )
{
  draft->text = open_memstream( &draft->source, &draft->size );
  assert_non_null( draft->text );
  fputs( start, draft->text );
}

FT_Face
draft_open( Draft* draft, const char* reading )
{
  Fontc_Error error;

  fclose( draft->text );
  draft->data = fontc_compile( draft->source, &draft->size, &error );
  if ( !draft->data )
    fail_msg( "%s", error.message );

  assert_int_equal( FT_Init_FreeType( &draft->library ), 0 );
  assert_int_equal( open_memory_face( draft->library, draft->data,
                                      draft->size, reading, &draft->face ),
                    0 );
  return draft->face;
}

void
draft_free( Draft* draft )
{
  FT_Done_FreeType( draft->library );
  free( draft->data );
  free( draft->source );
}
