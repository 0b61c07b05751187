/* Unless it hints them, FreeType cuts the coordinates of charstrings down */
/* to whole font units, at every size.  HarfBuzz keeps the fractions but   */
/* knows neither font matrices nor formulas.  So FreeType decides what a   */
/* glyph is, and HarfBuzz's path is taken where it is the same glyph.      */

#include "convert/read/fractions.h"

#if !HB_VERSION_ATLEAST( 7, 0, 0 )
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

static void
add( Fractions* fractions, Segment segment )
{
  if ( fractions->exact.segments.count <= MAX_GLYPH_POINTS )
    cv_path_add( fractions->job, &fractions->exact, &segment );
}

static Point
current_point( const hb_draw_state_t* state )
{
  return ( Point ){ state->current_x, state->current_y };
}

static void
line_to( hb_draw_funcs_t* funcs,
         void*            fractions,
         hb_draw_state_t* state,
         float            x,
         float            y,
         void*            user )
{
  (void)funcs, (void)user;
  add( fractions, line_segment( current_point( state ), ( Point ){ x, y } ) );
}

static void
cubic_to( hb_draw_funcs_t* funcs,
          void*            fractions,
          hb_draw_state_t* state,
          float            x1,
          float            y1,
          float            x2,
          float            y2,
          float            x,
          float            y,
          void*            user )
{
  (void)funcs, (void)user;
  add( fractions,
       ( Segment ){
         current_point( state ), { x1, y1 }, { x2, y2 }, { x, y }, 3 } );
}

static void
close_path( hb_draw_funcs_t* funcs,
            void*            data,
            hb_draw_state_t* state,
            void*            user )
{
  Fractions* fractions = data;

  (void)funcs, (void)state, (void)user;
  cv_path_close( fractions->job, &fractions->exact );
}

static hb_blob_t*
reference_table( hb_face_t* face, hb_tag_t tag, void* data )
{
  const Fractions* fractions = data;
  Span             table     = cv_find_table( fractions->tables, tag );

  (void)face;
  if ( tag == TAG( "glyf" ) )
    return NULL;
  return hb_blob_create( (const char*)table.data, (unsigned)table.size,
                         HB_MEMORY_MODE_READONLY, NULL, NULL );
}

bool
cv_fractions_open( Fractions*    fractions,
                   Job*          job,
                   const Tables* tables,
                   uint32_t      num_glyphs )
{
  hb_face_t* face =
    hb_face_create_for_tables( reference_table, fractions, NULL );
  hb_draw_funcs_t* funcs = hb_draw_funcs_create();

  /* An older HarfBuzz does not look in `MAXP`. */
  hb_face_set_glyph_count( face, num_glyphs );

  fractions->job        = job;
  fractions->tables     = tables;
  fractions->font       = hb_font_create( face );
  fractions->draw_funcs = funcs;
  hb_face_destroy( face );

  hb_draw_funcs_set_line_to_func( funcs, line_to, NULL, NULL );
  hb_draw_funcs_set_cubic_to_func( funcs, cubic_to, NULL, NULL );
  hb_draw_funcs_set_close_path_func( funcs, close_path, NULL, NULL );

  if ( fractions->font == hb_font_get_empty() ||
       hb_draw_funcs_is_immutable( funcs ) )
    return FAIL( fractions->job, "out of memory" );
  return true;
}

void
cv_fractions_close( Fractions* fractions )
{
  hb_font_destroy( fractions->font );
  hb_draw_funcs_destroy( fractions->draw_funcs );
  cv_path_free( &fractions->exact );
}

static bool
is_cut_from( Point whole, Point exact )
{
  return fabs( exact.x - whole.x - 0.5 ) < 0.51 &&
         fabs( exact.y - whole.y - 0.5 ) < 0.51;
}

static bool
ends_match( const Segment* whole, const Segment* exact )
{
  return is_cut_from( whole->from, exact->from ) &&
         is_cut_from( whole->to, exact->to );
}

/* The same segments, but for those that cutting shrinks to a point. */
static bool
is_same_glyph( const Segments* whole, const Segments* exact )
{
  size_t matched = 0;

  for ( size_t i = 0; i < exact->count; i++ )
  {
    const Segment* e = exact->items + i;
    const Segment* w = matched < whole->count ? whole->items + matched : NULL;

    if ( w && w->degree == e->degree && ends_match( w, e ) &&
         is_cut_from( w->first, e->first ) &&
         is_cut_from( w->last, e->last ) )
      matched++;
    else if ( square( minus( e->first, e->from ) ) > 2 ||
              square( minus( e->last, e->from ) ) > 2 ||
              square( minus( e->to, e->from ) ) > 2 )
      return false;
  }
  return matched == whole->count;
}

bool
cv_restore_fractions( Fractions* fractions, uint32_t glyph, Path* path )
{
  path_clear( &fractions->exact );
  hb_font_draw_glyph( fractions->font, glyph, fractions->draw_funcs,
                      fractions );
  if ( !cv_path_close( fractions->job, &fractions->exact ) ||
       fractions->job->failed )
    return false;

  if ( is_same_glyph( &path->segments, &fractions->exact.segments ) )
  {
    Path whole = *path;

    *path            = fractions->exact;
    fractions->exact = whole;
  }
  return true;
}
