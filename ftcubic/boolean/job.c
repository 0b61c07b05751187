/* Working memory comes from a few blocks that are freed together. */

#include "job.h"

#undef FT_COMPONENT
#define FT_COMPONENT outline

/* The first block serves a glyph at text sizes, and each later one is      */
/* three times all before it, up to a size that is too large to waste.      */
/* Without pooling each array has a block of its own, which lets a memory   */
/* checker see its bounds.                                                  */
#ifdef BOOLEAN_NO_POOLING
#define BOOLEAN_FIRST_BLOCK   0UL
#define BOOLEAN_LARGEST_BLOCK 0UL
#else
#define BOOLEAN_FIRST_BLOCK   0x8000UL
#define BOOLEAN_LARGEST_BLOCK 0x1000000UL
#endif

/* Merging starts from runs of this length, sorted by insertion. */
#define BOOLEAN_SORT_RUN 8U

union Boolean_Block_
{
  Boolean_Block* next;
  FT_UInt64      alignment;
};


FT_LOCAL_DEF( FT_Error )
boolean_job_exceed( Boolean_Job* job, const char* limit )
{
  FT_UNUSED( limit );

  if ( !job->error )
  {
    FT_TRACE1( ( "boolean_resolve: past the limit on %s\n", limit ) );
    job->error = FT_THROW( Array_Too_Large );
  }

  return job->error;
}


/* Start a new block with at least `needed` bytes. */
static void
boolean_job_add_block( Boolean_Job* job, FT_UInt64 needed )
{
  FT_Memory      memory = job->memory;
  FT_Error       error;
  Boolean_Block* block = NULL;
  FT_UInt64 size = job->blocks ? 3 * job->total_size : BOOLEAN_FIRST_BLOCK;

  if ( size > BOOLEAN_LARGEST_BLOCK )
    size = BOOLEAN_LARGEST_BLOCK;
  if ( size < needed )
    size = needed;

  if ( job->total_size + size > BOOLEAN_MAX_MEMORY )
    boolean_job_exceed( job, "memory" );
  else if ( FT_QALLOC( block, sizeof( *block ) + size ) )
    job->error = error;
  else
  {
    block->next     = job->blocks;
    job->blocks     = block;
    job->spare      = (FT_Byte*)( block + 1 );
    job->spare_size = size;
    job->total_size += size;
  }
}


FT_LOCAL_DEF( void* )
boolean_job_alloc( Boolean_Job* job, FT_UInt64 size )
{
  FT_Byte* start;

  size = ( size + 7 ) & ~(FT_UInt64)7;
  if ( !job->error && ( !job->blocks || size > job->spare_size ) )
    boolean_job_add_block( job, size );
  if ( job->error )
    return NULL;

  start = job->spare;
  job->spare += size;
  job->spare_size -= size;

  return start;
}


FT_LOCAL_DEF( void )
boolean_job_done( Boolean_Job* job )
{
  FT_Memory memory = job->memory;

  while ( job->blocks )
  {
    Boolean_Block* block = job->blocks;

    job->blocks = block->next;
    FT_FREE( block );
  }
}


FT_LOCAL_DEF( FT_Error )
boolean_list_reserve( Boolean_Job*  job,
                      Boolean_List* list,
                      FT_UInt32     capacity )
{
  Boolean_Item* items = BOOLEAN_NEW( job, Boolean_Item, capacity );

  if ( items )
  {
    if ( list->count )
      FT_ARRAY_COPY( items, list->items, list->count );
    list->items    = items;
    list->capacity = capacity;
  }

  return job->error;
}


FT_LOCAL_DEF( void )
boolean_list_add( Boolean_Job*  job,
                  Boolean_List* list,
                  FT_UInt64     key,
                  FT_UInt64     value )
{
  if ( list->count == list->capacity &&
       boolean_list_reserve( job, list, 2 * list->capacity + 32 ) )
    return;

  list->items[list->count].key   = key;
  list->items[list->count].value = value;
  list->count++;
}


static void
boolean_sort_runs( Boolean_Item* items, FT_UInt32 count )
{
  for ( FT_UInt32 i = 1; i < count; i++ )
  {
    Boolean_Item item = items[i];
    FT_UInt32    j    = i;

    for ( ; j % BOOLEAN_SORT_RUN && item.key < items[j - 1].key; j-- )
      items[j] = items[j - 1];
    items[j] = item;
  }
}


/* Merge `items[0..middle)` with `items[middle..count)`. */
static void
boolean_merge_runs( const Boolean_Item* items,
                    FT_UInt32           middle,
                    FT_UInt32           count,
                    Boolean_Item*       merged )
{
  FT_UInt32 left  = 0;
  FT_UInt32 right = middle;

  while ( left < middle && right < count )
    *merged++ =
      items[right].key < items[left].key ? items[right++] : items[left++];

  while ( left < middle )
    *merged++ = items[left++];
  while ( right < count )
    *merged++ = items[right++];
}


FT_LOCAL_DEF( FT_Error )
boolean_list_sort( Boolean_Job* job, Boolean_List* list )
{
  FT_UInt32     count = list->count;
  Boolean_Item* other;

  boolean_sort_runs( list->items, count );
  if ( count <= BOOLEAN_SORT_RUN )
    return job->error;

  other = BOOLEAN_NEW( job, Boolean_Item, count );
  if ( !other )
    return job->error;

  for ( FT_UInt32 run = BOOLEAN_SORT_RUN; run < count; run *= 2 )
  {
    Boolean_Item* items = list->items;

    if ( boolean_job_spend( job, 2 * (FT_UInt64)count ) )
      break;

    for ( FT_UInt32 i = 0; i < count; i += 2 * run )
    {
      FT_UInt32 left = count - i;

      boolean_merge_runs( items + i, left < run ? left : run,
                          left < 2 * run ? left : 2 * run, other + i );
    }

    list->items    = other;
    list->capacity = count;
    other          = items;
  }

  return job->error;
}
