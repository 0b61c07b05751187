/* Instructions name points by number and move them from wherever they are. */
/* So ttfautohint, which knows only quadratic `glyf`, can be shown an        */
/* ordinary font whose glyphs have the same numbers and the same shapes.     */
/*                                                                           */
/* - A cubic's controls are shown where the first and last controls of its   */
/*   quadratic form would be.  ttfautohint finds edges by the lengths and    */
/*   slopes of handles, and a cubic's own would give it other edges than     */
/*   the same curve has in a quadratic font, above all in small serifs.      */
/*                                                                           */
/* - The halves of a hybrid share their control values, so one run must hint */
/*   both.  Where they differ, each is appended as a new glyph, and the old  */
/*   number goes to a composite of the two side by side.  Its characters and */
/*   features give it a script, which ttfautohint hands on to its parts.     */

#include "convert/hint/stand_in.h"

#include <stdlib.h>

#include "convert/curves/degree.h"

#define MAXP_SIZE 32
#define POST_SIZE 32

typedef struct Writer_
{
  Job*          job;
  Stand_In*     stand_in;
  Bytes         glyf, loca, hmtx;
  Record_Points points;
  ARRAY_OF( Point ) shown; /* where each of them is shown */
  Segments pieces;
  uint32_t num_glyphs; /* with those to be appended */

} Writer;

Glyph_Tables
cv_glyph_tables( Span font )
{
  Glyph_Tables tables = { .count = 0 };

  for ( int upper = 0; upper < 2; upper++ )
  {
    Glyph_Table table = cv_glyph_table( font, upper );

    if ( table.count )
      tables.halves[tables.count++] = table;
  }
  return tables;
}

static Point
position( const Record_Point* p )
{
  return ( Point ){ p->x, p->y };
}

/* A neighbour that is a control too has an implied point half way. */
static Point
end_between( const Record_Point* control, const Record_Point* neighbour )
{
  return mix( position( control ), position( neighbour ),
              neighbour->flag & POINT_ON_CURVE ? 1 : 0.5 );
}

static bool
is_steeper( Point a, Point b )
{
  return fabs( a.y * b.x ) > fabs( b.y * a.x );
}

/* A control that has none to stand for is shown on the point before it,    */
/* where ttfautohint passes over it.  Of two that share one quadratic's, it */
/* is the steeper: the other may be flattened onto an edge, and not harmed. */
static void
find_quadratic_controls( Writer* w, const Cubic* c, Point shown[2] )
{
  Gauge     gauge  = { w->stand_in->tolerance, w->stand_in->tolerance, 0 };
  Segments* pieces = &w->pieces;

  pieces->count = 0;
  if ( !cv_divide_evenly( w->job, &gauge, c, c->p[0], c->p[3], MAX_CHAIN,
                          pieces ) )
    return;

  shown[0] = pieces->items[0].first;
  shown[1] = pieces->items[pieces->count - 1].last;
  if ( pieces->items->degree == 1 )
    shown[0] = shown[1] = c->p[0];
  else if ( pieces->count == 1 && is_steeper( minus( shown[0], c->p[0] ),
                                              minus( shown[1], c->p[3] ) ) )
    shown[0] = c->p[0];
}

static void
move_controls( Writer* w, size_t first, size_t last )
{
  const Record_Point* points = w->points.items;

  for ( size_t i = first; i < last; i++ )
    if ( ( points[i].flag & ( POINT_CUBIC | POINT_ON_CURVE ) ) ==
         POINT_CUBIC )
    {
      const Record_Point* before = points + ( i > first ? i - 1 : last );
      const Record_Point* after  = points + ( i + 1 < last ? i + 2 : first );

      const Cubic curve = { { end_between( points + i, before ),
                              position( points + i ),
                              position( points + i + 1 ),
                              end_between( points + i + 1, after ) } };

      find_quadratic_controls( w, &curve, w->shown.items + i++ );
    }
}

static bool
place_points( Writer* w, const Glyph_Record* record )
{
  size_t first = 0;

  if ( !cv_record_points( w->job, record, &w->points ) ||
       !RESERVE( w->job, w->shown, w->points.count ) )
    return false;

  for ( size_t i = 0; i < w->points.count; i++ )
    w->shown.items[i] = position( w->points.items + i );

  for ( size_t at = 0; at < record->contour_ends.size; at += 2 )
  {
    size_t last = get_u16( record->contour_ends, at );

    if ( last < w->points.count )
      move_controls( w, first, last );
    first = last + 1;
  }
  return cv_in_time( w->job );
}

static void
put_coordinates( Writer* w, bool vertical )
{
  int64_t previous = 0;

  for ( size_t i = 0; i < w->points.count; i++ )
  {
    Point   p     = on_grid( w->shown.items[i] );
    int64_t value = (int64_t)( vertical ? p.y : p.x );

    put_int( w->job, &w->glyf, 2, value - previous );
    previous = value;
  }
}

/* The bearing equals the box's edge, so FreeType shifts no point. */
static void
start_glyph( Writer* w, const Glyph_Record* record )
{
  put_int( w->job, &w->loca, 4, (int64_t)w->glyf.count );
  put_int( w->job, &w->hmtx, 2, record->header.box.x_min );
}

static void
put_header( Writer* w, int contours, const Glyph_Record* record )
{
  put_int( w->job, &w->glyf, 2, contours );
  put_span( w->job, &w->glyf,
            span_part( record->data, 2, GLYPH_HEADER_SIZE - 2 ) );
}

static void
put_simple( Writer* w, const Glyph_Record* record )
{
  if ( !place_points( w, record ) )
    return;

  put_header( w, record->header.contours, record );
  put_span( w->job, &w->glyf, record->contour_ends );
  put_int( w->job, &w->glyf, 2, 0 ); /* no instructions */
  for ( size_t i = 0; i < w->points.count; i++ )
    put_int( w->job, &w->glyf, 1, w->points.items[i].flag & POINT_ON_CURVE );
  put_coordinates( w, false );
  put_coordinates( w, true );
}

/* Point numbers mean nothing once parts are doubled, so those go.  So do   */
/* offsets up and down: parts are hinted where they stand, and ttfautohint  */
/* can overrun its memory with the instructions that would move them.       */
static void
put_components( Writer* w, const Glyph_Table* table, Span rest, bool more )
{
  const unsigned kept =
    COMPONENT_WORDS | COMPONENT_SCALE | COMPONENT_XY_SCALE | COMPONENT_MATRIX;

  for ( Record_Component c; cv_next_component( table, &rest, &c ); )
  {
    put_int( w->job, &w->glyf, 2,
             ( c.flags & kept ) | COMPONENT_OFFSET |
               ( rest.size || more ? COMPONENT_MORE : 0 ) );
    put_int( w->job, &w->glyf, 2, c.glyph );
    put_span( w->job, &w->glyf, c.placement );

    const size_t width = c.flags & COMPONENT_WORDS ? 2 : 1;
    const size_t start = w->glyf.count - c.placement.size;

    set_int( &w->glyf, start + width, width, 0 );
    if ( !( c.flags & COMPONENT_OFFSET ) )
      set_int( &w->glyf, start, width, 0 );
  }
}

static void
put_double( Writer* w, uint16_t* number, int32_t shift, bool more )
{
  *number = (uint16_t)w->num_glyphs++;
  put_int( w->job, &w->glyf, 2,
           COMPONENT_WORDS | COMPONENT_OFFSET |
             ( more ? COMPONENT_MORE : 0 ) );
  put_int( w->job, &w->glyf, 2, *number );
  put_int( w->job, &w->glyf, 2, shift );
  put_int( w->job, &w->glyf, 2, 0 );
}

static void
put_glyph( Writer* w, uint32_t glyph )
{
  const Glyph_Tables* tables     = &w->stand_in->tables;
  const Glyph_Table*  halves[2]  = { tables->halves,
                                     tables->halves + tables->count - 1 };
  const Glyph_Record  records[2] = { cv_glyph_record( halves[0], glyph ),
                                     cv_glyph_record( halves[1], glyph ) };

  const bool simple[2] = { records[0].header.contours > 0,
                           records[1].header.contours > 0 };
  const int  drawn     = !records[0].header.contours;
  const Box* box       = &records[drawn].header.box;
  uint16_t*  doubles   = w->stand_in->doubles[glyph].in_half;

  doubles[0] = doubles[1] = (uint16_t)glyph;
  start_glyph( w, records + drawn );
  if ( w->stand_in->withheld[glyph] ||
       !( records[0].header.contours || simple[1] ) )
    return;

  if ( simple[0] &&
       spans_equal( records[0].contour_ends, records[1].contour_ends ) &&
       spans_equal( records[0].points, records[1].points ) )
  {
    put_simple( w, records );
    return;
  }

  /* The components of both halves together might make a circle. */
  put_header( w, -1, records + drawn );
  put_components( w, halves[0], records[0].components, simple[1] );
  if ( simple[0] )
    put_double( w, doubles, 0, simple[1] );
  if ( simple[1] )
    put_double( w, doubles + 1, 2 * ( box->x_max - box->x_min ), false );
}

static bool
put_glyphs( Writer* w )
{
  const Glyph_Tables* tables = &w->stand_in->tables;
  const uint32_t      count  = tables->halves->count;

  w->num_glyphs = count;
  put_int( w->job, &w->hmtx, 2, 0 ); /* the one advance */
  for ( uint32_t i = 0; i < count; i++ )
    put_glyph( w, i );

  if ( w->num_glyphs > UINT16_MAX )
    return FAIL( w->job,
                 "ttfautohint takes 65535 glyphs, and both halves of this "
                 "hybrid make %u; use --tables glyf or GLYF, or no --hint",
                 (unsigned)w->num_glyphs );

  for ( uint32_t i = 0; i < count; i++ )
    for ( size_t half = 0; half < tables->count; half++ )
      if ( w->stand_in->doubles[i].in_half[half] != i )
      {
        Glyph_Record record = cv_glyph_record( tables->halves + half, i );

        start_glyph( w, &record );
        put_simple( w, &record );
      }

  put_int( w->job, &w->loca, 4, (int64_t)w->glyf.count );
  put_int( w->job, &w->glyf, 1, 0 ); /* never an empty table */
  return !w->job->failed;
}

/* A table of zeros but for its version. */
static Bytes
blank_table( Job* job, uint32_t version, size_t size )
{
  Bytes table = { 0 };

  put_int( job, &table, 4, version );
  put_zeros_to( job, &table, size );
  return table;
}

static void
add_headers( const Writer* w, Tables* out )
{
  Job*  job  = w->job;
  Bytes head = { 0 };
  Bytes hhea = blank_table( job, 0x00010000, HHEA_NUM_METRICS );
  Bytes maxp = blank_table( job, 0x00010000, MAXP_SIZE );
  Bytes post = blank_table( job, 0x00030000, POST_SIZE );

  put_span( job, &head, cv_file_table( w->stand_in->font, "head" ) );
  set_int( &head, HEAD_LOCA_FORMAT, 2, 1 );
  set_int( &head, HEAD_DATA_FORMAT, 2, 0 );
  put_int( job, &hhea, 2, 1 );
  set_int( &maxp, MAXP_NUM_GLYPHS, 2, w->num_glyphs );

  cv_add_table( job, out, "head", &head );
  cv_add_table( job, out, "hhea", &hhea );
  cv_add_table( job, out, "maxp", &maxp );
  cv_add_table( job, out, "post", &post );
}

/* These tell ttfautohint each glyph's script and feature. */
static void
add_characters( Job* job, Span font, Tables* out )
{
  static const char* const names[] = { "cmap", "GDEF", "GSUB", "GPOS" };

  for ( size_t i = 0; i < COUNT_OF( names ); i++ )
    cv_copy_table( job, out, names[i], cv_file_table( font, names[i] ) );
}

bool
cv_make_stand_in( Job* job, Stand_In* stand_in )
{
  Writer w      = { .job = job, .stand_in = stand_in };
  Tables tables = { 0 };
  bool   ok;

  put_glyphs( &w );
  cv_add_table( job, &tables, "glyf", &w.glyf );
  cv_add_table( job, &tables, "loca", &w.loca );
  cv_add_table( job, &tables, "hmtx", &w.hmtx );
  add_headers( &w, &tables );
  add_characters( job, stand_in->font, &tables );
  ok = cv_make_file( job, &tables, ( Span ){ NULL, 0 }, &stand_in->file );

  cv_free_tables( &tables );
  free( w.points.items );
  free( w.shown.items );
  free( w.pieces.items );
  return ok;
}
