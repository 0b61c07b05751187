#include "heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "support.h"

#ifdef UNDER_SANITIZER
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION( start, size )   (void)( size )
#define ASAN_UNPOISON_MEMORY_REGION( start, size ) (void)( size )
#endif

enum
{
  NUM_SLOTS = 16,
  SMALLEST  = 96 << 10,
  LARGEST   = 4 << 20,
  GUARD     = 4096
};

typedef struct
{
  uint8_t* block; /* between guards, and poisoned from `size` on */
  size_t   size;  /* 0 if the slot is free */
} Slot;

static Slot   ring[NUM_SLOTS];
static size_t next_slot;

static Slot*
slot_of( const void* block )
{
  for ( Slot* slot = ring; block && slot < ring + NUM_SLOTS; slot++ )
    if ( slot->block == block )
      return slot;
  return NULL;
}

static uint8_t*
new_poisoned_block( void )
{
  uint8_t* start = malloc( LARGEST + 2 * GUARD );

  REQUIRE( start );
  ASAN_POISON_MEMORY_REGION( start, LARGEST + 2 * GUARD );
  return start + GUARD;
}

static bool
suits_ring( long size )
{
  return size >= SMALLEST && size <= LARGEST;
}

/* Going round keeps a freed block poisoned for as long as can be. */
static void*
heap_alloc( FT_Memory memory, long size )
{
  (void)memory;
  for ( size_t n = 0; suits_ring( size ) && n < NUM_SLOTS; n++ )
  {
    Slot* slot = &ring[next_slot++ % NUM_SLOTS];

    if ( slot->size )
      continue;
    if ( !slot->block )
      slot->block = new_poisoned_block();
    slot->size = (size_t)size;
    ASAN_UNPOISON_MEMORY_REGION( slot->block, slot->size );
    return slot->block;
  }
  return malloc( (size_t)size );
}

static void
heap_free( FT_Memory memory, void* block )
{
  Slot* slot = slot_of( block );

  (void)memory;
  if ( !slot )
  {
    free( block );
    return;
  }
  REQUIRE( slot->size );
  ASAN_POISON_MEMORY_REGION( slot->block, slot->size );
  slot->size = 0;
}

static void*
heap_realloc( FT_Memory memory, long old_size, long size, void* block )
{
  if ( !slot_of( block ) && !suits_ring( size ) )
    return realloc( block, (size_t)size );

  void* moved = heap_alloc( memory, size );

  if ( moved && block )
  {
    memcpy( moved, block, (size_t)( old_size < size ? old_size : size ) );
    heap_free( memory, block );
  }
  return moved;
}

FT_Memory
heap_memory( void )
{
  static struct FT_MemoryRec_ memory = { NULL, heap_alloc, heap_free,
                                         heap_realloc };

  return &memory;
}

bool
heap_ring_is_empty( void )
{
  for ( const Slot* slot = ring; slot < ring + NUM_SLOTS; slot++ )
    if ( slot->size )
      return false;
  return true;
}
