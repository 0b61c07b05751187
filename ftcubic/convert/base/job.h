/* What every step of a conversion shares: the first error, the report, */
/* and growing arrays.                                                  */

#ifndef CONVERT_BASE_JOB_H_
#define CONVERT_BASE_JOB_H_

#include <freetype/freetype.h>

#include "ftlimits.h"
#include "convert/base/request.h"
#include "sfnt/plural.h"

#define COUNT_OF( array ) ( sizeof( array ) / sizeof( ( array )[0] ) )

#ifdef __GNUC__
#define PRINTF_LIKE __attribute__( ( format( printf, 2, 3 ) ) )
#else
#define PRINTF_LIKE
#endif

typedef struct Job_
{
  const Convert_Options* options;
  Convert_Result*        result;
  bool                   failed;
  uint64_t               items_left;
  double                 deadline;
  size_t                 steps_done;
  size_t                 steps_total; /* 0 shows no progress */
  struct FT_MemoryRec_   freetype_memory;

} Job;

void
cv_job_start( Job*                   job,
              const Convert_Options* options,
              Convert_Result*        result,
              size_t                 input_size );

/* A job for another thread, with what `parent` has left and its own error. */
void
cv_job_fork( Job* job, const Job* parent, Convert_Result* result );

/* Processor time, by the clock of the calling thread. */
double
cv_seconds_left( const Job* job );

void
cv_set_seconds_left( Job* job, double seconds );

/* A FreeType, to be freed with `FT_Done_Library`, that takes no settings   */
/* from the environment.  Any allocation that fails in it fails the job:    */
/* FreeType itself would go on without names and other optional tables.     */
bool
cv_new_freetype( Job* job, FT_Library* library );

/* Record the error, unless there is one already. */
PRINTF_LIKE void
cv_set_error( Job* job, const char* format, ... );

/* The same as an expression that is false. */
#define FAIL( job, ... ) ( cv_set_error( job, __VA_ARGS__ ), false )

/* Add a sentence to the report, unless it is there already. */
PRINTF_LIKE void
cv_note( Job* job, const char* format, ... );

/* Take from the allowance of items. */
bool
cv_spend( Job* job, size_t items );

/* False if the job has failed or its time is up. */
bool
cv_in_time( Job* job );

/* Count one glyph of one pass as done.  Returns as `cv_in_time` does. */
bool
cv_step( Job* job );

/* The same for several. */
bool
cv_steps( Job* job, size_t count );

/* Zeroed memory, or NULL and an error. */
void*
cv_allocate( Job* job, size_t count, size_t item_size );

/* After a failure the array and its capacity are as they were. */
void*
cv_grow(
  Job* job, void* items, size_t* capacity, size_t needed, size_t item_size );

#define ARRAY_OF( type )                                                     \
  struct                                                                     \
  {                                                                          \
    type*  items; /* NOLINT(bugprone-macro-parentheses) */                   \
    size_t count;                                                            \
    size_t capacity;                                                         \
  }

/* Make room for `total` items in an ARRAY_OF; false if there is none. */
#define RESERVE( job, array, total )                                         \
  ( ( ( array ).items && ( total ) <= ( array ).capacity ) ||                \
    ( ( array ).items = cv_grow( job, ( array ).items, &( array ).capacity,  \
                                 total, sizeof( *( array ).items ) ),        \
      ( array ).items && ( total ) <= ( array ).capacity ) )

#define APPEND( job, array, item )                                           \
  ( RESERVE( job, array, ( array ).count + 1 ) &&                            \
    ( ( array ).items[( array ).count++] = ( item ), true ) )

static inline uint64_t
hash_in( uint64_t hash, uint64_t value )
{
  hash = ( hash ^ value ) * UINT64_C( 0x9E3779B97F4A7C15 );
  return hash ^ ( hash >> 29 );
}

#endif /* CONVERT_BASE_JOB_H_ */
