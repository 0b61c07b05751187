/* The statements about one glyph. */

#include "font.h"

#include <stdlib.h>
#include <string.h>

#define ONE 0x4000


static void
parse_contour( Scanner* in, Glyph* glyph )
{
  static const int flags[] = { POINT_ON, 0, POINT_CUBIC,
                               POINT_ON | POINT_CUBIC };

  int kind;

  while ( ( kind = scan_choice( in, "Z Q C Z7" ) ) >= 0 )
    do
    {
      Point* point = APPEND( in->arena, glyph->points );

      point->flags = flags[kind];
      point->x     = scan_int16( in );
      point->y     = scan_int16( in );

    } while ( scan_at_number( in ) );

  *APPEND( in->arena, glyph->contour_ends ) = (int)glyph->points.count - 1;
}


static bool
parse_placement( Scanner* in, Component* component )
{
  int* matrix = component->matrix;

  if ( scan_word( in, "offset" ) )
    for ( int i = 0; i < 2; i++ )
      component->arguments[i] = scan_int16( in );
  else if ( scan_word( in, "match" ) )
  {
    component->flags &= ~COMPONENT_OFFSET;
    for ( int i = 0; i < 2; i++ )
      component->arguments[i] = scan_uint16( in );
  }
  else if ( scan_word( in, "scale" ) )
  {
    matrix[0] = matrix[3] = scan_f2dot14( in );
    component->flags |=
      scan_at_number( in ) ? COMPONENT_XY_SCALE : COMPONENT_SCALE;
    if ( scan_at_number( in ) )
      matrix[3] = scan_f2dot14( in );
  }
  else if ( scan_word( in, "matrix" ) )
  {
    component->flags |= COMPONENT_MATRIX;
    for ( int i = 0; i < 4; i++ )
      matrix[i] = scan_f2dot14( in );
  }
  else
    return false;

  return true;
}


static void
parse_component( Scanner* in, Glyph* glyph )
{
  Component* component = APPEND( in->arena, glyph->components );

  component->glyph     = scan_token( in );
  component->flags     = COMPONENT_OFFSET;
  component->matrix[0] = component->matrix[3] = ONE;

  for ( ;; )
  {
    if ( scan_word( in, "round" ) )
      component->flags |= COMPONENT_ROUND;
    else if ( scan_word( in, "use-my-metrics" ) )
      component->flags |= COMPONENT_MY_METRICS;
    else if ( scan_word( in, "composer" ) )
      component->flags |= scan_integer( in, 0, 7 ) * COMPONENT_COMPOSER_UNIT;
    else if ( scan_word( in, "flags" ) )
      component->flags |= scan_uint16( in );
    else if ( scan_word( in, "wide-id" ) )
      component->wide_id = true;
    else if ( !parse_placement( in, component ) )
      return;
  }
}


static int
scan_axis( const Font* font, Scanner* in )
{
  for ( EACH( const Axis, axis, font->axes ) )
    if ( scan_word( in, axis->name ) )
      return (int)( axis - font->axes.items );
  return -1;
}


size_t
parse_region( Font* font, Scanner* in )
{
  Region region = { { 0 }, { 0 }, { 0 } };
  int    axis   = scan_axis( font, in );

  if ( axis < 0 )
    scan_expected( in, "an axis" );

  for ( ; axis >= 0; axis = scan_axis( font, in ) )
  {
    int peak = scan_f2dot14( in );

    region.peak[axis]  = peak;
    region.start[axis] = MIN( peak, 0 );
    region.end[axis]   = MAX( peak, 0 );
    if ( scan_word( in, "between" ) )
    {
      region.start[axis] = scan_f2dot14( in );
      region.end[axis]   = scan_f2dot14( in );
    }
  }

  for ( EACH( const Region, known, font->regions ) )
    if ( !memcmp( known, &region, sizeof region ) )
      return (size_t)( known - font->regions.items );

  *APPEND( font->arena, font->regions ) = region;
  return font->regions.count - 1;
}


/* A label such as `3:` or `advance:`, or -1 if none is next. */
static int
scan_point_label( Scanner* in )
{
  int   phantom = scan_choice( in, "left: advance: top: bottom:" );
  char* end;
  long  point;

  if ( phantom >= 0 )
    return PHANTOM_LEFT + phantom;

  point = strtol( in->next.text, &end, 10 );
  if ( end == in->next.text || strcmp( end, ":" ) != 0 || point < 0 ||
       point > UINT16_MAX )
    return -1;

  scan_token( in );
  return (int)point;
}


static void
parse_deltas( Font* font, Scanner* in, Glyph* glyph )
{
  Variation* variation = APPEND( in->arena, glyph->variations );
  int        next      = 0;

  variation->region = parse_region( font, in );
  for ( ;; )
  {
    int   line  = in->next.line;
    int   label = scan_point_label( in );
    Delta delta;

    if ( label < 0 && !scan_at_number( in ) )
      return;
    if ( label >= 0 && label < next )
      arena_fail( in->arena, line, "point numbers must rise" );

    delta.point = label < 0 ? next : label;
    delta.x     = scan_int16( in );
    delta.y     = scan_int16( in );
    next        = delta.point + 1;

    *APPEND( in->arena, variation->deltas ) = delta;
  }
}


bool
parse_glyph_statement( Font* font, Scanner* in, Glyph* glyph )
{
  if ( scan_word( in, "contour" ) )
    parse_contour( in, glyph );
  else if ( scan_word( in, "component" ) )
    parse_component( in, glyph );
  else if ( scan_word( in, "instructions" ) )
    parse_instructions( in, &glyph->instructions );
  else if ( scan_word( in, "deltas" ) )
    parse_deltas( font, in, glyph );
  else if ( scan_word( in, "charstring" ) )
    parse_charstring( font, in, &glyph->charstring );
  else if ( scan_word( in, "bytes" ) )
    scan_hex( in, &glyph->raw );
  else if ( scan_word( in, "overlap" ) )
    glyph->overlap = true;
  else if ( scan_word( in, "bearing" ) )
  {
    glyph->has_bearing = true;
    glyph->bearing     = scan_int16( in );
  }
  else if ( scan_word( in, "box" ) )
  {
    glyph->has_box   = true;
    glyph->box.x_min = scan_int16( in );
    glyph->box.y_min = scan_int16( in );
    glyph->box.x_max = scan_int16( in );
    glyph->box.y_max = scan_int16( in );
  }
  else if ( scan_word( in, "vertical" ) )
  {
    font->vertical          = true;
    glyph->vertical_advance = scan_uint16( in );
    glyph->top_bearing      = scan_int16( in );
  }
  else
    return false;

  return true;
}
