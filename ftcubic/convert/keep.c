/* Glyphs are copied byte for byte, but for bit 7 where it means nothing in */
/* the source: under another header or table name it would.                 */

#include "glyphs.h"

static bool
has_cubic( const Path* path )
{
  for ( size_t i = 0; i < path->segments.count; i++ )
    if ( path->segments.items[i].degree == 3 )
      return true;
  return false;
}

static size_t
coordinate_bytes( unsigned flag, unsigned is_short, unsigned is_same )
{
  return flag & is_short ? 1 : flag & is_same ? 0 : 2;
}

/* Clear bit 7 as told, on the body that ends `bodies`, and cut off padding. */
static void
tidy_body( Glyph_Set* set, Glyph* glyph, bool clear_on, bool clear_off )
{
  Span     body  = span_from( span_of( &set->bodies ), glyph->body.first );
  uint8_t* bytes = set->bodies.items + glyph->body.first;
  size_t   at    = 2 * (size_t)glyph->totals.contours;
  size_t   coordinates = 0;

  at += 2U + get_u16( body, at );
  for ( size_t n = 0; n < glyph->totals.points && at < body.size; )
  {
    unsigned flag  = bytes[at];
    size_t   count = 1;

    if ( flag & POINT_CUBIC &&
         ( flag & POINT_ON_CURVE ? clear_on : clear_off ) )
    {
      bytes[at] = (uint8_t)( flag & ~POINT_CUBIC );
      cv_note( set->job, "Cleared bit 7 on points that are not cubic "
                         "controls." );
    }
    else if ( flag & POINT_CUBIC )
      set->has_cubics = true;

    at++;
    if ( flag & POINT_REPEAT )
      count += get_uint( body, at++, 1 );
    if ( count > glyph->totals.points - n )
      count = glyph->totals.points - n;

    coordinates +=
      count * ( coordinate_bytes( flag, POINT_X_SHORT, POINT_X_SAME ) +
                coordinate_bytes( flag, POINT_Y_SHORT, POINT_Y_SAME ) );
    n += count;
  }

  glyph->body.count =
    at + coordinates < body.size ? at + coordinates : body.size;
  set->bodies.count = glyph->body.first + glyph->body.count;
}

static bool
keep_glyph( Glyph_Set* set, uint32_t index, bool upper_case, Path* path )
{
  Glyph*   glyph = set->glyphs + index;
  uint32_t flags = set->source->flags;
  Drawing  drawing;
  Span     body;
  bool     is_cubic;

  if ( !cv_draw( set->source, index, path, &drawing ) )
    return false;

  is_cubic = has_cubic( path );
  if ( is_cubic && flags & FT_CUBIC_FACE_BSPLINE )
    return FAIL( set->job,
                 "glyph %u has B-spline knots, which would be taken for "
                 "cubic controls; use --to cubic",
                 (unsigned)index );
  if ( glyph->is_formula &&
       set->job->options->tables != CONVERT_TABLES_LOWER )
    return FAIL( set->job,
                 "glyph %u is a formula, which 'GLYF' cannot hold; use "
                 "--to cubic or --to mixed",
                 (unsigned)index );

  set->has_formulas |= glyph->is_formula;
  glyph->has_digest = true;
  glyph->digest     = cv_path_digest( path );

  if ( glyph->components.count || !glyph->totals.contours )
    return cv_spend( set->job, glyph->instructions.size / 4 );

  body = span_from( cv_glyph_data( set->source, index ), GLYPH_HEADER_SIZE );
  glyph->body.first = set->bodies.count;
  if ( !cv_spend( set->job, body.size / 4 ) )
    return false;

  put_span( set->job, &set->bodies, body );
  if ( set->job->failed || !set->bodies.items )
    return false;

  is_cubic |= ( flags & FT_CUBIC_FACE_DECLARED ) != 0;
  tidy_body( set, glyph, !is_cubic || !upper_case, !is_cubic );
  return true;
}

bool
cv_keep_glyphs( Glyph_Set* set, bool upper_case )
{
  Path path = { 0 };
  bool ok   = true;

  set->kept = true;
  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = keep_glyph( set, i, upper_case, &path ) && cv_step( set->job );

  cv_path_free( &path );
  return ok;
}
