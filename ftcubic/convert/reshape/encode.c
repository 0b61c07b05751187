#include "convert/reshape/encode.h"

#include <stdlib.h>

#define MAX_REPEATS 255

static unsigned
delta_flags( int delta, unsigned is_short, unsigned is_same )
{
  if ( !delta )
    return is_same;
  if ( abs( delta ) <= UINT8_MAX )
    return delta > 0 ? is_short | is_same : is_short;
  return 0;
}

static int
delta_of( const Stored_Point* points, size_t i, int direction )
{
  if ( direction == HORIZONTAL )
    return points[i].x - ( i ? points[i - 1].x : 0 );
  return points[i].y - ( i ? points[i - 1].y : 0 );
}

static unsigned
flag_of( const Stored_Point* points, size_t i )
{
  return points[i].flag |
         delta_flags( delta_of( points, i, HORIZONTAL ), POINT_X_SHORT,
                      POINT_X_SAME ) |
         delta_flags( delta_of( points, i, VERTICAL ), POINT_Y_SHORT,
                      POINT_Y_SAME );
}

static uint8_t*
pack_flags( uint8_t* p, const Stored_Point* points, const Glyph* glyph )
{
  size_t count = glyph->totals.points;

  for ( size_t i = 0; i < count; )
  {
    unsigned flag =
      flag_of( points, i ) | ( !i && glyph->overlaps ? POINT_OVERLAP : 0 );
    unsigned repeats = 0;

    for ( i++;
          i < count && repeats < MAX_REPEATS && flag_of( points, i ) == flag;
          i++ )
      repeats++;

    *p++ = (uint8_t)( repeats ? flag | POINT_REPEAT : flag );
    if ( repeats )
      *p++ = (uint8_t)repeats;
  }
  return p;
}

static void
put_simple( const Glyph_Set* set, uint32_t index, Bytes* bytes )
{
  const Glyph*        glyph    = set->glyphs + index;
  const Range*        contours = set->contours.items + glyph->contours.first;
  const Stored_Point* points   = set->points.items + contours->first;
  size_t              count    = glyph->totals.points;
  uint8_t*            p;

  for ( size_t c = 0; c < glyph->contours.count; c++ )
    put_int( set->job, bytes, 2,
             (int64_t)( contours[c].first + contours[c].count -
                        contours->first - 1 ) );
  put_int( set->job, bytes, 2, 0 ); /* no instructions */

  if ( !RESERVE( set->job, *bytes, bytes->count + 5 * count ) )
    return;

  p = pack_flags( bytes->items + bytes->count, points, glyph );
  for ( int direction = HORIZONTAL; direction <= VERTICAL; direction++ )
    for ( size_t i = 0; i < count; i++ )
    {
      int delta = delta_of( points, i, direction );

      if ( !fits_s16( delta ) )
        cv_set_error( set->job,
                      "glyph %u has points too far apart for TrueType",
                      (unsigned)index );

      if ( abs( delta ) > UINT8_MAX )
      {
        *p++ = (uint8_t)( (unsigned)delta >> 8 );
        *p++ = (uint8_t)delta;
      }
      else if ( delta )
        *p++ = (uint8_t)abs( delta );
    }
  bytes->count = (size_t)( p - bytes->items );
}

static bool
needs_words( const Component* c )
{
  int32_t low = c->flags & COMPONENT_OFFSET ? INT8_MIN : 0;

  return c->args[0] < low || c->args[0] > low + UINT8_MAX ||
         c->args[1] < low || c->args[1] > low + UINT8_MAX;
}

static void
put_component( Job* job, const Component* c, unsigned flags, Bytes* bytes )
{
  bool words = needs_words( c );
  bool wide  = c->glyph > UINT16_MAX;

  flags |= c->flags | ( words ? COMPONENT_WORDS : 0 ) |
           ( wide ? COMPONENT_WIDE_ID : 0 );

  put_int( job, bytes, 2, flags );
  put_int( job, bytes, wide ? 3 : 2, c->glyph );
  put_int( job, bytes, words ? 2 : 1, c->args[0] );
  put_int( job, bytes, words ? 2 : 1, c->args[1] );

  if ( flags & ( COMPONENT_SCALE | COMPONENT_XY_SCALE | COMPONENT_MATRIX ) )
    put_int( job, bytes, 2, c->matrix[0] );
  if ( flags & COMPONENT_MATRIX )
  {
    put_int( job, bytes, 2, c->matrix[1] );
    put_int( job, bytes, 2, c->matrix[2] );
  }
  if ( flags & ( COMPONENT_XY_SCALE | COMPONENT_MATRIX ) )
    put_int( job, bytes, 2, c->matrix[3] );
}

static void
put_composite( const Glyph_Set* set, const Glyph* glyph, Bytes* bytes )
{
  unsigned last = glyph->instructions.size ? COMPONENT_INSTRUCTIONS : 0;

  for ( size_t i = 0; i < glyph->components.count; i++ )
    put_component( set->job, components_of( set, glyph ) + i,
                   i + 1 < glyph->components.count ? COMPONENT_MORE : last,
                   bytes );
  if ( last )
  {
    put_int( set->job, bytes, 2, (int64_t)glyph->instructions.size );
    put_span( set->job, bytes, glyph->instructions );
  }
}

void
cv_put_glyph( const Glyph_Set* set, uint32_t index, Bytes* bytes )
{
  const Glyph* glyph     = set->glyphs + index;
  bool         composite = glyph->components.count;

  if ( !composite && !glyph->totals.contours )
    return;

  put_int( set->job, bytes, 2,
           composite ? -1 : (int64_t)glyph->totals.contours );
  put_int( set->job, bytes, 2, glyph->box.x_min );
  put_int( set->job, bytes, 2, glyph->box.y_min );
  put_int( set->job, bytes, 2, glyph->box.x_max );
  put_int( set->job, bytes, 2, glyph->box.y_max );

  if ( composite )
    put_composite( set, glyph, bytes );
  else if ( set->kept )
    put_span( set->job, bytes,
              span_part( span_of( &set->bodies ), glyph->body.first,
                         glyph->body.count ) );
  else
    put_simple( set, index, bytes );
}
