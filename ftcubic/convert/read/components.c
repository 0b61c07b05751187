#include "convert/read/components.h"

#include <stdlib.h>

#define ENCODING_FLAGS                                                       \
  ( COMPONENT_WORDS | COMPONENT_MORE | COMPONENT_INSTRUCTIONS )

static size_t
read_arguments( Component* component, uint32_t flags, Span data, size_t at )
{
  size_t  width = flags & COMPONENT_WORDS ? 2 : 1;
  int32_t range = 1 << ( 8 * width );

  for ( int i = 0; i < 2; i++, at += width )
  {
    component->args[i] = (int32_t)get_uint( data, at, width );
    if ( flags & COMPONENT_OFFSET && component->args[i] >= range / 2 )
      component->args[i] -= range;
  }
  return at;
}

/* Of several flags for a matrix, FreeType heeds the smallest. */
static size_t
read_matrix( Component* component, Span data, size_t at )
{
  int16_t* m = component->matrix;

  m[0] = m[3] = F2DOT14_ONE;
  if ( component->flags & COMPONENT_SCALE )
  {
    component->flags &=
      ( uint16_t ) ~( COMPONENT_XY_SCALE | COMPONENT_MATRIX );
    m[0] = m[3] = get_s16( data, at );
    return at + 2;
  }
  if ( component->flags & COMPONENT_XY_SCALE )
  {
    component->flags &= (uint16_t)~COMPONENT_MATRIX;
    m[0] = get_s16( data, at );
    m[3] = get_s16( data, at + 2 );
    return at + 4;
  }
  for ( int i = 0; component->flags & COMPONENT_MATRIX && i < 4;
        i++, at += 2 )
    m[i] = get_s16( data, at );
  return at;
}

bool
cv_read_components( Glyph_Set* set, Glyph* glyph, Span data )
{
  bool     upper    = is_upper_case( set->source );
  bool     formulas = !upper && set->source->flags & FT_CUBIC_FACE_BOOLEAN;
  size_t   at       = GLYPH_HEADER_SIZE;
  uint32_t flags;

  glyph->components.first = set->components.count;
  do
  {
    Component component = { 0 };
    size_t    width;

    flags = get_u16( data, at );
    width = upper && flags & COMPONENT_WIDE_ID ? 3 : 2;
    if ( !formulas )
      flags &= ~COMPONENT_COMPOSER;

    component.flags = (uint16_t)( flags & ~ENCODING_FLAGS );
    component.glyph = get_uint( data, at + 2, width );

    at = read_arguments( &component, flags, data, at + 2 + width );
    at = read_matrix( &component, data, at );
    if ( at > data.size || component.glyph >= set->count ||
         !cv_spend( set->job, 4 ) ||
         !APPEND( set->job, set->components, component ) )
      return false;

    glyph->components.count++;
    if ( flags & COMPONENT_COMPOSER )
      glyph->is_formula = true;
    else
      set->glyphs[component.glyph].is_component = true;

  } while ( flags & COMPONENT_MORE );

  if ( flags & COMPONENT_INSTRUCTIONS )
    glyph->instructions = span_part( data, at + 2, get_u16( data, at ) );
  glyph->has_instructions = glyph->instructions.size > 0;
  return true;
}

typedef struct Walk_
{
  Glyph_Set* set;
  bool*      placed;
  uint32_t   num_placed;

} Walk;

static bool
place_in_order( Walk* walk, uint32_t index, uint32_t levels_above )
{
  Glyph*           glyph      = walk->set->glyphs + index;
  const Component* components = components_of( walk->set, glyph );
  Totals           sum        = { 0 };

  if ( walk->placed[index] )
    return true;

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    const Totals* part = &walk->set->glyphs[components[i].glyph].totals;

    if ( levels_above < MAX_COMPONENT_DEPTH &&
         !place_in_order( walk, components[i].glyph, levels_above + 1 ) )
      return false;

    if ( levels_above == MAX_COMPONENT_DEPTH ||
         part->depth == MAX_COMPONENT_DEPTH )
      return FAIL( walk->set->job,
                   "glyph %u contains itself or nests more than %d deep",
                   (unsigned)index, MAX_COMPONENT_DEPTH );

    sum.points += part->points;
    sum.contours += part->contours;
    sum.components += part->components + 1;
    if ( sum.depth <= part->depth )
      sum.depth = part->depth + 1;

    if ( sum.points > MAX_GLYPH_POINTS || sum.contours > MAX_GLYPH_CONTOURS ||
         sum.components > CUBIC_MAX_COMPONENTS )
      return FAIL( walk->set->job,
                   "the components of glyph %u add up to more than TrueType "
                   "allows",
                   (unsigned)index );
  }

  if ( components )
    glyph->totals = sum;
  walk->placed[index]                  = true;
  walk->set->order[walk->num_placed++] = index;
  return true;
}

bool
cv_order_glyphs( Glyph_Set* set )
{
  Walk walk = { set, cv_allocate( set->job, set->count, sizeof( bool ) ), 0 };
  bool ok   = walk.placed;

  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = place_in_order( &walk, i, 0 );

  free( walk.placed );
  return ok;
}

Placement
cv_placement( const Component* component )
{
  const int16_t* m   = component->matrix;
  const double   one = F2DOT14_ONE;

  Placement p = { m[0] / one,
                  m[2] / one,
                  m[1] / one,
                  m[3] / one,
                  { component->args[0], component->args[1] } };

  if ( component->flags & COMPONENT_SCALED_OFFSET )
  {
    p.offset.x *= length( ( Point ){ p.xx, p.xy } );
    p.offset.y *= length( ( Point ){ p.yx, p.yy } );
  }
  return p;
}

const Glyph*
cv_metrics_glyph( const Glyph_Set* set, const Glyph* glyph )
{
  const Component* components = components_of( set, glyph );

  for ( size_t i = glyph->components.count; i-- > 0; )
    if ( components[i].flags & COMPONENT_METRICS )
      return cv_metrics_glyph( set, set->glyphs + components[i].glyph );
  return glyph;
}
