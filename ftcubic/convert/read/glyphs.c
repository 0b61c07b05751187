#include "convert/read/glyphs.h"

#include <stdlib.h>

#include "convert/read/colour.h"
#include "convert/read/components.h"
#include "convert/read/instance.h"

Span
cv_glyph_data( const Source* source, uint32_t glyph )
{
  bool upper = is_upper_case( source );

  return cv_locate_glyph(
    source_table( source, upper ? "GLYF" : "glyf" ),
    source_table( source, upper ? "LOCA" : "loca" ),
    get_u16( source_table( source, "head" ), HEAD_LOCA_FORMAT ) != 0, glyph,
    source->num_glyphs );
}

static bool
read_header( Glyph_Set* set, uint32_t index )
{
  Glyph*       glyph  = set->glyphs + index;
  Span         data   = cv_glyph_data( set->source, index );
  Glyph_Header header = cv_glyph_header( data );

  glyph->box = header.box;
  if ( header.contours < 0 )
    return cv_read_components( set, glyph, data ) ||
           FAIL( set->job, "glyph %u has a damaged list of components",
                 (unsigned)index );

  glyph->totals.contours  = (uint32_t)header.contours;
  glyph->totals.points    = header.points;
  glyph->has_instructions = header.has_instructions;
  set->before.points += glyph->totals.points;
  return true;
}

static void
read_metrics( Glyph_Set* set, int direction )
{
  const Source* source = set->source;

  bool upper   = reads_twin( source, metrics_name( direction, false ) );
  Span header  = source_table( source, header_name( direction, upper ) );
  Span metrics = source_table( source, metrics_name( direction, upper ) );

  size_t width    = upper ? 4 : 2;
  size_t num_long = get_uint( header, HHEA_NUM_METRICS, width );

  if ( !span_has( header, HHEA_NUM_METRICS, width ) || !metrics.size )
    return;

  set->metrics_header[direction] = header;
  if ( num_long > set->count )
    num_long = set->count;

  for ( size_t i = 0; i < set->count; i++ )
  {
    Glyph* glyph   = set->glyphs + i;
    size_t advance = 4 * ( i < num_long ? i : num_long - 1 );

    glyph->slack[direction] = cv_side_bearing( metrics, num_long, i ) -
                              leading_edge( &glyph->box, direction );
    if ( num_long )
      glyph->advance[direction] = get_u16( metrics, advance );
  }
}

/* Charstrings start at the origin whatever `hmtx` says, and `VORG` names */
/* their vertical origins.                                                */
static void
read_charstring_origins( Glyph_Set* set )
{
  Span   vorg  = source_table( set->source, "VORG" );
  size_t width = get_u16( vorg, 0 ) == 2 ? 3 : 2;

  set->origins_follow_tops = vorg.size < 8;
  for ( uint32_t i = 0; i < set->count; i++ )
  {
    set->glyphs[i].slack[HORIZONTAL] = 0;
    if ( !set->origins_follow_tops )
      set->glyphs[i].slack[VERTICAL] = get_s16( vorg, 4 );
  }

  for ( size_t i = 0, at = 6 + width;
        i < get_uint( vorg, 6, width ) && span_has( vorg, at, width + 2 );
        i++, at += width + 2 )
    if ( get_uint( vorg, at, width ) < set->count )
      set->glyphs[get_uint( vorg, at, width )].slack[VERTICAL] =
        get_s16( vorg, at + width );
}

static const char*
outline_table( const Source* source )
{
  if ( is_truetype( source ) )
    return is_upper_case( source ) ? "GLYF" : "glyf";
  return source_table( source, "CFF2" ).size ? "CFF2" : "CFF ";
}

bool
cv_glyphs_read( Glyph_Set* set, Source* source )
{
  const char* table = outline_table( source );

  set->job    = source->job;
  set->source = source;
  set->count  = source->num_glyphs;

  memcpy( set->before.table, table, sizeof( set->before.table ) );
  set->before.bytes = source_table( source, table ).size;
  if ( !set->before.bytes )
    return FAIL( set->job, "the font has no outlines" );

  /* A glyph takes as much memory as many points do. */
  if ( !cv_spend( set->job, 16 * (size_t)set->count ) )
    return false;

  set->glyphs = cv_allocate( set->job, set->count, sizeof( *set->glyphs ) );
  set->order  = cv_allocate( set->job, set->count, sizeof( *set->order ) );
  if ( !set->glyphs || !set->order )
    return false;

  for ( uint32_t i = 0; is_truetype( source ) && i < set->count; i++ )
    if ( !read_header( set, i ) )
      return false;

  read_metrics( set, HORIZONTAL );
  read_metrics( set, VERTICAL );
  if ( !set->metrics_header[HORIZONTAL].size )
    return FAIL( set->job, "the font has no horizontal metrics" );
  if ( !is_truetype( source ) )
    read_charstring_origins( set );

  return ( !source->is_instance || cv_read_instance( set ) ) &&
         cv_read_colour_glyphs( set ) && cv_order_glyphs( set );
}

void
cv_glyphs_free( Glyph_Set* set )
{
  free( set->glyphs );
  free( set->order );
  free( set->points.items );
  free( set->contours.items );
  free( set->components.items );
  free( set->bodies.items );
}
