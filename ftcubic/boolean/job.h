/* The resources of one call: memory, the work budget, and the first error. */

#ifndef FTCUBIC_BOOLEAN_JOB_H_
#define FTCUBIC_BOOLEAN_JOB_H_

#include <freetype/freetype.h>
#include <freetype/internal/compiler-macros.h>
#include <freetype/internal/ftdebug.h>
#include <freetype/internal/ftmemory.h>

#include "../ftlimits.h"

/* The index of nothing. */
#define BOOLEAN_NONE 0xFFFFFFFFU

typedef union Boolean_Block_ Boolean_Block;

typedef struct Boolean_Job_
{
  FT_Memory      memory;
  FT_Error       error;
  FT_UInt64      work;
  Boolean_Block* blocks;
  FT_Byte*       spare;
  FT_UInt64      spare_size;
  FT_UInt64      total_size;

} Boolean_Job;

/* Everything that is sorted is packed into one of these. */
typedef struct Boolean_Item_
{
  FT_UInt64 key;
  FT_UInt64 value;

} Boolean_Item;

/* A list that grows.  All zero is empty. */
typedef struct Boolean_List_
{
  Boolean_Item* items;
  FT_UInt32     count;
  FT_UInt32     capacity;

} Boolean_List;


/* Uninitialized memory that lasts until `boolean_job_done`.  NULL if the */
/* job has failed, now or before, so of several calls in a row only the   */
/* last needs a check.                                                    */
FT_LOCAL( void* )
boolean_job_alloc( Boolean_Job* job, FT_UInt64 size );

#define BOOLEAN_NEW( job, type, count )                                      \
  ( (type*)boolean_job_alloc( job, (FT_UInt64)( count ) * sizeof( type ) ) )

FT_LOCAL( void )
boolean_job_done( Boolean_Job* job );

/* Fail the job for passing the named limit. */
FT_LOCAL( FT_Error )
boolean_job_exceed( Boolean_Job* job, const char* limit );

/* Charge for work and return the job's error.  Inner loops of bounded */
/* length add to `work` instead and leave the check to their caller.   */
static inline FT_Error
boolean_job_spend( Boolean_Job* job, FT_UInt64 steps )
{
  job->work += steps;
  if ( job->work > BOOLEAN_MAX_WORK )
    return boolean_job_exceed( job, "work" );

  return job->error;
}

/* A failure shows in the job's error. */
FT_LOCAL( void )
boolean_list_add( Boolean_Job*  job,
                  Boolean_List* list,
                  FT_UInt64     key,
                  FT_UInt64     value );

/* Make room for `capacity` items. */
FT_LOCAL( FT_Error )
boolean_list_reserve( Boolean_Job*  job,
                      Boolean_List* list,
                      FT_UInt32     capacity );

/* Sort by key; equal keys keep their order. */
FT_LOCAL( FT_Error )
boolean_list_sort( Boolean_Job* job, Boolean_List* list );

#endif /* FTCUBIC_BOOLEAN_JOB_H_ */
