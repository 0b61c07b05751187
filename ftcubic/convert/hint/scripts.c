#include "convert/hint/scripts.h"

#include <hb-ot.h>

enum
{
  KNOWN,
  FOREIGN
};

static bool
is_foreign( hb_codepoint_t character )
{
  static const hb_script_t known[] = {
#if FTCUBIC_HINTING
#define SCRIPT( name, NAME, description, script, direction, letters ) script,
#include <ttfautohint-scripts.h>
#endif
    HB_SCRIPT_COMMON,
    HB_SCRIPT_INHERITED,
    HB_SCRIPT_UNKNOWN
  };

  const hb_script_t script =
    hb_unicode_script( hb_unicode_funcs_get_default(), character );

  for ( size_t i = 0; i < COUNT_OF( known ); i++ )
    if ( script == known[i] )
      return false;
  return true;
}

/* False for lack of memory. */
static bool
find_reach( hb_face_t* face, hb_set_t* reach[2] )
{
  hb_font_t* font       = hb_font_create( face );
  hb_set_t*  characters = hb_set_create();
  hb_set_t*  lookups    = hb_set_create();
  bool       ok         = font != hb_font_get_empty();

  hb_face_collect_unicodes( face, characters );
  for ( hb_codepoint_t c = HB_SET_VALUE_INVALID, glyph;
        hb_set_next( characters, &c ); )
    if ( hb_font_get_nominal_glyph( font, c, &glyph ) )
      hb_set_add( reach[is_foreign( c ) ? FOREIGN : KNOWN], glyph );

  if ( !hb_set_is_empty( reach[FOREIGN] ) )
  {
    hb_ot_layout_collect_lookups( face, HB_OT_TAG_GSUB, NULL, NULL, NULL,
                                  lookups );
    for ( int i = KNOWN; i <= FOREIGN; i++ )
      hb_ot_layout_lookups_substitute_closure( face, lookups, reach[i] );
  }

  ok = ok && hb_set_allocation_successful( characters ) &&
       hb_set_allocation_successful( lookups ) &&
       hb_set_allocation_successful( reach[KNOWN] ) &&
       hb_set_allocation_successful( reach[FOREIGN] );
  hb_set_destroy( lookups );
  hb_set_destroy( characters );
  hb_font_destroy( font );
  return ok;
}

bool
cv_mark_foreign_glyphs( Job* job, Span font, bool* foreign, uint32_t count )
{
  hb_blob_t* blob =
    hb_blob_create( (const char*)font.data, (unsigned)font.size,
                    HB_MEMORY_MODE_READONLY, NULL, NULL );
  hb_face_t* face     = hb_face_create( blob, 0 );
  hb_set_t*  reach[2] = { hb_set_create(), hb_set_create() };

  /* HarfBuzz may not know `MAXP`. */
  hb_face_set_glyph_count( face, count );
  if ( !find_reach( face, reach ) )
    cv_set_error( job, "out of memory" );

  for ( uint32_t i = 0; i < count; i++ )
    foreign[i] =
      hb_set_has( reach[FOREIGN], i ) && !hb_set_has( reach[KNOWN], i );

  hb_set_destroy( reach[KNOWN] );
  hb_set_destroy( reach[FOREIGN] );
  hb_face_destroy( face );
  hb_blob_destroy( blob );
  return !job->failed;
}
