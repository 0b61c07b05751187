/* The deviation is measured on the fitted curves.  Loading the finished    */
/* file shows that these are, to the last bit, the curves FreeType draws.   */
/* A variable font is then compared at other locations too.                 */

#include "convert/write/verify.h"

#include "convert/read/components.h"
#include "convert/read/workers.h"
#include "convert/vary/compare.h"

/* FreeType rounds an offset that it scales to whole units. */
static double
error_of_offsets( const Glyph_Set* set, const Glyph* glyph )
{
  const Component* components = components_of( set, glyph );
  double           most       = 0;

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    const Placement placement = cv_placement( components + i );

    most = larger(
      most, length( minus( placement.offset, on_grid( placement.offset ) ) ) +
              cv_stretch( &placement ) *
                error_of_offsets( set, set->glyphs + components[i].glyph ) );
  }
  return most;
}

/* Boxes are rounded, and FreeType rounds at each level of a composite. */
static bool
is_in_its_box( const Glyph_Set* set, const Glyph* glyph, const Path* path )
{
  const Box* box    = &glyph->box;
  double     margin = 0.5 + error_of_offsets( set, glyph ) +
                  ldexp( 1.0, 2 * (int)glyph->totals.depth ) / OUTLINE_SCALE;
  Point low, high;

  cv_path_box( path, &low, &high );
  return !path->segments.count ||
         ( low.x >= box->x_min - margin && high.x <= box->x_max + margin &&
           low.y >= box->y_min - margin && high.y <= box->y_max + margin );
}

typedef struct Trial_
{
  const Glyph_Set* set;
  Path             paths[NUM_SLOTS];

} Trial;

static bool
verify_glyph( void* user, Source* written, size_t slot, uint32_t index )
{
  Trial*       trial = user;
  const Glyph* glyph = trial->set->glyphs + index;
  Drawing      drawing;

  /* A copy, since the next slot's thread writes to the same cache line. */
  Path       path  = trial->paths[slot];
  const bool drawn = cv_draw( written, index, &path, &drawing );

  trial->paths[slot] = path;
  if ( !drawn )
    return false;

  if ( glyph->has_digest ? cv_path_digest( &path ) != glyph->digest
                         : !is_in_its_box( trial->set, glyph, &path ) )
    return FAIL( written->job, "glyph %u does not load back as it should",
                 (unsigned)index );
  return true;
}

bool
cv_open_written( Source*          written,
                 const Glyph_Set* set,
                 Span             file,
                 const char*      reading )
{
  return cv_source_open( written, set->job, set->source->library, file, 0,
                         reading ) &&
         ( ( written->num_glyphs == set->count && is_truetype( written ) ) ||
           FAIL( set->job, "the result does not load back as it should" ) );
}

bool
cv_verify( const Half* half, Span file, const char* reading )
{
  const Glyph_Set* set     = &half->set;
  const Model*     model   = &half->varied.model;
  Source           written = { 0 };
  Trial            trial   = { .set = set };
  const Glyph_Work work    = { verify_glyph, NULL, &trial, true };

  const bool ok =
    cv_open_written( &written, set, file, reading ) &&
    cv_for_each_glyph( &written, &work ) &&
    ( !model->set ||
      cv_compare_model( model, &written, "does not vary as it should" ) );

  for ( size_t i = 0; i < NUM_SLOTS; i++ )
    cv_path_free( trial.paths + i );
  cv_source_close( &written );
  return ok;
}
