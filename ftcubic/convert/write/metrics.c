/* The tables that sum glyphs up: metrics, their headers, `maxp` and `head`. */

#include "convert/write/tables.h"

#define HEAD_SIZE 54

/* Bits of the flags in `head`. */
#define HEAD_BEARING_IS_X_MIN 0x0002U
#define HEAD_HINTING_FLAGS    0x0014U

/* The fields of `maxp` from `maxZones` to `maxSizeOfInstructions`. */
#define MAXP_HINTING_SIZE 14

static int64_t
most( int64_t a, int64_t b )
{
  return a > b ? a : b;
}

static int64_t
least( int64_t a, int64_t b )
{
  return a < b ? a : b;
}

static int64_t
clamped( int64_t value )
{
  return most( INT16_MIN, least( value, INT16_MAX ) );
}

static int32_t
bearing_of( const Glyph* glyph, int direction )
{
  return leading_edge( &glyph->box, direction ) + glyph->slack[direction];
}

static bool
write_header( const Half* half,
              int         direction,
              uint32_t    num_long,
              Tables*     out )
{
  const Glyph_Set* set    = &half->set;
  Bytes            header = { 0 };

  int64_t advance = 0, leading = INT32_MAX, trailing = INT32_MAX;
  int64_t extent = INT32_MIN;

  for ( const Glyph* g = set->glyphs; g < set->glyphs + set->count; g++ )
  {
    int32_t end = bearing_of( g, direction ) +
                  ( direction == HORIZONTAL ? g->box.x_max - g->box.x_min
                                            : g->box.y_max - g->box.y_min );

    advance = most( advance, g->advance[direction] );
    if ( g->totals.contours )
    {
      leading  = least( leading, bearing_of( g, direction ) );
      trailing = least( trailing, g->advance[direction] - end );
      extent   = most( extent, end );
    }
  }
  if ( extent == INT32_MIN )
    leading = trailing = extent = 0;

  put_span(
    set->job, &header,
    span_part( set->metrics_header[direction], 0, HHEA_NUM_METRICS ) );
  put_int( set->job, &header, half->upper_case ? 4 : 2, num_long );

  set_int( &header, HHEA_MAX_ADVANCE, 2, advance );
  set_int( &header, HHEA_MAX_ADVANCE + 2, 2, clamped( leading ) );
  set_int( &header, HHEA_MAX_ADVANCE + 4, 2, clamped( trailing ) );
  set_int( &header, HHEA_MAX_ADVANCE + 6, 2, clamped( extent ) );
  return cv_add_table( set->job, out,
                       header_name( direction, half->upper_case ), &header );
}

static bool
write_direction( const Half* half, int direction, Tables* out )
{
  const Glyph_Set* set      = &half->set;
  uint32_t         num_long = set->count;
  Bytes            metrics  = { 0 };

  if ( !set->metrics_header[direction].size )
    return true;

  while ( num_long > 1 && set->glyphs[num_long - 1].advance[direction] ==
                            set->glyphs[num_long - 2].advance[direction] )
    num_long--;

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    int32_t bearing = bearing_of( set->glyphs + i, direction );

    if ( !fits_s16( bearing ) )
      cv_set_error( set->job, "a side bearing of glyph %u is out of range",
                    (unsigned)i );
    if ( i < num_long )
      put_int( set->job, &metrics, 2, set->glyphs[i].advance[direction] );
    put_int( set->job, &metrics, 2, bearing );
  }

  return cv_add_table( set->job, out,
                       metrics_name( direction, half->upper_case ),
                       &metrics ) &&
         write_header( half, direction, num_long, out );
}

/* What the source's instructions need; empty if it does not say. */
static Span
hinting_needs( const Source* source )
{
  Span upper = source_table( source, "MAXP" );

  if ( reads_twin( source, "maxp" ) )
    return span_part( upper, 15, MAXP_HINTING_SIZE );
  return span_part( source_table( source, "maxp" ), 14, MAXP_HINTING_SIZE );
}

static bool
write_profile( const Half* half, Tables* out )
{
  const Glyph_Set* set     = &half->set;
  Job*             job     = set->job;
  Span             hinting = hinting_needs( set->source );
  Bytes            maxp    = { 0 };

  /* For simple glyphs, then for composites. */
  int64_t points[2] = { 0 }, contours[2] = { 0 }, components = 0, depth = 0;

  for ( const Glyph* g = set->glyphs; g < set->glyphs + set->count; g++ )
  {
    int kind = g->components.count > 0;

    points[kind]   = most( points[kind], g->totals.points );
    contours[kind] = most( contours[kind], g->totals.contours );
    components     = most( components, (int64_t)g->components.count );
    depth          = most( depth, g->totals.depth );
  }

  put_int( job, &maxp, 4, 0x00010000 );
  put_int( job, &maxp, half->upper_case ? 3 : 2, set->count );
  for ( int kind = 0; kind < 2; kind++ )
  {
    put_int( job, &maxp, 2, least( points[kind], UINT16_MAX ) );
    put_int( job, &maxp, 2, contours[kind] );
  }

  if ( hinting.size && job->options->curves == CONVERT_TO_KEEP )
    put_span( job, &maxp, hinting );
  else /* one zone, and the stack that dropout control needs */
    for ( int i = 0; i < MAXP_HINTING_SIZE / 2; i++ )
      put_int( job, &maxp, 2, i == 0 || i == 5 );

  put_int( job, &maxp, 2, components );
  put_int( job, &maxp, 2, depth );
  return cv_add_table( job, out, half->upper_case ? "MAXP" : "maxp", &maxp );
}

bool
cv_write_metrics( const Half* half, Tables* out )
{
  return write_profile( half, out ) &&
         write_direction( half, HORIZONTAL, out ) &&
         write_direction( half, VERTICAL, out );
}

bool
cv_write_head( const Half* halves, size_t count, bool long_loca, Tables* out )
{
  const Glyph_Set* main_set = &halves->set;

  Job*     job    = main_set->job;
  Span     old    = source_table( main_set->source, "head" );
  unsigned flags  = get_u16( old, HEAD_FLAGS );
  unsigned format = 0;
  int64_t  box[4] = { INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN };
  Bytes    head   = { 0 };

  for ( const Half* half = halves; half < halves + count; half++ )
    for ( uint32_t i = 0; i < half->set.count; i++ )
    {
      const Glyph* g = half->set.glyphs + i;

      if ( !g->totals.contours )
        continue;
      box[0] = least( box[0], g->box.x_min );
      box[1] = least( box[1], g->box.y_min );
      box[2] = most( box[2], g->box.x_max );
      box[3] = most( box[3], g->box.y_max );
    }

  /* `GLYF` needs no declaration, and old software refuses any. */
  if ( !halves->upper_case )
    format = ( main_set->has_cubics ? FORMAT_CUBIC : 0 ) |
             ( main_set->has_formulas ? FORMAT_FORMULAS : 0 );

  if ( !main_set->kept )
    flags = ( flags & ~HEAD_HINTING_FLAGS ) | HEAD_BEARING_IS_X_MIN;

  put_span( job, &head, span_part( old, 0, HEAD_SIZE ) );
  set_int( &head, HEAD_FLAGS, 2, flags );
  for ( size_t i = 0; i < COUNT_OF( box ); i++ )
    set_int( &head, HEAD_BOX + 2 * i, 2, fits_s16( box[i] ) ? box[i] : 0 );
  set_int( &head, HEAD_LOCA_FORMAT, 2, long_loca );
  set_int( &head, HEAD_DATA_FORMAT, 2, format );
  return cv_add_table( job, out, "head", &head );
}
