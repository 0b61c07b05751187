/* `glyf` and `loca`, in either spelling. */

#include "font.h"

#include <stdlib.h>

/* The flags for y are those for x, doubled. */
enum
{
  POINT_X_SHORT = 0x02,
  POINT_REPEAT  = 0x08,
  POINT_X_SAME  = 0x10,
  POINT_OVERLAP = 0x40
};


static int
put_coordinate( Arena* arena, Bytes* out, int delta )
{
  if ( !delta )
    return POINT_X_SAME;

  if ( abs( delta ) > UINT8_MAX )
  {
    put( arena, out, "2", delta );
    return 0;
  }

  put( arena, out, "1", abs( delta ) );
  return POINT_X_SHORT | ( delta > 0 ? POINT_X_SAME : 0 );
}


static void
put_flags( Arena* arena, Bytes* out, Bytes flags )
{
  for ( size_t i = 0; i < flags.count; )
  {
    int flag    = flags.items[i++];
    int repeats = 0;

    for ( ; i < flags.count && flags.items[i] == flag && repeats < UINT8_MAX;
          i++ )
      repeats++;

    if ( repeats )
      put( arena, out, "11", flag | POINT_REPEAT, repeats );
    else
      put( arena, out, "1", flag );
  }
}


static void
put_header( Arena* arena, Bytes* out, int contours, Box box )
{
  put( arena, out, "22222", contours, box.x_min, box.y_min, box.x_max,
       box.y_max );
}


static void
put_instructions( Arena* arena, Bytes* out, const Glyph* glyph )
{
  put( arena, out, "2", (int)glyph->instructions.count );
  put_bytes( arena, out, glyph->instructions );
}


static void
put_simple_glyph( Arena* arena, Bytes* out, const Glyph* glyph )
{
  Bytes flags = { 0 }, xs = { 0 }, ys = { 0 };
  Point last = { 0, 0, 0 };

  put_header( arena, out, (int)glyph->contour_ends.count, glyph->box );
  for ( EACH( const int, end, glyph->contour_ends ) )
    put( arena, out, "2", *end );
  put_instructions( arena, out, glyph );

  for ( EACH( const Point, point, glyph->points ) )
  {
    int flag = point->flags;

    flag |= put_coordinate( arena, &xs, point->x - last.x );
    flag |= put_coordinate( arena, &ys, point->y - last.y ) * 2;
    if ( glyph->overlap && !flags.count )
      flag |= POINT_OVERLAP;
    put( arena, &flags, "1", flag );
    last = *point;
  }

  put_flags( arena, out, flags );
  put_bytes( arena, out, xs );
  put_bytes( arena, out, ys );
}


static void
put_component( const Font*      font,
               Glyph_Set*       set,
               const Component* component,
               int              flags )
{
  Arena*     arena = font->arena;
  Bytes*     out   = &set->data;
  const int* m     = component->matrix;
  const int* args  = component->arguments;
  int        id    = glyph_id( font, component->glyph );
  bool       wide  = set->upper && ( component->wide_id || id > UINT16_MAX );
  int        low   = flags & COMPONENT_OFFSET ? INT8_MIN : 0;

  if ( id > UINT16_MAX && !wide )
    arena_fail( arena, component->glyph.line,
                "glyph %d does not fit a lower-case table", id );

  if ( MIN( args[0], args[1] ) < low ||
       MAX( args[0], args[1] ) > low + UINT8_MAX )
    flags |= COMPONENT_WORDS;

  put( arena, out, wide ? "23" : "22",
       flags | ( wide ? COMPONENT_WIDE_ID : 0 ), id );
  put( arena, out, flags & COMPONENT_WORDS ? "22" : "11", args[0], args[1] );

  if ( flags & COMPONENT_SCALE )
    put( arena, out, "2", m[0] );
  else if ( flags & COMPONENT_XY_SCALE )
    put( arena, out, "22", m[0], m[3] );
  else if ( flags & COMPONENT_MATRIX )
    put( arena, out, "2222", m[0], m[1], m[2], m[3] );
}


static void
put_composite_glyph( const Font* font, Glyph_Set* set, const Glyph* glyph )
{
  put_header( font->arena, &set->data, -1, glyph->box );

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    const Component* component = &glyph->components.items[i];
    int              flags     = component->flags;

    if ( i == 0 && glyph->overlap )
      flags |= COMPONENT_OVERLAP;
    if ( i + 1 < glyph->components.count )
      flags |= COMPONENT_MORE;
    else if ( glyph->instructions.count )
      flags |= COMPONENT_INSTRUCTIONS;
    put_component( font, set, component, flags );
  }

  if ( glyph->instructions.count )
    put_instructions( font->arena, &set->data, glyph );
}


void
encode_glyphs( const Font* font, Glyph_Set* set )
{
  *APPEND( font->arena, set->offsets ) = 0;

  for ( EACH( const Glyph, glyph, *set ) )
  {
    if ( glyph->components.count && glyph->contour_ends.count )
      arena_fail( font->arena, glyph->components.items->glyph.line,
                  "a glyph cannot have both contours and components" );

    if ( glyph->raw.count )
      put_bytes( font->arena, &set->data, glyph->raw );
    else if ( glyph->components.count )
      put_composite_glyph( font, set, glyph );
    else if ( glyph->contour_ends.count )
      put_simple_glyph( font->arena, &set->data, glyph );

    put_padding( font->arena, &set->data, 2 );
    *APPEND( font->arena, set->offsets ) = (int)set->data.count;
  }
}


void
write_glyf( Font* font, const Glyph_Set* set )
{
  Bytes loca = { 0 };

  for ( EACH( const int, offset, set->offsets ) )
    if ( font->long_loca )
      put( font->arena, &loca, "4", *offset );
    else
      put( font->arena, &loca, "2", *offset / 2 );

  add_set_table( font, set, "glyf", set->data );
  add_set_table( font, set, "loca", loca );
}
