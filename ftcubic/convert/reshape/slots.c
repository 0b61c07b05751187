#include "convert/reshape/slots.h"

#include <stdlib.h>

#include "convert/read/workers.h"

/* Simple glyphs are stored in a slot's own arrays, and moved over in order. */
typedef struct Slot_
{
  Redraw    redraw;
  Glyph_Set set;
  Range     room; /* that waits for its points in the whole set */

} Slot;

typedef struct Slots_
{
  Redraw* whole;
  Slot    items[NUM_SLOTS];

} Slots;

/* Left to the slot's next thread, since new memory is slow to touch. */
static void
hand_over_points( Slot* slot, Glyph_Set* set )
{
  if ( !slot->room.count )
    return;
  memcpy( set->points.items + slot->room.first, slot->set.points.items,
          slot->room.count * sizeof( Stored_Point ) );
  slot->room.count = 0;
}

static bool
redraw_in_slot( void* user, Source* source, size_t number, uint32_t index )
{
  Slots* slots = user;
  Slot*  slot  = slots->items + number;

  hand_over_points( slot, slots->whole->set );
  slot->set.source = source;
  slot->set.job = slot->redraw.job = slot->redraw.fitter.job = source->job;
  slot->redraw.floor = larger( slot->redraw.floor, slots->whole->floor );

  return slot->set.glyphs[index].components.count ||
         cv_redraw_simple( &slot->redraw, index );
}

static bool
gather_slot( void* user, size_t number, uint32_t first, uint32_t end )
{
  Slots*     slots = user;
  Redraw*    whole = slots->whole;
  Glyph_Set* set   = whole->set;
  Glyph_Set* part  = &slots->items[number].set;

  if ( !cv_spend( set->job, part->points.count ) ||
       !RESERVE( set->job, set->points,
                 set->points.count + part->points.count ) ||
       !RESERVE( set->job, set->contours,
                 set->contours.count + part->contours.count ) )
    return false;

  for ( uint32_t i = first; i < end; i++ )
    set->glyphs[i].contours.first += set->contours.count;
  for ( size_t i = 0; i < part->contours.count; i++ )
    set->contours.items[set->contours.count++] =
      ( Range ){ set->points.count + part->contours.items[i].first,
                 part->contours.items[i].count };

  slots->items[number].room =
    ( Range ){ set->points.count, part->points.count };
  set->points.count += part->points.count;
  part->points.count = part->contours.count = 0;
  whole->floor = larger( whole->floor, slots->items[number].redraw.floor );
  return true;
}

bool
cv_redraw_simple_glyphs( Redraw* redraw )
{
  Glyph_Set* set   = redraw->set;
  Slots*     slots = cv_allocate( set->job, 1, sizeof *slots );

  if ( !slots )
    return false;

  slots->whole = redraw;
  for ( Slot* slot = slots->items; slot < slots->items + NUM_SLOTS; slot++ )
  {
    slot->set =
      ( Glyph_Set ){ .count               = set->count,
                     .glyphs              = set->glyphs,
                     .origins_follow_tops = set->origins_follow_tops };
    slot->redraw     = *redraw;
    slot->redraw.set = &slot->set;
  }

  const bool ok = cv_for_each_glyph(
    set->source,
    &( Glyph_Work ){ redraw_in_slot, gather_slot, slots, true } );

  for ( Slot* slot = slots->items; slot < slots->items + NUM_SLOTS; slot++ )
  {
    hand_over_points( slot, set );
    set->has_cubics |= slot->set.has_cubics;
    set->before.points += slot->set.before.points;
    redraw->num_formulas += slot->redraw.num_formulas;
    free( slot->set.points.items );
    free( slot->set.contours.items );
    cv_redraw_free( &slot->redraw );
  }
  free( slots );
  return ok;
}
