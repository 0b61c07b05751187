/* Unless it hints them, FreeType cuts the coordinates of charstrings down */
/* to whole font units, at every size.  HarfBuzz keeps the fractions but   */
/* knows neither font matrices nor formulas.  So FreeType decides what a   */
/* glyph is, and HarfBuzz's path is taken where it is the same glyph.      */

#include "convert/read/source.h"

#if !HB_VERSION_ATLEAST( 7, 0, 0 )
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

static void
add( Source* source, Segment segment )
{
  if ( source->exact.segments.count <= MAX_GLYPH_POINTS )
    cv_path_add( source->job, &source->exact, &segment );
}

static Point
current_point( const hb_draw_state_t* state )
{
  return ( Point ){ state->current_x, state->current_y };
}

static void
line_to( hb_draw_funcs_t* funcs,
         void*            source,
         hb_draw_state_t* state,
         float            x,
         float            y,
         void*            user )
{
  (void)funcs, (void)user;
  add( source, line_segment( current_point( state ), ( Point ){ x, y } ) );
}

static void
cubic_to( hb_draw_funcs_t* funcs,
          void*            source,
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
  add( source,
       ( Segment ){
         current_point( state ), { x1, y1 }, { x2, y2 }, { x, y }, 3 } );
}

static void
close_path( hb_draw_funcs_t* funcs,
            void*            data,
            hb_draw_state_t* state,
            void*            user )
{
  Source* source = data;

  (void)funcs, (void)state, (void)user;
  cv_path_close( source->job, &source->exact );
}

static hb_blob_t*
reference_table( hb_face_t* face, hb_tag_t tag, void* data )
{
  const Source* source = data;
  Span          table  = cv_find_table( &source->tables, tag );

  (void)face;
  if ( tag == TAG( "glyf" ) )
    return NULL;
  return hb_blob_create( (const char*)table.data, (unsigned)table.size,
                         HB_MEMORY_MODE_READONLY, NULL, NULL );
}

bool
cv_open_charstrings( Source* source )
{
  hb_face_t* face =
    hb_face_create_for_tables( reference_table, source, NULL );
  hb_draw_funcs_t* funcs = hb_draw_funcs_create();

  source->charstrings = hb_font_create( face );
  source->draw_funcs  = funcs;
  hb_face_destroy( face );

  hb_draw_funcs_set_line_to_func( funcs, line_to, NULL, NULL );
  hb_draw_funcs_set_cubic_to_func( funcs, cubic_to, NULL, NULL );
  hb_draw_funcs_set_close_path_func( funcs, close_path, NULL, NULL );

  if ( source->charstrings == hb_font_get_empty() ||
       hb_draw_funcs_is_immutable( funcs ) )
    return FAIL( source->job, "out of memory" );
  return true;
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
cv_restore_fractions( Source* source, uint32_t glyph, Path* path )
{
  path_clear( &source->exact );
  hb_font_draw_glyph( source->charstrings, glyph, source->draw_funcs,
                      source );
  if ( !cv_path_close( source->job, &source->exact ) || source->job->failed )
    return false;

  if ( is_same_glyph( &path->segments, &source->exact.segments ) )
  {
    Path whole = *path;

    *path         = source->exact;
    source->exact = whole;
  }
  return true;
}
