/* The deviation is measured on the fitted curves.  Loading the finished    */
/* file shows that these are, to the last bit, the curves FreeType draws.   */

#include "convert/write/verify.h"

/* Boxes are rounded, and FreeType rounds at each level of a composite. */
static bool
is_in_its_box( const Glyph* glyph, const Path* path )
{
  const Box* box = &glyph->box;
  double     margin =
    0.5 + ldexp( 1.0, 2 * (int)glyph->totals.depth ) / OUTLINE_SCALE;
  Point low, high;

  cv_path_box( path, &low, &high );
  return !path->segments.count ||
         ( low.x >= box->x_min - margin && high.x <= box->x_max + margin &&
           low.y >= box->y_min - margin && high.y <= box->y_max + margin );
}

static bool
verify_glyph( const Glyph_Set* set,
              Source*          written,
              uint32_t         index,
              Path*            path )
{
  const Glyph* glyph = set->glyphs + index;

  Drawing drawing;

  if ( !cv_draw( written, index, path, &drawing ) )
    return false;

  if ( glyph->has_digest ? cv_path_digest( path ) != glyph->digest
                         : !is_in_its_box( glyph, path ) )
    return FAIL( set->job, "glyph %u does not load back as it should",
                 (unsigned)index );
  return cv_step( set->job );
}

bool
cv_verify( const Glyph_Set* set, Span file, const char* reading )
{
  Source written = { 0 };
  Path   path    = { 0 };

  bool ok = cv_source_open( &written, set->job, set->source->library, file, 0,
                            reading );

  if ( ok &&
       ( written.num_glyphs != set->count || !is_truetype( &written ) ) )
    ok = FAIL( set->job, "the result does not load back as it should" );

  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = verify_glyph( set, &written, i, &path );

  cv_path_free( &path );
  cv_source_close( &written );
  return ok;
}
