#include "convert/write/overlaps.h"

#include <stdlib.h>

#include "convert/read/workers.h"
#include "convert/write/verify.h"
#include "sfnt/masters.h"
#include "sfnt/overlap.h"

static bool
judge_glyph( void* user, Source* written, size_t slot, uint32_t glyph )
{
  bool*          overlaps = (bool*)user + glyph;
  const FT_Error error =
    *overlaps ? FT_Err_Ok
              : sfnt_glyph_overlaps( written->face, glyph, overlaps );

  (void)slot;
  return !error ||
         FAIL( written->job,
               "glyph %u does not load back (FreeType error 0x%02X)",
               (unsigned)glyph, (unsigned)error );
}

static bool
find_overlaps( const Half* half, const char* reading, bool* overlaps )
{
  Job*             job     = half->set.job;
  const Glyph_Work work    = { .work = judge_glyph, .user = overlaps };
  Source           written = { 0 };
  Masters          masters = { 0 };

  bool ok = cv_open_written( &written, &half->set,
                             ( Span ){ job->result->data, job->result->size },
                             reading ) &&
            ( !masters_find( &masters, written.face, MASTERS_OF_OUTLINES ) ||
              FAIL( job, "out of memory" ) ) &&
            cv_for_each_glyph( &written, &work );

  for ( size_t i = 0; ok && i < masters.count; i++ )
    ok = cv_source_move( &written, masters.peaks + i * masters.num_axes,
                         masters.num_axes ) &&
         cv_for_each_glyph( &written, &work );

  masters_free( &masters );
  cv_source_close( &written );
  return ok;
}

/* True if that changes it.  A composite has the flag on its first part. */
static bool
set_flag( const Glyph_Set* set, Glyph* glyph, bool overlaps )
{
  Component* components = components_of( set, glyph );
  bool       changed    = !components && glyph->overlaps != overlaps;

  glyph->overlaps = overlaps;
  for ( size_t i = 0; components && i < glyph->components.count; i++ )
    if ( ( ( components[i].flags & COMPONENT_OVERLAP ) != 0 ) !=
         ( overlaps && i == 0 ) )
    {
      components[i].flags ^= COMPONENT_OVERLAP;
      changed = true;
    }
  return changed;
}

bool
cv_flag_overlaps( Half* halves, size_t count, Tables* out )
{
  Job* job     = halves->set.job;
  bool changed = false;

  for ( Half* half = halves; half < halves + count && !job->failed; half++ )
  {
    Glyph_Set* set = &half->set;
    bool*      overlaps =
      set->kept ? NULL : cv_allocate( job, set->count, sizeof( bool ) );

    if ( overlaps && find_overlaps( half, half == halves ? "declared" : "off",
                                    overlaps ) )
      for ( uint32_t i = 0; i < set->count; i++ )
        changed |= set_flag( set, set->glyphs + i, overlaps[i] );
    free( overlaps );
  }

  return !job->failed &&
         ( !changed || ( cv_write_outlines( halves, count, out ) &&
                         cv_assemble( &halves->set, out ) ) );
}
